import type { Dict } from "../../dict/dict";
import { invalidOption, invalidValue } from "../../error/errors";
import { MAX_ROW_BYTES, overLimit, ROW_TOO_LONG, TEXT_TOO_LONG } from "../../error/limits";
import { describe } from "../../error/show";
import { type Grid, gridOf } from "../../grid/grid";
import type { GridHead } from "../../grid/head";
import { keepSpecimen } from "../../cache/specimens";
import { isKind } from "../../value/kinds";
import { ByteWriter } from "./byte-writer";
import { type GridSink, type Reader, type RowWriter, type TextSink, type Writer } from "../codec";
import { Decoder, type TextInput } from "./decoder";
import { ignoreWarning, type ReadOptions, type Warn, warnerOf } from "../warning";

/** The collector does not copy a string of this size. From 1 MB on, Node would give it two bytes a character. */
const TEXT_PIECE_SIZE = 512 * 1024;

/** Collects what a parser reads, and hands it over as grids. */
export class GridCollector implements GridSink {
  #head: GridHead | undefined;
  #rows: Dict[] = [];

  get size(): number {
    return this.#rows.length;
  }

  head(head: GridHead): void {
    this.#head = head;
  }

  row(row: Dict): void {
    this.#rows.push(row);
  }

  /** The rows since the last call. A parser gives its head before its first row, and at the latest as it ends. */
  take(): Grid {
    const grid = gridOf(this.#head!, this.#rows);
    this.#rows = [];
    return grid;
  }
}
keepSpecimen(new GridCollector());

/** The batches of a stream as one grid. */
export async function joinBatches(batches: AsyncIterable<Grid>): Promise<Grid> {
  const grids = new GridCollector();
  for await (const batch of batches) {
    grids.head(batch);
    for (const row of batch.rows) grids.row(row);
  }
  return grids.take();
}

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
  const pass = (sink: TextSink, warn: Warn): void => {
    const decoder = new Decoder(sink, options.encoding, warn);
    decoder.push(input);
    decoder.end();
  };
  const survey = reader.survey?.(options);
  if (survey) pass(survey, ignoreWarning);
  const warn = warnerOf(options);
  const grids = new GridCollector();
  pass((survey?.open ?? reader.parser(options))(grids, warn), warn);
  return grids.take();
}

/** Writes a grid as one string. */
export function writeWhole<Options extends object>(
  writer: Writer<Options>,
  grid: Grid,
  options: Options | undefined,
): string {
  const out = new ByteWriter();
  const rows = startWriting(writer, checkedGrid(grid), out, optionsOf(options));
  let text = "";
  for (const row of grid.rows) {
    writeRow(rows, row, out);
    if (out.length >= TEXT_PIECE_SIZE)
      text = appendText(text, out.takeText(), "writeGridStream or writeGridFile");
  }
  rows.end?.();
  return appendText(text, out.takeText(), "writeGridStream or writeGridFile");
}

/** Writes a grid's head, within the limit that readers set. */
export function startWriting<Options>(
  writer: Writer<Options>,
  head: GridHead,
  out: ByteWriter,
  options: Options,
): RowWriter {
  const rows = writer(head, out, options);
  if (out.length > MAX_ROW_BYTES) throw overLimit(ROW_TOO_LONG);
  return rows;
}

/** Writes one row, within the limit that readers set. */
export function writeRow(rows: RowWriter, row: Dict, out: ByteWriter): void {
  const start = out.length;
  rows.row(row);
  if (out.length - start > MAX_ROW_BYTES) throw overLimit(ROW_TOO_LONG);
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
