import { isDigit } from "../../text/chars";
import { twoDigits } from "../../value/time/calendar";
import { type DateText, yearFirstDate, yearlessDate } from "./date-text";
import { intervalStart } from "./interval";
import { patternCells } from "./pattern-cell";
import { serialCells } from "./serial-cell";
import {
  dateCell,
  LONGEST_TIME,
  plainSpaces,
  type TimeCell,
  type TimeCells,
  UsualTimeCells,
} from "./time-cell";

/** How a column spells its times. The more is known of a column, the less its cells have to show. */
export type TimeSpelling =
  /** Cells that show by themselves that they are times. */
  | { readonly by: "cells" }
  /** Under a header that speaks of times: digits alone, a clock with dots, and a date without its year. */
  | { readonly by: "header" }
  /** In a column that an option names as times: also intervals, and a number of `clockDigits` for a clock. */
  | NamedSpelling
  | { readonly by: "pattern"; readonly pattern: string }
  | { readonly by: "serial" };

interface NamedSpelling {
  readonly by: "name";
  /** Whether it holds times of day, so that `10.05.00` is no date. */
  readonly isClock: boolean;
  readonly clockDigits?: number | undefined;
  readonly hasIntervals?: boolean;
  /** Whether `8.50` after a date is half past eight. */
  readonly hasDecimalHours?: boolean;
}

/** A spelling, and how to write it in a usual one. */
type Respelling = readonly [RegExp, (...parts: string[]) => string];

const clock = (date: string, hour = "", minute = "00", second = "00", rest = ""): string =>
  `${date} ${hour}:${minute}:${second}${rest}`.trimStart();

const SURE: readonly Respelling[] = [
  // 13.5.2024 1.00.00, 13.5.2024 klo 1.00
  [
    /^(\S{6,}\d)(?:T|,? +(?:klo?\.? )?|[-_])(\d\d?)\.(\d\d)(?:\.(\d\d))?((?<=\.\d\d\.\d\d)[.,]\d+|Z| ?[+-][\d:]+| [A-Z]{2,4}|)$/i,
    clock,
  ],
  // 2024-05-13 10-00-00
  [/^(\S{6,}\d)[T _](\d\d)-(\d\d)-(\d\d)$/, clock],
  // 20240513T100000Z, 20160101:0010
  [/^(\d{8})[T:](\d\d)(\d\d)(\d\d)?((?:\.\d+)?(?:Z|[+-][\d:]+)?)$/, clock],
  // 00:00:00 21/Nov/2025
  [/^(\d\d?:[\d:.]+(?: ?[ap]m)?),? +(.{6,})$/i, (time, date) => `${date} ${time}`],
  // 2024年5月13日 10時30分
  [/^(.+[日일]|\S{6,}\d(?= )) ?(\d\d?)(?:[時时시:] ?(?:(\d\d)[分분:]? ?(?:(\d\d)[秒초]?)?)?)$/, clock],
];

const UNDER_A_HEADER: readonly Respelling[] = [
  [/^(\d{8})[-_ ]?(\d\d)(\d\d)?(\d\d)?$/, clock],
  [/^()(\d\d?)\.(\d\d)(?:\.(\d\d))?$/, clock],
];

const IN_A_NAMED_COLUMN: readonly Respelling[] = [
  // 2024-05-13 8 AM
  [/^(.+) (\d\d?) ?([ap]\.?m\.?)$/i, (date, hour, half) => clock(date, hour, "00", "00", ` ${half}`)],
  // 2024-05-13 8h30
  [/^(.+) (\d\d?)h(\d\d)$/, clock],
];

/** Digits after a date, which its column shows to be hours, `hhmm` or `hhmmss`. */
export const BARE_CLOCK = /^(.+?)[\sT](\d{1,6})(?:\s?h)?$/;

/** Hours and their fraction after a date. */
export const FRACTIONAL_CLOCK = /^(.+)\s(\d\d?)[.,](\d+)$/;

const DECIMAL_HOURS: Respelling = [
  FRACTIONAL_CLOCK,
  (date, hour, fraction) => clock(date, hour, twoDigits(Math.round(Number("0." + fraction) * 60))),
];

function bareClock(clockDigits: number | undefined): Respelling {
  const respell = (date: string, digits: string): string => {
    const length = clockDigits ?? digits.length + (digits.length % 2);
    return digits.length > length ? "" : clock(date, ...digits.padStart(length, "0").match(/../g)!);
  };
  return [BARE_CLOCK, respell];
}

function respelled(text: string, respellings: readonly Respelling[], usual: TimeCells): TimeCell | undefined {
  for (const [pattern, respell] of respellings) {
    const parts = pattern.exec(text);
    const cell = parts && usual.read(respell(...parts.slice(1)));
    if (cell && !Number.isNaN(cell.seconds)) return cell;
  }
  return undefined;
}

/** Reads the cells that show by themselves that they are times. */
class SureTimeCells implements TimeCells {
  readonly #usual = new UsualTimeCells();

  read(text: string): TimeCell | undefined {
    const cell = this.#usual.read(text);
    if (cell || text.length < 11 || !isDigit(text.charCodeAt(0))) return cell;
    return respelled(text, SURE, this.#usual);
  }
}

function headedCells(): TimeCells {
  const usual = new UsualTimeCells();
  const dateOf = (text: string): DateText | undefined =>
    yearFirstDate(text) ?? (/^[\d.]+\d$/.test(text) ? undefined : yearlessDate(text));
  return { read: (text) => dateCell(dateOf(text)) ?? respelled(text, UNDER_A_HEADER, usual) };
}

function namedCells({ isClock, clockDigits, hasIntervals, hasDecimalHours }: NamedSpelling): TimeCells {
  const sure = new SureTimeCells();
  const headed = headedCells();
  const decimal = hasDecimalHours ? [DECIMAL_HOURS] : [];
  const [first, second] = isClock ? [headed, sure] : [sure, headed];
  const bare = [bareClock(clockDigits), ...IN_A_NAMED_COLUMN];
  const instant = (text: string): TimeCell | undefined =>
    respelled(text, decimal, sure) ??
    first.read(text) ??
    second.read(text) ??
    respelled(text, bare, sure) ??
    dateCell(yearlessDate(text));
  return {
    read: (text) =>
      (hasIntervals ? intervalStart(text, instant) : undefined) ??
      instant(text) ??
      intervalStart(text, instant),
  };
}

/** A reader for one column. */
export function timeCellsOf(spelling: TimeSpelling = { by: "cells" }): TimeCells {
  const cells = plainCellsOf(spelling);
  return {
    read: (text) =>
      text.length > LONGEST_TIME && spelling.by !== "pattern" ? undefined : cells.read(plainSpaces(text)),
  };
}

/** The readers that know only plain spaces. */
function plainCellsOf(spelling: TimeSpelling): TimeCells {
  switch (spelling.by) {
    case "cells":
      return new SureTimeCells();
    case "header":
      return headedCells();
    case "name":
      return namedCells(spelling);
    case "pattern":
      return patternCells(spelling.pattern);
    case "serial":
      return serialCells();
  }
}
