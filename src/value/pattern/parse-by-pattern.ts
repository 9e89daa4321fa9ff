import { invalidOption } from "../../error/errors";
import { describe, quote } from "../../error/show";
import { checkedText, unparsable } from "../../text/strings";
import { isRealDate, isRealTime, MINUTE_MS } from "../time/calendar";
import { abbreviationOf, escaped, type Fields, piecesOf, type Token } from "./date-pattern";
import { zoneNamed } from "../time/make-time";
import { PlainDate, wallOfDate } from "../time/plain-date";
import { PlainTime, secondOfDay } from "../time/plain-time";
import { CHECKED } from "../value";
import { findZone, instantsAt, zoneOfOffset } from "../time/zone";
import { checkedInZone, type ZonedDateTime } from "../time/zoned-date-time";

/** The language of months' names and of separators. */
export interface LocaleOptions {
  /** A BCP 47 tag. Default: `en-US`, whatever the machine's is. */
  readonly locale?: string;
}

/** How a timestamp is read by a pattern. */
export interface ParseDateTimeOptions extends LocaleOptions {
  /** The zone, where the text names none. */
  readonly tz?: string;
}

/** The `locale` option, checked. */
export function localeOf(options: LocaleOptions | string = {}): string {
  const locale = typeof options === "string" ? options : (options.locale ?? "en-US");
  try {
    return Intl.getCanonicalLocales(locale)[0]!;
  } catch {
    throw invalidOption(`${describe(locale)} is not a locale such as en-US`);
  }
}

/** Gives what a text says by a pattern, or `undefined` if it is not written so. */
export function patternReader(pattern: string, locale: string): (text: string) => Fields | undefined {
  const pieces = piecesOf(pattern);
  const sourceOf = (token: Token): string =>
    typeof token.pattern === "string" ? token.pattern : token.pattern(locale);
  const source = pieces.map(
    ({ text: before, lead, token }) =>
      escaped(before) +
      (token ? `(?:${escaped(lead)}(${sourceOf(token)}))${token.isOptional ? "?" : ""}` : ""),
  );
  const whole = new RegExp(`^${source.join("")}$`, "iu");
  return (text) => {
    const found = whole.exec(text);
    if (!found) return undefined;
    const fields: Fields = {};
    pieces.forEach(({ token }, at) => {
      if (found[at + 1]) Object.assign(fields, token?.read?.(found[at + 1]!, locale));
    });
    return fields;
  };
}

function fieldsOf(text: string, pattern: string, options: LocaleOptions | undefined): Fields {
  const fields = patternReader(checkedText(pattern), localeOf(options))(checkedText(text));
  if (!fields) throw unparsable(text, `written as ${quote(pattern)}`);
  return fields;
}

function dateOf({ year, month = 1, day = 1 }: Fields, text: string): PlainDate {
  if (year === undefined || !isRealDate(year, month, day))
    throw unparsable(text, "a day in the calendar, with its year");
  return new PlainDate(CHECKED, year, month, day);
}

function timeOf(
  { hour: plain = 0, clockHour, isPm, minute = 0, second = 0, fraction = "" }: Fields,
  text: string,
): PlainTime {
  const written = clockHour ?? plain;
  const hour = isPm === undefined || written > 12 ? written : (written % 12) + (isPm ? 12 : 0);
  if (!isRealTime(hour, minute, second) || (written > 12 && (clockHour !== undefined || isPm === false)))
    throw unparsable(text, "a time of day");
  return new PlainTime(CHECKED, hour * 3600 + minute * 60 + second, Number(fraction.padEnd(9, "0")));
}

/**
 * Reads a date by one of the patterns of {@link format}.
 *
 * @example
 * parseDate("1-Mar-24", "D-MMM-YY");
 */
export function parseDate(text: string, pattern = "YYYY-MM-DD", options?: LocaleOptions): PlainDate {
  return dateOf(fieldsOf(text, pattern, options), text);
}

/**
 * Reads a time by one of the patterns of {@link format}.
 *
 * @example
 * parseTime("2:30pm", "k:mmaa");
 */
export function parseTime(text: string, pattern = "hh:mm:SS", options?: LocaleOptions): PlainTime {
  return timeOf(fieldsOf(text, pattern, options), text);
}

/**
 * Reads a timestamp by one of the patterns of {@link format}. The zone is that of the text, of `tz` or of the
 * offset. A local time in the hour that repeats is the first, unless an abbreviation says otherwise.
 *
 * @example
 * parseDateTime("2024-03-01 08:30", "YYYY-MM-DD hh:mm", "New_York");
 */
export function parseDateTime(
  text: string,
  pattern = "YYYY-MM-DD'T'hh:mm:SS.FFFFFFFFFz zzzz",
  tzOrOptions: string | ParseDateTimeOptions = {},
): ZonedDateTime {
  const options = typeof tzOrOptions === "string" ? { tz: tzOrOptions } : tzOrOptions;
  const fields = fieldsOf(text, pattern, options);
  const time = timeOf(fields, text);
  const wall = wallOfDate(dateOf(fields, text)) + secondOfDay(time) * 1000;
  const given = options.tz === undefined ? undefined : zoneNamed(options.tz);
  const zone = fields.zone === undefined ? given : findZone(fields.zone);
  if (fields.offset !== undefined && (zone || fields.zone === undefined)) {
    const [, sign, hours = "0", minutes = "0"] = /^([+-])(\d\d):?(\d\d)?$/.exec(fields.offset) ?? [];
    if (!isRealTime(Number(hours), Number(minutes), 0)) throw unparsable(text, "at a real offset");
    const offset = (Number(hours) * 60 + Number(minutes)) * (sign === "-" ? -1 : 1);
    return checkedInZone(wall - offset * MINUTE_MS, time.nanosecond, zone ?? zoneOfOffset(offset));
  }
  if (!zone) throw unparsable(text, "in a known time zone; name one with tz");
  const found = instantsAt(wall, zone)
    .map((instant) => checkedInZone(instant, time.nanosecond, zone))
    .find(
      (ts) => fields.abbreviation === undefined || abbreviationOf(ts) === fields.abbreviation.toUpperCase(),
    );
  if (!found) throw unparsable(text, `a time that the clocks of ${zone.name} show`);
  return found;
}
