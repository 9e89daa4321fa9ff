import { columnTypes, contrastOf, isValueType, namesYears, type RowProfile, rowsBelow } from "./row-profile";
import { headerUnit } from "./unit-spellings";

/** Where the table starts among a file's rows. */
export interface TableStart {
  readonly index: number;
  /** Whether that row is data, so that the table has no header. */
  readonly isData: boolean;
  /** Whether it was taken as the header although some of its cells look like data. */
  readonly isDoubtful: boolean;
}

/** The first row is the header unless a later one has a better claim, or it is data like the rest. */
export function findHeader(rows: readonly RowProfile[]): TableStart {
  let best = 0;
  let mostFilled = rows[0]!.filled;
  const firstGap = rows.findIndex((row, index) => index > 0 && row.followsBlank);
  const isDoubleSpaced = rows.length > 2 && rows.slice(1).every((row) => row.followsBlank);
  for (let index = 1; index < rows.length; index++) {
    const row = rows[index]!;
    const isSetOff =
      row.followsBlank && !isDoubleSpaced && (index === firstGap || isKeyLine(rows[index - 1]!));
    if (outranks(rows, index, best, row.filled > mostFilled, isSetOff)) best = index;
    mostFilled = Math.max(mostFilled, row.filled);
  }

  const { alike, isData } = contrastOf(rows[best]!, rowsBelow(rows, best));
  if (isData || isLoneData(rows, best)) return { index: best, isData: true, isDoubtful: false };
  const afterTitle = firstDataAfterTitle(rows, best);
  return {
    index: afterTitle ?? best,
    isData: afterTitle !== undefined,
    isDoubtful: !afterTitle && alike > 0,
  };
}

/** Whether `rows[index]` is the header, and the best row so far is only part of what stands above it. */
function outranks(
  rows: readonly RowProfile[],
  index: number,
  best: number,
  isWidest: boolean,
  isSetOff: boolean,
): boolean {
  const row = rows[index]!;
  const holder = rows[best]!;
  const isHolderOdd = isKeyLine(holder) || repeatsNames(holder) || holder.values > 0;
  if (!(isWidest || isSetOff || isHolderOdd || index === 1)) return false;
  if (isKeyLine(row) && !row.cells[0]!.startsWith("#")) return false;
  if (row.cells.join() === holder.cells.join() || (!isWidest && row.values > 0)) return false;

  const below = rowsBelow(rows, index);
  const types = columnTypes(below);
  const { unlike, alike, namesATime, isData } = contrastOf(row, below, types);
  if (isData || (row.values > 0 && unlike === 0)) return false;
  if (row.filled < 2 && types.length > 1) return false;
  if (index === best + 1 && holder.extent >= row.extent && unitsRowOf(row, below)) return false;

  const above = rows.slice(best, index);
  if (hasOwnTable(above, rows.length - index - 1, row)) return false;
  const isClearHeader = unlike > 0 && alike === 0;
  if (isWidest && fillsItsWidth(row, below, holder)) {
    const isHolderNarrow =
      holder.filled * 2 <= row.filled && (holder.extent < row.extent || holder.filled > 1);
    if (isHolderNarrow || isSetOff || (unlike > 0 && (holder.extent < row.extent || namesATime))) return true;
  }

  // A row of the same width needs values under it, and none like them above it.
  if (!isClearHeader || repeatsNames(row) || row.filled * 2 <= types.length) return false;
  if (above.some((each) => contrastOf(each, below, types).isData)) return false;
  return (
    isHolderOdd ||
    isSetOff ||
    (namesATime && unlike > 1 && unlike === row.filled && row.filled >= holder.filled)
  );
}

/** `Point_1:,…`, `Site: Depot,…` or `# a comment`. */
function isKeyLine({ cells }: RowProfile): boolean {
  const [first = "", second = ""] = cells;
  return /^#./.test(first) || (/:(?: |$)/.test(first) && !second.includes(":"));
}

/** Like the `mandatory;mandatory;optional` line of a BACnet EDE file. */
function repeatsNames(row: RowProfile): boolean {
  return new Set(row.cells.filter(Boolean)).size < row.filled * 0.7;
}

/** Whether the rows under a wide row are wide too. If not, that row has only shifted. */
function fillsItsWidth(row: RowProfile, below: readonly RowProfile[], holder: RowProfile): boolean {
  const wide = below.filter((each) => each.row.cells.length >= row.extent || each.extent > holder.extent);
  return wide.length * 2 >= below.length && (below.length > 0 || (holder.filled === 1 && row.followsBlank));
}

/** Whether the best row so far heads more rows of values than follow its rival. */
function hasOwnTable(
  [holder, ...between]: readonly RowProfile[],
  rowsAfter: number,
  rival: RowProfile,
): boolean {
  if (!holder || holder.filled < 2 || isKeyLine(holder)) return false;
  const leeway = rival.filled >= holder.filled * 2 ? 12 : 2;
  return between.length > Math.max(rowsAfter, leeway) && contrastOf(holder, between.slice(0, 30)).unlike > 0;
}

/** A last row has nothing to be compared with, so it is data if it mostly holds values. */
function isLoneData(rows: readonly RowProfile[], index: number): boolean {
  const row = rows[index]!;
  const cols = row.types.flatMap((type, col) => (isValueType(type) ? [col] : []));
  return index === rows.length - 1 && cols.length * 2 > row.filled && !namesYears(row, cols, []);
}

/** Where data starts that has a title above it and no header. */
function firstDataAfterTitle(rows: readonly RowProfile[], best: number): number | undefined {
  const isTitle = (row: RowProfile): boolean => row.extent === 1 && row.values === 0;
  const index = rows.findIndex((row, at) => at >= best && !isTitle(row));
  if (index <= best) return undefined;
  const below = rowsBelow(rows, index);
  const isWide = rows[index]!.extent > 1 && below.filter((row) => row.extent > 1).length * 2 > below.length;
  return isWide && contrastOf(rows[index]!, below).isData ? index : undefined;
}

/** The unit of each column, if a row holds units over numbers and nothing else but the format of a time. */
export function unitsRowOf(
  row: RowProfile,
  below: readonly RowProfile[],
): (string | undefined)[] | undefined {
  if (row.values > 0) return undefined;
  const types = columnTypes(below);
  const units = row.cells.map((cell, col) =>
    types[col] === "number" ? headerUnit(cell.replace(/^[[(](.*)[\])]$/, "$1")) : undefined,
  );
  const fits = (cell: string, col: number): boolean =>
    units[col] !== undefined ||
    /^[[(]?-*[\])]?$|^units?:?$/i.test(cell) ||
    (types[col] === "time" && /yy|hh/i.test(cell));
  return units.some(Boolean) && row.cells.every(fits) ? units : undefined;
}
