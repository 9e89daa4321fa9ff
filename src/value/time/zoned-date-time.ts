import { DateTime, FixedOffsetZone } from "luxon";
import { keepSpecimen } from "../../cache/specimens";
import { invalidValue } from "../../error/errors";
import { isKind } from "../kinds";
import { CHECKED, type Checked, type Json, Value } from "../value";
import { DAY_MS, isInCalendar, MINUTE_MS, twoDigits } from "./calendar";
import { type Duration, durationOf } from "./duration";
import { dateOfWall, type PlainDate } from "./plain-date";
import { PlainTime, timeText } from "./plain-time";
import { moveWall, stepOf, type TimeAmount } from "./time-amount";
import { findZone, fixedZone, instantsAt, type Zone } from "./zone";

/** An instant and the time zone it is told in. Made by {@link dateTime}. */
export class ZonedDateTime extends Value {
  readonly kind = "dateTime";
  /** Whole milliseconds since 1970 began in UTC. */
  readonly epochMillis: number;
  /** @internal Nanoseconds after `epochMillis`, below one million. */
  readonly extraNanos: number;
  /** The zone's Haystack name, such as `New_York`. */
  readonly tz: string;
  /** Minutes east of UTC at this instant. */
  readonly offsetMinutes: number;

  /** @internal */
  constructor(proof: Checked, epochMillis: number, extraNanos: number, tz: string, offsetMinutes: number) {
    super(proof);
    this.epochMillis = epochMillis;
    this.extraNanos = extraNanos;
    this.tz = tz;
    this.offsetMinutes = offsetMinutes;
    Object.freeze(this);
  }

  /** The date in the zone. */
  get date(): PlainDate {
    return dateOfWall(wallOf(this));
  }

  /** The time of day in the zone, to the nanosecond. */
  get time(): PlainTime {
    const millis = millisOfDay(this);
    return new PlainTime(CHECKED, Math.floor(millis / 1000), (millis % 1000) * 1e6 + this.extraNanos);
  }

  /**
   * The same instant and zone in luxon, which counts whole milliseconds.
   *
   * @example
   * ts.toLuxon().plus({ days: 1 });
   */
  toLuxon(): DateTime {
    const zone = findZone(this.tz)?.iana ?? FixedOffsetZone.instance(this.offsetMinutes);
    return DateTime.fromMillis(this.epochMillis, { zone });
  }

  /**
   * The timestamp some time later. A duration is exact, so `"1day"` is 24 hours. Months, years and `{ days: 1 }`
   * go by the calendar, and keep the time on the clock across a change of daylight saving.
   *
   * @example
   * ts.plus("15min");
   */
  plus(amount: TimeAmount): ZonedDateTime {
    return moved(this, amount, 1);
  }

  /** The timestamp some time earlier, or the time since another timestamp: `end.minus(start)`. */
  minus(amount: TimeAmount): ZonedDateTime;
  minus(earlier: ZonedDateTime): Duration;
  minus(other: TimeAmount | ZonedDateTime): ZonedDateTime | Duration {
    return isKind(other, "dateTime")
      ? durationOf(epochNanos(this) - epochNanos(other))
      : moved(this, other, -1);
  }

  /** Where a number is wanted, as by `<`, it is the instant in milliseconds since 1970. With `+` it is text. */
  [Symbol.toPrimitive](hint: string): number | string {
    return hint === "number" ? this.epochMillis + this.extraNanos / 1e6 : this.toString();
  }

  toString(): string {
    return this.tz === "UTC" ? isoText(this) : `${isoText(this)} ${this.tz}`;
  }

  toJSON(): Json {
    return { _kind: "dateTime", val: isoText(this), tz: this.tz };
  }
}
keepSpecimen(new ZonedDateTime(CHECKED, 1e12, 0, "UTC", 0));

export const OUTSIDE_CALENDAR = "A timestamp must lie in the years 0000 to 9999";

/** The timestamp `nanos` after `epochMillis`, or `undefined` if that is outside the calendar. */
export function inZone(epochMillis: number, nanos: number, zone: Zone): ZonedDateTime | undefined {
  const millis = epochMillis + Math.floor(nanos / 1e6);
  if (!(Math.abs(millis) < 1e15)) return undefined;
  const offset = zone.offsetAt(millis);
  if (!isInCalendar(millis + offset * MINUTE_MS)) return undefined;
  return new ZonedDateTime(CHECKED, millis, nanos % 1e6, zone.name, offset);
}

/** Like `inZone`, for callers that have no place in a text to report. */
export function checkedInZone(epochMillis: number, nanos: number, zone: Zone): ZonedDateTime {
  const timestamp = inZone(epochMillis, nanos, zone);
  if (!timestamp) throw invalidValue(OUTSIDE_CALENDAR);
  return timestamp;
}

/** The timestamp at which a zone's clocks first show `wall`. If they skip it, as much later as they skip. */
export function atWall(wall: number, nanos: number, zone: Zone): ZonedDateTime {
  if (!isInCalendar(wall)) throw invalidValue(OUTSIDE_CALENDAR);
  return checkedInZone(
    instantsAt(wall, zone)[0] ?? wall - zone.offsetAt(wall - DAY_MS) * MINUTE_MS,
    nanos,
    zone,
  );
}

/** A timestamp's zone. One that this runtime lacks stays at the offset that it came with. */
export function zoneOf(ts: ZonedDateTime): Zone {
  return findZone(ts.tz) ?? fixedZone(ts.tz, ts.offsetMinutes);
}

export const epochNanos = (ts: ZonedDateTime): bigint =>
  BigInt(ts.epochMillis) * 1_000_000n + BigInt(ts.extraNanos);

/** The timestamp for nanoseconds since 1970, if that is in the calendar. */
export function atEpochNanos(nanos: bigint, zone: Zone): ZonedDateTime | undefined {
  const rest = ((nanos % 1_000_000n) + 1_000_000n) % 1_000_000n;
  return inZone(Number((nanos - rest) / 1_000_000n), Number(rest), zone);
}

function moved(ts: ZonedDateTime, amount: TimeAmount, sign: 1 | -1): ZonedDateTime {
  const { months, days, nanos } = stepOf(amount, sign);
  const start =
    months === 0 && days === 0 ? ts : atWall(moveWall(wallOf(ts), months, days), ts.extraNanos, zoneOf(ts));
  const result = atEpochNanos(epochNanos(start) + nanos, zoneOf(ts));
  if (!result) throw invalidValue(OUTSIDE_CALENDAR);
  return result;
}

export const wallOf = (ts: ZonedDateTime): number => ts.epochMillis + ts.offsetMinutes * MINUTE_MS;

export const millisOfDay = (ts: ZonedDateTime): number =>
  (wallOf(ts) - Math.floor(wallOf(ts) / DAY_MS) * DAY_MS) | 0;

/** A timestamp as ISO 8601, without the zone's name. */
export function isoText(ts: ZonedDateTime): string {
  const millis = millisOfDay(ts);
  const time = timeText(Math.floor(millis / 1000), (millis % 1000) * 1e6 + ts.extraNanos);
  return `${ts.date.toString()}T${time}${offsetText(ts.offsetMinutes)}`;
}

/** `Z`, or an offset such as `-05:00`. */
export function offsetText(offset: number): string {
  if (offset === 0) return "Z";
  const minutes = Math.abs(offset);
  return `${offset < 0 ? "-" : "+"}${twoDigits(Math.floor(minutes / 60))}:${twoDigits(minutes % 60)}`;
}
