import { type Dict, EMPTY_DICT } from "../dict/dict";
import { indexOfName, standardNames } from "../dict/names";
import { HaystackError, invalidValue } from "../error/errors";
import { describe } from "../error/show";
import { type Col, makeCol } from "./col";
import { Block } from "./columns/block";
import { type Part, rowsOfParts } from "./columns/parts";
import { type GridHead, makeHead } from "./head";
import { keepStore, type Rows } from "./row-store";

/** What a verb reads and gives. `Grid` wraps it, so that the verbs need not import `Grid`. */
export interface Table extends GridHead {
  readonly rows: readonly Dict[];
}

/** A column, or its name. */
export type ColInput = string | Col;

export const nameOf = (col: ColInput): string =>
  typeof col === "object" && (col as unknown) !== null && "name" in col ? col.name : (col as string);

/** The column that a caller names, which must be there. */
export function requireCol(table: GridHead, col: ColInput): Col {
  const found = table.cols[indexOfName(table.colNames, nameOf(col))];
  if (found) return found;
  const names = table.colNames.slice(0, 30).join(", ") + (table.cols.length > 30 ? ", …" : "");
  throw new HaystackError("missing-column", `There is no column ${describe(nameOf(col))}, only ${names}`);
}

export function tableOf(meta: Dict, cols: readonly Col[], rows: Rows): Table {
  const names = new Set<string>();
  const repeated = cols.find(({ name }) => names.size === names.add(name).size);
  if (repeated) throw invalidValue(`The column ${repeated.name} would be there twice`);
  return withRows(makeHead(meta, cols), rows);
}

/** A table's columns, without the `empty` that only stands in for having none. */
export function realCols(table: Table): readonly Col[] {
  const { cols } = table;
  const isStandIn = cols.length === 1 && cols[0]!.name === "empty" && cols[0]!.meta.size === 0;
  return isStandIn && table.rows.every((row) => row.size === 0) ? [] : cols;
}

/** A table with the given columns, and after them one for each other tag of its rows, in the standard order. */
export function tableAround(meta: Dict, cols: readonly Col[], rows: readonly Dict[]): Table {
  return tableAroundParts(meta, cols, [rows]);
}

/** Like `tableAround`, for rows of which some may be packed. */
export function tableAroundParts(meta: Dict, cols: readonly Col[], parts: readonly Part[]): Table {
  const known = new Set(cols.map((col) => col.name));
  const added = standardNames(
    parts.flatMap((part): readonly Pick<Dict, "names">[] =>
      part instanceof Block ? [{ names: part.filledNames() }] : part,
    ),
  ).filter((name) => !known.has(name));
  return tableOf(meta, [...cols, ...added.map((name) => makeCol(name, EMPTY_DICT))], rowsOfParts(parts));
}

/** A table with the same head and other rows, which use no other tags. */
export function withRows({ meta, cols, colNames }: GridHead, rows: Rows): Table {
  const table = { meta, cols, colNames, rows: "all" in rows ? [] : rows };
  if ("all" in rows) keepStore(table, rows);
  return table;
}
