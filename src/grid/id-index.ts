import type { Dict } from "../dict/dict";
import { CoerceError, HaystackError } from "../error/errors";
import { describe } from "../error/show";
import type { RecSet } from "../recs/rec-set";
import { isKind } from "../value/kinds";
import type { Ref } from "../value/ref";
import type { Grid } from "./grid";

/** Where Refs are looked up. A Grid is indexed once, however often it is passed. */
export type RecSource = RecSet | Grid;

export const REC_SET = Symbol.for("hayrick.recSet");

export const isRecSet = (given: unknown): given is RecSet =>
  typeof given === "object" && given !== null && REC_SET in given;

export const repeatedId = (id: string): HaystackError =>
  new HaystackError("repeated-id", `More than one record has the id @${id}`);

/** Null stands for an id that several rows have. */
const indexes = new WeakMap<Grid, Map<string, Dict | null>>();

function indexOf(grid: Grid): Map<string, Dict | null> {
  let index = indexes.get(grid);
  if (index) return index;
  indexes.set(grid, (index = new Map<string, Dict | null>()));
  for (const row of grid.rows) {
    const id = row.id?.id;
    if (id !== undefined) index.set(id, index.has(id) ? null : row);
  }
  return index;
}

/** What finds the record for a Ref in a source. */
export function resolverOf(source: unknown): (ref: Ref) => Dict | undefined {
  if (isRecSet(source)) return (ref) => source.readById(ref);
  if (!isKind(source, "grid"))
    throw new CoerceError(`The source of records is a grid or a RecSet, not ${describe(source)}`);
  let index: Map<string, Dict | null> | undefined;
  return ({ id }) => {
    const row = (index ??= indexOf(source)).get(id);
    if (row === null) throw repeatedId(id);
    return row;
  };
}
