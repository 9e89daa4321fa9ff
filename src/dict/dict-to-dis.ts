import { checkedText } from "../text/strings";
import { displayName, type LocaleLookup } from "./display-name";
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
 * What `lookup` gives for a tag's name, or else that name.
 *
 * @example
 * tagToLocale("site", (key) => german[key]);
 */
export function tagToLocale(name: string, lookup?: LocaleLookup): string {
  return lookup?.(checkedText(name)) ?? name;
}
