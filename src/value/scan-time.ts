import { quote } from "../error/show";
import {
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
} from "../text/chars";
import { isRealDate, isRealTime, MINUTE_MS, wallMillis } from "./calendar";
import type { Cursor } from "./cursor";
import { PlainDate } from "./plain-date";
import { PlainTime } from "./plain-time";
import { mix, sharedSlice } from "./scan-text";
import { CHECKED } from "./value";
import { findZone, fixedZone, UTC, type Zone } from "./zone";
import { inZone, OUTSIDE_CALENDAR, type ZonedDateTime } from "./zoned-date-time";

const SLASH = 47;

/** Gives the zone of a timestamp that has an offset and no zone name, where a format allows that. */
export type ZoneFallback = (offset: number) => Zone;

/** Reads `hh:mm:ss` and a fraction. As in Haxall, the seconds and the hour's first digit may be missing. */
export function scanTime(cursor: Cursor): PlainTime {
  return new PlainTime(CHECKED, scanClock(cursor), scanFraction(cursor));
}

/** Reads `YYYY-MM-DD`, and the rest of a timestamp if a `T` follows. */
export function scanDateOrTimestamp(cursor: Cursor, fallback?: ZoneFallback): PlainDate | ZonedDateTime {
  const start = cursor.pos;
  const year = scanPair(cursor) * 100 + scanPair(cursor);
  const month = cursor.take(MINUS) ? scanPair(cursor) : NaN;
  const day = cursor.take(MINUS) ? scanPair(cursor) : NaN;
  if (Number.isNaN(year + month + day)) throw malformed(cursor, start, "a date as YYYY-MM-DD");
  if (!isRealDate(year, month, day)) {
    throw cursor.error(`There is no date ${cursor.text.slice(start, cursor.pos)}`, start);
  }
  if (!cursor.take(UPPER_T)) return new PlainDate(CHECKED, year, month, day);

  const wall = wallMillis(year, month, day, scanClock(cursor));
  const nanos = scanFraction(cursor);
  const isZulu = cursor.take(UPPER_Z);
  const offset = isZulu ? 0 : scanOffset(cursor);
  const zone = scanZone(cursor, offset) ?? (isZulu ? UTC : fallback?.(offset));
  if (!zone) throw cursor.expected("a space and a time zone name such as New_York after the offset");
  const timestamp = inZone(wall - offset * MINUTE_MS, nanos, zone);
  if (!timestamp) throw cursor.error(OUTSIDE_CALENDAR, start);
  return timestamp;
}

function malformed(cursor: Cursor, start: number, what: string): Error {
  cursor.pos = start;
  return cursor.expected(what);
}

/** Reads two digits, or gives NaN. */
function scanPair(cursor: Cursor): number {
  const tens = cursor.at(cursor.pos);
  const ones = cursor.at(cursor.pos + 1);
  cursor.pos += 2;
  return isDigit(tens) && isDigit(ones) ? (tens - ZERO) * 10 + (ones - ZERO) : NaN;
}

function scanClock(cursor: Cursor): number {
  const start = cursor.pos;
  const isShortHour = isDigit(cursor.at(start)) && cursor.at(start + 1) === COLON;
  const hour = isShortHour ? cursor.at(cursor.pos++) - ZERO : scanPair(cursor);
  const minute = cursor.take(COLON) ? scanPair(cursor) : NaN;
  const hasSeconds = cursor.take(COLON);
  const second = hasSeconds ? scanPair(cursor) : 0;
  if (Number.isNaN(hour + minute + second) || (!hasSeconds && cursor.at(cursor.pos) === DOT)) {
    throw malformed(cursor, start, "a time as hh:mm:ss");
  }
  if (!isRealTime(hour, minute, second)) {
    throw cursor.error(`There is no time ${cursor.text.slice(start, cursor.pos)}`, start);
  }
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
  const start = cursor.pos;
  const isWest = cursor.take(MINUS);
  const hours = isWest || cursor.take(PLUS) ? scanPair(cursor) : NaN;
  const minutes = cursor.take(COLON) ? scanPair(cursor) : NaN;
  if (!isRealTime(hours, minutes, 0)) throw malformed(cursor, start, "Z or an offset such as -05:00");
  return isWest ? 0 - hours * 60 - minutes : hours * 60 + minutes;
}

/** A zone's name starts with a capital, which tells it from the next tag in `{ts:2024-01-01T00:00:00Z hot}`. */
function scanZone(cursor: Cursor, offset: number): Zone | undefined {
  let start = cursor.pos;
  while (cursor.at(start) === SPACE) start++;
  if (start === cursor.pos || !isUpper(cursor.at(start))) return undefined;
  let pos = start;
  let hash = 0;
  let code = cursor.at(pos);
  for (; isNameChar(code) || code === MINUS || code === PLUS || code === SLASH; code = cursor.at(++pos)) {
    hash = mix(hash, code);
  }
  cursor.pos = pos;
  const name = sharedSlice(cursor.text, start, pos, hash);
  const zone = zoneAsWritten(name, offset);
  if (!zone) throw cursor.error(`${quote(name)} is not a time zone`, start);
  return zone;
}

/** The named zone. One that this runtime lacks is kept as written, with the offset that came with it. */
export function zoneAsWritten(name: string, offset: number): Zone | undefined {
  return findZone(name) ?? (/^[A-Z][\w+-]*$/.test(name) ? fixedZone(name, offset) : undefined);
}
