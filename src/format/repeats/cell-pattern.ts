import { keepSpecimen } from "../../cache/specimens";
import type { Packer } from "../../grid/columns/packer";
import { DOT } from "../../text/chars";
import { isKind, type Val } from "../../value/kinds";
import { ClockPattern } from "./clock-pattern";
import { NumberPattern } from "./number-pattern";

/** After a pattern that no cell had, up to so many cells go by before the next is learned. */
const LONGEST_PAUSE = 64;

/**
 * The fast path for one column of Zinc or Hayson. A cell that is spelled like the last one that the format's scanner
 * read, but for its digits, goes into its column without a value or a string being made.
 */
export class CellPattern {
  readonly #number = new NumberPattern();
  readonly #clock = new ClockPattern();
  #kind: "number" | "dateTime" | undefined;
  #unit: string | undefined;
  #pause = 0;
  #passed = 0;

  /** The index after a like cell at `start`, or else -1. The caller checks that the cell ends there. */
  scan(text: string, start: number): number {
    if (this.#kind === "number") return this.#number.scan(text, start, DOT);
    return this.#kind === undefined ? -1 : this.#clock.scan(text, start);
  }

  /** Puts the cell that was scanned into a column. */
  store(packer: Packer, col: number): void {
    this.#pause = 0;
    if (this.#kind === "number") packer.setNumber(col, this.#number.value, this.#unit);
    else packer.setTime(col, this.#clock.epochMillis, this.#clock.zone);
  }

  /** Is told that the text from `start` to `end` was read as a value, which is spelled from `from` on. */
  learn(text: string, start: number, from: number, end: number, val: Val): void {
    if (typeof val !== "object" || !(isKind(val, "number") || isKind(val, "dateTime"))) return;
    if (this.#passed++ < this.#pause - 2) return;
    this.#passed = 0;
    this.#pause = Math.min(this.#pause * 2 + 1, LONGEST_PAUSE);
    const digits = val.kind === "number" ? text.slice(from, end).search(/-?\d/) : 0;
    const isLearned =
      val.kind === "number"
        ? digits >= 0 && this.#number.learn(text, start, from + digits, end, DOT)
        : this.#clock.learn(text, start, from, end, val);
    this.#kind = isLearned ? val.kind : undefined;
    this.#unit = val.kind === "number" ? val.unit : undefined;
  }
}
keepSpecimen(new CellPattern());
