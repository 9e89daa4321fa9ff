import { MAX_ROW_BYTES, TOO_DEEP } from "../../error/limits";
import { BACKSLASH, QUOTE } from "../../text/chars";
import { PIECE_SIZE } from "../codec";
import { isObject, JsonFault, MAX_JSON_DEPTH } from "./path";

/** 4 is Hayson. */
export type JsonVersion = 3 | 4;

/** What a parsed document holds, as far as that tells its version and whether keys were lost. */
export interface Census {
  keys: number;
  /** The length of all keys and strings, and the most of that in one item of a list. */
  chars: number;
  longestItem: number;
  hasKind: boolean;
  hasNumber: boolean;
  hasPrefix: boolean;
}

const PREFIXED =
  /^(?:[mz-]:$|n:(?:-?\d|-?INF|NaN)|[ry]:[\w:.~-]+(?: |$)|s:|[dt]:\d{4}-|h:\d\d?:|u:|c:-?\d|x:[A-Z]\w*:)/;

export function takeCensus(json: unknown): Census {
  const census = { keys: 0, chars: 0, longestItem: 0, hasKind: false, hasNumber: false, hasPrefix: false };
  count(json, census, 0);
  return census;
}

function count(json: unknown, census: Census, depth: number): void {
  if (typeof json === "string") {
    census.chars += json.length;
    census.hasPrefix ||= !census.hasKind && PREFIXED.test(json);
  } else if (typeof json === "number") {
    census.hasNumber = true;
  } else if (depth > MAX_JSON_DEPTH) {
    throw new JsonFault({ code: "limit", reason: TOO_DEEP, path: [] });
  } else if (Array.isArray(json)) {
    for (const item of json) {
      const before = census.chars;
      count(item, census, depth + 1);
      census.longestItem = Math.max(census.longestItem, census.chars - before);
    }
  } else if (isObject(json)) {
    for (const key in json) {
      census.keys++;
      census.chars += key.length;
      census.hasKind ||= key === "_kind";
      count(json[key], census, depth + 1);
    }
  }
}

/** Whether a text may have more keys than its parsed document. False is certain, and saves a walk of the text. */
export function mayRepeatKeys(text: string, census: Census): boolean {
  let keys = 0;
  for (let at = text.indexOf(":"); at >= 0; at = text.indexOf(":", at + 1)) {
    let before = at - 1;
    while (text.charCodeAt(before) <= 32) before--;
    if (text.charCodeAt(before) !== QUOTE) continue;
    // One backslash makes it a quote inside a string. After two, it may well end a key.
    if (text.charCodeAt(before - 1) !== BACKSLASH || text.charCodeAt(before - 2) === BACKSLASH) keys++;
  }
  return keys !== census.keys;
}

/** Whether a row may be over the row limit. Only a character of a key or a string can take two more bytes. */
export function mayHaveLongRow(text: string, census: Census): boolean {
  return text.length + 2 * census.longestItem > MAX_ROW_BYTES;
}

/** Whether the start of a text has the key `_kind`, so that `versionOf` would find Hayson. */
export function startsAsHayson(text: string): boolean {
  return /[{,]\s*"_kind"\s*:/.test(text.slice(0, PIECE_SIZE));
}

/** The version that a document shows, and whether it shows signs of the other as well. */
export function versionOf(json: unknown, census: Census): { version: JsonVersion; isDoubtful: boolean } {
  const cols = isObject(json) && Array.isArray(json.cols) ? (json.cols as unknown[]) : undefined;
  if (census.hasKind || cols?.some((col) => isObject(col) && isObject(col.meta)))
    return { version: 4, isDoubtful: false };
  const isDoubtful = census.hasPrefix && (census.hasNumber || !cols);
  // Version 3 has no bare numbers, and its servers answer with grids, not with bare records.
  const isVersion3 = cols ? census.hasPrefix || !census.hasNumber : census.hasPrefix && !census.hasNumber;
  return { version: isVersion3 ? 3 : 4, isDoubtful };
}
