import { DateTime, FixedOffsetZone } from "luxon";
import { DAY_MS, isInCalendar, MINUTE_MS, twoDigits } from "./calendar";
import { PlainDate } from "./plain-date";
import { PlainTime, timeText } from "./plain-time";
import { CHECKED, type Checked, type Json, Value } from "./value";
import { findZone, type Zone } from "./zone";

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
    const wall = new Date(wallOf(this));
    return new PlainDate(CHECKED, wall.getUTCFullYear(), wall.getUTCMonth() + 1, wall.getUTCDate());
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

  toString(): string {
    return this.tz === "UTC" ? isoText(this) : `${isoText(this)} ${this.tz}`;
  }

  toJSON(): Json {
    return { _kind: "dateTime", val: isoText(this), tz: this.tz };
  }
}

export const OUTSIDE_CALENDAR = "A timestamp must lie in the years 0000 to 9999";

/** The timestamp `nanos` after `epochMillis`, or `undefined` if that is outside the calendar. */
export function inZone(epochMillis: number, nanos: number, zone: Zone): ZonedDateTime | undefined {
  const millis = epochMillis + Math.floor(nanos / 1e6);
  if (!(Math.abs(millis) < 1e15)) return undefined;
  const offset = zone.offsetAt(millis);
  if (!isInCalendar(millis + offset * MINUTE_MS)) return undefined;
  return new ZonedDateTime(CHECKED, millis, nanos % 1e6, zone.name, offset);
}

const wallOf = (ts: ZonedDateTime): number => ts.epochMillis + ts.offsetMinutes * MINUTE_MS;

const millisOfDay = (ts: ZonedDateTime): number =>
  (wallOf(ts) - Math.floor(wallOf(ts) / DAY_MS) * DAY_MS) | 0;

// A history has many rows a day, and the calendar is the dear part of writing one.
let lastDay = NaN;
let lastDayText = "";

/** A timestamp as ISO 8601, without the zone's name. */
export function isoText(ts: ZonedDateTime): string {
  const day = Math.floor(wallOf(ts) / DAY_MS);
  if (day !== lastDay) {
    lastDay = day;
    lastDayText = ts.date.toString() + "T";
  }
  const millis = millisOfDay(ts);
  const time = timeText(Math.floor(millis / 1000), (millis % 1000) * 1e6 + ts.extraNanos);
  return lastDayText + time + offsetText(ts.offsetMinutes);
}

function offsetText(offset: number): string {
  if (offset === 0) return "Z";
  const minutes = Math.abs(offset);
  return `${offset < 0 ? "-" : "+"}${twoDigits(Math.floor(minutes / 60))}:${twoDigits(minutes % 60)}`;
}
