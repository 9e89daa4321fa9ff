import type { Dict } from "../dict/dict";
import type { Warn } from "../error/warning";
import type { Block } from "../grid/columns/block";
import type { GridSink } from "../grid/columns/packer";
import type { Grid } from "../grid/grid";
import type { ByteWriter } from "./io/byte-writer";

// Every format is read by pushing text through it and written row by row, so that whole texts, streams and
// files all run the same code.

/** Takes a text in pieces, which may be cut anywhere. */
export interface TextSink {
  push(text: string): void;
  end(): void;
}

/** Starts a parser that hands what it reads to `sink`. */
export type OpenParser = (sink: GridSink, warn: Warn) => TextSink;

/**
 * Reads an input on a guess from its start. If a later part proves that wrong, the parser throws `ReadAgain`: what it
 * gave is void, warnings included, and the next parser knows better.
 */
export interface Rereader {
  readonly open: OpenParser;
}

/** How a format is read. */
export interface Reader<Options> {
  /** For input that can be read only once. */
  readonly parser: (options: Options) => OpenParser;
  /** For input that can be read again, if the format gains by that. */
  readonly rereader?: (options: Options) => Rereader;
}

/** Writes the rows of one grid. */
export interface RowWriter {
  row(row: Dict): void;
  /** Gives what writes a block's row by its index, without making it, if the format can. */
  block?(block: Block): ((index: number) => void) | undefined;
  end?(): void;
}

/** How a format is written: writes the head of a grid at once, and returns what writes the rows. */
export type Writer<Options> = (head: Grid, out: ByteWriter, options: Options) => RowWriter;

/** Input and output go in pieces of about this size, which stay in the processor's cache. */
export const PIECE_SIZE = 64 * 1024;

/** A stream gives the rows of so much input as one batch. Each batch costs an array for every column. */
export const BATCH_SIZE = 4 * PIECE_SIZE;
