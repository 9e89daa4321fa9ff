import { unicodeEscape } from "../../error/show";

/** What each letter after a backslash stands for. */
// prettier-ignore
export const ESCAPES: Readonly<Record<string, string>> = {
  b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", '"': '"', $: "$", "\\": "\\", "'": "'", "`": "`",
};

/** In a Uri, a backslash before one of these takes away its meaning and stays part of the value. */
export const URI_RESERVED = ":/?#[]@\\&=;";

// A lone surrogate is escaped because UTF-8 cannot hold it.
const SPECIAL_IN_STR = /["$\\\x00-\x1f\x7f-\x9f\p{Surrogate}]/gu;
const SPECIAL_IN_URI = /\\[:/?#[\]@\\&=;]|[`\\\x00-\x1f\x7f-\x9f\p{Surrogate}]/gu;

/** A Str as a Zinc literal. */
export function quoteStr(text: string): string {
  return `"${text.replace(SPECIAL_IN_STR, escapeInStr)}"`;
}

/** A Uri's text as a Zinc literal. */
export function quoteUri(text: string): string {
  return `\`${text.replace(SPECIAL_IN_URI, escapeInUri)}\``;
}

function escapeInStr(char: string): string {
  const at = '\b\f\n\r\t"$\\'.indexOf(char);
  return at < 0 ? unicodeEscape(char) : "\\" + 'bfnrt"$\\'.charAt(at);
}

function escapeInUri(found: string): string {
  if (found.length === 2) return found;
  return found === "`" ? "\\`" : unicodeEscape(found);
}
