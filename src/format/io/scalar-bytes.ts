// Fast paths that write common values as bytes, with no string in between.

import { COLON, DOT, MINUS, PLUS, UPPER_T, UPPER_Z } from "../../text/chars";
import { numberText } from "../../value/num";
import { DAY_MS, MINUTE_MS } from "../../value/time/calendar";
import { dateOfWall } from "../../value/time/plain-date";
import type { ZonedDateTime } from "../../value/time/zoned-date-time";
import type { ByteWriter } from "./byte-writer";

/** Below this, `String` gives an exponent. */
const SMALLEST_PLAIN = 1e-6;

/** Writes `numberText(value)`. A decimal of up to 15 digits that divides back to the float is its shortest spelling. */
export function writeNumber(value: number, out: ByteWriter): void {
  const thousandths = (value * 1000 + 0.5) | 0;
  if (value > 0 && thousandths / 1000 === value) out.thousandths(thousandths);
  else writeFinerNumber(value, out);
}

function writeFinerNumber(value: number, out: ByteWriter): void {
  const size = Math.abs(value);
  const scale = size < 1e6 ? 1e9 : 1e6;
  const digits = Math.round(size * scale);
  const isShort = size < 1e9 && digits / scale === size && (size >= SMALLEST_PLAIN || Object.is(value, 0));
  if (!isShort) return out.text(numberText(value));
  if (value < 0) out.byte(MINUS);
  const whole = size | 0;
  out.digits(whole, 1);
  writeFraction(((digits - whole * scale) * (1e9 / scale)) | 0, out);
}

/** Writes a dot and nine digits without their trailing zeros, or nothing for 0. */
function writeFraction(billionths: number, out: ByteWriter): void {
  if (billionths === 0) return;
  const isThousandths = billionths % 1_000_000 === 0;
  let digits = isThousandths ? (billionths / 1_000_000) | 0 : billionths;
  let width = isThousandths ? 3 : 9;
  for (; digits % 10 === 0; width--) digits = (digits / 10) | 0;
  out.byte(DOT);
  out.digits(digits, width);
}

/** Writes `isoText(ts)`. */
export function writeIso(ts: ZonedDateTime, out: ByteWriter): void {
  writeInstant(ts.epochMillis, ts.extraNanos, ts.offsetMinutes, out);
}

/** Like `writeIso`, for the parts of a timestamp. */
export function writeInstant(epochMillis: number, extraNanos: number, offset: number, out: ByteWriter): void {
  const wall = epochMillis + offset * MINUTE_MS;
  const { year, month, day } = dateOfWall(wall);
  out.digits(year, 4);
  out.pairs(MINUS, month, MINUS, day);
  const millis = (wall - Math.floor(wall / DAY_MS) * DAY_MS) | 0;
  const seconds = (millis / 1000) | 0;
  writeClock(UPPER_T, (seconds / 60) | 0, out);
  out.pair(COLON, seconds % 60);
  writeFraction((millis % 1000) * 1_000_000 + extraNanos, out);
  if (offset === 0) out.byte(UPPER_Z);
  else writeClock(offset < 0 ? MINUS : PLUS, Math.abs(offset), out);
}

function writeClock(before: number, minutes: number, out: ByteWriter): void {
  out.pairs(before, (minutes / 60) | 0, COLON, minutes % 60);
}
