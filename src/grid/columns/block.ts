import { keepSpecimen } from "../../cache/specimens";
import type { Dict } from "../../dict/dict";
import { RowBuilder } from "../row-builder";
import { cellOf, type PackedColumn, ColumnBuilder } from "./column";

/** Some rows whose cells lie in columns. A row is made when it is first asked for, and kept. */
export class Block {
  /** The name of each column, in the order in which a row has its tags. */
  readonly names: readonly string[];
  readonly columns: readonly PackedColumn[];
  /** The number of rows. */
  readonly length: number;
  /** The block whose rows it shares, and the index there of its first. */
  #whole: Block = this;
  #start = 0;
  #rows: (Dict | undefined)[] | undefined;
  #builder: RowBuilder | undefined;

  constructor(names: readonly string[], columns: readonly PackedColumn[], length: number) {
    this.names = names;
    this.columns = columns;
    this.length = length;
  }

  /** A row, which is the same object each time. */
  at(index: number): Dict {
    const whole = this.#whole;
    const rows = (whole.#rows ??= new Array<Dict | undefined>(whole.length));
    return (rows[this.#start + index] ??= whole.newRow(this.#start + index));
  }

  /** A row for a passing use. It is not kept. */
  newRow(index: number): Dict {
    const builder = (this.#builder ??= new RowBuilder(this.names));
    for (let col = 0; col < this.columns.length; col++) {
      const val = cellOf(this.columns[col]!, index);
      if (val !== undefined) builder.set(col, val);
    }
    return builder.finish();
  }

  /** The same rows from `start` to `end`, which lie within it. */
  slice(start: number, end: number): Block {
    const columns = this.columns.map(({ kind, unit, zone, floats, others }) => ({
      kind,
      unit,
      zone,
      floats: floats.subarray(start, end),
      others: others?.slice(start, end),
    }));
    const part = new Block(this.names, columns, end - start);
    part.#whole = this.#whole;
    part.#start = this.#start + start;
    return part;
  }

  /** The names that some row has. */
  filledNames(): string[] {
    const isFilled = ({ floats, others }: PackedColumn): boolean =>
      floats.some((float) => !Number.isNaN(float)) || (others ?? []).some((val) => val !== undefined);
    return this.names.filter((_, at) => isFilled(this.columns[at]!));
  }

  /** With other names for its columns. One that gets none is left out. */
  renamed(nameOf: (name: string) => string | undefined): Block {
    const names = this.names.map(nameOf);
    if (names.every((name, at) => name === this.names[at])) return this;
    return new Block(
      names.filter((name) => name !== undefined),
      this.columns.filter((_, at) => names[at] !== undefined),
      this.length,
    );
  }
}
keepSpecimen(new Block([], [new ColumnBuilder(0).finish()], 0));
