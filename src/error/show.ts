const UNPRINTABLE = /[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\p{Surrogate}]/gu;
const SHOWN_CHARS = 60;

/** Writes one UTF-16 code unit as `\uXXXX`. */
export function unicodeEscape(char: string): string {
  return "\\u" + char.charCodeAt(0).toString(16).padStart(4, "0");
}

/** Escapes every character that a terminal would act on instead of showing. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, unicodeEscape);
}

/** Users' text as it goes into a message: quoted, harmless, and cut if it is long. */
export function quote(text: string): string {
  return printable(JSON.stringify(text.length > SHOWN_CHARS ? text.slice(0, SHOWN_CHARS) + "…" : text));
}

/** Names any JavaScript value in a message. */
export function describe(given: unknown): string {
  if (typeof given === "string") return quote(given);
  if (typeof given === "function") return "a function";
  if (typeof given !== "object" || given === null) return printable(String(given));
  if (Array.isArray(given)) return "a list";
  const type = (Object.getPrototypeOf(given) as { constructor?: { name?: string } } | null)?.constructor
    ?.name;
  // The CommonJS build prefixes some class names with an underscore.
  return !type || type === "Object" ? "an object" : `a value of type ${type.replace(/^_/, "")}`;
}

/** The part of a line around `index`, with a caret under that character. */
export function excerpt(line: string, index: number): string {
  const start = Math.max(0, index - SHOWN_CHARS);
  const end = index + SHOWN_CHARS / 2;
  const before = (start > 0 ? "…" : "") + printable(line.slice(start, index).replaceAll("\t", " "));
  const after = printable(line.slice(index, end).replaceAll("\t", " ")) + (end < line.length ? "…" : "");
  return `  ${before}${after}\n  ${" ".repeat(before.length)}^`;
}

/** `1 point`, `2 points` */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** The first few of some names, for a message. */
export function listed(names: readonly string[], most = 8): string {
  const more = names.length > most ? ` and ${names.length - most} more` : "";
  return names.slice(0, most).map(quote).join(", ") + more;
}

/** Users' text as an argument in advice, so that pasting it into a shell gives that text and runs nothing. */
export function shellWord(text: string): string {
  if (/^[\p{L}\d_.,/=:+-]+$/u.test(text)) return text;
  return printable(/["$`\\!{]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`);
}
