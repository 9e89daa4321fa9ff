import { invalidValue } from "../../error/errors";
import { describe } from "../../error/show";
import { DAY_MS, isRealDate, wallMillis } from "./calendar";
import { duration, type DurationInput } from "./duration";
import { isKind } from "../kinds";
import { isStandIn, isValue } from "../value";

/** Whole steps through the calendar. */
export interface CalendarAmount {
  /** Years of twelve months. */
  readonly years?: number;
  /** Months. From the 31st, a shorter month ends on its last day. */
  readonly months?: number;
  /** Weeks of seven days. */
  readonly weeks?: number;
  /** Days, which keep the time on the clock. */
  readonly days?: number;
}

/** What a date or a timestamp is moved by. The units `mo` and `yr` go by the calendar. */
export type TimeAmount = DurationInput | CalendarAmount;

export interface Step {
  readonly months: number;
  readonly days: number;
  readonly nanos: bigint;
}

export function stepOf(amount: unknown, sign: 1 | -1): Step {
  const text = isKind(amount, "number") ? amount.toString() : amount;
  const [, count, unit] = (typeof text === "string" && /^(-?[\d.]+) ?(mo|yr|year)$/.exec(text)) || [];
  if (unit) return stepOf({ [unit === "mo" ? "months" : "years"]: Number(count) }, sign);
  if (typeof amount !== "object" || amount === null || isValue(amount) || isStandIn(amount)) {
    return { months: 0, days: 0, nanos: duration(amount as DurationInput).ticks * BigInt(sign) };
  }
  const { years = 0, months = 0, weeks = 0, days = 0, ...others } = amount as CalendarAmount;
  if (Object.keys(others).length > 0 || ![years, months, weeks, days].every(Number.isInteger)) {
    throw invalidValue(`Expected a duration, or whole years, months, weeks and days, not ${describe(text)}`);
  }
  return { months: sign * (years * 12 + months), days: sign * (weeks * 7 + days), nanos: 0n };
}

/** The days in a month that is counted from 1. */
export function daysInMonth(year: number, month: number): number {
  return [31, 30, 29].find((day) => isRealDate(year, month, day)) ?? 28;
}

/** A wall-clock reading some months and then some days later. */
export function moveWall(wall: number, months: number, days: number): number {
  const at = new Date(wall);
  const index = at.getUTCFullYear() * 12 + at.getUTCMonth() + months;
  const [year, month] = [Math.floor(index / 12), (((index % 12) + 12) % 12) + 1];
  const timeOfDay = wall - Math.floor(wall / DAY_MS) * DAY_MS;
  return (
    wallMillis(year, month, Math.min(at.getUTCDate(), daysInMonth(year, month)), 0) +
    timeOfDay +
    days * DAY_MS
  );
}
