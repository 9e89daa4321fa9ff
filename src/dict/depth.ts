import { isList, type Val } from "../value/kinds";

const depths = new WeakMap<object, number>();

/** How many lists, dicts and grids lie within each other in a value: 0 for a scalar. Walks each one once. */
export function depthOf(val: Val | null): number {
  if (val === null || typeof val !== "object") return 0;
  if (isList(val)) return 1 + deepest(val);
  if (val.kind !== "dict" && val.kind !== "grid") return 0;
  let depth = depths.get(val);
  if (depth === undefined) {
    const dicts = val.kind === "dict" ? [val] : [val.meta, ...val.cols.map((col) => col.meta), ...val.rows];
    depth = 1 + dicts.reduce((most, dict) => Math.max(most, deepest(dict.vals)), 0);
    depths.set(val, depth);
  }
  return depth;
}

function deepest(vals: readonly (Val | null)[]): number {
  return vals.reduce((most, val) => Math.max(most, depthOf(val)), 0);
}
