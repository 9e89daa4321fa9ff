import { type Warn, warnerOf } from "../../error/warning";
import { optionsOf } from "../../format/io/in-memory";
import type { Fold } from "../../grid/fold";
import type { Grid } from "../../grid/grid";
import type { TimeAmount } from "../../value/time/time-amount";
import { indexesIn, metaWithin } from "../clip";
import { settledMode, stampedAtStart, verdictOf, withModes } from "../mode/modes";
import { isDirection } from "../mode/signs";
import { isAtEnd, warnOfStamps } from "../mode/stamps";
import { INSTANT, periodBounds } from "../periods";
import { historyOf } from "../series/from-grid";
import {
  ALL_TIME,
  countBefore,
  extentOf,
  type HisMode,
  type History,
  type Series,
  type Window,
} from "../series/history";
import { sliced } from "../series/samples";
import { gridOfHistory } from "../series/to-grid";
import { foldBySample, type Ranges, rangesOf } from "./by-sample";
import { foldByTime, holdOf, type Taken } from "./by-time";
import type { HisFoldName } from "./folds";
import { goesByTime, type HisRollupOptions, type Rules, rulesOf } from "./rules";
import { warnOfGaps, warnOfNa, warnOfSums } from "./warnings";

/**
 * A history with a row for each period of its zone's calendar, stamped with its start. A period without a sample is
 * null, and one with an NA is NA. In a fold of numbers a Bool counts as 0 or 1, and text as NA.
 *
 * @example
 * hisRollup(his, "integral", "1day"); // kWh of kW
 */
export function hisRollup(
  his: Grid,
  fold: HisFoldName | Fold,
  interval: TimeAmount,
  options?: HisRollupOptions,
): Grid {
  const given = optionsOf(options);
  const rules = rulesOf(fold, interval, given);
  return gridOfHistory(rolledUp(withModes(historyOf(his), given.mode), rules, warnerOf(given)));
}

/** With a `window`, only the time within it counts. The samples around it still show what holds at its edges. */
export function rolledUp(history: History, rules: Rules, warn: Warn, window = ALL_TIME): History {
  const { zone } = history;
  const isMean = rules.fold === "avg" || rules.fold === "timeAvg";
  const all = history.series.map((series): Taken => ({
    series,
    isAtEnd: isAtEnd(series, history, rules.stamp),
    isRound: isMean && isDirection(series),
  }));
  const bounds = boundsOf(history, all, rules, window);
  const hasShownStamp = history.series.some(({ shownStamp }) => shownStamp);
  // In a lone period, each sample counts whichever side its time is.
  if (bounds.length > 2 || window !== ALL_TIME || hasShownStamp) warnOfStamps(history, rules.stamp, warn);
  warnOfNa(history, all, rules, warn, window);
  if (rules.fold === "sum" || rules.fold === "integral") warnOfGaps(history, rules, warn, window);
  if (rules.fold === "sum") warnOfSums(history, all, bounds, warn, window);

  const ranges = [false, true].map(() => new Map<Float64Array, Ranges>());
  const bySample = ({ series, isAtEnd: ends, isRound }: Taken): Series => {
    const part = sliced(series, ...indexesIn(series.times, window, ends));
    const known = ranges[Number(ends)]!;
    if (!known.has(series.times)) known.set(series.times, rangesOf(part.times, bounds, ends));
    return foldBySample(part, known.get(series.times)!, rules, isRound);
  };
  const series = all.map((taken): Series => {
    const folded = goesByTime(rules) ? foldByTime(taken, bounds, window, rules, zone) : bySample(taken);
    const mode = modeOfFold(taken.series, history, rules);
    const edges =
      mode === "consumption"
        ? folded.times.map((time) => bounds[countBefore(bounds, time, true)]!)
        : undefined;
    return { ...folded, meta: stampedAtStart(folded.meta), mode, edges, shownStamp: "start" };
  });
  return {
    ...history,
    meta: stampedAtStart(metaWithin(history, window)),
    series,
    times: bounds.subarray(0, -1),
    fine: undefined,
  };
}

/** The bounds of the periods from the first sample's to the last one's, as far as they meet a window. */
function boundsOf(history: History, all: readonly Taken[], rules: Rules, window: Window): Float64Array {
  const sides = all.length > 0 ? all.map((each) => each.isAtEnd) : [rules.stamp === "end"];
  const extent = extentOf(history);
  if (!extent) return new Float64Array(0);
  let [from, to] = extent.map((time) => (sides.includes(false) ? time : time - INSTANT)) as [number, number];
  const filled = all.filter(({ series }) => series.times.length > 0);
  for (const taken of filled) {
    const { times, edges } = taken.series;
    if (taken.isAtEnd) from = Math.min(from, times[0]! - INSTANT);
    // Intervals of their own may overlap, so any of them may reach furthest.
    for (const at of !goesByTime(rules) ? [] : edges ? times.keys() : [0, times.length - 1]) {
      const [start, end] = holdOf(taken, at, rules, history.zone);
      [from, to] = [Math.min(from, start), Math.max(to, end - INSTANT)];
    }
  }
  const [first, last] = [Math.max(from, window[0]), Math.min(to, window[1] - INSTANT)];
  if (first > last) return new Float64Array(0);
  return periodBounds(rules.interval, first, last, history.zone, goesByTime(rules) ? filled.length : 0, from);
}

/** The mode of a roll-up's result, where that is known. */
function modeOfFold(series: Series, history: History, { fold }: Rules): HisMode | undefined {
  if (fold === "integral" || fold === "count") return "consumption";
  if (fold === "sum")
    return verdictOf(series, history, true).mode === "consumption" ? "consumption" : undefined;
  const keepsReadings = fold !== "spread" && typeof fold === "string";
  return keepsReadings && settledMode(series, history) === "totalized" ? "totalized" : undefined;
}
