import { quote } from "../error/show";
import { BACKSLASH, BACKTICK, isIdChar, isLineEnd, isNameChar, QUOTE } from "../text/chars";
import { ownCopy } from "../text/own-copy";
import { type Cursor, END } from "./cursor";
import { ESCAPES, URI_RESERVED } from "./quoting";
import { Ref } from "./ref";
import { CHECKED } from "./value";

// Haystack data repeats its strings and Refs from row to row. The last one seen for each hash is handed out
// again, which saves copying it and holding it many times.
const SLOT_MASK = 4095;
const LONGEST_SHARED = 160;
const recentText = new Array<string>(SLOT_MASK + 1).fill("");
const recentRefs = new Array<Ref | undefined>(SLOT_MASK + 1).fill(undefined);

/** Adds a character to the hash that `sharedSlice` takes. */
export const mix = (hash: number, code: number): number => (Math.imul(hash, 31) + code) | 0;

/** A slice that does not pin `text` in memory, and is the same string as an equal recent one. */
export function sharedSlice(text: string, start: number, end: number, hash: number): string {
  if (end - start > LONGEST_SHARED) return ownCopy(text.slice(start, end));
  const recent = recentText[hash & SLOT_MASK]!;
  if (recent.length === end - start && standsAt(recent, text, start)) return recent;
  return (recentText[hash & SLOT_MASK] = ownCopy(text.slice(start, end)));
}

/** `startsWith`, which is slow for short words. */
function standsAt(word: string, text: string, start: number): boolean {
  for (let at = 0; at < word.length; at++)
    if (word.charCodeAt(at) !== text.charCodeAt(start + at)) return false;
  return true;
}

/** Reads letters, digits and `_`. */
export function scanName(cursor: Cursor): string {
  const start = cursor.pos;
  let pos = start;
  let hash = 0;
  for (let code = cursor.at(pos); isNameChar(code); code = cursor.at(++pos)) hash = mix(hash, code);
  cursor.pos = pos;
  return sharedSlice(cursor.text, start, pos, hash);
}

/** Reads the id after a `@` or a `^`. */
export function scanId(cursor: Cursor): string {
  const start = ++cursor.pos;
  let pos = start;
  let hash = 0;
  for (let code = cursor.at(pos); isIdChar(code); code = cursor.at(++pos)) hash = mix(hash, code);
  if (pos === start) throw cursor.expected(`a name after ${cursor.text.charAt(start - 1)}`);
  cursor.pos = pos;
  return sharedSlice(cursor.text, start, pos, hash);
}

/** Reads `@id` or `@id "dis"`. */
export function scanRef(cursor: Cursor): Ref {
  const id = scanId(cursor);
  return sharedRef(id, cursor.skipSpaces() === QUOTE ? scanQuoted(cursor, QUOTE) : undefined);
}

/** The Ref with an id that is known to be legal: the same object as an equal recent one. */
export function sharedRef(id: string, dis: string | undefined): Ref {
  if (id.length + (dis?.length ?? 0) > LONGEST_SHARED) return new Ref(CHECKED, id, dis);
  // Ids differ at their ends.
  let hash = id.length;
  for (let at = Math.max(0, id.length - 6); at < id.length; at++) hash = mix(hash, id.charCodeAt(at));
  const recent = recentRefs[hash & SLOT_MASK];
  if (recent?.id === id && recent.dis === dis) return recent;
  return (recentRefs[hash & SLOT_MASK] = new Ref(CHECKED, id, dis));
}

/** Reads a Str between quotes or a Uri between backticks. */
export function scanQuoted(cursor: Cursor, closer: number): string {
  const { text } = cursor;
  const open = cursor.pos;
  let unescaped = "";
  let start = open + 1;
  let pos = start;
  let hash = 0;
  for (let code = cursor.at(pos); code !== closer; code = cursor.at(pos)) {
    if (code === BACKSLASH) {
      cursor.pos = pos;
      unescaped += text.slice(start, pos) + scanEscape(cursor, closer);
      start = pos = cursor.pos;
    } else if (code === END || isLineEnd(code)) {
      throw cursor.error(
        `This ${closer === QUOTE ? "string" : "Uri"} is not closed before the line ends`,
        open,
      );
    } else {
      hash = mix(hash, code);
      pos++;
    }
  }
  cursor.pos = pos + 1;
  if (unescaped === "") return sharedSlice(text, start, pos, hash);
  unescaped += text.slice(start, pos);
  return sharedSlice(unescaped, 0, unescaped.length, hash);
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
