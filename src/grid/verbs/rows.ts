import { checkedFunction } from "../../error/checked";
import type { Dict } from "../../dict/dict";
import { type DictInput, makeDict, toVal, type ValInput } from "../../dict/make-dict";
import { indexOfName, standardNames } from "../../dict/names";
import { invalidValue } from "../../error/errors";
import { compareDis } from "../../text/display-names";
import { compare } from "../../value/compare";
import { hashKey } from "../../value/hash-key";
import type { Val } from "../../value/kinds";
import type { GridHead } from "../head";
import { type ColInput, realCols, requireCol, type Table, tableAround, withRows } from "../table";
import { inRow, namingRow } from "./naming-row";

/** What rows are ordered by: a column, or a function like that of `Array.sort`. */
export type Sorter = ColInput | ((a: Dict, b: Dict) => number);

/** What rows are told apart by: a column, several, or a function of the row. */
export type RowKey = ColInput | readonly ColInput[] | ((row: Dict) => ValInput);

/** The head that a table has with more rows. Only those can bring a column, and mostly they bring none. */
export function headWith(table: Table, added: readonly Dict[]): GridHead {
  const cols = realCols(table);
  const fits = (row: Dict): boolean => row.names.every((name) => indexOfName(table.colNames, name) >= 0);
  return cols === table.cols && added.every(fits) ? table : tableAround(table.meta, cols, added);
}

export function mapRows(table: Table, change: (row: Dict, index: number) => DictInput): Table {
  checkedFunction(change);
  const rows = table.rows.flatMap(
    namingRow((row, index) => {
      const tags = change(row, index);
      return tags === null || tags === undefined ? [] : [makeDict(tags)];
    }),
  );
  const [before, after] = [table.rows, rows].map((each) => new Set(standardNames(each))) as [
    Set<string>,
    Set<string>,
  ];
  const cols = realCols(table).filter(
    ({ name }) => after.has(name) || !before.has(name) || rows.length === 0,
  );
  return tableAround(table.meta, cols, rows);
}

/** Rows that tie keep their order, in either direction. */
export function sortRows(table: Table, sorter: Sorter | undefined, direction: 1 | -1): Table {
  if (typeof sorter === "function" && sorter.length === 1) {
    throw invalidValue("sort takes a column, or a function that compares two rows");
  }
  if (typeof sorter === "function") {
    const order = (a: Dict, b: Dict): number => {
      try {
        return direction * sorter(a, b);
      } catch (error) {
        throw [a, b].reduce((named, row) => inRow(named, row, table.rows.indexOf(row)), error);
      }
    };
    return withRows(table, table.rows.toSorted(order));
  }
  const name = sorter === undefined ? undefined : requireCol(table, sorter).name;
  const keyed = table.rows.map((row) => ({ row, key: name === undefined ? row.dis : row.get(name) }));
  keyed.sort(
    (a, b) =>
      direction * (name === undefined ? compareDis(a.key as string, b.key as string) : compare(a.key, b.key)),
  );
  return withRows(
    table,
    keyed.map(({ row }) => row),
  );
}

/** The rows for each key, in the order in which the keys first come. */
export function groupRows(table: Table, key: RowKey): { key: Val | null; rows: Dict[] }[] {
  const names = typeof key === "function" ? [] : [key].flat().map((col) => requireCol(table, col).name);
  const groups = new Map<string, { key: Val | null; rows: Dict[] }>();
  const keyOf = namingRow((row) =>
    toVal(
      typeof key === "function"
        ? key(row)
        : Array.isArray(key)
          ? names.map((name) => row.get(name))
          : row.get(names[0]!),
    ),
  );
  for (const [index, row] of table.rows.entries()) {
    const val = keyOf(row, index);
    const hash = hashKey(val);
    if (!groups.get(hash)?.rows.push(row)) groups.set(hash, { key: val, rows: [row] });
  }
  return [...groups.values()];
}
