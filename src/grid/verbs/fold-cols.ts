import { dictSet } from "../../dict/change";
import { EMPTY_DICT } from "../../dict/dict";
import { checkedTagName } from "../../text/tag-name";
import { type Col, makeCol } from "../col";
import { type Fold, fold } from "../fold";
import { type ColInput, realCols, requireCol, type Table, tableOf } from "../table";
import { pickCols } from "./columns";

export function foldCols(
  table: Table,
  which: readonly ColInput[] | ((col: Col) => unknown),
  name: string,
  reduce: Fold,
): Table {
  const cols =
    typeof which === "function"
      ? table.cols.filter((col) => which(col))
      : which.map((col) => requireCol(table, col));
  const names = new Set(cols.map((col) => col.name));
  const rest = pickCols(table, cols, false);
  const rows = table.rows.map((row, at) =>
    dictSet(
      rest.rows[at],
      name,
      fold(
        row.vals.filter((_, index) => names.has(row.names[index]!)),
        reduce,
      ),
    ),
  );
  return tableOf(table.meta, [...realCols(rest), makeCol(checkedTagName(name), EMPTY_DICT)], rows);
}
