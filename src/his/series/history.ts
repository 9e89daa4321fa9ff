import type { FineTimes } from "../../clock/fine-times";
import type { Dict } from "../../dict/dict";
import type { PackedColumn } from "../../grid/columns/column";
import type { Zone } from "../../value/time/zone";
import { checkedInZone, type ZonedDateTime } from "../../value/time/zoned-date-time";

// A history is worked on series by series, each with only the samples that it has. So points that keep their own
// clocks cost their samples, and not rows times series.

/** Values and their times. */
export interface Samples {
  /** Epoch milliseconds, ascending and without repeats. Series that share a clock share this array. */
  readonly times: Float64Array;
  /** A value for each time. None is null. */
  readonly values: PackedColumn;
  /** The other end of each sample's interval, if that is known. NaN where it is not. */
  readonly edges?: Float64Array | undefined;
}

/** What a sample is: a reading at an instant, a state that holds, the amount of an interval, or a register's reading. */
export type HisMode = "sampled" | "cov" | "consumption" | "totalized";

/** Whether a sample's time starts its interval or ends it. */
export type Stamp = "start" | "end";

/** What is known of a series beyond its column. */
export interface Knowledge {
  /** Its mode, if an option, its point or the step that made it has settled that. */
  readonly mode?: HisMode | undefined;
  /** What the headers and the times of its export show of its stamps. */
  readonly shownStamp?: Stamp | undefined;
  /** Whether its samples were interpolated. */
  readonly isInterpolated?: boolean | undefined;
}

export interface Series extends Samples, Knowledge {
  /** The name of its column. */
  readonly name: string;
  readonly meta: Dict;
}

export interface History {
  readonly meta: Dict;
  readonly tsMeta: Dict;
  readonly zone: Zone;
  readonly series: readonly Series[];
  /** The time of each row. Without it, there is a row wherever some series has a sample. */
  readonly times?: Float64Array | undefined;
  readonly fine?: FineTimes | undefined;
}

/** The times from the first up to the second. */
export type Window = readonly [from: number, to: number];

export const ALL_TIME: Window = [-Infinity, Infinity];

/** The timestamp that a float stands for. */
export function timestampAt({ zone, fine }: Pick<History, "zone" | "fine">, time: number): ZonedDateTime {
  const exact = fine?.get(time);
  return checkedInZone(exact?.epochMillis ?? Math.floor(time), exact?.extraNanos ?? 0, zone);
}

/** The point's name, or else the column's. */
export function disOf({ name, meta }: Pick<Series, "name" | "meta">): string {
  return meta.get("dis", "str") ?? meta.id?.dis ?? meta.id?.id ?? name;
}

export function endToEnd(lists: readonly Float64Array[]): Float64Array {
  const all = new Float64Array(lists.reduce((sum, list) => sum + list.length, 0));
  lists.reduce((start, list) => (all.set(list, start), start + list.length), 0);
  return all;
}

/** The distinct times of some ascending lists. */
export function unionOf(lists: readonly Float64Array[]): Float64Array {
  const distinct = [...new Set(lists)];
  if (distinct.length === 1) return distinct[0]!;
  const all = endToEnd(distinct).sort();
  let size = 0;
  for (let at = 0; at < all.length; at++) if (at === 0 || all[at] !== all[size - 1]) all[size++] = all[at]!;
  return all.slice(0, size);
}

/** The time of each row. */
export const rowTimes = ({ times, series }: History): Float64Array =>
  times ?? unionOf(series.map((each) => each.times));

/** The times of the first and the last row, if there is one. */
export function extentOf({ times, series }: History): [first: number, last: number] | undefined {
  const lists = (times ? [times] : series.map((each) => each.times)).filter((list) => list.length > 0);
  if (lists.length === 0) return undefined;
  return [Math.min(...lists.map((list) => list[0]!)), Math.max(...lists.map((list) => list.at(-1)!))];
}

/** How many of some ascending times lie before `time`, or with `orAt` before it or at it. */
export function countBefore(times: Float64Array, time: number, orAt = false): number {
  let [low, high] = [0, times.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (times[middle]! < time || (orAt && times[middle] === time)) low = middle + 1;
    else high = middle;
  }
  return low;
}
