import { HOUR_MS, MINUTE_MS } from "../../value/time/calendar";
import type { Zone } from "../../value/time/zone";
import { unitOfProduct } from "../../value/unit/unit-math";
import { unitsById } from "../../value/unit/units";
import { tidy } from "../../value/tidy";
import { MeanDirection } from "../mode/circle";
import { holdsUntil } from "../mode/intervals";
import { SamplesBuilder } from "../series/builder";
import { countBefore, type Series, type Window } from "../series/history";
import { metaOfNumbers, type Numbers, numbersOf } from "../series/numbers";
import type { Rules } from "./rules";

// `timeAvg` and `integral`, for which a sample counts by the time that it holds.

const TIME_UNITS = [
  ["hr", HOUR_MS],
  ["min", MINUTE_MS],
  ["sec", 1000],
] as const;

/** The unit of an integral, and the milliseconds of the time that it is counted in: cfm give ft³ by the minute. */
function integralUnit({ unit, isBool }: Numbers): [unit: string | undefined, millis: number] {
  if (unit === undefined) return [isBool ? "hr" : undefined, HOUR_MS];
  const products = TIME_UNITS.map(([time, millis]): [string, number] => [
    unitOfProduct(unit, time, 1)!,
    millis,
  ]);
  return products.find(([product]) => unitsById().has(product)) ?? products[0]!;
}

/** A series, and how a roll-up takes it. */
export interface Taken {
  readonly series: Series;
  readonly isAtEnd: boolean;
  /** Whether the fold is the mean of directions. */
  readonly isRound: boolean;
}

/** The time that a sample holds for. */
export function holdOf({ series, isAtEnd }: Taken, at: number, { maxGap }: Rules, zone: Zone): Window {
  const [time, edge] = [series.times[at]!, holdsUntil(series, at, isAtEnd, zone)];
  return isAtEnd ? [Math.max(edge, time - maxGap), time] : [time, Math.min(edge, time + maxGap)];
}

/** Only the time within `window` counts. */
export function foldByTime(
  taken: Taken,
  bounds: Float64Array,
  window: Window,
  rules: Rules,
  zone: Zone,
): Series {
  const { series, isAtEnd, isRound } = taken;
  const { times } = series;
  const numbers = numbersOf(series);
  const isIntegral = rules.fold === "integral";
  const [unit, millis] = isIntegral ? integralUnit(numbers) : [numbers.unit, 1];
  const periods = times.length > 0 ? Math.max(0, bounds.length - 1) : 0;
  const [totals, covered] = [new Float64Array(periods), new Float64Array(periods)];
  const directions: MeanDirection[] = [];
  const add = (period: number, value: number, length: number): void => {
    if (isRound) (directions[period] ??= new MeanDirection()).add(value, length);
    totals[period]! += value * length;
    covered[period]! += length;
  };

  for (let at = 0, period = 0; at < times.length && periods > 0; at++) {
    const value = numbers.floats[at]!;
    if (rules.skipNa && Number.isNaN(value)) continue;
    const [from, to] = holdOf(taken, at, rules, zone);
    // Nothing tells how long a lone sample holds.
    if (from === to && countBefore(Float64Array.from(window), from, !isAtEnd) === 1)
      add(countBefore(bounds, from, !isAtEnd) - 1, isIntegral ? NaN : value, 1);
    for (let start = Math.max(from, window[0]), stop = Math.min(to, window[1]); start < stop;) {
      if (start < bounds[period]! || start >= bounds[period + 1]!)
        period = countBefore(bounds, start, true) - 1;
      const end = Math.min(stop, bounds[period + 1]!);
      add(period, value, end - start);
      start = end;
    }
  }
  const builder = new SamplesBuilder(periods);
  covered.forEach((length, period) => {
    const value = directions[period]?.value ?? tidy(totals[period]! / (isIntegral ? millis : length));
    if (length > 0) builder.addNumber(bounds[period]!, value, unit);
  });
  return { name: series.name, meta: metaOfNumbers(series.meta, unit), ...builder.finish() };
}
