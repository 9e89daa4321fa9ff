import { dictMerge } from "../../dict/merge";
import { invalidOption, noHistory } from "../../error/errors";
import { option, type Phrase, phrase } from "../../error/phrase";
import { describe, listed } from "../../error/show";
import { type Warn, warnerOf } from "../../error/warning";
import { optionsOf } from "../../format/io/in-memory";
import { hasNaN } from "../../grid/columns/column";
import type { Grid } from "../../grid/grid";
import { isKind } from "../../value/kinds";
import { POWERS_OF_TEN } from "../../value/literal/scan-number";
import { type Num, num } from "../../value/num";
import { convert, unitOfDifference } from "../../value/unit/unit-math";
import { modeOfTags, stampedAtStart } from "../mode/modes";
import { isRate, wordsOfSeries } from "../mode/signs";
import { SamplesBuilder } from "../series/builder";
import { Findings, type HisWarningOptions, tellOf } from "../series/findings";
import { historyOf } from "../series/from-grid";
import { ALL_TIME, disOf, type History, type Series, type Window } from "../series/history";
import { metaOfNumbers, numbersOf } from "../series/numbers";
import { gridOfHistory } from "../series/to-grid";
import { Register } from "./register";
import { adviceOnDrops, leapsAmong, plungesAmong } from "./steps";

/** How {@link hisUsage} reads a meter. */
export interface HisUsageOptions extends HisWarningOptions {
  /** The reading at which the register starts again from zero: 100000 for five digits. */
  readonly rollover?: number | Num;
  /** The meter also runs backwards, so the usage is the plain differences, also below zero. */
  readonly net?: boolean;
  /** The counter is set back to zero, as one for the day is. After a drop, the usage is the new reading itself. */
  readonly resets?: boolean;
}

/** The arguments of `hisUsage`, checked. */
export interface UsageRules {
  readonly rollover: Num | undefined;
  readonly net: boolean;
  readonly resets: boolean;
}

/**
 * The differences of a meter's readings, each stamped with the start of the time that it covers. A reading that drops
 * and comes back is left out, and a lasting drop is NA unless `rollover`, `net` or `resets` explains it. So is a leap
 * far above all other steps. Each gets a warning.
 *
 * @example
 * hisRollup(hisUsage(readings), "sum", "1mo");
 */
export function hisUsage(his: Grid, options?: HisUsageOptions): Grid {
  const given = optionsOf(options);
  return gridOfHistory(usageOf(historyOf(his), usageRulesOf(given), warnerOf(given)));
}

export function usageRulesOf({ rollover: given, net = false, resets = false }: HisUsageOptions): UsageRules {
  const rollover = typeof given === "number" ? num(given) : given;
  if (rollover !== undefined && !(isKind(rollover, "number") && rollover.value > 0))
    throw invalidOption(phrase`${option("rollover")} must be a number above 0, not ${describe(given)}`);
  if (resets && (net || rollover))
    throw invalidOption(
      phrase`${option("resets")} and ${option(net ? "net" : "rollover")} each explain a drop in their own way. Give one of them`,
    );
  return { rollover, net, resets };
}

/** What is found in the readings of all meters. */
interface Found {
  readonly faults: Findings;
  readonly drops: Findings;
  readonly leaps: Findings;
  /** What explains the first series' drops, and its dips that come back. */
  ofDrops?: Phrase | undefined;
  ofDips?: Phrase | undefined;
}

/** All readings are weighed. Only what bears on `window` gets a warning. */
export function usageOf(history: History, rules: UsageRules, warn: Warn, window = ALL_TIME): History {
  const isMeter = ({ values }: Series): boolean =>
    values.kind === "number" || ((values.others ?? []).every((val) => isKind(val, "na")) && !values.kind);
  const meters = history.series.filter(isMeter);
  const others = listed(history.series.filter((each) => !isMeter(each)).map(disOf));
  if (others && meters.length === 0)
    throw noHistory(`Usage needs a meter's readings, and there are no numbers in ${others}`);
  if (others) warn({ code: "left-out", message: `Usage needs numbers, so it leaves out ${others}`, line: 1 });
  const amounts = meters.filter(({ mode, meta }) => (mode ?? modeOfTags(meta)) === "consumption");
  tellOf(
    amounts,
    warn,
    { code: "mode" },
    () => "holds the amounts of intervals already, so its differences are no usage",
  );
  tellOf(
    meters.filter((each) => isRate(each) && (each.mode ?? modeOfTags(each.meta)) !== "totalized"),
    warn,
    { code: "mode", isHint: true },
    () => "is a rate and no register, so its differences are no usage. Roll it up with the fold integral",
  );

  const found: Found = {
    faults: new Findings(history, window),
    drops: new Findings(history, window),
    leaps: new Findings(history, window),
  };
  const { faults, drops, leaps } = found;
  const series = meters.map((each) => differencesOf(each, rules, found));
  const orElse = (advice: Phrase | undefined): Phrase => (advice ? [". ", advice] : "");
  faults.report(warn, "bad-reading", [
    "It was left out, and the usage runs from the reading before to the one after",
    orElse(found.ofDips),
  ]);
  const given = rules.resets ? "A reset" : rules.rollover && "The rollover";
  drops.report(warn, "meter-drop", [
    "The usage up to it is NA",
    orElse(given ? `${given} does not explain it` : found.ofDrops),
  ]);
  leaps.report(
    warn,
    "meter-leap",
    `That is far above all other steps, so it is probably a new meter${rules.net ? " or a bad reading" : ""}. The usage up to it is ${rules.net ? "the plain difference" : "NA"}`,
  );
  return {
    ...history,
    meta: dictMerge(stampedAtStart(history.meta), { hisTotalized: null }),
    series,
    times: undefined,
  };
}

function differencesOf(series: Series, rules: UsageRules, found: Found): Series {
  const numbers = numbersOf(series);
  const { rollover: given, net, resets } = rules;
  const rollover = given && convert(given.value, numbers.unit && given.unit, numbers.unit);
  const unit = unitOfDifference(numbers.unit, numbers.unit);
  const isReading = (at: number): boolean => Number.isFinite(numbers.floats[at]);
  const around = (at: number): Window => [
    series.times[at - 1] ?? series.times[at]! - 1,
    series.times[at + 1] ?? series.times[at]! + 1,
  ];
  series.times.forEach(
    (time, at) => isReading(at) || found.faults.add(series, time, () => "has no reading", around(at)),
  );
  const [times, readings] = [series.times, numbers.floats].map((all) =>
    all.filter((_, at) => isReading(at)),
  ) as [Float64Array, Float64Array];
  const register = new Register(readings, rollover !== undefined);
  const start = net || resets ? 0 : register.firstSound();
  for (let at = 0; at < start; at++)
    found.faults.add(series, times[at]!, () => `is 0 before a reading of ${readings[start]!}`, [
      times[0]!,
      times[start]!,
    ]);

  const usedBetween = (before: number, after: number): number => {
    const plain = difference(after, before, after);
    if (net)
      return rollover && Math.abs(plain) > rollover / 2
        ? difference(after - Math.sign(plain) * rollover, before, after)
        : plain;
    if (plain >= 0) return plain;
    if (resets) return register.mayHaveReset(before, after) ? after : NaN;
    const wrapped =
      rollover === undefined || before > rollover ? NaN : difference(after + rollover, before, after);
    return wrapped <= rollover! / 2 && !(after === 0 && register.isLeap(wrapped)) ? wrapped : NaN;
  };
  const sound = {
    times: times.slice(start),
    readings: readings.slice(start),
    used: new Float64Array(readings.length),
  };
  let [count, dips] = [0, 0];
  for (let from = start, to; from < readings.length - 1; from = to) {
    to = net ? from + 1 : resets ? register.nextOfCounter(from) : register.nextSound(from);
    const before = readings[from]!;
    const after = readings[to]!;
    for (let at = from + 1; at < to; at++) {
      dips += Number(readings[at]! < before);
      found.faults.add(series, times[at]!, () => `goes from ${before} to ${readings[at]!} and comes back`, [
        times[from]!,
        times[to]!,
      ]);
    }
    const used = (sound.used[count++] = usedBetween(before, after));
    if (Number.isNaN(used))
      found.drops.add(series, times[to]!, () => `drops from ${before} to ${after}`, [
        times[from]!,
        times[to]!,
      ]);
    sound.times[count] = times[to]!;
    sound.readings[count] = after;
  }
  const steps = { ...sound, used: sound.used.subarray(0, count) };
  if (!rollover && !resets) {
    const advice = (): Phrase | undefined => adviceOnDrops(readings, wordsOfSeries(series));
    if (hasNaN(steps.used)) found.ofDrops ??= advice();
    // A lone 0 is a logger's fault, which no option explains.
    else if (dips > 1 || (dips > 0 && !readings.includes(0))) found.ofDips ??= advice();
  }
  for (const at of new Set([...leapsAmong(steps), ...(net ? plungesAmong(steps) : [])])) {
    const [from, to] = [steps.times[at]!, steps.times[at + 1]!];
    found.leaps.add(series, to, () => `leaps from ${steps.readings[at]!} to ${steps.readings[at + 1]!}`, [
      from,
      to,
    ]);
    if (!net) steps.used[at] = NaN;
  }

  const builder = new SamplesBuilder(count);
  steps.used.forEach((used, at) => builder.addNumber(steps.times[at]!, used, unit));
  const meta = stampedAtStart(metaOfNumbers(series.meta, unit));
  return {
    name: series.name,
    meta,
    ...builder.finish(),
    edges: steps.times.subarray(1, count + 1),
    mode: "consumption",
  };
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
