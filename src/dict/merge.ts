import { isKind } from "../value/kinds";
import type { Dict } from "./dict";
import { type DictInput, makeDict, tagEntries, type Tags } from "./make-dict";

/**
 * A dict with the tags of `changes` set on it. `REMOVE` takes a tag away, and so does null, as in Haxall. A
 * tag that is `undefined` changes nothing.
 *
 * @example
 * dictMerge(ahu, { dis: "AHU-01", area: REMOVE });
 */
export function dictMerge(dict: DictInput, changes: DictInput): Dict {
  const original = makeDict(dict);
  const entries = [...tagEntries(changes)].filter(([, val]) => val !== undefined);
  if (entries.length === 0) return original;
  const tags = new Map<unknown, unknown>(original);
  for (const [name, val] of entries) tags.set(name, isKind(val, "remove") ? null : val);
  return makeDict(tags as Tags);
}
