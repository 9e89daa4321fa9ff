import type { Dict } from "../dict/dict";
import { HaystackError } from "../error/errors";
import type { Ref } from "../value/ref";
import type { Grid } from "./grid";

/** Null stands for an id that several rows have. */
const indexes = new WeakMap<Grid, Map<string, Dict | null>>();

/** The row with an id, if there is one. A grid is indexed once, however often it is asked. */
export function rowById(grid: Grid, id: Ref): Dict | undefined {
  let index = indexes.get(grid);
  if (!index) {
    indexes.set(grid, (index = new Map<string, Dict | null>()));
    for (const row of grid.rows) if (row.id) index.set(row.id.id, index.has(row.id.id) ? null : row);
  }
  const row = index.get(id.id);
  if (row === null) throw new HaystackError("repeated-id", `More than one record has the id @${id.id}`);
  return row;
}
