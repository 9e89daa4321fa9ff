// Find the table first, and then its names. The table is the block of like rows that a sheet widens to, and its data
// starts at the first row that holds what the block's longest run holds (`findBlock`). Only the block's lines above
// that row can be the header: the first that is no title, and any later one that reads as names. Each is held against
// `FLAWS`, and the first with the least grave ones wins. To teach this file a new kind of line, add a flaw.

import { type Block, findBlock } from "./find-block";
import { subjectOf } from "../../header/subject";
import { isValueType } from "./cell-type";
import { likenessOf } from "./likeness";
import { type Contrast, contrastOf, namesYears, type RowProfile, rowsBelow } from "./row-profile";
import { unitsRowOf } from "./units-row";

/** Where the table starts among a file's rows. */
export interface TableStart {
  readonly index: number;
  /** Whether that row is data, so that the table has no header. */
  readonly isData: boolean;
  /** Whether it was taken as the header although some of its cells look like data. */
  readonly isDoubtful: boolean;
}

/** A line that may be the header, and how it compares with the data. */
interface Line extends Contrast {
  readonly row: RowProfile;
  readonly index: number;
}

/** All the lines between the titles and the data, and how many columns that data has. */
interface Head {
  readonly lines: readonly Line[];
  readonly width: number;
  /** The first column of times, or -1. */
  readonly timeCol: number;
}

/** What speaks against a line as the header, the gravest first. */
const FLAWS: Readonly<Record<string, (line: Line, head: Head) => boolean>> = {
  isKeyAndValue: (line, { lines }) =>
    line.row.filled <= 2 && line === lines[0] && (line.row.isKeyLine || Boolean(lines[1]?.row.isSetOff)),
  leavesTheTimeUnnamed: ({ row }, { lines: [first], timeCol }) =>
    row.cells[timeCol] === "" &&
    first!.row.values === 0 &&
    subjectOf(first!.row.cells[timeCol] ?? "") === "time",
  holdsRepeatsOrValues: ({ row }) => row.repeatsItself || row.values > 0,
  mayBeDataWithOneFault: (line, { lines }) => line !== lines[0] && line.unlike === 1 && !line.namesATime,
  headsAWiderTable: ({ index }, { lines, width }) => {
    const next = lines.find((each) => each.index === index + 1)?.row;
    return next !== undefined && next.values > 0 && next.extent > width;
  },
  startsWithAKey: ({ row }) => row.isKeyLine && !row.isComment,
  isAboveNamesForAll: (line, { lines, width }) => {
    const last = lines.at(-1)!;
    return line !== last && last.namesATime && last.unlike >= Math.max(2, Math.min(last.row.filled, width));
  },
  isAboveABlankLine: ({ index }, { lines }) => lines.some((each) => each.index > index && each.row.isSetOff),
  isAnEarlierComment: (line, { lines }) => line.row.isComment && line !== lines.at(-1),
};

/** Finds the header among the first rows of a sheet that are not blank. An option may say where the data `starts`. */
export function findHeader(rows: readonly RowProfile[], starts = Infinity): TableStart {
  const found = findBlock(rows);
  const isLate = (found.firstData ?? found.top) >= starts;
  const block = isLate ? { ...found, top: found.top < starts ? found.top : 0, firstData: starts } : found;
  const { top, firstData = top + 1, types } = block;
  const data = rowsBelow(rows, firstData - 1);
  const first = afterTitles(rows, block);
  const lines = rows
    .slice(first, firstData)
    .map((row, at): Line => ({ ...contrastOf(row, data, types), row, index: first + at }));
  const head = { lines, width: types.length, timeCol: types.indexOf("time") };
  const index =
    Object.values(FLAWS).reduce(
      (left, hasFlaw) =>
        left.every((line) => hasFlaw(line, head)) ? left : left.filter((line) => !hasFlaw(line, head)),
      lines.filter(
        (line) =>
          line === lines[0] || (readsAsNames(line, head, rows) && !unitsRowOf(line.row, types)?.isSure),
      ),
    )[0]?.index ?? firstData;

  if (index === rows.length) return { index: 0, isData: false, isDoubtful: false };
  const contrast = contrastOf(rows[index]!, rowsBelow(rows, index));
  const likeness = starts === Infinity ? likenessOf(rows[index]!, rowsBelow(rows, index), contrast) : "names";
  const isData = index === firstData || contrast.isData || isLoneData(rows, index) || likeness === "data";
  return { index, isData, isDoubtful: !isData && (contrast.alike > 0 || likeness === "doubtful") };
}

/** Words in most of the columns, over values, and nothing that the data has. */
function readsAsNames(line: Line, { width, timeCol }: Head, rows: readonly RowProfile[]): boolean {
  const { row, index, unlike, alike, namesATime } = line;
  if (unlike === 0 || alike + row.values > 0 || row.filled * 2 <= width) return false;
  if (row.repeatsItself || (row.isKeyLine && !row.isComment)) return false;
  if (/^\d/.test(row.cells[timeCol] ?? "")) return false;
  // In a column that is mostly text, a few numbers further down say nothing.
  return namesATime || contrastOf(row, rowsBelow(rows, index)).unlike > 0;
}

/** The block's first row that is no title. Over a single column, a text by itself is its name. */
function afterTitles(rows: readonly RowProfile[], { top, firstData }: Block): number {
  if (firstData === undefined) return top;
  const data = rowsBelow(rows, firstData - 1);
  const isWide = data.filter((row) => row.extent > 1).length > Math.max(1, data.length / 2);
  let index = top;
  while (index < firstData && rows[index]!.isTitle && (isWide || rows[index]!.extent > 1)) index++;
  return index;
}

/** A last row has nothing to be compared with, so it is data if it mostly holds values. */
function isLoneData(rows: readonly RowProfile[], index: number): boolean {
  const row = rows[index]!;
  const cols = row.types.flatMap((type, col) => (isValueType(type) ? [col] : []));
  return index === rows.length - 1 && cols.length * 2 > row.filled && !namesYears(row, cols, []);
}
