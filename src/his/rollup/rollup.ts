import { displayText } from "../../dict/display-name";
import { option, phrase } from "../../error/phrase";
import { quote } from "../../error/show";
import { type Warn, warnerOf } from "../../error/warning";
import { optionsOf } from "../../format/io/in-memory";
import type { Fold } from "../../grid/fold";
import type { Grid } from "../../grid/grid";
import { isKind, type Val } from "../../value/kinds";
import type { TimeAmount } from "../../value/time/time-amount";
import { periodBounds } from "../periods";
import { Findings } from "../series/findings";
import { historyOf } from "../series/from-grid";
import { extentOf, type History } from "../series/history";
import { lengthOf, stepsOf } from "../series/steps";
import { gridOfHistory } from "../series/to-grid";
import { foldBySample, type Ranges, rangesOf } from "./by-sample";
import { foldByTime, holdOf } from "./by-time";
import { type HisFoldName, TALLY_FOLDS } from "./folds";
import { type HisRollupOptions, type Rules, rulesOf } from "./rules";

/** Less than the time between any two timestamps of a history. */
const INSTANT = 2 ** -5;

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
  return gridOfHistory(rolledUp(historyOf(his), rules, warnerOf(given)));
}

const goesByTime = ({ fold }: Rules): boolean => fold === "timeAvg" || fold === "integral";

export function rolledUp(history: History, rules: Rules, warn: Warn): History {
  const extent = extentOf(history);
  let [from, to] = extent?.map((time) => (rules.isAtEnd ? time - INSTANT : time)) ?? [0, 0];
  const filled = goesByTime(rules) ? history.series.filter(({ times }) => times.length > 0) : [];
  for (const { times } of filled) {
    if (rules.isAtEnd) from = Math.min(from!, times[0]! - holdOf(times, 0, rules, history.zone));
    else to = Math.max(to!, times.at(-1)! + holdOf(times, times.length - 1, rules, history.zone) - INSTANT);
  }
  const bounds = periodBounds(rules.interval, from!, to!, history.zone, filled.length);
  warnOfNa(history, rules, warn);
  if (rules.fold === "sum" || rules.fold === "integral") warnOfGaps(history, rules, warn);
  const ranges = new Map<Float64Array, Ranges>();
  const series = history.series.map((each) => {
    if (goesByTime(rules)) return foldByTime(each, bounds, rules, history.zone);
    if (!ranges.has(each.times)) ranges.set(each.times, rangesOf(each.times, bounds, rules.isAtEnd));
    return foldBySample(each, ranges.get(each.times)!, rules);
  });
  return { ...history, series, times: bounds.subarray(0, extent ? -1 : 0), fine: undefined };
}

const isNumeric = (val: Val): boolean =>
  typeof val === "boolean" || (isKind(val, "number") && !Number.isNaN(val.value));

function warnOfNa(history: History, rules: Rules, warn: Warn): void {
  const { fold, skipNa } = rules;
  const needsNumbers = goesByTime(rules) || (typeof fold === "string" && fold in TALLY_FOLDS);
  const [nas, texts] = [new Findings(history), new Findings(history)];
  for (const series of history.series) {
    series.values.others?.forEach((val, at) => {
      if (isKind(val, "na")) nas.add(series, series.times[at]!, () => "is NA");
      else if (val !== undefined && needsNumbers && !isNumeric(val))
        texts.add(series, series.times[at]!, () => `is ${quote(displayText(val))} and no number`);
    });
  }
  if (!skipNa && fold !== "count")
    nas.report(
      warn,
      "na",
      phrase`That makes its period NA. To fold the other samples, use ${option("skipNa", true)}`,
    );
  texts.report(warn, "no-number", "It counts as NA. To roll up states, use the fold first, last or count");
}

function warnOfGaps(history: History, { fold, maxGap }: Rules, warn: Warn): void {
  const found = new Findings(history);
  for (const series of history.series) {
    const { times, meta } = series;
    const { usual, isRegular, gaps } = stepsOf(times);
    for (const at of isRegular && meta.get("hisMode") !== "cov" ? gaps : []) {
      const [length, step] = [times[at + 1]! - times[at]!, usual!].map((millis) =>
        lengthOf(millis).toString(),
      );
      found.add(
        series,
        times[at]!,
        () => `has a sample every ${step!}, but none for ${length!} after the one`,
      );
    }
  }
  const advice =
    fold === "sum" || maxGap < Infinity
      ? `The ${String(fold)} may lack what happened in that time`
      : phrase`That sample was taken to hold through the gap. To limit this, use ${option("maxGap")}`;
  found.report(warn, "gap", advice);
}
