import { isKind, type Val } from "../../value/kinds";
import { type Num, num } from "../../value/num";
import { NA } from "../../value/singletons";
import { avg, count, type Fold, fold, max, min, spread, sum } from "../fold";
import type { Table } from "../table";
import type { PackedColumn } from "./column";
import { cellsOf, columnOf } from "./parts";

/** What the built-in folds need to know of some numbers in one unit. */
export interface Tally {
  readonly size: number;
  readonly total: number;
  readonly least: number;
  readonly most: number;
}

/** Tallies the floats from `start` to `end` that are not NaN. In a short stretch, `least` and `most` take most of the time. */
export function tallyOf(floats: Float64Array, start: number, end: number, needsRange = true): Tally {
  let size = 0;
  let total = 0;
  let least = Infinity;
  let most = -Infinity;
  for (let index = start; index < end; index++) {
    const float = floats[index]!;
    if (Number.isNaN(float)) continue;
    size++;
    total += float;
    if (!needsRange) continue;
    if (float <= least) least = Math.min(least, float);
    if (float >= most) most = Math.max(most, float);
  }
  return { size, total, least, most };
}

/** The fast path of each built-in fold, which saves making a value of each cell. */
const OF_TALLY = new Map<Fold, (tally: Tally, unit: string | undefined) => Num>([
  [sum, ({ total }, unit) => num(total).as(unit)],
  [avg, ({ total, size }, unit) => num(total).as(unit).div(size)],
  [min, ({ least }, unit) => num(least).as(unit)],
  [max, ({ most }, unit) => num(most).as(unit)],
  [spread, ({ least, most }, unit) => num(most).as(unit).minus(num(least).as(unit))],
]);

function foldPacked({ kind, unit, floats, others = [] }: PackedColumn, reduce: Fold): Val | undefined {
  const tally = tallyOf(floats, 0, floats.length);
  const rest = others.filter((val) => val !== undefined);
  if (reduce === count) return num(tally.size + rest.length);
  if (rest.some((val) => isKind(val, "na"))) return NA;
  return kind === "number" && tally.size > 0 && rest.length === 0
    ? OF_TALLY.get(reduce)!(tally, unit)
    : undefined;
}

/** One value made of a column. */
export function foldColumn(table: Table, name: string, reduce: Fold): Val | null {
  const quick =
    reduce === count || OF_TALLY.has(reduce) ? foldPacked(columnOf(table, name), reduce) : undefined;
  return quick ?? fold(cellsOf(table, name), reduce);
}
