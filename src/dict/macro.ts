import { checkedText } from "../text/strings";
import { expandMacro, type LocaleLookup, variablesOf } from "./display-name";
import { type DictInput, makeDict } from "./make-dict";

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
