import { NO_SINK, openSniffer } from "../format/any-format";
import type { Survey, TextSink } from "../format/codec";
import { Decoder } from "../format/io/decoder";
import { type Format, formatNamed, type GridReadOptions, optionsOfPath } from "../format/formats";
import { readBatches } from "../format/io/read-stream";
import { ignoreWarning, warnerOf } from "../format/warning";
import type { Grid } from "../grid/grid";
import type { Source } from "./source";

/** Told how many bytes have been worked through, of how many if that is known. CSV counts each byte twice. */
export type Progress = (done: number, total: number | undefined) => void;

/** Reads a source in batches. CSV is read twice, so that its plan has the evidence of every row. */
export class SourceReader {
  /** What the reading has found so far. */
  format: Format | undefined;
  survey: Survey | undefined;
  decoder: Decoder | undefined;

  readonly #source: Source;
  readonly #options: GridReadOptions;
  readonly #progress: Progress | undefined;
  #done = 0;

  constructor(source: Source, options: GridReadOptions, progress?: Progress) {
    this.#source = source;
    this.#options = options;
    this.#progress = progress;
  }

  async *batches(): AsyncGenerator<Grid> {
    const options = this.#options;
    const name = options.format ?? optionsOfPath(this.#source.path ?? "").format;
    const { reader } = (this.format = name === undefined ? await this.#sniff() : formatNamed(name));
    const survey = (this.survey = reader.survey?.(options));
    if (survey) await this.#pass(survey, this.#counted(false), () => false);
    const open = survey?.open ?? reader.parser(options);
    const warn = warnerOf(options);
    yield* readBatches(
      this.#counted(true),
      (sink) => (this.decoder = new Decoder(open(sink, warn), options.encoding, warn)),
    );
  }

  async #sniff(): Promise<Format> {
    let found: Format | undefined;
    const sniffer = openSniffer((format, doubt) => {
      found = format;
      if (doubt) warnerOf(this.#options)(doubt);
      return NO_SINK;
    });
    await this.#pass(sniffer, this.#source.chunks(false), () => found !== undefined);
    return found!;
  }

  async #pass(sink: TextSink, chunks: AsyncIterable<Uint8Array>, isDone: () => boolean): Promise<void> {
    const decoder = new Decoder(sink, this.#options.encoding, ignoreWarning);
    for await (const chunk of chunks) {
      decoder.push(chunk);
      if (isDone()) return;
    }
    decoder.end();
  }

  async *#counted(isLast: boolean): AsyncGenerator<Uint8Array> {
    for await (const chunk of this.#source.chunks(isLast)) {
      yield chunk;
      const size = this.#source.size();
      this.#progress?.((this.#done += chunk.length), size && size * (this.survey ? 2 : 1));
    }
  }
}
