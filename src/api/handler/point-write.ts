import { makeDict } from "../../dict/make-dict";
import type { Grid } from "../../grid/grid";
import { makeEmptyGrid } from "../../grid/make-grid";
import {
  MANUAL,
  pointOverride,
  pointWrite,
  pointWriteArray,
  priorityArray,
} from "../../point/priority-array";
import type { Caller } from "./gate";
import { arg, badRequest, onlyRow, optionalArg, pointsMarked, refuseReadOnly } from "./op";
import { fitterFor } from "./point-checks";
import type { Store } from "./store";

/** Writes a level of a point's priority array, or without a level reads the array. */
export async function pointWriteOp(
  store: Store,
  grid: Grid,
  caller: Caller,
  clock: () => number,
): Promise<Grid> {
  const args = onlyRow(grid);
  const isWrite = ["level", "val", "duration"].some((name) => args.has(name));
  if (isWrite) refuseReadOnly(caller);
  const point = (await pointsMarked("writable", store, [arg(args, "id", "ref")]))[0]!;
  if (!isWrite) return pointWriteArray(priorityArray(await store.pointWriteArray!(point)), { clock });

  const level = arg(args, "level", "number").value;
  const val = args.has("val") ? fitterFor(point)(args.require("val")) : null;
  const who = optionalArg(args, "who", "str") ?? caller.user;
  const length = val === null ? undefined : optionalArg(args, "duration", "number");
  if (length && level !== MANUAL) throw badRequest(`Only a write to level ${MANUAL} can have a duration`);
  const { levels } = length
    ? pointOverride(priorityArray(), val, length, { clock, who, tz: point.get("tz", "str") })
    : pointWrite(priorityArray(), val, level, who);
  await store.pointWrite!(point, makeDict(levels[level - 1]));
  return makeEmptyGrid();
}
