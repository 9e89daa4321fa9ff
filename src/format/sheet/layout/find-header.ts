import {
  type CellType,
  columnTypes,
  type Contrast,
  contrastOf,
  isValueType,
  namesYears,
  type RowProfile,
  rowsBelow,
} from "./row-profile";
import { unitsRowOf } from "./units-row";

/** Where the table starts among a file's rows. */
export interface TableStart {
  readonly index: number;
  /** Whether that row is data, so that the table has no header. */
  readonly isData: boolean;
  /** Whether it was taken as the header although some of its cells look like data. */
  readonly isDoubtful: boolean;
}

/** How far down a header is looked for when nothing about the rows above it is odd. */
const LONGEST_PLAIN_BLOCK = 20;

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
  const afterTitle = firstDataAfterTitle(rows, best);
  if (!afterTitle && (isData || isLoneData(rows, best)))
    return { index: best, isData: true, isDoubtful: false };
  return {
    index: afterTitle ?? best,
    isData: afterTitle !== undefined,
    isDoubtful: !afterTitle && alike > 0,
  };
}

/** A row that may be the header in place of the best row so far, and what speaks for it. */
interface Challenge extends Contrast {
  readonly row: RowProfile;
  readonly holder: RowProfile;
  /** The rows from the holder on, and the rows under the challenger with the types of their columns. */
  readonly above: readonly RowProfile[];
  readonly below: readonly RowProfile[];
  readonly types: readonly CellType[];
  /** Whether it fills more cells than any row before it. */
  readonly isWidest: boolean;
  /** Whether a blank line parts it from the block that the file starts with. */
  readonly isSetOff: boolean;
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
  if (!(isWidest || isSetOff || isOdd(holder) || index <= LONGEST_PLAIN_BLOCK)) return false;
  if (isKeyLine(row) && !row.cells[0]!.startsWith("#")) return false;
  if (row.cells.join() === holder.cells.join() || (!isWidest && row.values > 0)) return false;

  const below = rowsBelow(rows, index);
  const types = columnTypes(below);
  const contrast = contrastOf(row, below, types);
  if (contrast.isData || (row.values > 0 && contrast.unlike === 0)) return false;
  if (row.filled < 2 && types.length > 1) return false;
  if (
    index === best + 1 &&
    holder.extent >= row.extent &&
    holder.filled >= row.filled &&
    unitsRowOf(row, below)
  )
    return false;

  const above = rows.slice(best, index);
  const challenge = { ...contrast, row, holder, above, below, types, isWidest, isSetOff };
  return (
    !hasOwnTable(above, rows.length - index - 1, row) && (winsByWidth(challenge) || winsByContrast(challenge))
  );
}

function winsByWidth({
  row,
  holder,
  above,
  below,
  isWidest,
  isSetOff,
  unlike,
  namesATime,
}: Challenge): boolean {
  // If the rows under a wide row are not wide too, it has only shifted, or has a note beside it.
  const isTitle = holder.filled === 1 || isOdd(holder);
  const isWide = (each: RowProfile): boolean =>
    each.extent > holder.extent || ((isTitle || namesATime) && each.row.cells.length >= row.extent);
  if (
    !isWidest ||
    (below.length === 0 ? !(isTitle && isSetOff) : below.filter(isWide).length * 2 < below.length)
  )
    return false;
  if (isSetOff || (unlike > 0 && (holder.extent < row.extent || namesATime))) return true;
  const isNarrow = holder.filled * 2 <= row.filled && (holder.extent < row.extent || holder.filled > 1);
  return isNarrow && (isTitle || above.length < below.length + 2);
}

/** A row that is no wider needs values under it, and none like them above it. */
function winsByContrast({
  row,
  holder,
  above,
  below,
  types,
  isSetOff,
  unlike,
  alike,
  namesATime,
}: Challenge): boolean {
  if (unlike === 0 || alike > 0 || repeatsNames(row) || row.filled * 2 <= types.length) return false;
  if (above.some((each) => contrastOf(each, below, types).isData)) return false;
  // One word over a column of numbers may be just a faulty cell.
  if (unlike === 1 && !namesATime) {
    const isHolderWeak = holder.filled <= 2 && (isKeyLine(holder) || (isSetOff && above.length === 1));
    return isHolderWeak || repeatsNames(holder) || holder.values > 0;
  }
  const namesAll =
    namesATime && unlike > 1 && unlike === row.filled && contrastOf(below[0]!, below, types).isData;
  return isOdd(holder) || isSetOff || namesAll;
}

/** Whether a row is unlike a header in itself. */
function isOdd(row: RowProfile): boolean {
  return isKeyLine(row) || repeatsNames(row) || row.values > 0;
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
  const isTitle = (row: RowProfile): boolean =>
    (row.extent === 1 && row.values === 0) || row.cells[0]!.endsWith(":");
  const index = rows.findIndex((row, at) => at >= best && !isTitle(row));
  if (index <= best) return undefined;
  const below = rowsBelow(rows, index);
  const isWide = rows[index]!.extent > 1 && below.filter((row) => row.extent > 1).length * 2 > below.length;
  return isWide && contrastOf(rows[index]!, below).isData ? index : undefined;
}
