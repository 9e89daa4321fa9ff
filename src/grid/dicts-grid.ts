import { type Dict, EMPTY_DICT } from "../dict/dict";
import { standardNames } from "../dict/names";
import { makeCol } from "./col";
import { type Grid, gridOf } from "./grid";
import { makeHead } from "./head";

/** A grid that takes `rows` over and has a column for each of their tags, in the standard order. */
export function gridOfDicts(meta: Dict, rows: Dict[]): Grid {
  const cols = standardNames(rows).map((name) => makeCol(name, EMPTY_DICT));
  return gridOf(makeHead(meta, cols), rows);
}
