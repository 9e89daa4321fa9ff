import { DAY_MS, HOUR_MS, MINUTE_MS } from "../../value/time/calendar";
import { moveWall } from "../../value/time/time-amount";
import type { Zone } from "../../value/time/zone";
import { atWall } from "../../value/time/zoned-date-time";
import { unitOfProduct } from "../../value/unit/unit-math";
import { unitsById } from "../../value/unit/units";
import { AVERAGE_MONTH_MS } from "../periods";
import { SamplesBuilder } from "../series/builder";
import { countBefore, type Series } from "../series/history";
import { metaOfNumbers, type Numbers, numbersOf, tidy } from "../series/numbers";
import { stepsOf } from "../series/steps";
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

/** How long a sample holds: after its time, or before it if samples are stamped with their end. */
export function holdOf(times: Float64Array, at: number, { isAtEnd, maxGap }: Rules, zone: Zone): number {
  const direction = isAtEnd ? -1 : 1;
  const neighbour = times[at + direction] ?? stepFrom(times[at]!, stepsOf(times).usual ?? 0, direction, zone);
  return Math.min(maxGap, Math.abs(neighbour - times[at]!));
}

/** A step of about a day, a week or some months goes by the calendar, in which those differ in length. */
function stepFrom(time: number, usual: number, direction: number, zone: Zone): number {
  const [days, months] = [Math.round(usual / DAY_MS), Math.round(usual / AVERAGE_MONTH_MS)];
  if (days === 0 || Math.abs(usual - days * DAY_MS) > HOUR_MS) return time + direction * usual;
  const isMonthly = months > 0 && Math.abs(usual - months * AVERAGE_MONTH_MS) < 3 * DAY_MS;
  const wall = time + zone.offsetAt(time) * MINUTE_MS;
  // From the last day of a month, the step is to the last day of another.
  const shift = new Date(wall + DAY_MS).getUTCDate() === 1 ? DAY_MS : 0;
  const moved = isMonthly
    ? moveWall(wall + shift, direction * months, 0) - shift
    : moveWall(wall, 0, direction * days);
  return atWall(Math.floor(moved), 0, zone).epochMillis;
}

export function foldByTime(series: Series, bounds: Float64Array, rules: Rules, zone: Zone): Series {
  const { times } = series;
  const numbers = numbersOf(series);
  const isIntegral = rules.fold === "integral";
  const [unit, millis] = isIntegral ? integralUnit(numbers) : [numbers.unit, 1];
  const builder = new SamplesBuilder(times.length > 0 ? bounds.length - 1 : 0);
  let [period, total, covered] = [-1, 0, 0];
  const endPeriod = (): void => {
    if (covered > 0) builder.addNumber(bounds[period]!, tidy(total / (isIntegral ? millis : covered)), unit);
    [total, covered] = [0, 0];
  };

  for (let at = 0; at < times.length; at++) {
    const value = numbers.floats[at]!;
    if (rules.skipNa && Number.isNaN(value)) continue;
    const hold = holdOf(times, at, rules, zone);
    const [from, to] = rules.isAtEnd ? [times[at]! - hold, times[at]!] : [times[at]!, times[at]! + hold];
    // Nothing tells how long a lone sample holds.
    if (hold === 0)
      builder.addNumber(
        bounds[countBefore(bounds, from, !rules.isAtEnd) - 1]!,
        isIntegral ? NaN : value,
        unit,
      );
    for (let start = from; start < to;) {
      if (start >= bounds[period + 1]!) {
        endPeriod();
        period = countBefore(bounds, start, true) - 1;
      }
      const end = Math.min(to, bounds[period + 1]!);
      total += value * (end - start);
      covered += end - start;
      start = end;
    }
  }
  endPeriod();
  return { name: series.name, meta: metaOfNumbers(series.meta, unit), ...builder.finish() };
}
