import { codeAt } from "../../cache/code-at";
import { keepSpecimen } from "../../cache/specimens";
import { MINUS, NINE, ZERO } from "../../text/chars";
import { EXACT_DIGITS, POWERS_OF_TEN } from "../../value/literal/scan-number";
import { FixedText } from "./fixed-text";

/** Stands for the decimal mark where only whole numbers are read. */
export const NO_MARK = -1;

const LONGEST_DECIMAL = 40;
/** What could be more of a number: a group of digits, an exponent, or the digits of a hex number. */
const MORE_OF_A_NUMBER = /^(?:[\d_x]|[.,]\d|\P{L}\d|e[\d+\-−])/iu;

const longDecimal = (digits: string): number => Number(digits.replace(",", "."));

/** Reads the cells that differ from a known one only in a plain decimal: `-12.5°F` after `70°F`. */
export class NumberPattern {
  /** The last number that was scanned, and how many digits it has before its mark and after. */
  value = 0.5;
  wholeDigits = 0;
  decimals = 0;
  #before: FixedText | undefined;
  #after: FixedText | undefined;

  /** Takes the cell from `start` to `end` as the known one, unless no plain decimal stands at `digits`. */
  learn(text: string, start: number, digits: number, end: number, mark: number): boolean {
    const past = this.#scanDecimal(text, digits, mark);
    if (past < 0 || MORE_OF_A_NUMBER.test(text.slice(past, end))) return false;
    this.#before = digits > start ? new FixedText(text.slice(start, digits)) : undefined;
    this.#after = end > past ? new FixedText(text.slice(past, end)) : undefined;
    return true;
  }

  /** The index after a like cell at `start`, or else -1. The caller checks that the cell ends there. */
  scan(text: string, start: number, mark: number): number {
    const digits = this.#before ? this.#before.past(text, start) : start;
    const end = digits < 0 ? -1 : this.#scanDecimal(text, digits, mark);
    return this.#after ? this.#after.past(text, end) : end;
  }

  /** Gives the index after it. A zero before a digit, and a whole number that a float may not hold, are left to the formats. */
  #scanDecimal(text: string, start: number, mark: number): number {
    let pos = start;
    let code = codeAt(text, pos);
    if (code === MINUS) code = codeAt(text, ++pos);
    const first = pos;
    const startsWithZero = code === ZERO;
    let digits = 0;
    let point = -1;
    for (; ; code = codeAt(text, ++pos)) {
      if (code >= ZERO && code <= NINE) digits = digits * 10 + (code - ZERO);
      else if (code === mark && point < 0) point = pos;
      else break;
    }
    const whole = (point < 0 ? pos : point) - first;
    const decimals = point < 0 ? 0 : pos - point - 1;
    if (
      whole === 0 ||
      whole > EXACT_DIGITS ||
      (startsWithZero && whole > 1) ||
      point === pos - 1 ||
      decimals > LONGEST_DECIMAL
    )
      return -1;
    const size =
      whole + decimals <= EXACT_DIGITS
        ? digits / POWERS_OF_TEN[decimals]!
        : longDecimal(text.slice(first, pos));
    this.value = first > start ? -size : size;
    this.wholeDigits = whole;
    this.decimals = decimals;
    return pos;
  }
}
keepSpecimen(new NumberPattern());
