import { termsOf } from "../../filter/filter";
import { MismatchWatch } from "../../filter/mismatch";
import { parseFilter } from "../../filter/parse";
import { contextOf } from "../../grid/filter-func";
import type { Grid } from "../../grid/grid";
import { headingsOf } from "../../header/column-names";
import { nearestNames } from "../../text/edit-distance";
import { pageText } from "../note";

/** Why no row can pass a part of a filter: no column has its name, or the column has another unit or kind. */
export function filterHint(text: string, grid: Grid): string | undefined {
  if (!text) return undefined;
  const filter = parseFilter(text);
  const unknown = termsOf(filter.root)
    .map(({ path }) => path[0]!)
    .find((name) => !grid.col(name));
  if (unknown !== undefined) {
    const namesOf = new Map(
      grid.cols.flatMap((col) =>
        [col.name, headingsOf([col.dis])[0]!.name].map((name) => [name, col] as const),
      ),
    );
    const near = namesOf.get(nearestNames(unknown, namesOf.keys(), 1)[0]!)!;
    return `No column is called ${unknown}. The nearest is ${near.name}${near.dis === near.name ? "" : `, which is “${near.dis}”`}`;
  }
  const watch = new MismatchWatch(filter);
  watch.add(grid.rows, contextOf(grid));
  const hint = watch.hint();
  return hint && pageText(hint.message);
}
