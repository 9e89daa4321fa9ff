import { keepSpecimen } from "../../cache/specimens";
import { MINUS, NINE, ZERO } from "../../text/chars";
import { EXACT_DIGITS, POWERS_OF_TEN } from "../../value/literal/scan-number";
import { type Codes, codesOf, past, wantedOf } from "./codes";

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
  #before: number[] | undefined;
  #after: number[] | undefined;

  /** Takes a cell as the known one, unless no plain decimal stands at `digits`. */
  learn(cell: string, digits: number, mark: number): boolean {
    const end = this.#scanDecimal(codesOf(cell), digits, mark);
    if (end < 0 || MORE_OF_A_NUMBER.test(cell.slice(end))) return false;
    this.#before = digits > 0 ? wantedOf(cell.slice(0, digits)) : undefined;
    this.#after = end < cell.length ? wantedOf(cell.slice(end)) : undefined;
    return true;
  }

  /** The index after a like cell at `start`, or else -1. The caller checks that the cell ends there. */
  scan(codes: Codes, start: number, mark: number): number {
    const digits = this.#before === undefined ? start : past(this.#before, codes.array, start);
    const end = digits < 0 ? -1 : this.#scanDecimal(codes, digits, mark);
    return this.#after === undefined ? end : past(this.#after, codes.array, end);
  }

  /** Gives the index after it. A zero before a digit, and a whole number that a float may not hold, are left to the formats. */
  #scanDecimal(codes: Codes, start: number, mark: number): number {
    const { array } = codes;
    let pos = start;
    let code = array[pos]!;
    if (code === MINUS) code = array[++pos]!;
    const first = pos;
    const startsWithZero = code === ZERO;
    let digits = 0;
    for (; code >= ZERO && code <= NINE; code = array[++pos]!) digits = digits * 10 + (code - ZERO);
    const whole = pos - first;
    if (whole === 0 || whole > EXACT_DIGITS || (startsWithZero && whole > 1)) return -1;
    let decimals = 0;
    if (code === mark) {
      for (code = array[++pos]!; code >= ZERO && code <= NINE; code = array[++pos]!)
        digits = digits * 10 + (code - ZERO);
      decimals = pos - first - whole - 1;
      if (decimals === 0 || decimals > LONGEST_DECIMAL) return -1;
    }
    const size =
      whole + decimals <= EXACT_DIGITS
        ? digits / POWERS_OF_TEN[decimals]!
        : longDecimal(codes.text.slice(first, pos));
    this.value = first > start ? -size : size;
    this.wholeDigits = whole;
    this.decimals = decimals;
    return pos;
  }
}
keepSpecimen(new NumberPattern());
