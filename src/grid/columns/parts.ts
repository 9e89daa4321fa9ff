import type { Dict } from "../../dict/dict";
import { indexOfName } from "../../dict/names";
import type { Val } from "../../value/kinds";
import { type Rows, type RowStore, storeOf } from "../row-store";
import { Block } from "./block";
import { cellOf, type PackedColumn, ColumnBuilder, floatOf } from "./column";

/** Some of a grid's rows, packed or plain. */
export type Part = Block | readonly Dict[];

/** A grid, or what a verb gives. */
interface HasRows {
  readonly rows: readonly Dict[];
}

/** The rows of a grid of which some part is packed. */
class PackedRows implements RowStore {
  readonly parts: readonly Part[];
  readonly size: number;
  /** The index of each part's first row. */
  readonly #starts: readonly number[];

  constructor(parts: readonly Part[]) {
    let size = 0;
    this.parts = parts;
    this.#starts = parts.map((part) => (size += part.length) - part.length);
    this.size = size;
  }

  at(index: number): Dict {
    let [low, high] = [0, this.parts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.#starts[middle]! <= index) low = middle;
      else high = middle - 1;
    }
    return this.parts[low]!.at(index - this.#starts[low]!)!;
  }

  all(): Dict[] {
    const rows: Dict[] = [];
    for (const part of this.parts)
      for (let index = 0; index < part.length; index++) rows.push(part.at(index)!);
    return rows;
  }
}

/** The parts of a grid. One that is not packed has its rows as the only part. */
export function partsOf(table: HasRows): readonly Part[] {
  const store = storeOf(table);
  return store instanceof PackedRows ? store.parts : [table.rows];
}

/** Whether most rows of a grid are packed. Its columns then take no more memory than its rows would. */
export function isMostlyPacked(table: HasRows): boolean {
  return (
    partsOf(table).reduce((sum, part) => sum + (part instanceof Block ? part.length : -part.length), 0) > 0
  );
}

export const sizeOf = (table: HasRows): number => storeOf(table)?.size ?? table.rows.length;

/** What a grid of some parts is made with. */
export function rowsOfParts(parts: readonly Part[]): Rows {
  const filled = parts.filter((part) => part.length > 0);
  if (filled.some((part) => part instanceof Block)) return new PackedRows(filled);
  return filled.length === 1 ? (filled[0] as Dict[]) : new PackedRows(filled).all();
}

/** The rows from `start` to `end`, as `Array.slice` takes them. */
export function slicedRows(table: HasRows, start = 0, end = Infinity): Rows {
  if (!(storeOf(table) instanceof PackedRows)) return table.rows.slice(start, end);
  const [from, to] = [start, end].map((given) => {
    const index = Math.trunc(given) || 0;
    return index < 0 ? index + sizeOf(table) : index;
  }) as [number, number];
  let passed = 0;
  return rowsOfParts(
    partsOf(table).map((part) => {
      const [first, last] = [Math.max(from - passed, 0), Math.min(to - passed, part.length)];
      passed += part.length;
      return first >= last ? [] : last - first === part.length ? part : part.slice(first, last);
    }),
  );
}

/** Calls one function with each packed stretch of a column, and another with each filled cell of a plain row. */
export function walkColumn(
  table: HasRows,
  name: string,
  onPacked: (start: number, column: PackedColumn) => void,
  onCell: (index: number, val: Val) => void,
): void {
  let start = 0;
  for (const part of partsOf(table)) {
    if (part instanceof Block) {
      const column = part.columns[indexOfName(part.names, name)];
      if (column) onPacked(start, column);
    } else {
      for (let index = 0; index < part.length; index++) {
        const val = part[index]!.get(name);
        if (val !== undefined) onCell(start + index, val);
      }
    }
    start += part.length;
  }
}

/** All the cells of a column of any grid, packed. */
export function columnOf(table: HasRows, name: string): PackedColumn {
  const [first, second] = partsOf(table);
  const whole = first instanceof Block && !second ? first.columns[indexOfName(first.names, name)] : undefined;
  if (whole) return whole;
  const builder = new ColumnBuilder(sizeOf(table));
  walkColumn(
    table,
    name,
    (start, column) => builder.setAll(start, column),
    (index, val) => builder.set(index, val),
  );
  return builder.finish();
}

/** A new list of a column's cells. */
export function cellsOf(table: HasRows, name: string): (Val | null)[] {
  const cells = new Array<Val | null>(sizeOf(table)).fill(null);
  const unpack = (start: number, column: PackedColumn): void => {
    for (let index = 0; index < column.floats.length; index++)
      cells[start + index] = cellOf(column, index) ?? null;
  };
  walkColumn(table, name, unpack, (index, val) => (cells[index] = val));
  return cells;
}

/** A new array with `floatOf` each cell of a column. */
export function floatsOf(table: HasRows, name: string): Float64Array {
  const all = new Float64Array(sizeOf(table)).fill(NaN);
  const setCell = (index: number, val: Val | undefined): void => {
    if (val !== undefined) all[index] = floatOf(val);
  };
  const setColumn = (start: number, { floats, others }: PackedColumn): void => {
    all.set(floats, start);
    others?.forEach((val, index) => setCell(start + index, val));
  };
  walkColumn(table, name, setColumn, setCell);
  return all;
}
