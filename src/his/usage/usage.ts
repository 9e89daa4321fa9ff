import { invalidOption, noHistory } from "../../error/errors";
import { askFor, option, phrase } from "../../error/phrase";
import { describe, listed } from "../../error/show";
import { type Warn, warnerOf } from "../../error/warning";
import { optionsOf } from "../../format/io/in-memory";
import type { Grid } from "../../grid/grid";
import { isKind } from "../../value/kinds";
import { POWERS_OF_TEN } from "../../value/literal/scan-number";
import { type Num, num } from "../../value/num";
import { convert, unitOfDifference } from "../../value/unit/unit-math";
import { SamplesBuilder } from "../series/builder";
import { Findings, type HisWarningOptions } from "../series/findings";
import { historyOf } from "../series/from-grid";
import { disOf, type History, type Series } from "../series/history";
import { metaOfNumbers, numbersOf } from "../series/numbers";
import { gridOfHistory } from "../series/to-grid";
import { Register } from "./register";
import { type Fill, sharedOut, type UsageSpan } from "./share-out";

/** How {@link hisUsage} reads a meter. */
export interface HisUsageOptions extends HisWarningOptions {
  /** The reading at which the register starts again from zero: 100000 for five digits. */
  readonly rollover?: number | Num;
}

/**
 * The differences of a meter's readings, each stamped with the start of the time that it covers. A reading that drops
 * and comes back is left out, and a lasting drop is NA unless `rollover` explains it. Both get a warning.
 *
 * @example
 * hisRollup(hisUsage(readings), "sum", "1mo");
 */
export function hisUsage(his: Grid, options?: HisUsageOptions): Grid {
  const given = optionsOf(options);
  const rollover = rolloverOf(given.rollover);
  return gridOfHistory(usageOf(historyOf(his), rollover, warnerOf(given)));
}

/** A caller's `rollover`. */
export function rolloverOf(given: number | Num | undefined): Num | undefined {
  const rollover = typeof given === "number" ? num(given) : given;
  if (rollover === undefined || (isKind(rollover, "number") && rollover.value > 0)) return rollover;
  throw invalidOption(phrase`${option("rollover")} must be a number above 0, not ${describe(given)}`);
}

/** With `fill`, each difference is shared out among the periods that it covers. */
export function usageOf(history: History, rollover: Num | undefined, warn: Warn, fill?: Fill): History {
  const isMeter = ({ values }: Series): boolean =>
    values.kind === "number" || ((values.others ?? []).every((val) => isKind(val, "na")) && !values.kind);
  const others = listed(history.series.filter((each) => !isMeter(each)).map(disOf));
  if (others && !history.series.some(isMeter))
    throw noHistory(`Usage needs a meter's readings, and there are no numbers in ${others}`);
  if (others) warn({ code: "left-out", message: `Usage needs numbers, so it leaves out ${others}`, line: 1 });

  const found = { faults: new Findings(history), drops: new Findings(history) };
  const share = (spans: UsageSpan[]): UsageSpan[] => (fill ? sharedOut(spans, fill, history) : spans);
  const series = history.series.filter(isMeter).map((each) => differencesOf(each, rollover, found, share));
  found.faults.report(
    warn,
    "bad-reading",
    "It was left out, and the usage runs from the reading before to the one after",
  );
  const remedy = rollover
    ? "The rollover does not explain it"
    : phrase`If the register started again from zero, name its size with ${askFor("rollover")}`;
  found.drops.report(warn, "meter-drop", phrase`The usage up to it is NA. ${remedy}`);
  return { ...history, series, times: undefined };
}

function differencesOf(
  series: Series,
  given: Num | undefined,
  { faults, drops }: { faults: Findings; drops: Findings },
  share: (spans: UsageSpan[]) => UsageSpan[],
): Series {
  const numbers = numbersOf(series);
  const rollover = given && convert(given.value, numbers.unit && given.unit, numbers.unit);
  const unit = unitOfDifference(numbers.unit, numbers.unit);
  const isReading = (at: number): boolean => Number.isFinite(numbers.floats[at]);
  series.times.forEach((time, at) => isReading(at) || faults.add(series, time, () => "has no reading"));
  const [times, readings] = [series.times, numbers.floats].map((all) =>
    all.filter((_, at) => isReading(at)),
  ) as [Float64Array, Float64Array];
  const register = new Register(readings, rollover !== undefined);
  const start = register.firstSound();
  for (let at = 0; at < start; at++)
    faults.add(series, times[at]!, () => `is 0 before a reading of ${readings[start]!}`);

  const spans: UsageSpan[] = [];
  for (let from = start, to; from < readings.length - 1; from = to) {
    const before = readings[from]!;
    to = register.nextSound(from);
    for (let at = from + 1; at < to; at++)
      faults.add(series, times[at]!, () => `goes from ${before} to ${readings[at]!} and comes back`);
    const after = readings[to]!;
    const wrapped =
      rollover === undefined || before > rollover ? NaN : difference(after + rollover, before, after);
    const isWrap = wrapped <= rollover! / 2 && !(after === 0 && register.isLeap(wrapped));
    const used = after >= before ? difference(after, before, after) : isWrap ? wrapped : NaN;
    if (Number.isNaN(used)) drops.add(series, times[to]!, () => `drops from ${before} to ${after}`);
    spans.push({ from: times[from]!, to: times[to]!, used });
  }
  const stamped = share(spans);
  const builder = new SamplesBuilder(stamped.length);
  for (const { from, used } of stamped) builder.addNumber(from, used, unit);
  return { name: series.name, meta: metaOfNumbers(series.meta, unit), ...builder.finish() };
}

function decimalsOf(value: number): number {
  const decimals = POWERS_OF_TEN.findIndex((scale) => Math.round(value * scale) / scale === value);
  return decimals < 0 ? Infinity : decimals;
}

/** `high - low`, with no more decimals than `low` and `reading` have. */
function difference(high: number, low: number, reading: number): number {
  const scale = POWERS_OF_TEN[Math.max(decimalsOf(low), decimalsOf(reading))];
  return scale === undefined ? high - low : Math.round((high - low) * scale) / scale;
}
