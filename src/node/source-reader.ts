import { NO_SINK, openSniffer } from "../format/any-format";
import type { Rereader } from "../format/codec";
import { Decoder } from "../format/io/decoder";
import { type Format, formatNamed, type GridReadOptions, optionsOfPath } from "../format/formats";
import { heldWarnings } from "../format/io/read-again";
import { readBatches } from "../format/io/read-stream";
import { ignoreWarning, warnerOf } from "../format/warning";
import type { Grid } from "../grid/grid";
import type { Source } from "./source";

/** Told how many bytes have been worked through, of how many if that is known.  It starts again with each pass. */
export type Progress = (done: number, total: number | undefined) => void;

/** Reads a source in batches. */
export class SourceReader {
  /** What the reading has found so far. */
  format: Format | undefined;
  rereader: Rereader | undefined;
  decoder: Decoder | undefined;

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
    const options = this.#options;
    const name = options.format ?? optionsOfPath(this.#source.path ?? "").format;
    const { reader } = (this.format ??= name === undefined ? await this.#sniff() : formatNamed(name));
    const rereader = (this.rereader ??= reader.rereader?.(options));
    const open = rereader?.open ?? reader.parser(options);
    const { hold, confirm } = heldWarnings(warnerOf(options));
    const warn = rereader ? hold : warnerOf(options);
    yield* readBatches(
      this.#counted(!rereader),
      (sink) => (this.decoder = new Decoder(open(sink, warn), options.encoding, warn)),
    );
    confirm();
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
