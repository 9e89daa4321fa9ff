import { Dict } from "../../dict/dict";
import { dictMerge } from "../../dict/merge";
import { equals } from "../../value/compare";
import { isKind, type Val } from "../../value/kinds";
import { CHECKED } from "../../value/value";
import { LINKS } from "./links";

/** Tags to set, or with null to remove. */
export type TagChanges = Map<string, Val | null>;

/** These say how a point is served, and each comes and goes by itself. The other markers together say what it is. */
const OF_SERVICE = ["cur", "his", "writable"];
const NAMES = ["dis", "navName", "variant"];

export const isMarker = (rec: Dict, name: string): boolean => isKind(rec.get(name), "marker");
const isSame = (a: Val | undefined, b: Val | undefined): boolean => a === b || equals(a, b);

/**
 * What the list has changed of a record, from `before` to `now`, as far as `old` has not been edited there. An edited
 * value that stays is told to `onKept`. Ids and links are left out.
 */
export function listChanges(old: Dict, before: Dict, now: Dict, onKept: (tag: string) => void): TagChanges {
  const changes: TagChanges = new Map();
  const meaning: string[] = [];
  const consider = (name: string, was: Val | undefined, is: Val | undefined): void => {
    if (name === "id" || isSame(was, is) || LINKS.includes(name)) return;
    const own = old.get(name);
    if ((isKind(was ?? is, "marker") && !OF_SERVICE.includes(name)) || name === "spec") meaning.push(name);
    else if (isSame(own, was)) changes.set(name, is ?? null);
    else if (!isSame(own, is) && !NAMES.includes(name)) onKept(name);
  };
  now.names.forEach((name, at) => consider(name, before.get(name), now.vals[at]));
  if (before.names !== now.names)
    for (const name of before.names) if (now.missing(name)) consider(name, before.get(name), undefined);
  if (meaning.length > 0 && !isCorrected(old, before))
    for (const name of meaning)
      if (
        isSame(old.get(name), before.get(name)) &&
        (name !== "spec" || old.has(name) || before.missing(name))
      )
        changes.set(name, now.get(name) ?? null);
  return changes;
}

/** Whether someone has taken away a marker that says what a record is. Then half of another guess must not be added. */
export const isCorrected = (old: Dict, before: Dict): boolean =>
  before.names.some(
    (name) =>
      isMarker(before, name) && old.missing(name) && name !== "needsReview" && !OF_SERVICE.includes(name),
  );

/** `dictMerge`, but quicker where only values change, as the present value of every point does. */
export function patched(rec: Dict, changes: TagChanges): Dict {
  if (changes.size === 0) return rec;
  const vals = rec.vals.slice();
  for (const [name, val] of changes) {
    const at = rec.names.indexOf(name);
    if (at < 0 || val === null) return dictMerge(rec, changes);
    vals[at] = val;
  }
  return new Dict(CHECKED, rec.names, vals);
}
