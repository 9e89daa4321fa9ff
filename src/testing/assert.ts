import { toGrid } from "../coerce/to-grid";
import { type RecsInput, toRec, toRecList } from "../coerce/to-rec-list";
import type { Dict } from "../dict/dict";
import { fromCore } from "../dict/make-dict";
import { HaystackError, invalidValue } from "../error/errors";
import { counted, describe } from "../error/show";
import { diffGrids, type DiffOptions, type GridDiff, leewayOf } from "../grid/diff";
import { diffTags } from "../grid/diff-tags";
import { countDifferences, diffLines, rowText, type Wording } from "../grid/diff-text";
import type { Grid } from "../grid/grid";
import { equals } from "../value/compare";
import { isKind } from "../value/kinds";
import { gridOfText } from "./fixtures";
import { hasPlaceholder, pairRows, settledRecord } from "./placeholders";

const SHOWN = 10;

export const WORDING: Wording = {
  added: (what) => `${what} is not expected`,
  removed: (what) => `${what} is missing`,
  changed: (where, expected, actual) => `${where}: expected ${expected}, got ${actual}`,
};

/** A grid, records, or Zinc text as a grid. Nothing at all is a mistake of the test, not an empty grid. */
export function gridOfInput(given: unknown): Grid {
  if (given === null || given === undefined)
    throw invalidValue(`Expected a grid, records or Zinc text, not ${describe(given)}`);
  if (typeof given === "string") return gridOfText(given);
  const own = fromCore(given);
  return isKind(own, "grid") ? own : toGrid(toRecList(own as RecsInput));
}

/** The expected grid. A record with placeholders is settled against an actual row that it fits, or else its likeliest. */
function expectedGrid(expected: unknown, actual: Grid, options: DiffOptions): Grid {
  if (!hasPlaceholder(expected)) return gridOfInput(expected);
  const records: unknown[] = [expected].flat();
  const against = (row: number, other: Dict | undefined): Dict =>
    toRec(settledRecord(records[row], other) as RecsInput);
  const fits = (row: number, at: number): boolean =>
    diffTags(against(row, actual.at(at)), actual.at(at)!, ...leewayOf(options)).length === 0;
  const pairs = pairRows(records.length, actual.size, fits);
  const key = [options.key ?? "id"].flat();
  const likeliest = (row: number): Dict | undefined => {
    const own = against(row, undefined);
    return (
      actual.find((other) => key.every((name) => own.has(name) && equals(own.get(name), other.get(name)))) ??
      actual.at(row)
    );
  };
  return toGrid(pairs.map((at, row) => against(row, at === undefined ? likeliest(row) : actual.at(at))));
}

/**
 * Rows that are matched by their position all differ after one that is missing. Where both grids are histories, the
 * failure is told by `ts` if that is shorter.
 */
function shortestDiff(expected: Grid, actual: Grid, options: DiffOptions): GridDiff {
  const diff = diffGrids(expected, actual, options);
  if (diff.isEqual || diff.key.length > 0 || !expected.col("ts") || !actual.col("ts")) return diff;
  const byTime = diffGrids(expected, actual, { ...options, key: "ts" });
  const count = countDifferences(byTime);
  return count < countDifferences(diff) && (count > 0 || byTime.movedRow) ? byTime : diff;
}

/** A heading, the first few of `count` lines, and how many more there are. */
export function report(heading: string, lines: Iterable<string>, count: number): string {
  const shown = [heading];
  for (const line of lines) if (shown.push(line) > SHOWN) break;
  return [...shown, ...(count > SHOWN ? [`… and ${count - SHOWN} more`] : [])].join("\n  ");
}

/** How a grid differs from the expected one, if it does. */
export function gridMismatch(
  actual: unknown,
  expected: unknown,
  options: DiffOptions = {},
): string | undefined {
  const grid = gridOfInput(actual);
  const diff = shortestDiff(expectedGrid(expected, grid, options), grid, options);
  const count = countDifferences(diff);
  if (count > 0)
    return report(
      `The grid has ${counted(count, "difference")} from the expected one:`,
      diffLines(diff, WORDING),
      count,
    );
  return (
    diff.movedRow &&
    `The rows are in another order, first at ${rowText(diff.movedRow, diff.key)}. If that does not matter, set ignoreRowOrder`
  );
}

/**
 * Throws unless two grids are equal, in any test runner. Either side may be Zinc text or records. The message names
 * the first few differences, each by its row, its tag and both values.
 *
 * @example
 * assertGridEqual(toPoints(ahu, model), expected, { ignore: "mod", ignoreRowOrder: true });
 */
export function assertGridEqual(
  actual: RecsInput | string,
  expected: RecsInput | string,
  options?: DiffOptions,
): void {
  const mismatch = gridMismatch(actual, expected, options);
  if (mismatch !== undefined) throw new HaystackError("assertion", mismatch);
}
