import { displayText } from "../../dict/display-name";
import { cellOf, othersOf } from "../../grid/columns/column";
import { type Field, isHeaded, isMostly, wholeNumbersOf } from "../../header/field";
import { says, type Sense } from "../../header/vocabulary";
import { isKind, type Val } from "../../value/kinds";
import { DAY_MS, HOUR_MS, isRealDate, isRealTime, MINUTE_MS, wallMillis } from "../../value/time/calendar";
import { wallOfDate } from "../../value/time/plain-date";
import { secondOfDay } from "../../value/time/plain-time";
import { millisOfDay, wallOf } from "../../value/time/zoned-date-time";
import { dateText } from "../spelling/date-text";
import { FIRST_SERIAL } from "../spelling/serial";
import { timeCellsOf } from "../spelling/spellings";
import { plainSpaces, type TimeCells } from "../spelling/time-cell";
import { TimeEvidence } from "../spelling/time-evidence";
import { isLocal, type ZoneText } from "../spelling/zone-text";

// The parts of a time that an export keeps in columns of their own. Each is read as milliseconds on the wall, or NaN.

const CLOCK_SPELLING = { by: "name", isClock: true, hasIntervals: true } as const;
const ANY_DAY = "2000-01-01";
const DAY_FRACTION = /^(?:0(?:[.,]\d+)?|1)$/;
/** The minutes of a period that a header names. */
const PERIOD_LENGTHS: readonly (readonly [Sense, number])[] = [
  ["halfHour", 30],
  ["quarterHour", 15],
];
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
  const parts = MONTH_TEXT.exec(plainSpaces(text))?.slice(1).filter(Boolean) ?? [];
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
  const { kind, sample } = field;
  if (kind === "dateTime")
    return sample.every((val) => !isKind(val, "dateTime") || !Number.isNaN(dayOf(val)));
  return (
    kind === "date" ||
    (kind === "str" &&
      (isHeaded(field, "date", "time") || field.index === 0) &&
      isMostly(field, (val) => !Number.isNaN(dayOf(val))))
  );
}

/** A time of day, which may be the start of an interval such as `08:00-08:15`. */
interface ClockText {
  /** Its fraction holds the nanoseconds. */
  readonly millis: number;
  readonly isStart: boolean;
  readonly zone?: ZoneText;
}

const anyClocks = timeCellsOf(CLOCK_SPELLING);

/** Reads a time of day. A date before it lets the spellings of timestamps serve. */
export function clockOfText(
  text: string,
  cells: TimeCells = anyClocks,
  day = ANY_DAY,
): ClockText | undefined {
  const [, hour] = HOURS_FROM_TO.exec(plainSpaces(text)) ?? [];
  if (hour !== undefined)
    return Number(hour) < 24 ? { millis: Number(hour) * HOUR_MS, isStart: true } : undefined;
  const cell = cells.read(`${day} ${text}`);
  if (cell?.kind !== "dateTime" || Number.isNaN(cell.seconds)) return undefined;
  return {
    millis: cell.seconds * 1000 + cell.nanos / 1e6,
    isStart: cell.isInterval ?? false,
    zone: cell.zone,
  };
}

/** How a column gives the time of day. */
export interface TimeOfDay {
  readonly read: (val: Val) => number;
  /** What a cell says of its zone, if some do. */
  readonly zoneOf?: ((val: Val) => ZoneText | undefined) | undefined;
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
export const isNoClock = ({ words }: Field): boolean => says(words.replace(/(?:\d|h) min\b/, ""), "noClock");

/** Times of day that are typed, or are text in a spelling that the whole column shows. */
function writtenClocks(field: Field, isBesideSerials: boolean): TimeOfDay {
  const texts = [...new Set(othersOf(field.cells).filter((val) => typeof val === "string"))];
  const evidence = new TimeEvidence(CLOCK_SPELLING);
  for (const text of texts.slice(0, 5000)) evidence.see(`${ANY_DAY} ${text}`);
  const areFractions = isBesideSerials && field.sample.every((val) => DAY_FRACTION.test(displayText(val)));
  // In `08:00-05:00`, an offset stays the same while the clock moves on, and the end of an interval does not.
  const tails = new Set(texts.map((text) => text.replace(/^[\d:.]+/, "")));
  const spelling = { ...evidence.spelling, hasIntervals: tails.size * 2 > texts.length };
  const cells = timeCellsOf(areFractions ? { by: "serial" } : spelling);
  const clockOf = (val: Val): ClockText | undefined =>
    clockOfText(displayText(val), cells, areFractions ? String(FIRST_SERIAL) : ANY_DAY);
  const sample = field.sample.map(clockOf);
  return {
    read: (val) =>
      isKind(val, "time") ? secondOfDay(val) * 1000 + val.nanosecond / 1e6 : (clockOf(val)?.millis ?? NaN),
    zoneOf: sample.some((each) => each?.zone && !isLocal(each.zone))
      ? (val) => clockOf(val)?.zone
      : undefined,
    stamp: sample.some((each) => each?.isStart) ? "start" : undefined,
  };
}

/** How a field gives the time of day, if it does. Numbers count only under a header that says so, unless `isNamed`. */
export function timeOfDayOf(field: Field, isNamed: boolean, isBesideSerials: boolean): TimeOfDay | undefined {
  const { kind } = field;
  if (!isNamed && isNoClock(field)) return undefined;
  const isSaid = isNamed || isHeaded(field, "hour", "period", "time");
  if (isSaid && wholeNumbersOf(field)) return countedClocks(field);
  const mayBeText = kind === "str" && (isSaid || isMostly(field, (val) => displayText(val).includes(":")));
  if (kind !== "time" && !mayBeText && !(kind === "number" && isSaid && isBesideSerials)) return undefined;
  const found = writtenClocks(field, isBesideSerials);
  return isMostly(field, (val) => !Number.isNaN(found.read(val))) ? found : undefined;
}

/** Whole numbers, which are hours, the numbers of periods, or a clock's digits. */
function countedClocks(field: Field): TimeOfDay | undefined {
  const numbers = readCells(field, numberOf).filter((each) => !Number.isNaN(each));
  const [least, most] = [numbers.reduce((a, b) => Math.min(a, b)), numbers.reduce((a, b) => Math.max(a, b))];
  const isPeriod = isHeaded(field, "period");
  // Digits with zeros in front are still text, and show how many they are: `0005` is five past midnight.
  const width = Math.max(
    ...field.sample.map((val) => (typeof val === "string" && /^\d+$/.test(val) ? val.length : 0)),
  );
  const isDigits = !isPeriod && (most > 25 || width > 3) && numbers.every((each) => each % 100 < 60);
  if (isDigits) return most <= 240_000 ? { read: clockOfDigits(most > 2400 || width > 4) } : undefined;

  const minutes = PERIOD_LENGTHS.find(
    ([sense, length]) => isHeaded(field, sense) && most * length <= 1500,
  )?.[1];
  const counted = most <= 25 && !isPeriod ? HOUR_MS : stepOfCount(most + 1 - Math.min(least, 1));
  const step = minutes === undefined ? counted : minutes * MINUTE_MS;
  if (step === undefined) return undefined;
  return {
    read: (val) => numberOf(val) * step,
    step,
    stamp: least > 0 && (isPeriod || most * step >= DAY_MS) ? "end" : undefined,
  };
}
