import type { Dict } from "../dict/dict";
import type { LocaleLookup } from "../dict/display-name";
import { type DictInput, makeDict, type Tags, type ValInput } from "../dict/make-dict";
import { dictMerge } from "../dict/merge";
import { indexOfName } from "../dict/names";
import { checkedList } from "../error/checked";
import type { FilterOptions } from "../filter/compile";
import type { List, Val } from "../value/kinds";
import type { Ref } from "../value/ref";
import { CHECKED, type Checked, type Json, Value } from "../value/value";
import type { Col } from "./col";
import { foldColumn } from "./columns/fold-column";
import { cellsOf, floatsOf, sizeOf, slicedRows } from "./columns/parts";
import { type RowTest, testOf } from "./filter-func";
import type { Fold } from "./fold";
import type { GridHead } from "./head";
import type { RecSource } from "./id-index";
import { GrowingRows, keepStore, type Rows, sharedRows, storeOf } from "./row-store";
import { type ColInput, requireCol, type Table, tableOf } from "./table";
import { addCol, addColMeta, colsToLocale, pickCols, renameCol, reorderCols } from "./verbs/columns";
import { filterRows } from "./verbs/filter";
import { foldCols } from "./verbs/fold-cols";
import { type IdMapping, refGen, renameIds, swizzleRefs } from "./verbs/ids";
import { joinTables } from "./verbs/join";
import { pivot, type PivotOptions } from "./verbs/pivot";
import { groupRows, headWith, mapRows, type RowKey, type Sorter, sortRows } from "./verbs/rows";

const PRINTED_ROWS = 10;

/**
 * An immutable table: meta, columns, and rows that are Dicts. Made by {@link toGrid} and by the readers.
 *
 * @example
 * for (const row of readZinc(text)) console.log(row.dis);
 */
export class Grid extends Value implements Iterable<Dict> {
  readonly kind = "grid";
  /** The tags of the grid as a whole, without the format's `ver`. */
  readonly meta: Dict;
  /** The columns, in order. There is at least one. */
  readonly cols: readonly Col[];
  /** The name of each column. */
  readonly colNames: readonly string[];
  /** The rows. An empty cell is an absent tag. */
  readonly rows!: readonly Dict[];

  /** @internal */
  constructor(proof: Checked, head: GridHead, rows: Rows) {
    super(proof);
    this.meta = head.meta;
    this.cols = head.cols;
    this.colNames = head.colNames;
    if ("all" in rows) keepStore(this, rows);
    else this.rows = Object.freeze(rows);
    Object.freeze(this);
  }

  /** The number of rows. */
  get size(): number {
    return sizeOf(this);
  }

  /** The row at an index, counted from the end if it is negative: `grid.at(-1)`. */
  at(index: number): Dict | undefined {
    const store = storeOf(this);
    if (!store) return this.rows.at(index);
    const whole = Math.trunc(index) || 0;
    const at = whole < 0 ? whole + store.size : whole;
    return at >= 0 && at < store.size ? store.at(at) : undefined;
  }

  /** The rows. */
  [Symbol.iterator](): IterableIterator<Dict> {
    return this.rows.values();
  }

  /** The column with a name, if there is one: `grid.col("val")?.meta`. */
  col(name: string): Col | undefined {
    return this.cols[indexOfName(this.colNames, name)];
  }

  /** The cells of a column, with null for an empty one: `grid.colToList("dis")`. */
  colToList(col: ColInput): List {
    return Object.freeze(cellsOf(this, requireCol(this, col).name));
  }

  /**
   * A new array of a column's numbers without their units, Bools as 0 and 1, and timestamps as epoch milliseconds.
   * Any other cell is NaN.
   *
   * @example
   * chart.setData([his.colToFloats("ts"), his.colToFloats("v0")]);
   */
  colToFloats(col: ColInput): Float64Array {
    return floatsOf(this, requireCol(this, col).name);
  }

  /** With one more column, given by its name or by tags with a `name`: `grid.addCol("n", (row, at) => at + 1)`. */
  addCol(col: string | Dict | Tags, cell: (row: Dict, index: number) => ValInput): Grid {
    return gridOfTable(addCol(this, col, cell));
  }

  /** With tags merged into a column's meta: `grid.addColMeta("val", { unit: "kW" })`. */
  addColMeta(col: ColInput, meta: DictInput): Grid {
    return gridOfTable(addColMeta(this, col, meta));
  }

  /** With tags merged into the meta: `grid.addMeta({ dis: "Points" })`. */
  addMeta(meta: DictInput): Grid {
    return gridOfTable(tableOf(dictMerge(this.meta, meta), this.cols, sharedRows(this)));
  }

  /** With one more row. A new tag gets a column. For many at once, use {@link Grid.addRows}: `grid.addRow({ dis: "AHU-2" })`. */
  addRow(row: DictInput): Grid {
    return this.addRows([row]);
  }

  /** With more rows, from a list or a grid: `grid.addRows(other)`. */
  addRows(rows: Iterable<DictInput>): Grid {
    const added = checkedList(rows).map((row) => makeDict(row));
    const store = storeOf(this);
    const growing = store instanceof GrowingRows ? store : new GrowingRows([...this.rows]);
    return gridOf(headWith(this, added), growing.plus(added));
  }

  /** With only these columns, in the order that they have: `grid.keepCols(["id", "dis"])`. */
  keepCols(cols: readonly ColInput[]): Grid {
    return gridOfTable(pickCols(this, cols, true));
  }

  /** Without a column. If there is none such, the same grid: `grid.removeCol("mod")`. */
  removeCol(col: ColInput): Grid {
    return this.removeCols([col]);
  }

  /** Without any of these columns: `grid.removeCols(["id", "mod"])`. */
  removeCols(cols: readonly ColInput[]): Grid {
    return gridOfTable(pickCols(this, cols, false));
  }

  /** With a column under a new name: `grid.renameCol("pointName", "dis")`. */
  renameCol(col: ColInput, name: string): Grid {
    return gridOfTable(renameCol(this, col, name));
  }

  /** With all the columns in a new order: `grid.reorderCols(["val", "ts"])`. */
  reorderCols(order: readonly ColInput[]): Grid {
    return gridOfTable(reorderCols(this, order));
  }

  /** With a `dis` from `lookup` for each column that has none, by its `disKey` or name: `grid.colsToLocale(translate)`. */
  colsToLocale(lookup?: LocaleLookup): Grid {
    return gridOfTable(colsToLocale(this, lookup));
  }

  /** The rows that pass a function or a filter, whose `->` looks in this grid unless told: `grid.filter("point and his")`. */
  filter(test: RowTest, source: RecSource = this, options?: FilterOptions): Grid {
    return gridOf(this, filterRows(this.rows, test, source, options));
  }

  /** The first row that passes: `grid.find("site")`. */
  find(test: RowTest, source: RecSource = this, options?: FilterOptions): Dict | undefined {
    return this.rows.find(testOf(test, source, options));
  }

  /** Whether some row passes: `grid.some("not id")`. */
  some(test: RowTest, source: RecSource = this, options?: FilterOptions): boolean {
    return this.rows.some(testOf(test, source, options));
  }

  /** Whether every row passes: `grid.every((row) => row.has("id"))`. */
  every(test: RowTest, source: RecSource = this, options?: FilterOptions): boolean {
    return this.rows.every(testOf(test, source, options));
  }

  /** With each row replaced, or left out for null. Columns that stay keep their meta: `grid.map((row) => ({ dis: row.dis }))`. */
  map(change: (row: Dict, index: number) => DictInput): Grid {
    return gridOfTable(mapRows(this, change));
  }

  /** Some of the rows, as `Array.slice` takes them: `grid.slice(-10)`. */
  slice(start?: number, end?: number): Grid {
    return gridOf(this, slicedRows(this, start, end));
  }

  /** Sorted by a column with `compare`, by a function, or else by display name: `grid.sort("ts")`. */
  sort(sorter?: Sorter): Grid {
    return gridOfTable(sortRows(this, sorter, 1));
  }

  /** Like `sort`, the other way round: `grid.sortr("area")`. */
  sortr(sorter?: Sorter): Grid {
    return gridOfTable(sortRows(this, sorter, -1));
  }

  /** The first row for each key, which is by default the whole row: `grid.unique(["geoCity", "geoState"])`. */
  unique(key: RowKey = (row) => row): Grid {
    return gridOf(
      this,
      groupRows(this, key).map(({ rows }) => rows[0]!),
    );
  }

  /** Each key and its rows, in the order in which the keys first come: `for (const [equip, points] of grid.groupBy("equipRef")) …`. */
  groupBy(key: RowKey): [key: Val | null, rows: Grid][] {
    return groupRows(this, key).map((group) => [group.key, gridOf(this, group.rows)]);
  }

  /** The outer join on a column that is the only one the grids share, and has each key once: `temps.join(flows, "ts")`. */
  join(other: Grid, col: ColInput): Grid {
    return gridOfTable(joinTables([this, other], col));
  }

  /** One value made of a column: `grid.foldCol("area", sum)`. */
  foldCol(col: ColInput, reduce: Fold): Val | null {
    return foldColumn(this, requireCol(this, col).name, reduce);
  }

  /** With some columns folded, row by row, into a new one: `grid.foldCols(["b", "c"], "bc", sum)`. */
  foldCols(cols: readonly ColInput[] | ((col: Col) => unknown), name: string, reduce: Fold): Grid {
    return gridOfTable(foldCols(this, cols, name, reduce));
  }

  /** A log with a row for each time and point as a history: `ts`, oldest first, then `v0`, `v1`, …: `log.pivot({ point: "name" })`. */
  pivot(options: PivotOptions = {}): Grid {
    return gridOfTable(pivot(this, options));
  }

  /** A copy in which each record has a new id, and the Refs between them follow: `model.swizzleRefs()`. */
  swizzleRefs(newId: () => Ref = refGen): Grid {
    return gridOfTable(swizzleRefs(this, newId, gridOfTable));
  }

  /** With some ids replaced, wherever they stand: `model.renameIds({ "a.old": ref("a.new") })`. */
  renameIds(mapping: IdMapping): Grid {
    return gridOfTable(renameIds(this, mapping, gridOfTable));
  }

  /** The size, the columns and the first rows. `writeZinc` gives all of it. */
  toString(): string {
    const meta = this.meta.size > 0 ? ` ${this.meta.toString()}` : "";
    const lines = [
      `Grid${meta} with ${this.size} row${this.size === 1 ? "" : "s"} of ${this.colNames.join(", ")}`,
    ];
    for (const row of this.slice(0, PRINTED_ROWS)) lines.push(row.toString().replaceAll("\n", "\n  "));
    if (this.size > PRINTED_ROWS) lines.push(`… and ${this.size - PRINTED_ROWS} more`);
    return lines.join("\n  ");
  }

  toJSON(): { [key: string]: Json } {
    return {
      _kind: "grid",
      meta: { ver: "3.0", ...this.meta.toJSON() },
      cols: this.cols.map(({ name, meta }): Json =>
        meta.size > 0 ? { name, meta: meta.toJSON() } : { name },
      ),
      rows: this.rows.map((row) => row.toJSON()),
    };
  }
}

/** A grid that takes `rows` over. Every tag of a row must have a column. */
export function gridOf(head: GridHead, rows: Rows): Grid {
  return new Grid(CHECKED, head, rows);
}

/** A verb's result as a grid. A verb that changed nothing gives the grid it was given. */
export function gridOfTable(table: Table): Grid {
  return table instanceof Grid ? table : gridOf(table, sharedRows(table));
}
