import type { Dict } from "../dict/dict";
import { invalidValue } from "../error/errors";
import { describe } from "../error/show";
import type { Grid } from "../grid/grid";
import type { Coord } from "./coord";
import type { Num } from "./num";
import type { Ref, Sym } from "./ref";
import type { Marker, Na, Remove } from "./singletons";
import type { PlainDate } from "./time/plain-date";
import type { PlainTime } from "./time/plain-time";
import type { ZonedDateTime } from "./time/zoned-date-time";
import type { Uri } from "./uri";
import { isValue } from "./value";
import type { XStr } from "./xstr";

/** A Haystack list: a frozen array, which may hold nulls. */
export type List = readonly (Val | null)[];

/** The type of each kind's values. */
export interface KindTypes {
  marker: Marker;
  na: Na;
  remove: Remove;
  bool: boolean;
  number: Num;
  str: string;
  uri: Uri;
  ref: Ref;
  symbol: Sym;
  date: PlainDate;
  time: PlainTime;
  dateTime: ZonedDateTime;
  coord: Coord;
  xstr: XStr;
  list: List;
  dict: Dict;
  grid: Grid;
}

/** The name of one of the 17 kinds. */
export type Kind = keyof KindTypes;

/** Any Haystack value. */
export type Val = KindTypes[Kind];

/** Every kind, in the order in which `compare` sorts values of different kinds. */
// prettier-ignore
export const KINDS: readonly Kind[] = [
  "marker", "na", "remove", "bool", "number", "str", "uri", "ref", "symbol",
  "date", "time", "dateTime", "coord", "xstr", "list", "dict", "grid",
];

/** A kind as the `kind` tag of a point spells it: `Number`, `DateTime`. */
export function kindName(kind: Kind): string {
  return kind === "na" ? "NA" : kind === "xstr" ? "XStr" : kind.charAt(0).toUpperCase() + kind.slice(1);
}

/** `Array.isArray`, which by itself does not narrow a readonly array. */
export const isList = Array.isArray as (val: unknown) => val is List;

/**
 * The kind of a value, or `undefined` for null and for an absent tag.
 *
 * @example
 * kindOf(num(72, "°F")); // "number"
 */
export function kindOf(val: Val): Kind;
export function kindOf(val: Val | null | undefined): Kind | undefined;
export function kindOf(val: unknown): Kind | undefined {
  if (typeof val === "string") return "str";
  if (typeof val === "boolean") return "bool";
  if (val === null || val === undefined) return undefined;
  if (isValue(val)) return val.kind as Kind;
  if (isList(val)) return "list";
  throw invalidValue(
    `Expected a Haystack value, not ${describe(val)}; num and makeDict make one of plain data`,
  );
}

/**
 * Whether anything at all is a value of the given kind. TypeScript then knows its type.
 *
 * @example
 * if (isKind(val, "number")) console.log(val.unit);
 */
export function isKind<K extends Kind>(given: unknown, kind: K): given is KindTypes[K] {
  if (typeof given !== "object")
    return typeof given === (kind === "str" ? "string" : kind === "bool" && "boolean");
  return kind === "list" ? isList(given) && given.every(isValOrNull) : isValue(given) && given.kind === kind;
}

const isValOrNull = (given: unknown): boolean =>
  given === null || isValue(given) || isKind(given, "str") || isKind(given, "bool") || isKind(given, "list");
