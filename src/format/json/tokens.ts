// JSON's tokens, for the code that reads its text without JSON.parse. What gives `undefined` or false has found
// something else, and leaves the cursor anywhere.

import * as Char from "../../text/chars";
import { Cursor, END } from "../../value/literal/cursor";
import { scanShortDecimal } from "../../value/literal/scan-number";
import { literalCache, scanRecentString } from "../../value/literal/scan-text";

export const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;

/** Moves past white space and returns the code after it. */
export function skipWhite(cursor: Cursor): number {
  let code = cursor.at(cursor.pos);
  while (code <= Char.SPACE && (code === Char.SPACE || code === Char.TAB || Char.isLineEnd(code)))
    code = cursor.at(++cursor.pos);
  return code;
}

/** Moves past white space, and past one character if it is `code`. */
export function takeToken(cursor: Cursor, code: number): boolean {
  if (skipWhite(cursor) !== code) return false;
  cursor.pos++;
  return true;
}

const jsonLiterals = literalCache((literal) => JSON.parse(literal) as string);

/** Reads a string. A faulty one is a `SyntaxError`. */
export function scanString(cursor: Cursor): string | undefined {
  if (skipWhite(cursor) !== Char.QUOTE) return undefined;
  const recent = scanRecentString(cursor, jsonLiterals);
  if (recent !== undefined) return recent;
  const start = cursor.pos++;
  skipRestOfString(cursor);
  return JSON.parse(cursor.text.slice(start, cursor.pos)) as string;
}

/** Reads a number that a float can hold. */
export function scanFloat(cursor: Cursor): number | undefined {
  const isNegative = takeToken(cursor, Char.MINUS);
  const start = cursor.pos;
  const first = cursor.at(start);
  if (!Char.isDigit(first) || (first === Char.ZERO && Char.isDigit(cursor.at(start + 1)))) return undefined;
  let size = scanShortDecimal(cursor);
  if (size < 0 && cursor.takeMatch(NUMBER)) size = Number(cursor.text.slice(start, cursor.pos));
  return size === Infinity ? undefined : isNegative ? -size : size;
}

function skipRestOfString(cursor: Cursor): void {
  for (
    let code = cursor.at(cursor.pos++);
    code !== Char.QUOTE && code !== END;
    code = cursor.at(cursor.pos++)
  )
    if (code === Char.BACKSLASH) cursor.pos++;
}

/** Moves to the comma or the bracket after a value. It counts brackets, and checks nothing else. */
export function skipValue(cursor: Cursor): void {
  let depth = 0;
  for (let code = cursor.at(cursor.pos); code !== END; code = cursor.at(cursor.pos)) {
    const closes = code === Char.CLOSE_BRACE || code === Char.CLOSE_BRACKET;
    if (depth === 0 && (closes || code === Char.COMMA)) return;
    cursor.pos++;
    if (closes) depth--;
    else if (code === Char.OPEN_BRACE || code === Char.OPEN_BRACKET) depth++;
    else if (code === Char.QUOTE) skipRestOfString(cursor);
  }
}

/** Whether brackets nest deeper than `most` anywhere in a text. It checks nothing else. */
export function nestsDeeper(text: string, most: number): boolean {
  const cursor = new Cursor(text);
  let depth = 0;
  while (cursor.pos < text.length && depth <= most) {
    const code = cursor.at(cursor.pos++);
    if (code === Char.QUOTE) skipRestOfString(cursor);
    else if (code === Char.OPEN_BRACE || code === Char.OPEN_BRACKET) depth++;
    else if (code === Char.CLOSE_BRACE || code === Char.CLOSE_BRACKET) depth--;
  }
  return depth > most;
}
