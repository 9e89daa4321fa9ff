import { ParseError } from "../../../error/errors";
import { MAX_COLS, TOO_WIDE } from "../../../error/limits";
import { quote } from "../../../error/show";
import { countLineEnds, lineEnd, nextLineStart } from "../../../text/lines";
import { splitLines } from "../../../text/strings";
import { notText } from "../../io/sniff-bytes";
import type { Warning } from "../../warning";
import { DELIMITERS, detectDelimiter, usualWidth } from "../../csv/delimiter";
import { findHeader, type TableStart } from "./find-header";
import type { CsvSettings } from "../options";
import { type CellType, columnTypes, contrastOf, profilesOf, RowProfile, rowsBelow } from "./row-profile";
import { splitSample } from "../../csv/split";
import { type UnitsRow, unitsRowOf } from "./units-row";
import { headingsOf } from "../plan/column-names";
import { quoteCell } from "../../csv/quotes";

/** Where the table lies in a file, as its first lines show. */
export interface Layout {
  readonly delimiter: string;
  /** The header's cells and its line. Without a header, a blank for each cell of the first row and no line. */
  readonly headers: readonly string[];
  readonly headerLine: number | undefined;
  /** The units that a row under the header gives. */
  readonly units: readonly (string | undefined)[];
  /** The line from which rows are data. */
  readonly dataLine: number;
  readonly preamble: string | undefined;
  /** What the first column holds, which tells a closing line from a sparse row. */
  readonly firstColumn: CellType | undefined;
  readonly warnings: readonly Warning[];
}

const SEP_LINE = /^"?sep=(.)"?[,;\t]*$/i;
const HOW = "Name the header's line with header (--header N), or say that there is none (--no-header)";

/** The index at which a line starts, counted from 1. */
export function startOfLine(text: string, line: number): number {
  let index = 0;
  for (let at = 1; at < line && index < text.length; at++) index = nextLineStart(text, index);
  return index;
}

/** Finds the layout in the first lines of a file. */
export function findLayout(sample: string, settings: CsvSettings): Layout {
  if (/^\s*<(?:\?xml|!doctype html|html|table)\b/i.test(sample.slice(0, 200)))
    throw notText("a web page or XML");
  const declared = SEP_LINE.exec(sample.slice(0, lineEnd(sample, 0)))?.[1]?.replace('"', ",");
  const firstLine = declared ? 2 : 1;
  const tableLine = typeof settings.header === "number" ? Math.max(settings.header, firstLine) : firstLine;
  const tableText = sample.slice(startOfLine(sample, tableLine));
  const warnings: Warning[] = [];
  const delimiter = settings.delimiter ?? declared ?? delimiterOf(tableText, tableLine, settings, warnings);
  const above = splitSample(
    sample.slice(startOfLine(sample, firstLine), sample.length - tableText.length),
    delimiter,
    firstLine,
  );
  const rows = profilesOf(splitSample(tableText, delimiter, tableLine));
  if (rows.length === 0) return emptyLayout(delimiter, settings);

  if (settings.header !== false) mendHeaderDelimiter(rows, sample, warnings);
  const start: TableStart =
    settings.header === undefined
      ? findHeader(rows)
      : { index: 0, isData: settings.header === false, isDoubtful: false };
  const { row } = rows[start.index]!;
  if (row.fault) throw row.fault;
  if (row.cells.length > MAX_COLS) throw new ParseError("limit", TOO_WIDE, row);
  if (settings.header === undefined) warnings.push(...startWarnings(rows, start));

  const lastHeaderRow = start.isData ? start.index - 1 : start.index;
  const unitsRow = start.isData || !settings.infer ? undefined : unitsUnder(rows, start.index);
  const firstData = lastHeaderRow + (unitsRow ? 2 : 1);
  const setAside = [...profilesOf(above), ...rows.slice(0, start.index)];
  if (unitsRow?.hasOtherText) {
    setAside.push(rows[start.index + 1]!);
    const message =
      "This line was read as the columns' units. As it holds other text too, it is also in the meta's preamble";
    warnings.push({ code: "units-row", message, line: rows[start.index + 1]!.row.line });
  }
  const preamble = setAside.map((each) => lineText(each.cells, delimiter));
  const lastLine = rows[firstData - 1] ? endLineOf(rows[firstData - 1]!) : tableLine - 1;
  return {
    delimiter,
    headers: start.isData ? row.cells.map(() => "") : row.cells,
    headerLine: start.isData ? undefined : row.line,
    units: unitsRow?.units ?? [],
    dataLine: lastLine + 1,
    preamble: preamble.length > 0 ? preamble.join("\n") : undefined,
    firstColumn: columnTypes(rowsBelow(rows, firstData - 1).filter((each) => each.filled > 1))[0],
    warnings: warnings.sort((a, b) => a.line - b.line),
  };
}

function endLineOf({ row }: RowProfile): number {
  return row.line + (row.fault ? 0 : countLineEnds(row.cells.join()));
}

/** A line that is no part of the table, as the meta keeps it. */
export function lineText(cells: readonly string[], delimiter: string): string {
  return cells
    .map((cell) => (cells.length > 1 && cell.includes(delimiter) ? quoteCell(cell) : cell))
    .join(delimiter);
}

/** The row of units under a header, unless the header gives a column another unit. */
function unitsUnder(rows: readonly RowProfile[], header: number): UnitsRow | undefined {
  const found = rows[header + 1] && unitsRowOf(rows[header + 1]!, rowsBelow(rows, header + 1));
  const agrees = ({ unit }: { unit: string | undefined }, col: number): boolean =>
    !unit || (found?.units[col] ?? unit) === unit;
  return found && headingsOf(rows[header]!.cells).every(agrees) ? found : undefined;
}

/** In one column of numbers such as `19,2` the commas are decimal marks, and the file counts as one with semicolons. */
function delimiterOf(
  text: string,
  line: number,
  { decimal, header }: CsvSettings,
  warnings: Warning[],
): string {
  const delimiter = detectDelimiter(text);
  if (delimiter !== "," || decimal === "." || !text.includes(",")) return delimiter;
  const [first = "", ...rest] = splitLines(text.trimEnd());
  const isNumber = (each: string): boolean => /^-?\d+(?:,\d+)?$/.test(each);
  const isOneColumn =
    rest.every(isNumber) &&
    (decimal === "," ? isNumber(first) || !first.includes(",") : !/[,\s]/.test(first) && header !== false);
  if (!isOneColumn) return delimiter;
  const message =
    "The header has one name, so the commas under it were read as decimal marks. Say so with decimal (--decimal), or name the delimiter (--delimiter)";
  if (decimal === undefined) warnings.push({ code: "delimiter", message, line });
  return ";";
}

function emptyLayout(delimiter: string, { header }: CsvSettings): Layout {
  if (header !== false) {
    const line = typeof header === "number" ? header : 1;
    const reason =
      line === 1 ? "The file is empty" : `The file has no header on line ${line}: it ends before that`;
    throw new ParseError("empty", reason, { line });
  }
  return {
    delimiter,
    headers: [],
    headerLine: undefined,
    units: [],
    dataLine: 1,
    preamble: undefined,
    firstColumn: undefined,
    warnings: [],
  };
}

/** Splits the line above the first full row again, if it is a header that uses another delimiter. */
function mendHeaderDelimiter(rows: RowProfile[], sample: string, warnings: Warning[]): void {
  const width = usualWidth(rows.map((each) => each.row));
  const first = rows.findIndex((each) => each.row.cells.length === width);
  const header = rows[first - 1];
  if (!header || header.extent > 1) return;
  const { unlike, isData } = contrastOf(rows[first]!, rowsBelow(rows, first));
  if (unlike > 0 && !isData) return;

  const { line } = header.row;
  const start = startOfLine(sample, line);
  const text = sample.slice(start, lineEnd(sample, start));
  for (const other of DELIMITERS) {
    const row = splitSample(text, other, line)[0]!;
    // A title puts a space after its comma.
    if (row.cells.length !== width || row.fault || (!isData && text.includes(other + " "))) continue;
    rows[first - 1] = new RowProfile(row, header.followsBlank);
    const message = `The header is split by ${quote(other)} and the rows by another delimiter. Each was read as it is written`;
    warnings.push({ code: "delimiter", message, line });
    return;
  }
}

function startWarnings(rows: readonly RowProfile[], { index, isData, isDoubtful }: TableStart): Warning[] {
  const { line } = rows[index]!.row;
  const found = [
    index > 0 && `The table starts on line ${line}, and the lines above it went into the meta as preamble`,
    isData && "The first row looks like data, so the columns are named v0, v1, …",
    isDoubtful && `Line ${line} was taken as the header, although some of it looks like data`,
  ].filter(Boolean);
  return found.length > 0
    ? [{ code: "header", message: `${found.join(". ")}. ${HOW}`.replace("….", "…"), line }]
    : [];
}
