import type { Col } from "../../grid/col";
import type { GridHead } from "../../grid/head";
import { headerInUnit, headingsOf, writtenHeader } from "../../header/column-names";

// What columns are called in plain CSV and in Parquet.

/** A column's header. That of a single `hisRead` is its point's name, which the grid's meta has. */
export function seriesHeader(grid: GridHead, col: Col): string {
  const id = col.meta.id ?? (col.name === "val" && grid.cols.length === 2 ? grid.meta.id : undefined);
  return col.meta.has("dis") || !id ? writtenHeader(col) : (id.dis ?? id.id);
}

/** A header that says a unit, or none. */
export function withUnit(header: string, unit: string | undefined): string {
  const stem = unit === undefined ? header : headerInUnit(header, unit);
  return unit === undefined || stem.endsWith(`(${unit})`) || headingsOf([stem])[0]!.unit === unit
    ? stem
    : `${stem} (${unit})`;
}

/** Databases take names that differ only in case for one, so a repeat gets `_1`, `_2`. */
export function distinctNames(names: readonly string[]): string[] {
  const all = new Set(names.map((name) => name.toLowerCase()));
  const seen = new Set<string>();
  return names.map((name) => {
    let own = name;
    for (let count = 1; seen.has(own.toLowerCase()) || (own !== name && all.has(own.toLowerCase())); count++)
      own = `${name}_${count}`;
    seen.add(own.toLowerCase());
    return own;
  });
}
