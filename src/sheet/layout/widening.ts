import { type Contrast, contrastOf, type RowProfile, rowsBelow } from "./row-profile";

/** A row that fills more cells than any before it, and the narrower block that it would end. */
interface Step extends Contrast {
  readonly row: RowProfile;
  readonly below: readonly RowProfile[];
  readonly rowsAfter: number;
  readonly narrow: readonly RowProfile[];
  /** The first of the narrower rows, which is the header if this one starts no block. */
  readonly first: RowProfile;
}

/** So few narrow rows above a table twice their width are a list of its properties, whatever they look like. */
const LONGEST_LIST = 12;

/** The last row at which a sheet gets wider for good, or else its first. */
export function topOfWidest(rows: readonly RowProfile[]): number {
  let top = 0;
  let mostFilled = rows[0]!.filled;
  rows.forEach((row, index) => {
    if (row.filled <= mostFilled) return;
    mostFilled = row.filled;
    const below = rowsBelow(rows, index);
    const around = {
      below,
      rowsAfter: rows.length - index - 1,
      narrow: rows.slice(top, index),
      first: rows[top]!,
    };
    const step = { ...contrastOf(row, below), ...around, row };
    if (mayBeNames(step) && staysWide(step) && isNoShiftedRow(step) && !endsALongerTable(step)) top = index;
  });
  return top;
}

const isTitle = ({ filled, isOdd }: RowProfile): boolean => filled === 1 || isOdd;

function mayBeNames({ row, isData, namesATime, unlike, alike }: Step): boolean {
  return !isData && (row.values === 0 || namesATime || unlike > alike) && (!row.isKeyLine || row.isComment);
}

/** One wide row alone has only a note beside it. Empty cells count as width where the rows above are no names. */
function staysWide({ row, below, first, namesATime }: Step): boolean {
  if (below.length === 0) return isTitle(first) && row.isSetOff;
  const isWide = (each: RowProfile): boolean =>
    each.extent > first.extent || ((isTitle(first) || namesATime) && each.row.cells.length >= row.extent);
  return below.filter(isWide).length * 2 >= below.length;
}

/** A blank line above it, words over values or twice the width tell a header from a first row that has shifted. */
function isNoShiftedRow({ row, below, narrow, first, unlike, namesATime }: Step): boolean {
  const reachesFurther = first.extent < row.extent;
  if (row.isSetOff || (unlike > 0 && (reachesFurther || namesATime))) return true;
  const isTwiceAsWide = first.filled * 2 <= row.filled && (reachesFurther || first.filled > 1);
  return isTwiceAsWide && (isTitle(first) || narrow.length < below.length + 2);
}

/** Whether the narrower rows are a table of their own, with names over values, and longer than what follows. */
function endsALongerTable({ row, rowsAfter, narrow, first }: Step): boolean {
  if (first.filled < 2 || first.isKeyLine) return false;
  const least = row.filled >= first.filled * 2 ? LONGEST_LIST : 2;
  return narrow.length - 1 > Math.max(rowsAfter, least) && contrastOf(first, rowsBelow(narrow, 0)).unlike > 0;
}
