import type { RecsInput } from "../coerce/to-rec-list";
import type { Dict } from "../dict/dict";
import { type DictInput, makeDict } from "../dict/make-dict";
import { invalidValue } from "../error/errors";
import { describe } from "../error/show";
import { type FilterInput, parseFilter } from "../filter/parse";
import { parseZinc } from "../format/zinc/read";
import { type DiffOptions, leewayOf } from "../grid/diff";
import { diffTags, type TagChange } from "../grid/diff-tags";
import { changeText, rowText, valueText } from "../grid/diff-text";
import { filterToFunc } from "../grid/filter-func";
import type { RecSource } from "../grid/id-index";
import { isKind } from "../value/kinds";
import { gridMismatch, gridOfInput, report, WORDING } from "./assert";
import { hasPlaceholder, settledRecord } from "./placeholders";

/** What a matcher tells its test runner. */
export interface MatcherResult {
  /** Whether it holds. */
  readonly pass: boolean;
  /** Why the test fails: because it does not hold, or because it does under `not`. */
  readonly message: () => string;
}

/** The matchers as methods of `expect(…)`. */
export interface HaystackMatchers<R = void> {
  /** As `assertGridEqual`. */
  toEqualGrid(expected: RecsInput | string, options?: DiffOptions): R;
  /** The dict has these tags and no others. They may be Zinc text: `{dis:"A" site}`. */
  toEqualDict(expected: DictInput | string, options?: Pick<DiffOptions, "ignore" | "tolerance">): R;
  /** Some row has these tags, and perhaps others. */
  toContainRow(tags: DictInput | string, options?: Pick<DiffOptions, "ignore" | "tolerance">): R;
  /** The dict, or every row, matches a filter. There must be a row. `->` looks in `source`, or else among the rows. */
  toMatchFilter(filter: FilterInput, source?: RecSource): R;
}

// vitest and @types/jest both take their matchers from this interface.
declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- The runners define it as a namespace.
  namespace jest {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars -- It must repeat their parameters.
    interface Matchers<R, T = {}> extends HaystackMatchers<R> {}
  }
}

// @ts-expect-error -- This is for `@jest/globals`. In a project without it, the declaration has no effect.
declare module "expect" {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It only adds to jest's interface.
  interface Matchers<R> extends HaystackMatchers<R> {}
}

function result(mismatch: string | undefined, ifNegated: () => string): MatcherResult {
  return { pass: mismatch === undefined, message: () => mismatch ?? ifNegated() };
}

function dictOfInput(given: unknown): Dict {
  if (given === null || given === undefined) throw invalidValue(`Expected a dict, not ${describe(given)}`);
  return makeDict(typeof given === "string" ? parseZinc(/^\s*\{/.test(given) ? given : `{${given}}`) : given);
}

/** What gives an expected dict, with its placeholders settled against an actual one. */
function expectedDict(expected: unknown): (actual: Dict | undefined) => Dict {
  if (hasPlaceholder(expected)) return (actual) => dictOfInput(settledRecord(expected, actual));
  const dict = dictOfInput(expected);
  return () => dict;
}

const changeLines = (changes: readonly TagChange[]): string[] =>
  changes.map((change) => changeText("", change, WORDING));

/** The matchers for vitest and jest: `expect.extend(matchers)`. */
export const matchers: {
  readonly [Name in keyof HaystackMatchers]: (
    received: unknown,
    ...args: Parameters<HaystackMatchers[Name]>
  ) => MatcherResult;
} = {
  toEqualGrid: (received, expected, options) =>
    result(gridMismatch(received, expected, options), () => "The grid equals the one it should differ from"),

  toEqualDict(received, expected, options = {}) {
    const dict = dictOfInput(received);
    const changes = diffTags(expectedDict(expected)(dict), dict, ...leewayOf(options));
    const name = dict.id ? rowText({ row: dict, index: 0 }, ["id"]).replace("row", "The dict") : "The dict";
    const mismatch =
      changes.length > 0
        ? report(`${name} differs from the expected one:`, changeLines(changes), changes.length)
        : undefined;
    return result(mismatch, () => `${name} equals the one it should differ from`);
  },

  toContainRow(received, tags, options = {}) {
    const wantedOf = expectedDict(tags);
    const wanted = wantedOf(undefined);
    const leeway = leewayOf(options);
    const candidates = gridOfInput(received).rows.map((row, index) => ({
      row,
      index,
      changes: diffTags(wantedOf(row), row, ...leeway).filter(({ before }) => before !== undefined),
    }));
    // A row with the wanted id is the one that was meant, however much else differs.
    const distance = ({ changes }: { changes: readonly TagChange[] }): number =>
      changes.reduce((sum, { name }) => sum + (name === "id" ? wanted.size : 1), 0);
    const nearest = candidates.reduce<(typeof candidates)[number] | undefined>(
      (best, each) => (best && distance(best) <= distance(each) ? best : each),
      undefined,
    );
    if (!nearest) return result(`No row has ${valueText(wanted)}, as there are no rows`, String);
    const { changes } = nearest;
    const mismatch =
      changes.length > 0
        ? report(
            `No row has ${valueText(wanted)}. The nearest is ${rowText(nearest, [])}:`,
            changeLines(changes),
            changes.length,
          )
        : undefined;
    return result(mismatch, () => `No row should have ${valueText(wanted)}, but ${rowText(nearest, [])} has`);
  },

  toMatchFilter(received, filter, source) {
    const grid = gridOfInput(received);
    const text = parseFilter(filter).toString();
    const passes = filterToFunc(filter, source ?? (isKind(received, "dict") ? null : grid));
    const failing = grid.rows.flatMap((row, index) => (passes(row) ? [] : [rowText({ row, index }, [])]));
    const mismatch =
      failing.length > 0
        ? report(`${failing.length} of ${grid.size} do not match ${text}:`, failing, failing.length)
        : undefined;
    return result(
      grid.size === 0 ? `There is no row to match ${text}` : mismatch,
      () => `All of ${grid.size} match ${text}`,
    );
  },
};
