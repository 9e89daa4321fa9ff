import { ParseError } from "../../error/errors";
import { MAX_ROW_BYTES, ROW_TOO_LONG } from "../../error/limits";
import type { Warn } from "../../error/warning";
import { type OpenSheet, SAMPLE_LINES } from "../../sheet/rows";
import type { SheetSettings } from "../../sheet/settings";
import { countLineEnds, lineStart, startOfLine } from "../../text/lines";
import { PIECE_SIZE, type TextSink } from "../codec";
import { type CsvSample, sampleOf } from "./sample";
import { openSplitter, type RowTaker } from "./split";
import { unwrapped } from "./wrapped-lines";

/** A sample of very long lines ends after this many characters. */
const SAMPLE_CHARS = 1 << 20;

/** The rows of one CSV text, as a source for a sheet. The text may be pushed through it more than once. */
export class CsvRows {
  readonly #settings: SheetSettings;
  #sample: CsvSample | undefined;

  constructor(settings: SheetSettings) {
    this.#settings = settings;
  }

  open(openSheet: OpenSheet, warn: Warn): TextSink {
    const { header, dataLine } = this.#settings;
    return afterSample(
      SAMPLE_LINES + (dataLine ?? (typeof header === "number" ? header : 0)),
      (start, soFar) => {
        const sample = (this.#sample ??= sampleOf(start, this.#settings));
        const sheet = openSheet(sample);
        const { firstLine } = sheet;
        const { outer, wrapping } = sample;
        const rows: RowTaker = wrapping
          ? { row: (cells, line) => sheet.row(unwrapped(cells, wrapping), line) }
          : sheet;
        const splitter = openSplitter(outer, firstLine, rows, warn);
        splitter.push(soFar.slice(startOfLine(soFar, firstLine)));
        return {
          push: (text) => splitter.push(text),
          end() {
            splitter.end();
            sheet.end();
          },
        };
      },
    );
  }
}

/** Holds a text back until its first `lines` are there. `open` gets those, and all that has come so far. */
function afterSample(lines: number, open: (start: string, soFar: string) => TextSink): TextSink {
  let waiting = "";
  let lineEnds = 0;
  let rest: TextSink | undefined;

  const openRest = (end: number): TextSink => {
    const soFar = waiting;
    waiting = "";
    return open(soFar.slice(0, end), soFar);
  };

  const pushPiece = (piece: string): void => {
    if (rest) return rest.push(piece);
    waiting += piece;
    lineEnds += countLineEnds(piece);
    // A CRLF that is cut in two counts twice, so the count only says when to look.
    const mayBeEnough =
      lineEnds > lines ||
      (waiting.length > SAMPLE_CHARS && lineEnds > lines - SAMPLE_LINES + 2 && /[\r\n]/.test(piece));
    const end = mayBeEnough ? sampleEnd(waiting, lines) : waiting.length;
    if (end < waiting.length) rest = openRest(end);
    else if (waiting.length > MAX_ROW_BYTES) {
      const start = lineStart(waiting, waiting.length);
      if (waiting.length - start > MAX_ROW_BYTES)
        throw new ParseError("limit", ROW_TOO_LONG, { line: countLineEnds(waiting) + 1 });
    }
  };

  return {
    push(text) {
      for (let at = 0; at < text.length; at += PIECE_SIZE) pushPiece(text.slice(at, at + PIECE_SIZE));
    },
    end: () => (rest ??= openRest(sampleEnd(waiting, lines))).end(),
  };
}

/** Where the sample ends. It depends on the text alone, never on how the text was cut. */
function sampleEnd(text: string, lines: number): number {
  const least = startOfLine(text, lines - SAMPLE_LINES + 4);
  const most = startOfLine(text, lines + 1);
  if (most <= SAMPLE_CHARS) return most;
  return Math.max(least, SAMPLE_CHARS + startOfLine(text.slice(SAMPLE_CHARS), 2));
}
