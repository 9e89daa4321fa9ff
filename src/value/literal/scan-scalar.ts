import { HaystackError } from "../../error/errors";
import * as Char from "../../text/chars";
import { lineEnd } from "../../text/lines";
import { ownCopy } from "../../cache/own-copy";
import { type Coord, coord } from "../coord";
import type { Cursor } from "./cursor";
import type { Val } from "../kinds";
import { Num } from "../num";
import { Sym } from "../ref";
import { scanDecimal, scanNumber } from "./scan-number";
import { scanId, scanName, scanQuoted, scanRef } from "./scan-text";
import { scanDateOrTimestamp, scanTime } from "./scan-time";
import { MARKER, NA, REMOVE } from "../singletons";
import { Uri } from "../uri";
import { CHECKED } from "../value";
import { XStr } from "../xstr";

const UPPER_F = 70;

/** Reads the scalar literal whose first character is `code`. `N` gives null. */
export function scanScalar(cursor: Cursor, code: number): Val | null {
  if (Char.isUpper(code)) return scanWord(cursor, code);
  if (Char.isDigit(code)) return scanDigits(cursor);
  switch (code) {
    case Char.QUOTE:
      return scanQuoted(cursor, code);
    case Char.AT:
      return scanRef(cursor);
    case Char.MINUS:
      return scanNegative(cursor);
    case Char.BACKTICK:
      return new Uri(CHECKED, scanQuoted(cursor, code));
    case Char.CARET:
      return new Sym(CHECKED, scanId(cursor));
    default:
      throw cursor.expected(Char.isLower(code) ? "a value (text needs quotes)" : "a value");
  }
}

function scanDigits(cursor: Cursor): Val {
  let end = cursor.pos + 1;
  while (Char.isDigit(cursor.at(end))) end++;
  const next = cursor.at(end);
  if (next === Char.MINUS) return scanDateOrTimestamp(cursor);
  return next === Char.COLON ? scanTime(cursor) : scanNumber(cursor);
}

function scanNegative(cursor: Cursor): Num {
  if (Char.isDigit(cursor.at(cursor.pos + 1)) || !cursor.text.startsWith("-INF", cursor.pos)) {
    return scanNumber(cursor);
  }
  cursor.pos += 4;
  return new Num(CHECKED, -Infinity, undefined);
}

function scanWord(cursor: Cursor, code: number): Val | null {
  const start = cursor.pos;
  // Most words are one letter, and this spares them the slice.
  const next = cursor.at(start + 1);
  if (
    (next === Char.COMMA || next === Char.LF) &&
    (code === Char.UPPER_M || code === Char.UPPER_T || code === UPPER_F)
  ) {
    cursor.pos++;
    return code === Char.UPPER_M ? MARKER : code === Char.UPPER_T;
  }
  const word = scanName(cursor);
  if (cursor.skipSpaces() === Char.OPEN_PAREN) return scanCall(cursor, word, start);
  switch (word) {
    case "T":
      return true;
    case "F":
      return false;
    case "M":
      return MARKER;
    case "N":
      return null;
    case "NA":
      return NA;
    case "R":
      return REMOVE;
    case "INF":
      return new Num(CHECKED, Infinity, undefined);
    case "NaN":
      return new Num(CHECKED, NaN, undefined);
    default:
      cursor.pos = start;
      throw cursor.expected("a value (text needs quotes)");
  }
}

/** Reads the brackets of `Type("text")`, `C(lat,lng)` or version 2.0's `Bin(mime/type)`. */
function scanCall(cursor: Cursor, type: string, start: number): XStr | Coord {
  cursor.pos++;
  let val: XStr | Coord;
  if (cursor.skipSpaces() === Char.QUOTE) val = new XStr(CHECKED, type, scanQuoted(cursor, Char.QUOTE));
  else if (type === "C") val = scanCoord(cursor, start);
  else if (type === "Bin") val = new XStr(CHECKED, type, scanMimeType(cursor));
  else throw cursor.expected("a string");
  cursor.expect(Char.CLOSE_PAREN, "a closing )");
  return val;
}

function scanCoord(cursor: Cursor, start: number): Coord {
  const lat = scanDecimal(cursor);
  cursor.expect(Char.COMMA, "a comma and a longitude");
  cursor.skipSpaces();
  const lng = scanDecimal(cursor);
  try {
    return coord(lat, lng);
  } catch (error) {
    throw error instanceof HaystackError ? cursor.error(error.message, start) : error;
  }
}

function scanMimeType(cursor: Cursor): string {
  const { text, pos: start } = cursor;
  const close = text.indexOf(")", start);
  const end = close < 0 ? text.length : close;
  const mime = text.slice(start, end).split(",", 1)[0]!;
  cursor.pos += lineEnd(mime, 0);
  return ownCopy(text.slice(start, cursor.pos).trimEnd());
}
