import { timeOf } from "../clock/fine-times";
import { type SpanInput, toSpan } from "../coerce/to-span";
import type { Dict } from "../dict/dict";
import { dictMerge } from "../dict/merge";
import { optionsOf } from "../format/io/in-memory";
import type { Grid } from "../grid/grid";
import { isKind } from "../value/kinds";
import type { Span } from "../value/time/span";
import { checkedStamp, type HisStampOptions, isAtEnd } from "./mode/stamps";
import { isOpenRange, parseRange } from "./range";
import { historyOf } from "./series/from-grid";
import { countBefore, type History, type Stamp, timestampAt, unionOf, type Window } from "./series/history";
import { sliced } from "./series/samples";
import { gridOfHistory } from "./series/to-grid";

/**
 * The rows of a history from the start of a range up to its end. Text is read by {@link parseRange}, and days are
 * those of the history's zone. A sample that is stamped with its end belongs to the time before it. To fill, difference
 * or integrate up to the edges of a range, do that first and clip its result.
 *
 * @example
 * hisClip(his, "2024-05-01,2024-05-31");
 */
export function hisClip(his: Grid, range: SpanInput, options?: HisStampOptions): Grid {
  const history = historyOf(his);
  return gridOfHistory(clipped(history, windowOf(range, history), checkedStamp(optionsOf(options).stamp)));
}

/** A range as a Span, with its days in a zone. */
export const spanOfRange = (range: SpanInput, tz: string): Span =>
  typeof range === "string" ? parseRange(range, tz) : toSpan(range, isFixed(range) ? undefined : tz);

/** The times of a range, in a history's zone. */
export function windowOf(range: SpanInput, { zone }: History): Window {
  const span = spanOfRange(range, zone.name);
  return [timeOf(span.start), typeof range === "string" && isOpenRange(range) ? Infinity : timeOf(span.end)];
}

/** The indexes of the first time in a window, and of the first after it. */
export const indexesIn = (times: Float64Array, [from, to]: Window, areEnds: boolean): [number, number] => [
  countBefore(times, from, areEnds),
  countBefore(times, to, areEnds),
];

export function clipped(history: History, window: Window, stamp: Stamp | undefined): History {
  const sides = history.series.map((each) => isAtEnd(each, history, stamp));
  // Series that share a clock go on sharing it.
  const parts = [false, true].map(() => new Map<Float64Array, Float64Array>());
  const partOf = (times: Float64Array, areEnds: boolean): Float64Array => {
    const known = parts[Number(areEnds)]!;
    return (
      known.get(times) ?? known.set(times, times.subarray(...indexesIn(times, window, areEnds))).get(times)!
    );
  };
  const series = history.series.map((each, at) => ({
    ...sliced(each, ...indexesIn(each.times, window, sides[at]!)),
    times: partOf(each.times, sides[at]!),
  }));
  const { times } = history;
  const rows =
    times &&
    unionOf([...new Set(sides.length > 0 ? sides : [stamp === "end"])].map((side) => partOf(times, side)));
  return { ...history, meta: metaWithin(history, window), series, times: rows };
}

/** A history's meta, with its `hisStart` and `hisEnd` inside a window. */
export function metaWithin(history: History, [from, to]: Window): Dict {
  const narrowed = ["hisStart", "hisEnd"].flatMap((tag) => {
    const old = history.meta.get(tag, "dateTime");
    return old ? [[tag, timestampAt(history, Math.min(Math.max(timeOf(old), from), to))] as const] : [];
  });
  return dictMerge(history.meta, new Map(narrowed));
}

/** A Span and a pair of timestamps keep their instants, also where those are midnights of another zone. */
const isFixed = (range: SpanInput): boolean =>
  [range]
    .flat()
    .some(
      (each) =>
        isKind(each, "dateTime") || (typeof each === "object" && each !== null && "toDateSpan" in each),
    );
