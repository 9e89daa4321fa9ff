import { DateTime } from "luxon";
import { invalidValue } from "../../error/errors";
import { quote } from "../../error/show";
import { twoDigits } from "../time/calendar";
import { weekday } from "../time/clock";
import type { PlainDate } from "../time/plain-date";
import type { PlainTime } from "../time/plain-time";
import { offsetText, type ZonedDateTime } from "../time/zoned-date-time";
import { calendarNames, nameKey, type NameSet } from "./calendar-names";

/** What a pattern is filled from. */
export interface Moment {
  readonly date?: PlainDate | undefined;
  readonly time?: PlainTime | undefined;
  readonly ts?: ZonedDateTime | undefined;
}

/** What a text has been found to say. */
export interface Fields {
  year?: number;
  month?: number;
  day?: number;
  hour?: number;
  /** The hour on a 12-hour clock. */
  clockHour?: number;
  isPm?: boolean;
  minute?: number;
  second?: number;
  fraction?: string;
  offset?: string;
  zone?: string;
  abbreviation?: string;
}

/** One run of letters in a pattern. */
export interface Token {
  readonly needs: keyof Moment;
  readonly write: (moment: { [Part in keyof Moment]-?: NonNullable<Moment[Part]> }, locale: string) => string;
  /** A regular expression without groups, and what its match says. */
  readonly pattern: string | ((locale: string) => string);
  readonly read?: (text: string, locale: string) => Fields;
  /** Whether it may be missing, together with the sign before it. */
  readonly isOptional?: true;
}

const ordinal = (count: number): string =>
  String(count) + ((Math.floor(count / 10) === 1 ? undefined : ["th", "st", "nd", "rd"][count % 10]) ?? "th");

/** `M`, `MM` and, for some, `MMM` with its ordinal ending. */
function counted(
  letter: string,
  needs: keyof Moment,
  of: (moment: Parameters<Token["write"]>[0]) => number,
  field?: keyof Fields,
): Record<string, Token> {
  const read = (text: string): Fields => (field ? { [field]: parseInt(text) } : {});
  return {
    [letter]: { needs, write: (moment) => String(of(moment)), pattern: "\\d\\d?", read },
    [letter.repeat(2)]: { needs, write: (moment) => twoDigits(of(moment)), pattern: "\\d\\d", read },
    ...(needs === "date" && {
      [letter.repeat(3)]: { needs, write: (moment) => ordinal(of(moment)), pattern: "\\d\\d?[a-z]{2}", read },
    }),
  };
}

/** A text as a regular expression that matches it. */
export const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");

/** Names may hold digits, spaces and dashes, as `4月` and `thg 4` do. Any other word is matched to be refused by name. */
function namePattern(set: NameSet, locale: string): string {
  const names = calendarNames(set, locale).map((name) => escaped(name.replace(/\.$/, "")));
  return `(?:${names.toSorted((a, b) => b.length - a.length).join("|")}|[\\p{L}\\p{M}]+)\\.?`;
}

const monthName = (set: NameSet): Token => ({
  needs: "date",
  write: ({ date }, locale) => calendarNames(set, locale)[date.month - 1]!,
  pattern: (locale) => namePattern(set, locale),
  read: (text, locale) => ({ month: calendarNames(set, locale).map(nameKey).indexOf(nameKey(text)) + 1 }),
});

const dayName = (set: NameSet): Token => ({
  needs: "date",
  write: ({ date }, locale) => calendarNames(set, locale)[weekday(date) % 7]!,
  pattern: (locale) => namePattern(set, locale),
});

const half = (am: string, pm: string): Token => ({
  needs: "time",
  write: ({ time }) => (time.hour < 12 ? am : pm),
  pattern: am.length === 1 ? "[ap]" : "[ap]m",
  read: (text) => ({ isPm: /^p/i.test(text) }),
});

const quarter = ({ date }: { date: PlainDate }): number => Math.ceil(date.month / 3);
const seconds = counted("s", "time", ({ time }) => time.second, "second");

const TOKENS: Readonly<Record<string, Token>> = {
  YY: {
    needs: "date",
    write: ({ date }) => twoDigits(date.year % 100),
    pattern: "\\d\\d",
    read: (text) => ({ year: Number(text) + (Number(text) >= 69 ? 1900 : 2000) }),
  },
  YYYY: {
    needs: "date",
    write: ({ date }) => String(date.year).padStart(4, "0"),
    pattern: "\\d{4}",
    read: (text) => ({ year: Number(text) }),
  },
  ...counted("M", "date", ({ date }) => date.month, "month"),
  MMM: monthName("month short"),
  MMMM: monthName("month long"),
  ...counted("D", "date", ({ date }) => date.day, "day"),
  WWW: dayName("weekday short"),
  WWWW: dayName("weekday long"),
  ...counted("Q", "date", quarter),
  QQQQ: {
    needs: "date",
    write: (moment) => `${ordinal(quarter(moment))} Quarter`,
    pattern: "\\d[a-z]{2} Quarter",
  },
  ...counted("V", "date", ({ date }) => DateTime.utc(date.year, date.month, date.day).weekNumber),
  ...counted("h", "time", ({ time }) => time.hour, "hour"),
  ...counted("k", "time", ({ time }) => time.hour % 12 || 12, "clockHour"),
  ...counted("m", "time", ({ time }) => time.minute, "minute"),
  ...seconds,
  SS: {
    ...seconds.ss!,
    write: ({ time }) => (time.second + time.nanosecond > 0 ? twoDigits(time.second) : ""),
    isOptional: true,
  },
  a: half("a", "p"),
  aa: half("am", "pm"),
  A: half("A", "P"),
  AA: half("AM", "PM"),
  z: {
    needs: "ts",
    write: ({ ts }) => offsetText(ts.offsetMinutes),
    pattern: "Z|[+-]\\d\\d(?::?\\d\\d)?",
    read: (offset) => ({ offset }),
  },
  zzz: {
    needs: "ts",
    write: ({ ts }) => abbreviationOf(ts),
    pattern: "[a-z]+(?:[+-][\\d:]+)?",
    read: (abbreviation) => ({ abbreviation }),
  },
  zzzz: { needs: "ts", write: ({ ts }) => ts.tz, pattern: "[\\w/+-]+", read: (zone) => ({ zone }) },
};

/** What English calls a timestamp's offset: `EDT`, `CET`, or else `GMT+9`. */
export function abbreviationOf(ts: ZonedDateTime): string {
  const names = ["en-US", "en-GB", "en-AU"].map(
    (locale) => ts.toLuxon().setLocale(locale).offsetNameShort ?? "",
  );
  return names.find((name) => /^[A-Z]+$/.test(name)) ?? names[0]!;
}

/** `fff` is three digits of the second's fraction, and `FFF` is up to three. */
function fractionToken(letters: string): Token {
  const isOptional = letters.startsWith("F") || undefined;
  const digits = ({ time }: { time: PlainTime }): string =>
    String(time.nanosecond).padStart(9, "0").slice(0, letters.length);
  return {
    needs: "time",
    write: (moment) => (isOptional ? digits(moment).replace(/0+$/, "") : digits(moment)),
    pattern: isOptional ? "\\d{1,9}" : `\\d{${letters.length}}`,
    read: (fraction) => ({ fraction }),
    ...(isOptional && { isOptional }),
  };
}

/** A token and the text before it. The last piece of a pattern has no token. */
export interface Piece {
  readonly text: string;
  /** The sign that goes with an optional token, like the colon of `:SS`. */
  readonly lead: string;
  readonly token?: Token;
}

/** Takes one of Fantom's date patterns apart. Letters in quotes are text, and `''` is an apostrophe. */
export function piecesOf(pattern: string): Piece[] {
  const pieces: Piece[] = [];
  let text = "";
  for (const [part, quoted, letter] of pattern.matchAll(/'([^']*)'|([a-zA-Z'])\2*|./gs)) {
    if (letter === undefined) {
      text += quoted === "" ? "'" : (quoted ?? part);
      continue;
    }
    const token = /^(?:f{1,9}|F{1,9})$/.test(part) ? fractionToken(part) : TOKENS[part];
    if (!token)
      throw invalidValue(
        `${quote(part)} means nothing in the pattern ${quote(pattern)}; put text in single quotes`,
      );
    const lead = token.isOptional ? (/[.:,]$/.exec(text)?.[0] ?? "") : "";
    pieces.push({ text: text.slice(0, text.length - lead.length), lead, token });
    text = "";
  }
  return [...pieces, { text, lead: "" }];
}

/** A date, a time or a timestamp by a pattern. */
export function formatMoment(moment: Moment, pattern: string, locale: string): string {
  const write = ({ text, lead, token }: Piece): string => {
    if (token && !moment[token.needs]) {
      throw invalidValue(
        `The pattern ${quote(pattern)} needs a ${token.needs === "ts" ? "time zone" : token.needs}, which this value lacks`,
      );
    }
    const written = token?.write(moment as Parameters<Token["write"]>[0], locale) ?? "";
    return text + (written && lead + written);
  };
  return piecesOf(pattern).map(write).join("");
}
