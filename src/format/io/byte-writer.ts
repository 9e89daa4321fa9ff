import { BoundedCache } from "../../cache/bounded-cache";
import { codeAt } from "../../cache/code-at";
import { keepSpecimen } from "../../cache/specimens";
import { invalidValue } from "../../error/errors";
import { quote } from "../../error/show";
import { BACKSLASH, QUOTE } from "../../text/chars";
import { AS_IT_IS, FIRST_UNESCAPED, NO_ESCAPES, type Quoting, SPELLED } from "./escapes";
import { type Fragment, putFragment } from "./fragment";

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
    const view = this.room(count + 8);
    const word = code * 0x01010101;
    const end = this.length + count;
    for (let at = this.length; at < end; at += 8) {
      view.setInt32(at, word);
      view.setInt32(at + 4, word);
    }
    this.length = end;
  }

  fragment(fragment: Fragment): void {
    if (fragment.isWide) this.markWide(this.length, fragment.length);
    this.length = putFragment(this.room(fragment.length + 8), this.length, fragment);
  }

  /** Makes room for some bytes. The caller puts them from `length` on, and then moves `length` past them. */
  room(count: number): DataView {
    this.#reserve(count);
    return this.#view;
  }

  /** Writes `quoted(text)`. That string is made only for a text that is long or needs more than a backslash, and then once. */
  string(text: string, { escapes, quoted }: Quoting): void {
    const start = this.length;
    this.byte(QUOTE);
    if (this.#shortText(text, escapes)) return this.byte(QUOTE);
    this.length = start;
    const known = text.length <= LONGEST_KEPT ? this.#quoted.get(text) : undefined;
    if (known?.quoted === quoted) {
      if (known.isWide) this.markWide(start, known.bytes.length);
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
    return this.lend().slice();
  }

  /** Like `take`, without the copy. The next write changes the bytes. */
  lend(): Uint8Array {
    const written = this.#bytes.subarray(0, this.length);
    this.length = 0;
    this.#cuts = [];
    return written;
  }

  /**
   * Like `take`, as a string. One character beyond Latin-1 makes V8 spend two bytes on each of a string's, so the
   * stretches that have any are decoded apart. A cut may fall anywhere: the decoder holds back half a character.
   */
  takeText(): string {
    const cuts = this.#cuts;
    const written = this.lend();
    const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
    if (written.length < SHORTEST_NARROW) return decoder.decode(written);
    return [...cuts, written.length].reduce(
      (text, end, at) => text + decoder.decode(written.subarray(cuts[at - 1] ?? 0, end), { stream: true }),
      "",
    );
  }

  /** Notes that some bytes may hold characters beyond Latin-1. */
  markWide(at: number, length = 3): void {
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
      if (code > 0xff) this.markWide(at);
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
