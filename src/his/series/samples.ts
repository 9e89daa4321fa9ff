import {
  cellOf,
  ColumnBuilder,
  gathered,
  hasNaN,
  isFilled,
  othersOf,
  type PackedColumn,
} from "../../grid/columns/column";
import { isKind, type Val } from "../../value/kinds";
import type { Samples, Series } from "./history";

/** The indexes of the cells that have a value, unless all do. */
export function filledIndexes(column: PackedColumn): Int32Array | undefined {
  const { floats } = column;
  const { length } = floats;
  let size = 0;
  if (!hasNaN(floats)) return undefined;
  const indexes = new Int32Array(length);
  for (let at = 0; at < length; at++) if (isFilled(column, at)) indexes[size++] = at;
  return size < length ? indexes.slice(0, size) : undefined;
}

export function timesAt(times: Float64Array, indexes: Int32Array): Float64Array {
  const picked = new Float64Array(indexes.length);
  for (let at = 0; at < indexes.length; at++) picked[at] = times[indexes[at]!]!;
  return picked;
}

/** The samples at some indexes. */
export const samplesAt = ({ times, values, edges }: Samples, indexes: Int32Array): Samples => ({
  edges: edges && timesAt(edges, indexes),
  times: timesAt(times, indexes),
  values: gathered(values, indexes),
});

/** The samples of a column that has a time for each cell, null or not. */
export function withoutNulls({ times, values, edges }: Samples): Samples {
  const indexes = filledIndexes(values);
  return indexes ? samplesAt({ times, values, edges }, indexes) : { times, values, edges };
}

/** A series with the samples from one index up to another. */
export function sliced(series: Series, from: number, to: number): Series {
  const { times, values, edges } = series;
  if (from === 0 && to >= times.length) return series;
  const [floats, others] = [values.floats.subarray(from, to), values.others?.slice(from, to)];
  return {
    ...series,
    times: times.subarray(from, to),
    values: { ...values, floats, others },
    edges: edges?.subarray(from, to),
  };
}

/** Some values as a column. */
export function packed(vals: readonly (Val | undefined)[]): PackedColumn {
  const builder = new ColumnBuilder(vals.length);
  vals.forEach((val, at) => val !== undefined && builder.set(at, val));
  return builder.finish();
}

/** Columns end to end. */
export function concatenated(columns: readonly PackedColumn[]): PackedColumn {
  const builder = new ColumnBuilder(columns.reduce((sum, { floats }) => sum + floats.length, 0));
  columns.reduce((start, column) => (builder.setAll(start, column), start + column.floats.length), 0);
  return builder.finish();
}

/** The cells of a column as values. */
export const valsOf = (column: PackedColumn): (Val | undefined)[] =>
  Array.from(column.floats, (_, at) => cellOf(column, at));

/** A column whose kind and unit are those of most of its cells. Those of a part may not be those of the whole. */
export function repacked(column: PackedColumn): PackedColumn {
  const others = othersOf(column).filter((val) => !isKind(val, "na"));
  if (column.kind === undefined || !column.others) return column;
  if (column.floats.reduce((count, float) => count + Number(!Number.isNaN(float)), 0) > others.length)
    return column;
  const builder = new ColumnBuilder(column.floats.length);
  for (const isOther of [true, false])
    valsOf(column).forEach(
      (val, at) => val !== undefined && Number.isNaN(column.floats[at]) === isOther && builder.set(at, val),
    );
  return builder.finish();
}
