import { invalidValue } from "../../error/errors";
import { describe } from "../../error/show";
import { DAY_MS } from "./calendar";
import { isKind } from "../kinds";
import { dateTime, zoneNamed } from "./make-time";
import { type PlainDate, wallOfDate } from "./plain-date";
import { daysInMonth } from "./time-amount";
import { atWall, type ZonedDateTime, zoneOf } from "./zoned-date-time";

/** A moment, as a timestamp, a `Date` or milliseconds since 1970. */
export type Instant = ZonedDateTime | Date | number;

/** What the time is. Nothing is taken from the machine but the current instant. */
export interface TimeOptions {
  /** The zone. Default: that of a timestamp that `clock` gives, or else UTC. */
  readonly tz?: string;
  /** The current instant, or a function that gives it. Default: `Date.now`. */
  readonly clock?: Instant | (() => Instant);
  /** The first day of the week, from 0 for Sunday, which is the default. */
  readonly weekStart?: number;
}

/** Options, for which a zone's name may stand. */
export function timeOptionsOf(given: string | TimeOptions | undefined): TimeOptions {
  return typeof given === "string" ? { tz: given } : (given ?? {});
}

/** The current time: `now({ tz: "Chicago" })`. */
export function now(options?: string | TimeOptions): ZonedDateTime {
  const { tz, clock = Date.now } = timeOptionsOf(options);
  const instant = typeof clock === "function" ? clock() : clock;
  return dateTime(typeof instant === "number" ? new Date(instant) : instant, tz);
}

/** The current date: `today({ tz: "Chicago" })`. */
export function today(options?: string | TimeOptions): PlainDate {
  return now(options).date;
}

/** The date before the current one: `yesterday({ tz: "Chicago" })`. */
export function yesterday(options?: string | TimeOptions): PlainDate {
  return today(options).minus({ days: 1 });
}

/** A date, or the date of a timestamp. */
export function dayOf(given: unknown): PlainDate {
  return isKind(given, "date") ? given : checkedTimestamp(given, "a date or ").date;
}

function checkedTimestamp(given: unknown, also = ""): ZonedDateTime {
  if (isKind(given, "dateTime")) return given;
  throw invalidValue(`Expected ${also}a timestamp, not ${describe(given)}`);
}

/** The same instant in another zone: `toTimeZone(ts, "UTC")`. */
export function toTimeZone(ts: ZonedDateTime, tz: string): ZonedDateTime {
  return dateTime(checkedTimestamp(ts), zoneNamed(tz).name);
}

/** The day of the week, from 0 for Sunday to 6: `weekday(date("2024-03-01"))` is 5. */
export function weekday(when: PlainDate | ZonedDateTime): number {
  return new Date(wallOfDate(dayOf(when))).getUTCDay();
}

/** Whether the clocks are ahead of where they stand in that year's January or July: `dst(ts)`. */
export function dst(ts: ZonedDateTime): boolean {
  const { year } = checkedTimestamp(ts).date;
  return ts.offsetMinutes > Math.min(...[0, 6].map((month) => zoneOf(ts).offsetAt(Date.UTC(year, month))));
}

/** The length of a timestamp's day, which is 23 or 25 when daylight saving starts or ends: `hoursInDay(ts)`. */
export function hoursInDay(ts: ZonedDateTime): number {
  const midnight = (days: number): number =>
    atWall(wallOfDate(checkedTimestamp(ts).date) + days * DAY_MS, 0, zoneOf(ts)).epochMillis;
  return (midnight(1) - midnight(0)) / 3_600_000;
}

/**
 * The number of days in the month of a date, in a month from 1 to 12 of this year, or in this month.
 *
 * @example
 * numDaysInMonth(date("2012-02-13")); // 29
 */
export function numDaysInMonth(
  month?: PlainDate | ZonedDateTime | number | null,
  options?: TimeOptions,
): number {
  if (typeof month !== "number") {
    const day = month ? dayOf(month) : today(options);
    return daysInMonth(day.year, day.month);
  }
  if (!Number.isInteger(month) || month < 1 || month > 12)
    throw invalidValue(`A month is from 1 to 12, not ${month}`);
  return daysInMonth(today(options).year, month);
}
