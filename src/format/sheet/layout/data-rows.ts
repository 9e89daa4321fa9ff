import { ParseError } from "../../../error/errors";
import { MAX_COLS, TOO_WIDE } from "../../../error/limits";
import { quote } from "../../../error/show";
import type { Warn } from "../../warning";
import type { SheetSettings } from "../options";
import { extentOf, type Row, type SheetSink, trimCell } from "../rows";
import type { Layout } from "./layout";
import { isValueType, typeOfCell } from "./row-profile";

/** Takes the rows of a table that are data. */
export interface RowSink {
  row(cells: readonly string[], line: number): void;
  /** Called last, with the closing lines that are not data. */
  end(footer: readonly Row[]): void;
}

const LONGEST_FOOTER = 50;

/** What closes a report whatever its columns hold: a ruled line or a banner, or the words for the end. */
const CLOSING_LINE =
  /^(?:\*{3}|={3}|-{3,} *\w|_{3}|#{3}|<?end of (?:\w+ )?(?:report|file|data|export|log|list)\b)/i;
/** What closes a report if it stands apart from the rows. */
const REMARK =
  /^(?:# |©|\(?\d+ (?:rows?|records?)\b|(?:report |file )?(?:generated|exported|printed|created|copyright)\b)/i;
const LABELLED = /^\w[\w ]*: /;

/** Drops blank rows and repeats of the header, refuses shifted rows, and holds back what may be a footer. */
export class DataRows implements SheetSink {
  readonly firstLine: number;
  readonly #layout: Layout;
  readonly #sink: RowSink;
  readonly #warn: Warn;
  readonly #names: readonly string[];
  /** The most cells that a row may have. Without a header, the caller's word is that any row may be wider. */
  readonly #width: number;
  #held: Row[] = [];
  #followsBlank = false;
  #hasDroppedHeader = false;

  constructor(layout: Layout, settings: SheetSettings, sink: RowSink, warn: Warn) {
    this.firstLine = layout.dataLine;
    this.#layout = layout;
    this.#sink = sink;
    this.#warn = warn;
    this.#names = layout.headers.slice(0, extentOf(layout.headers)).map((header) => header.trim());
    this.#width = settings.header === false ? MAX_COLS : layout.headers.length;
  }

  row(cells: readonly string[], line: number): void {
    const extent = extentOf(cells);
    const followsBlank = this.#followsBlank;
    this.#followsBlank = extent === 0;
    if (extent === 0 || (extent === this.#names.length && this.#repeatsHeader(cells, line))) return;
    if (this.#mayBeFooter(cells, extent, followsBlank) && this.#held.length < LONGEST_FOOTER) {
      this.#held.push({ cells, line });
      return;
    }
    if (this.#held.length > 0)
      for (const row of this.#held.splice(0)) this.#pass(row.cells, row.line, extentOf(row.cells));
    this.#pass(cells, line, extent);
  }

  end(): void {
    this.#sink.end(this.#held);
  }

  #pass(cells: readonly string[], line: number, extent: number): void {
    // Where each line ends in a delimiter, a shifted row fills the nameless last cell and adds one more.
    if (
      extent > this.#width ||
      (cells.length > this.#width && extent > this.#names.length && this.#names.length > 0)
    ) {
      throw this.#tooWide(cells, line, extent);
    }
    this.#sink.row(cells, line);
  }

  #tooWide(cells: readonly string[], line: number, extent: number): ParseError {
    if (this.#width === MAX_COLS) return new ParseError("limit", TOO_WIDE, { line });
    const { headerLine, delimiter = "," } = this.#layout;
    const expected = headerLine
      ? `the header on line ${headerLine} has ${this.#names.length} names`
      : `the first row has ${this.#width}`;
    const reason =
      `This row has ${extent} cells, but ${expected}, so its cells have probably shifted: ${quote(cells.join(delimiter))}. ` +
      `Put quotes around a cell that holds ${quote(delimiter)}, or set header (--header N, --no-header) or delimiter (--delimiter)`;
    return new ParseError("shifted-row", reason, { line, column: extent });
  }

  #repeatsHeader(cells: readonly string[], line: number): boolean {
    for (let col = 0; col < this.#names.length; col++)
      if (trimCell(cells[col]!) !== this.#names[col]) return false;
    // In a single column, a value that equals the header is too likely to be data.
    if (this.#names.length === 1 && !isValueType(this.#layout.firstColumn)) return false;
    if (!this.#hasDroppedHeader)
      this.#warn({ code: "repeated-header", message: "A repeat of the header was dropped", line });
    this.#hasDroppedHeader = true;
    return true;
  }

  #mayBeFooter(cells: readonly string[], extent: number, followsBlank: boolean): boolean {
    const { firstColumn, headers } = this.#layout;
    if (extent > 1 && !(followsBlank && (extent > headers.length || isValueType(firstColumn)))) return false;
    const text = cells[0]!.trim();
    if (extent > 1) return REMARK.test(text);
    if (this.#held.length > 0) return typeOfCell(text) === "text";
    if (headers.length === 1) return CLOSING_LINE.test(text) && /end/i.test(text);
    if (CLOSING_LINE.test(text)) return true;
    // Words under a column of times are never data. Under other columns they must read like a remark.
    if (firstColumn === "time" && /^\D.* /.test(text) && typeOfCell(text) === "text") return true;
    const standsApart = followsBlank || isValueType(firstColumn);
    return (REMARK.test(text) && (standsApart || cells.length === 1)) || (LABELLED.test(text) && standsApart);
  }
}
