import { isRealDate } from "../../value/time/calendar";

/** The order of month, day and year in a date such as `03/04/24`. */
export type DateOrder = "mdy" | "dmy" | "ymd";

/** A day in the calendar. */
export interface Day {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/** A text that looks like a date, and the day it names in each order in which it names one. */
export interface DateText {
  readonly days: { readonly [Order in DateOrder]?: Day | undefined };
  /** The order that the text shows by itself, whatever its column does: by a month's name or a year in front. */
  readonly fixedOrder?: DateOrder;
  /** The order that the text suggests to its column: by its dots, or by a part that cannot be a month. */
  readonly suggests?: DateOrder | undefined;
  /** What stands between its digits, if it leaves the order to its column. */
  readonly separator?: string | undefined;
  /** Whether it names no year. Its days then lie in a leap year, so that 29 February is among them. */
  readonly lacksYear?: boolean;
}

/** The months' names in English, then in German, French, Spanish and Dutch where those differ. */
const MONTH_NAMES = [
  "jan january januar janv janvier ene enero januari",
  "feb february februar févr février febrero februari",
  "mar march mär mrz märz mars marzo mrt maart",
  "apr april avr avril abr abril",
  "may mai mayo mei",
  "jun june juni juin junio",
  "jul july juli juil juillet julio",
  "aug august août ago agosto augustus",
  "sep sept september septembre septiembre",
  "oct october okt oktober octobre octubre",
  "nov november novembre noviembre",
  "dec december dez dezember déc décembre dic diciembre",
];
const MONTHS = new Map(
  MONTH_NAMES.flatMap((names, index) => names.split(" ").map((name) => [name, index + 1])),
);

/** The days' names in English, German, French, Spanish, Dutch, Swedish and Finnish. */
const WEEKDAYS = [
  "(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?",
  "(?:mon|diens|donners|frei|sams|sonn)tag|mittwoch|mo|di|mi|do|fr|sa|so",
  "(?:lun|mar|mercre|jeu|vendre|same)di|dimanche",
  "lunes|martes|miércoles|jueves|viernes|sábado|domingo",
  "(?:maan|dins|woens|donder|vrij|zater|zon|mån|tis|ons|tors|fre|lör|sön)dag",
  "(?:maanan|tiis|tors|perjan|lauan|sunnun)tai|keskiviikko",
];
const WEEKDAY = new RegExp(`^(?:${WEEKDAYS.join("|")})\\.?,? +`, "i");
const YEAR_FIRST = /^(?:((?:19|20)\d\d)(\d\d)(\d\d)|(\d{4})[年년] ?(\d\d?)[月월] ?(\d\d?)[日일])$/;
const TWO_PARTS = /^(\d\d?)([-/.])(\d\d?)\.?$/;
export const LEAP_YEAR = 2000;
const DIGITS = /^(\d{4}|\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d?)$/;

/** The spellings with a month's name. */
const NAMED = [
  /^(?<day>\d\d?)(?:st|nd|rd|th)?\.?[-/ ]?(?<month>\p{L}{3,10})\.?,?[-/ ]?(?<year>\d{4}|\d\d)$/u,
  /^(?<month>\p{L}{3,10})\.?[-/ ]+(?<day>\d\d?)(?:st|nd|rd|th)?(?:, *|[-/ ])(?<year>\d{4}|\d\d)$/u,
  /^(?<year>\d{4})[-/ ](?<month>\p{L}{3,10})\.?[-/ ](?<day>\d\d?)$/u,
];

function dayOf(yearText: string, month: number, dayText: string): Day | undefined {
  if (yearText.length === 1 || dayText.length > 2) return undefined;
  const written = Number(yearText);
  const year = yearText.length === 4 ? written : written + (written >= 69 ? 1900 : 2000);
  const day = Number(dayText);
  return isRealDate(year, month, day) ? { year, month, day } : undefined;
}

/** Reads a text as a date. One with a full year counts even if there is no such day, so that it gets a warning. */
export function dateText(whole: string): DateText | undefined {
  const text = whole.replace(WEEKDAY, "");
  const [, first, separator, second = "", third = ""] = DIGITS.exec(text) ?? [];
  if (first === undefined) return namedDate(text);

  const ymd = dayOf(first, Number(second), third);
  if (first.length === 4) return ymd || separator !== "." ? fixedDate(ymd) : undefined;
  const dmy = dayOf(third, Number(second), first);
  const mdy = dayOf(third, Number(first), second);
  const days = { dmy, mdy, ymd };
  // With dots and a short year, only a real day-first date is told from a version.
  if (separator === "." && third.length < 4) return dmy && { days, separator, suggests: "dmy" };
  if (!dmy && !mdy)
    return ymd || third.length === 4 ? { days, separator, suggests: ymd && "ymd" } : undefined;
  return { days, separator, suggests: !dmy ? "mdy" : !mdy || separator === "." ? "dmy" : undefined };
}

/** A date that shows its order. Without a `day`, there is no such day. */
export function fixedDate(day: Day | undefined, lacksYear = false): DateText {
  return { days: { ymd: day }, fixedOrder: "ymd", lacksYear };
}

/** Reads `20240513` and `2024年5月13日`. Digits alone are a date only if there is such a day. */
export function yearFirstDate(text: string): DateText | undefined {
  const [year, month, day = ""] = YEAR_FIRST.exec(text)?.slice(1).filter(Boolean) ?? [];
  const found = year === undefined ? undefined : dayOf(year, Number(month), day);
  return found && fixedDate(found);
}

/** Reads `05/14`, `14.05.`, `14-May` and `May 14`. */
export function yearlessDate(whole: string): DateText | undefined {
  const text = whole.replace(WEEKDAY, "");
  const [, first, separator, second] = TWO_PARTS.exec(text) ?? [];
  const date = dateText(first ? [first, second, LEAP_YEAR].join(separator) : `${text} ${LEAP_YEAR}`);
  if (!date || !Object.values(date.days).some(Boolean)) return undefined;
  return { ...date, days: { ...date.days, ymd: date.days.ymd ?? date.days.mdy }, lacksYear: true };
}

function namedDate(text: string): DateText | undefined {
  for (const pattern of NAMED) {
    const { year = "", month: name = "", day = "" } = pattern.exec(text)?.groups ?? {};
    const month = MONTHS.get(name.toLowerCase());
    if (month) return fixedDate(dayOf(year, month, day));
  }
  return undefined;
}
