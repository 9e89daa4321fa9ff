import type { Dict } from "../../dict/dict";
import { compileFilter, type FilterOptions } from "../../filter/compile";
import { parseFilter } from "../../filter/parse";
import { contextOf, type RowTest, testOf } from "../filter-func";
import type { RecSource } from "../id-index";

/** The distinct lists of names that some rows have, and for each row which of them is its own. */
interface Shapes {
  readonly lists: readonly (readonly string[])[];
  readonly ofRow: Int32Array;
}

/** Four bytes a row, for as long as the rows live. */
const knownShapes = new WeakMap<readonly Dict[], Shapes>();

function shapesOf(rows: readonly Dict[]): Shapes {
  const known = knownShapes.get(rows);
  if (known) return known;
  const places = new Map<readonly string[], number>();
  const ofRow = new Int32Array(rows.length);
  for (let index = 0; index < rows.length; index++) {
    const { names } = rows[index]!;
    let place = places.get(names);
    if (place === undefined) places.set(names, (place = places.size));
    ofRow[index] = place;
  }
  const shapes = { lists: [...places.keys()], ofRow };
  knownShapes.set(rows, shapes);
  return shapes;
}

/**
 * The rows that pass a test. Fetching a row from memory is most of a filter's time, so from the second filter on,
 * a row is not even looked at if its names settle the answer.
 */
export function filterRows(
  rows: readonly Dict[],
  test: RowTest,
  source: RecSource | null,
  options: FilterOptions | undefined,
): Dict[] {
  // V8 filters a copy several times faster than a frozen array.
  if (typeof test === "function") return [...rows].filter(testOf(test, source));
  const { passes, verdictOn } = compileFilter(parseFilter(test), contextOf(source, options));
  const { lists, ofRow } = shapesOf(rows);
  const verdicts = lists.map(verdictOn);
  const kept: Dict[] = [];
  for (let index = 0; index < ofRow.length; index++) {
    if (verdicts[ofRow[index]!] !== false) kept.push(rows[index]!);
  }
  return verdicts.includes(undefined) ? kept.filter(passes) : kept;
}
