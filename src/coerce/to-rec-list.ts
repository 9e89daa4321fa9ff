import type { Dict } from "../dict/dict";
import { fromCore, makeDict, type Tags } from "../dict/make-dict";
import { CoerceError } from "../error/errors";
import { describe } from "../error/show";
import type { Grid } from "../grid/grid";
import { isRecSet, type RecSource, resolverOf } from "../grid/id-index";
import type { RecSet } from "../recs/rec-set";
import { isKind } from "../value/kinds";
import type { CoreValue } from "../value/plain-data";
import type { Ref } from "../value/ref";
import { isRecord } from "./to-grid";

/** What is accepted wherever records go in. */
export type RecsInput =
  | Grid
  | RecSet
  | Dict
  | Tags
  | Ref
  | CoreValue
  | readonly (Dict | Tags | Ref | CoreValue)[]
  | null
  | undefined;

function itemsOf(given: RecsInput): readonly unknown[] {
  const val = fromCore(given);
  if (isKind(val, "grid")) return val.rows;
  if (isRecSet(val)) return val.recs;
  return Array.isArray(val) ? val.map(fromCore) : val === null || val === undefined ? [] : [val];
}

function firstOf(val: RecsInput): unknown {
  const items = itemsOf(val);
  if (items.length > 0) return items[0];
  throw new CoerceError(`A record is needed, not ${val ? "an empty list or grid" : describe(val)}`);
}

/**
 * Makes a frozen list of records of a grid, a dict, a Ref, a list of dicts and Refs, or null. A Ref is looked
 * up in `source`, and one that is not there is an error.
 *
 * @example
 * toRecList([ref("ahu1"), ref("ahu2")], model);
 */
export function toRecList(val: RecsInput, source?: RecSource): readonly Dict[] {
  if (isKind(val, "grid")) return val.rows;
  return Object.freeze(Array.from(itemsOf(val), (item) => toRecord(item, source)));
}

/** The first record of anything that {@link toRecList} takes. There must be one: `toRec(ref("ahu1"), model)`. */
export function toRec(val: RecsInput, source?: RecSource): Dict {
  return toRecord(firstOf(val), source);
}

/** A Ref, or the id of the first record of a dict, a list or a grid: `toId(rec)`. */
export function toId(val: RecsInput): Ref {
  return idOf(firstOf(val));
}

/** The Refs and the ids of the records in a dict, a list or a grid: `toIds(grid)`. */
export function toIds(val: RecsInput): readonly Ref[] {
  return Object.freeze(Array.from(itemsOf(val), idOf));
}

function idOf(item: unknown): Ref {
  if (isKind(item, "ref")) return item;
  const rec = toRecord(item, undefined);
  if (!rec.id) throw new CoerceError(`The record ${describe(rec.dis || rec.toString())} has no id`);
  return rec.id;
}

function toRecord(item: unknown, source: RecSource | undefined): Dict {
  if (isRecord(item)) return makeDict(item);
  if (!isKind(item, "ref")) throw new CoerceError(`A record is a dict or a Ref, not ${describe(item)}`);
  if (!source) throw new CoerceError(`Looking up @${item.id} needs a grid or a RecSet as the source`);
  const rec = resolverOf(source)(item);
  if (!rec) throw new CoerceError(`The source has no record with the id @${item.id}`);
  return rec;
}
