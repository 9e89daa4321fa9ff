import { checkedList } from "../../error/checked";
import { dictSet } from "../../dict/change";
import { EMPTY_DICT } from "../../dict/dict";
import { checkedTagName } from "../../text/tag-name";
import { type Col, makeCol } from "../col";
import { type Fold, fold } from "../fold";
import { type ColInput, realCols, requireCol, type Table, tableOf } from "../table";
import { pickCols } from "./columns";
import { namingRow } from "./naming-row";

export function foldCols(
  table: Table,
  which: readonly ColInput[] | ((col: Col) => unknown),
  name: string,
  reduce: Fold,
): Table {
  const cols =
    typeof which === "function"
      ? table.cols.filter((col) => which(col))
      : checkedList(which).map((col) => requireCol(table, col));
  const rest = pickCols(table, cols, false);
  const places = new Map(cols.map((col, at) => [col.name, at]));
  const rows = table.rows.map(
    namingRow((row, at) => {
      const names = row.names
        .filter((each) => places.has(each))
        .sort((a, b) => places.get(a)! - places.get(b)!);
      return dictSet(
        rest.rows[at],
        name,
        fold(
          names.map((each) => row.get(each)),
          reduce,
        ),
      );
    }),
  );
  return tableOf(table.meta, [...realCols(rest), makeCol(checkedTagName(name), EMPTY_DICT)], rows);
}
