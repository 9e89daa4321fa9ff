import { codeAt } from "../../cache/code-at";
import { SliceCache } from "../../cache/slice-cache";
import { COLON, COMMA, DOT, isDigit, MINUS, ZERO } from "../../text/chars";
import { pairAt } from "../../text/digit-pair";
import { isRealTime } from "../../value/time/calendar";
import { type DateText, dateText, yearFirstDate, yearlessDate } from "./date-text";
import { type ZoneText, zoneText } from "./zone-text";

/** What a cell says that looks like a date, a time or a timestamp. Its column settles the rest. */
export interface TimeCell {
  readonly kind: "date" | "time" | "dateTime";
  readonly date: DateText | undefined;
  /** Seconds since midnight, up to a whole day for `24:00`. NaN if there is no such time. */
  readonly seconds: number;
  readonly nanos: number;
  readonly zone: ZoneText;
  /** If its offset could be the end of an interval, as in `08:00-08:15`, that end in seconds since midnight. */
  readonly end: number | undefined;
  /** Whether it is the start of what could only be read as an interval. */
  readonly isInterval?: boolean;
  /** The end of that interval, if it has a date of its own. */
  readonly until?: TimeCell | undefined;
}

/** Reads the trimmed cells of one column. */
export interface TimeCells {
  read(text: string): TimeCell | undefined;
}

const ODD_SPACE = /[^\S ]| {2}/;

/** A text with one plain space for each run of spaces of any kind. */
export const plainSpaces = (text: string): string =>
  ODD_SPACE.test(text) ? text.replace(/\s+/g, " ") : text;

/** A cell that is a date and no more. */
export function dateCell(date: DateText | undefined): TimeCell | undefined {
  return date && { kind: "date", date, seconds: 0, nanos: 0, zone: NO_ZONE, end: undefined };
}

/** What follows a clock. */
interface Suffix {
  readonly half: "a" | "p" | undefined;
  readonly zone: ZoneText;
  readonly hasZone: boolean;
}

export const LONGEST_TIME = 100;
const NO_ZONE: ZoneText = {};
const BEFORE_CLOCK = /(?:(?<=\d)T|,? +(?:at +|- +)?|[_,])$/i;
const HALF = /^([ap])\.? ?m\b\.? */i;

function suffixOf(text: string): Suffix | undefined {
  const trimmed = text.trim();
  const [found = "", half] = HALF.exec(trimmed) ?? [];
  const zone = zoneText(trimmed.slice(found.length));
  return zone && { half: half?.toLowerCase() as Suffix["half"], zone, hasZone: found !== trimmed };
}

function leadingDate(text: string): DateText | undefined {
  if (!BEFORE_CLOCK.test(text)) return undefined;
  const date = text.replace(BEFORE_CLOCK, "");
  return dateText(date) ?? yearFirstDate(date) ?? yearlessDate(date);
}

const peek = (text: string, at: number): number => (at >= 0 && at < text.length ? codeAt(text, at) : 0);

/** Reads the usual spellings. Rows repeat their date and their zone, so mostly only the clock is read. */
export class UsualTimeCells implements TimeCells {
  readonly #dates = new SliceCache(1, dateText);
  readonly #leadingDates = new SliceCache(1, leadingDate);
  readonly #suffixes = new SliceCache(1, suffixOf);

  read(text: string): TimeCell | undefined {
    if (text.length > LONGEST_TIME) return undefined;
    const colon = text.indexOf(":");
    if (colon < 0) return this.#dateAlone(text);
    if (!isDigit(peek(text, colon - 1))) return undefined;

    const start = isDigit(peek(text, colon - 2)) ? colon - 2 : colon - 1;
    const hour = start === colon - 2 ? pairAt(text, start) : peek(text, start) - ZERO;
    const minute = pairAt(text, colon + 1);
    const hasSeconds = peek(text, colon + 3) === COLON;
    const second = hasSeconds ? pairAt(text, colon + 4) : 0;
    if (minute + second < 0) return undefined;
    let end = colon + (hasSeconds ? 6 : 3);
    let nanos = 0;
    const next = peek(text, end);
    if (hasSeconds && (next === DOT || next === COMMA) && isDigit(peek(text, end + 1))) {
      // A digit other than 0 after the ninth makes this NaN: no time holds it.
      for (let worth = 1e8; isDigit(peek(text, ++end)); worth = (worth / 10) | 0) {
        const digit = peek(text, end) - ZERO;
        nanos += worth === 0 && digit > 0 ? NaN : digit * worth;
      }
    }

    const suffix = this.#suffixes.get(text, end, text.length, 0);
    const date = start > 0 ? this.#leadingDates.get(text, 0, start, 0) : undefined;
    if (!suffix || (start > 0 ? !date : suffix.hasZone)) return undefined;
    const seconds = secondsOf(hour, minute, second, nanos, suffix.half);
    // Alone, `45:10` is a duration or a ratio, not a faulty time.
    if (!date && Number.isNaN(seconds)) return undefined;
    const { zone } = suffix;
    const mayEnd = !hasSeconds && next === MINUS && text.length === end + "-08:15".length;
    const kind = date ? "dateTime" : "time";
    return { kind, date, seconds, nanos, zone, end: mayEnd ? zone.offset! * -60 : undefined };
  }

  #dateAlone(text: string): TimeCell | undefined {
    if (text.length <= 5) return undefined;
    if (isDigit(peek(text, text.length - 1))) return dateCell(this.#dates.get(text, 0, text.length, 0));
    return isDigit(peek(text, 0)) ? dateCell(yearFirstDate(text)) : undefined;
  }
}

/** Seconds since midnight, or NaN if there is no such time. */
export function secondsOf(
  written: number,
  minute: number,
  second: number,
  nanos: number,
  half: Suffix["half"],
): number {
  if (Number.isNaN(nanos) || (half === "a" && written > 12) || (half === "p" && written === 0)) return NaN;
  const hour = half && written <= 12 ? (written % 12) + (half === "p" ? 12 : 0) : written;
  const isEndOfDay = hour === 24 && !half && minute + second + nanos === 0;
  return isEndOfDay || isRealTime(hour, minute, second) ? hour * 3600 + minute * 60 + second : NaN;
}
