import { checkedFunction, checkedList } from "../../error/checked";
import { dictFindAll, dictRemove, dictRename, dictSet } from "../../dict/change";
import type { Dict } from "../../dict/dict";
import type { LocaleLookup } from "../../dict/display-name";
import { type DictInput, makeDict, type Tags, type ValInput } from "../../dict/make-dict";
import { dictMerge } from "../../dict/merge";
import { invalidValue } from "../../error/errors";
import { checkedTagName } from "../../text/tag-name";
import { type Col, makeCol } from "../col";
import { Block } from "../columns/block";
import { partsOf, rowsOfParts } from "../columns/parts";
import { type Rows, sharedRows } from "../row-store";
import { type ColInput, nameOf, realCols, requireCol, type Table, tableOf, withRows } from "../table";
import { namingRow } from "./naming-row";

export function addCol(
  table: Table,
  col: string | Dict | Tags,
  cell: (row: Dict, index: number) => ValInput,
): Table {
  checkedFunction(cell);
  const tags = makeDict(typeof col === "string" ? { name: col } : col);
  const name = checkedTagName(tags.get("name"));
  const head = tableOf(table.meta, [...realCols(table), makeCol(name, dictRemove(tags, "name"))], []);
  return { ...head, rows: table.rows.map(namingRow((row, index) => dictSet(row, name, cell(row, index)))) };
}

function mapCols(table: Table, change: (col: Col) => Col, rows = sharedRows(table)): Table {
  return tableOf(table.meta, table.cols.map(change), rows);
}

/** The rows with other names: as `change` gives them for a plain row, and as `nameOf` does for a packed one. */
function mapParts(
  table: Table,
  change: (row: Dict) => Dict,
  nameOf: (name: string) => string | undefined,
): Rows {
  return rowsOfParts(
    partsOf(table).map((part) => (part instanceof Block ? part.renamed(nameOf) : part.map(change))),
  );
}

export function addColMeta(table: Table, col: ColInput, meta: DictInput): Table {
  const target = requireCol(table, col);
  return mapCols(table, (each) => (each === target ? makeCol(each.name, dictMerge(each.meta, meta)) : each));
}

export function colsToLocale(table: Table, lookup: LocaleLookup | undefined): Table {
  return mapCols(table, (col) => {
    const key = col.meta.get("disKey");
    const dis = col.meta.has("dis") ? undefined : lookup?.(typeof key === "string" ? key : col.name);
    return typeof dis === "string" ? makeCol(col.name, dictSet(col.meta, "dis", dis)) : col;
  });
}

/** Keeps, or takes away, the given columns. A name that the table lacks is passed over. */
export function pickCols(table: Table, cols: readonly ColInput[], keeps: boolean): Table {
  const names = new Set(checkedList(cols).map(nameOf));
  const stays = (name: string): boolean => names.has(name) === keeps;
  if (table.colNames.every(stays)) return table;
  const rows = mapParts(
    table,
    (row) => dictFindAll(row, (_, name) => stays(name)),
    (name) => (stays(name) ? name : undefined),
  );
  return tableOf(
    table.meta,
    table.cols.filter((col) => stays(col.name)),
    rows,
  );
}

export function renameCol(table: Table, col: ColInput, name: string): Table {
  const target = requireCol(table, col);
  const renamed = makeCol(checkedTagName(name), target.meta);
  const head = mapCols(table, (each) => (each === target ? renamed : each), []);
  // A block may have an empty column that the grid lacks.
  const nameIn = (each: string): string | undefined =>
    each === target.name ? name : each === name ? undefined : each;
  return withRows(
    head,
    mapParts(table, (row) => dictRename(row, target.name, name), nameIn),
  );
}

export function reorderCols(table: Table, order: readonly ColInput[]): Table {
  const cols = new Set(checkedList(order).map((col) => requireCol(table, col)));
  const left = table.cols.find((col) => !cols.has(col));
  if (left)
    throw invalidValue(`The new order leaves out the column ${left.name}; keepCols takes columns away`);
  return tableOf(
    table.meta,
    order.map((col) => requireCol(table, col)),
    sharedRows(table),
  );
}
