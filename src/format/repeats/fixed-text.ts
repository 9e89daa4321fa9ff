import { BoundedCache } from "../../cache/bounded-cache";
import { codeAt } from "../../cache/code-at";
import { ownCopy } from "../../cache/own-copy";

/** From this length on, a regular expression is faster than a loop. */
const SHORTEST_MATCHED = 10;
const LONGEST_MATCHED = 200;

const patterns = new BoundedCache<string, RegExp>(4096);

function patternOf(text: string): RegExp {
  return (
    patterns.get(text) ??
    patterns.keep(ownCopy(text), new RegExp(ownCopy(text).replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "y"))
  );
}

/** A text that is looked for again and again. */
export class FixedText {
  readonly #codes: number[] = [];
  readonly #pattern: RegExp | undefined;

  /** One that `isLasting` is worth compiling. */
  constructor(text: string, isLasting = true) {
    for (let at = 0; at < text.length; at++) this.#codes.push(codeAt(text, at));
    const isMatched = isLasting && text.length >= SHORTEST_MATCHED && text.length <= LONGEST_MATCHED;
    this.#pattern = isMatched ? patternOf(text) : undefined;
  }

  /** The index after it, if it stands at `start`. Else -1, also for a `start` of -1. */
  past(text: string, start: number): number {
    const codes = this.#codes;
    if (start < 0) return -1;
    if (this.#pattern) {
      this.#pattern.lastIndex = start;
      return this.#pattern.test(text) ? start + codes.length : -1;
    }
    for (let at = 0; at < codes.length; at++) if (codeAt(text, start + at) !== codes[at]) return -1;
    return start + codes.length;
  }
}

export const NO_TEXT = new FixedText("");
