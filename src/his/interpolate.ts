import { type Warn, warnerOf } from "../error/warning";
import { optionsOf } from "../format/io/in-memory";
import { cellOf } from "../grid/columns/column";
import type { Grid } from "../grid/grid";
import type { DurationInput } from "../value/time/duration";
import type { TimeAmount } from "../value/time/time-amount";
import { tidy } from "../value/tidy";
import { directionBetween } from "./mode/circle";
import { amountEdges } from "./mode/intervals";
import { type HisModeOptions, verdictOf, warnOfDoubts, withModes } from "./mode/modes";
import { isDirection } from "./mode/signs";
import { checkedStamp, type HisStampOptions, isAtEnd, warnOfStamps } from "./mode/stamps";
import { INSTANT, type Interval, intervalOf, lengthOfInterval, maxGapOf, periodBounds } from "./periods";
import { SamplesBuilder } from "./series/builder";
import { Findings, type HisWarningOptions } from "./series/findings";
import { historyOf } from "./series/from-grid";
import {
  ALL_TIME,
  countBefore,
  extentOf,
  type History,
  type Series,
  type Stamp,
  unionOf,
  type Window,
} from "./series/history";
import { numbersOf } from "./series/numbers";
import { lengthOf } from "./series/steps";
import { gridOfHistory } from "./series/to-grid";
import { sharedOut, type Sharing } from "./share-out";

/** How {@link hisInterpolate} treats gaps and amounts. */
export interface HisInterpolateOptions extends HisModeOptions, HisStampOptions, HisWarningOptions {
  /** Between samples that lie further apart than this, the rows stay null, and an amount stays whole. Default: no limit. */
  readonly maxGap?: DurationInput;
  /** Passes over an amount that is NA in a period that has others. */
  readonly skipNa?: boolean;
}

/** The arguments of a filling, checked. */
export interface FillRules {
  readonly interval: Interval;
  readonly maxGap: number;
  readonly stamp: Stamp | undefined;
  readonly skipNa: boolean;
  /** Whether a sum will follow, which is a sign of amounts. */
  readonly isSummed?: boolean;
}

/** A history of up to so many filled cells is filled whole, also where only a part is wanted. */
const FEW_CELLS = 1_000_000;

/**
 * A history with a row at each multiple of an interval. Readings are interpolated between their samples, and states
 * hold their last value. Amounts are shared out among the periods that they cover, so their total stays the same.
 *
 * @example
 * hisInterpolate(his, "15min", { maxGap: "2hr" });
 */
export function hisInterpolate(his: Grid, interval: TimeAmount, options?: HisInterpolateOptions): Grid {
  const given = optionsOf(options);
  const rules = fillRulesOf(interval, given);
  return gridOfHistory(filled(withModes(historyOf(his), given.mode), rules, warnerOf(given)));
}

export function fillRulesOf(
  interval: TimeAmount,
  { maxGap, stamp, skipNa = false }: HisInterpolateOptions,
): FillRules {
  return { interval: intervalOf(interval), maxGap: maxGapOf(maxGap), stamp: checkedStamp(stamp), skipNa };
}

/** The result has at least the rows of `window`, and enough around them for a roll-up by time. */
export function filled(history: History, rules: FillRules, warn: Warn, window = ALL_TIME): History {
  const extent = extentOf(history);
  if (!extent) return history;
  const { zone, series: all } = history;
  const verdicts = new Map(all.map((series) => [series, verdictOf(series, history, rules.isSummed)]));
  warnOfDoubts(verdicts, warn);
  const amounts = all.filter(
    (series) => verdicts.get(series)!.mode === "consumption" && series.times.length > 0,
  );
  warnOfStamps({ ...history, series: amounts }, rules.stamp, warn);
  const sharings = new Map(amounts.map((series) => [series, sharingOf(series, history, rules)]));

  let [from, to] = extent;
  for (const [{ times }, { edges, isAtEnd: ends }] of sharings) {
    from = edges.reduce(
      (least, edge) => Math.min(least, edge),
      Math.min(from, times[0]! - (ends ? INSTANT : 0)),
    );
    to = edges.reduce((most, edge) => Math.max(most, edge - INSTANT), to);
  }
  const bounds = periodBounds(
    rules.interval,
    ...partOf([from, to], window, rules, all.length),
    zone,
    all.length,
    from,
  );
  warnOfPartPeriods(sharings, bounds, new Findings(history, window), warn);
  const rows = bounds.subarray(
    countBefore(bounds, extent[0]),
    Math.min(bounds.length - 1, countBefore(bounds, extent[1], true)),
  );
  const series = all.map((each): Series => {
    const [sharing, { mode }] = [sharings.get(each), verdicts.get(each)!];
    if (sharing) return { ...each, ...sharedOut(each, bounds, sharing), mode, shownStamp: undefined };
    const isHeld = mode === "cov" || each.values.kind !== "number";
    return { ...interpolated(each, rows, rules.maxGap, isHeld), isInterpolated: !isHeld, edges: undefined };
  });
  // Amounts have a row for each period from their first to their last, with or without a share.
  const shares = series.flatMap(({ times, edges }) =>
    edges && times.length > 0
      ? [bounds.subarray(countBefore(bounds, times[0]!), countBefore(bounds, times.at(-1)!, true))]
      : [],
  );
  // The time of an amount that stays whole has no rows of its own.
  const isSparse = rules.maxGap < Infinity && all.every((each) => each.edges && sharings.has(each));
  return { ...history, series, times: isSparse ? undefined : unionOf([rows, ...shares]), fine: undefined };
}

/** A gap of whole periods shows in the result. One that leaves a period with a part of its amount does not. */
function warnOfPartPeriods(
  sharings: ReadonlyMap<Series, Sharing>,
  bounds: Float64Array,
  found: Findings,
  warn: Warn,
): void {
  const isBound = (time: number): boolean => bounds[countBefore(bounds, time)] === time;
  for (const [series, { edges, isAtEnd: ends }] of sharings) {
    const { times } = series;
    for (let at = 1; at < times.length; at++) {
      const from = ends ? times[at - 1]! : edges[at - 1]!;
      const to = ends ? edges[at]! : times[at]!;
      if (to - from > (times[at]! - times[at - 1]!) / 10 && !(isBound(from) && isBound(to)))
        found.add(series, from, () => `has no amount for ${lengthOf(to - from).toString()}`, [from, to]);
    }
  }
  found.report(warn, "gap", "The periods there may lack what happened in that time");
}

function sharingOf(series: Series, history: History, { stamp, maxGap, skipNa }: FillRules): Sharing {
  const ends = isAtEnd(series, history, stamp);
  return { edges: amountEdges(series, ends, history.zone), isAtEnd: ends, maxGap, skipNa };
}

/** The part of a long history that a window needs. */
function partOf([from, to]: Window, window: Window, { interval, maxGap }: FillRules, width: number): Window {
  const length = lengthOfInterval(interval);
  if (((to - from) / length) * width <= FEW_CELLS) return [from, to];
  const margin = 2 * length + (maxGap < Infinity ? maxGap : 0);
  const within = (time: number): number => Math.min(Math.max(time, from), to);
  return [within(window[0] - margin), within(window[1] + margin)];
}

function interpolated(series: Series, rows: Float64Array, maxGap: number, isHeld: boolean): Series {
  const { times, values } = series;
  const numbers = isHeld ? undefined : numbersOf(series);
  const isRound = !isHeld && isDirection(series);
  const builder = new SamplesBuilder(rows.length);
  let at = -1;
  for (const time of rows) {
    while (at + 1 < times.length && times[at + 1]! <= time) at++;
    if (at < 0) continue;
    const isLast = at + 1 === times.length;
    const [from, to] = [times[at]!, isLast ? time : times[at + 1]!];
    if (from !== time && to - from > maxGap) continue;
    // The value of an interval does not reach into the gap after it.
    const end = series.edges?.[at] ?? NaN;
    const endsEarly = end > from && end < to;
    if (endsEarly && time >= end) continue;
    if (from === time || !numbers || endsEarly) builder.add(time, cellOf(values, at)!);
    else if (!isLast) {
      const [before, after] = [numbers.floats[at]!, numbers.floats[at + 1]!];
      const value = isRound
        ? directionBetween(before, after, (time - from) / (to - from))
        : tidy(before + ((after - before) * (time - from)) / (to - from));
      builder.addNumber(time, value, numbers.unit);
    }
  }
  return { ...series, ...builder.finish() };
}
