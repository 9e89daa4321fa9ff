import { codeAt } from "../../cache/code-at";
import { keepSpecimen } from "../../cache/specimens";
import { LF } from "../../text/chars";

/** A window moves on when fewer characters than this are left in it. */
export const MARGIN = 1024;
const WINDOW = 32 * 1024;
/** Line ends follow the last code, so that no scan looks past the array. One such look makes V8 slow down every later one. */
const PADDING = 8;

interface NodeBuffer {
  from(memory: ArrayBufferLike): { write(text: string, encoding: "utf16le"): number };
}

const isLittleEndian = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
const native = isLittleEndian ? (globalThis as { Buffer?: NodeBuffer }).Buffer : undefined;

/** The characters of a text in an array, which V8 reads twice as fast as a string. */
export class Codes {
  text = "";
  array = new Uint16Array(0);
  /** The longer text that `text` is a window on, and where it starts in that. */
  #whole = "";
  #start = 0;
  #renewAt = 0;

  /** Takes all of a text. */
  load(text: string): this {
    const { length } = text;
    if (this.array.length < length + PADDING) this.array = new Uint16Array(length + (length >> 2) + PADDING);
    const { array } = this;
    if (native && length > MARGIN) native.from(array.buffer).write(text, "utf16le");
    else for (let at = 0; at < length; at++) array[at] = codeAt(text, at);
    array.fill(LF, length, length + PADDING);
    this.text = text;
    return this;
  }

  /** Takes a part of a text from `pos` on, unless it has that, and gives the index of `pos` in the array. */
  cover(whole: string, pos: number): number {
    if (pos >= this.#renewAt || pos < this.#start || whole !== this.#whole) {
      this.load(whole.slice(pos, pos + WINDOW));
      this.#whole = whole;
      this.#start = pos;
      this.#renewAt = pos + WINDOW - MARGIN;
    }
    return pos - this.#start;
  }
}
keepSpecimen(new Codes());

/** The codes of a cell that stands alone. */
export const codesOf = (text: string): Codes => new Codes().load(text);

/** The index after some codes, if they stand at `start`. Else -1, also for a `start` of -1. */
export function past(wanted: readonly number[], array: Uint16Array, start: number): number {
  if (start < 0 || start + wanted.length >= array.length) return -1;
  for (let at = 0; at < wanted.length; at++) if (array[start + at] !== wanted[at]) return -1;
  return start + wanted.length;
}

/** A text as `past` takes it. */
export function wantedOf(text: string): number[] {
  const codes: number[] = [];
  for (let at = 0; at < text.length; at++) codes.push(codeAt(text, at));
  return codes;
}
