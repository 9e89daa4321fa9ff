import { invalidValue, ParseError } from "../error/errors";
import { describe, quote } from "../error/show";

const HTML_ESCAPES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};
const RADIX_OF_PREFIX: Readonly<Record<string, number>> = { "0x": 16, "0b": 2, "0c": 8 };

/** A caller's string, if it is one. */
export function checkedText(text: unknown): string {
  if (typeof text === "string") return text;
  throw invalidValue(`Expected a string, not ${describe(text)}`);
}

/** The error for a one-line text that is not what a parser wants. */
export function unparsable(text: string, what: string): ParseError {
  return new ParseError("syntax", `${quote(text)} is not ${what}`, { line: 1 });
}

/** Makes a first ASCII letter a capital: `capitalize("foo")` is `"Foo"`. */
export function capitalize(text: string): string {
  return checkedText(text).replace(/^[a-z]/, (first) => first.toUpperCase());
}

/** Makes a first ASCII capital small: `decapitalize("Foo")` is `"foo"`. */
export function decapitalize(text: string): string {
  return checkedText(text).replace(/^[A-Z]/, (first) => first.toLowerCase());
}

/** -1, 0 or 1, with ASCII letters of either case alike: `compareIgnoreCase("hi", "HI")` is 0. */
export function compareIgnoreCase(a: string, b: string): number {
  const [x, y] = [a, b].map((text) => checkedText(text).replace(/[A-Z]+/g, (run) => run.toLowerCase())) as [
    string,
    string,
  ];
  return x < y ? -1 : x > y ? 1 : 0;
}

/** Splits at LF, CRLF and CR: `splitLines("x\n")` is `["x", ""]`. */
export function splitLines(text: string): string[] {
  return checkedText(text).split(/\r\n?|\n/);
}

/**
 * Splits at a separator and trims the parts, unless `trim` is false. Without a separator, or with a space,
 * it splits at each run of whitespace.
 *
 * @example
 * split(" 22 ; 33 ", ";"); // ["22", "33"]
 */
export function split(text: string, separator?: string | null, trim = true): string[] {
  if ((separator ?? " ") === " " && trim) return checkedText(text).trim().split(/\s+/);
  const parts = checkedText(text).split(separator ?? /\s/);
  return trim ? parts.map((part) => part.trim()) : parts;
}

/** Takes any of the given characters off both ends: `strip("--a-b*", "-*")` is `"a-b"`. */
export function strip(text: string, chars: string): string {
  const unwanted = new Set(checkedText(chars));
  const all = Array.from(checkedText(text));
  const start = all.findIndex((char) => !unwanted.has(char));
  return start < 0 ? "" : all.slice(start, all.findLastIndex((char) => !unwanted.has(char)) + 1).join("");
}

/** The trimmed text, or null if nothing is left: `trimToNull("  ")` is null. */
export function trimToNull(text: string): string | null {
  return checkedText(text).trim() || null;
}

/** Makes text safe in an HTML element or a quoted attribute: `escapeHtml("<b>")` is `"&lt;b&gt;"`. */
export function escapeHtml(text: string): string {
  return checkedText(text).replace(/[&<>"']/g, (char) => HTML_ESCAPES[char]!);
}

/**
 * Reads a whole number in a radix, or with the prefix `0x`, `0b` or `0c` (octal). Unlike `parseInt`, it throws
 * unless all of the text is digits and the number is exact.
 *
 * @example
 * parseInteger("-0xff"); // -255
 */
export function parseInteger(text: string, radix?: number): number {
  if (radix !== undefined && !(Number.isInteger(radix) && radix >= 2 && radix <= 36)) {
    throw invalidValue(`A radix is from 2 to 36, not ${describe(radix)}`);
  }
  const unsigned = checkedText(text).replace(/^[+-]/, "").toLowerCase();
  const prefixed = RADIX_OF_PREFIX[unsigned.slice(0, 2)];
  const base = radix ?? prefixed ?? 10;
  const digits = prefixed === base ? unsigned.slice(2) : unsigned;
  const isWhole =
    /^[+-]?[\da-zA-Z]+$/.test(text) && Array.from(digits).every((digit) => parseInt(digit, 36) < base);
  const size = isWhole ? parseInt(digits, base) : NaN;
  if (!Number.isSafeInteger(size)) throw unparsable(text, `a whole number in base ${base} that fits 53 bits`);
  return text.startsWith("-") ? 0 - size : size;
}
