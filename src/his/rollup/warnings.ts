import { displayText } from "../../dict/display-name";
import { askFor, option, phrase } from "../../error/phrase";
import { quote } from "../../error/show";
import type { Warn } from "../../error/warning";
import { isKind, type Val } from "../../value/kinds";
import { amountEdges } from "../mode/intervals";
import { settledMode, verdictOf } from "../mode/modes";
import { isRate, isSawtooth } from "../mode/signs";
import { INSTANT } from "../periods";
import { Findings, tellOf } from "../series/findings";
import { disOf, type History, type Series, type Window } from "../series/history";
import { lengthOf, stepsOf } from "../series/steps";
import { holdOf, type Taken } from "./by-time";
import { TALLY_FOLDS } from "./folds";
import { goesByTime, type Rules } from "./rules";

/** An interval that reaches less of its length into another period is only a logger's jitter. */
const LEAST_OVERHANG = 0.01;

const isNumeric = (val: Val): boolean =>
  typeof val === "boolean" || (isKind(val, "number") && !Number.isNaN(val.value));

/** The moment by which a sample is put into its period. */
const momentOf = (time: number, isAtEnd: boolean): Window =>
  isAtEnd ? [time - INSTANT, time] : [time, time + INSTANT];

export function warnOfNa(
  history: History,
  all: readonly Taken[],
  rules: Rules,
  warn: Warn,
  window: Window,
): void {
  const { fold, skipNa } = rules;
  const needsNumbers = goesByTime(rules) || (typeof fold === "string" && fold in TALLY_FOLDS);
  const [nas, texts] = [new Findings(history, window), new Findings(history, window)];
  for (const taken of all) {
    const { series, isAtEnd } = taken;
    series.values.others?.forEach((val, at) => {
      if (val === undefined || isNumeric(val)) return;
      const time = series.times[at]!;
      const bearsOn = goesByTime(rules) ? holdOf(taken, at, rules, history.zone) : momentOf(time, isAtEnd);
      if (isKind(val, "na")) nas.add(series, time, () => "is NA", bearsOn);
      else if (needsNumbers)
        texts.add(series, time, () => `is ${quote(displayText(val))} and no number`, bearsOn);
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

export function warnOfGaps(history: History, { fold, maxGap }: Rules, warn: Warn, window: Window): void {
  const found = new Findings(history, window);
  let isHeld = false;
  for (const series of history.series) {
    const { times, edges } = series;
    const { usual = 0, isRegular, gaps } = stepsOf(times);
    for (const at of isRegular && settledMode(series, history) !== "cov" ? gaps : []) {
      const [from, to] = [times[at]!, times[at + 1]!];
      // A long interval of its own leaves no gap.
      if (edges && (edges[at]! >= to || edges[at + 1]! <= from)) continue;
      isHeld ||= !edges && fold !== "sum" && maxGap === Infinity;
      const detail = (): string =>
        `has a sample every ${lengthOf(usual).toString()}, but none for ${lengthOf(to - from).toString()} after the one`;
      found.add(series, from, detail, [from + usual, to]);
    }
  }
  const advice = isHeld
    ? phrase`That sample was taken to hold through the gap. To limit this, use ${option("maxGap")}`
    : `The ${String(fold)} may lack what happened in that time`;
  found.report(warn, "gap", advice);
}

/** Tells of a sum that is not the total that it may be taken for. */
export function warnOfSums(
  history: History,
  all: readonly Taken[],
  bounds: Float64Array,
  warn: Warn,
  window: Window,
): void {
  const modes = new Map(history.series.map((series) => [series, verdictOf(series, history, true)]));
  const having = (passes: (series: Series) => unknown): Series[] => history.series.filter(passes);
  const rates = having((series) => isRate(series) && modes.get(series)!.mode !== "consumption");
  const isRegister = (series: Series): boolean =>
    modes.get(series)!.mode === "totalized" || modes.get(series)!.rival === "totalized";
  tellOf(
    rates,
    warn,
    { code: "sum", isHint: true },
    () =>
      phrase`is a rate, so its sum depends on how often it was sampled. The amount is its integral: use ${option("fold", "integral")}`,
  );
  tellOf(
    having((series) => isRegister(series) || (!settledMode(series, history) && isSawtooth(series))),
    warn,
    { code: "sum", isHint: true },
    () =>
      phrase`looks like the readings of a register, whose sum is no amount. To sum their differences, use ${option("usage", true)}`,
  );
  tellOf(
    having((series) => series.isInterpolated && !isRate(series)),
    warn,
    { code: "mode" },
    (series) =>
      phrase`was interpolated, so its sum counts samples that it never had. If it holds amounts, fill it with ${option("mode", { [disOf(series)]: "consumption" })}`,
  );

  const crossings = new Findings(history, window);
  for (const { series, isAtEnd } of all) {
    const { mode, rival } = modes.get(series)!;
    if (mode !== "consumption" || rival) continue;
    const { times, edges: known } = series;
    const edges = amountEdges(series, isAtEnd, history.zone);
    // The length of the outermost is only a guess.
    const guessed = known ? -1 : isAtEnd ? 0 : times.length - 1;
    for (let at = 0, after = 0; at < times.length; at++) {
      const time = times[at]!;
      const edge = edges[at]!;
      while (bounds[after]! < time || (bounds[after] === time && !isAtEnd)) after++;
      const overhang = isAtEnd ? bounds[after - 1]! - edge : edge - bounds[after]!;
      if (at !== guessed && overhang > Math.abs(edge - time) * LEAST_OVERHANG)
        crossings.add(
          series,
          time,
          () => "has an amount whose interval crosses into another period",
          isAtEnd ? [edge, time] : [time, edge],
        );
    }
  }
  crossings.report(
    warn,
    "crossing",
    phrase`It counts whole for the period of its time. To share it out, use ${askFor("fill")}`,
    true,
  );
}
