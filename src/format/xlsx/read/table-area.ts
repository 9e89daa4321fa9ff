import type { CellStore } from "./cell-store";

/** The columns of a sheet that its table has. */
export interface TableArea {
  /** The sheet's column of each of the table's. */
  readonly cols: readonly number[];
  /** The table's column of each of the sheet's, or -1 for one that holds only titles and remarks. */
  readonly indexes: Int32Array;
}

/** Leaves out the empty columns, and those at the left that have nothing beside the table's rows. */
export function tableAreaOf(store: CellStore): TableArea {
  const { size, cols, lines } = store;
  const counts: number[] = [];
  for (let at = 0; at < size; at++) counts[cols[at]!] = (counts[cols[at]!] ?? 0) + 1;
  const most = counts.reduce((a, b) => Math.max(a, b), 0);
  const isWellFilled = (col: number): boolean => counts[col]! * 2 >= most;
  const wellFilled = counts.filter((_, col) => isWellFilled(col)).length;

  let [top, bottom] = [Infinity, 0];
  for (let start = 0, end; start < size; start = end) {
    end = store.endOfLine(start);
    let filled = 0;
    for (let at = start; at < end; at++) if (isWellFilled(cols[at]!)) filled++;
    if (filled * 2 > wellFilled) [top, bottom] = [Math.min(top, lines[start]!), lines[start]!];
  }
  let left = counts.findIndex((_, col) => isWellFilled(col));
  const wellLeft = left;
  for (let start = 0, end; start < size; start = end) {
    end = store.endOfLine(start);
    // Under the table, a row that reaches into it may be a total, whose cells must keep their columns.
    const isBeside = lines[start]! <= bottom || cols[end - 1]! >= wellLeft;
    if (lines[start]! >= top && isBeside) left = Math.min(left, cols[start]!);
  }

  const kept = counts.flatMap((_, col) => (col >= left ? col : []));
  const indexes = new Int32Array(counts.length).fill(-1);
  kept.forEach((col, index) => (indexes[col] = index));
  return { cols: kept, indexes };
}
