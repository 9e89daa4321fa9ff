import { invalidValue } from "../error/errors";
import { describe } from "../error/show";
import { fromDisplayName } from "./display-names";
import { toHex } from "./hex";
import { checkedText } from "./strings";

const TAG_NAME = /^(?:(?:[a-z]|_[a-zA-Z0-9])\w*|__[0-9a-fA-F]{2,})$/;

/** Latin letters that Unicode does not take apart into a base letter and an accent. */
// prettier-ignore
const PLAIN_SPELLINGS: Readonly<Record<string, string>> = {
  ß: "ss", æ: "ae", Æ: "Ae", œ: "oe", Œ: "Oe", ø: "o", Ø: "O", đ: "d", Đ: "D", ð: "d", Ð: "D",
  ł: "l", Ł: "L", þ: "th", Þ: "Th", ħ: "h", Ħ: "H", ı: "i",
};

/**
 * Whether a text may name a tag or a column: a lower-case ASCII letter, then letters, digits and `_`.
 * As in Haxall, a name may also start with one `_`, or be `__` and pairs of hex digits.
 *
 * @example
 * isTagName("siteRef"); // true
 */
export function isTagName(name: string): boolean {
  return typeof name === "string" && TAG_NAME.test(name) && (!name.startsWith("__") || name.length % 2 === 0);
}

/**
 * Makes a tag name of any text but the empty one. Accents are folded; ASCII gives Haxall's result.
 *
 * @example
 * toTagName("Foo Bar"); // "fooBar"
 */
export function toTagName(text: string): string {
  if (typeof text !== "string" || text === "") {
    throw invalidValue(`toTagName needs some text, not ${describe(text)}`);
  }
  if (isTagName(text)) return text;
  const joined = fromDisplayName(foldAccents(text).replace(/^[A-Z]+/, (capitals) => capitals.toLowerCase()));
  const kept = joined.replace(/[./-]$/, "").replace(/[^\w./-]/g, "");
  const startsWell = /^[a-zA-Z]/.test(kept) || (kept.startsWith("_") && /^.[a-zA-Z0-9]/s.test(joined));
  const name = kept.replace(/[./-]/g, "_").replace(/^[A-Z]/, (initial) => initial.toLowerCase());
  return startsWell && isTagName(name) ? name : "v" + name;
}

/** Spells Latin letters without their accents, and raised or lowered digits as plain ones. */
export function foldAccents(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/\p{Mark}/gu, "")
    .replace(/[^\0-\x7f]/g, (char) => PLAIN_SPELLINGS[char] ?? char);
}

/** The message for a text that is used as a tag name and is not one. */
export function notATagName(name: unknown): string {
  const hint =
    typeof name === "string" && name !== "" && name.length <= 200
      ? `; ${describe(toTagName(name))} would be`
      : "";
  return `${describe(name)} is not a legal tag name${hint}`;
}

/**
 * Whether a text may name a kind or an XStr's type: a capital, then letters, digits and `_`.
 *
 * @example
 * isKindName("DateTime"); // true
 */
export function isKindName(name: string): boolean {
  return typeof name === "string" && /^[A-Z]\w*$/.test(name);
}

/**
 * Any text but the empty one as a tag name that gives it back: `__` and the hex digits of its UTF-8.
 *
 * @example
 * escapeTagName("a b"); // "__612062"
 */
export function escapeTagName(text: string): string {
  if (checkedText(text) === "" || /\p{Surrogate}/u.test(text))
    throw invalidValue(`${describe(text)} cannot be escaped`);
  return "__" + toHex(new TextEncoder().encode(text));
}

/**
 * Whether a text is in the form that {@link escapeTagName} gives.
 *
 * @example
 * isEscapedTagName("__612062"); // true
 */
export function isEscapedTagName(name: string): boolean {
  return isTagName(name) && name.startsWith("__");
}

/**
 * The inverse of {@link escapeTagName}.
 *
 * @example
 * unescapeTagName("__612062"); // "a b"
 */
export function unescapeTagName(name: string): string {
  try {
    if (isEscapedTagName(name)) return decodeURIComponent(name.slice(2).replace(/../g, "%$&"));
  } catch {
    // The bytes are not UTF-8.
  }
  throw invalidValue(`${describe(name)} is not an escaped tag name`);
}

/** A caller's tag name, if it is one. */
export function checkedTagName(name: unknown): string {
  if (typeof name === "string" && isTagName(name)) return name;
  throw invalidValue(notATagName(name));
}
