import type { Dict } from "../dict/dict";
import { makeDict, type ValInput } from "../dict/make-dict";
import { invalidValue } from "../error/errors";
import { checkedTagName } from "../text/tag-name";
import { kindName, kindOf } from "../value/kinds";
import type { Col } from "./col";
import type { Grid } from "./grid";
import { makeListsGrid } from "./make-grid";

/** A row for each column: its `name`, its `kind`s as in `Number|Str`, and the `count` of its values. `gridColKinds(grid)`. */
export function gridColKinds(grid: Grid): Grid {
  const tallies = new Map(grid.colNames.map((name) => [name, { kinds: new Set<string>(), count: 0 }]));
  for (const row of grid.rows) {
    for (const [name, val] of row) {
      const tally = tallies.get(name)!;
      tally.kinds.add(kindName(kindOf(val)));
      tally.count++;
    }
  }
  return makeListsGrid(
    null,
    ["name", "kind", "count"],
    null,
    [...tallies].map(([name, { kinds, count }]) => [name, [...kinds].sort().join("|"), count]),
  );
}

function toDict<T>(
  items: readonly T[],
  nameOf: (item: T, index: number) => string,
  valOf: (item: T, index: number) => ValInput,
): Dict {
  const tags = new Map<string, ValInput>();
  items.forEach((item, index) => {
    const name = checkedTagName(nameOf(item, index));
    if (tags.has(name)) throw invalidValue(`The tag ${name} would be there twice`);
    tags.set(name, valOf(item, index));
  });
  return makeDict(tags);
}

/** A dict with a tag for each row: `gridRowsToDict(grid, (row) => row.dis, (row) => row.get("val"))`. */
export function gridRowsToDict(
  grid: Grid,
  nameOf: (row: Dict, index: number) => string,
  valOf: (row: Dict, index: number) => ValInput,
): Dict {
  return toDict(grid.rows, nameOf, valOf);
}

/** A dict with a tag for each column: `gridColsToDict(grid, (col) => col.name, (col) => col.dis)`. */
export function gridColsToDict(
  grid: Grid,
  nameOf: (col: Col, index: number) => string,
  valOf: (col: Col, index: number) => ValInput,
): Dict {
  return toDict(grid.cols, nameOf, valOf);
}
