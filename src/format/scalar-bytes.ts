// Fast paths that write common values as bytes, with no string in between.

import { COLON, DOT, MINUS, PLUS, UPPER_Z } from "../text/chars";
import { numberText } from "../value/num";
import { isoDay, isoText, millisOfDay, type ZonedDateTime } from "../value/zoned-date-time";
import type { ByteWriter } from "./byte-writer";

/** With more decimals than this, `String` may give an exponent. */
const MOST_DECIMALS = 6;
const LARGEST_INT32 = 0x7fffffff;

/** Writes `numberText(value)`. A short decimal that divides back to the same float is its shortest spelling. */
export function writeNumber(value: number, out: ByteWriter): void {
  const size = Math.abs(value);
  for (let decimals = 0, scale = 1; decimals <= MOST_DECIMALS; decimals++, scale *= 10) {
    const digits = Math.round(size * scale);
    if (!(digits <= LARGEST_INT32)) break;
    if (digits / scale !== size) continue;
    if (value < 0 || Object.is(value, -0)) out.byte(MINUS);
    out.digits(size | 0, 1);
    if (decimals === 0) return;
    out.byte(DOT);
    return out.digits((digits | 0) % scale, decimals);
  }
  out.text(numberText(value));
}

/** Writes `isoText(ts)`. */
export function writeIso(ts: ZonedDateTime, out: ByteWriter): void {
  const millis = millisOfDay(ts);
  if (millis % 1000 !== 0 || ts.extraNanos !== 0) return out.text(isoText(ts));
  out.text(isoDay(ts));
  writeClock((millis / 60_000) | 0, out);
  out.byte(COLON);
  out.digits(((millis / 1000) | 0) % 60, 2);
  if (ts.offsetMinutes === 0) return out.byte(UPPER_Z);
  out.byte(ts.offsetMinutes < 0 ? MINUS : PLUS);
  writeClock(Math.abs(ts.offsetMinutes), out);
}

function writeClock(minutes: number, out: ByteWriter): void {
  out.digits((minutes / 60) | 0, 2);
  out.byte(COLON);
  out.digits(minutes % 60, 2);
}
