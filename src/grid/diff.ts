import { dictFindAll } from "../dict/change";
import type { Dict } from "../dict/dict";
import { invalidOption } from "../error/errors";
import { describe } from "../error/show";
import { compare } from "../value/compare";
import { hashKey } from "../value/hash-key";
import { isKind } from "../value/kinds";
import type { Col } from "./col";
import { diffTags, type TagChange } from "./diff-tags";
import type { Grid } from "./grid";
import { checkedGrids } from "./make-grid";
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
  const { ofA, ofB } = matchRows(a.rows, b.rows, passesOf(key, ignoreRowOrder, ignored, tolerance));

  const addedRows: PlacedRow[] = [];
  const changedRows: ChangedRow[] = [];
  let movedRow: PlacedRow | undefined;
  let lastMatch = -1;
  b.rows.forEach((row, index) => {
    const match = ofB[index]!;
    if (match === UNMATCHED) return void addedRows.push({ index, row });
    if (match < lastMatch && !ignoreRowOrder) movedRow ??= Object.freeze({ index, row });
    lastMatch = match;
    const tags = diffTags(a.rows[match]!, row, ignored, tolerance);
    if (tags.length > 0) changedRows.push({ index, row, before: a.rows[match]!, tags });
  });

  const colsOf = (grid: Grid): Col[] => realCols(grid).filter(({ name }) => !ignored.has(name));
  const metaDiff = (x: Dict, y: Dict): readonly TagChange[] =>
    diffTags(x, ignoreMeta ? x : y, ignored, tolerance);
  const parts = {
    addedRows: frozen(addedRows),
    removedRows: frozen(a.rows.flatMap((row, index) => (ofA[index] === UNMATCHED ? [{ index, row }] : []))),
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
  if (given === undefined) return !ignored.has("id") && a.some("id") && b.some("id") ? ["id"] : [];
  const unknown = [given].flat().find((name) => !a.col(name) && !b.col(name) && a.size + b.size > 0);
  if (unknown !== undefined)
    throw invalidOption(`key (--key) names ${describe(unknown)}, which neither grid has`);
  return [given].flat();
}

/** One round of matching: the rows that are left, and have the same text, are paired in order. */
interface Pass {
  readonly textOf: (row: Dict) => string;
  /** Orders them first, so that numbers that are close meet. */
  readonly order?: (a: Dict, b: Dict) => number;
}

function passesOf(
  key: readonly string[],
  ignoreRowOrder: boolean,
  ignored: ReadonlySet<string>,
  tolerance: number,
): Pass[] {
  const byKey = (row: Dict): string => key.map((name) => hashKey(row.get(name))).join();
  if (!ignoreRowOrder) return [{ textOf: byKey }];
  const counted = (row: Dict): Dict => dictFindAll(row, (_, name) => !ignored.has(name));
  const exact: Pass = { textOf: (row) => byKey(row) + hashKey(counted(row)) };
  const near: Pass = {
    textOf: (row) => byKey(row) + hashKey(dictFindAll(counted(row), (val) => !isKind(val, "number"))),
    order: (x, y) => compare(counted(x), counted(y)),
  };
  return [tolerance > 0 ? near : exact, { textOf: byKey }];
}

const UNMATCHED = -1;

/** For each row of either side, the index of its match on the other. */
function matchRows(
  a: readonly Dict[],
  b: readonly Dict[],
  passes: readonly Pass[],
): { ofA: Int32Array; ofB: Int32Array } {
  const [ofA, ofB] = [new Int32Array(a.length).fill(UNMATCHED), new Int32Array(b.length).fill(UNMATCHED)];
  for (const { textOf, order } of passes) {
    const unmatched = (rows: readonly Dict[], matches: Int32Array): Int32Array => {
      const left = matches.map((_, index) => index).filter((index) => matches[index] === UNMATCHED);
      return order ? left.sort((x, y) => order(rows[x]!, rows[y]!) || x - y) : left;
    };
    // The rows of `a` with one text wait in a chain: the first of them, and the next for each.
    const first = new Map<string, number>();
    const next = new Int32Array(a.length);
    for (const index of unmatched(a, ofA).reverse()) {
      const text = textOf(a[index]!);
      next[index] = first.get(text) ?? UNMATCHED;
      first.set(text, index);
    }
    for (const index of unmatched(b, ofB)) {
      const text = textOf(b[index]!);
      const match = first.get(text) ?? UNMATCHED;
      if (match === UNMATCHED) continue;
      first.set(text, next[match]!);
      ofA[match] = index;
      ofB[index] = match;
    }
  }
  return { ofA, ofB };
}
