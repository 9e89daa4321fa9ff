import { headingsOf, namesDuration } from "../../header/column-names";
import { isLabelLetter } from "../../header/header-unit";
import { says } from "../../header/vocabulary";
import { wordsOf } from "../../header/words";
import { headerUnit } from "../../value/unit/unit-spellings";
import { isDashes, isRuleLine } from "./asides";
import { type CellType, isValueType } from "./cell-type";
import { isGroupsOver, unmerged } from "./merged-headers";
import type { RowProfile } from "./row-profile";
import { isTimeFormat, type UnitsRow, unitsRowOf } from "./units-row";

// A header may take several lines: groups above the names, and units, kinds or serial numbers under them.

/** What the header's other lines say of one column. Several lines are parted by line feeds. */
export interface ColumnNote {
  readonly unitText: string | undefined;
  /** How its times are written: `DD.MM.YYYY hh:mm`. */
  readonly format: string | undefined;
  /** From the lines above its name. */
  readonly group: string | undefined;
  /** From the lines under its name. */
  readonly detail: string | undefined;
}

/** The lines of a header, and the data that they stand over. */
export interface HeaderLines {
  readonly above: readonly RowProfile[];
  readonly names: RowProfile;
  readonly below: readonly RowProfile[];
  readonly types: readonly CellType[];
}

const MOST_LINES = 12;

/** The column of times of a log, which at most a counter stands before. Else -1. */
const timeColOf = (types: readonly CellType[]): number =>
  types[0] === "time" ? 0 : types[0] === "number" && types[1] === "time" ? 1 : -1;

/** The lines between the names and the first row of data. `rest` is what follows the names. */
export function linesBelow(rest: readonly RowProfile[], types: readonly CellType[]): RowProfile[] {
  const isUnits = (row: RowProfile | undefined): boolean =>
    row !== undefined && unitsRowOf(row, types)?.isSure === true;
  const timeCol = timeColOf(types);
  const isSure = (row: RowProfile | undefined, at: number): boolean =>
    row !== undefined &&
    (isUnits(row) ||
      isRuleLine(row.cells) ||
      (types.length > 1 && isDashes(row.cells)) ||
      isUnlikeData(row, rest, types, at > 0));
  const lines: RowProfile[] = [];
  for (const [at, row] of rest.slice(0, MOST_LINES).entries()) {
    const lacksTime = timeCol >= 0 && !/^\d/.test(row.cells[timeCol] ?? "") && !row.types.includes("time");
    // Numbers without a time are a row by themselves, and ids next to another line of the header.
    const isBetween = lacksTime
      ? isSure(rest[at + 1], at + 1) || (at > 0 && row.cells[0] === "")
      : row.values === 0 && isUnits(rest[at + 1]);
    if (!isSure(row, at) && !isBetween) break;
    lines.push(row);
  }
  return lines;
}

/** A row of data with faults still has its time or its name, and its words come again further down. */
function isUnlikeData(
  row: RowProfile,
  rest: readonly RowProfile[],
  types: readonly CellType[],
  isLater: boolean,
): boolean {
  const filled = row.cells.flatMap((cell, col) => (cell === "" ? [] : [col]));
  const fresh = filled.filter(
    (col) =>
      row.types[col] === "text" &&
      !rest.some((each) => each !== row && each.values > 0 && each.cells[col] === row.cells[col]),
  );
  const words = fresh.filter((col) => isValueType(types[col])).map((col) => row.cells[col]!);
  const hasText = filled.some((col) => types[col] === "text");
  const timeCol = timeColOf(types);
  if (timeCol < 0) {
    if (row.values > 0 || (hasText && !isLater)) return false;
    return row.cells[0] === "" ? words.length > 0 : new Set(words).size > 1;
  }
  if (/^\d/.test(row.cells[timeCol] ?? "") || row.types.includes("time")) return false;
  if (row.values > 0)
    return (
      !hasText && (row.cells[0]!.endsWith(":") || says(wordsOf(row.cells[0]!).join(" "), "sensorProperty"))
    );
  if (row.cells[timeCol] === "") return words.length > 0 || fresh.length === filled.length;
  return words.length > (hasText ? 1 : 0);
}

/** The lines right above the names whose cells belong to the columns. `before` is what stands above the names. */
export function linesAbove(
  before: readonly RowProfile[],
  names: RowProfile,
  types: readonly CellType[],
): RowProfile[] {
  const width = Math.max(names.extent, types.length);
  const leavesNamesOpen = names.cells.slice(0, 2).includes("") || new Set(names.cells).size < names.extent;
  const lines: RowProfile[] = [];
  for (const row of before.slice(-MOST_LINES).toReversed()) {
    if (isGroupsOver(row, lines[0] ?? names)) {
      lines.unshift(row);
      continue;
    }
    if (
      row.row.nextLine !== (lines[0] ?? names).row.line ||
      row.extent > width ||
      row.isTitle ||
      row.isKeyLine
    )
      break;
    const isAsWide = row.extent === names.extent && width > 2 && row.values === 0;
    if (!(row.cells[0] === "" || leavesNamesOpen || isAsWide)) break;
    lines.unshift(row);
  }
  return lines;
}

/** The line of names, where the line that was found holds units or groups. */
export function withBestNames(lines: HeaderLines): HeaderLines {
  const { above, names, below, types } = lines;
  const namesAll = (row: RowProfile): boolean =>
    row.values === 0 && types.every((type, col) => !isValueType(type) || type === "time" || row.cells[col]);
  const isNames = (row: RowProfile | undefined): boolean =>
    row !== undefined && namesAll(row) && !unitsRowOf(row, types);
  const all = [...above, names, ...below];
  const namedBy = (at: number): HeaderLines => ({
    above: all.slice(0, at),
    names: all[at]!,
    below: all.slice(at + 1),
    types,
  });
  if (unitsRowOf(names, types)?.isSure) {
    const at = above.findIndex((row) => isNames(row) && !row.repeatsItself);
    return at < 0 ? lines : namedBy(at);
  }
  // Groups leave gaps, which the names under them fill.
  return names.values === 0 && !namesAll(names) && isNames(below[0]) ? namedBy(above.length + 1) : lines;
}

/** The line of units, unless the names give a column another unit. */
export function unitsLineOf({
  above,
  names,
  below,
  types,
}: HeaderLines): (UnitsRow & { row: RowProfile }) | undefined {
  const headings = headingsOf(names.cells);
  const candidates = [...below, ...above].flatMap((row) => {
    const found = unitsRowOf(row, types);
    const agrees = headings.every(
      ({ unit }, col) => !unit || !found?.units[col] || headerUnit(found.units[col]) === unit,
    );
    return found && agrees ? [{ ...found, row }] : [];
  });
  // `A`, `Min` and `M3` may also be a phase, a statistic and a meter.
  const worth = ({ units }: UnitsRow): number =>
    units.filter((unit) => unit && !/^(?:[a-z]|min|M\d)$/i.test(unit)).length;
  return candidates.toSorted((a, b) => worth(b) - worth(a))[0];
}

/** The name of each column, from another line where its own is blank, and what the other lines say of it. */
export function readHeaderLines(lines: HeaderLines): { headers: string[]; notes: ColumnNote[] } {
  const { names, types } = lines;
  const unitsLine = unitsLineOf(lines);
  const width = Math.max(...[names, ...lines.above].map((line) => line.row.cells.length));
  const textsOf = (line: RowProfile): readonly string[] =>
    line === unitsLine?.row
      ? line.cells.map((cell, col) => (unitsLine.others.includes(col) ? cell : ""))
      : line.cells;
  const above = lines.above.map((line) =>
    line === unitsLine?.row ? textsOf(line) : (unmerged(line) ?? spread(line, lines)),
  );
  const below = lines.below.filter((line) => !isAside(line)).map(textsOf);

  const areMinima = unitsLine?.units.every((unit) => unit === undefined || /^min$/i.test(unit)) === true;
  const merged = unmerged(names);
  const headers: (string | undefined)[] = [];
  const notes = Array.from({ length: width }, (_, col): ColumnNote => {
    const format = [...lines.below, ...lines.above]
      .map((line) => line.cells[col] ?? "")
      .find((cell) => types[col] === "time" && isTimeFormat(cell));
    const [groups = [], details = []] = [above, below].map((each) =>
      each.map((cells) => cells[col] ?? "").filter((cell) => cell !== "" && cell !== format),
    );
    const header = names.cells[col]
      ? names.row.cells[col]!
      : ((merged?.[col] || undefined) ?? groups.at(-1) ?? details[0] ?? names.row.cells[col]);
    if (header !== undefined) headers[col] = header;
    const noteOf = (texts: string[]): string | undefined =>
      texts.filter((text) => text !== header?.trim()).join("\n") || undefined;
    const unitText = unitsLine?.units[col];
    const name = names.cells[col] ?? "";
    const isLabel =
      unitText !== undefined && (isLabelLetter(unitText, name) || (areMinima && !namesDuration(name)));
    return {
      unitText: isLabel ? undefined : unitText,
      format,
      group: noteOf(groups),
      detail: noteOf(isLabel ? [...details, unitText] : details),
    };
  });
  return { headers: Array.from(headers, (header) => header ?? ""), notes };
}

/** Whether a line under the names says nothing of any one column. */
export const isAside = (line: RowProfile): boolean =>
  line.extent === 1 || isRuleLine(line.cells) || isDashes(line.cells);

/** A spreadsheet saves a merged cell in its first column alone. */
function spread(line: RowProfile, { names, types }: HeaderLines): string[] {
  let group = "";
  return Array.from({ length: Math.max(names.extent, line.extent) }, (_, col) => {
    const cell = line.cells[col] ?? "";
    if (cell !== "") group = types[col] === "time" && names.cells[col] === "" ? "" : cell;
    return cell || (names.cells[col] ? group : "");
  });
}
