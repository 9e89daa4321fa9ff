import { BoundedCache } from "../../cache/bounded-cache";
import { codeAt } from "../../cache/code-at";
import { ownCopy } from "../../cache/own-copy";

/** From these lengths on, a slice is faster than a loop, and a regular expression faster than a slice. */
const SHORTEST_SLICED = 5;
const SHORTEST_MATCHED = 13;
const LONGEST_MATCHED = 200;

const patterns = new BoundedCache<string, RegExp>(4096);

function patternOf(text: string): RegExp {
  return (
    patterns.get(text) ?? patterns.keep(text, new RegExp(text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "y"))
  );
}

/** A text that is looked for again and again. */
export class FixedText {
  readonly #text: string;
  readonly #codes: number[] = [];
  readonly #pattern: RegExp | undefined;

  /** One that `isLasting` is worth compiling. */
  constructor(text: string, isLasting = true) {
    this.#text = ownCopy(text);
    for (let at = 0; at < text.length; at++) this.#codes.push(codeAt(text, at));
    const isMatched = isLasting && text.length >= SHORTEST_MATCHED && text.length <= LONGEST_MATCHED;
    this.#pattern = isMatched ? patternOf(this.#text) : undefined;
  }

  /** The index after it, if it stands at `start`. Else -1, also for a `start` of -1. */
  past(text: string, start: number): number {
    const codes = this.#codes;
    if (start < 0) return -1;
    if (this.#pattern) {
      this.#pattern.lastIndex = start;
      return this.#pattern.test(text) ? start + codes.length : -1;
    }
    if (codes.length >= SHORTEST_SLICED)
      return text.slice(start, start + codes.length) === this.#text ? start + codes.length : -1;
    for (let at = 0; at < codes.length; at++) if (codeAt(text, start + at) !== codes[at]) return -1;
    return start + codes.length;
  }
}
