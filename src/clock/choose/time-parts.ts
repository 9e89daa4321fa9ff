import { displayText } from "../../dict/display-name";
import { dateText } from "../spelling/date-text";
import { timeCellsOf } from "../spelling/spellings";
import { cellOf } from "../../grid/columns/column";
import { isKind, type Val } from "../../value/kinds";
import { DAY_MS, isRealDate, isRealTime, MINUTE_MS, wallMillis } from "../../value/time/calendar";
import { wallOfDate } from "../../value/time/plain-date";
import { secondOfDay } from "../../value/time/plain-time";
import { millisOfDay, wallOf } from "../../value/time/zoned-date-time";
import { HOUR_MS } from "../../his/periods";
import { type Field, isMostly, wholeNumbersOf } from "../../header/field";
import { DATE, HOUR, NO_CLOCK, PERIOD, PERIOD_LENGTHS, TIME } from "../../header/vocabulary";

// The parts of a time that an export keeps in columns of their own. Each is read as milliseconds on the wall, or NaN.

const timeCells = timeCellsOf({ by: "name", isClock: true, hasIntervals: true });
const HOURS_FROM_TO = /^(\d\d?) ?h? ?[-–] ?(\d\d?) ?h?$/;
const MONTH_TEXT =
  /^(?:(\d{4})[-/. ]?M?(\d\d?)|(\d\d?)[-/.](\d{4})|(\p{L}{3,10})\.?[-/ ]+(\d{4}|\d\d)|(\d{4})[-/ ](\p{L}{3,10}))$/u;

/** Reads each cell of a field. A text that repeats is read once. */
export function readCells({ cells }: Field, read: (val: Val) => number): Float64Array {
  const known = new Map<Val, number>();
  return cells.floats.map((_, at) => {
    const val = cellOf(cells, at);
    if (typeof val !== "string") return val === undefined ? NaN : read(val);
    return known.get(val) ?? known.set(val, read(val)).get(val)!;
  });
}

export const dayAt = (year: number, month: number, day: number): number =>
  [year, month, day].every(Number.isInteger) && isRealDate(year, month, day)
    ? wallMillis(year, month, day, 0)
    : NaN;

/** A month by its number or its name. */
export function monthOf(val: Val): number {
  return Number(displayText(val)) || (dateText(`1 ${displayText(val)} 2000`)?.days.ymd?.month ?? NaN);
}

/** The first day of `2024-03`, `03/2024` or `Mar-24`. */
function dayOfMonthText(text: string): number {
  const parts = MONTH_TEXT.exec(text)?.slice(1).filter(Boolean) ?? [];
  const [year = "", month = ""] = /^\d{4}$/.test(parts[0] ?? "") ? parts : parts.toReversed();
  const full = year.length === 2 ? Number(year) + (Number(year) < 69 ? 2000 : 1900) : Number(year);
  return full >= 1900 && full < 2200 ? dayAt(full, monthOf(month), 1) : NaN;
}

/** A date, a midnight that stands for one, or a month. */
export function dayOf(val: Val): number {
  if (isKind(val, "date")) return wallOfDate(val);
  if (isKind(val, "dateTime"))
    return millisOfDay(val) === 0 ? wallOf(val) : val.epochMillis % DAY_MS === 0 ? val.epochMillis : NaN;
  return typeof val === "string" ? dayOfMonthText(val) : NaN;
}

export function holdsDays(field: Field): boolean {
  const { kind, sample, words } = field;
  if (kind === "dateTime")
    return sample.every((val) => !isKind(val, "dateTime") || !Number.isNaN(dayOf(val)));
  return (
    kind === "date" ||
    (kind === "str" &&
      (DATE.test(words) || TIME.test(words) || field.index === 0) &&
      isMostly(field, (val) => !Number.isNaN(dayOf(val))))
  );
}

/** A time of day in text, and whether it is the start of an interval such as `08:00-08:15`. */
export function clockOfText(text: string): { millis: number; isStart: boolean } | undefined {
  const [, hour] = HOURS_FROM_TO.exec(text) ?? [];
  if (hour !== undefined)
    return Number(hour) < 24 ? { millis: Number(hour) * HOUR_MS, isStart: true } : undefined;
  const spelled = text.replace(/^(\d\d?) ?([ap]\.?m\.?)$/i, "$1:00 $2").replace(/^(\d\d?)h(\d\d)$/, "$1:$2");
  const cell = /^\d\d?[:.]\d\d/.test(spelled) ? timeCells.read(`2000-01-01 ${spelled}`) : undefined;
  if (cell?.kind !== "dateTime" || Number.isNaN(cell.seconds)) return undefined;
  return { millis: cell.seconds * 1000 + Math.floor(cell.nanos / 1e6), isStart: cell.isInterval ?? false };
}

/** How a column gives the time of day. */
export interface ClockReading {
  readonly read: (val: Val) => number;
  /** The length of a period, if the cells number those. */
  readonly step?: number;
  readonly stamp?: "start" | "end" | undefined;
}

/** The length of a period, if a day has so many. The days on which the clocks change have an hour more or less. */
export function stepOfCount(count: number): number | undefined {
  const minutes = [60, 30, 15, 10, 5].find((each) => Math.abs(count * each - 1440) <= 60);
  return minutes && minutes * MINUTE_MS;
}

const numberOf = (val: Val): number => parseInt(displayText(val));

function clockOfDigits(hasSeconds: boolean): (val: Val) => number {
  return (val) => {
    const digits = numberOf(val) * (hasSeconds ? 1 : 100);
    const [hour, minute, second] = [
      Math.floor(digits / 10_000),
      Math.floor(digits / 100) % 100,
      digits % 100,
    ];
    return digits === 240_000 || isRealTime(hour, minute, second)
      ? hour * HOUR_MS + minute * MINUTE_MS + second * 1000
      : NaN;
  };
}

/** The `min` of `Time (hh:min)` or `15 min interval` is no minimum. */
export const isNoClock = ({ words }: Field): boolean => NO_CLOCK.test(words.replace(/(?:\d|h) min\b/, ""));

/** How a field gives the time of day, if it does. Numbers count only under a header that says so, unless `isNamed`. */
export function clockReadingOf(field: Field, isNamed = false): ClockReading | undefined {
  const { kind, words, sample } = field;
  const read = (val: Val): number =>
    isKind(val, "time")
      ? secondOfDay(val) * 1000 + Math.floor(val.nanosecond / 1e6)
      : (clockOfText(displayText(val))?.millis ?? NaN);
  if (!isNamed && isNoClock(field)) return undefined;
  const isHeaded = isNamed || [HOUR, PERIOD, TIME].some((header) => header.test(words));
  const isClock = (val: Val): boolean =>
    !Number.isNaN(read(val)) && (isHeaded || displayText(val).includes(":"));
  if (kind === "time" || (kind === "str" && isMostly(field, isClock)))
    return {
      read,
      stamp: sample.some((val) => clockOfText(displayText(val))?.isStart) ? "start" : undefined,
    };

  if (!isHeaded || !wholeNumbersOf(field)) return undefined;
  const numbers = readCells(field, numberOf).filter((each) => !Number.isNaN(each));
  const [least, most] = [numbers.reduce((a, b) => Math.min(a, b)), numbers.reduce((a, b) => Math.max(a, b))];
  const isDigits = !PERIOD.test(words) && most > 25 && numbers.every((each) => each % 100 < 60);
  if (isDigits) return most <= 240_000 ? { read: clockOfDigits(most > 2400) } : undefined;
  const isPeriod = PERIOD.test(words);
  const minutes = PERIOD_LENGTHS.find(([header, length]) => header.test(words) && most * length <= 1500)?.[1];
  const counted = most <= 25 && !isPeriod ? HOUR_MS : stepOfCount(most + 1 - Math.min(least, 1));
  const step = minutes === undefined ? counted : minutes * MINUTE_MS;
  if (step === undefined) return undefined;
  return {
    read: (val) => numberOf(val) * step,
    step,
    stamp: least > 0 && (isPeriod || most * step >= DAY_MS) ? "end" : undefined,
  };
}
