import { ParseError } from "../../error/errors";
import { quote } from "../../error/show";
import { codeAt } from "../../cache/code-at";
import { type CharSet, isLineEnd, NO_BREAK_SPACE, SPACE, TAB } from "../../text/chars";
import { lineEnd, placeOf } from "../../text/lines";
import { mix } from "../../cache/slice-cache";
import { keepSpecimen } from "../../cache/specimens";

/** The code that a cursor reads past the end of its text. */
export const END = -1;

/** A position in a text, which the `scan…` functions move forward. */
export class Cursor {
  readonly text: string;
  readonly firstLine: number;
  readonly length: number;
  pos = 0;

  constructor(text: string, firstLine = 1) {
    this.text = text;
    this.firstLine = firstLine;
    this.length = text.length;
  }

  /** The code at an index. Never asks past the end, where charCodeAt's NaN would slow every scanner down. */
  at(index: number): number {
    return index < this.length ? codeAt(this.text, index) : END;
  }

  /** Moves past padding and returns the code after it. */
  skipSpaces(): number {
    let code = this.at(this.pos);
    while (code === SPACE || code === TAB || code === NO_BREAK_SPACE) code = this.at(++this.pos);
    return code;
  }

  /** Moves past the characters of a set, and returns their hash for a `SliceCache`. */
  skipAll(chars: CharSet): number {
    const { text, length } = this;
    let pos = this.pos;
    let hash = 0;
    for (; pos < length; pos++) {
      const code = codeAt(text, pos);
      if (chars[code < 256 ? code : 255] === 0) break;
      hash = mix(hash, code);
    }
    this.pos = pos;
    return hash;
  }

  /** Moves past one character if it is `code`, and tells whether it was. */
  take(code: number): boolean {
    if (this.at(this.pos) !== code) return false;
    this.pos++;
    return true;
  }

  /** Moves past what a sticky pattern matches, and tells whether it did. */
  takeMatch(pattern: RegExp): boolean {
    pattern.lastIndex = this.pos;
    const isFound = pattern.test(this.text);
    if (isFound) this.pos = pattern.lastIndex;
    return isFound;
  }

  /** Moves past padding and one character, which must be `code`. */
  expect(code: number, what: string): void {
    if (this.skipSpaces() !== code) throw this.expected(what);
    this.pos++;
  }

  /** Fails unless only padding is left. */
  expectEnd(): void {
    if (this.skipSpaces() !== END) throw this.expected("the end of the value");
  }

  /** The error for finding something other than `what` here. */
  expected(what: string): ParseError {
    const code = this.at(this.pos);
    if (code === END) return this.error(`Expected ${what}, but the text ends`);
    if (isLineEnd(code)) return this.error(`Expected ${what}, but the line ends`);
    const rest = this.text.slice(this.pos, Math.min(lineEnd(this.text, this.pos), this.pos + 40));
    return this.error(`Expected ${what}, but found ${quote(/^.[^,\s]*/su.exec(rest)![0])}`);
  }

  error(reason: string, index = this.pos, code = "syntax"): ParseError {
    return new ParseError(code, reason, placeOf(this.text, index, this.firstLine));
  }
}
keepSpecimen(new Cursor(""));
