import { timeOf } from "../clock/fine-times";
import { type SpanInput, toSpan } from "../coerce/to-span";
import { dictMerge } from "../dict/merge";
import type { Grid } from "../grid/grid";
import { isKind } from "../value/kinds";
import { isOpenRange, parseRange } from "./range";
import { historyOf } from "./series/from-grid";
import { countBefore, type History, type Series, timestampAt } from "./series/history";
import { gridOfHistory } from "./series/to-grid";

/**
 * The rows of a history from the start of a range up to its end. Text is read by {@link parseRange}, and days are
 * those of the history's zone.
 *
 * @example
 * hisClip(his, "2024-05-01,2024-05-31");
 */
export function hisClip(his: Grid, range: SpanInput): Grid {
  return gridOfHistory(clipped(historyOf(his), range));
}

/**
 * With `isAtEnd`, a sample at the end of the range is in it, and one at its start is not. Each series keeps `margin`
 * more samples on either side.
 */
export function clipped(history: History, range: SpanInput, isAtEnd = false, margin = 0): History {
  const tz = history.zone.name;
  const isText = typeof range === "string";
  const span = isText ? parseRange(range, tz) : toSpan(range, isFixed(range) ? undefined : tz);
  const [from, to] = [timeOf(span.start), isText && isOpenRange(range) ? Infinity : timeOf(span.end)];
  const within = (times: Float64Array): [number, number] => [
    Math.max(0, countBefore(times, from, isAtEnd) - margin),
    countBefore(times, to, isAtEnd) + margin,
  ];
  const parts = new Map<Float64Array, Float64Array>();
  const partOf = (times: Float64Array): Float64Array =>
    parts.get(times) ?? parts.set(times, times.subarray(...within(times))).get(times)!;
  const series = history.series.map(({ times, values, ...rest }): Series => {
    const [floats, others] = [
      values.floats.subarray(...within(times)),
      values.others?.slice(...within(times)),
    ];
    return { ...rest, times: partOf(times), values: { ...values, floats, others } };
  });
  const narrowed = ["hisStart", "hisEnd"].flatMap((tag) => {
    const old = history.meta.get(tag, "dateTime");
    return old ? [[tag, timestampAt(history, Math.min(Math.max(timeOf(old), from), to))] as const] : [];
  });
  return {
    ...history,
    meta: dictMerge(history.meta, new Map(narrowed)),
    series,
    times: history.times && margin === 0 ? partOf(history.times) : undefined,
  };
}

/** A Span and a pair of timestamps keep their instants, also where those are midnights of another zone. */
const isFixed = (range: SpanInput): boolean =>
  [range]
    .flat()
    .some(
      (each) =>
        isKind(each, "dateTime") || (typeof each === "object" && each !== null && "toDateSpan" in each),
    );
