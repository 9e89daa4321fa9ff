import { ParseError } from "../../error/errors";
import { MAX_COLS, TOO_WIDE } from "../../error/limits";
import { askFor, option, phrase } from "../../error/phrase";
import { quote } from "../../error/show";
import { type Warn, WarnOnce } from "../../error/warning";
import type { Lanes } from "../lanes/lanes";
import { extentOf, type Row, type SheetSink, trimCell } from "../rows";
import type { SheetSettings } from "../settings";
import { type After, Asides, isRuleLine } from "./asides";
import { isValueType } from "./cell-type";
import { type LaterTable, LaterTables, spreadRow } from "./later-tables";
import type { Layout } from "./layout";

/** Takes the rows of a table, and the lines among and under them that are no data. */
export interface RowSink {
  row(cells: readonly string[], line: number): void;
  /** The fast path for the rows that follow, if they may take it. */
  lanes?(): Lanes | undefined;
  banner(row: Row): void;
  /** Called last. `doubtful` is the first line of the footer that could be taken for a row. */
  end(footer: readonly Row[], doubtful: Row | undefined): void;
  /** Called in place of `end` if later tables were found that the layout lacks. Without it, they are more of the first. */
  startOver?(layout: Layout): void;
}

const LONGEST_ASIDE = 50;
/** The meta takes so many characters of banners. Later ones stay rows. */
const MOST_BANNER_CHARS = 1 << 20;

/** Drops blank rows and repeats of the header, refuses shifted rows, and sets banners and the footer apart. */
export class DataRows implements SheetSink {
  readonly firstLine: number;
  readonly #layout: Layout;
  readonly #sink: RowSink;
  readonly #warnings: WarnOnce;
  readonly #asides: Asides;
  readonly #names: number;
  /** The most cells that a row may have. Without a header, the caller's word is that any row may be wider. */
  readonly #width: number;
  readonly #infers: boolean;
  /** Whether an option has said that the data starts here, and no row has come yet. */
  #isNamedStart: boolean;
  #held: Row[] = [];
  #after: After = "row";
  #bannerChars = 0;
  /** The line of the header that comes next if it is being repeated. */
  #headerRow = 0;
  /** The lines since the last row, and whether the header came again among them. Before the first row it is empty. */
  #between: { lines: Row[]; repeats: boolean } | undefined = { lines: [], repeats: false };
  readonly #finder: LaterTables;
  #hasFoundTables = false;
  /** The later tables that are still to come, and the one that the rows are in. */
  readonly #coming: LaterTable[];
  #table: LaterTable | undefined;

  constructor(layout: Layout, settings: SheetSettings, sink: RowSink, warn: Warn) {
    this.firstLine = layout.dataLine;
    this.#layout = layout;
    this.#sink = sink;
    this.#warnings = new WarnOnce(warn);
    const width = layout.later?.firstWidth ?? layout.headers.length;
    this.#asides = new Asides(layout.types, width, settings);
    this.#names = extentOf(layout.headers.slice(0, width));
    this.#width = settings.header === false ? MAX_COLS : width;
    this.#finder = new LaterTables(layout, settings);
    this.#coming = layout.later?.tables.toReversed() ?? [];
    this.#infers = settings.infer;
    this.#isNamedStart = settings.header === false || settings.dataLine !== undefined;
  }

  row(given: readonly string[], line: number): void {
    const extent = extentOf(given);
    if (extent === 0) {
      if (this.#after === "row") this.#after = "blank";
      return;
    }
    const cells = given[0]!.startsWith("\0\0") ? given.with(0, given[0]!.replace(/^\0+/, "")) : given;
    if (this.#repeatsHeader(cells, extent, line)) {
      (this.#between ??= { lines: [], repeats: true }).repeats = true;
      return this.#release(true);
    }
    if (!this.#isNamedStart && (this.#asides.mayBe(cells, extent, this.#after) || this.#isOfHeader(cells))) {
      const { lines } = (this.#between ??= { lines: [], repeats: false });
      if (lines.push({ cells, line }) > LONGEST_ASIDE) lines.shift();
      if (this.#held.length === LONGEST_ASIDE) this.#release(false);
      this.#held.push({ cells, line });
      this.#after = "aside";
      return;
    }
    if (this.#between && this.#sink.startOver && !this.#layout.later) {
      this.#finder.see(this.#between.lines, this.#between.repeats, { cells, line });
      this.#hasFoundTables = this.#finder.layout !== undefined;
    }
    this.#between = undefined;
    const startsTable = this.#coming.at(-1)?.line === line;
    this.#release(startsTable);
    if (startsTable) this.#table = this.#coming.pop();
    this.#isNamedStart &&= this.#asides.mayBe(cells, extent, "row");
    this.#pass(cells, line, extent);
  }

  lanes(): Lanes | undefined {
    const followsRow = this.#after === "row" && !this.#between && this.#headerRow === 0;
    return followsRow && !this.#isNamedStart && !this.#layout.later && !this.#hasFoundTables
      ? this.#sink.lanes?.()
      : undefined;
  }

  end(): void {
    if (this.#hasFoundTables) return this.#sink.startOver!(this.#finder.layout!);
    const isDoubtful = ({ cells }: Row): boolean => extentOf(cells) > 1 && !this.#asides.isPlain(cells);
    const [first] = this.#held;
    this.#sink.end(this.#held, first && isDoubtful(first) ? first : undefined);
  }

  #isOfHeader(cells: readonly string[]): boolean {
    const between = this.#between;
    return (
      this.#finder.isHeader(cells) ||
      (between !== undefined && this.#finder.continuesHeader(cells, between.lines, between.repeats))
    );
  }

  /** More follows the lines that are held. They are banners in a log, between rules and before a new header. */
  #release(isBeforeHeader: boolean): void {
    this.#after = "row";
    if (this.#held.length === 0) return;
    const held = this.#held.splice(0);
    const rules = held.map(({ cells }) => isRuleLine(cells));
    held.forEach((row, at) => {
      const isRuled = rules.lastIndexOf(true, at) >= 0 && rules.includes(true, at);
      const isBanner =
        this.#infers &&
        (isBeforeHeader || isRuled || (this.#asides.isLog && !this.#asides.isKeysAndValues(row.cells)));
      if (isBanner && (this.#bannerChars += row.cells.join().length) <= MOST_BANNER_CHARS)
        this.#sink.banner(row);
      else this.#pass(row.cells, row.line, extentOf(row.cells));
    });
  }

  #pass(cells: readonly string[], line: number, extent: number): void {
    // This pass only goes on to find the other tables.
    if (this.#hasFoundTables) return;
    if (this.#table) {
      if (extent > this.#table.cols.length) throw this.#tooWide(cells, line, extent);
      return this.#sink.row(spreadRow(cells, this.#table), line);
    }
    // Where each line ends in a delimiter, a shifted row fills the nameless last cell and adds one more.
    if (extent > this.#width || (cells.length > this.#width && extent > this.#names && this.#names > 0)) {
      throw this.#tooWide(cells, line, extent);
    }
    this.#sink.row(cells, line);
  }

  #tooWide(cells: readonly string[], line: number, extent: number): ParseError {
    if (this.#width === MAX_COLS) return new ParseError("limit", TOO_WIDE, { line });
    const { headerLine, delimiter = "," } = this.#layout;
    const expected = this.#table
      ? `the header above line ${this.#table.line} has ${this.#table.cols.length} names`
      : headerLine
        ? `the header on line ${headerLine} has ${this.#names} names`
        : `the first row has ${this.#width}`;
    const reason = phrase`This row has ${extent} cells, but ${expected}, so its cells have probably shifted: ${quote(cells.join(delimiter))}. Put quotes around a cell that holds ${quote(delimiter)}, or set ${askFor("header")}, no ${option("header", false)} or ${askFor("delimiter")}`;
    return new ParseError("shifted-row", reason, { line, column: extent });
  }

  #repeatsHeader(cells: readonly string[], extent: number, line: number): boolean {
    const { headerRows, types } = this.#layout;
    const at =
      this.#headerRow > 0 && isSame(cells, extent, headerRows[this.#headerRow]) ? this.#headerRow : 0;
    this.#headerRow = 0;
    if (at === 0 && !isSame(cells, extent, headerRows[0])) return false;
    // In a single column, a value that equals the header is too likely to be data.
    if (this.#names === 1 && !isValueType(types[0])) return false;
    if (at === 0)
      this.#warnings.add("repeated-header", () => ({ message: "A repeat of the header was dropped", line }));
    this.#headerRow = at + 1;
    return true;
  }
}

function isSame(cells: readonly string[], extent: number, trimmed: readonly string[] | undefined): boolean {
  if (extent !== trimmed?.length) return false;
  for (let col = 0; col < extent; col++) if (trimCell(cells[col]!) !== trimmed[col]) return false;
  return true;
}
