import { invalidValue } from "../../error/errors";
import { dayOf } from "./clock";
import { zoneNamed } from "./make-time";
import { type PlainDate, wallOfDate } from "./plain-date";
import { CHECKED, type Checked, StandIn } from "../value";
import { type XStr, xstr } from "../xstr";
import type { Zone } from "./zone";
import { atWall, epochNanos, type ZonedDateTime, zoneOf } from "./zoned-date-time";

const ONE_DAY = { days: 1 };

/** Whole days, from a first to a last. Made by {@link toDateSpan}. In a dict it becomes `Span("…")`. */
export class DateSpan extends StandIn {
  /** The first day. */
  readonly start: PlainDate;
  /** The last day, which is part of the span. */
  readonly end: PlainDate;

  /** @internal */
  constructor(proof: Checked, start: PlainDate, end: PlainDate) {
    super(proof);
    if (wallOfDate(end) < wallOfDate(start)) throw backwards(start, end);
    this.start = start;
    this.end = end;
    Object.freeze(this);
  }

  /** The number of days. */
  get numDays(): number {
    return this.end.minus(this.start).value + 1;
  }

  /** Whether a date, or the date of a timestamp, is one of the days: `week.contains(ts)`. */
  contains(when: PlainDate | ZonedDateTime): boolean {
    const wall = wallOfDate(dayOf(when));
    return wall >= wallOfDate(this.start) && wall <= wallOfDate(this.end);
  }

  /** From the first midnight to the one after the last day: `week.toSpan("Chicago")`. */
  toSpan(tz: string): Span {
    return spanOfDays(this, zoneNamed(tz));
  }

  toString(): string {
    return `${this.start.toString()}..${this.end.toString()}`;
  }

  toVal(): XStr {
    return this.toSpan("UTC").toVal();
  }
}

/** The time from one instant up to another. Made by {@link toSpan}. In a dict it becomes `Span("…")`. */
export class Span extends StandIn {
  /** The first instant. */
  readonly start: ZonedDateTime;
  /** The instant after the last. */
  readonly end: ZonedDateTime;
  /** The name that it was made of, such as `today`, and by which it is written. */
  readonly name: string | undefined;

  /** @internal */
  constructor(proof: Checked, start: ZonedDateTime, end: ZonedDateTime, name?: string) {
    super(proof);
    if (epochNanos(end) < epochNanos(start)) throw backwards(start, end);
    this.start = start;
    this.end = end;
    this.name = name;
    Object.freeze(this);
  }

  /** The zone of both ends. */
  get tz(): string {
    return this.start.tz;
  }

  /** Whether an instant is at or after the start, and before the end: `span.contains(ts)`. */
  contains(ts: ZonedDateTime): boolean {
    return ts.minus(this.start).ticks >= 0n && ts.minus(this.end).ticks < 0n;
  }

  /** The days that it touches: `span.toDateSpan().numDays`. */
  toDateSpan(): DateSpan {
    const isEmpty = epochNanos(this.start) === epochNanos(this.end);
    return dateSpanOf(this.start.date, (isEmpty ? this.end : this.end.minus("1ns")).date);
  }

  toString(): string {
    if (this.name !== undefined) return this.name;
    if (!isWholeDays(this)) return `${withZone(this.start)},${withZone(this.end)}`;
    return this.toDateSpan().numDays === 1
      ? this.start.date.toString()
      : `${this.start.date.toString()},${this.end.date.toString()}`;
  }

  toVal(): XStr {
    return xstr("Span", this.toString());
  }
}

const withZone = (ts: ZonedDateTime): string => ts.toString() + (ts.tz === "UTC" ? " UTC" : "");

function backwards(start: PlainDate | ZonedDateTime, end: PlainDate | ZonedDateTime): Error {
  return invalidValue(`A span cannot start at ${start.toString()} and end before that, at ${end.toString()}`);
}

export const dateSpanOf = (start: PlainDate, end: PlainDate): DateSpan => new DateSpan(CHECKED, start, end);

/** The first instant of a day, which is not 00:00 where daylight saving skips that. */
export const startOfDay = (day: PlainDate, zone: Zone): ZonedDateTime => atWall(wallOfDate(day), 0, zone);

export function spanOfDays({ start, end }: DateSpan, zone: Zone, name?: string): Span {
  return new Span(CHECKED, startOfDay(start, zone), startOfDay(end.plus(ONE_DAY), zone), name);
}

export function isWholeDays({ start, end }: Span): boolean {
  const startsDay = (ts: ZonedDateTime): boolean =>
    epochNanos(startOfDay(ts.date, zoneOf(ts))) === epochNanos(ts);
  return startsDay(start) && startsDay(end) && epochNanos(start) < epochNanos(end);
}
