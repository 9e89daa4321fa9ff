import { toGrid } from "../coerce/to-grid";
import type { Dict } from "../dict/dict";
import type { ValInput } from "../dict/make-dict";
import { writeTrio } from "../format/trio/write";
import { toZinc, writeZinc } from "../format/zinc/write";
import type { Grid } from "../grid/grid";
import { realCols } from "../grid/table";
import { isKind } from "../value/kinds";
import { isValue } from "../value/value";

/** What `expect.addSnapshotSerializer` takes, in vitest and in jest. */
export interface SnapshotSerializer {
  /** Whether something is a Haystack value. */
  readonly test: (given: unknown) => boolean;
  /** The value as text. */
  readonly serialize: (given: unknown, config?: unknown, indentation?: string) => string;
}

const serializerOf = (textOf: (given: unknown) => string): SnapshotSerializer =>
  Object.freeze({
    test: isValue,
    serialize: (given: unknown, _config?: unknown, indentation = "") =>
      textOf(given).replaceAll("\n", "\n" + indentation),
  });

/** Prints values as Zinc in snapshots: `expect.addSnapshotSerializer(snapshotSerializer)`. */
export const snapshotSerializer: SnapshotSerializer = serializerOf((given) =>
  isKind(given, "grid") ? writeZinc(given).slice(0, -1) : toZinc(given as ValInput),
);

/** A record's tags in the standard order, so that the order of the columns does not count. */
const recordText = (rec: Dict): string =>
  rec.size === 0 ? "// no tags" : writeTrio(toGrid(rec)).slice(0, -1);

/** Trio has no place for meta, so that stands in comments, a tag a line. */
function gridText(grid: Grid): string {
  const comments = (owner: string, meta: Dict): string[] =>
    meta.size === 0
      ? []
      : recordText(meta)
          .split("\n")
          .map((line) => `// ${owner} ${line}`);
  const cols = realCols(grid).toSorted((a, b) => (a.name < b.name ? -1 : 1));
  const head = [
    ...comments("meta", grid.meta),
    ...cols.flatMap(({ name, meta }) => comments(`column ${name}`, meta)),
  ];
  return [...head, grid.size === 0 ? "// no rows" : grid.rows.map(recordText).join("\n---\n")].join("\n");
}

/**
 * Prints grids and dicts as Trio in snapshots, where a new tag changes one line. Other values are Zinc.
 *
 * @example
 * expect.addSnapshotSerializer(trioSnapshotSerializer);
 */
export const trioSnapshotSerializer: SnapshotSerializer = serializerOf((given) =>
  isKind(given, "grid")
    ? gridText(given)
    : isKind(given, "dict")
      ? recordText(given)
      : toZinc(given as ValInput),
);
