import { codeAt } from "./code-at";
import { ownCopy } from "./own-copy";

/** No longer text is kept, which bounds the memory of a cache. */
export const LONGEST_SHARED = 160;

/** Adds a character to the hash of a stretch of text, which starts at 0. */
export const mix = (hash: number, code: number): number => (Math.imul(hash, 31) + code) | 0;

/** A hash of a stretch that may be long, from its length and a few of its characters. */
export function roughHash(text: string, start: number, end: number): number {
  let hash = end - start;
  for (let at = end - 1, step = (hash >> 4) + 1; at >= start; at -= step) hash = mix(hash, codeAt(text, at));
  return hash;
}

/** Whether a word is the text from `start` to `end`. */
export function isSliceOf(word: string, text: string, start: number, end: number): boolean {
  if (word.length !== end - start) return false;
  // Beyond a few characters, V8 compares a slice faster than a loop does.
  if (end - start > 3) return text.slice(start, end) === word;
  for (let at = 0; at < end - start; at++) if (codeAt(word, at) !== codeAt(text, start + at)) return false;
  return true;
}

/**
 * Remembers what short stretches of text stand for, and finds that again without cutting them out. Data repeats
 * its strings, units and zones from row to row. Each slot holds the last stretch whose hash led to it.
 */
export class SliceCache<Value> {
  /** A differing hash spares fetching the key from memory. */
  readonly #hashes: Int32Array;
  readonly #keys: (string | undefined)[];
  readonly #values: Value[];
  readonly #make: (slice: string) => Value;
  readonly #longest: number;

  /** `slots` is a power of two. `make` gets a copy, which does not keep the whole text alive. */
  constructor(slots: number, make: (slice: string) => Value, longest = LONGEST_SHARED) {
    this.#hashes = new Int32Array(slots);
    this.#keys = new Array<string | undefined>(slots).fill(undefined);
    this.#values = new Array<Value>(slots);
    this.#make = make;
    this.#longest = longest;
  }

  /** What `make` gives for the text from `start` to `end`. A poor `hash` costs time, never the right answer. */
  get(text: string, start: number, end: number, hash: number): Value {
    const slot = hash & (this.#keys.length - 1);
    const known = this.#hashes[slot] === hash ? this.#keys[slot] : undefined;
    return known !== undefined && isSliceOf(known, text, start, end)
      ? this.#values[slot]!
      : this.#add(text, start, end, hash);
  }

  #add(text: string, start: number, end: number, hash: number): Value {
    const slot = hash & (this.#keys.length - 1);
    const slice = ownCopy(text.slice(start, end));
    const value = this.#make(slice);
    if (slice.length <= this.#longest) {
      this.#hashes[slot] = hash;
      this.#keys[slot] = slice;
      this.#values[slot] = value;
    }
    return value;
  }
}
