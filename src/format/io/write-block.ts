import { BoundedCache } from "../../cache/bounded-cache";
import { keepSpecimen } from "../../cache/specimens";
import { indexOfName } from "../../dict/names";
import type { Block } from "../../grid/columns/block";
import {
  cellOf,
  ColumnBuilder,
  isFilled,
  type PackedColumn,
  type PackedKind,
} from "../../grid/columns/column";
import { COMMA, LF } from "../../text/chars";
import type { Val } from "../../value/kinds";
import type { ByteWriter } from "./byte-writer";
import { type Fragment, fragment, putFragment } from "./fragment";
import { LONGEST_SCALAR, putInstant, putNumber } from "./scalar-bytes";

/** What a format writes around the digits of a column's numbers or timestamps, or else for false and for true. */
export type Spelling = readonly [Fragment, Fragment];

const NOTHING = fragment("");

/** Writes the cells of one packed column without making their values. */
export class ColumnWriter {
  /** The room that `put` needs. */
  readonly room: number;
  readonly isWide: boolean;
  readonly #column: PackedColumn;
  readonly #floats: Float64Array;
  /** What `put` takes the floats for, if it can write them. */
  readonly #kind: PackedKind | undefined;
  readonly #first: Fragment;
  readonly #second: Fragment;
  readonly #writeVal: (val: Val, out: ByteWriter) => void;

  /** Without a `spelling`, every cell goes through `writeVal`. */
  constructor(
    column: PackedColumn,
    spelling: Spelling | undefined,
    writeVal: (val: Val, out: ByteWriter) => void,
  ) {
    this.#column = column;
    this.#floats = column.floats;
    this.#kind = spelling && column.kind;
    [this.#first, this.#second] = spelling ?? [NOTHING, NOTHING];
    this.#writeVal = writeVal;
    this.room = this.#first.length + LONGEST_SCALAR + this.#second.length + 8;
    this.isWide = this.#first.isWide || this.#second.isWide;
  }

  has(index: number): boolean {
    return isFilled(this.#column, index);
  }

  /** Writes nothing for null. */
  write(index: number, out: ByteWriter): void {
    const end = this.put(out.room(this.room), out.length, index);
    if (end < 0) return this.writeOther(index, out);
    if (this.isWide) out.markWide(out.length, end - out.length);
    out.length = end;
  }

  /** Puts a cell at `start`, and returns the index after it. Gives -1 for a cell that needs `writeOther`. */
  put(view: DataView, start: number, index: number): number {
    const float = this.#floats[index]!;
    const kind = this.#kind;
    if (Number.isNaN(float)) return this.#column.others ? -1 : start;
    if (kind === undefined) return -1;
    if (kind === "bool") return putFragment(view, start, float === 0 ? this.#first : this.#second);
    const at = putFragment(view, start, this.#first);
    const end =
      kind === "number"
        ? putNumber(view, at, float)
        : putInstant(view, at, float, 0, this.#column.zone.offsetAt(float));
    return putFragment(view, end, this.#second);
  }

  writeOther(index: number, out: ByteWriter): void {
    const val = cellOf(this.#column, index);
    if (val !== undefined) this.#writeVal(val, out);
  }
}
keepSpecimen(new ColumnWriter(new ColumnBuilder(0).finish(), undefined, () => undefined));

const spellings = new BoundedCache<string, Spelling>(1024);

export function spellingOf(first: string, second: string): Spelling {
  const key = `${first}\n${second}`;
  return spellings.get(key) ?? spellings.keep(key, [fragment(first), fragment(second)]);
}

/** Gives what writes a block's row as a line of cells, in the order of `colNames`. */
export function lineWriter(
  block: Block,
  colNames: readonly string[],
  writerOf: (column: PackedColumn, col: number) => ColumnWriter,
  out: ByteWriter,
  delimiter = COMMA,
): (index: number) => void {
  const writers = Array.from(colNames, (name, col) => {
    const column = block.columns[indexOfName(block.names, name)];
    return column && writerOf(column, col);
  });
  const room = writers.reduce((sum, writer) => sum + (writer?.room ?? 1), 0);
  const isWide = writers.some((writer) => writer?.isWide);
  // The room is made once for a line, and not for each part of each cell.
  return (index) => {
    const start = out.length;
    let view = out.room(room);
    let at = start;
    for (let col = 0; col < writers.length; col++) {
      const writer = writers[col];
      const end = writer ? writer.put(view, at, index) : at;
      if (end >= 0) at = end;
      else {
        out.length = at;
        writer!.writeOther(index, out);
        view = out.room(room);
        at = out.length;
      }
      view.setUint8(at++, delimiter);
    }
    view.setUint8(at - 1, LF);
    out.length = at;
    if (isWide) out.markWide(start, at - start);
  };
}
