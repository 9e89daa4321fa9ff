import { mix } from "../../cache/slice-cache";
import { type Codes, MARGIN } from "../../grid/repeats/codes";
import { BACKSLASH, COLON, OPEN_BRACE, QUOTE, SPACE } from "../../text/chars";

/** So many characters are kept for each slot, on average. When all are used up, it starts afresh. */
const CHARS_FOR_SLOT = 32;
/** Members that differ mostly do so within these, or in their length. */
const HASHED_BYTES = 256;
const MOST_SLOTS = 16_384;

/**
 * The fast path for the members of records, such as `"siteRef":{…}`, most of which were in an earlier record. It finds
 * what one stood for by its text, which it reads several characters at a time. That saves a slice and a match for each token.
 */
export class KnownMembers<Meaning> {
  /** Where the member that was last looked for seems to end. */
  end = 0;
  readonly #text: string;
  readonly #codes: Codes;
  /** The hash of the last member that led to each slot and was not known. */
  readonly #hashes: Int32Array;
  /** Where each slot's text lies in the pool, and its length, both in bytes. */
  readonly #starts: Int32Array;
  readonly #sizes: Int32Array;
  readonly #meanings: (Meaning | undefined)[];
  readonly #pool: DataView;
  /** The array of `#codes`, and its bytes. */
  #array: Uint16Array | undefined;
  #view: DataView;
  #used = 0;
  /** The slot and the first byte of the member that was last looked for, if it is worth keeping. */
  #slot = -1;
  #start = 0;

  constructor(text: string, codes: Codes) {
    const slots = Math.min(MOST_SLOTS, 2 ** Math.ceil(Math.log2(text.length / 64 + 1)));
    this.#text = text;
    this.#codes = codes;
    this.#hashes = new Int32Array(slots);
    this.#starts = new Int32Array(slots);
    this.#sizes = new Int32Array(slots);
    this.#meanings = new Array<Meaning | undefined>(slots).fill(undefined);
    this.#view = this.#pool = new DataView(new ArrayBuffer(2 * (slots * CHARS_FOR_SLOT + MARGIN)));
  }

  /** The meaning of the member at `pos`, if it is known. */
  find(pos: number): Meaning | undefined {
    const first = this.#codes.cover(this.#text, pos);
    const size = 2 * ((this.end = this.#endOf(pos, first)) - pos);
    this.#slot = -1;
    if (size < 8 || size > 2 * MARGIN) return undefined;
    const { array } = this.#codes;
    if (array !== this.#array) this.#view = new DataView((this.#array = array).buffer);
    const view = this.#view;
    const start = (this.#start = 2 * first);
    // The first character is left out where their number is odd.
    const odd = size & 2;
    let hash = size;
    for (let at = start + odd, last = start + Math.min(size, HASHED_BYTES + odd); at < last; at += 4)
      hash = mix(hash, view.getInt32(at, true));
    const slot = (hash ^ (hash >>> 16)) & (this.#hashes.length - 1);
    if (this.#sizes[slot] === size && isSame(view, start, this.#pool, this.#starts[slot]!, size))
      return this.#meanings[slot];
    // The first time, a member is only noted. One that never comes again would push out one that does.
    if (this.#hashes[slot] === hash) this.#slot = slot;
    this.#hashes[slot] = hash;
    return undefined;
  }

  /** Takes the meaning of the text from `pos` to `end`, which `find` did not know. */
  keep(pos: number, meaning: Meaning): void {
    const slot = this.#slot;
    if (slot < 0) return;
    const size = 2 * (this.end - pos);
    if (this.#used + size > this.#pool.byteLength) {
      this.#sizes.fill(0);
      this.#used = 0;
    }
    for (let at = 0; at < size; at += 2)
      this.#pool.setInt16(this.#used + at, this.#view.getInt16(this.#start + at, true), true);
    this.#starts[slot] = this.#used;
    this.#sizes[slot] = size;
    this.#meanings[slot] = meaning;
    this.#used += size;
  }

  /** A guess, from the first brace, quote or comma that may end its value. */
  #endOf(pos: number, first: number): number {
    const text = this.#text;
    const { array } = this.#codes;
    const last = Math.min(first + MARGIN, array.length) - 2;
    let at = first;
    while (at < last && array[at] !== COLON) at++;
    if (array[++at] === SPACE) at++;
    const value = pos + at - first;
    if (array[at] === OPEN_BRACE) return text.indexOf("}", value) + 1;
    if (array[at] !== QUOTE) return text.indexOf(",", value);
    let close = text.indexOf('"', value + 1);
    while (close > 0 && text.charCodeAt(close - 1) === BACKSLASH) close = text.indexOf('"', close + 1);
    return close + 1;
  }
}

/** Compares eight bytes or more as floats. Equal floats are equal bytes but for ±0, and a member holds no NUL. */
function isSame(a: DataView, startA: number, b: DataView, startB: number, size: number): boolean {
  for (let at = size - 8; at > 0; at -= 8)
    if (a.getFloat64(startA + at, true) !== b.getFloat64(startB + at, true)) return false;
  return a.getFloat64(startA, true) === b.getFloat64(startB, true);
}
