import { checkedList } from "../error/checked";
import { equals } from "../value/compare";
import { hashKey } from "../value/hash-key";
import { isKind, type Val } from "../value/kinds";
import { unitsById } from "../value/unit/units";
import { type DictInput, makeDict, toVal, type ValInput } from "./make-dict";
import { standardNames } from "./names";

/** Whether some tag passes a test: `dictAny(rec, (val) => val === NA)`. */
export function dictAny(dict: DictInput, test: (val: Val, name: string) => unknown): boolean {
  return [...makeDict(dict)].some(([name, val]) => test(val, name));
}

/** Whether every tag passes a test: `dictAll(rec, (_, name) => known.has(name))`. */
export function dictAll(dict: DictInput, test: (val: Val, name: string) => unknown): boolean {
  return !dictAny(dict, (val, name) => !test(val, name));
}

/** `equals` for anything that `makeDict` takes: `dictEq(rec, { dis: "A" })`. */
export function dictEq(a: DictInput, b: DictInput): boolean {
  return equals(makeDict(a), makeDict(b));
}

/** A string that is the same exactly for equal dicts, nested values included: `seen.add(dictHashKey(rec))`. */
export function dictHashKey(dict: DictInput): string {
  return hashKey(makeDict(dict));
}

/** The names of a dict's tags, in a new array: `dictNames(rec).sort()`. */
export function dictNames(dict: DictInput): string[] {
  return [...makeDict(dict).names];
}

/** The names that any of some dicts has: `id`, `def`, `name`, the rest sorted, `mod` last. `dictsNames(grid.rows)`. */
export function dictsNames(dicts: Iterable<DictInput>): string[] {
  return standardNames(checkedList(dicts).map((dict) => makeDict(dict)));
}

/** The values of a dict's tags, in a new array: `dictVals(rec)`. */
export function dictVals(dict: DictInput): Val[] {
  return [...makeDict(dict).vals];
}

/** A dict's tags in a new Map: `dictToMap(rec).set("dis", "B")`. */
export function dictToMap(dict: DictInput): Map<string, Val> {
  return new Map(makeDict(dict));
}

const IS_METRIC: Readonly<Record<string, boolean>> = { "°F": false, "Δ°F": false, "°C": true, "Δ°C": true };

/**
 * Whether a number or a record calls for metric units, by its `geoCountry` or its unit of temperature. Where
 * neither tells, any `locale` but one of the United States does.
 *
 * @example
 * isMetric({ geoCountry: "US" }); // false
 */
export function isMetric(value?: ValInput, { locale = "" }: { readonly locale?: string } = {}): boolean {
  const val = toVal(value);
  const rec = isKind(val, "dict") ? val : undefined;
  if (rec?.has("geoCountry")) return rec.get("geoCountry") !== "US";
  const unit = isKind(val, "number") ? val.unit : rec?.get("unit");
  return (
    IS_METRIC[(typeof unit === "string" && unitsById().get(unit)?.symbol) || ""] ?? !/[-_]US\b/i.test(locale)
  );
}
