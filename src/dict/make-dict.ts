import type { DateTime } from "luxon";
import { invalidValue } from "../error/errors";
import { MAX_DEPTH, overLimit, TOO_DEEP } from "../error/limits";
import { describe } from "../error/show";
import { isTagName, notATagName } from "../text/tag-name";
import { isKind, type Val } from "../value/kinds";
import { num } from "../value/num";
import { type CoreValue, type InterfaceObject, isCoreValue, isPlainObject } from "../value/plain-data";
import { MARKER } from "../value/singletons";
import type { Duration } from "../value/time/duration";
import { dateTime, isJsDate, isLuxon } from "../value/time/make-time";
import type { DateSpan, Span } from "../value/time/span";
import { CHECKED, isStandIn, isValue } from "../value/value";
import { depthOf } from "./depth";
import { Dict, EMPTY_DICT } from "./dict";
import { withoutHayson } from "./from-hayson";
import { internNames } from "./names";

/** What is accepted wherever a value goes in. Plain data is converted and copied. */
export type ValInput =
  | Val
  | number
  | Date
  | DateTime
  | Duration
  | DateSpan
  | Span
  | CoreValue
  | readonly ValInput[]
  | Tags
  | null
  | undefined;

/** Tags by name, in an object or a Map. */
export type Tags = { readonly [name: string]: ValInput } | ReadonlyMap<string, ValInput> | InterfaceObject;

/** What is accepted wherever a dict goes in. A list holds the names of markers. */
export type DictInput = Dict | Tags | CoreValue | readonly string[] | null | undefined;

/**
 * Makes a Dict of an object, a Map, a list of marker names or null. A Dict is returned as it is. A tag that is
 * null or undefined is left out.
 *
 * @example
 * makeDict({ id: ref("ahu1"), equip: MARKER, area: num(1200, "ft²"), floors: [1, 2] });
 */
export function makeDict(tags?: DictInput): Dict {
  if (isKind(tags, "dict")) return tags;
  return dictOf(tagEntries(tags), 0);
}

/** The names and unconverted values of anything that `makeDict` takes. */
export function tagEntries(tags: unknown): Iterable<readonly [unknown, unknown]> {
  if (tags === null || tags === undefined) return [];
  if (isKind(tags, "dict")) return tags;
  if (Array.isArray(tags)) return Array.from(new Set(tags), (name) => [name, MARKER]);
  const entries = entriesOf(tags);
  if (entries) return entries;
  if (isCoreValue(tags) && tags.getKind() === "dict") return toVal(tags) as Dict;
  throw invalidValue(`A dict is made of an object, a Map or a list of marker names, not ${describe(tags)}`);
}

/** Whether something is a plain object or a Map, also one of another realm. */
export function isTags(given: unknown): given is Tags {
  return isPlainObject(given) || isMap(given);
}

/** A value of haystack-core as one of ours. Anything else stays as it is. */
export const fromCore = <Given>(given: Given): Exclude<Given, CoreValue> | Val =>
  (isCoreValue(given) ? toVal(given) : given) as Exclude<Given, CoreValue> | Val;

/** Converts anything that `ValInput` allows. `depth` is how many collections lie around it. */
export function toVal(given: unknown, depth = 0, tag?: string): Val | null {
  if (given === null || given === undefined) return null;
  if (typeof given === "string" || typeof given === "boolean") return given;
  if (typeof given === "number") return num(given);
  if (isValue(given)) {
    if (depth + depthOf(given as Val) > MAX_DEPTH) throw overLimit(TOO_DEEP);
    return given as Val;
  }
  if (isStandIn(given)) return given.toVal() as Val;
  if (isJsDate(given) || isLuxon(given)) return dateTime(given);
  if (depth >= MAX_DEPTH) throw overLimit(`${TOO_DEEP}, or a value holds itself`);
  if (Array.isArray(given)) return Object.freeze(Array.from(given, (item) => toVal(item, depth + 1, tag)));
  const entries = entriesOf(given);
  if (entries) return dictOf(entries, depth + 1);
  if (isCoreValue(given)) return toVal(withoutHayson(given.toJSON()), depth, tag);
  throw invalidValue(`Haystack has no kind for ${describe(given)}${tag ? `, given for the tag ${tag}` : ""}`);
}

function isMap(given: unknown): given is ReadonlyMap<unknown, unknown> {
  return Object.prototype.toString.call(given) === "[object Map]";
}

function entriesOf(given: unknown): Iterable<readonly [unknown, unknown]> | undefined {
  if (!isTags(given)) return undefined;
  if (isMap(given)) return given;
  const { kind, names, vals } = given as Partial<Record<string, unknown>>;
  if (kind === "dict" && Array.isArray(names) && Array.isArray(vals)) {
    throw invalidValue(
      "A Dict cannot be copied with { ...dict } or structuredClone; dictMerge adds tags to one",
    );
  }
  return Object.entries(given);
}

function dictOf(entries: Iterable<readonly [unknown, unknown]>, depth: number): Dict {
  const names: string[] = [];
  const vals: Val[] = [];
  for (const [name, given] of entries) {
    if (typeof name !== "string" || !isTagName(name)) throw invalidValue(notATagName(name));
    const val = toVal(given, depth, name);
    if (val === null) continue;
    names.push(name);
    vals.push(val);
  }
  return dictOfTags(names, vals);
}

/** A Dict of distinct, legal names and their values. */
export function dictOfTags(names: string[], vals: readonly Val[]): Dict {
  // The copy has no spare capacity, which an array grown by push has.
  return names.length === 0 ? EMPTY_DICT : new Dict(CHECKED, internNames(names), vals.slice());
}
