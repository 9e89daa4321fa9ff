import { BoundedCache } from "../../cache/bounded-cache";
import { codeAt } from "../../cache/code-at";
import { keepSpecimen } from "../../cache/specimens";
import { invalidValue } from "../../error/errors";
import { quote } from "../../error/show";
import { BACKSLASH, DOT, QUOTE, ZERO } from "../../text/chars";
import { AS_IT_IS, FIRST_UNESCAPED, NO_ESCAPES, type Quoting, SPELLED } from "./escapes";
import type { Fragment } from "./fragment";

/** From this length on, the native encoder is faster than a loop. */
const LONG_TEXT = 128;
/** Fewer bytes than this are not worth a call of the decoder of their own. */
const SHORTEST_NARROW = 1024;
const LONGEST_KEPT = 4096;
/** Each new buffer costs more than writing a record does, so what outgrows one value gets room for several records. */
const FIRST_GROWTH = 4096;
const LONE_SURROGATE = /\p{Surrogate}/u;
const WIDE = /[^\0-\xff]/;
const NO_BYTES = new Uint8Array(0);
/** The two bytes of each number below 100, the first in the low half. */
const TWO_DIGITS = new Uint16Array(100).map(
  (_, value) => (ZERO + Math.floor(value / 10)) | ((ZERO + (value % 10)) << 8),
);
const encoder = new TextEncoder();

/** The bytes of a string, and what quoted it. */
interface Quoted {
  readonly quoted: Quoting["quoted"] | undefined;
  readonly bytes: Uint8Array;
  readonly isWide: boolean;
}

/** Collects UTF-8. Writing bytes is several times faster than joining strings, and files want bytes anyway. */
export class ByteWriter {
  #bytes = new Uint8Array(64);
  #view = new DataView(this.#bytes.buffer);
  /** The start and the end of each stretch that has characters beyond Latin-1. */
  #cuts: number[] = [];
  readonly #quoted = new BoundedCache<string, Quoted>(256 * 1024);
  /** How many bytes have been written since the last `take`. */
  length = 0;

  /** Writes one ASCII character. */
  byte(code: number): void {
    this.#reserve(1)[this.length++] = code;
  }

  /** Writes one ASCII character several times. */
  repeat(code: number, count: number): void {
    this.#reserve(count + 8);
    const view = this.#view;
    const word = code * 0x01010101;
    const end = this.length + count;
    for (let at = this.length; at < end; at += 8) {
      view.setInt32(at, word);
      view.setInt32(at + 4, word);
    }
    this.length = end;
  }

  /** Writes a whole number from 0 to 2³¹ - 1, with zeros before it up to `width`. */
  digits(value: number, width: number): void {
    let count = 1;
    for (let limit = 10; value >= limit; limit *= 10) count++;
    if (count < width) count = width;
    const bytes = this.#reserve(count);
    const start = this.length;
    for (let at = start + count - 1, rest = value | 0; at >= start; at--) {
      const tens = (rest / 10) | 0;
      bytes[at] = ZERO + rest - tens * 10;
      rest = tens;
    }
    this.length = start + count;
  }

  /** Writes two numbers from 0 to 99 in two digits, each after an ASCII character, as in `T08:05`. */
  pairs(beforeFirst: number, first: number, beforeSecond: number, second: number): void {
    this.#reserve(8);
    this.#view.setInt32(this.length, beforeFirst | (TWO_DIGITS[first]! << 8) | (beforeSecond << 24), true);
    this.#view.setUint16(this.length + 4, TWO_DIGITS[second]!, true);
    this.length += 6;
  }

  /** Like `pairs`, for one. */
  pair(before: number, value: number): void {
    this.#reserve(4);
    this.#view.setInt32(this.length, before | (TWO_DIGITS[value]! << 8), true);
    this.length += 3;
  }

  /** Writes a number of thousandths below 2³¹, with its dot and without trailing zeros. */
  thousandths(count: number): void {
    const bytes = this.#reserve(12);
    const whole = (count / 1000) | 0;
    let at = this.length;
    if (whole > 99) {
      if (whole > 999) this.digits((whole / 100) | 0, 1);
      else bytes[this.length++] = ZERO + ((whole / 100) | 0);
      at = this.length;
    }
    const digits = TWO_DIGITS[whole % 100]!;
    if (whole > 9) bytes[at++] = digits;
    bytes[at++] = digits >> 8;
    const fraction = count - whole * 1000;
    this.#view.setInt32(
      at,
      DOT | ((ZERO + ((fraction / 100) | 0)) << 8) | (TWO_DIGITS[fraction % 100]! << 16),
      true,
    );
    this.length = at + (fraction % 10 > 0 ? 4 : fraction % 100 > 0 ? 3 : fraction > 0 ? 2 : 0);
  }

  fragment({ words, length, isWide }: Fragment): void {
    if (isWide) this.#markWide(this.length, length);
    this.#reserve(words.length * 8);
    const view = this.#view;
    for (let i = 0, at = this.length; i < words.length; i++, at += 8) view.setFloat64(at, words[i]!, true);
    this.length += length;
  }

  /** Writes `quoted(text)`. That string is made only for a text that is long or needs more than a backslash, and then once. */
  string(text: string, { escapes, quoted }: Quoting): void {
    const start = this.length;
    this.byte(QUOTE);
    if (this.#shortText(text, escapes)) return this.byte(QUOTE);
    this.length = start;
    const known = text.length <= LONGEST_KEPT ? this.#quoted.get(text) : undefined;
    if (known?.quoted === quoted) {
      if (known.isWide) this.#markWide(start, known.bytes.length);
      this.#reserve(known.bytes.length).set(known.bytes, start);
      this.length += known.bytes.length;
      return;
    }
    this.text(quoted(text));
    if (text.length > LONGEST_KEPT) return;
    // The first time, a text is only noted, as most never come again.
    const bytes = known ? this.#bytes.slice(start, this.length) : NO_BYTES;
    this.#quoted.keep(
      text,
      { quoted: known && quoted, bytes, isWide: known !== undefined && WIDE.test(text) },
      text.length + 64,
    );
  }

  text(text: string): void {
    if (!this.#shortText(text, NO_ESCAPES)) this.#longText(text);
  }

  /** Writes bytes that are no text. */
  bytes(bytes: Uint8Array): void {
    this.#reserve(bytes.length).set(bytes, this.length);
    this.length += bytes.length;
  }

  /** Hands over what has been written and starts afresh. */
  take(): Uint8Array {
    return this.#written().slice();
  }

  /**
   * Like `take`, as a string. One character beyond Latin-1 makes V8 spend two bytes on each of a string's, so the
   * stretches that have any are decoded apart. A cut may fall anywhere: the decoder holds back half a character.
   */
  takeText(): string {
    const cuts = this.#cuts;
    const written = this.#written();
    const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
    if (written.length < SHORTEST_NARROW) return decoder.decode(written);
    return [...cuts, written.length].reduce(
      (text, end, at) => text + decoder.decode(written.subarray(cuts[at - 1] ?? 0, end), { stream: true }),
      "",
    );
  }

  #written(): Uint8Array {
    const written = this.#bytes.subarray(0, this.length);
    this.length = 0;
    this.#cuts = [];
    return written;
  }

  #markWide(at: number, length = 3): void {
    const last = this.#cuts.length - 1;
    if (last < 0 || at - this.#cuts[last]! >= SHORTEST_NARROW) this.#cuts.push(at, at + length);
    else this.#cuts[last] = Math.max(this.#cuts[last]!, at + length);
  }

  /** Writes nothing and gives false for a text that is long, or has a surrogate or a character to be spelled. */
  #shortText(text: string, escapes: Uint8Array): boolean {
    const { length } = text;
    if (length >= LONG_TEXT) return false;
    const bytes = this.#reserve(length * 3);
    let at = this.length;
    for (let i = 0; i < length; i++) {
      const code = codeAt(text, i);
      if (code < FIRST_UNESCAPED && escapes[code] !== AS_IT_IS) {
        if (escapes[code] === SPELLED) return false;
        bytes[at++] = BACKSLASH;
      }
      if (code < 0x80) {
        bytes[at++] = code;
        continue;
      }
      if (code > 0xff) this.#markWide(at);
      if (code < 0x800) {
        bytes[at++] = 0xc0 | (code >> 6);
      } else if (code < 0xd800 || code > 0xdfff) {
        bytes[at++] = 0xe0 | (code >> 12);
        bytes[at++] = 0x80 | ((code >> 6) & 0x3f);
      } else {
        return false;
      }
      bytes[at++] = 0x80 | (code & 0x3f);
    }
    this.length = at;
    return true;
  }

  #longText(text: string): void {
    if (LONE_SURROGATE.test(text)) {
      throw invalidValue(
        `${quote(text)} holds half of a surrogate pair, which UTF-8 cannot; Zinc and JSON can`,
      );
    }
    const free = this.#reserve(text.length * 3).subarray(this.length);
    this.length += encoder.encodeInto(text, free).written;
  }

  #reserve(count: number): Uint8Array {
    if (this.length + count > this.#bytes.length) this.#grow(count);
    return this.#bytes;
  }

  #grow(count: number): void {
    const larger = new Uint8Array(Math.max(this.#bytes.length * 2, this.length + count, FIRST_GROWTH));
    larger.set(this.#bytes.subarray(0, this.length));
    this.#bytes = larger;
    this.#view = new DataView(larger.buffer);
  }
}
keepSpecimen(new ByteWriter());
