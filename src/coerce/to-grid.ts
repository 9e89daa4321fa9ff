import type { Dict } from "../dict/dict";
import { type DictInput, fromCore, isTags, type Tags, type ValInput } from "../dict/make-dict";
import type { Grid } from "../grid/grid";
import { isRecSet } from "../grid/id-index";
import { makeDictsGrid, makeListGrid } from "../grid/make-grid";
import type { RecSet } from "../recs/rec-set";
import { isKind } from "../value/kinds";
import { toHaystack } from "./to-haystack";

/** Whether something is a Dict, or plain data that becomes one. */
export function isRecord(given: unknown): given is Dict | Tags {
  return isKind(given, "dict") || isTags(given);
}

/**
 * Makes a grid of any value. A dict or a list of dicts gives a row for each, with the columns `id`, `def`,
 * `name`, the rest sorted, and `mod` last. Any other list or value goes into the one column `val`. A grid is
 * returned as it is, with its own meta.
 *
 * @example
 * toGrid([{ id: ref("a"), dis: "AHU-1" }, { id: ref("b"), area: 120 }], { dis: "Equips" });
 */
export function toGrid(given: ValInput | RecSet, meta?: DictInput): Grid {
  const val = fromCore(given);
  if (isKind(val, "grid")) return val;
  if (isRecSet(val)) return makeDictsGrid(meta, val);
  const items = Array.isArray(val) ? Array.from(val as readonly ValInput[], fromCore) : [val];
  if (items.every(isRecord)) return makeDictsGrid(meta, items);
  return makeListGrid(
    meta,
    "val",
    null,
    items.map((item) => toHaystack(item)),
  );
}
