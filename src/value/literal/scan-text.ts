import { ParseError } from "../../error/errors";
import { quote } from "../../error/show";
import { codeAt } from "../../cache/code-at";
import {
  BACKSLASH,
  BACKTICK,
  charSet,
  isIdChar,
  isLineEnd,
  isNameChar,
  QUOTE,
  SPACE,
} from "../../text/chars";
import { ownCopy } from "../../cache/own-copy";
import { isSliceOf, mix, roughHash, SliceCache } from "../../cache/slice-cache";
import { Cursor, END } from "./cursor";
import { ESCAPES, URI_RESERVED } from "./quoting";
import type { Ref } from "../ref";
import { newRef, recentRef, sharedText } from "../recent-values";

const NAME_CHARS = charSet(isNameChar);
const ID_CHARS = charSet(isIdChar);
/** What stands for itself between quotes, in Zinc and in JSON. */
export const PLAIN_CHARS = charSet((code) => code >= SPACE && code !== QUOTE && code !== BACKSLASH);

/** Reads letters, digits and `_`. */
export function scanName(cursor: Cursor): string {
  const start = cursor.pos;
  const hash = cursor.skipAll(NAME_CHARS);
  return sharedText.get(cursor.text, start, cursor.pos, hash);
}

/** Moves past a `@` or a `^` and the id after it, and returns the id's hash. */
function skipId(cursor: Cursor): number {
  const start = ++cursor.pos;
  const hash = cursor.skipAll(ID_CHARS);
  if (cursor.pos === start) throw cursor.expected(`a name after ${cursor.text.charAt(start - 1)}`);
  return hash;
}

/** Reads the name after a `^`. */
export function scanId(cursor: Cursor): string {
  const start = cursor.pos + 1;
  const hash = skipId(cursor);
  return sharedText.get(cursor.text, start, cursor.pos, hash);
}

/** Reads `@id` or `@id "dis"`. */
export function scanRef(cursor: Cursor): Ref {
  const start = cursor.pos + 1;
  const hash = skipId(cursor);
  const end = cursor.pos;
  const known = recentRef(cursor.text, start, end, hash);
  const hasDis = cursor.skipSpaces() === QUOTE;
  if (known?.dis !== undefined && hasDis && takeQuoted(cursor, known.dis)) return known;
  const dis = hasDis ? scanQuoted(cursor, QUOTE) : undefined;
  if (known && known.dis === dis) return known;
  return newRef(known?.id ?? ownCopy(cursor.text.slice(start, end)), dis, hash);
}

const PLAIN_STRING = /"[^"\\\0-\x1f]*"/y;
/** The bound keeps the stack of the match small. */
const ANY_STRING = /"[^"\\\r\n]*(?:\\[^][^"\\\r\n]*){0,500}"/y;
/** A longer string is left to a regular expression, which starts slower and runs faster. */
const LONGEST_WALKED = 32;

/** At an opening quote, moves past the string if it is `expected` without any escape, and tells whether it was. */
function takeQuoted(cursor: Cursor, expected: string): boolean {
  const { text, pos } = cursor;
  const close = pos + 1 + expected.length;
  if (cursor.at(close) !== QUOTE || !isSliceOf(expected, text, pos + 1, close)) return false;
  if (cursor.takeMatch(PLAIN_STRING) && cursor.pos === close + 1) return true;
  cursor.pos = pos;
  return false;
}

/**
 * The fast path for a string in double quotes, in Zinc and in JSON. Long ones and those with escapes repeat too, as
 * `actions` and `disMacro` do, so `literals` reads each once. Gives `undefined`, unmoved, for one that it cannot read.
 */
export function scanRecentString(cursor: Cursor, literals: LiteralCache): string | undefined {
  const { text, pos: open } = cursor;
  const last = Math.min(open + LONGEST_WALKED, cursor.length);
  for (let pos = open + 1, hash = 0; pos < last; pos++) {
    const code = codeAt(text, pos);
    if (code === QUOTE) {
      cursor.pos = pos + 1;
      return sharedText.get(text, open + 1, pos, hash);
    }
    if (code < SPACE || code === BACKSLASH) break;
    hash = mix(hash, code);
  }
  const found = cursor.takeMatch(ANY_STRING)
    ? literals.get(text, open, cursor.pos, roughHash(text, open, cursor.pos))
    : undefined;
  if (found === undefined) cursor.pos = open;
  return found;
}

/** What whole literals stand for, or `undefined` for a faulty one. */
export type LiteralCache = SliceCache<string | undefined>;

export const literalCache = (read: (literal: string) => string | undefined): LiteralCache =>
  new SliceCache(512, read, 2048);

/** Reads a Str between quotes or a Uri between backticks. */
export function scanQuoted(cursor: Cursor, closer: number): string {
  return (closer === QUOTE ? scanRecentString(cursor, zincLiterals) : undefined) ?? scanEscaped(cursor);
}

/** A faulty literal is read again where it stands. */
const zincLiterals = literalCache((literal) => {
  if (!literal.includes("\\")) return literal.slice(1, -1);
  try {
    return scanEscaped(new Cursor(literal));
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
});

/** Reads any quoted literal piece by piece, and finds its faults. */
function scanEscaped(cursor: Cursor): string {
  const open = cursor.pos++;
  const closer = cursor.at(open);
  let unescaped = "";
  let start = cursor.pos;
  for (let code = cursor.at(start); code !== closer; code = cursor.at(cursor.pos)) {
    if (code === BACKSLASH) {
      unescaped += cursor.text.slice(start, cursor.pos) + scanEscape(cursor, closer);
      start = cursor.pos;
    } else if (code === END || isLineEnd(code)) {
      throw cursor.error(
        `This ${closer === QUOTE ? "string" : "Uri"} is not closed before the line ends`,
        open,
      );
    } else {
      cursor.pos++;
    }
  }
  return ownCopy(unescaped + cursor.text.slice(start, cursor.pos++));
}

function scanEscape(cursor: Cursor, closer: number): string {
  const start = cursor.pos;
  const letter = cursor.text.charAt(start + 1);
  cursor.pos += 2;
  if (closer === BACKTICK && letter !== "" && URI_RESERVED.includes(letter)) return "\\" + letter;
  const simple = ESCAPES[letter];
  if (simple !== undefined) return simple;
  if (letter !== "u") {
    throw cursor.error(
      `A backslash before ${quote(letter)} is not an escape; write \\\\ for a backslash`,
      start,
    );
  }
  const hex = /^(?:([\da-f]{4})|\{([\da-f]{1,6})\})/i.exec(cursor.text.slice(start + 2, start + 10));
  const codePoint = parseInt(hex?.[1] ?? hex?.[2] ?? "", 16);
  if (!hex || codePoint > 0x10ffff) {
    throw cursor.error("\\u needs four hex digits, or a code point up to 10ffff in braces", start);
  }
  cursor.pos += hex[0].length;
  return String.fromCodePoint(codePoint);
}
