import { invalidValue } from "../../error/errors";
import { describe } from "../../error/show";
import { coord } from "../coord";
import type { Val } from "../kinds";
import { type Num, num } from "../num";
import { sharedNum, sharedRef } from "../recent-values";
import { isId, type Ref, refOfText, sym } from "../ref";
import { MARKER, NA, REMOVE } from "../singletons";
import { date, parseTimestamp, time } from "../time/make-time";
import { unknownZone, type Zone, zoneOfOffset } from "../time/zone";
import { inZone, OUTSIDE_CALENDAR, type ZonedDateTime } from "../time/zoned-date-time";
import { spelledUnit } from "../unit/unit-spellings";
import { storedUnit } from "../unit/units";
import { uri } from "../uri";
import { xstr } from "../xstr";
import { zoneAsWritten } from "./scan-time";

// These throw a HaystackError with the cause. The caller knows the path.

export type JsonObject = Readonly<Record<string, unknown>>;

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

export function numOf(given: unknown, unit: string | undefined): Num {
  const value = floatOf(given);
  // NaN is the absence of a quantity, so a unit on it says nothing.
  if (unit === undefined || Number.isNaN(value)) return num(value);
  const symbol = storedUnit(unit);
  return symbol === undefined ? num(value, spelledUnit(unit) ?? unit) : sharedNum(value, symbol);
}

export function refOf(id: string, dis: string | undefined): Ref {
  return isId(id) ? sharedRef(id, dis) : refOfText(id, dis);
}

export function timestampOf(text: string, tz: string | undefined): ZonedDateTime {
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
