import { keepSpecimen } from "../../cache/specimens";
import { Packer } from "../columns/packer";
import { DOT } from "../../text/chars";
import { isKind, type Val } from "../../value/kinds";
import { ClockPattern } from "./clock-pattern";
import { Codes, past, wantedOf } from "./codes";
import { NumberPattern } from "./number-pattern";

/** After patterns that no cell had, up to so many cells go by before the next is learned. */
const LONGEST_PAUSE = 64;

/**
 * The fast path for one column of Zinc or Hayson. A cell that is spelled like the last one that the format's scanner
 * read, but for its digits, goes into its column without a value or a string being made.
 */
export class CellPattern {
  readonly #packer: Packer;
  readonly #codes: Codes;
  readonly #col: number;
  readonly #number = new NumberPattern();
  readonly #clock = new ClockPattern();
  #kind: "number" | "dateTime" | "bool" | undefined;
  #unit: string | undefined;
  #true: number[] | undefined;
  #false: number[] | undefined;
  #isTrue = false;
  #pause = 0;
  #passed = 0;

  /** The columns of a grid share `codes`. */
  constructor(packer: Packer, col: number, codes: Codes) {
    this.#codes = codes;
    this.#packer = packer;
    this.#col = col;
  }

  /** The index after a like cell at `start`, or else -1. The caller checks that the cell ends there. */
  scan(text: string, start: number): number {
    if (this.#kind === undefined) return -1;
    const codes = this.#codes;
    const at = codes.cover(text, start);
    const end =
      this.#kind === "number"
        ? this.#number.scan(codes, at, DOT)
        : this.#kind === "bool"
          ? this.#scanBool(codes.array, at)
          : this.#clock.scan(codes, at);
    // What follows the window is not the text.
    return end < 0 || end >= codes.text.length ? -1 : end - at + start;
  }

  #scanBool(array: Uint16Array, start: number): number {
    const end = this.#true ? past(this.#true, array, start) : -1;
    this.#isTrue = end >= 0;
    return this.#isTrue || !this.#false ? end : past(this.#false, array, start);
  }

  /** Puts the cell that was scanned into its column. */
  store(): void {
    this.#pause = 0;
    if (this.#kind === "number") this.#packer.setNumber(this.#col, this.#number.value, this.#unit);
    else if (this.#kind === "bool") this.#packer.set(this.#col, this.#isTrue);
    else this.#packer.setTime(this.#col, this.#clock.epochMillis, this.#clock.zone);
  }

  /** Is told that the text from `start` to `end` was read as a value, which is spelled from `from` on. */
  learn(text: string, start: number, from: number, end: number, val: Val | null): void {
    if (typeof val !== "boolean" && !isKind(val, "number") && !isKind(val, "dateTime")) return;
    if (this.#passed++ < this.#pause - 2) return;
    this.#passed = 0;
    this.#pause = Math.min(this.#pause * 2 + 1, LONGEST_PAUSE);
    const cell = text.slice(start, end);
    if (typeof val === "boolean") {
      if (val) this.#true = wantedOf(cell);
      else this.#false = wantedOf(cell);
      this.#kind = "bool";
    } else if (val.kind === "number") {
      const digits = text.slice(from, end).search(/-?\d/);
      this.#kind = digits >= 0 && this.#number.learn(cell, from - start + digits, DOT) ? "number" : undefined;
      this.#unit = val.unit;
    } else this.#kind = this.#clock.learn(cell, from - start, val) ? "dateTime" : undefined;
  }
}
keepSpecimen(new CellPattern(new Packer([]), 0, new Codes()));
