import { Dict } from "../dict/dict";
import { internNames } from "../dict/names";
import { BoundedCache } from "../cache/bounded-cache";
import { keepSpecimen } from "../cache/specimens";
import type { Val } from "../value/kinds";
import { CHECKED } from "../value/value";

/** Which columns a row fills, and their names. */
interface Shape {
  readonly cols: readonly number[];
  readonly names: readonly string[];
}

/** Takes the cells of a row. */
export interface CellSink {
  /** The number of columns. */
  readonly width: number;
  /** Fills a column that this row has not filled yet. */
  set(col: number, val: Val): void;
}

/** Makes rows cell by cell. Rows that fill the same columns share one list of names, found without joining it. */
export class RowBuilder implements CellSink {
  readonly #colNames: readonly string[];
  readonly #shapes = new BoundedCache<number, Shape>(200_000);
  readonly #cols: number[] = [];
  readonly #vals: Val[] = [];
  #last: Shape | undefined;
  #count = 0;
  #hash = 0;

  constructor(colNames: readonly string[]) {
    this.#colNames = colNames;
  }

  get width(): number {
    return this.#colNames.length;
  }

  set(col: number, val: Val): void {
    this.#cols[this.#count] = col;
    this.#vals[this.#count++] = val;
    this.#hash = (Math.imul(this.#hash, 1021) + col + 1) & 0x3fffffff;
  }

  /** The row so far. The next `set` starts a new one. */
  finish(): Dict {
    if (!this.#last || !this.#fills(this.#last.cols)) this.#last = this.#shape();
    const row = new Dict(CHECKED, this.#last.names, this.#vals.slice(0, this.#count));
    this.clear();
    return row;
  }

  /** Forgets the row so far. */
  clear(): void {
    this.#count = 0;
    this.#hash = 0;
  }

  #shape(): Shape {
    const known = this.#shapes.get(this.#hash);
    if (known && this.#fills(known.cols)) return known;
    const cols = this.#cols.slice(0, this.#count);
    const names = internNames(cols.map((col) => this.#colNames[col]!));
    return this.#shapes.keep(this.#hash, { cols, names }, cols.length + 4);
  }

  #fills(cols: readonly number[]): boolean {
    if (cols.length !== this.#count) return false;
    for (let i = 0; i < cols.length; i++) if (cols[i] !== this.#cols[i]) return false;
    return true;
  }
}
keepSpecimen(new RowBuilder([]));
