import { toGrid } from "../coerce/to-grid";
import { type RecsInput, toRecList } from "../coerce/to-rec-list";
import { HaystackError, invalidValue } from "../error/errors";
import { diffGrids, type DiffOptions } from "../grid/diff";
import { countDifferences, diffLines, rowText, type Wording } from "../grid/diff-text";
import type { Grid } from "../grid/grid";
import { counted, describe } from "../error/show";
import { isKind } from "../value/kinds";
import { gridOfText } from "./fixtures";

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
  return isKind(given, "grid") ? given : toGrid(toRecList(given as RecsInput));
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
  options: DiffOptions | undefined,
): string | undefined {
  const diff = diffGrids(gridOfInput(expected), gridOfInput(actual), options);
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
