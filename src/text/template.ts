import { invalidValue } from "../error/errors";
import { quote } from "../error/show";
import { checkedText } from "./strings";

/** A text with placeholders. There is one more of `texts` than of `names`, and they alternate. */
export interface Template {
  readonly texts: readonly string[];
  readonly names: readonly string[];
}

/** Reads `{}`, `{0}` and `{name}`. `{{` and `}}` are one brace, and any other brace is text. */
export function parseTemplate(template: string): Template {
  const texts = [""];
  const names: string[] = [];
  for (const [part, name] of checkedText(template).matchAll(/\{\{|\}\}|\{(\w*)\}|[^{}]+|[{}]/g)) {
    if (name === undefined) texts[names.length]! += part === "{{" || part === "}}" ? part.charAt(0) : part;
    else texts[names.push(name)] = "";
  }
  return { texts, names };
}

/** Fills a template, or gives `undefined` if a value is missing. `{}` asks for `0`, then `1` and so on. */
export function fillTemplate(
  { texts, names }: Template,
  textOf: (name: string) => string | undefined,
): string | undefined {
  let next = 0;
  const values = names.map((name) => textOf(name === "" ? String(next++) : name));
  return values.includes(undefined) ? undefined : texts.map((text, at) => text + (values[at] ?? "")).join("");
}

/** Reads a pattern for `matchTemplate`. */
export function parsePattern(pattern: string): Template {
  const template = parseTemplate(pattern);
  if (template.texts.slice(1, -1).includes("")) {
    throw invalidValue(`The pattern ${quote(pattern)} has two placeholders with nothing to part them`);
  }
  return template;
}

/** What each placeholder of a pattern stands for in a text. */
export function matchTemplate(text: string, { texts, names }: Template): Map<string, string> | undefined {
  const [first = "", last = ""] = [texts[0], texts.at(-1)];
  if (names.length === 0) return text === first ? new Map() : undefined;
  if (!text.startsWith(first) || !text.endsWith(last) || text.length < first.length + last.length)
    return undefined;
  const middle = text.slice(first.length, text.length - last.length);
  const found = new Map<string, string>();
  let start = 0;
  for (const [at, name] of names.entries()) {
    const separator = texts[at + 1]!;
    const end = at === names.length - 1 ? middle.length : middle.indexOf(separator, start);
    const part = middle.slice(start, end);
    if (end < 0 || (name !== "" && (found.get(name) ?? part) !== part)) return undefined;
    found.set(name, part);
    start = end + separator.length;
  }
  return found;
}

/**
 * Takes a text apart by a pattern, or gives `undefined` if it does not fit. Each placeholder takes as little as
 * it can and the last takes the rest, so nothing is tried twice. `{}` is kept under the empty name.
 *
 * @example
 * match("B1.AHU-2.SAT", "{site}.{equip}.{point}"); // { site: "B1", equip: "AHU-2", point: "SAT" }
 */
export function match(text: string, pattern: string): Record<string, string> | undefined {
  const found = matchTemplate(checkedText(text), parsePattern(pattern));
  return found && Object.fromEntries(found);
}
