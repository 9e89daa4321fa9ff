import { isList, type Val } from "../value/kinds";
import { literal } from "../value/literal";
import type { Dict } from "./dict";

const DISPLAY_TAGS = ["dis", "disMacro", "disKey", "name", "def", "tag"];
const VARIABLE = /\$(?:\{(\w+)\}|(\w+))/g;

/** The text of the first tag that names a dict, if it has one. */
export function displayName(dict: Dict): string | undefined {
  const name = DISPLAY_TAGS.find((each) => dict.has(each)) ?? (dict.id && "id");
  if (name === undefined) return undefined;
  const text = displayText(dict.require(name));
  return name === "disMacro" ? expandMacro(text, dict) : text;
}

/** Replaces each `$tag` and `${tag}` that the scope has. */
export function expandMacro(pattern: string, scope: Dict): string {
  return pattern.replace(VARIABLE, (variable, braced: string | undefined, bare: string) => {
    const val = scope.get(braced ?? bare);
    return val === undefined ? variable : displayText(val);
  });
}

/** A value as part of a name: text without its quotes, and a Ref as the name of its record. */
function displayText(val: Val): string {
  if (typeof val !== "object") return String(val);
  if (isList(val)) return literal(val);
  if (val.kind === "ref") return val.dis ?? val.id;
  if (val.kind === "marker") return val.kind;
  return val.kind === "uri" || val.kind === "symbol" ? val.value : val.toString();
}
