import type { Dict } from "../dict/dict";
import { invalidOption } from "../error/errors";
import { option, phrase } from "../error/phrase";
import { describe } from "../error/show";
import type { Col } from "./col";
import { samenessOf } from "./columns/by-time";
import { isMostlyPacked } from "./columns/parts";
import { diffTags, type TagChange } from "./diff-tags";
import type { Grid } from "./grid";
import { checkedGrids } from "./make-grid";
import { matchRows, UNMATCHED } from "./match-rows";
import { realCols } from "./table";

export type { TagChange };

/** How two grids are compared. */
export interface DiffOptions {
  /** The column or columns by which rows are matched. Default: `id` if both grids have ids, else the position. */
  readonly key?: string | readonly string[];
  /** Tags and columns that do not count, such as `mod`. */
  readonly ignore?: string | readonly string[];
  /** Leaves out the meta of the grids and of their columns. */
  readonly ignoreMeta?: boolean;
  /** Lets the rows come in any order. Without a key, they are then matched by what they hold. */
  readonly ignoreRowOrder?: boolean;
  /** How far apart two numbers in the same unit may be. */
  readonly tolerance?: number;
}

/** A row, and its index in its grid. */
export interface PlacedRow {
  /** From 0. */
  readonly index: number;
  /** The row. */
  readonly row: Dict;
}

/** A row of the second grid that differs from its match in the first. */
export interface ChangedRow extends PlacedRow {
  /** Its match. */
  readonly before: Dict;
  /** What differs. */
  readonly tags: readonly TagChange[];
}

/** A column whose meta differs. */
export interface ChangedCol {
  /** The column's name. */
  readonly name: string;
  /** What differs. */
  readonly tags: readonly TagChange[];
}

/** How a second grid differs from a first. The order of the columns never counts. */
export interface GridDiff {
  /** Whether nothing is added, removed or changed. Rows that are matched by a key may still have moved. */
  readonly isEqual: boolean;
  /** The columns by which the rows were matched, if any. */
  readonly key: readonly string[];
  /** The rows that only the second grid has. */
  readonly addedRows: readonly PlacedRow[];
  /** The rows that only the first grid has. */
  readonly removedRows: readonly PlacedRow[];
  /** The rows that both have, and that differ. */
  readonly changedRows: readonly ChangedRow[];
  /** The first row of the second grid that comes after one that it came before, unless `ignoreRowOrder` is set. */
  readonly movedRow: PlacedRow | undefined;
  /** The columns that only the second grid has. */
  readonly addedCols: readonly Col[];
  /** The columns that only the first grid has. */
  readonly removedCols: readonly Col[];
  /** The columns that both have, and whose meta differs. */
  readonly changedCols: readonly ChangedCol[];
  /** The tags of the grid's meta that differ. */
  readonly meta: readonly TagChange[];
}

const frozen = <T extends object>(items: T[]): readonly T[] =>
  Object.freeze(items.map((item) => Object.freeze(item)));

/**
 * The differences between two grids, as data. Rows are matched by hash, never each against each.
 *
 * @example
 * diffGrids(lastNight, today, { ignore: "mod" }).changedRows;
 */
export function diffGrids(a: Grid, b: Grid, options: DiffOptions = {}): GridDiff {
  checkedGrids([a, b]);
  const { ignoreMeta = false, ignoreRowOrder = false } = options;
  const [ignored, tolerance] = leewayOf(options);
  const key = keyOf(a, b, options.key, ignored);
  const { ofA, ofB } = matchRows(a, b, key, ignoreRowOrder, ignored, tolerance);
  const counted = [...new Set([...a.colNames, ...b.colNames])].filter((name) => !ignored.has(name));
  const areSame = isMostlyPacked(a) && isMostlyPacked(b) ? samenessOf(a, b, counted) : undefined;
  const placed = (grid: Grid, index: number): PlacedRow => ({ index, row: grid.at(index)! });

  const addedRows: PlacedRow[] = [];
  const changedRows: ChangedRow[] = [];
  let movedRow: PlacedRow | undefined;
  let lastMatch = -1;
  ofB.forEach((match, index) => {
    if (match === UNMATCHED) return void addedRows.push(placed(b, index));
    if (match < lastMatch && !ignoreRowOrder) movedRow ??= Object.freeze(placed(b, index));
    lastMatch = match;
    if (areSame?.(match, index)) return;
    const [before, row] = [a.at(match)!, b.at(index)!];
    const tags = diffTags(before, row, ignored, tolerance);
    if (tags.length > 0) changedRows.push({ index, row, before, tags });
  });
  const removedRows: PlacedRow[] = [];
  ofA.forEach((match, index) => match === UNMATCHED && removedRows.push(placed(a, index)));

  const colsOf = (grid: Grid): Col[] => realCols(grid).filter(({ name }) => !ignored.has(name));
  const metaDiff = (x: Dict, y: Dict): readonly TagChange[] =>
    diffTags(x, ignoreMeta ? x : y, ignored, tolerance);
  const parts = {
    addedRows: frozen(addedRows),
    removedRows: frozen(removedRows),
    changedRows: frozen(changedRows),
    addedCols: frozen(colsOf(b).filter(({ name }) => !a.col(name))),
    removedCols: frozen(colsOf(a).filter(({ name }) => !b.col(name))),
    changedCols: frozen(
      colsOf(a)
        .map(({ name, meta }) => ({ name, tags: metaDiff(meta, b.col(name)?.meta ?? meta) }))
        .filter(({ tags }) => tags.length > 0),
    ),
    meta: metaDiff(a.meta, b.meta),
  };
  return Object.freeze({
    isEqual: Object.values(parts).every((part) => part.length === 0),
    key: Object.freeze(key),
    movedRow,
    ...parts,
  });
}

/** The options `ignore` and `tolerance`, checked. */
export function leewayOf({ ignore = [], tolerance = 0 }: DiffOptions): [ReadonlySet<string>, number] {
  if (!(tolerance >= 0)) throw invalidOption(`tolerance must be a number from 0, not ${describe(tolerance)}`);
  return [new Set([ignore].flat()), tolerance];
}

function keyOf(a: Grid, b: Grid, given: DiffOptions["key"], ignored: ReadonlySet<string>): string[] {
  if (given === undefined)
    return !ignored.has("id") && [a, b].every((grid) => grid.col("id") && grid.some("id")) ? ["id"] : [];
  const unknown = [given].flat().find((name) => !a.col(name) && !b.col(name) && a.size + b.size > 0);
  if (unknown !== undefined)
    throw invalidOption(phrase`${option("key")} names ${describe(unknown)}, which neither grid has`);
  return [given].flat();
}
