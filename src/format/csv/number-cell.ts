import { COMMA, DOT, isDigit, isLetter, MINUS, SPACE, ZERO } from "../../text/chars";
import { Cursor } from "../../value/cursor";
import { INFINITE_DIGITS } from "../../value/num";
import { scanShortDecimal } from "../../value/scan-number";
import { spelledUnit } from "./unit-spellings";

/** What a cell says that looks like a number. Its column settles the rest. */
export interface NumberCell {
  /** The value if the decimal mark is a dot, and if it is a comma. `undefined` where it cannot be. */
  readonly withDot: number | undefined;
  readonly withComma: number | undefined;
  readonly unit: string | undefined;
  /** A letter that may be a label and not a unit, as in `101A` or `2 F`. */
  readonly letter: string | undefined;
  /** Whether it is digits and nothing else but a sign. */
  readonly isWhole: boolean;
  /** Whether it is whole and would lose something as a number: a leading zero, a phone's plus, a 16th digit. */
  readonly isCode: boolean;
}

const LONGEST_NUMBER = 400;
const PARTS =
  /^([+\-−]?)(?:([RC]?\p{Sc}) ?([+\-−]?))?([.,]?\d(?:[.,'’ \u00a0\u202f\u2009]?\d)*(?:\.$)?)(?:[eE]([+\-−]?\d+))?(.*)$/su;
const WITH_DOT = /^(?:\d*|[1-9]\d{0,2}([^\d.])\d{3}(?:\1\d{3})*)(?:\.\d*)?$/;
const WITH_COMMA = /^(?:\d*|[1-9]\d{0,2}([^\d,])\d{3}(?:\1\d{3})*)(?:,\d+)?$/;
const IP_ADDRESS = /^(?:(?:25[0-5]|2[0-4]\d|1?\d?\d)(?:\.|$)){4}$/;

const SPECIALS: ReadonlyMap<string, number> = new Map([
  ["nan", NaN],
  ...["inf", "+inf", "infinity", "+infinity"].map((word) => [word, Infinity] as const),
  ...["-inf", "−inf", "-infinity"].map((word) => [word, -Infinity] as const),
]);

/** Reads a trimmed cell as a number, if it can be one. */
export function numberCell(text: string): NumberCell | undefined {
  return shortNumberCell(text) ?? anyNumberCell(text);
}

/** The fast path for `-12.5` and `70°F`, which saves three regular expressions. `undefined` means: ask the other. */
export function shortNumberCell(text: string): NumberCell | undefined {
  const cursor = new Cursor(text);
  const start = cursor.take(MINUS) ? 1 : 0;
  if (!isDigit(cursor.at(start))) return undefined;
  const size = scanShortDecimal(cursor);
  const end = cursor.pos;
  const next = cursor.at(end);
  if (size < 0 || next === COMMA || next === DOT || (next === SPACE && isDigit(cursor.at(end + 1))))
    return undefined;
  const value = start === 1 ? -size : size;
  const dot = text.indexOf(".");
  const startsWithZero = cursor.at(start) === ZERO;
  if (dot < 0 || dot >= end) {
    return withSuffix(value, value, text.slice(end), true, startsWithZero && end - start > 1);
  }
  const mayBeGroups = end - dot === 4 && dot - start <= 3 && !startsWithZero;
  return withSuffix(value, mayBeGroups ? Math.round(value * 1000) : undefined, text.slice(end), false, false);
}

/** Reads every spelling of a number. */
export function anyNumberCell(text: string): NumberCell | undefined {
  if (text.length > LONGEST_NUMBER) return undefined;
  const parts = PARTS.exec(text);
  if (!parts) {
    const special = text.length < 10 ? SPECIALS.get(text.toLowerCase()) : undefined;
    return special === undefined ? undefined : withSuffix(special, special, "", false, false);
  }
  const [, outerSign = "", currency, innerSign = "", digits = "", exponent, suffix = ""] = parts;
  if ((outerSign && innerSign) || (currency && suffix) || IP_ADDRESS.test(digits)) return undefined;

  const sign = /[-−]/.test(outerSign + innerSign) ? "-" : "";
  const read = (pattern: RegExp, notKept: RegExp): number | undefined => {
    const match = pattern.exec(digits);
    if (!match || (match[1] && exponent)) return undefined;
    const plain =
      digits.replace(notKept, "").replace(",", ".") + (exponent ? "e" + exponent.replace("−", "-") : "");
    const value = Number(sign + plain);
    return Number.isFinite(value) || (plain === INFINITE_DIGITS && suffix) ? value : undefined;
  };
  const withDot = read(WITH_DOT, /[^\d.]/g);
  const withComma = read(WITH_COMMA, /[^\d,]/g);
  if (withDot === undefined && withComma === undefined) return undefined;
  const isWhole = !exponent && /^\d+$/.test(digits);
  const isCode = /^0\d/.test(digits) || digits.length > 15 || (outerSign === "+" && digits.length > 7);
  return withSuffix(withDot, withComma, currency ? " " + currency : suffix, isWhole, isWhole && isCode);
}

function withSuffix(
  withDot: number | undefined,
  withComma: number | undefined,
  suffix: string,
  isWhole: boolean,
  isCode: boolean,
): NumberCell | undefined {
  if (suffix === "") return { withDot, withComma, unit: undefined, letter: undefined, isWhole, isCode };
  const spelling = suffix.trimStart();
  const isLetterOnly = spelling.length === 1 && isLetter(spelling.charCodeAt(0));
  const isDegreeLetter = spelling === "F" || spelling === "C";
  const letter = isDegreeLetter || (isLetterOnly && suffix.length === 1) ? spelling : undefined;
  const unit = isDegreeLetter ? undefined : spelledUnit(spelling);
  if (unit === undefined && letter === undefined) return undefined;
  return { withDot, withComma, unit, letter, isWhole: false, isCode: false };
}
