import { displayText } from "../dict/display-name";
import { attempt } from "../error/errors";
import { isKind, kindOf, type Val } from "../value/kinds";
import { num } from "../value/num";
import { convert } from "../value/unit/unit-math";
import type { Comparison, FilterNode } from "./filter";
import { parseFilter } from "./parse";

/** A comparison as it would work on values like `found`, if its own value can be put in their terms. */
export function respelled(term: Comparison, found: Val): FilterNode | undefined {
  const { path, val } = term;
  const kind = kindOf(val);
  if (isKind(found, "marker")) return val === false ? { type: "missing", path } : { type: "has", path };
  if (isKind(found, "dateTime") && (kind === "date" || kind === "time"))
    return { ...term, path: [...path, kind] };
  if (isKind(found, "date") && isKind(val, "dateTime")) return { ...term, val: val.date };
  if (isKind(found, "number") && isKind(val, "number")) {
    const value =
      found.unit === undefined ? val.value : attempt(() => convert(val.value, val.unit, found.unit));
    if (value === undefined) return undefined;
    return { ...term, val: num(value === val.value ? value : Number(value.toPrecision(6)), found.unit) };
  }
  if (typeof found === "string") return { ...term, val: displayText(val) };
  if (kind === kindOf(found)) return term;
  const unquoted =
    typeof val === "string" ? valueIn(isKind(found, "ref") ? val.replace(/^@?/, "@") : val) : undefined;
  return unquoted === undefined ? undefined : respelled({ ...term, val: unquoted }, found);
}

/** The value that a text spells, when it stands in a filter without its quotes. */
function valueIn(text: string): Val | undefined {
  const root = attempt(() => parseFilter(`x == ${text}`).root);
  return root?.type === "compare" ? root.val : undefined;
}
