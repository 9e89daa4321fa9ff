import type { Dict } from "../dict/dict";
import { type DictInput, makeDict, tagEntries, type Tags } from "../dict/make-dict";
import { dictMerge } from "../dict/merge";
import { HaystackError, invalidValue } from "../error/errors";
import { repeatedId } from "../grid/id-index";
import { refGen } from "../grid/verbs/ids";
import { equals } from "../value/compare";
import type { Ref } from "../value/ref";
import { REMOVE } from "../value/singletons";

/** What a diff does beside changing tags. */
export interface DiffFlags {
  /** Adds a record, which has no original. */
  readonly add?: boolean;
  /** Removes the record. */
  readonly remove?: boolean;
  /** Applies even if the record has changed since the original was read. */
  readonly force?: boolean;
}

/** One change to a set of records. Made by {@link diff}. */
export interface Diff extends Required<DiffFlags> {
  /** The record's id. */
  readonly id: Ref;
  /** The record as it was read, unless it is added. */
  readonly orig: Dict | undefined;
  /** The tags to set, and `REMOVE` for those to take away. */
  readonly changes: Dict;
}

/**
 * Describes a change for {@link RecSet.commit}. A record that is added without an id gets a new one.
 *
 * @example
 * recs.commit([diff(ahu, { dis: "AHU-01" }), diff(null, { dis: "New" }, { add: true }), diff(old, null, { remove: true })]);
 */
export function diff(orig: Dict | null | undefined, changes?: DictInput, flags: DiffFlags | Dict = {}): Diff {
  const [add, remove, force] = ["add", "remove", "force"].map((name) =>
    Boolean(makeDict(flags).get(name)),
  ) as [boolean, boolean, boolean];
  const tags = makeDict(
    new Map(Array.from(tagEntries(changes), ([name, val]) => [name, val === null ? REMOVE : val])) as Tags,
  );
  if (add === Boolean(orig) || (add && remove)) {
    throw invalidValue("A diff needs either the original record, or null and the flag { add: true }");
  }
  const original = orig ? makeDict(orig) : undefined;
  const id = original?.require("id", "ref") ?? tags.get("id", "ref") ?? refGen();
  if (!equals(tags.get("id") ?? id, id))
    throw invalidValue(`A diff cannot change the id of @${id.id}; renameIds does that`);
  return Object.freeze({ id, orig: original, changes: tags, add, remove, force });
}

/** The record after a diff, or `undefined` if it is removed. */
export function applyDiff(
  { id, orig, changes, add, remove, force }: Diff,
  current: Dict | undefined,
): Dict | undefined {
  if (add) {
    if (current) throw repeatedId(id.id);
    return dictMerge({ id }, changes);
  }
  if (!current) throw new HaystackError("unknown-rec", `There is no record @${id.id} to change`);
  if (!force && !equals(current, orig)) {
    throw new HaystackError(
      "stale-diff",
      `The record @${id.id} has changed since it was read; read it again, or force the diff`,
    );
  }
  return remove ? undefined : dictMerge(current, changes);
}
