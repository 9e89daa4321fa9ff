import { toVal } from "../dict/make-dict";
import { CoerceError } from "../error/errors";
import { describe } from "../error/show";
import { isKind } from "../value/kinds";
import type { Num } from "../value/num";
import { parseDateTime } from "../value/pattern/parse-by-pattern";
import { isCoreValue } from "../value/plain-data";
import { dayOf, now, type TimeOptions, timeOptionsOf } from "../value/time/clock";
import { date, dateTime, isJsDate, isLuxon, zoneNamed } from "../value/time/make-time";
import { isPeriod, namedSpan, periodAround } from "../value/time/named-spans";
import type { PlainDate } from "../value/time/plain-date";
import { type DateSpan, dateSpanOf, isWholeDays, Span, spanOfDays, startOfDay } from "../value/time/span";
import { type ZonedDateTime, zoneOf } from "../value/time/zoned-date-time";
import { CHECKED, isStandIn } from "../value/value";
import type { XStr } from "../value/xstr";
import { coercing } from "./to-haystack";

/**
 * What is accepted wherever a span goes in: a date, a timestamp, a year, a pair of a start and an end or a number
 * of days, text such as `lastWeek` or `2024-03`, `Span("…")`, a function such as `thisWeek`, or null for today.
 */
export type SpanInput =
  | DateSpan
  | Span
  | PlainDate
  | ZonedDateTime
  | Date
  | XStr
  | Num
  | number
  | string
  | readonly [PlainDate | ZonedDateTime | Date, PlainDate | ZonedDateTime | Date | Num | number]
  | ((options: TimeOptions) => SpanInput)
  | null
  | undefined;

const isSpan = (given: unknown): given is Span => isStandIn(given) && "toDateSpan" in given;
const isDateSpan = (given: unknown): given is DateSpan => isStandIn(given) && "numDays" in given;
const isSpanText = (given: unknown): given is XStr => isKind(given, "xstr") && given.type === "Span";
const pairOf = (given: unknown): unknown[] => (Array.isArray(given) && given.length === 2 ? given : []);
const withTimestamps = (given: unknown): unknown =>
  Array.isArray(given) || isJsDate(given) || isLuxon(given) || isCoreValue(given) ? toVal(given) : given;

/**
 * The whole days that something stands for. In a pair or in text, the end is the last day.
 *
 * @example
 * toDateSpan([date("2010-07-01"), 4]); // 2010-07-01..2010-07-04
 */
export function toDateSpan(given: SpanInput, tzOrOptions?: string | TimeOptions): DateSpan {
  return coercing(() => daysOf(withTimestamps(given), timeOptionsOf(tzOrOptions)));
}

function daysOf(given: unknown, options: TimeOptions): DateSpan {
  if (typeof given === "function")
    return daysOf((given as (options: TimeOptions) => unknown)(options), options);
  if (given === null || given === undefined || typeof given === "string")
    return daysOfText(given ?? "today", options);
  if (isDateSpan(given)) return given;
  if (isKind(given, "date")) return dateSpanOf(given, given);
  const [start, end] = pairOf(given);
  if (isSpan(given) || isSpanText(given) || [given, start, end].some((each) => isKind(each, "dateTime"))) {
    return (isSpan(given) ? given : spanOf(given, options)).toDateSpan();
  }
  if (isKind(start, "date") && isKind(end, "date")) return dateSpanOf(start, end);
  const countOf = (each: unknown, unit?: string): unknown =>
    isKind(each, "number") && (each.unit ?? unit) === unit ? each.value : each;
  const days = countOf(end, "day");
  if (isKind(start, "date") && typeof days === "number")
    return dateSpanOf(start, start.plus({ days: days - 1 }));
  const year = countOf(given);
  if (typeof year === "number" && year > 1900 && year < 2100) return daysOfText(String(year), options);
  throw new CoerceError(`A span cannot be made of ${describe(given)}`);
}

function daysOfText(text: string, options: TimeOptions): DateSpan {
  const named = namedSpan(text, options);
  if (named) return named;
  if (/^\d{4}(?:-\d\d)?$/.test(text))
    return periodAround(date(`${text}-01-01`.slice(0, 10)), text.length === 4 ? "year" : "month");
  const [, first, rest = "day"] = /^(\d{4}-\d\d-\d\d)(?:(?:, ?|\.\.)(.+))?$/.exec(text) ?? [];
  if (first === undefined)
    throw new CoerceError(
      `${describe(text)} is not a span such as lastWeek, 2024-03 or 2024-03-01..2024-03-05`,
    );
  return isPeriod(rest) ? periodAround(date(first), rest, options) : dateSpanOf(date(first), date(rest));
}

/**
 * The time that something stands for, in a zone. In text, as in `Span("…")`, the end is the first day after it.
 * Whole days stay the same days in another zone, and any other span keeps its instants.
 *
 * @example
 * toSpan("yesterday", "Chicago");
 */
export function toSpan(given: SpanInput, tzOrOptions?: string | TimeOptions): Span {
  return coercing(() => spanOf(withTimestamps(given), timeOptionsOf(tzOrOptions)));
}

function spanOf(given: unknown, options: TimeOptions): Span {
  const { tz } = options;
  if (typeof given === "function")
    return spanOf((given as (options: TimeOptions) => unknown)(options), options);
  if (isSpan(given)) {
    if (tz === undefined) return given;
    return isWholeDays(given)
      ? spanOfDays(given.toDateSpan(), zoneNamed(tz), given.name)
      : between(given.start, given.end, tz);
  }
  if (isKind(given, "dateTime")) return between(given, given, tz);
  const [start, end] = pairOf(given);
  const anchor = [start, end].find((each) => isKind(each, "dateTime"));
  if (anchor) {
    const instant = (each: unknown, days: number): ZonedDateTime =>
      isKind(each, "dateTime") ? each : startOfDay(dayOf(each).plus({ days }), zoneOf(anchor));
    return spanOf(between(instant(start, 0), instant(end, 1)), options);
  }

  const zone = zoneOf(now(options));
  const text = isSpanText(given) ? given.value : given;
  const ends = typeof text === "string" && /^[^,]+, ?\d[^,]+$/.test(text) ? text.split(/, ?/) : undefined;
  if (!ends)
    return spanOfDays(
      daysOf(text, options),
      zone,
      typeof text === "string" && /^[a-z]/.test(text) ? text : undefined,
    );
  const [from, to] = ends.map((each) => {
    if (!each.includes("T")) return startOfDay(date(each), zone);
    return /[ Z]/.test(each)
      ? dateTime(each)
      : parseDateTime(each, "YYYY-MM-DD'T'hh:mm:SS.FFFFFFFFF", zone.name);
  });
  return between(from!, to!, tz);
}

function between(start: ZonedDateTime, end: ZonedDateTime, tz = start.tz): Span {
  const inTz = (ts: ZonedDateTime): ZonedDateTime => (ts.tz === tz ? ts : dateTime(ts, tz));
  return new Span(CHECKED, inTz(start), inTz(end));
}

/** The options of `eachDay` and `eachMonth` may follow a function that is called with each item, as in Haxall. */
function each<T>(
  list: (options: TimeOptions | undefined) => T[],
  first: unknown,
  second: TimeOptions | undefined,
): T[] {
  if (typeof first !== "function") return list(first as TimeOptions | undefined);
  const items = list(second);
  items.forEach((item, index) => (first as (item: T, index: number) => void)(item, index));
  return items;
}

/** Each day of a span, which is also passed to a function if one is given: `eachDay("2010-07", console.log)`. */
export function eachDay(
  span: SpanInput,
  fnOrOptions?: ((day: PlainDate, index: number) => void) | TimeOptions,
  options?: TimeOptions,
): PlainDate[] {
  const days = (given: TimeOptions | undefined): PlainDate[] => {
    const { start, numDays } = toDateSpan(span, given);
    return Array.from({ length: numDays }, (_, count) => start.plus({ days: count }));
  };
  return each(days, fnOrOptions, options);
}

/** Like {@link eachDay}, for each whole month that a span touches: `eachMonth(2010).length` is 12. */
export function eachMonth(
  span: SpanInput,
  fnOrOptions?: ((month: DateSpan, index: number) => void) | TimeOptions,
  options?: TimeOptions,
): DateSpan[] {
  const months = (given: TimeOptions | undefined): DateSpan[] => {
    const { start, end } = toDateSpan(span, given);
    const length = (end.year - start.year) * 12 + end.month - start.month + 1;
    return Array.from({ length }, (_, count) => periodAround(start.plus({ months: count }), "month"));
  };
  return each(months, fnOrOptions, options);
}

/** Whether a date or a timestamp is on one of a span's days. The zone is by default the timestamp's: `occurred(ts, thisWeek)`. */
export function occurred(
  when: PlainDate | ZonedDateTime,
  span: SpanInput,
  options: TimeOptions = {},
): boolean {
  if (!isKind(when, "dateTime")) return toDateSpan(span, options).contains(when);
  const tz = options.tz ?? when.tz;
  return toDateSpan(span, { ...options, tz }).contains(dateTime(when, options.tz));
}
