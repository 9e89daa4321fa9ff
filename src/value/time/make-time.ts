import type { DateTime } from "luxon";
import { invalidValue } from "../../error/errors";
import { describe } from "../../error/show";
import { Cursor } from "../literal/cursor";
import { isKind } from "../kinds";
import { type PlainDate, wallOfDate } from "./plain-date";
import { type PlainTime, secondOfDay } from "./plain-time";
import { scanDateOrTimestamp, scanTime, type ZoneFallback } from "../literal/scan-time";
import { findZone, instantsAt, unknownZone, UTC, type Zone, zoneOfOffset } from "./zone";
import { checkedInZone, type ZonedDateTime } from "./zoned-date-time";

/** Reads a whole text with one scanner. */
export function scanWhole<T>(text: unknown, what: string, scan: (cursor: Cursor) => T): T {
  if (typeof text !== "string") throw invalidValue(`${what} needs a string, not ${describe(text)}`);
  const cursor = new Cursor(text);
  const val = scan(cursor);
  cursor.expectEnd();
  return val;
}

/**
 * Makes a Date of `YYYY-MM-DD`.
 *
 * @example
 * date("2024-03-01");
 */
export function date(text: string): PlainDate {
  const val = scanWhole(text, "date", scanDateOrTimestamp);
  if (val.kind !== "date") throw invalidValue(`${describe(text)} is a timestamp, not a date`);
  return val;
}

/**
 * Makes a Time of `hh:mm:ss`. The seconds may be missing, or have a fraction down to nanoseconds.
 *
 * @example
 * time("08:30:00");
 */
export function time(text: string): PlainTime {
  return scanWhole(text, "time", scanTime);
}

/**
 * Makes a timestamp of its Zinc literal, a JavaScript `Date`, a luxon `DateTime` or another timestamp. The
 * instant is kept, and told in `tz` if that is given. A `Date` without `tz` is told in UTC.
 *
 * @example
 * dateTime("2024-03-01T08:30:00-05:00 New_York");
 * dateTime(new Date(), "America/Chicago");
 */
export function dateTime(source: string | Date | DateTime | ZonedDateTime, tz?: string): ZonedDateTime;
/**
 * Makes the timestamp at which a zone's clocks show a date and a time. In the hour that repeats in autumn it is
 * the first one, and the hour that is skipped in spring is an error.
 *
 * @example
 * dateTime(date("2024-03-01"), time("08:30"), "New_York");
 */
export function dateTime(day: PlainDate, clock: PlainTime, tz: string): ZonedDateTime;
export function dateTime(source: unknown, second?: unknown, third?: unknown): ZonedDateTime {
  if (isKind(source, "date") && isKind(second, "time")) return atLocal(source, second, zoneNamed(third));
  const tz = second as string | undefined;
  const zone = tz === undefined ? undefined : zoneNamed(tz);
  if (typeof source === "string") return dateTime(parseTimestamp(source, zone), tz);
  if (isKind(source, "dateTime"))
    return zone ? atInstant(source.epochMillis, source.extraNanos, zone) : source;
  if (isJsDate(source)) return atInstant(source.getTime(), 0, zone ?? UTC);
  if (isLuxon(source)) return atInstant(source.toMillis(), 0, zone ?? zoneOfLuxon(source));
  throw invalidValue(`dateTime needs a string, a Date or a luxon DateTime, not ${describe(source)}`);
}

/** The zone that a caller names. */
export function zoneNamed(tz: unknown): Zone {
  const zone = typeof tz === "string" ? findZone(tz) : undefined;
  if (!zone) throw invalidValue(unknownZone(tz));
  return zone;
}

function atLocal(day: PlainDate, clock: PlainTime, zone: Zone): ZonedDateTime {
  const [instant] = instantsAt(wallOfDate(day) + secondOfDay(clock) * 1000, zone);
  if (instant === undefined)
    throw invalidValue(`The clocks of ${zone.name} skip ${clock.toString()} on ${day.toString()}`);
  return checkedInZone(instant, clock.nanosecond, zone);
}

/** Reads a timestamp's literal. */
export function parseTimestamp(text: string, fallback?: ZoneFallback): ZonedDateTime {
  const val = scanWhole(text, "dateTime", (cursor) => scanDateOrTimestamp(cursor, fallback));
  if (val.kind !== "dateTime") throw invalidValue(`${describe(text)} is a date without a time and a zone`);
  return val;
}

/** Whether something is a `Date`, also one of another realm, as under jest. */
export function isJsDate(given: unknown): given is Date {
  return Object.prototype.toString.call(given) === "[object Date]";
}

/** Whether something is a `DateTime` of any copy of luxon. */
export function isLuxon(given: unknown): given is DateTime {
  const maybe = given as { isLuxonDateTime?: unknown; toMillis?: unknown } | null | undefined;
  return maybe?.isLuxonDateTime === true && typeof maybe.toMillis === "function";
}

function zoneOfLuxon(source: DateTime): Zone {
  return findZone(source.zoneName ?? "UTC") ?? zoneOfOffset(source.offset);
}

function atInstant(epochMillis: number, nanos: number, zone: Zone): ZonedDateTime {
  if (Number.isNaN(epochMillis)) throw invalidValue("An invalid date cannot become a timestamp");
  return checkedInZone(epochMillis, nanos, zone);
}
