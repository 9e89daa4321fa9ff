import { checkedFunction, checkedList } from "../../error/checked";
import { dictFindAll, dictRemove, dictRename, dictSet } from "../../dict/change";
import type { Dict } from "../../dict/dict";
import type { LocaleLookup } from "../../dict/display-name";
import { type DictInput, makeDict, type Tags, type ValInput } from "../../dict/make-dict";
import { dictMerge } from "../../dict/merge";
import { invalidValue } from "../../error/errors";
import { checkedTagName } from "../../text/tag-name";
import { type Col, makeCol } from "../col";
import { type ColInput, nameOf, realCols, requireCol, type Table, tableOf } from "../table";

export function addCol(
  table: Table,
  col: string | Dict | Tags,
  cell: (row: Dict, index: number) => ValInput,
): Table {
  checkedFunction(cell);
  const tags = makeDict(typeof col === "string" ? { name: col } : col);
  const name = checkedTagName(tags.get("name"));
  const head = tableOf(table.meta, [...realCols(table), makeCol(name, dictRemove(tags, "name"))], []);
  return { ...head, rows: table.rows.map((row, index) => dictSet(row, name, cell(row, index))) };
}

function mapCols(table: Table, change: (col: Col) => Col, rows = table.rows): Table {
  return tableOf(table.meta, table.cols.map(change), rows);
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
  const rows = table.rows.map((row) => dictFindAll(row, (_, name) => stays(name)));
  return tableOf(
    table.meta,
    table.cols.filter((col) => stays(col.name)),
    rows,
  );
}

export function renameCol(table: Table, col: ColInput, name: string): Table {
  const target = requireCol(table, col);
  const head = mapCols(table, (each) => (each === target ? makeCol(checkedTagName(name), each.meta) : each));
  return { ...head, rows: table.rows.map((row) => dictRename(row, target.name, name)) };
}

export function reorderCols(table: Table, order: readonly ColInput[]): Table {
  const cols = new Set(checkedList(order).map((col) => requireCol(table, col)));
  const left = table.cols.find((col) => !cols.has(col));
  if (left)
    throw invalidValue(`The new order leaves out the column ${left.name}; keepCols takes columns away`);
  return tableOf(
    table.meta,
    order.map((col) => requireCol(table, col)),
    table.rows,
  );
}
