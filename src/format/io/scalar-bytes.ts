// Fast paths that write common values as bytes, with no string in between. Each `put…` takes the index to write at and
// returns the index after what it wrote. It writes whole words, so it may spill up to three bytes past that.

import { codeAt } from "../../cache/code-at";
import { COLON, DOT, MINUS, PLUS, UPPER_T, UPPER_Z, ZERO } from "../../text/chars";
import { numberText } from "../../value/num";
import { DAY_MS, MINUTE_MS } from "../../value/time/calendar";
import { dateOfWall } from "../../value/time/plain-date";
import type { ZonedDateTime } from "../../value/time/zoned-date-time";
import type { ByteWriter } from "./byte-writer";

/** Below this, `String` gives an exponent. */
const SMALLEST_PLAIN = 1e-6;
/** No number or timestamp here takes more bytes, its spill included. */
export const LONGEST_SCALAR = 48;

// Digits come from tables, three at a time. A test for each digit is a branch that the processor cannot predict.

/** The three digits of each number below 1000, the first in the lowest byte. */
const TRIPLES = /* @__PURE__ */ new Int32Array(1000).map(
  (_, value) => ZERO * 0x010101 + ((value / 100) | 0 | (((value / 10) % 10) << 8) | ((value % 10) << 16)),
);
/** How many of those digits are left without the leading zeros. */
const WHOLE_LENGTHS = /* @__PURE__ */ new Uint8Array(1000).fill(1).fill(2, 10).fill(3, 100);
/** How many bytes they take as a fraction: a dot, and the digits without the trailing zeros. */
const FRACTION_LENGTHS = /* @__PURE__ */ new Uint8Array(1000).map((_, value) =>
  value % 10 > 0 ? 4 : value % 100 > 0 ? 3 : value > 0 ? 2 : 0,
);

/** Writes `numberText(value)`. */
export function writeNumber(value: number, out: ByteWriter): void {
  out.length = putNumber(out.room(LONGEST_SCALAR), out.length, value);
}

/** A decimal of up to 15 digits that divides back to the float is its shortest spelling. */
export function putNumber(view: DataView, at: number, value: number): number {
  const thousandths = (value * 1000 + 0.5) | 0;
  if (!(value > 0 && thousandths / 1000 === value)) return putRarerNumber(view, at, value);
  const whole = value | 0;
  return putThousandths(view, putWhole(view, at, whole), thousandths - whole * 1000);
}

function putRarerNumber(view: DataView, at: number, value: number): number {
  const size = Math.abs(value);
  const scale = size < 1e6 ? 1e9 : 1e6;
  const digits = Math.round(size * scale);
  const isShort = size < 1e9 && digits / scale === size && (size >= SMALLEST_PLAIN || Object.is(value, 0));
  if (!isShort) return putAscii(view, at, numberText(value));
  view.setUint8(at, MINUS);
  const whole = size | 0;
  const billionths = ((digits - whole * scale) * (1e9 / scale)) | 0;
  return putBillionths(view, putWhole(view, value < 0 ? at + 1 : at, whole), billionths);
}

function putAscii(view: DataView, at: number, text: string): number {
  const { length } = text;
  for (let index = 0; index < length; index++) view.setUint8(at + index, codeAt(text, index));
  return at + length;
}

/** For a number from 0 to 2³¹ - 1. */
function putWhole(view: DataView, at: number, value: number): number {
  if (value >= 1000) return putThousands(view, at, value);
  const length = WHOLE_LENGTHS[value]!;
  view.setInt32(at, TRIPLES[value]! >> (24 - 8 * length), true);
  return at + length;
}

function putThousands(view: DataView, at: number, value: number): number {
  const thousands = (value / 1000) | 0;
  const next = putWhole(view, at, thousands);
  view.setInt32(next, TRIPLES[value - thousands * 1000]!, true);
  return next + 3;
}

/** A dot and three digits without their trailing zeros, or nothing for 0. */
function putThousandths(view: DataView, at: number, count: number): number {
  view.setInt32(at, DOT | (TRIPLES[count]! << 8), true);
  return at + FRACTION_LENGTHS[count]!;
}

/** Like `putThousandths`, for nine digits. */
function putBillionths(view: DataView, at: number, count: number): number {
  let end = putThousandths(view, at, (count / 1e6) | 0);
  for (let rest = count % 1e6, next = at + 4; rest > 0; rest = (rest % 1000) * 1000, next += 3) {
    const triple = (rest / 1000) | 0;
    view.setInt32(next, TRIPLES[triple]!, true);
    end = next + FRACTION_LENGTHS[triple]! - 1;
  }
  return end;
}

/** One character and two digits, as in `:05`. */
function putPair(view: DataView, at: number, before: number, value: number): number {
  view.setInt32(at, (TRIPLES[value]! & ~0xff) | before, true);
  return at + 3;
}

const putClock = (view: DataView, at: number, before: number, minutes: number): number =>
  putPair(view, putPair(view, at, before, (minutes / 60) | 0), COLON, minutes % 60);

/** Writes `isoText(ts)`. */
export function writeIso(ts: ZonedDateTime, out: ByteWriter): void {
  out.length = putInstant(
    out.room(LONGEST_SCALAR),
    out.length,
    ts.epochMillis,
    ts.extraNanos,
    ts.offsetMinutes,
  );
}

/** Like `writeIso`, for the parts of a timestamp. */
export function putInstant(
  view: DataView,
  start: number,
  epochMillis: number,
  extraNanos: number,
  offset: number,
): number {
  const wall = epochMillis + offset * MINUTE_MS;
  const { year, month, day } = dateOfWall(wall);
  const millis = (wall - Math.floor(wall / DAY_MS) * DAY_MS) | 0;
  const seconds = (millis / 1000) | 0;
  const billionths = (millis - seconds * 1000) * 1_000_000 + extraNanos;
  view.setInt32(start, (ZERO + ((year / 1000) | 0)) | (TRIPLES[year % 1000]! << 8), true);
  let at = putPair(view, putPair(view, start + 4, MINUS, month), MINUS, day);
  at = putPair(view, putClock(view, at, UPPER_T, (seconds / 60) | 0), COLON, seconds % 60);
  if (billionths > 0) at = putBillionths(view, at, billionths);
  if (offset !== 0) return putClock(view, at, offset < 0 ? MINUS : PLUS, Math.abs(offset));
  view.setUint8(at, UPPER_Z);
  return at + 1;
}
