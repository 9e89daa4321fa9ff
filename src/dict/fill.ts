import { invalidValue } from "../error/errors";
import { quote } from "../error/show";
import { fillTemplate, parseTemplate } from "../text/template";
import type { Dict } from "./dict";
import { displayText } from "./display-name";
import { tagEntries, type Tags, toVal, type ValInput } from "./make-dict";

/**
 * Replaces `{}`, `{0}` and `{name}` by values from a list, an object or a Dict. A Ref gives its display name.
 * `{{` and `}}` are one brace. A missing value is an error.
 *
 * @example
 * fill("{site} {0}", { site: "HQ", 0: "AHU-1" }); // "HQ AHU-1"
 */
export function fill(template: string, values: readonly ValInput[] | Tags | Dict): string {
  const entries = Array.isArray(values) ? Object.entries(values) : tagEntries(values);
  const byName = new Map<unknown, unknown>(entries);
  return fillTemplate(parseTemplate(template), (name) => {
    const val = toVal(byName.get(name));
    if (val === null) throw invalidValue(`There is no value for {${name}} in ${quote(template)}`);
    return displayText(val);
  })!;
}
