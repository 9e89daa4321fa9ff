import { keepSpecimen } from "../../cache/specimens";
import { Packer } from "../../grid/columns/packer";
import { DOT } from "../../text/chars";
import { isKind, type Val } from "../../value/kinds";
import { ClockPattern } from "./clock-pattern";
import { FixedText } from "./fixed-text";
import { NumberPattern } from "./number-pattern";

/** After patterns that no cell had, up to so many cells go by before the next is learned. */
const LONGEST_PAUSE = 64;

/**
 * The fast path for one column of Zinc or Hayson. A cell that is spelled like the last one that the format's scanner
 * read, but for its digits, goes into its column without a value or a string being made.
 */
export class CellPattern {
  readonly #packer: Packer;
  readonly #col: number;
  readonly #number = new NumberPattern();
  readonly #clock = new ClockPattern();
  #kind: "number" | "dateTime" | "bool" | undefined;
  #unit: string | undefined;
  #true: FixedText | undefined;
  #false: FixedText | undefined;
  #isTrue = false;
  #pause = 0;
  #passed = 0;

  constructor(packer: Packer, col: number) {
    this.#packer = packer;
    this.#col = col;
  }

  /** The index after a like cell at `start`, or else -1. The caller checks that the cell ends there. */
  scan(text: string, start: number): number {
    if (this.#kind === "number") return this.#number.scan(text, start, DOT);
    if (this.#kind !== "bool") return this.#kind === undefined ? -1 : this.#clock.scan(text, start);
    const end = this.#true?.past(text, start) ?? -1;
    this.#isTrue = end >= 0;
    return this.#isTrue ? end : (this.#false?.past(text, start) ?? -1);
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
    if (typeof val === "boolean") {
      if (val) this.#true = new FixedText(text.slice(start, end));
      else this.#false = new FixedText(text.slice(start, end));
      this.#kind = "bool";
    } else if (val.kind === "number") {
      const digits = text.slice(from, end).search(/-?\d/);
      this.#kind =
        digits >= 0 && this.#number.learn(text, start, from + digits, end, DOT) ? "number" : undefined;
      this.#unit = val.unit;
    } else this.#kind = this.#clock.learn(text, start, from, end, val) ? "dateTime" : undefined;
  }
}
keepSpecimen(new CellPattern(new Packer([]), 0));
