import { heldWarnings, ignoreWarning, warnerOf } from "../error/warning";
import type { Grid } from "../grid/grid";
import { untilRead } from "../sheet/read-again";
import { NO_SINK, openSniffer } from "./any-format";
import type { Rereader } from "./codec";
import { type Format, formatNamed, type GridReadOptions, isWorkbook, textFormatOfPath } from "./formats";
import { concatBytes, Decoder } from "./io/decoder";
import { joinBatches } from "./io/in-memory";
import { readBatches } from "./io/read-stream";
import { SIGNATURE_LENGTH } from "./xlsx/package/container";
import { readWorkbook, type WorkbookSheet } from "./xlsx/read/read";

/** Bytes that can be read from their start more than once. */
export interface Source {
  /** The file's path, if it is one. */
  readonly path: string | undefined;
  /** The number of bytes, once it is known. */
  size(): number | undefined;
  /** A chunk may change once the next is asked for. After a pass that `isLast`, the bytes need not be kept. */
  chunks(isLast: boolean): AsyncIterable<Uint8Array>;
  close(): Promise<void>;
}

/** The chunks of a source, end to end. */
export async function allBytes(chunks: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const copies: Uint8Array[] = [];
  for await (const chunk of chunks) copies.push(new Uint8Array(chunk));
  return concatBytes(copies);
}

/** Told how many bytes have been worked through, of how many if that is known.  It starts again with each pass. */
export type Progress = (done: number, total: number | undefined) => void;

/** Reads a source in batches. */
export class SourceReader {
  /** What the reading has found so far. */
  format: Format | undefined;
  rereader: Rereader | undefined;
  decoder: Decoder | undefined;
  workbook: WorkbookSheet | undefined;
  /** Whether a pass has come to its end, and so has given all the warnings. */
  isRead = false;
  /** Is set by a caller that may want another pass after a whole one. */
  keepsInput = false;

  readonly #source: Source;
  readonly #options: GridReadOptions;
  readonly #progress: Progress | undefined;

  constructor(source: Source, options: GridReadOptions, progress?: Progress) {
    this.#source = source;
    this.#options = options;
    this.#progress = progress;
  }

  /** One pass. As that of CSV may end in `ReadAgain`, it and all that uses its batches belong in `untilRead`. */
  async *batches(): AsyncGenerator<Grid> {
    yield* this.#pass(
      this.isRead ? { ...this.#options, onWarning: undefined, onHint: undefined } : this.#options,
    );
    this.isRead = true;
  }

  /** All the rows. */
  grid(): Promise<Grid> {
    return untilRead(() => joinBatches(this.batches()));
  }

  async *#pass(options: GridReadOptions): AsyncGenerator<Grid> {
    if (!this.format && (await this.#isWorkbook())) {
      this.workbook = readWorkbook(await allBytes(this.#counted(true)), options);
      this.format = formatNamed("xlsx");
    }
    if (this.workbook) {
      yield this.workbook.grid;
      return;
    }
    const name = options.format ?? textFormatOfPath(this.#source.path ?? "");
    const { reader } = (this.format ??= name === undefined ? await this.#sniff() : formatNamed(name));
    const rereader = (this.rereader ??= reader.rereader?.(options));
    const open = rereader?.open ?? reader.parser(options);
    const { hold, confirm } = heldWarnings(warnerOf(options));
    const warn = rereader ? hold : warnerOf(options);
    yield* readBatches(
      this.#counted(!rereader && !this.keepsInput),
      (sink) => (this.decoder = new Decoder(open(sink, warn), options.encoding, warn)),
    );
    confirm();
  }

  /** A workbook shows itself whatever its name, as downloads often have the wrong one. */
  async #isWorkbook(): Promise<boolean> {
    let start: Uint8Array = new Uint8Array(0);
    if (this.#options.format === undefined)
      for await (const chunk of this.#source.chunks(false)) {
        start = concatBytes([start, chunk.subarray(0, SIGNATURE_LENGTH)]);
        if (start.length >= SIGNATURE_LENGTH) break;
      }
    return isWorkbook(start, this.#options);
  }

  async #sniff(): Promise<Format> {
    let found: Format | undefined;
    const sniffer = openSniffer((format, doubt) => {
      found = format;
      if (doubt) warnerOf(this.#options)(doubt);
      return NO_SINK;
    });
    const decoder = new Decoder(sniffer, this.#options.encoding, ignoreWarning);
    for await (const chunk of this.#source.chunks(false)) {
      decoder.push(chunk);
      if (found) return found;
    }
    decoder.end();
    return found!;
  }

  async *#counted(isLast: boolean): AsyncGenerator<Uint8Array> {
    let done = 0;
    for await (const chunk of this.#source.chunks(isLast)) {
      yield chunk;
      this.#progress?.((done += chunk.length), this.#source.size());
    }
  }
}
