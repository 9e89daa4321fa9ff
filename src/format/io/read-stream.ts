import { invalidValue } from "../../error/errors";
import { describe } from "../../error/show";
import { warnerOf } from "../../error/warning";
import type { GridSink } from "../../grid/columns/packer";
import type { Grid } from "../../grid/grid";
import { ReadAgain } from "../../sheet/read-again";
import { readerFor } from "../any-format";
import type { GridReadOptions } from "../formats";
import { type Intake, workbookOr } from "../intake";
import { closing } from "./close-source";
import { Decoder, piecesOf, type TextInput } from "./decoder";
import { GridCollector, optionsOf } from "./in-memory";

/** The part of a web `ReadableStream` that is used. */
export interface WebStream {
  getReader(): {
    read(): Promise<{ done: boolean; value?: TextInput | undefined }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/** Text or bytes in chunks: a Node stream, a web stream, or any iterable. */
export type Chunks = AsyncIterable<TextInput> | Iterable<TextInput> | WebStream;

/**
 * Reads a grid in batches that all have the same meta and columns. There is always at least one. The source is
 * read only as fast as the batches are taken, and is closed if the loop is left early.
 *
 * A stream cannot look ahead: CSV is planned from its first 1,000 rows, and a later cell that does not fit keeps
 * its text, with a warning. JSON, Trio and workbooks are read whole.
 *
 * @example
 * for await (const batch of readGridStream(createReadStream("trend.csv"), { tz: "Chicago" })) save(batch.rows);
 */
export function readGridStream(chunks: Chunks, options?: GridReadOptions): AsyncIterableIterator<Grid> {
  const batches = readBatches(chunks, (sink) => {
    const given = optionsOf(options);
    const warn = warnerOf(given);
    const openText = (): Intake =>
      new Decoder(readerFor(given).parser(given)(sink, warn), given.encoding, warn);
    return workbookOr(openText, sink, given);
  });
  return closing(chunks, batches);
}

/** Pushes chunks through a decoder and its parser, and yields the rows that come out. */
export async function* readBatches(chunks: Chunks, open: (sink: GridSink) => Intake): AsyncGenerator<Grid> {
  const grids = new GridCollector();
  // It is opened inside the loop, so that a wrong option closes the source too.
  let decoder: Intake | undefined;
  let hasYielded = false;
  try {
    for await (const chunk of iterableOf(chunks)) {
      decoder ??= open(grids);
      for (const piece of piecesOf(chunk)) {
        decoder.push(piece);
        if (grids.size === 0) continue;
        hasYielded = true;
        yield grids.take();
      }
    }
    (decoder ?? open(grids)).end();
  } catch (error) {
    // The rows before a fault are given wherever the chunks were cut.
    if (grids.size > 0 && !(error instanceof ReadAgain)) yield grids.take();
    throw error;
  }
  if (grids.size > 0 || !hasYielded) yield grids.take();
}

function iterableOf(chunks: unknown): AsyncIterable<unknown> | Iterable<unknown> {
  if (typeof chunks === "string" || ArrayBuffer.isView(chunks)) return [chunks];
  if (isIterable(chunks)) return chunks;
  if (typeof chunks === "object" && chunks !== null && "getReader" in chunks)
    return readWebStream(chunks as WebStream);
  throw invalidValue(`readGridStream takes a stream or an iterable of chunks, not ${describe(chunks)}`);
}

export function isIterable(given: unknown): given is AsyncIterable<unknown> | Iterable<unknown> {
  return (
    typeof given === "object" && given !== null && (Symbol.asyncIterator in given || Symbol.iterator in given)
  );
}

/** For the browsers whose streams cannot be iterated. */
async function* readWebStream(stream: WebStream): AsyncGenerator {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    await reader.cancel();
    reader.releaseLock();
  }
}
