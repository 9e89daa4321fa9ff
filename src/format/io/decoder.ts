import { invalidOption, invalidValue, ParseError } from "../../error/errors";
import { option, phrase } from "../../error/phrase";
import { describe } from "../../error/show";
import type { Warn } from "../../error/warning";
import { CR, LF } from "../../text/chars";
import { countLineEnds } from "../../text/lines";
import { BATCH_SIZE, PIECE_SIZE, type TextSink } from "../codec";
import { type Guess, guessEncoding, WESTERN } from "./guess-encoding";
import { refuseBinary, sniffEncoding, tellingHead } from "./sniff-bytes";
import { decodeUtf8, endOfUtf8, isMostlyUtf8, wholeLength } from "./utf8";

/** Text, or its bytes. */
export type TextInput = string | Uint8Array;

type Native = InstanceType<typeof TextDecoder>;

const NO_BYTES = new Uint8Array(0);
/** So many bytes, from the first that is not UTF-8, show the encoding. */
const GUESSING_BYTES = 16 * 1024;
// Without `stream`, Node 20 reads Windows-1252 as Latin-1 and turns € into U+0080.
const MORE = { stream: true };

/** Turns bytes into text for a parser, wherever they are cut. Strings pass through. Drops a byte-order mark. */
export class Decoder {
  readonly #sink: TextSink;
  readonly #warn: Warn;
  readonly #declared: string | undefined;
  #decode: ((bytes: Uint8Array, isLast: boolean) => void) | undefined;
  #held: Uint8Array = NO_BYTES;
  #line = 1;
  #lastText = "";
  #sawMultibyte = false;
  #fallback: Native | undefined;
  #guess: Guess | undefined;
  /** The encoding in use so far. */
  encoding = "utf-8";

  constructor(sink: TextSink, label: string | undefined, warn: Warn) {
    this.#sink = sink;
    this.#warn = warn;
    this.#declared = label === undefined ? undefined : encodingNamed(label);
  }

  push(chunk: unknown): void {
    if (typeof chunk === "string") {
      if (this.#held.length > 0) this.#bytes(NO_BYTES, true);
      if (this.#lastText === "") refuseBinary(chunk);
      return this.#emit(chunk);
    }
    const bytes = asBytes(chunk);
    for (let at = 0; at < bytes.length; at += PIECE_SIZE)
      this.#bytes(bytes.subarray(at, at + PIECE_SIZE), false);
  }

  end(): void {
    this.#bytes(NO_BYTES, true);
    this.#sink.end();
  }

  #bytes(chunk: Uint8Array, isLast: boolean): void {
    const bytes = this.#held.length > 0 ? concatBytes([this.#held, chunk]) : chunk;
    this.#held = NO_BYTES;
    if (!this.#decode) {
      const head = tellingHead(bytes, isLast);
      if (!head) return this.#hold(bytes);
      const shown = sniffEncoding(head, this.#declared);
      this.encoding = shown ?? "utf-8";
      this.#decode =
        shown && shown !== "utf-8" ? this.#otherEncoding() : (shown ? this.#utf8 : this.#ascii).bind(this);
    }
    this.#decode(bytes, isLast);
  }

  /** Copies, because a source may fill its buffer again. */
  #hold(bytes: Uint8Array): void {
    this.#held = Uint8Array.from(bytes);
  }

  /** ASCII is the same in every encoding that is left. The first line with another byte settles on UTF-8 or a guess. */
  #ascii(all: Uint8Array, isLast: boolean): void {
    const text = decodeUtf8(all);
    if (text?.length === all.length) return this.#emit(text);
    const first = all.findIndex((byte) => byte >= 0x80);
    this.#emit(decodeUtf8(all.subarray(0, first))!);

    const bytes = all.subarray(first);
    const seen = bytes.subarray(0, GUESSING_BYTES);
    const lineEnd = seen.findIndex((byte) => byte === LF || byte === CR);
    const isAll = isLast && seen.length === bytes.length;
    const line = seen.subarray(0, lineEnd >= 0 ? lineEnd : isAll ? seen.length : wholeLength(seen));
    const isUtf8 = decodeUtf8(line) !== undefined;
    if (!isLast && bytes.length <= GUESSING_BYTES && !(isUtf8 && lineEnd >= 0)) return this.#hold(bytes);

    // UTF-8 with a stray byte has more characters that are right than bytes that are wrong.
    this.#guess = isUtf8 || isMostlyUtf8(seen) ? undefined : guessEncoding(seen, isAll);
    this.#decode = this.#utf8.bind(this);
    if (this.#guess && this.#guess.label !== WESTERN) {
      this.#warnOfGuess();
      this.encoding = this.#guess.label;
      this.#decode = this.#otherEncoding();
    }
    this.#decode(bytes, isLast);
  }

  #warnOfGuess(): void {
    const { name = "Windows-1252", label = WESTERN, rival } = this.#guess ?? {};
    const remedy = rival
      ? phrase`If letters look wrong, try ${option("encoding", rival)}`
      : "If letters look wrong, name the file's own";
    const message = phrase`Bytes that are not UTF-8 were read as ${name}. If that is right, say so with ${option("encoding", label)}. ${remedy}`;
    const mixed =
      "Bytes that are not UTF-8 were read as Windows-1252, among others that are. Save the file in one encoding";
    this.#warn({
      code: "encoding",
      message: this.#sawMultibyte ? mixed : message,
      line: this.#currentLine(),
    });
  }

  #utf8(all: Uint8Array, isLast: boolean): void {
    const bytes = isLast ? all : all.subarray(0, wholeLength(all));
    this.#hold(all.subarray(bytes.length));
    const text = this.encoding === WESTERN ? undefined : decodeUtf8(bytes);
    if (text !== undefined) return this.#emitUtf8(text, bytes.length);

    for (let at = 0; at < bytes.length;) {
      // In a file that was never UTF-8, a pair such as `ß“` only happens to be a character of it.
      const end = endOfUtf8(bytes, at, this.encoding === WESTERN);
      this.#emitUtf8(decodeUtf8(bytes.subarray(at, end))!, end - at);
      if (end === bytes.length) return;
      this.#fallback ??= this.#startFallback();
      this.#emit(this.#fallback.decode(bytes.subarray(end, end + 1), MORE));
      at = end + 1;
    }
  }

  #startFallback(): Native {
    if (this.#declared === "utf-8") throw this.#undecodable();
    this.#warnOfGuess();
    if (!this.#sawMultibyte) this.encoding = WESTERN;
    return new TextDecoder(WESTERN);
  }

  #otherEncoding(): (bytes: Uint8Array, isLast: boolean) => void {
    // The strict decoder tells whether bytes are bad, and the lenient one where.
    const strict = new TextDecoder(this.encoding, { fatal: true });
    const lenient = new TextDecoder(this.encoding, { ignoreBOM: true });
    return (bytes, isLast) => {
      const text = lenient.decode(bytes, MORE) + (isLast ? lenient.decode() : "");
      try {
        strict.decode(bytes, MORE);
        if (isLast) strict.decode();
      } catch {
        this.#emit(text.split("\ufffd", 1)[0]!);
        throw this.#undecodable();
      }
      this.#emit(text);
    };
  }

  #undecodable(): ParseError {
    const reason = phrase`These bytes are not ${this.encoding}. ${this.#declared ? "Correct" : "Name the file's encoding with"} ${option("encoding")}`;
    return new ParseError("encoding", reason, { line: this.#currentLine() });
  }

  #emitUtf8(text: string, byteCount: number): void {
    this.#sawMultibyte ||= text.length < byteCount;
    this.#emit(text);
  }

  #emit(text: string): void {
    if (text === "") return;
    const isFirst = this.#lastText === "";
    this.#line = this.#currentLine() - (this.#lastText.endsWith("\r") && text.startsWith("\n") ? 1 : 0);
    this.#lastText = text;
    this.#sink.push(isFirst && text.startsWith("\ufeff") ? text.slice(1) : text);
  }

  #currentLine(): number {
    return this.#line + countLineEnds(this.#lastText);
  }
}

function encodingNamed(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw invalidOption(
      `${describe(label)} is not an encoding: use a label such as utf-8, utf-16le or windows-1252`,
    );
  }
}

/** The bytes of a Uint8Array or an ArrayBuffer, also one of another realm. */
export function asBytes(chunk: unknown): Uint8Array {
  if (ArrayBuffer.isView(chunk)) return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  if (Object.prototype.toString.call(chunk) === "[object ArrayBuffer]")
    return new Uint8Array(chunk as ArrayBuffer);
  throw invalidValue(`A reader takes a string or a Uint8Array, not ${describe(chunk)}`);
}

/** A large chunk is read in pieces, so that a batch stays small. */
export function* piecesOf(chunk: unknown): Generator<TextInput> {
  const whole = typeof chunk === "string" ? chunk : asBytes(chunk);
  for (let at = 0; at < whole.length; at += BATCH_SIZE) {
    yield typeof whole === "string" ? whole.slice(at, at + BATCH_SIZE) : whole.subarray(at, at + BATCH_SIZE);
  }
}

/** Chunks end to end. */
export function concatBytes(chunks: readonly Uint8Array[]): Uint8Array {
  const all = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  chunks.reduce((at, chunk) => (all.set(chunk, at), at + chunk.length), 0);
  return all;
}

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
