import { codeAt } from "../../cache/code-at";
import { keepSpecimen } from "../../cache/specimens";
import { DOT, isDigit, MINUS, ZERO } from "../../text/chars";
import { EXACT_DIGITS, POWERS_OF_TEN } from "../../value/literal/scan-number";
import { FixedText, NO_TEXT } from "./fixed-text";

/** Stands for the decimal mark where only whole numbers are read. */
export const NO_MARK = -1;

const LONGEST_DECIMAL = 40;
/** What could be more of a number: a group of digits, an exponent, or the digits of a hex number. */
const MORE_OF_A_NUMBER = /^(?:[\d_x]|[.,]\d|\P{L}\d|e[\d+\-−])/iu;

/** Reads the cells that differ from a known one only in a plain decimal: `-12.5°F` after `70°F`. */
export class NumberPattern {
  /** The last number that was scanned, and how many digits it has before its mark and after. */
  value = 0.5;
  wholeDigits = 0;
  decimals = 0;
  #before = NO_TEXT;
  #after = NO_TEXT;
  #end = 0;

  /** Takes the cell from `start` to `end` as the known one, unless no plain decimal stands at `digits`. */
  learn(text: string, start: number, digits: number, end: number, mark: number): boolean {
    if (!this.#scanDecimal(text, digits, mark) || MORE_OF_A_NUMBER.test(text.slice(this.#end, end)))
      return false;
    this.#before = new FixedText(text.slice(start, digits));
    this.#after = new FixedText(text.slice(this.#end, end));
    return true;
  }

  /** The index after a like cell at `start`, or else -1. The caller checks that the cell ends there. */
  scan(text: string, start: number, mark: number): number {
    const digits = this.#before.past(text, start);
    return digits >= 0 && this.#scanDecimal(text, digits, mark) ? this.#after.past(text, this.#end) : -1;
  }

  /** A zero before a digit, and a whole number that a float may not hold, are left to the formats. */
  #scanDecimal(text: string, start: number, mark: number): boolean {
    const first = codeAt(text, start) === MINUS ? start + 1 : start;
    let pos = first;
    let digits = 0;
    let code = codeAt(text, pos);
    const startsWithZero = code === ZERO;
    for (; isDigit(code); code = codeAt(text, ++pos)) digits = digits * 10 + (code - ZERO);
    const whole = pos - first;
    if (whole === 0 || whole > EXACT_DIGITS || (startsWithZero && whole > 1)) return false;
    let decimals = 0;
    if (code === mark) {
      for (code = codeAt(text, ++pos); isDigit(code); code = codeAt(text, ++pos), decimals++)
        digits = digits * 10 + (code - ZERO);
      if (decimals === 0 || decimals > LONGEST_DECIMAL) return false;
    }
    const size =
      whole + decimals <= EXACT_DIGITS
        ? digits / POWERS_OF_TEN[decimals]!
        : Number(mark === DOT ? text.slice(first, pos) : text.slice(first, pos).replace(",", "."));
    this.value = first > start ? -size : size;
    this.wholeDigits = whole;
    this.decimals = decimals;
    this.#end = pos;
    return true;
  }
}
keepSpecimen(new NumberPattern());
