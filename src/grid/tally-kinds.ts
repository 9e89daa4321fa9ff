import { isKind, type Kind, kindOf, type Val } from "../value/kinds";
import { Block } from "./columns/block";
import { cellOf, type PackedColumn } from "./columns/column";
import { partsOf } from "./columns/parts";
import type { Grid } from "./grid";

/** The kinds of a column's cells, each with its count and its first cell, and the first of its units. */
export interface Tally {
  readonly kinds: Map<Kind, { count: number; example: Val }>;
  readonly units: Set<string>;
}

/** A tally keeps one more, to show that there are more. */
export const MOST_UNITS = 4;

function see({ kinds, units }: Tally, val: Val): { count: number } {
  const kind = kindOf(val);
  const seen = kinds.get(kind) ?? kinds.set(kind, { count: 0, example: val }).get(kind)!;
  seen.count++;
  if (isKind(val, "number") && val.unit !== undefined && units.size <= MOST_UNITS) units.add(val.unit);
  return seen;
}

function seeColumn(tally: Tally, column: PackedColumn): void {
  const { floats, others } = column;
  let packed: { count: number } | undefined;
  for (let at = 0; at < floats.length; at++) {
    const other = others?.[at];
    if (other !== undefined) see(tally, other);
    else if (Number.isNaN(floats[at])) continue;
    else if (packed) packed.count++;
    else packed = see(tally, cellOf(column, at)!);
  }
}

/** Adds a grid's cells to the tally of each column, without making a packed row. */
export function tallyKinds(grid: Grid, tallies = new Map<string, Tally>()): Map<string, Tally> {
  for (const name of grid.colNames)
    if (!tallies.has(name)) tallies.set(name, { kinds: new Map(), units: new Set() });
  for (const part of partsOf(grid)) {
    if (part instanceof Block)
      part.names.forEach((name, col) => seeColumn(tallies.get(name)!, part.columns[col]!));
    else for (const { names, vals } of part) vals.forEach((val, at) => see(tallies.get(names[at]!)!, val));
  }
  return tallies;
}
