import { COLON, COMMA, DOT, isDigit, ZERO } from "../../text/chars";
import { isRealTime } from "../../value/calendar";
import { type DateText, dateText } from "./date-text";
import { type ZoneText, zoneText } from "./zone-text";

/** What a cell says that looks like a date, a time or a timestamp. Its column settles the rest. */
export interface TimeCell {
  readonly kind: "date" | "time" | "dateTime";
  readonly date: DateText | undefined;
  /** Seconds since midnight, up to a whole day for `24:00`. NaN if there is no such time. */
  readonly seconds: number;
  readonly nanos: number;
  readonly zone: ZoneText;
  /** Whether its offset could be the end of a short interval, as in `08:00-08:15`. */
  readonly mayBeInterval: boolean;
}

/** What follows a clock. */
interface Suffix {
  readonly half: "a" | "p" | undefined;
  readonly zone: ZoneText;
  readonly hasZone: boolean;
}

const LONGEST_TIME = 100;
const NO_ZONE: ZoneText = {};
const BEFORE_CLOCK = /(?:(?<=\d)T|,? +(?:at +|- +)?|[_,])$/i;
const HALF = /^([ap])\.? ?m\b\.? */i;

/** Remembers the last answer. Rows repeat their date and their zone, so only the clock is read for each. */
function lastAnswer<T>(parse: (text: string) => T): (text: string) => T {
  let last = "";
  let answer = parse(last);
  return (text) => (text === last ? answer : (answer = parse((last = text))));
}

function suffixOf(text: string): Suffix | undefined {
  const trimmed = text.trim();
  const [found = "", half] = HALF.exec(trimmed) ?? [];
  const zone = zoneText(trimmed.slice(found.length));
  return zone && { half: half?.toLowerCase() as Suffix["half"], zone, hasZone: found !== trimmed };
}

const digitAt = (text: string, at: number): number =>
  at >= 0 && at < text.length && isDigit(text.charCodeAt(at)) ? text.charCodeAt(at) - ZERO : NaN;
const pairAt = (text: string, at: number): number => digitAt(text, at) * 10 + digitAt(text, at + 1);
const codeAt = (text: string, at: number): number => (at < text.length ? text.charCodeAt(at) : 0);

/** Makes the reader for one column, which takes a trimmed cell. */
export function timeCellReader(): (text: string) => TimeCell | undefined {
  const readDate = lastAnswer(dateText);
  const readLeadingDate = lastAnswer((text) =>
    BEFORE_CLOCK.test(text) ? dateText(text.replace(BEFORE_CLOCK, "")) : undefined,
  );
  const readSuffix = lastAnswer(suffixOf);

  return (text) => {
    if (text.length > LONGEST_TIME) return undefined;
    const colon = text.indexOf(":");
    if (colon < 0) {
      const date = text.length > 5 && digitAt(text, text.length - 1) >= 0 ? readDate(text) : undefined;
      return date && { kind: "date", date, seconds: 0, nanos: 0, zone: NO_ZONE, mayBeInterval: false };
    }

    const start = digitAt(text, colon - 2) >= 0 ? colon - 2 : colon - 1;
    const hour = start === colon - 2 ? pairAt(text, start) : digitAt(text, start);
    const minute = pairAt(text, colon + 1);
    const hasSeconds = codeAt(text, colon + 3) === COLON;
    const second = hasSeconds ? pairAt(text, colon + 4) : 0;
    if (Number.isNaN(hour + minute + second)) return undefined;
    let end = colon + (hasSeconds ? 6 : 3);
    let nanos = 0;
    if (
      hasSeconds &&
      (codeAt(text, end) === DOT || codeAt(text, end) === COMMA) &&
      digitAt(text, end + 1) >= 0
    ) {
      // A digit other than 0 after the ninth makes this NaN: no time holds it.
      for (let worth = 1e8; digitAt(text, ++end) >= 0; worth = (worth / 10) | 0) {
        nanos += worth === 0 && digitAt(text, end) > 0 ? NaN : digitAt(text, end) * worth;
      }
    }

    const suffix = readSuffix(text.slice(end));
    const date = start > 0 ? readLeadingDate(text.slice(0, start)) : undefined;
    if (!suffix || (start > 0 ? !date : suffix.hasZone)) return undefined;
    const seconds = secondsOf(hour, minute, second, nanos, suffix.half);
    // Alone, `45:10` is a duration or a ratio, not a faulty time.
    if (!date && Number.isNaN(seconds)) return undefined;
    const { zone } = suffix;
    const minutesToEnd = (1440 - (zone.offset ?? NaN) - seconds / 60) % 1440;
    const mayBeInterval =
      !hasSeconds &&
      text.length === end + "-08:15".length &&
      text[end] === "-" &&
      minutesToEnd > 0 &&
      minutesToEnd <= 60;
    return { kind: date ? "dateTime" : "time", date, seconds, nanos, zone, mayBeInterval };
  };
}

function secondsOf(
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
