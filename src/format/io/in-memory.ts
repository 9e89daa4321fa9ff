import { invalidOption, invalidValue } from "../../error/errors";
import { MAX_ROW_BYTES, overLimit, ROW_TOO_LONG, TEXT_TOO_LONG } from "../../error/limits";
import { describe } from "../../error/show";
import { heldWarnings, type ReadOptions, type Warn, warnerOf } from "../../error/warning";
import { Block } from "../../grid/columns/block";
import { type GridSink, Packer } from "../../grid/columns/packer";
import { partsOf, rowsOfParts } from "../../grid/columns/parts";
import { type Grid, gridOf } from "../../grid/grid";
import type { GridHead } from "../../grid/head";
import { ReadAgain } from "../../sheet/read-again";
import { isKind } from "../../value/kinds";
import type { OpenParser, Reader, RowWriter, Writer } from "../codec";
import { ByteWriter } from "./byte-writer";
import { Decoder, type TextInput } from "./decoder";

/** The collector does not copy a string of this size. From 1 MB on, Node would give it two bytes a character. */
const TEXT_PIECE_SIZE = 512 * 1024;

/** Collects what a parser reads, and hands it over as grids. */
export class GridCollector implements GridSink {
  #head: GridHead | undefined;
  #packer: Packer | undefined;

  get size(): number {
    return this.#packer?.size ?? 0;
  }

  head(head: GridHead): Packer {
    this.#head = head;
    return (this.#packer = new Packer(head.colNames));
  }

  /** The rows since the last call. A parser gives its head before its first row, and at the latest as it ends. */
  take(): Grid {
    return gridOf(this.#head!, rowsOfParts(this.#packer!.take()));
  }
}

/** The batches of a stream, of which there is at least one, as one grid. */
export async function joinBatches(batches: AsyncIterable<Grid>): Promise<Grid> {
  const all: Grid[] = [];
  for await (const batch of batches) if (batch.size > 0 || all.length === 0) all.push(batch);
  return joinedGrids(all);
}

/** Like `joinBatches`, for batches that are at hand. */
export const joinedGrids = (batches: readonly Grid[]): Grid =>
  gridOf(batches[0]!, rowsOfParts(batches.flatMap(partsOf)));

/** Options as an object. `texts.map(readZinc)` passes an index in their place, which counts as none. */
export function optionsOf<Options extends object>(options: Options | null | undefined): Options {
  if (typeof options === "string") throw invalidOption(`Options are an object, not ${describe(options)}`);
  return typeof options === "object" && options !== null ? options : ({} as Options);
}

/** Reads a text or bytes that are all at hand. */
export function readWhole<Options extends ReadOptions>(
  reader: Reader<Options>,
  input: TextInput,
  given: Options | undefined,
): Grid {
  const options = optionsOf(given);
  const pass = (open: OpenParser, warn: Warn): Grid => {
    const grids = new GridCollector();
    const decoder = new Decoder(open(grids, warn), options.encoding, warn);
    decoder.push(input);
    decoder.end();
    return grids.take();
  };
  const rereader = reader.rereader?.(options);
  const warn = warnerOf(options);
  return rereader
    ? untilConfirmed(warn, (hold) => pass(rereader.open, hold))
    : pass(reader.parser(options), warn);
}

/** Makes a pass again until no `ReadAgain` stops it, and gives the warnings of the last. */
export function untilConfirmed(warn: Warn, pass: (warn: Warn) => Grid): Grid {
  for (;;) {
    const { hold, confirm } = heldWarnings(warn);
    try {
      const grid = pass(hold);
      confirm();
      return grid;
    } catch (error) {
      if (!(error instanceof ReadAgain)) throw error;
    }
  }
}

/** Writes a grid as one string. */
export function writeWhole<Options extends object>(
  writer: Writer<Options>,
  grid: Grid,
  options: Options | undefined,
): string {
  const out = new ByteWriter();
  const rows = startWriting(writer, checkedGrid(grid), out, optionsOf(options));
  const instead = "writeGridStream or writeGridFile";
  let text = "";
  for (const full of writeRows(rows, grid, out, TEXT_PIECE_SIZE))
    text = appendText(text, full.takeText(), instead);
  rows.end?.();
  return appendText(text, out.takeText(), instead);
}

/** Writes a grid's head, within the limit that readers set. */
export function startWriting<Options>(
  writer: Writer<Options>,
  head: Grid,
  out: ByteWriter,
  options: Options,
): RowWriter {
  const rows = writer(head, out, options);
  if (out.length > MAX_ROW_BYTES) throw overLimit(ROW_TOO_LONG);
  return rows;
}

/** Writes a grid's rows, within the limit that readers set. Yields `out` whenever it holds a piece of some size. */
export function* writeRows(
  rows: RowWriter,
  grid: Grid,
  out: ByteWriter,
  size: number,
): Generator<ByteWriter> {
  for (const part of partsOf(grid)) {
    const write =
      part instanceof Block
        ? (rows.block?.(part) ?? ((index: number) => rows.row(part.newRow(index))))
        : (index: number) => rows.row(part[index]!);
    for (let index = 0; index < part.length;) {
      index = writeUntilFull(write, index, part.length, out, size);
      if (out.length >= size) yield out;
    }
  }
}

function writeUntilFull(
  write: (index: number) => void,
  from: number,
  to: number,
  out: ByteWriter,
  size: number,
): number {
  let index = from;
  do {
    const start = out.length;
    write(index++);
    if (out.length - start > MAX_ROW_BYTES) throw overLimit(ROW_TOO_LONG);
  } while (index < to && out.length < size);
  return index;
}

/** Joins two texts. If no string can hold them, the error says what to use `instead`. */
export function appendText(text: string, more: string, instead: string): string {
  try {
    return text + more;
  } catch {
    throw overLimit(`${TEXT_TOO_LONG}. Stream it with ${instead}`);
  }
}

/** What a writer was given, if that is a Grid. */
export function checkedGrid(given: unknown): Grid {
  if (isKind(given, "grid")) return given;
  throw invalidValue(`A writer takes a Grid, not ${describe(given)}; toGrid makes one`);
}
