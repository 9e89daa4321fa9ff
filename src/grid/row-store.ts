import type { Dict } from "../dict/dict";

/** The rows of a grid that makes its list of them only when that is asked for. */
export interface RowStore {
  readonly size: number;
  /** The row at an index from 0 to `size - 1`. It is the same object each time, and the one in `all`. */
  at(index: number): Dict;
  /** A new list of all the rows. */
  all(): Dict[];
}

/** What a grid is made with. */
export type Rows = readonly Dict[] | RowStore;

/** The rows of a grid for another to share, without making any. */
export const sharedRows = (grid: { readonly rows: readonly Dict[] }): Rows => storeOf(grid) ?? grid.rows;

// A private field would make the types of the ESM and the CommonJS build differ, and any other could be reached.
const stores = new WeakMap<object, RowStore>();

/** Gives a grid its store, and `rows` as an own property that makes one frozen list when it is first read. */
export function keepStore(grid: object, store: RowStore): void {
  let all: readonly Dict[] | undefined;
  stores.set(grid, store);
  Object.defineProperty(grid, "rows", { enumerable: true, get: () => (all ??= Object.freeze(store.all())) });
}

/** The store of a grid, unless that has a plain list of rows or is of the other build. */
export const storeOf = (grid: object): RowStore | undefined => stores.get(grid);

/** The start of a list that grids share, and that only the longest of them adds to. So `addRow` in a loop copies nothing. */
export class GrowingRows implements RowStore {
  readonly size: number;
  readonly #shared: Dict[];

  /** Takes `rows` over. */
  constructor(rows: Dict[]) {
    this.#shared = rows;
    this.size = rows.length;
  }

  at(index: number): Dict {
    return this.#shared[index]!;
  }

  all(): Dict[] {
    return this.#shared.slice(0, this.size);
  }

  /** With more rows. These stay as they are. */
  plus(added: readonly Dict[]): GrowingRows {
    const rows = this.#shared.length === this.size ? this.#shared : this.all();
    for (const row of added) rows.push(row);
    return new GrowingRows(rows);
  }
}
