import type { Ref } from "../value/ref";
import { isKind, isList, type Val } from "../value/kinds";
import { literal } from "../value/literal/literal";
import type { Dict } from "./dict";

export const DISPLAY_TAGS = ["dis", "disMacro", "disKey", "name", "def", "tag"];
const VARIABLE = /\$(?:\{(\w+)\}|(\w+)|<([\w.]+::[\w.]+)>)/g;

/** Gives the text for a key such as `ui::timestamp` in the caller's language, if there is one. */
export type LocaleLookup = (key: string) => string | null | undefined;

/** The text of the first tag that names a dict, if it has one. `refDis` names the records that a macro refers to. */
export function displayName(
  dict: Dict,
  lookup?: LocaleLookup,
  refDis?: (ref: Ref) => string,
): string | undefined {
  const name = DISPLAY_TAGS.find((each) => dict.has(each)) ?? (dict.id && "id");
  if (name === undefined) return undefined;
  const text = displayText(dict.require(name));
  if (name === "disKey") return lookup?.(text) ?? text;
  return name === "disMacro" ? expandMacro(text, dict, lookup, refDis) : text;
}

/** Replaces each `$tag`, `${tag}` and `$<pod::key>` that can be resolved. */
export function expandMacro(
  pattern: string,
  scope: Dict,
  lookup?: LocaleLookup,
  refDis?: (ref: Ref) => string,
): string {
  return pattern.replace(VARIABLE, (variable, braced?: string, bare?: string, key?: string) => {
    if (key !== undefined) return lookup?.(key) ?? variable;
    const val = scope.get(braced ?? bare!);
    if (refDis && isKind(val, "ref")) return refDis(val);
    return val === undefined ? variable : displayText(val);
  });
}

/** The tags that a macro uses, each once. */
export function variablesOf(pattern: string): string[] {
  return [...new Set([...pattern.matchAll(VARIABLE)].flatMap(([, braced, bare]) => braced ?? bare ?? []))];
}

/** A value as part of a name: text without its quotes, and a Ref as the name of its record. */
export function displayText(val: Val): string {
  if (typeof val !== "object") return String(val);
  if (isList(val)) return literal(val);
  if (val.kind === "ref") return val.dis ?? val.id;
  if (val.kind === "marker") return val.kind;
  return val.kind === "uri" || val.kind === "symbol" ? val.value : val.toString();
}
