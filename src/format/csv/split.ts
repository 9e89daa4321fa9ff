import Papa from "papaparse";
import { ParseError } from "../../error/errors";
import { isRowTooLong, MAX_COLS, ROW_TOO_LONG, TOO_WIDE } from "../../error/limits";
import { countLineEnds, lineEnd, nextLineStart, placeOf } from "../../text/lines";
import { PIECE_SIZE, type TextSink } from "../codec";
import { LineFeed } from "../io/line-feed";
import { Codes } from "../../grid/repeats/codes";
import type { Lanes } from "../../sheet/lanes/lanes";
import type { SampleRow } from "../../sheet/rows";
import type { Warn } from "../../error/warning";
import { pastColumnLimit } from "./wide-row";
import { regularize, type RegularText } from "./quotes";
import { scanRow } from "./scan-row";

/** Takes the cells of a row, and the line on which it starts. */
type TakeCells = (cells: string[], line: number) => void;

/** Most texts are one line that the lanes left. For those, starting papaparse takes longer than the splitting. */
function rowsOf(text: string, delimiter: string): string[][] {
  if (!text.includes('"'))
    return text
      .split("\n")
      .slice(0, -1)
      .map((line) => line.split(delimiter));
  // papaparse drops a U+FEFF that starts its text, and gives an empty row after the last line end.
  return Papa.parse<string[]>("\n" + text, { delimiter, newline: "\n" }).data.slice(1, -1);
}

function splitRegular(regular: RegularText, delimiter: string, firstLine: number, take: TakeCells): number {
  const rows = rowsOf(regular.text, delimiter);
  const mayHaveLongRow = isRowTooLong(regular.text, 0, regular.text.length);
  let line = firstLine;
  for (const cells of rows) {
    const lines = regular.hasLineEndsInCells ? 1 + countLineEnds(cells.join()) : 1;
    if (mayHaveLongRow) refuseLongRow(cells.join(), line);
    take(cells, line);
    line += lines;
  }
  return line;
}

function refuseLongRow(row: string, line: number): void {
  if (isRowTooLong(row, 0, row.length)) throw new ParseError("limit", ROW_TOO_LONG, { line });
}

const tooWide = (line: number): ParseError =>
  new ParseError("limit", TOO_WIDE, { line, column: MAX_COLS + 1 });

/** Refuses a long text with a row past the column limit, before it is split. */
export function refuseWideRow(text: string, delimiter: string, firstLine: number): void {
  const index = pastColumnLimit(text, delimiter);
  if (index >= 0) throw tooWide(firstLine + countLineEnds(text.slice(0, index)));
}

function openQuoteError(text: string, index: number, firstLine: number): ParseError {
  const reason = 'The quote that opens this cell never closes. Inside a quoted cell, a quote is written ""';
  return new ParseError("quote", reason, placeOf(text, index, firstLine));
}

const LONGEST_STRETCH = 8192;
const SHORTEST_RUN = 16;
const LONGEST_PAUSE = 1024;

/** Takes the rows of a text. */
export interface RowTaker {
  row(cells: readonly string[], line: number): void;
  lanes?(): Lanes | undefined;
}

/** Splits whole lines into rows: with the lanes while they know them, and else with papaparse. */
class Splitter {
  readonly #delimiter: string;
  readonly #rows: RowTaker;
  readonly #warn: Warn;
  readonly #codes = new Codes();
  #hasWarned = false;
  #line = 0;
  /** The last row that papaparse gave, unless the lanes have seen it. */
  #last: readonly string[] | undefined;
  /** How many characters papaparse gets next, beyond one line. It doubles for as long as the lanes take little. */
  #stretch = 0;
  /** The line at which a run is tried next. The pause before it doubles for as long as runs are too short to pay. */
  #nextRun = 0;
  #pause = 0;

  constructor(delimiter: string, rows: RowTaker, warn: Warn) {
    this.#delimiter = delimiter;
    this.#rows = rows;
    this.#warn = warn;
  }

  /** The line after the rows so far. */
  get line(): number {
    return this.#line;
  }

  consume(text: string, line: number, isLast: boolean): number {
    refuseWideRow(text, this.#delimiter, line);
    this.#line = line;
    if (!this.#rows.lanes || isRowTooLong(text, 0, text.length)) return this.#split(text, isLast);
    for (let pos = this.#scan(text, 0); pos < text.length; pos = this.#scan(text, pos)) {
      const end = nextLineStart(text, Math.min(pos + this.#stretch, text.length));
      if (end < text.length) pos += this.#split(text.slice(pos, end), false);
      // A quoted cell may go on past the stretch.
      if (pos < end) return pos + this.#split(text.slice(pos), isLast);
    }
    return text.length;
  }

  #scan(text: string, start: number): number {
    const lanes = this.#rows.lanes!();
    const [delimiter, firstLine, { length }] = [this.#delimiter.charCodeAt(0), this.#line, text];
    let pos = start;
    if (lanes && this.#last) lanes.learn(this.#last);
    if (lanes) this.#last = undefined;
    if (lanes && this.#codes.text !== text) this.#codes.load(text);
    while (lanes && pos < length) {
      if (this.#line >= this.#nextRun) {
        const [after, rows] = lanes.takeRun(this.#codes, pos, delimiter);
        this.#pause = rows >= SHORTEST_RUN ? 0 : Math.min(this.#pause * 2 + 1, LONGEST_PAUSE);
        this.#nextRun = (this.#line += rows) + this.#pause;
        if ((pos = after) === length) break;
      }
      const end = scanRow(this.#codes, pos, delimiter, lanes);
      if (end < 0 || !lanes.takeRow(this.#line)) break;
      this.#line++;
      pos = end;
    }
    this.#stretch = this.#line - firstLine > 1 ? 0 : Math.min(this.#stretch * 2 + 1, LONGEST_STRETCH);
    return pos;
  }

  #split(text: string, isLast: boolean): number {
    const line = this.#line;
    const regular = regularize(text, this.#delimiter);
    const stray =
      this.#hasWarned || regular.strayQuote < 0 ? undefined : placeOf(text, regular.strayQuote, line);
    const warnBefore = (nextLine: number): void => {
      if (!stray || this.#hasWarned || nextLine < stray.line) return;
      this.#hasWarned = true;
      const message = 'A quoted cell holds a quote that is not written "". The quote was kept as text';
      this.#warn({ code: "quote", message, line: stray.line, column: stray.column });
    };
    const take: TakeCells = (cells, at) => {
      if (stray) warnBefore(at);
      if (cells.length > MAX_COLS) throw tooWide(at);
      this.#rows.row(cells, at);
      this.#last = cells;
    };
    this.#line = splitRegular(regular, this.#delimiter, line, take);
    warnBefore(this.#line);
    const { openQuote } = regular;
    if (openQuote && (isLast || !openQuote.mayClose)) throw openQuoteError(text, openQuote.index, line);
    return regular.used;
  }
}

/** Splits a text that arrives in pieces into rows of cells. */
export function openSplitter(delimiter: string, firstLine: number, rows: RowTaker, warn: Warn): TextSink {
  const splitter = new Splitter(delimiter, rows, warn);
  const feed = new LineFeed(
    (text, line, isLast) => splitter.consume(text, line, isLast),
    firstLine,
    () => splitter.line,
  );
  return {
    push(text) {
      // papaparse is several times faster on small pieces than on one large text.
      for (let at = 0; at < text.length; at += PIECE_SIZE) feed.push(text.slice(at, at + PIECE_SIZE));
    },
    end: () => feed.end(),
  };
}

/** Splits the start of a file, whose delimiter is only a guess. A line with an open quote is taken as it is. */
export function splitSample(sample: string, delimiter: string, firstLine: number): SampleRow[] {
  const rows: SampleRow[] = [];
  let text = /[\r\n]$/.test(sample) || sample === "" ? sample : sample + "\n";
  for (let line = firstLine; text !== ""; line++) {
    const regular = regularize(text, delimiter);
    const fault = regular.openQuote && openQuoteError(text, regular.openQuote.index, line);
    line = splitRegular(regular, delimiter, line, (cells, at) =>
      rows.push({ cells, line: at, nextLine: at + 1 + countLineEnds(cells.join()) }),
    );
    if (fault)
      rows.push({
        cells: text.slice(regular.used, lineEnd(text, regular.used)).split(delimiter),
        line,
        nextLine: line + 1,
        fault,
      });
    text = text.slice(nextLineStart(text, regular.used));
  }
  return rows;
}
