import type { Dict } from "../dict/dict";
import { equals } from "../value/compare";
import { isKind, isList, type Val } from "../value/kinds";

/** One tag that differs. */
export interface TagChange {
  /** The tag's name. */
  readonly name: string;
  /** Its value on the first side, or `undefined` if it was added. */
  readonly before: Val | undefined;
  /** Its value on the second side, or `undefined` if it was removed. */
  readonly after: Val | undefined;
}

const NO_CHANGES: readonly TagChange[] = Object.freeze([]);

/** `equals`, but numbers in one unit may be apart by `tolerance`, at any depth. */
export function isNear(a: Val | null | undefined, b: Val | null | undefined, tolerance: number): boolean {
  if (equals(a, b)) return true;
  if (tolerance === 0) return false;
  if (isKind(a, "number") && isKind(b, "number")) {
    // 70.1 and 70 are a hair more than 0.1 apart as floats.
    const slack = Number.EPSILON * Math.min(Math.abs(a.value), Math.abs(b.value));
    return a.unit === b.unit && Math.abs(a.value - b.value) <= tolerance + slack;
  }
  if (isList(a) && isList(b))
    return a.length === b.length && a.every((item, at) => isNear(item, b[at], tolerance));
  if (isKind(a, "dict") && isKind(b, "dict")) return diffTags(a, b, new Set(), tolerance).length === 0;
  return (
    isKind(a, "grid") &&
    isKind(b, "grid") &&
    equals(a.slice(0, 0), b.slice(0, 0)) &&
    isNear(a.rows, b.rows, tolerance)
  );
}

/** The tags in which two dicts differ. */
export function diffTags(
  a: Dict,
  b: Dict,
  ignored: ReadonlySet<string>,
  tolerance: number,
): readonly TagChange[] {
  if (a === b) return NO_CHANGES;
  if (a.names === b.names && a.names.every((_, at) => equals(a.vals[at], b.vals[at]))) return NO_CHANGES;
  const names = a.names === b.names ? a.names : [...a.names, ...b.names.filter((name) => a.missing(name))];
  const differing = names.filter(
    (name) => !ignored.has(name) && !isNear(a.get(name), b.get(name), tolerance),
  );
  return Object.freeze(
    differing.map((name) => Object.freeze({ name, before: a.get(name), after: b.get(name) })),
  );
}
