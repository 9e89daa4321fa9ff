import type { Dict } from "../../dict/dict";
import { makeCol } from "../../grid/col";
import { Block } from "../../grid/columns/block";
import { indexesAmong } from "../../grid/columns/by-time";
import { cellOf, gathered, type PackedColumn } from "../../grid/columns/column";
import { rowsOfParts } from "../../grid/columns/parts";
import { type Grid, gridOf } from "../../grid/grid";
import { makeHead } from "../../grid/head";
import { RowBuilder } from "../../grid/row-builder";
import type { RowStore } from "../../grid/row-store";
import { countBefore, type History, rowTimes, timestampAt } from "./history";
import { remember } from "./knowledge";
import { packed } from "./samples";

/** A sample in a row takes about as much memory as this many cells in a column. */
const CELLS_FOR_ONE = 16;

/** The rows of a history whose cells are mostly null. They are made when one is first asked for. */
export class SparseRows implements RowStore {
  readonly history: History;
  readonly size: number;
  #rows: Dict[] | undefined;

  constructor(history: History & { readonly times: Float64Array }) {
    this.history = history;
    this.size = history.times.length;
  }

  at(index: number): Dict {
    return (this.#rows ??= rowsOf(this.history))[index]!;
  }

  all(): Dict[] {
    return (this.#rows ??= rowsOf(this.history)).slice();
  }
}

function rowsOf(history: History): Dict[] {
  const times = rowTimes(history);
  const { series } = history;
  // Each series waits at the row of its next sample, in a list that is linked through `behind`.
  const waiting = new Int32Array(times.length).fill(-1);
  const behind = new Int32Array(series.length);
  const taken = new Int32Array(series.length);
  const wait = (col: number): void => {
    const time = series[col]!.times[taken[col]!];
    if (time === undefined) return;
    const row = countBefore(times, time);
    behind[col] = waiting[row]!;
    waiting[row] = col;
  };
  series.forEach((_, col) => wait(col));
  const builder = new RowBuilder(["ts", ...series.map(({ name }) => name)]);
  return Array.from(times, (time, row) => {
    const cols: number[] = [];
    for (let col = waiting[row]!; col >= 0; col = behind[col]!) cols.push(col);
    builder.set(0, timestampAt(history, time));
    for (const col of cols.sort((a, b) => a - b)) {
      builder.set(col + 1, cellOf(series[col]!.values, taken[col]!++)!);
      wait(col);
    }
    return builder.finish();
  });
}

export function tsColumn(history: History, times: Float64Array): PackedColumn {
  return history.fine?.size
    ? packed(Array.from(times, (time) => timestampAt(history, time)))
    : { kind: "dateTime", unit: undefined, zone: history.zone, floats: times, others: undefined };
}

/** A history as a grid. */
export function gridOfHistory(history: History): Grid {
  const { meta, tsMeta, series } = history;
  const head = makeHead(meta, [
    makeCol("ts", tsMeta),
    ...series.map((each) => makeCol(each.name, each.meta)),
  ]);
  series.forEach((each, at) => remember(head.cols[at + 1]!, each));
  const times = rowTimes(history);
  const samples = series.reduce((sum, each) => sum + each.times.length, times.length);
  if (times.length * series.length > samples * CELLS_FOR_ONE)
    return gridOf(head, new SparseRows({ ...history, times }));
  const columns = series.map((each) =>
    each.times.length === times.length ? each.values : gathered(each.values, indexesAmong(times, each.times)),
  );
  const block = new Block(head.colNames, [tsColumn(history, times), ...columns], times.length);
  return gridOf(head, rowsOfParts([block]));
}
