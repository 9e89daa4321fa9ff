import { dayColumnsOf } from "../clock/choose/day-columns";
import { HaystackError } from "../error/errors";
import { cellTyper } from "../sheet/layout/cell-type";
import type { Grid } from "../grid/grid";
import { fieldOf } from "../header/field";
import { isKind } from "../value/kinds";
import { columnsOf } from "./tagging/columns";
import { Vocabulary } from "./tagging/words/vocabulary";

export const isModel = (grid: Grid): boolean =>
  ["site", "equip", "point"].some(
    (name) => grid.col(name) && grid.some((row) => isKind(row.get(name), "marker")),
  );

/** Whether a grid has a column of points' names that mostly differ. A long log repeats its names. */
export function isPointList(grid: Grid, isHistory: boolean): boolean {
  const first = grid.slice(0, 1000);
  // The names of meters differ from row to row too, where each has a column for every period of a day.
  if (dayColumnsOf(first.cols.map((col, at) => fieldOf(first, col, at))).length > 0) return false;
  try {
    const { name } = columnsOf(first, {}, new Vocabulary());
    if (name === undefined) return false;
    const typeOf = cellTyper();
    const names = first.colToList(name).filter((val) => typeof val === "string" && typeOf(val) === "text");
    return (isHistory ? new Set(names).size : names.length) * 2 > first.size;
  } catch (error) {
    if (error instanceof HaystackError) return false;
    throw error;
  }
}
