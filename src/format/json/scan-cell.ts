import * as Char from "../../text/chars";
import type { Cursor } from "../../value/literal/cursor";
import type { Val } from "../../value/kinds";
import { writtenUnits } from "../../value/literal/scan-number";
import { PLAIN_CHARS } from "../../value/literal/scan-text";
import { scanDateOrTimestamp, writtenZones } from "../../value/literal/scan-time";
import { sharedNum, sharedRef } from "../../value/recent-values";
import { MARKER, NA } from "../../value/singletons";
import type { SliceCache } from "../../cache/slice-cache";
import { type Zone, zoneOfOffset } from "../../value/time/zone";
import { inZone } from "../../value/time/zoned-date-time";
import { scanFloat, scanString, skipWhite, takeToken } from "./tokens";

const LOWER_F = 102;
const LOWER_N = 110;
const LOWER_T = 116;

/**
 * Reads a Hayson value of the kinds that fill most cells, with its keys in the specification's order. Gives
 * `undefined` for any other text, and leaves the cursor anywhere.
 */
export function scanCell(cursor: Cursor): Val | null | undefined {
  switch (skipWhite(cursor)) {
    case Char.OPEN_BRACE: {
      const val = scanKind(cursor);
      return takeToken(cursor, Char.CLOSE_BRACE) ? val : undefined;
    }
    case Char.QUOTE:
      return scanString(cursor);
    case LOWER_T:
      return scanLiteral(cursor, "true", true);
    case LOWER_F:
      return scanLiteral(cursor, "false", false);
    case LOWER_N:
      return scanLiteral(cursor, "null", null);
    default: {
      const value = scanFloat(cursor);
      return value === undefined ? undefined : sharedNum(value, undefined);
    }
  }
}

/** Reads a string without escapes, and gives what a cache makes of it. */
export function scanCached<T>(cursor: Cursor, cache: SliceCache<T | undefined>): T | undefined {
  if (!takeToken(cursor, Char.QUOTE)) return undefined;
  const start = cursor.pos;
  const hash = cursor.skipAll(PLAIN_CHARS);
  return cursor.take(Char.QUOTE) ? cache.get(cursor.text, start, cursor.pos - 1, hash) : undefined;
}

function scanLiteral<T>(cursor: Cursor, literal: string, val: T): T | undefined {
  if (!cursor.text.startsWith(literal, cursor.pos)) return undefined;
  cursor.pos += literal.length;
  return val;
}

/** Matches some tokens, with any white space before each. That is several times faster than a loop over their characters. */
const tokens = (spaced: string): RegExp => new RegExp(` ${spaced}`.replaceAll(" ", "[ \\t\\r\\n]*"), "y");

const [UNIT_KEY, DIS_KEY, TZ_KEY] = [tokens('"unit" :'), tokens(', "dis" :'), tokens('"tz" :')];
const A_MARKER = tokens('\\{ "_kind" : "marker"');
const A_NUMBER = tokens('\\{ "_kind" : "number" , "val" :');
const A_TIMESTAMP = tokens('\\{ "_kind" : "dateTime" , "val" :');
const AN_NA = tokens('\\{ "_kind" : "na"');

function scanKind(cursor: Cursor): Val | undefined {
  const start = cursor.pos;
  const ref = scanRef(cursor);
  if (cursor.pos > start) return ref;
  if (cursor.takeMatch(A_NUMBER)) return scanNum(cursor);
  if (cursor.takeMatch(A_TIMESTAMP)) return scanTimestamp(cursor);
  if (cursor.takeMatch(A_MARKER)) return MARKER;
  return cursor.takeMatch(AN_NA) ? NA : undefined;
}

function scanNum(cursor: Cursor): Val | undefined {
  const value = scanFloat(cursor);
  if (value === undefined) return undefined;
  if (!takeToken(cursor, Char.COMMA)) return sharedNum(value, undefined);
  const unit = cursor.takeMatch(UNIT_KEY) ? scanCached(cursor, writtenUnits) : undefined;
  return unit === undefined ? undefined : sharedNum(value, unit);
}

/** A `dis` with an escape is rare, and is not matched. */
const A_REF = tokens(
  String.raw`\{ "_kind" : "ref" , "val" : "([\w:.~-]+)"(?: , "dis" : "([^"\\\0-\x1f]*)")?`,
);

function scanRef(cursor: Cursor): Val | undefined {
  A_REF.lastIndex = cursor.pos;
  const match = A_REF.exec(cursor.text);
  if (match === null) return undefined;
  cursor.pos = A_REF.lastIndex;
  const dis = match[2] ?? (cursor.takeMatch(DIS_KEY) ? scanString(cursor) : null);
  return dis === undefined ? undefined : sharedRef(match[1]!, dis ?? undefined);
}

/** The zone comes after the instant, but is needed first. A faulty instant is a `ParseError`. */
function scanTimestamp(cursor: Cursor): Val | undefined {
  if (!takeToken(cursor, Char.QUOTE)) return undefined;
  const start = cursor.pos;
  const close = cursor.text.indexOf('"', start);
  if (close < 0) return undefined;
  cursor.pos = close + 1;
  let zone: Zone | undefined;
  if (takeToken(cursor, Char.COMMA)) {
    zone = cursor.takeMatch(TZ_KEY) ? scanCached(cursor, writtenZones) : undefined;
    if (!zone) return undefined;
  }
  const end = cursor.pos;
  cursor.pos = start;
  const written = scanDateOrTimestamp(cursor, zone ?? zoneOfOffset);
  if (cursor.pos !== close || written.kind !== "dateTime") return undefined;
  cursor.pos = end;
  return !zone || written.tz === zone.name ? written : inZone(written.epochMillis, written.extraNanos, zone);
}
