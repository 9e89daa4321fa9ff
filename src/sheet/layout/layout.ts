import { ParseError } from "../../error/errors";
import { MAX_COLS, TOO_WIDE } from "../../error/limits";
import { askFor, option, phrase } from "../../error/phrase";
import type { Notice } from "../../error/warning";
import { lineText, type Sample } from "../rows";
import type { SheetSettings } from "../settings";
import { type CellType, cellTyper } from "./cell-type";
import { findHeader, type TableStart } from "./find-header";
import {
  type ColumnNote,
  type HeaderLines,
  isAside,
  linesAbove,
  linesBelow,
  readHeaderLines,
  unitsLineOf,
  withBestNames,
} from "./header-lines";
import type { LaterTable } from "./later-tables";
import { isGroupsOver, underGroups } from "./merged-headers";
import { columnTypes, profilesOf, type RowProfile, rowsBelow } from "./row-profile";
import { statedUnits } from "./stated-unit";

/** Where the table lies in a file, as its first lines show. */
export interface Layout {
  readonly delimiter: string | undefined;
  /** The header's names and their line. Without a header, a blank for each cell of the first row and no line. */
  readonly headers: readonly string[];
  readonly headerLine: number | undefined;
  readonly notes: readonly ColumnNote[];
  /** The trimmed cells of the line of names and of those under it, which may come again further down. */
  readonly headerRows: readonly (readonly string[])[];
  /** The line from which rows are data. */
  readonly dataLine: number;
  readonly preamble: string | undefined;
  /** What the columns hold, which tells a banner or a closing line from a sparse row. */
  readonly types: readonly CellType[];
  readonly warnings: readonly Notice[];
  /** The tables under the first that have headers of their own. `headers` and `notes` have their columns too. */
  readonly later?: { readonly firstWidth: number; readonly tables: readonly LaterTable[] };
}

/** Finds the layout in the first lines of a file. */
export function findLayout(sample: Sample, settings: SheetSettings): Layout {
  const { delimiter } = sample;
  const { header, dataLine } = settings;
  const tableLine = firstTableLine(settings);
  const typeOf = cellTyper(settings);
  const skipped = sample.rows.filter(({ line }) => line < tableLine);
  const rows = profilesOf(sample.rows.slice(skipped.length), typeOf);
  const firstData = dataLine === undefined ? undefined : rows.filter(({ row }) => row.line < dataLine).length;
  if (rows.length === 0 || (firstData === rows.length && dataLine! > rows.at(-1)!.row.nextLine))
    return emptyLayout(delimiter, settings, rows.length > 0);

  const isFound = header === undefined && firstData !== 0;
  const found: TableStart = isFound
    ? firstOfLogs(findHeader(rows, firstData), rows, settings)
    : { index: 0, isData: !header, isDoubtful: false };
  const start =
    found.isData && firstData
      ? { ...found, index: Math.min(firstData, rows.length - 1) }
      : underGroups(found, rows.slice(0, firstData));
  const first = rows[start.index]!;
  if (first.row.fault) throw first.row.fault;
  if (first.row.cells.length > MAX_COLS) throw new ParseError("limit", TOO_WIDE, first.row);

  const before = [...profilesOf(skipped, typeOf), ...rows.slice(0, start.index)];
  const lines = start.isData ? undefined : headerLinesOf(rows, start.index, before, firstData, settings);
  const last = lines && (lines.below.at(-1) ?? lines.names);
  const data = rowsBelow(rows, last ? rows.indexOf(last) : start.index - 1);
  const setAside = lines
    ? [
        ...profilesOf(skipped, typeOf),
        ...rows.slice(0, rows.indexOf(lines.names)),
        ...asidesOf(lines, dataLine !== undefined),
      ]
    : before;
  const { headers, notes } = lines
    ? readHeaderLines(lines)
    : { headers: first.row.cells.map(() => ""), notes: [] };
  const titles =
    settings.infer && lines
      ? setAside.filter((line) => !lines.above.includes(line) && !lines.below.includes(line))
      : [];
  const stated = statedUnits(
    titles.map(({ cells }) => cells),
    headers,
    lines?.types ?? [],
  );
  const layout = {
    delimiter,
    headers,
    notes: notes.map((note, col) => ({ ...note, unitText: note.unitText ?? stated[col] })),
    headerLine: lines?.names.row.line,
    headerRows: lines ? [lines.names, ...lines.below].map((line) => line.cells) : [],
    dataLine: last?.row.nextLine ?? first.row.line,
    preamble:
      setAside.length > 0 ? setAside.map((each) => lineText(each.cells, delimiter)).join("\n") : undefined,
    types: typesOf(data),
  };
  const warnings = [
    ...(sample.warnings ?? []),
    ...(isFound ? startWarnings(start, layout, !startsSheet(lines?.names ?? first, rows)) : []),
    ...(lines && dataLine === undefined ? linesWarnings(lines) : []),
  ];
  return { ...layout, warnings: warnings.sort((a, b) => a.line - b.line) };
}

/** For a history, a short log above a wider one is a table too, if both have the same name for their times. */
function firstOfLogs(
  start: TableStart,
  rows: readonly RowProfile[],
  { roles, dataLine }: SheetSettings,
): TableStart {
  const startsLog = (at: number): boolean =>
    rows[at]!.cells[0] === rows[start.index]!.cells[0] &&
    [1, 2].every((down) => rows[at + down]?.types[0] === "time" && rows[at + down]!.values > 1);
  const above = roles && !start.isData && dataLine === undefined ? rows.slice(0, start.index) : [];
  const index = above.findIndex((row, at) => row.values === 0 && startsLog(at));
  return index < 0 ? start : { ...start, index };
}

/** Whether nothing stands above a line but its merged groups. */
function startsSheet(line: RowProfile, rows: readonly RowProfile[]): boolean {
  return rows.slice(0, rows.indexOf(line)).every((row, at) => isGroupsOver(row, rows[at + 1]!));
}

/** The first line that can be part of the table, by the options. */
export function firstTableLine({ header, dataLine = 1 }: SheetSettings): number {
  return header === false ? dataLine : Number(header ?? 1);
}

/** What the columns hold, by the rows that are neither titles nor, if others have values, all words. */
function typesOf(rows: readonly RowProfile[]): CellType[] {
  const filled = rows.filter(
    (row) => row.filled > 1 || (row.extent === 1 && row.row.cells.length === 1 && row.values > 0),
  );
  const valued = filled.filter((row) => row.values > 0);
  const types = columnTypes(filled);
  const isLog = columnTypes(valued).slice(0, 2).includes("time");
  return isLog || valued.length * 2 >= filled.length ? columnTypes(valued) : types;
}

function headerLinesOf(
  rows: readonly RowProfile[],
  index: number,
  before: readonly RowProfile[],
  firstData: number | undefined,
  { header, infer }: SheetSettings,
): HeaderLines {
  const names = rows[index]!;
  const named = firstData === undefined ? undefined : rows.slice(index + 1, firstData);
  const rest = rowsBelow(rows, firstData === undefined ? index : firstData - 1);
  // Without types there are no units, and nothing tells a line of the header from a row.
  if (!infer) return { above: [], names, below: named ?? [], types: [] };
  const types = typesOf(rest);
  const lines = {
    above: linesAbove(before, names, types),
    names,
    below: named ?? linesBelow(rest, types),
    types,
  };
  return header === undefined ? withBestNames(lines) : lines;
}

/** The lines under the names that the preamble keeps whole. */
function asidesOf(lines: HeaderLines, isNamed: boolean): RowProfile[] {
  const unitsLine = unitsLineOf(lines);
  return lines.below.filter((line) =>
    line === unitsLine?.row ? unitsLine.others.length > 0 : isNamed || isAside(line),
  );
}

function emptyLayout(
  delimiter: string | undefined,
  { header, dataLine }: SheetSettings,
  hasHeader: boolean,
): Layout {
  const line = hasHeader || header === false ? (dataLine ?? 1) : Number(header ?? 1);
  const what = hasHeader || header === false ? "data" : "header";
  if (header !== false || line > 1) {
    const reason =
      line === 1 ? "The file is empty" : `The file has no ${what} on line ${line}: it ends before that`;
    throw new ParseError("empty", reason, { line });
  }
  const none = { headers: [], notes: [], headerRows: [], types: [], warnings: [] };
  return { delimiter, headerLine: undefined, dataLine: Infinity, preamble: undefined, ...none };
}

function startWarnings(
  { isData, isDoubtful }: TableStart,
  { headerLine, dataLine, preamble }: Omit<Layout, "warnings">,
  isLate: boolean,
): Notice[] {
  const line = headerLine ?? dataLine;
  const found = [
    isLate &&
      preamble !== undefined &&
      `The table starts on line ${line}, and the lines above it went into the meta as preamble`,
    isData && "The first row looks like data, so the columns are named v0, v1, …",
    isDoubtful && `Line ${line} was taken as the header, although some of it looks like data`,
  ].filter(Boolean);
  const none = {
    ...option("header", false),
    together: line > 1 ? { option: "dataLine", value: line } : undefined,
  };
  const how = isData
    ? phrase`If that is right, say so with ${none}. If not, name the header's line with ${askFor("header")}`
    : phrase`Name the header's line with ${option("header", line)}${isDoubtful ? phrase`, or say that there is no ${none}` : ""}`;
  const message = [`${found.join(". ")}${isData ? "" : "."} `, how];
  return found.length > 0 ? [{ code: "header", message, line }] : [];
}

/** A line of nothing but units is plain enough to need no warning. */
function linesWarnings(lines: HeaderLines): Notice[] {
  const unitsLine = unitsLineOf(lines);
  const first = lines.below.find((line) => line !== unitsLine?.row || unitsLine.others.length > 0);
  if (!first) return [];
  const { line } = first.row;
  const dataLine = lines.below.at(-1)!.row.nextLine;
  const isUnits = lines.below.length === 1 && first === unitsLine?.row;
  const found = isUnits
    ? "This line was read as the columns' units, and its other text went into the meta"
    : `The header was read down to line ${dataLine - 1}, and what is neither a name nor a unit went into the meta`;
  const message = phrase`${found}. Name the first line of data with ${option("dataLine", dataLine)}`;
  return [{ code: isUnits ? "units-row" : "header-lines", message, line }];
}
