import type { Dict } from "../dict/dict";
import { CHECKED, type Checked, type Json, Value } from "../value/value";
import type { Col } from "./col";
import type { GridHead } from "./head";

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
  readonly rows: readonly Dict[];

  /** @internal */
  constructor(proof: Checked, head: GridHead, rows: Dict[]) {
    super(proof);
    this.meta = head.meta;
    this.cols = head.cols;
    this.colNames = head.colNames;
    this.rows = Object.freeze(rows);
    Object.freeze(this);
  }

  /** The number of rows. */
  get size(): number {
    return this.rows.length;
  }

  /** The row at an index, counted from the end if it is negative: `grid.at(-1)`. */
  at(index: number): Dict | undefined {
    return this.rows.at(index);
  }

  /** The rows. */
  [Symbol.iterator](): IterableIterator<Dict> {
    return this.rows.values();
  }

  /** The size, the columns and the first rows. `writeZinc` gives all of it. */
  toString(): string {
    const meta = this.meta.size > 0 ? ` ${this.meta.toString()}` : "";
    const lines = [
      `Grid${meta} with ${this.size} row${this.size === 1 ? "" : "s"} of ${this.colNames.join(", ")}`,
    ];
    for (const row of this.rows.slice(0, PRINTED_ROWS)) lines.push(row.toString().replaceAll("\n", "\n  "));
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
export function gridOf(head: GridHead, rows: Dict[]): Grid {
  return new Grid(CHECKED, head, rows);
}
