import { dictRemove } from "../dict/change";
import { type Dict, EMPTY_DICT } from "../dict/dict";
import { makeGridsWith } from "../dict/from-hayson";
import { type DictInput, makeDict, type ValInput } from "../dict/make-dict";
import { checkedList } from "../error/checked";
import { HaystackError, invalidValue } from "../error/errors";
import { describe } from "../error/show";
import { checkedTagName } from "../text/tag-name";
import { isKind } from "../value/kinds";
import { MARKER } from "../value/singletons";
import { type Col, makeCol } from "./col";
import { type Grid, gridOfTable } from "./grid";
import { type ColInput, realCols, tableAround } from "./table";
import { joinTables, mergeAll } from "./verbs/join";

makeGridsWith((parts) => {
  const listOf = (name: string): Dict[] =>
    checkedList((parts.get(name) ?? []) as DictInput[]).map((each) => makeDict(each));
  const cols = listOf("cols").map((col) =>
    makeCol(checkedTagName(col.get("name")), makeDict(col.get("meta", "dict"))),
  );
  return gridOfTable(tableAround(dictRemove(parts.get("meta") as DictInput, "ver"), cols, listOf("rows")));
});

/** A grid that takes `rows` over and has a column for each of their tags, in the standard order. */
export function gridOfDicts(meta: Dict, rows: Dict[]): Grid {
  return gridOfTable(tableAround(meta, [], rows));
}

/**
 * Builds a grid step by step. It is the one thing here that changes, and the grids it makes do not.
 *
 * @example
 * new GridBuilder().addCol("ts").addCol("val", { unit: "kW" }).addRow([new Date(), 5]).toGrid();
 */
export class GridBuilder {
  #meta = EMPTY_DICT;
  readonly #cols = new Map<string, Col>();
  readonly #rows: Dict[] = [];

  /** Replaces the grid's meta. */
  setMeta(meta: DictInput): this {
    this.#meta = makeDict(meta);
    return this;
  }

  /** Adds a column. */
  addCol(name: string, meta?: DictInput): this {
    if (this.#cols.has(checkedTagName(name))) throw invalidValue(`The column ${name} would be there twice`);
    this.#cols.set(name, makeCol(name, makeDict(meta)));
    return this;
  }

  /** Adds a row with one cell for each column so far. */
  addRow(cells: readonly ValInput[]): this {
    const given: unknown = cells;
    if (!Array.isArray(given) || cells.length !== this.#cols.size) {
      const found = Array.isArray(given) ? `${cells.length} cells` : describe(cells);
      throw invalidValue(
        `Row ${this.#rows.length + 1} needs a list of ${this.#cols.size} cells, not ${found}`,
      );
    }
    return this.addDictRow(new Map(Array.from(this.#cols.keys(), (name, at) => [name, cells[at]])));
  }

  /** Adds a row by its tags. A tag without a column gets one at the end. */
  addDictRow(row: DictInput): this {
    this.#rows.push(makeDict(row));
    return this;
  }

  /** The grid so far. */
  toGrid(): Grid {
    return gridOfTable(tableAround(this.#meta, [...this.#cols.values()], [...this.#rows]));
  }
}

/** A grid with only meta: `makeEmptyGrid({ dis: "Nothing" })`. */
export function makeEmptyGrid(meta?: DictInput): Grid {
  return makeDictsGrid(meta, []);
}

/** A grid of one row: `makeDictGrid(null, rec)`. */
export function makeDictGrid(meta: DictInput, row: DictInput): Grid {
  return makeDictsGrid(meta, [row]);
}

/** A grid with a row for each dict, and an empty one for null: `makeDictsGrid(null, recs)`. */
export function makeDictsGrid(meta: DictInput, rows: Iterable<DictInput>): Grid {
  return gridOfDicts(
    makeDict(meta),
    checkedList(rows).map((row) => makeDict(row)),
  );
}

/** A grid of one column: `makeListGrid(null, "val", { unit: "kW" }, [1, 2])`. */
export function makeListGrid(
  meta: DictInput,
  name: string,
  colMeta: DictInput,
  cells: readonly ValInput[],
): Grid {
  return makeListsGrid(
    meta,
    [name],
    [colMeta],
    checkedList(cells).map((cell) => [cell]),
  );
}

/** A grid of rows that are lists of cells: `makeListsGrid(null, ["a", "b"], null, [[1, 2]])`. */
export function makeListsGrid(
  meta: DictInput,
  names: readonly string[],
  colMetas: readonly DictInput[] | null | undefined,
  rows: readonly (readonly ValInput[])[],
): Grid {
  const builder = new GridBuilder().setMeta(meta);
  names.forEach((name, at) => builder.addCol(name, colMetas?.[at]));
  for (const cells of rows) builder.addRow(cells);
  return builder.toGrid();
}

/** What an error grid tells. */
export interface ErrOptions {
  /** Adds the stack trace as `errTrace`. It names the server's files, so it is left out unless asked for. */
  readonly trace?: boolean;
}

/** The tags that Haystack gives an error: `err`, `dis`, `errType`, and our `errCode`. `toErrMeta(error, { trace: true })`. */
export function toErrMeta(error: unknown, { trace = false }: ErrOptions = {}): Dict {
  const { name, message, stack } = (error ?? {}) as Partial<Record<string, unknown>>;
  const text = (given: unknown): string | null => (typeof given === "string" ? given : null);
  return makeDict({
    err: MARKER,
    dis: text(message) ?? text(error) ?? describe(error),
    errType: text(name),
    errCode: error instanceof HaystackError ? error.code : null,
    errTrace: trace ? text(stack) : null,
  });
}

/** The grid with which a Haystack server reports an error: `makeErrGrid(error)`. */
export function makeErrGrid(error: unknown, meta?: DictInput, options?: ErrOptions): Grid {
  return makeEmptyGrid(mergeAll([toErrMeta(error, options), makeDict(meta)]));
}

/** A caller's grids, if they all are. */
export function checkedGrids(grids: readonly unknown[]): Grid[] {
  return checkedList(grids).map((grid) => {
    if (isKind(grid, "grid")) return grid;
    throw invalidValue(`Expected a Grid, not ${describe(grid)}`);
  });
}

/** The rows of some grids in one, with the union of their columns. In meta, the first to have a tag wins: `gridFlatten([a, b])`. */
export function gridFlatten(grids: readonly Grid[]): Grid {
  const firstWins = (dicts: readonly Dict[]): Dict => mergeAll([...dicts, ...dicts.toReversed()]);
  const metas = new Map<string, Dict[]>();
  for (const { name, meta } of checkedGrids(grids).flatMap(realCols))
    if (!metas.get(name)?.push(meta)) metas.set(name, [meta]);
  const cols = [...metas].map(([name, each]) => makeCol(name, firstWins(each)));
  return gridOfTable(
    tableAround(
      firstWins(grids.map((grid) => grid.meta)),
      cols,
      grids.flatMap((grid) => grid.rows),
    ),
  );
}

/** Joins any number of grids as {@link Grid.join} joins two: `joinAll(histories, "ts")`. */
export function joinAll(grids: readonly Grid[], col: ColInput): Grid {
  const [first, ...rest] = checkedGrids(grids);
  return first ? gridOfTable(joinTables([first, ...rest], col)) : makeEmptyGrid();
}
