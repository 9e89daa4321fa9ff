import { invalidOption } from "../../error/errors";
import { describe } from "../../error/show";
import { type TimeOptions, today, weekday } from "./clock";
import type { PlainDate } from "./plain-date";
import { type DateSpan, dateSpanOf } from "./span";

const PERIODS = {
  day: { days: 1 },
  week: { weeks: 1 },
  month: { months: 1 },
  quarter: { months: 3 },
  year: { years: 1 },
} as const;

export type Period = keyof typeof PERIODS;

/** How many days before today each `past…` span starts. */
const PAST_DAYS: Readonly<Record<Period, number>> = { day: 1, week: 7, month: 30, quarter: 90, year: 365 };

export const isPeriod = (name: string): name is Period => Object.hasOwn(PERIODS, name);

/** A caller's first day of the week. */
export function checkedWeekStart(weekStart: number): number {
  if (Number.isInteger(weekStart) && weekStart >= 0 && weekStart <= 6) return weekStart;
  throw invalidOption(`weekStart is from 0 for Sunday to 6, not ${describe(weekStart)}`);
}

/** The day, week, month, quarter or year that a date lies in. */
export function periodAround(day: PlainDate, period: Period, { weekStart = 0 }: TimeOptions = {}): DateSpan {
  checkedWeekStart(weekStart);
  const months = { day: 0, week: 0, month: 0, quarter: (day.month - 1) % 3, year: day.month - 1 }[period];
  const days = period === "day" ? 0 : period === "week" ? (weekday(day) - weekStart + 7) % 7 : day.day - 1;
  const start = day.minus({ days }).minus({ months });
  return dateSpanOf(start, start.plus({ ...PERIODS[period], days: period === "day" ? 0 : -1 }));
}

/** The days of `today`, `yesterday`, `thisWeek`, `lastMonth`, `pastYear` and so on. */
export function namedSpan(name: string, options?: TimeOptions): DateSpan | undefined {
  const full = name === "today" ? "thisDay" : name === "yesterday" ? "lastDay" : name;
  const [, which, word = ""] = /^(this|last|past)([A-Z][a-z]+)$/.exec(full) ?? [];
  const period = word.toLowerCase();
  if (!isPeriod(period)) return undefined;
  const day = today(options);
  if (which === "past") return dateSpanOf(day.minus({ days: PAST_DAYS[period] }), day);
  const current = periodAround(day, period, options);
  return which === "this" ? current : periodAround(current.start.minus({ days: 1 }), period, options);
}

/** The current week: `thisWeek({ tz: "Chicago" })`. */
export function thisWeek(options?: TimeOptions): DateSpan {
  return namedSpan("thisWeek", options)!;
}

/** The current month: `thisMonth({ tz: "Chicago" })`. */
export function thisMonth(options?: TimeOptions): DateSpan {
  return namedSpan("thisMonth", options)!;
}

/** The current year: `thisYear({ tz: "Chicago" })`. */
export function thisYear(options?: TimeOptions): DateSpan {
  return namedSpan("thisYear", options)!;
}

/** The week before the current one: `lastWeek({ tz: "Chicago" })`. */
export function lastWeek(options?: TimeOptions): DateSpan {
  return namedSpan("lastWeek", options)!;
}

/** The month before the current one: `lastMonth({ tz: "Chicago" })`. */
export function lastMonth(options?: TimeOptions): DateSpan {
  return namedSpan("lastMonth", options)!;
}

/** The year before the current one: `lastYear({ tz: "Chicago" })`. */
export function lastYear(options?: TimeOptions): DateSpan {
  return namedSpan("lastYear", options)!;
}

/** Today and the 7 days before it: `pastWeek({ tz: "Chicago" })`. */
export function pastWeek(options?: TimeOptions): DateSpan {
  return namedSpan("pastWeek", options)!;
}

/** Today and the 30 days before it: `pastMonth({ tz: "Chicago" })`. */
export function pastMonth(options?: TimeOptions): DateSpan {
  return namedSpan("pastMonth", options)!;
}

/** Today and the 365 days before it: `pastYear({ tz: "Chicago" })`. */
export function pastYear(options?: TimeOptions): DateSpan {
  return namedSpan("pastYear", options)!;
}
