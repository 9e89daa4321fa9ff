import { isDigit, DOT, GREATER, LESS, MINUS, QUOTE, SPACE, ZERO } from "../../../text/chars";
import { EXACT_DIGITS, POWERS_OF_TEN } from "../../../value/literal/scan-number";
import { concatBytes, viewOf } from "../../io/decoder";
import { decodeUtf8 } from "../../io/utf8";
import { xmlText } from "../package/escapes";
import { type ByteSink, LONGEST_STRETCH } from "../package/xml";
import { Token } from "./token";

/** Takes the rows and cells that the fast path finds. */
export interface CellTaker {
  /** Whether the last thing that the XML parser saw was the start of the sheet's data. */
  readonly isAtData: boolean;
  row(line: number, isHidden: boolean): void;
  /** A value that is a number was spelled as a plain one. */
  cell(
    line: number,
    col: number,
    style: number,
    type: string | undefined,
    value: string | number | undefined,
  ): void;
}

const SLASH = 0x2f;
const APOSTROPHE = 0x27;
const DATA = new Token("<sheetData>");
const [ROW, HIDDEN, END_OF_ROW] = [new Token('<row r="'), new Token(' hidden="'), new Token("</row>")];
const [CELL, STYLE, END_OF_CELL] = [new Token('<c r="'), new Token(' s="'), new Token("</c>")];
const [VALUE, END_OF_VALUE] = [new Token("><v>"), new Token("</v></c>")];
const [INLINE, SPACED_INLINE] = [new Token("><is><t>"), new Token('><is><t xml:space="preserve">')];
const END_OF_INLINE = new Token("</t></is></c>");
const TYPES = ["s", "n", "b", "inlineStr", "str"].map((name) => ({ name, token: new Token(` t="${name}"`) }));

/**
 * The fast path for the rows that Excel and LibreOffice write, which makes no string or object for a cell. The XML
 * parser gets all that comes before and after them, each other cell, and everything from a surprise on.
 */
export class UsualCells implements ByteSink {
  readonly #taker: CellTaker;
  readonly #parser: ByteSink;
  #state: "before" | "data" | "after" = "before";
  #held: Uint8Array = new Uint8Array(0);
  /** Of the bytes that are being scanned. */
  #view = viewOf(this.#held);
  /** The row that is open, or 0. */
  #line = 0;
  /** What the last call of `#digits` found. */
  #whole = 0;

  constructor(taker: CellTaker, parser: ByteSink) {
    this.#taker = taker;
    this.#parser = parser;
  }

  push(piece: Uint8Array, isLast = false): void {
    let bytes = this.#held.length > 0 ? concatBytes([this.#held, piece]) : piece;
    // The held bytes were searched for a row before. A long list of merges would else be searched with each piece.
    const searched = Math.max(0, this.#held.length - ROW.length);
    this.#held = new Uint8Array(0);
    const start = this.#state === "before" ? DATA.indexIn(viewOf(bytes), 0) : -1;
    if (start >= 0) {
      this.#parser.push(bytes.subarray(0, start + DATA.length));
      bytes = bytes.subarray(start + DATA.length);
      this.#state = this.#taker.isAtData ? "data" : "after";
    }
    if (this.#state !== "data") return this.#parser.push(bytes);
    // The last row may go on in the next piece.
    const view = (this.#view = viewOf(bytes));
    let end = bytes.length;
    while (!isLast && end > 0 && !ROW.isAt(view, end)) end = end > searched ? end - 1 : 0;
    const at = this.#scan(bytes, end);
    if (at >= end && !isLast && bytes.length - at <= LONGEST_STRETCH)
      return void (this.#held = bytes.subarray(at));
    this.#state = "after";
    if (this.#line > 0) this.#parser.push(new TextEncoder().encode(`<row r="${this.#line}">`));
    this.#parser.push(bytes.subarray(at));
  }

  end(): void {
    this.push(new Uint8Array(0), true);
    this.#parser.end();
  }

  /** Gives the index of the first thing that it does not know. Each step gives the index after its part, or -1. */
  #scan(bytes: Uint8Array, end: number): number {
    const view = this.#view;
    for (let at = 0, next; ; at = next) {
      if (at >= end) return at;
      if (this.#line === 0) next = this.#row(bytes, at);
      else if (CELL.isAt(view, at)) {
        next = this.#cell(bytes, at + CELL.length);
        if (next < 0) next = this.#otherCell(bytes, at);
      } else if (END_OF_ROW.isAt(view, at)) {
        next = at + END_OF_ROW.length;
        this.#line = 0;
      } else next = -1;
      if (next < 0) return at;
    }
  }

  #digits(bytes: Uint8Array, start: number): number {
    let at = start;
    let whole = 0;
    for (let code = bytes[at]!; isDigit(code); code = bytes[++at]!) whole = whole * 10 + code - ZERO;
    this.#whole = whole;
    return at;
  }

  #row(bytes: Uint8Array, start: number): number {
    const view = this.#view;
    if (!ROW.isAt(view, start)) return -1;
    let at = this.#digits(bytes, start + ROW.length);
    const line = this.#whole;
    if (line === 0 || bytes[at] !== QUOTE) return -1;
    let isHidden = false;
    let isQuoted = false;
    for (at++; isQuoted || bytes[at] !== GREATER; at++) {
      if (at >= bytes.length || bytes[at] === APOSTROPHE) return -1;
      if (bytes[at] === QUOTE) isQuoted = !isQuoted;
      else if (HIDDEN.isAt(view, at))
        isHidden = "1t".includes(String.fromCharCode(bytes[at + HIDDEN.length]!));
    }
    this.#taker.row(line, isHidden);
    this.#line = bytes[at - 1] === SLASH ? 0 : line;
    return at + 1;
  }

  #cell(bytes: Uint8Array, start: number): number {
    const view = this.#view;
    let at = start;
    let col = 0;
    let style = 0;
    for (let code = bytes[at]!; code >= 65 && code <= 90; code = bytes[++at]!) col = col * 26 + code - 64;
    at = this.#digits(bytes, at);
    const line = this.#whole;
    if (col === 0 || line === 0 || bytes[at++] !== QUOTE) return -1;
    if (STYLE.isAt(view, at)) {
      at = this.#digits(bytes, at + STYLE.length);
      style = this.#whole;
      if (bytes[at++] !== QUOTE) return -1;
    }
    let type: string | undefined;
    for (let index = 0; index < TYPES.length && bytes[at] !== GREATER && type === undefined; index++) {
      if (!TYPES[index]!.token.isAt(view, at)) continue;
      type = TYPES[index]!.name;
      at += TYPES[index]!.token.length;
    }
    if (bytes[at] === SPACE) at++;
    if (bytes[at] === SLASH && bytes[at + 1] === GREATER) {
      this.#taker.cell(line, col - 1, style, type, undefined);
      return at + 2;
    }
    const opening = VALUE.isAt(view, at) ? VALUE : INLINE.isAt(view, at) ? INLINE : SPACED_INLINE;
    const closing = opening === VALUE ? END_OF_VALUE : END_OF_INLINE;
    if (opening === SPACED_INLINE && !opening.isAt(view, at)) return -1;
    const from = at + opening.length;
    let to = from;
    while (to < bytes.length && bytes[to] !== LESS) to++;
    if (!closing.isAt(view, to)) return -1;
    if (opening !== VALUE) type = "inlineStr";
    const number = type === "inlineStr" || type === "str" ? NaN : plainNumber(bytes, from, to);
    const text = Number.isNaN(number) ? textOf(bytes, from, to) : "";
    if (text === undefined) return -1;
    this.#taker.cell(line, col - 1, style, type, Number.isNaN(number) ? xmlText(text) : number);
    return to + closing.length;
  }

  /** Any other cell with a body, such as a formula. */
  #otherCell(bytes: Uint8Array, start: number): number {
    const end = END_OF_CELL.indexIn(this.#view, start);
    if (end < 0 || bytes[bytes.indexOf(GREATER, start) - 1] === SLASH) return -1;
    for (let at = start; at < end; at++)
      if (bytes[at] === LESS && "!?".includes(String.fromCharCode(bytes[at + 1]!))) return -1;
    this.#parser.push(bytes.subarray(start, end + END_OF_CELL.length));
    return end + END_OF_CELL.length;
  }
}

/** The value of digits that a float holds exactly, with a sign and a dot. Else NaN. */
function plainNumber(bytes: Uint8Array, from: number, to: number): number {
  const start = bytes[from] === MINUS ? from + 1 : from;
  if (to === start || to - start > EXACT_DIGITS || !isDigit(bytes[start]!)) return NaN;
  let whole = 0;
  let dot = -1;
  for (let at = start; at < to; at++) {
    const code = bytes[at]!;
    if (isDigit(code)) whole = whole * 10 + code - ZERO;
    else if (code === DOT && dot < 0) dot = at;
    else return NaN;
  }
  return (start > from ? -whole : whole) / (dot < 0 ? 1 : POWERS_OF_TEN[to - dot - 1]!);
}

/** Short ASCII saves the call of a decoder. */
function textOf(bytes: Uint8Array, from: number, to: number): string | undefined {
  const part = bytes.subarray(from, to);
  let all = 0;
  for (let at = from; at < to; at++) all |= bytes[at]!;
  return all < 0x80 && part.length < 64
    ? String.fromCharCode.apply(null, part as unknown as number[])
    : decodeUtf8(part);
}
