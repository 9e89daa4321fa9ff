import { isTags, tagEntries } from "../dict/make-dict";
import { toPlain } from "../dict/to-plain";
import { isKind, isList, type Val } from "../value/kinds";
import { xstr } from "../value/xstr";

// `expect.anything()` and its kin stand for many values. Before a comparison, each is replaced by the actual value if
// it takes that, and else by its own description, which then shows as a difference.

/** What vitest and jest call an asymmetric matcher. */
interface Placeholder {
  readonly asymmetricMatch: (other: unknown) => boolean;
  readonly toAsymmetricMatcher?: () => string;
  readonly toString: () => string;
  /** It was made by `expect.not`. */
  readonly inverse?: boolean;
  readonly sample?: unknown;
}

const isPlaceholder = (given: unknown): given is Placeholder =>
  typeof (given as Partial<Placeholder> | null | undefined)?.asymmetricMatch === "function";

/** Whether some expected data has a placeholder at any depth. */
export function hasPlaceholder(given: unknown): boolean {
  if (isPlaceholder(given)) return true;
  if (Array.isArray(given)) return given.some(hasPlaceholder);
  return isTags(given) && [...tagEntries(given)].some(([, val]) => hasPlaceholder(val));
}

/** A value is offered as it is and as plain data, so that `expect.any(Num)` and `expect.closeTo(70)` both take `70°F`. */
function takes(placeholder: Placeholder, actual: Val | null | undefined): boolean {
  const tags = isKind(actual, "dict") ? [Object.fromEntries(actual)] : [];
  const forms = actual === undefined ? [actual] : [actual, ...tags, toPlain(actual)];
  const passes = (form: unknown): boolean => placeholder.asymmetricMatch(form);
  return placeholder.inverse === true ? forms.every(passes) : forms.some(passes);
}

function describe(placeholder: Placeholder): Val {
  const { sample } = placeholder;
  const about = typeof sample === "string" || sample instanceof RegExp ? ` ${String(sample)}` : "";
  return xstr("Matcher", placeholder.toAsymmetricMatcher?.() ?? placeholder.toString() + about);
}

/** Expected data with its placeholders settled against an actual value. */
export function settled(expected: unknown, actual: Val | null | undefined): unknown {
  if (isPlaceholder(expected)) return takes(expected, actual) ? actual : describe(expected);
  if (Array.isArray(expected))
    return expected.map((item, at) => settled(item, isList(actual) ? actual[at] : undefined));
  if (!isTags(expected)) return expected;
  const valueOf = (name: unknown): Val | undefined =>
    isKind(actual, "dict") ? actual.get(String(name)) : undefined;
  return new Map(Array.from(tagEntries(expected), ([name, val]) => [name, settled(val, valueOf(name))]));
}

/** Like `settled`, for a record. One that is a placeholder as a whole, and does not take the actual one, gets the tag `row`. */
export function settledRecord(expected: unknown, actual: Val | undefined): unknown {
  const record = settled(expected, actual);
  return isPlaceholder(expected) && !isKind(record, "dict") ? { row: describe(expected) } : record;
}

/**
 * For each of `size` expected rows, the index of an actual row that it fits, so that as many as can have one of their own.
 * A row prefers the one in its own place.
 */
export function pairRows(
  size: number,
  actualSize: number,
  fits: (expected: number, actual: number) => boolean,
): (number | undefined)[] {
  const owners = new Map<number, number>();
  const claim = (row: number, tried: Set<number>): boolean => {
    for (let step = 0; step < actualSize; step++) {
      // The nearest rows come first.
      const at = (row + actualSize + (step % 2 === 0 ? step / 2 : -(step + 1) / 2)) % actualSize;
      if (tried.has(at) || !fits(row, at)) continue;
      tried.add(at);
      if (owners.has(at) && !claim(owners.get(at)!, tried)) continue;
      owners.set(at, row);
      return true;
    }
    return false;
  };
  const rows = Array.from({ length: size }, (_, row) => row);
  for (const row of rows) if (row < actualSize && fits(row, row)) owners.set(row, row);
  for (const row of rows.filter((each) => !owners.has(each))) claim(row, new Set());
  const pairs = new Map(Array.from(owners, ([at, row]) => [row, at]));
  return rows.map((row) => pairs.get(row));
}
