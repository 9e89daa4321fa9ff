import { invalidValue } from "../error/errors";
import { describe } from "../error/show";
import { displayName, expandMacro } from "./display-name";
import { type DictInput, makeDict } from "./make-dict";

/**
 * A dict's display name, from the first of these tags that it has: `dis`, `disMacro` (expanded), `disKey`,
 * `name`, `def`, `tag`, `id`. Without any, `fallback`.
 *
 * @example
 * dictToDis({ disMacro: "$equipRef $navName", equipRef: ref("a", "AHU-1"), navName: "SAT" }); // "AHU-1 SAT"
 */
export function dictToDis(dict: DictInput, fallback = ""): string {
  return displayName(makeDict(dict)) ?? fallback;
}

/**
 * Replaces `$tag` and `${tag}` by the scope's values. A Ref gives its `dis`, or else its id. A variable that
 * the scope lacks stays as written.
 *
 * @example
 * macro("$dis on floor ${floor}", { dis: "VAV-1", floor: 2 }); // "VAV-1 on floor 2"
 */
export function macro(pattern: string, scope: DictInput): string {
  if (typeof pattern !== "string") throw invalidValue(`macro needs a string, not ${describe(pattern)}`);
  return expandMacro(pattern, makeDict(scope));
}
