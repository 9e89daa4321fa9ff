import { wallAt } from "../clock/resolve/instants";
import { attempt, invalidOption } from "../error/errors";
import { overLimit } from "../error/limits";
import { option, phrase } from "../error/phrase";
import { describe } from "../error/show";
import { isKind } from "../value/kinds";
import { DAY_MS, HOUR_MS } from "../value/time/calendar";
import { duration, type DurationInput } from "../value/time/duration";
import { checkedWeekStart } from "../value/time/named-spans";
import { moveWall, stepOf, type TimeAmount } from "../value/time/time-amount";
import type { Zone } from "../value/time/zone";
import { atWall } from "../value/time/zoned-date-time";
import { isStandIn } from "../value/value";

const WEEK_MS = 7 * DAY_MS;
export const AVERAGE_MONTH_MS = 2_629_746_000;
/** 1970 began on this day of the week. */
const THURSDAY = 4;

/** Less than the time between any two timestamps of a history. */
export const INSTANT = 2 ** -5;

const MOST_ROWS = 5_000_000;
const MOST_CELLS = 100_000_000;

/** The length of a period: some months, or else some milliseconds on the clock. */
export interface Interval {
  readonly text: string;
  readonly months: number;
  readonly millis: number;
  readonly weekStart: number;
}

const textOf = (given: unknown): string =>
  isKind(given, "number") || isStandIn(given) ? given.toString() : describe(given);

/** A caller's interval. */
export function intervalOf(given: TimeAmount, weekStart = 0): Interval {
  const { months = 0, days = 0, nanos = 0n } = attempt(() => stepOf(given, 1)) ?? {};
  const millis = days * DAY_MS + Number(nanos) / 1e6;
  const text = textOf(given);
  if (Math.min(months, millis) !== 0 || months + millis === 0 || !Number.isInteger(millis))
    throw invalidOption(`${text} is no interval: use one such as 15min, 1hr, 1day, 1wk, 1mo, 3mo or 1yr`);
  return { text, months, millis, weekStart: checkedWeekStart(weekStart) };
}

/** In milliseconds, on average. */
export const lengthOfInterval = ({ millis, months }: Interval): number => millis || months * AVERAGE_MONTH_MS;

/** A caller's `maxGap` in milliseconds. */
export function maxGapOf(given: DurationInput | undefined): number {
  const millis = given === undefined ? Infinity : (attempt(() => duration(given).toMillis()) ?? 0);
  if (millis > 0) return millis;
  throw invalidOption(phrase`${option("maxGap")} must be a duration such as 2hr, not ${textOf(given)}`);
}

const floorTo = (value: number, step: number, origin = 0): number =>
  Math.floor((value - origin) / step) * step + origin;

/** Periods of up to an hour, and those that fit no day, go by the time that passes. The repeated hour is two hours. */
function* startsByElapsedTime(millis: number, from: number, zone: Zone, first: number): Generator<number> {
  const fitsDays = DAY_MS % millis === 0;
  const midnight = atWall(floorTo(wallAt(first, zone), DAY_MS), 0, zone).epochMillis;
  let start = floorTo(from, millis, fitsDays ? from - wallAt(from, zone) : midnight);
  for (;;) {
    yield start;
    start += millis;
    // Where the clocks change by less than the interval, the period runs on to their next multiple.
    const past = fitsDays ? wallAt(start, zone) - floorTo(wallAt(start, zone), millis) : 0;
    if (past > 0) start += millis - past;
  }
}

/** Longer periods start when the clocks first show a time. */
function* startsByClock(
  { months, millis, weekStart }: Interval,
  from: number,
  zone: Zone,
): Generator<number> {
  const wall = wallAt(from, zone);
  const day = new Date(wall);
  const firstOfMonth = floorTo(wall, DAY_MS) - (day.getUTCDate() - 1) * DAY_MS;
  const first =
    months > 0
      ? moveWall(firstOfMonth, -((day.getUTCFullYear() * 12 + day.getUTCMonth()) % months), 0)
      : floorTo(wall, millis, millis % WEEK_MS === 0 ? (weekStart - THURSDAY) * DAY_MS : 0);
  for (let count = 0; ; count++)
    yield atWall(months > 0 ? moveWall(first, count * months, 0) : first + count * millis, 0, zone)
      .epochMillis;
}

/**
 * The start of each period from the one that holds `from` to the one that holds `to`, and then the end of the last.
 * `width` is the number of series that will have a value in every period. Periods that fit no day are counted from the
 * midnight before `first`, the start of the whole history.
 */
export function periodBounds(
  interval: Interval,
  from: number,
  to: number,
  zone: Zone,
  width = 0,
  first = from,
): Float64Array {
  const { months, millis, text } = interval;
  const rows = Math.ceil((to - from) / lengthOfInterval(interval));
  if (rows > MOST_ROWS || rows * width > MOST_CELLS) {
    const size = `${rows.toLocaleString("en")} rows${rows > MOST_ROWS ? "" : ` of ${width} series`}`;
    throw overLimit(
      phrase`The interval ${text} would make ${size}. Use a longer one, or first take a part with ${{ ...option("range"), called: "hisClip" }}`,
    );
  }
  const isByClock = months > 0 || (millis > HOUR_MS && (DAY_MS % millis === 0 || millis % DAY_MS === 0));
  const bounds: number[] = [];
  for (const start of isByClock
    ? startsByClock(interval, from, zone)
    : startsByElapsedTime(millis, from, zone, first)) {
    // The clocks may skip a whole period.
    if (start <= from) bounds.length = 0;
    if (start !== bounds.at(-1)) bounds.push(start);
    if (start > to) break;
  }
  return Float64Array.from(bounds);
}
