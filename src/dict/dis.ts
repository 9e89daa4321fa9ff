import { checkedText } from "../text/strings";
import { displayName, expandMacro, type LocaleLookup, variablesOf } from "./display-name";
import { type DictInput, makeDict } from "./make-dict";

/**
 * A dict's display name, from the first of these tags that it has: `dis`, `disMacro` (expanded), `disKey`,
 * `name`, `def`, `tag`, `id`. Without any, `fallback`. `lookup` resolves `disKey` and `$<pod::key>`.
 *
 * @example
 * dictToDis({ disMacro: "$equipRef $navName", equipRef: ref("a", "AHU-1"), navName: "SAT" }); // "AHU-1 SAT"
 */
export function dictToDis(dict: DictInput, fallback = "", lookup?: LocaleLookup): string {
  return displayName(makeDict(dict), lookup) ?? fallback;
}

/**
 * Replaces `$tag` and `${tag}` by the scope's values. A Ref gives its `dis`, or else its id. A variable that
 * the scope lacks stays as written, and so does a `$<pod::key>` that `lookup` does not resolve.
 *
 * @example
 * macro("$dis on floor ${floor}", { dis: "VAV-1", floor: 2 }); // "VAV-1 on floor 2"
 */
export function macro(pattern: string, scope: DictInput, lookup?: LocaleLookup): string {
  return expandMacro(checkedText(pattern), makeDict(scope), lookup);
}

/**
 * The tags that a macro uses, each once.
 *
 * @example
 * macroVars("$equipRef ${navName}"); // ["equipRef", "navName"]
 */
export function macroVars(pattern: string): string[] {
  return variablesOf(checkedText(pattern));
}

/**
 * What `lookup` gives for a tag's name, or else that name.
 *
 * @example
 * tagToLocale("site", (key) => german[key]);
 */
export function tagToLocale(name: string, lookup?: LocaleLookup): string {
  return lookup?.(checkedText(name)) ?? name;
}
