import { quote } from "../../error/show";
import { codeAt } from "../../cache/code-at";
import {
  charSet,
  COLON,
  DOT,
  isDigit,
  isNameChar,
  isUpper,
  MINUS,
  PLUS,
  SPACE,
  UPPER_T,
  UPPER_Z,
  ZERO,
} from "../../text/chars";
import { pairAt } from "../../text/digit-pair";
import { ownCopy } from "../../cache/own-copy";
import { SliceCache } from "../../cache/slice-cache";
import { isRealDate, isRealTime, MINUTE_MS, wallMillis } from "../time/calendar";
import type { Cursor } from "./cursor";
import { PlainDate } from "../time/plain-date";
import { PlainTime } from "../time/plain-time";
import { CHECKED } from "../value";
import { findZone, fixedZone, UTC, type Zone } from "../time/zone";
import { inZone, OUTSIDE_CALENDAR, type ZonedDateTime } from "../time/zoned-date-time";

const SLASH = 47;
const ZONE_CHARS = charSet((code) => isNameChar(code) || code === MINUS || code === PLUS || code === SLASH);

/** What `findZone` gives for a stretch of text. */
export const writtenZones = new SliceCache(256, findZone);

/** The zone of a timestamp that has an offset and no zone name, where a format allows that, or what gives it. */
export type ZoneFallback = Zone | ((offset: number) => Zone);

/** Reads `hh:mm:ss` and a fraction. As in Haxall, the seconds and the hour's first digit may be missing. */
export function scanTime(cursor: Cursor): PlainTime {
  return new PlainTime(CHECKED, scanClock(cursor), scanFraction(cursor));
}

/** Reads `YYYY-MM-DD`, and the rest of a timestamp if a `T` follows. */
export function scanDateOrTimestamp(cursor: Cursor, fallback?: ZoneFallback): PlainDate | ZonedDateTime {
  const { text, pos: start } = cursor;
  const year = pairAt(text, start) * 100 + pairAt(text, start + 2);
  const month = pairAt(text, start + 5);
  const day = pairAt(text, start + 8);
  if (year + month + day < 0 || codeAt(text, start + 4) !== MINUS || codeAt(text, start + 7) !== MINUS)
    throw cursor.expected("a date as YYYY-MM-DD");
  cursor.pos += "YYYY-MM-DD".length;
  if (!isRealDate(year, month, day))
    throw cursor.error(`There is no date ${text.slice(start, cursor.pos)}`, start);
  if (!cursor.take(UPPER_T)) return new PlainDate(CHECKED, year, month, day);

  const wall = wallMillis(year, month, day, scanClock(cursor));
  const nanos = scanFraction(cursor);
  const isZulu = cursor.take(UPPER_Z);
  const offset = isZulu ? 0 : scanOffset(cursor);
  const zone =
    scanZone(cursor, offset) ?? (isZulu ? UTC : typeof fallback === "function" ? fallback(offset) : fallback);
  if (!zone) throw cursor.expected("a space and a time zone name such as New_York after the offset");
  const timestamp = inZone(wall - offset * MINUTE_MS, nanos, zone);
  if (!timestamp) throw cursor.error(OUTSIDE_CALENDAR, start);
  return timestamp;
}

function scanClock(cursor: Cursor): number {
  const { text, pos: start } = cursor;
  const isShortHour = cursor.at(start + 1) === COLON && isDigit(cursor.at(start));
  const colon = start + (isShortHour ? 1 : 2);
  const hour = isShortHour ? cursor.at(start) - ZERO : pairAt(text, start);
  const minute = pairAt(text, colon + 1);
  const next = cursor.at(colon + 3);
  const second = next === COLON ? pairAt(text, colon + 4) : 0;
  if (hour + minute + second < 0 || next === DOT || codeAt(text, colon) !== COLON)
    throw cursor.expected("a time as hh:mm:ss");
  cursor.pos = colon + (next === COLON ? 6 : 3);
  if (!isRealTime(hour, minute, second))
    throw cursor.error(`There is no time ${text.slice(start, cursor.pos)}`, start);
  return hour * 3600 + minute * 60 + second;
}

function scanFraction(cursor: Cursor): number {
  if (!cursor.take(DOT)) return 0;
  if (!isDigit(cursor.at(cursor.pos))) throw cursor.expected("the fraction of a second");
  let nanos = 0;
  for (let worth = 1e8; isDigit(cursor.at(cursor.pos)); worth = (worth / 10) | 0, cursor.pos++) {
    const digit = cursor.at(cursor.pos) - ZERO;
    if (worth === 0 && digit !== 0) throw cursor.error("A time cannot be finer than a nanosecond");
    nanos += digit * worth;
  }
  return nanos;
}

function scanOffset(cursor: Cursor): number {
  const { text, pos: start } = cursor;
  const sign = cursor.at(start);
  const hours = pairAt(text, start + 1);
  const minutes = pairAt(text, start + 4);
  const isOffset =
    hours + minutes >= 0 && (sign === MINUS || sign === PLUS) && codeAt(text, start + 3) === COLON;
  if (!isOffset || !isRealTime(hours, minutes, 0)) throw cursor.expected("Z or an offset such as -05:00");
  cursor.pos += "-05:00".length;
  return sign === MINUS ? 0 - hours * 60 - minutes : hours * 60 + minutes;
}

/** A zone's name starts with a capital, which tells it from the next tag in `{ts:2024-01-01T00:00:00Z hot}`. */
function scanZone(cursor: Cursor, offset: number): Zone | undefined {
  let start = cursor.pos;
  while (cursor.at(start) === SPACE) start++;
  if (start === cursor.pos || !isUpper(cursor.at(start))) return undefined;
  cursor.pos = start;
  const hash = cursor.skipAll(ZONE_CHARS);
  const known = writtenZones.get(cursor.text, start, cursor.pos, hash);
  if (known) return known;
  const name = ownCopy(cursor.text.slice(start, cursor.pos));
  const zone = zoneAsWritten(name, offset);
  if (!zone) throw cursor.error(`${quote(name)} is not a time zone`, start);
  return zone;
}

/** The named zone. One that this runtime lacks is kept as written, with the offset that came with it. */
export function zoneAsWritten(name: string, offset: number): Zone | undefined {
  return findZone(name) ?? (/^[A-Z][\w+-]*$/.test(name) ? fixedZone(name, offset) : undefined);
}
