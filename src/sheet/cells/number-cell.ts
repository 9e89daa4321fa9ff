import { codeAt } from "../../cache/code-at";
import { mix, SliceCache } from "../../cache/slice-cache";
import { DOT, isDigit, isLetter, MINUS, ZERO } from "../../text/chars";
import { EXACT_DIGITS, POWERS_OF_TEN } from "../../value/literal/scan-number";
import { INFINITE_DIGITS } from "../../value/num";
import { spelledUnit } from "../../value/unit/unit-spellings";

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
  /** `brackets` is `(12.50)` without a currency, which is negative only if its column shows it to be an amount. */
  readonly notation: "exponent" | "brackets" | undefined;
}

type Suffix = Pick<NumberCell, "unit" | "letter">;

const NO_SUFFIX: Suffix = { unit: undefined, letter: undefined };
/** Leaves out what may be more of the number: a group of digits, a second dot or an exponent. */
const plainSuffixes = new SliceCache(256, (text) =>
  /^(?:[.,_e]|\P{L}\d)/iu.test(text) ? undefined : suffixOf(text),
);

const LONGEST_NUMBER = 400;
const PARTS =
  /^([+\-−]?)(?:([RC]?\p{Sc}) ?([+\-−]?))?([.,]?\d(?:[.,'’ \u00a0\u202f\u2009]?\d)*(?:\.$)?)(?:[eE]([+\-−]?\d+))?(.*)$/su;
const IN_BRACKETS = /^([RC]?\p{Sc})? *\(([^()+\-−]+)\)( ?\p{Sc})?$/u;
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
  const { length } = text;
  const start = length > 0 && codeAt(text, 0) === MINUS ? 1 : 0;
  let end = start;
  let dot = -1;
  let digits = 0;
  for (; end < length; end++) {
    const code = codeAt(text, end);
    if (isDigit(code)) digits = digits * 10 + (code - ZERO);
    else if (code === DOT && dot < 0) dot = end;
    else break;
  }
  if (end === start || dot === start || dot === end - 1 || end - start > EXACT_DIGITS) return undefined;
  const suffix =
    end === length
      ? NO_SUFFIX
      : plainSuffixes.get(text, end, length, mix(codeAt(text, end), codeAt(text, length - 1)));
  const whole = start === 1 ? -digits : digits;
  const startsWithZero = codeAt(text, start) === ZERO;
  if (dot < 0) return withSuffix(whole, whole, suffix, true, startsWithZero && end - start > 1);
  const mayBeGroups = end - dot === 4 && dot - start <= 3 && !startsWithZero;
  return withSuffix(
    whole / POWERS_OF_TEN[end - dot - 1]!,
    mayBeGroups ? whole : undefined,
    suffix,
    false,
    false,
  );
}

/** Reads every spelling of a number. */
export function anyNumberCell(text: string): NumberCell | undefined {
  if (text.length > LONGEST_NUMBER) return undefined;
  return text.includes(")") ? accountantsCell(text) : signedCell(text);
}

/** `($12.50)`, `$(12.50)` and `(12.50)` are negative. */
function accountantsCell(text: string): NumberCell | undefined {
  const [, before = "", amount, after = ""] = IN_BRACKETS.exec(text) ?? [];
  const cell = amount === undefined ? undefined : signedCell(`-${before}${amount}${after}`);
  if (!cell || cell.isCode || cell.letter || cell.notation) return undefined;
  return /\p{Sc}/u.test(text) ? cell : { ...cell, notation: "brackets" };
}

function signedCell(text: string): NumberCell | undefined {
  const parts = PARTS.exec(text);
  if (!parts) {
    const special = text.length < 10 ? SPECIALS.get(text.toLowerCase()) : undefined;
    return special === undefined ? undefined : withSuffix(special, special, NO_SUFFIX, false, false);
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
  return withSuffix(
    withDot,
    withComma,
    suffixOf(currency ? " " + currency : suffix),
    isWhole,
    isWhole && isCode,
    exponent === undefined ? undefined : "exponent",
  );
}

/** What follows a number's digits, unless that makes the cell no number. */
function suffixOf(text: string): Suffix | undefined {
  if (text === "") return NO_SUFFIX;
  const spelling = text.trimStart();
  const isLetterOnly = spelling.length === 1 && isLetter(spelling.charCodeAt(0));
  const isDegreeLetter = spelling === "F" || spelling === "C";
  const letter = isDegreeLetter || (isLetterOnly && text.length === 1) ? spelling : undefined;
  const unit = isDegreeLetter ? undefined : spelledUnit(spelling);
  return unit === undefined && letter === undefined ? undefined : { unit, letter };
}

function withSuffix(
  withDot: number | undefined,
  withComma: number | undefined,
  suffix: Suffix | undefined,
  isWhole: boolean,
  isCode: boolean,
  notation?: "exponent",
): NumberCell | undefined {
  if (!suffix) return undefined;
  const isBare = suffix === NO_SUFFIX;
  return {
    withDot,
    withComma,
    unit: suffix.unit,
    letter: suffix.letter,
    isWhole: isBare && isWhole,
    isCode: isBare && isCode,
    notation,
  };
}
