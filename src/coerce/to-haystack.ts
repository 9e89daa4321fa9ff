import { isTags, tagEntries, toVal } from "../dict/make-dict";
import { CoerceError, HaystackError } from "../error/errors";
import { MAX_DEPTH } from "../error/limits";
import type { Val } from "../value/kinds";

/** Runs a coercion. Whatever is wrong with its input comes out as a `CoerceError`. */
export function coercing<T>(coerce: () => T): T {
  try {
    return coerce();
  } catch (error) {
    throw error instanceof HaystackError && error.code !== "invalid-option"
      ? new CoerceError(error.message)
      : error;
  }
}

/**
 * Converts plain data, to any depth, as `makeDict` converts a tag. What has no Haystack kind is a `CoerceError`,
 * or becomes its text if `checked` is false.
 *
 * @example
 * toHaystack([1, { at: new Date() }]);
 */
export function toHaystack(
  given: unknown,
  { checked = true }: { readonly checked?: boolean } = {},
): Val | null {
  return coercing(() => toVal(checked ? given : withText(given, 0)));
}

function withText(given: unknown, depth: number): unknown {
  if (depth > MAX_DEPTH) return toVal([], depth);
  if (Array.isArray(given)) return given.map((item) => withText(item, depth + 1));
  if (isTags(given))
    return new Map(Array.from(tagEntries(given), ([name, val]) => [name, withText(val, depth + 1)]));
  try {
    return toVal(given);
  } catch {
    return String(given);
  }
}
