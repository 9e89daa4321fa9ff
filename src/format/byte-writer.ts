import { invalidValue } from "../error/errors";
import { quote } from "../error/show";
import { BACKSLASH, DOLLAR, QUOTE, SPACE, ZERO } from "../text/chars";
import type { Fragment } from "./fragment";

/** From this length on, the native encoder is faster than a loop. */
const LONG_TEXT = 256;
const DELETE = 127;
const LONE_SURROGATE = /\p{Surrogate}/u;

/** Collects UTF-8. Writing bytes is several times faster than joining strings, and files want bytes anyway. */
export class ByteWriter {
  #bytes = new Uint8Array(64);
  #view = new DataView(this.#bytes.buffer);
  /** How many bytes have been written since the last `take`. */
  length = 0;

  /** Writes one ASCII character. */
  byte(code: number): void {
    this.#reserve(1)[this.length++] = code;
  }

  /** Writes one ASCII character several times. */
  repeat(code: number, count: number): void {
    const bytes = this.#reserve(count);
    const end = this.length + count;
    for (let at = this.length; at < end; at++) bytes[at] = code;
    this.length = end;
  }

  /** Writes a whole number from 0 to 2³¹ - 1, with zeros before it up to `width`. */
  digits(value: number, width: number): void {
    let count = 1;
    for (let rest = value; rest >= 10; rest = (rest / 10) | 0) count++;
    if (count < width) count = width;
    const bytes = this.#reserve(count);
    for (let at = this.length + count - 1, rest = value; at >= this.length; at--, rest = (rest / 10) | 0) {
      bytes[at] = ZERO + (rest % 10);
    }
    this.length += count;
  }

  fragment({ words, length }: Fragment): void {
    this.#reserve(words.length * 4);
    const view = this.#view;
    for (let i = 0, at = this.length; i < words.length; i++, at += 4) view.setInt32(at, words[i]!, true);
    this.length += length;
  }

  /** Writes a string in quotes. Unless it is ASCII that neither Zinc nor JSON escapes, `quoted` spells it. */
  string(text: string, quoted: (text: string) => string): void {
    const bytes = this.#reserve(text.length + 2);
    let at = this.length;
    bytes[at++] = QUOTE;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code < SPACE || code >= DELETE || code === QUOTE || code === DOLLAR || code === BACKSLASH)
        return this.text(quoted(text));
      bytes[at++] = code;
    }
    bytes[at++] = QUOTE;
    this.length = at;
  }

  text(text: string): void {
    if (text.length >= LONG_TEXT) return this.#longText(text);
    const bytes = this.#reserve(text.length * 3);
    let at = this.length;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code < 0x80) {
        bytes[at++] = code;
        continue;
      }
      if (code < 0x800) {
        bytes[at++] = 0xc0 | (code >> 6);
      } else if (code < 0xd800 || code > 0xdfff) {
        bytes[at++] = 0xe0 | (code >> 12);
        bytes[at++] = 0x80 | ((code >> 6) & 0x3f);
      } else {
        return this.#longText(text);
      }
      bytes[at++] = 0x80 | (code & 0x3f);
    }
    this.length = at;
  }

  /** Hands over what has been written and starts afresh. */
  take(): Uint8Array {
    const written = this.#bytes.slice(0, this.length);
    this.length = 0;
    return written;
  }

  /** Like `take`, as a string. */
  takeText(): string {
    const written = this.#bytes.subarray(0, this.length);
    this.length = 0;
    // No character is ever cut, but Node decodes long text twice as fast as a stream.
    const stream = written.length >= LONG_TEXT;
    return new TextDecoder("utf-8", { ignoreBOM: true }).decode(written, { stream });
  }

  #longText(text: string): void {
    if (LONE_SURROGATE.test(text)) {
      throw invalidValue(
        `${quote(text)} holds half of a surrogate pair, which UTF-8 cannot; Zinc and JSON can`,
      );
    }
    const free = this.#reserve(text.length * 3).subarray(this.length);
    this.length += new TextEncoder().encodeInto(text, free).written;
  }

  #reserve(count: number): Uint8Array {
    if (this.length + count > this.#bytes.length) this.#grow(count);
    return this.#bytes;
  }

  #grow(count: number): void {
    const larger = new Uint8Array(Math.max(this.#bytes.length * 2, this.length + count));
    larger.set(this.#bytes.subarray(0, this.length));
    this.#bytes = larger;
    this.#view = new DataView(larger.buffer);
  }
}
