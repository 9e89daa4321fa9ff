import { type Dict, EMPTY_DICT } from "../dict/dict";
import { dictMerge } from "../dict/merge";
import { invalidValue } from "../error/errors";
import { MAX_COLS, overLimit, TOO_WIDE } from "../error/limits";
import { literal } from "../value/literal/literal";
import { type Col, makeCol } from "./col";

/** All of a grid but its rows. The batches of one stream share it. */
export interface GridHead {
  readonly meta: Dict;
  readonly cols: readonly Col[];
  readonly colNames: readonly string[];
}

/**
 * The head for columns with distinct names. Zinc cannot write a grid without columns, so as in Haxall such a
 * grid has the one column `empty`.
 */
export function makeHead(meta: Dict, cols: readonly Col[]): GridHead {
  if (cols.length > MAX_COLS) throw overLimit(TOO_WIDE);
  const all = cols.length > 0 ? [...cols] : [makeCol("empty", EMPTY_DICT)];
  return {
    meta: withoutVersion(meta),
    cols: Object.freeze(all),
    colNames: Object.freeze(all.map((col) => col.name)),
  };
}

/** Whether a `ver` tag holds a version of the formats, which is all that it may hold in a grid's meta. */
export function isFormatVersion(ver: unknown): boolean {
  return ver === "2.0" || ver === "3.0" || ver === "4.0";
}

function withoutVersion(meta: Dict): Dict {
  const ver = meta.get("ver");
  if (ver === undefined) return meta;
  if (isFormatVersion(ver)) return dictMerge(meta, { ver: null });
  throw invalidValue(`In a grid's meta, ver is the format's version and cannot be ${literal(ver)}`);
}
