import type { Clock } from "../../clock/choose/clocks";
import { othersOf } from "../../grid/columns/column";
import { type Field, isAboutIds, isMostly } from "../../header/field";
import { says } from "../../header/vocabulary";
import { isKind, type Val } from "../../value/kinds";
import { headerUnit } from "../../value/unit/unit-spellings";
import { countBefore } from "../series/history";
import { isNameless } from "./series-names";
import { hasStatus, pairOf } from "./states";

// What the columns of an export are for, apart from its times and its points' names.

/** Under `Unit`, `AHU-1` is a name. */
export function holdsUnits({ words, kind, sample }: Field): boolean {
  const isEquip = (val: Val): boolean => typeof val === "string" && /\d$/.test(val) && !headerUnit(val);
  return says(words, "unit") && (kind === undefined || (kind === "str" && !sample.every(isEquip)));
}

/** Whether a column numbers the rows: each cell is a whole number, and nearly each is 1 from the one before. */
function isCounter({ col, words, cells: { floats, unit } }: Field): boolean {
  if (unit !== undefined || !(says(words, "counter") || /^blank(?:_\d+)?$/.test(col.name))) return false;
  const steps = floats.reduce(
    (count, float, at) => count + Number(Math.abs(float - floats[at - 1]!) === 1),
    0,
  );
  return (
    floats.every((float) => Number.isInteger(float) || Number.isNaN(float)) &&
    steps >= (floats.length - 1) * 0.8
  );
}

/** Whether a column is headed like `Value`. Beside such a column, `State` is a remark on it. */
export function valueFields(fields: readonly Field[]): Field[] {
  const found = fields.filter((field) => isNameless(field) && !isCounter(field));
  const sure = found.filter(
    ({ words, kind }) => !says(words, "remark") && !(words === "data" && kind !== "number"),
  );
  const outright = sure.filter(({ words }) => words !== "result");
  return [outright, sure, found].find((each) => each.length > 0) ?? [];
}

/** Whether a column holds samples of its own: numbers or states that neither count, date nor identify the rows. */
export function holdsSamples(field: Field): boolean {
  const { col, kind, words, cells } = field;
  if (col.meta.id || (col.meta.has("unit") && kind !== "str")) return true;
  if (kind === undefined) return othersOf(cells).some((val) => isKind(val, "na"));
  if (kind === "number")
    return (
      !isCounter(field) &&
      !says(words, "calendar") &&
      !(isAboutIds(field) && cells.floats.every((float) => !(float % 1)))
    );
  return (
    kind === "bool" ||
    (kind === "str" &&
      ((cells.kind !== undefined && !says(words, "remark")) ||
        pairOf(othersOf(cells)) !== undefined ||
        isMostly(field, hasStatus)))
  );
}

/** For each column of values, the one that gives its units: the next, or the only one if there is no doubt whose it is. */
export function unitsOf(values: readonly Field[], units: readonly Field[]): (Field | undefined)[] {
  const byIndex = new Map(units.map((field) => [field.index, field]));
  const followers = values.map(({ index }) => byIndex.get(index + 1));
  const [only, second] = units;
  if (second || !only || followers.some(Boolean)) return followers;
  const bare = values.filter(({ cells }) => cells.kind !== "bool" && cells.unit === undefined);
  const headed = valueFields(bare);
  const owners = new Set(
    headed.length > 0
      ? headed
      : bare.length > 1
        ? bare.filter(({ index }) => index === only.index + 1)
        : bare,
  );
  return values.map((field) => (owners.has(field) ? only : undefined));
}

/** The clocks of each column of values: those that stand together before it, or after it if the times come last. */
export function clocksBeside(values: readonly Field[], clocks: readonly Clock[]): Map<Field, Clock[]> {
  const ordered = values.toSorted((a, b) => a.index - b.index);
  const indexes = Float64Array.from(ordered, ({ index }) => index);
  // The clocks by the number of columns of values before them.
  const stretches = new Map<number, Clock[]>();
  for (const clock of clocks) {
    const before = countBefore(indexes, clock.fields[0]!.index);
    if (!stretches.get(before)?.push(clock)) stretches.set(before, [clock]);
  }
  const areLast = !stretches.has(0) && stretches.has(values.length);
  let [near] = stretches.values();
  const places = areLast ? [...ordered.keys()].reverse() : [...ordered.keys()];
  return new Map(places.map((at) => [ordered[at]!, (near = stretches.get(at + Number(areLast)) ?? near)!]));
}
