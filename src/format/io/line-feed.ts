import { ParseError } from "../../error/errors";
import { MAX_ROW_BYTES, ROW_TOO_LONG } from "../../error/limits";
import { countLineEnds } from "../../text/lines";
import type { TextSink } from "../codec";

/**
 * Reads the rows of `text`, which starts on `line` and ends in a line end. Returns how many characters it used.
 * A row that goes on past the end is offered again with more text, unless this `isLast`.
 */
export type ConsumeLines = (text: string, line: number, isLast: boolean) => number;

/** Turns text that is cut anywhere into whole lines. */
export class LineFeed implements TextSink {
  readonly #consume: ConsumeLines;
  readonly #lineAfter: (() => number) | undefined;
  /** Whole lines that are not used yet, and the start of the line after them. */
  #lines = "";
  #partial = "";
  #endsInCr = false;
  #line: number;
  /** Offering a long row again only when it has doubled keeps the time linear. */
  #retryAt = 0;

  /** `lineAfter` gives the line after what was used, if the consumer counts lines anyway. */
  constructor(consume: ConsumeLines, firstLine = 1, lineAfter?: () => number) {
    this.#lineAfter = lineAfter;
    this.#consume = consume;
    this.#line = firstLine;
  }

  push(piece: string): void {
    const text = this.#endsInCr ? "\r" + piece : piece;
    // A CR at the end is held back, as it may be half of a CRLF.
    this.#endsInCr = text.endsWith("\r");
    const length = this.#endsInCr ? text.length - 1 : text.length;
    let cut = length;
    while (cut > 0 && text[cut - 1] !== "\n" && text[cut - 1] !== "\r") cut--;
    if (cut > 0) {
      this.#lines += this.#partial + text.slice(0, cut);
      this.#partial = "";
    }
    this.#partial += text.slice(cut, length);
    if (cut > 0 && (this.#lines.length >= this.#retryAt || this.#isOverLimit())) this.#offer(false);
    if (this.#isOverLimit()) {
      const reason = `${ROW_TOO_LONG}. Is a quote or a bracket left open here?`;
      throw new ParseError("limit", reason, { line: this.#line });
    }
  }

  end(): void {
    if (this.#partial !== "" || this.#endsInCr) this.#lines += this.#partial + "\n";
    this.#offer(true);
  }

  #isOverLimit(): boolean {
    return this.#lines.length + this.#partial.length > MAX_ROW_BYTES;
  }

  #offer(isLast: boolean): void {
    const text = this.#lines;
    const used = this.#consume(text, this.#line, isLast);
    this.#line = this.#lineAfter?.() ?? this.#line + countLineEnds(text.slice(0, used));
    this.#lines = text.slice(used);
    this.#retryAt = this.#lines.length * 2;
  }
}
