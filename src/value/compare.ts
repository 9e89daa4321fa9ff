import type { Dict } from "../dict/dict";
import type { Col } from "../grid/col";
import { type Kind, kindOf, KINDS, type KindTypes, type Val } from "./kinds";
import { secondOfDay } from "./time/plain-time";

type Maybe = Val | null | undefined;
type Order<T> = (a: T, b: T) => number;

const same = (): number => 0;
const natural = <T extends string | number | boolean>(a: T, b: T): number => (a < b ? -1 : a > b ? 1 : 0);
const byValue = (a: { value: string }, b: { value: string }): number => natural(a.value, b.value);

function byItems<T>(a: readonly T[], b: readonly T[], order: Order<T>): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    const result = order(a[i] as T, b[i] as T);
    if (result !== 0) return result;
  }
  return natural(a.length, b.length);
}

function byTags(a: Dict, b: Dict): number {
  const names = a.names.toSorted();
  const byNames = a.names === b.names ? 0 : byItems(names, b.names.toSorted(), natural);
  return byNames || byItems(names, names, (name) => compare(a.get(name), b.get(name)));
}

const byCol: Order<Col> = (a, b) => natural(a.name, b.name) || byTags(a.meta, b.meta);

const ORDERS: { readonly [K in Kind]: Order<KindTypes[K]> } = {
  marker: same,
  na: same,
  remove: same,
  bool: natural,
  number: (a, b) =>
    natural(Number.isNaN(a.value), Number.isNaN(b.value)) ||
    natural(a.value, b.value) ||
    natural(a.unit ?? "", b.unit ?? ""),
  str: natural,
  uri: byValue,
  ref: (a, b) => natural(a.id, b.id),
  symbol: byValue,
  date: (a, b) => natural(a.year, b.year) || natural(a.month, b.month) || natural(a.day, b.day),
  time: (a, b) => natural(secondOfDay(a), secondOfDay(b)) || natural(a.nanosecond, b.nanosecond),
  dateTime: (a, b) =>
    natural(a.epochMillis, b.epochMillis) ||
    natural(a.extraNanos, b.extraNanos) ||
    natural(a.tz, b.tz) ||
    natural(a.offsetMinutes, b.offsetMinutes),
  coord: (a, b) => natural(a.lat, b.lat) || natural(a.lng, b.lng),
  xstr: (a, b) => natural(a.type, b.type) || byValue(a, b),
  list: (a, b) => byItems(a, b, compare),
  dict: byTags,
  grid: (a, b) => byItems(a.cols, b.cols, byCol) || byTags(a.meta, b.meta) || byItems(a.rows, b.rows, byTags),
};

/**
 * A total order for sorting: -1, 0 or 1. Null comes first, then each kind by itself. Numbers go by value and
 * then by unit, without conversion, with NaN last. Text goes by UTF-16 code units, in every locale.
 *
 * @example
 * [num(2), null, num(1)].sort(compare); // [null, 1, 2]
 */
export function compare(a: Val | null | undefined, b: Val | null | undefined): number {
  const kind = kindOf(a);
  const other = kindOf(b);
  if (kind !== other) return natural(kind ? KINDS.indexOf(kind) : -1, other ? KINDS.indexOf(other) : -1);
  return kind === undefined || a === b ? 0 : (ORDERS[kind] as Order<Maybe>)(a, b);
}

/**
 * Deep equality. The order of tags and a Ref's `dis` do not count, and NaN equals NaN.
 *
 * @example
 * equals(ref("a", "AHU-1"), ref("a")); // true
 */
export function equals(a: Val | null | undefined, b: Val | null | undefined): boolean {
  return compare(a, b) === 0;
}
