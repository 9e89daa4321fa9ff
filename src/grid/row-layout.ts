import type { Dict } from "../dict/dict";
import { indexOfName } from "../dict/names";
import { BoundedCache } from "../cache/bounded-cache";

/** One filled cell of a row: its column, and where its value stands in the row. */
export interface Slot {
  readonly col: number;
  readonly index: number;
}

/**
 * Gives the filled cells of rows from left to right. It works them out once for each list of names, so that
 * writing a row costs its tags and not the width of its grid.
 */
export function rowLayout(colNames: readonly string[]): (row: Dict) => readonly Slot[] {
  const layouts = new BoundedCache<readonly string[], Slot[]>(200_000);
  const layOut = (names: readonly string[]): Slot[] =>
    names.map((name, index) => ({ col: indexOfName(colNames, name), index })).sort((a, b) => a.col - b.col);
  return ({ names }) => layouts.get(names) ?? layouts.keep(names, layOut(names), names.length + 4);
}
