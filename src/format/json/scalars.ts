import { HaystackError, invalidValue, reasonOf } from "../../error/errors";
import { describe, quote } from "../../error/show";
import { coord } from "../../value/coord";
import type { Val } from "../../value/kinds";
import { date, parseTimestamp, time } from "../../value/time/make-time";
import { type Num, num } from "../../value/num";
import { isId, type Ref, ref, sym } from "../../value/ref";
import { sharedNum, sharedRef } from "../../value/recent-values";
import { zoneAsWritten } from "../../value/literal/scan-time";
import { MARKER, NA, REMOVE } from "../../value/singletons";
import { storedUnit } from "../../value/unit/units";
import { uri } from "../../value/uri";
import { xstr } from "../../value/xstr";
import { unknownZone, type Zone, zoneOfOffset } from "../../value/time/zone";
import { inZone, OUTSIDE_CALENDAR, type ZonedDateTime } from "../../value/time/zoned-date-time";
import { spelledUnit } from "../../header/unit-spellings";
import type { JsonObject } from "./path";

// These throw a HaystackError with the cause. The caller knows the path.

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const SPECIALS = new Map([
  ["INF", Infinity],
  ["-INF", -Infinity],
  ["NaN", NaN],
]);

/** A JSON number, or one that is written as text. */
export function floatOf(given: unknown): number {
  const special = typeof given === "string" ? SPECIALS.get(given) : undefined;
  if (special !== undefined) return special;
  const value = typeof given === "string" && DECIMAL.test(given) ? Number(given) : given;
  if (typeof value !== "number") throw invalidValue(`Expected a number, not ${describe(given)}`);
  if (!Number.isFinite(value))
    throw invalidValue('This number is beyond a 64-bit float; write "INF" or "NaN" for those');
  return value;
}

function numOf(given: unknown, unit: string | undefined): Num {
  const value = floatOf(given);
  // NaN is the absence of a quantity, so a unit on it says nothing.
  if (unit === undefined || Number.isNaN(value)) return num(value);
  const symbol = storedUnit(unit);
  return symbol === undefined ? num(value, spelledUnit(unit) ?? unit) : sharedNum(value, symbol);
}

function refOf(id: string, dis: string | undefined): Ref {
  return isId(id) ? sharedRef(id, dis) : ref(id.replace(/^@/, ""), dis);
}

function timestampOf(text: string, tz: string | undefined): ZonedDateTime {
  if (tz === undefined) return parseTimestamp(text, zoneOfOffset);
  const zoneAt = (offset: number): Zone => {
    const zone = zoneAsWritten(tz, offset);
    if (!zone) throw invalidValue(unknownZone(tz));
    return zone;
  };
  const written = parseTimestamp(text, zoneAt);
  const timestamp =
    written.tz === tz
      ? written
      : inZone(written.epochMillis, written.extraNanos, zoneAt(written.offsetMinutes));
  if (!timestamp) throw invalidValue(OUTSIDE_CALENDAR);
  return timestamp;
}

function textAt(json: JsonObject, key: string): string {
  const text = json[key];
  if (typeof text === "string") return text;
  throw invalidValue(`The ${key} of a ${String(json._kind)} must be a string, not ${describe(text)}`);
}

const optionalTextAt = (json: JsonObject, key: string): string | undefined =>
  json[key] === undefined || json[key] === null ? undefined : textAt(json, key);

/** How Hayson writes one kind: its keys beside `_kind`, and how they are read. */
export interface HaysonScalar {
  readonly keys: readonly string[];
  readonly read: (json: JsonObject) => Val;
}

const NUMBER: HaysonScalar = {
  keys: ["val", "unit"],
  read: (json) => numOf(json.val, optionalTextAt(json, "unit")),
};
const DATE_TIME: HaysonScalar = {
  keys: ["val", "tz"],
  read: (json) => timestampOf(textAt(json, "val"), optionalTextAt(json, "tz")),
};
const ofText = (read: (text: string) => Val): HaysonScalar => ({
  keys: ["val"],
  read: (json) => read(textAt(json, "val")),
});

/** By `_kind`, and by that in lower case, since a draft of Hayson wrote `Ref` and `Num`. */
export const HAYSON_SCALARS: ReadonlyMap<string, HaysonScalar> = new Map([
  ["marker", { keys: [], read: () => MARKER }],
  ["na", { keys: [], read: () => NA }],
  ["remove", { keys: [], read: () => REMOVE }],
  ["number", NUMBER],
  ["num", NUMBER],
  ["ref", { keys: ["val", "dis"], read: (json) => refOf(textAt(json, "val"), optionalTextAt(json, "dis")) }],
  ["str", ofText((text) => text)],
  ["uri", ofText(uri)],
  ["symbol", ofText(sym)],
  ["date", ofText(date)],
  ["time", ofText(time)],
  ["dateTime", DATE_TIME],
  ["datetime", DATE_TIME],
  ["coord", { keys: ["lat", "lng"], read: (json) => coord(floatOf(json.lat), floatOf(json.lng)) }],
  ["xstr", { keys: ["type", "val"], read: (json) => xstr(textAt(json, "type"), textAt(json, "val")) }],
] satisfies [string, HaysonScalar][]);

/** A text before and after the first `separator`. */
function halves(text: string, separator: string): [string, string | undefined] {
  const at = text.indexOf(separator);
  return at < 0 ? [text, undefined] : [text.slice(0, at), text.slice(at + 1)];
}

const alone =
  (val: Val) =>
  (rest: string): Val => {
    if (rest === "") return val;
    throw invalidValue("Nothing may follow it");
  };

/** How version 3 reads what follows each prefix. `b:` and a bare `x:` are version 2's Bin and Remove. */
const PREFIXES: Readonly<Record<string, (rest: string) => Val>> = {
  m: alone(MARKER),
  z: alone(NA),
  "-": alone(REMOVE),
  s: (rest) => rest,
  n: (rest) => numOf(...halves(rest, " ")),
  r: (rest) => refOf(...halves(rest, " ")),
  y: sym,
  u: uri,
  d: date,
  h: time,
  t: (rest) => timestampOf(rest, undefined),
  c: (rest) => coord(...(halves(rest, ",").map((degrees) => floatOf(degrees?.trim())) as [number, number])),
  x: (rest) => (rest === "" ? REMOVE : xstr(...(halves(rest, ":") as [string, string]))),
  b: (rest) => xstr("Bin", rest),
};

/** Reads a string of version 3. */
export function readPrefixed(text: string): Val {
  const read = text.length > 1 && text[1] === ":" ? PREFIXES[text.charAt(0)] : undefined;
  try {
    return read ? read(text.slice(2)) : text;
  } catch (error) {
    if (!(error instanceof HaystackError)) throw error;
    const why = reasonOf(error);
    throw invalidValue(`${quote(text)} does not fit its prefix (text with a colon starts with s:). ${why}`);
  }
}
