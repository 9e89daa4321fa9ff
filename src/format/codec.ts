import type { Dict } from "../dict/dict";
import type { GridHead } from "../grid/head";
import type { ByteWriter } from "./io/byte-writer";
import type { Warn } from "./warning";

// Every format is read by pushing text through it and written row by row, so that whole texts, streams and
// files all run the same code.

/** Takes a text in pieces, which may be cut anywhere. */
export interface TextSink {
  push(text: string): void;
  end(): void;
}

/** Takes a grid: its head once, and then its rows. */
export interface GridSink {
  head(head: GridHead): void;
  row(row: Dict): void;
}

/** Starts a parser that hands what it reads to `sink`. */
export type OpenParser = (sink: GridSink, warn: Warn) => TextSink;

/** A first pass over a whole input. Once it has ended, `open` starts a parser that knows what it found. */
export interface Survey extends TextSink {
  readonly open: OpenParser;
}

/** How a format is read. */
export interface Reader<Options> {
  /** For input that can be read only once. */
  readonly parser: (options: Options) => OpenParser;
  /** For input that can be read twice, if the format gains by that. */
  readonly survey?: (options: Options) => Survey;
}

/** Writes the rows of one grid. */
export interface RowWriter {
  row(row: Dict): void;
  end?(): void;
}

/** How a format is written: writes the head at once, and returns what writes the rows. */
export type Writer<Options> = (head: GridHead, out: ByteWriter, options: Options) => RowWriter;

/** Input and output go in pieces of about this size, which stay in the processor's cache. */
export const PIECE_SIZE = 64 * 1024;
