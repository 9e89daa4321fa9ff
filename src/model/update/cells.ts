import { mix } from "../../cache/slice-cache";
import type { Dict } from "../../dict/dict";
import { displayText } from "../../dict/display-name";
import type { Grid } from "../../grid/grid";
import { kindOfTag } from "../../ontology/defs";
import { capitalize } from "../../text/strings";
import { equals } from "../../value/compare";
import { isKind, type Val } from "../../value/kinds";
import { RESERVED } from "../build/records";
import type { Scope } from "../build/row-namer";
import { suitsTag } from "../check/ontology-checks";

// A point keeps the cells of its row, which is how a model remembers its list.

/** A column of the list, and the tags under which a point may keep its cell. */
export interface ListColumn {
  readonly name: string;
  /** Where the cell is if the model has another value under the column's name: `sourceUnit`. */
  readonly source: string;
  /** Whether the model always has another value there. */
  readonly isTaken: boolean;
}

const ALWAYS_TAKEN = [...RESERVED, "id", "point", "siteRef", "equipRef"];

export function listColumns(grid: Grid): ListColumn[] {
  return grid.colNames.map((name) => {
    let source = name;
    do source = "source" + capitalize(source);
    while (grid.col(source));
    return { name, source, isTaken: ALWAYS_TAKEN.includes(name) };
  });
}

/** The cell that a point was made of. */
export const cellOf = (rec: Dict, { name, source, isTaken }: ListColumn): Val | undefined =>
  rec.get(source) ?? (isTaken ? undefined : rec.get(name));

export function cellText(rec: Dict, column: ListColumn): string {
  const cell = cellOf(rec, column);
  return cell === undefined ? "" : displayText(cell).trim();
}

/** Reads a point's cells as if it were its row. */
export function scopeOfCells(columns: readonly ListColumn[]): (rec: Dict) => Scope {
  const byName = new Map(columns.map((column) => [column.name, column]));
  return (rec) => (name) => (byName.has(name) ? cellText(rec, byName.get(name)!) || undefined : undefined);
}

/** A column of numbers becomes text when one cell does, and a model that was kept as CSV has its kinds inferred again. */
export function isSameCell(a: Val | undefined, b: Val | undefined): boolean {
  if (a === b || a === undefined || b === undefined) return a === b;
  if (typeof a === typeof b) return typeof a === "object" && equals(a, b);
  const [text, other] = typeof a === "string" ? [a, b] : [displayText(b), a];
  if (typeof other === "boolean")
    return (other ? /^(?:true|t|yes|y|on)$/i : /^(?:false|f|no|n|off)$/i).test(text);
  return (
    text === displayText(other) ||
    (isKind(other, "number") && text.trim() !== "" && other.value === Number(text))
  );
}

/** Whether a tag is one that says what a point is, and not how it is just now. */
export const isStandard = (name: string): boolean =>
  name === "navName" ||
  (kindOfTag(name) !== undefined && !/^(?:cur|write|his)(?:Val|Status|Err|Level)$/.test(name));

/** Whether a point's cell is also one of its standard tags, such as `unit`, which its owner may have corrected. */
export function isOpenToEdits(rec: Dict, { name, source, isTaken }: ListColumn): boolean {
  const val = rec.get(name);
  return !isTaken && rec.missing(source) && isStandard(name) && (val === undefined || suitsTag(name, val));
}

/** A checksum of the cells that are open to edits, if there are any. While it holds, nobody has edited one of them. */
export function digestOf(recs: readonly Dict[], list: Grid): string | undefined {
  let sum: number | undefined;
  for (const column of listColumns(list).filter(({ name, isTaken }) => !isTaken && isStandard(name)))
    for (const rec of recs) {
      if (rec.missing("point") || rec.missing(column.name) || !isOpenToEdits(rec, column)) continue;
      const text = `${rec.id?.id} ${column.name} ${cellText(rec, column)}`;
      let hash = 0;
      for (let at = 0; at < text.length; at++) hash = mix(hash ^ (hash >>> 15), text.charCodeAt(at));
      sum = ((sum ?? 0) + Math.imul(hash ^ (hash >>> 15), 0x9e3779b1)) >>> 0;
    }
  return sum?.toString(16);
}
