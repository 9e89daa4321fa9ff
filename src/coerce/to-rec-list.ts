import type { Dict } from "../dict/dict";
import { makeDict, type Tags } from "../dict/make-dict";
import { CoerceError } from "../error/errors";
import { describe } from "../error/show";
import type { Grid } from "../grid/grid";
import { rowById } from "../grid/id-index";
import { isKind } from "../value/kinds";
import type { Ref } from "../value/ref";
import { isRecord } from "./to-grid";

/** What is accepted wherever records go in. */
export type RecsInput = Grid | Dict | Tags | Ref | readonly (Dict | Tags | Ref)[] | null | undefined;

/**
 * Makes a frozen list of records of a grid, a dict, a Ref, a list of dicts and Refs, or null. A Ref is looked
 * up in `source`, and one that is not there is an error.
 *
 * @example
 * toRecList([ref("ahu1"), ref("ahu2")], model);
 */
export function toRecList(val: RecsInput, source?: Grid): readonly Dict[] {
  if (isKind(val, "grid")) return val.rows;
  const items: unknown[] = Array.isArray(val) ? val : val === null || val === undefined ? [] : [val];
  return Object.freeze(Array.from(items, (item) => toRecord(item, source)));
}

function toRecord(item: unknown, source: unknown): Dict {
  if (isRecord(item)) return makeDict(item);
  if (!isKind(item, "ref")) throw new CoerceError(`A record is a dict or a Ref, not ${describe(item)}`);
  if (!isKind(source, "grid")) {
    throw new CoerceError(`Looking up @${item.id} needs a grid as the source, not ${describe(source)}`);
  }
  const rec = rowById(source, item);
  if (!rec) throw new CoerceError(`The source has no record with the id @${item.id}`);
  return rec;
}
