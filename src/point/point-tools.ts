import { type RecsInput, toRec } from "../coerce/to-rec-list";
import { toVal, type ValInput } from "../dict/make-dict";
import { printable } from "../error/show";
import type { RecSource } from "../grid/id-index";
import { recSet } from "../recs/rec-set";
import { equals } from "../value/compare";
import { isKind, isList, type Val } from "../value/kinds";
import { literal } from "../value/literal/literal";
import { CONTAINERS } from "./links";

/**
 * Whether a point's value meets a criterion: an equal value, a function, or a range `[low, high]` with both ends.
 * Zero matches `false`, and any other number `true`. As in Haxall, a range up to 100 goes on to 100.9.
 *
 * @example
 * matchPointVal(33, [0, 40]); // true
 */
export function matchPointVal(
  value: ValInput,
  criterion: ValInput | ((val: Val | null) => unknown),
): boolean {
  const val = toVal(value);
  if (typeof criterion === "function") return Boolean(criterion(val));
  const wanted = toVal(criterion);
  if (equals(val, wanted)) return true;
  if (!isKind(val, "number") || Number.isNaN(val.value)) return false;
  if (typeof wanted === "boolean") return (val.value !== 0) === wanted;
  const [low, high] = isList(wanted) && wanted.length === 2 ? wanted : [];
  if (!isKind(low, "number") || !isKind(high, "number")) return false;
  const isSameUnit = [low, high].every(
    ({ unit }) => unit === undefined || val.unit === undefined || unit === val.unit,
  );
  return isSameUnit && val.value >= low.value && val.value <= (high.value === 100 ? 100.9 : high.value);
}

/**
 * A point as lines of text for debugging: its name, what holds it, its markers and its other tags.
 *
 * @example
 * console.log(pointDetails(ref("ahu1.sat"), model));
 */
export function pointDetails(point: RecsInput, source?: RecSource): string {
  const model = recSet(source);
  const rec = toRec(point, source);
  const holders = new Set<string>(CONTAINERS.map((container) => `${container}Ref`));
  const markers = rec.names.filter((name) => isKind(rec.get(name), "marker")).sort();
  const rows = [...rec].flatMap(([name, val]) => {
    const holder = holders.has(name) && isKind(val, "ref") ? model.readById(val) : undefined;
    return isKind(val, "marker")
      ? []
      : [[name, holder ? `@${holder.id!.id} ${literal(model.dis(holder))}` : literal(val)] as const];
  });
  const width = Math.max("markers".length, ...rows.map(([name]) => name.length)) + 2;
  const lines = [...rows, ["markers", markers.join(" ")] as const].map(
    ([name, text]) => `  ${name.padEnd(width)}${text}`,
  );
  return [model.dis(rec), ...lines].map(printable).join("\n") + "\n";
}
