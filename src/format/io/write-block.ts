import { BoundedCache } from "../../cache/bounded-cache";
import { keepSpecimen } from "../../cache/specimens";
import { indexOfName } from "../../dict/names";
import type { Block } from "../../grid/columns/block";
import { cellOf, type PackedColumn, ColumnBuilder } from "../../grid/columns/column";
import { COMMA, LF } from "../../text/chars";
import type { Val } from "../../value/kinds";
import type { ByteWriter } from "./byte-writer";
import { type Fragment, fragment } from "./fragment";
import { writeInstant, writeNumber } from "./scalar-bytes";

/** What a format writes around the digits of a column's numbers or timestamps, or else for false and for true. */
export type Spelling = readonly [Fragment, Fragment];

/** Writes the cells of one packed column without making their values. */
export class ColumnWriter {
  readonly #column: PackedColumn;
  readonly #spelling: Spelling | undefined;
  readonly #writeVal: (val: Val, out: ByteWriter) => void;

  /** Without a `spelling`, every cell goes through `writeVal`. */
  constructor(
    column: PackedColumn,
    spelling: Spelling | undefined,
    writeVal: (val: Val, out: ByteWriter) => void,
  ) {
    this.#column = column;
    this.#spelling = spelling;
    this.#writeVal = writeVal;
  }

  has(index: number): boolean {
    return !Number.isNaN(this.#column.floats[index]) || this.#column.others?.[index] !== undefined;
  }

  /** Writes nothing for null. */
  write(index: number, out: ByteWriter): void {
    const { floats, kind, zone } = this.#column;
    const spelling = this.#spelling;
    const float = floats[index]!;
    if (Number.isNaN(float) || !spelling) return this.#writeOther(index, out);
    if (kind === "bool") return out.fragment(spelling[float | 0]!);
    if (spelling[0].length > 0) out.fragment(spelling[0]);
    if (kind === "number") writeNumber(float, out);
    else writeInstant(float, 0, zone.offsetAt(float), out);
    if (spelling[1].length > 0) out.fragment(spelling[1]);
  }

  #writeOther(index: number, out: ByteWriter): void {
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
  const writers = colNames.map((name, col) => {
    const column = block.columns[indexOfName(block.names, name)];
    return column && writerOf(column, col);
  });
  return (index) => {
    for (let col = 0; col < writers.length; col++) {
      writers[col]?.write(index, out);
      out.byte(col + 1 < writers.length ? delimiter : LF);
    }
  };
}
