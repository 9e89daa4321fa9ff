import { invalidValue } from "../../error/errors";
import { DAY_MS, isInCalendar, twoDigits, wallMillis } from "./calendar";
import { isKind } from "../kinds";
import { type Num, num } from "../num";
import { moveWall, stepOf, type TimeAmount } from "./time-amount";
import { CHECKED, type Checked, type Json, Value } from "../value";

/** A day in the calendar, in no time zone. Made by {@link date}. */
export class PlainDate extends Value {
  readonly kind = "date";
  /** From 0 to 9999. */
  readonly year: number;
  /** From 1 to 12. */
  readonly month: number;
  /** From 1 to 31. */
  readonly day: number;

  /** @internal */
  constructor(proof: Checked, year: number, month: number, day: number) {
    super(proof);
    this.year = year;
    this.month = month;
    this.day = day;
    Object.freeze(this);
  }

  /** The date some whole days, weeks, months or years later: `day.plus("1mo")`, `day.plus({ days: 3 })`. */
  plus(amount: TimeAmount): PlainDate {
    return moved(this, amount, 1);
  }

  /** The date some time earlier, or the days since another date: `end.minus(start)` is `3day`. */
  minus(amount: TimeAmount): PlainDate;
  minus(earlier: PlainDate): Num;
  minus(other: TimeAmount | PlainDate): PlainDate | Num {
    return isKind(other, "date")
      ? num((wallOfDate(this) - wallOfDate(other)) / DAY_MS, "day")
      : moved(this, other, -1);
  }

  toString(): string {
    return `${String(this.year).padStart(4, "0")}-${twoDigits(this.month)}-${twoDigits(this.day)}`;
  }

  toJSON(): Json {
    return { _kind: "date", val: this.toString() };
  }
}

/** The wall-clock reading at which a date begins. */
export function wallOfDate({ year, month, day }: PlainDate): number {
  return wallMillis(year, month, day, 0);
}

// A history has many rows a day, and the calendar is the dear part of writing one.
let lastDay = 0;
let lastDate = new PlainDate(CHECKED, 1970, 1, 1);

/** The date of a wall-clock reading. */
export function dateOfWall(wall: number): PlainDate {
  const day = Math.floor(wall / DAY_MS);
  if (day === lastDay) return lastDate;
  if (!isInCalendar(wall)) throw invalidValue("A date must lie in the years 0000 to 9999");
  const at = new Date(day * DAY_MS);
  lastDay = day;
  return (lastDate = new PlainDate(CHECKED, at.getUTCFullYear(), at.getUTCMonth() + 1, at.getUTCDate()));
}

function moved(date: PlainDate, amount: TimeAmount, sign: 1 | -1): PlainDate {
  const step = stepOf(amount, sign);
  const dayNanos = BigInt(DAY_MS) * 1_000_000n;
  if (step.nanos % dayNanos !== 0n) throw invalidValue("A date can only move by whole days");
  return dateOfWall(moveWall(wallOfDate(date), step.months, step.days + Number(step.nanos / dayNanos)));
}
