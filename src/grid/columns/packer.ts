import { keepSpecimen } from "../../cache/specimens";
import type { Dict } from "../../dict/dict";
import type { Val } from "../../value/kinds";
import { sharedNum } from "../../value/recent-values";
import type { Zone } from "../../value/time/zone";
import { inZone } from "../../value/time/zoned-date-time";
import type { GridHead } from "../head";
import { type CellSink, RowBuilder } from "../row-builder";
import { Block } from "./block";
import { ColumnBuilder, floatOf, type PackedColumn } from "./column";
import type { Part } from "./parts";

/** A block has about so many cells, and no more rows than this. */
const BLOCK_CELLS = 65_536;
const BLOCK_ROWS = 4096;
/** While the rows are plain, each row that ends a run of so many is asked whether packing pays. */
const PLAIN_RUN = 64;
/** A cell in a row takes about as much memory as this many in a column. */
const CELLS_FOR_ONE = 8;

/** Makes the parts of a grid cell by cell. It packs them while most cells are numbers, Bools and timestamps. */
export class Packer implements CellSink {
  readonly #names: readonly string[];
  readonly #builder: RowBuilder;
  #parts: Part[] = [];
  #plain: Dict[] = [];
  #plainRun = 0;
  /** The columns of the block that is being made, unless the rows are plain. */
  #columns: ColumnBuilder[] | undefined;
  #spare: ColumnBuilder[] = [];
  #capacity = 0;
  #index = 0;
  /** How many rows have ended since the last `take`. */
  size = 0;

  /** A row's cells must come in the order of `names`. */
  constructor(names: readonly string[]) {
    this.#names = names;
    this.#builder = new RowBuilder(names);
  }

  get width(): number {
    return this.#names.length;
  }

  /** How many columns the next row is packed into: 0 if it is plain, and fewer than `width` if `names` has grown. */
  get packedWidth(): number {
    return this.#columns?.length ?? 0;
  }

  /** How many more rows the block that is being made takes. */
  get room(): number {
    return this.#columns ? this.#capacity - this.#index : 0;
  }

  /** Adds rows for which there is room, as a column for each name. */
  addColumns(columns: readonly PackedColumn[]): void {
    const { length } = columns[0]!.floats;
    columns.forEach((column, col) => this.#columns![col]!.setAll(this.#index, column));
    this.size += length;
    if ((this.#index += length) === this.#capacity) this.#endBlock();
  }

  set(col: number, val: Val): void {
    if (this.#columns) this.#columns[col]!.set(this.#index, val);
    else this.#builder.set(col, val);
  }

  /** Like `set`, for a finite number in a stored unit. */
  setNumber(col: number, value: number, unit: string | undefined): void {
    if (this.#columns) this.#columns[col]!.setNumber(this.#index, value, unit);
    else this.#builder.set(col, sharedNum(value, unit));
  }

  /** Like `set`, for a whole millisecond within the calendar. */
  setTime(col: number, epochMillis: number, zone: Zone): void {
    if (this.#columns) this.#columns[col]!.setTime(this.#index, epochMillis, zone);
    else this.#builder.set(col, inZone(epochMillis, 0, zone)!);
  }

  /** Forgets the row so far. */
  clear(): void {
    this.#builder.clear();
    this.#columns?.forEach((column) => column.clear(this.#index));
  }

  endRow(): void {
    if (!this.#columns) return this.addRow(this.#builder.finish());
    this.size++;
    if (++this.#index === this.#capacity) this.#endBlock();
  }

  /** Adds a row that is already made, with any tags in any order. */
  addRow(row: Dict): void {
    this.#endBlock();
    this.#columns = undefined;
    this.#plain.push(row);
    this.size++;
    if (++this.#plainRun % PLAIN_RUN === 0 && this.#isWorthPacking(row)) this.#startPacking();
  }

  /** Adds the parts of another grid. */
  addParts(parts: readonly Part[]): void {
    this.#endPart();
    for (const part of parts) {
      this.#parts.push(part);
      this.size += part.length;
    }
  }

  /** The rows that have ended since the last call. */
  take(): Part[] {
    this.clear();
    this.#endPart();
    this.size = 0;
    return this.#parts.splice(0);
  }

  #isWorthPacking({ vals }: Dict): boolean {
    const floats = vals.filter((val) => !Number.isNaN(floatOf(val))).length;
    return floats > 0 && floats * 2 >= vals.length && floats * CELLS_FOR_ONE >= this.width;
  }

  #startPacking(): void {
    this.#endPart();
    if (this.#spare.length !== this.width) {
      this.#capacity = Math.min(BLOCK_ROWS, Math.max(PLAIN_RUN, Math.ceil(BLOCK_CELLS / this.width)));
      this.#spare = this.#names.map(() => new ColumnBuilder(this.#capacity));
    }
    this.#columns = this.#spare;
  }

  #endPart(): void {
    this.#endBlock();
    if (this.#plain.length > 0) this.#parts.push(this.#plain);
    this.#plain = [];
  }

  #endBlock(): void {
    const length = this.#index;
    if (!this.#columns || length === 0) return;
    this.#index = 0;
    const block = new Block(
      this.#names.slice(0, this.#columns.length),
      this.#columns.map((column) => column.take(length)),
      length,
    );
    if (hasFloats(block, (length * this.width) / CELLS_FOR_ONE)) return void this.#parts.push(block);
    this.#columns = undefined;
    for (let index = 0; index < length; index++) this.#plain.push(block.newRow(index));
  }
}
keepSpecimen(new Packer([]));

function hasFloats({ columns }: Block, least: number): boolean {
  let count = 0;
  for (const { floats } of columns) {
    for (let index = 0; index < floats.length; index++) if (!Number.isNaN(floats[index])) count++;
    if (count >= least) return true;
  }
  return false;
}

/** Takes a grid: its head once, and then its rows through the packer that this gives. */
export interface GridSink {
  head(head: GridHead): Packer;
}
