import type { CellType } from "./cell-type";
import { columnTypes, contrastOf, type RowProfile } from "./row-profile";
import { topOfWidest } from "./widening";

/** The rows of a sheet that are as wide as its table. Its indexes count the rows that are not blank. */
export interface Block {
  /** Its first row. What stands above is narrower: titles, or keys and their values. */
  readonly top: number;
  /** What its columns hold. */
  readonly types: readonly CellType[];
  /** Its first row that holds values of those types. A block of nothing but text has none. */
  readonly firstData: number | undefined;
}

/** A header is looked for among this many rows of the block. */
const ROWS_TYPED = 100;
const WORTH_OF_A_SIGN = 4;

/** Finds the block by the widths of the rows, and its types in its longest run of like rows. */
export function findBlock(rows: readonly RowProfile[]): Block {
  const top = topOfWidest(rows);
  const run = longestRun(rows.slice(top, top + ROWS_TYPED));
  const types = columnTypes(run);
  // Above words that stand over the values, a row without its time or with too many cells holds serial numbers or
  // the like.
  const runStart = rows.indexOf(run[0]!);
  const lastWords =
    runStart > 0 && contrastOf(rows[runStart - 1]!, run, types).unlike > 1 ? runStart - 1 : -1;
  const startsData = (row: RowProfile, index: number): boolean => {
    if (index < top || (row.isKeyLine && !run[0]!.isKeyLine)) return false;
    if (
      index > top &&
      index < lastWords &&
      (row.extent > types.length || (types[0] === "time" && row.cells[0] === ""))
    )
      return false;
    const { isData, alike, unlike } = contrastOf(row, run, types);
    // Under the top row, which gets the benefit of the doubt, a few faulty cells do not make a row names.
    return isData || (index > top && alike > unlike && !types.includes("time"));
  };
  const firstData = run.length > 0 ? rows.findIndex(startsData) : -1;
  return { top, types, firstData: firstData < 0 ? undefined : firstData };
}

/** The longest run of rows with values that are alike. Names above it and times in it are signs of a table. */
function longestRun(rows: readonly RowProfile[]): RowProfile[] {
  let best = { run: [] as RowProfile[], weight: 0 };
  for (let start = 1, end = 2; start < rows.length; start = end++) {
    if (rows[start]!.values === 0 || rows[start]!.isTitle) continue;
    while (end < rows.length && areAlike(rows[end - 1]!, rows[end]!)) end++;
    const run = rows.slice(start, end);
    const { unlike } = contrastOf(rows[start - 1]!, run);
    const signs = Number(unlike > 0) + Number(run[0]!.types.includes("time"));
    const weight = run.reduce((sum, row) => sum + row.filled, 0) * WORTH_OF_A_SIGN ** signs;
    if (weight >= best.weight) best = { run, weight };
  }
  return best.run;
}

function areAlike(row: RowProfile, next: RowProfile): boolean {
  const isOpen = (type: CellType = "blank"): boolean => type === "blank" || type === "gap";
  return (
    next.values > 0 &&
    row.types.every((type, col) => isOpen(type) || isOpen(next.types[col]) || type === next.types[col])
  );
}
