import { quote } from "../../error/show";
import { charSet, DOT, isDigit, isUnitChar, MINUS, PLUS, UNDERSCORE, ZERO } from "../../text/chars";
import { SliceCache } from "../../cache/slice-cache";
import type { Cursor } from "./cursor";
import { illegalUnit, INFINITE_DIGITS, type Num } from "../num";
import { sharedNum } from "../recent-values";
import { storedUnit } from "../unit/units";

const LOWER_E = 101;
const LOWER_X = 120;
/** A float holds this many digits exactly, and these powers of ten. */
export const EXACT_DIGITS = 15;
export const POWERS_OF_TEN = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
];

// Digits are taken in so that the error for `5m3` can name the whole unit.
const UNIT_CHARS = charSet((code) => isUnitChar(code) || isDigit(code));

/** The `storedUnit` of a stretch of text. */
export const writtenUnits = new SliceCache(256, storedUnit);

const isHexDigit = (code: number): boolean => isDigit(code) || ((code | 32) >= 97 && (code | 32) <= 102);

/** Reads a number that starts with a digit or a minus, and its unit. */
export function scanNumber(cursor: Cursor): Num {
  const start = cursor.pos;
  const isHex =
    cursor.at(start + 1) === LOWER_X && cursor.at(start) === ZERO && isHexDigit(cursor.at(start + 2));
  const value = isHex ? scanHex(cursor) : scanDecimal(cursor);
  const end = cursor.pos;
  const unit = isHex ? undefined : scanUnit(cursor);
  if (!Number.isFinite(value)) {
    const digits = cursor.text.slice(value < 0 ? start + 1 : start, end);
    if (digits !== INFINITE_DIGITS || unit === undefined) {
      throw cursor.error(`${quote(digits)} is too large for a 64-bit float`, start);
    }
  }
  return sharedNum(value, unit);
}

/** Reads a sign, digits, a fraction and an exponent. */
export function scanDecimal(cursor: Cursor): number {
  const start = cursor.pos;
  const negative = cursor.take(MINUS);
  if (!isDigit(cursor.at(cursor.pos))) throw cursor.expected("a digit");
  const short = scanShortDecimal(cursor);
  if (short >= 0) return negative ? -short : short;

  let pos = endOfDigits(cursor, cursor.pos);
  if (cursor.at(pos) === DOT && isDigit(cursor.at(pos + 1))) pos = endOfDigits(cursor, pos + 1);
  if ((cursor.at(pos) | 32) === LOWER_E) {
    const sign = cursor.at(pos + 1);
    const exponent = sign === MINUS || sign === PLUS ? pos + 2 : pos + 1;
    if (isDigit(cursor.at(exponent))) pos = endOfDigits(cursor, exponent);
  }
  cursor.pos = pos;
  return Number(cursor.text.slice(start, pos).replaceAll("_", ""));
}

/**
 * The fast path for up to 15 plain digits, which saves a slice and a call to `Number`: both the digits and the
 * power of ten are exact floats, so one division rounds correctly. Returns -1, unmoved, for anything else.
 */
export function scanShortDecimal(cursor: Cursor): number {
  let pos = cursor.pos;
  let digits = 0;
  let decimals = 0;
  let code = cursor.at(pos);
  for (; isDigit(code); code = cursor.at(++pos)) digits = digits * 10 + (code - ZERO);
  if (code === DOT && isDigit(cursor.at(pos + 1))) {
    for (code = cursor.at(++pos); isDigit(code); code = cursor.at(++pos), decimals++) {
      digits = digits * 10 + (code - ZERO);
    }
  }
  if (pos === cursor.pos || pos - cursor.pos > EXACT_DIGITS || code === UNDERSCORE || (code | 32) === LOWER_E)
    return -1;
  cursor.pos = pos;
  return digits / POWERS_OF_TEN[decimals]!;
}

/** Underscores belong to the digits unless they start a unit, as in `2_ton`. */
function endOfDigits(cursor: Cursor, pos: number): number {
  let afterDigit = pos;
  for (let code = cursor.at(pos); isDigit(code) || code === UNDERSCORE; code = cursor.at(++pos)) {
    if (code !== UNDERSCORE) afterDigit = pos + 1;
  }
  return isUnitChar(cursor.at(pos)) ? afterDigit : pos;
}

function scanHex(cursor: Cursor): number {
  const start = cursor.pos;
  cursor.pos += 2;
  while (isHexDigit(cursor.at(cursor.pos)) || cursor.at(cursor.pos) === UNDERSCORE) cursor.pos++;
  return Number(cursor.text.slice(start, cursor.pos).replaceAll("_", ""));
}

function scanUnit(cursor: Cursor): string | undefined {
  const start = cursor.pos;
  if (!isUnitChar(cursor.at(start))) return undefined;
  const hash = cursor.skipAll(UNIT_CHARS);
  const unit = writtenUnits.get(cursor.text, start, cursor.pos, hash);
  if (unit === undefined) throw cursor.error(illegalUnit(cursor.text.slice(start, cursor.pos)), start);
  return unit;
}
