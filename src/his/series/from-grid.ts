import { type FineTimes, timeOf } from "../../clock/fine-times";
import { displayText } from "../../dict/display-name";
import { invalidValue, noHistory } from "../../error/errors";
import { describe, quote } from "../../error/show";
import { cellOf, gathered, type PackedColumn } from "../../grid/columns/column";
import { columnOf, isMostlyPacked } from "../../grid/columns/parts";
import type { Grid } from "../../grid/grid";
import { storeOf } from "../../grid/row-store";
import { isKind, type Val } from "../../value/kinds";
import { findZone, UTC } from "../../value/time/zone";
import { zoneOf } from "../../value/time/zoned-date-time";
import type { History } from "./history";
import { recall } from "./knowledge";
import { filledIndexes, packed, timesAt } from "./samples";
import { SparseRows } from "./to-grid";

const REMEDY = "toHistory makes a history of an export";

/** The cells of a column that have a value, and their rows unless that is all of them. */
export interface FilledCells {
  readonly rows: Int32Array | undefined;
  readonly values: PackedColumn;
}

/** The filled cells of some columns. Sparse rows are walked once, and not once for each column. */
export function filledCellsOf(grid: Grid, names: readonly string[]): FilledCells[] {
  if (isMostlyPacked(grid)) {
    return names.map((name) => {
      const column = columnOf(grid, name);
      const rows = filledIndexes(column);
      return { rows, values: rows ? gathered(column, rows) : column };
    });
  }
  const found = new Map(names.map((name) => [name, { rows: [] as number[], vals: [] as Val[] }]));
  grid.rows.forEach((row, index) =>
    row.names.forEach((name, at) => {
      const cells = found.get(name);
      cells?.rows.push(index);
      cells?.vals.push(row.vals[at]!);
    }),
  );
  return [...found.values()].map(({ rows, vals }) => ({
    rows: rows.length < grid.size ? Int32Array.from(rows) : undefined,
    values: packed(vals),
  }));
}

/** The floats of a column's timestamps, with NaN for any other cell. */
export function timesOf(column: PackedColumn, fine: FineTimes): Float64Array {
  if (column.kind === "dateTime" && !column.others) return column.floats;
  return column.floats.map((float, at) => {
    const other = column.others?.[at];
    return isKind(other, "dateTime") ? timeOf(other, fine) : column.kind === "dateTime" ? float : NaN;
  });
}

/** A caller's history. A grid that is none is an error. */
export function historyOf(grid: Grid): History {
  if (!isKind(grid, "grid")) throw invalidValue(`A history is a Grid, not ${describe(grid)}`);
  const store = storeOf(grid);
  const cols = grid.cols.filter(({ name }) => name !== "ts");
  const tsMeta = grid.col("ts")?.meta;
  if (!tsMeta) throw noHistory(`A history has a column ts, and this grid has none. ${REMEDY}`);
  // The verbs that keep a store change nothing but meta.
  if (store instanceof SparseRows) {
    const series = store.history.series.map((each, at) => ({ ...each, meta: cols[at]!.meta }));
    return { ...store.history, meta: grid.meta, tsMeta, series };
  }

  const column = columnOf(grid, "ts");
  const fine: FineTimes = new Map();
  const times = timesOf(column, fine);
  const first = cellOf(column, 0);
  const zone = isKind(first, "dateTime") ? zoneOf(first) : (findZone(tsMeta.get("tz", "str") ?? "") ?? UTC);
  for (let at = 0; at < times.length; at++) {
    const other = column.others?.[at];
    const isInZone = (isKind(other, "dateTime") ? other.tz : column.zone.name) === zone.name;
    if (!(times[at]! > (at > 0 ? times[at - 1]! : -Infinity)) || !isInZone)
      throw noHistory(`${faultOf(cellOf(column, at), at, isInZone)}. ${REMEDY}`);
  }
  const names = cols.map(({ name }) => name);
  const series = filledCellsOf(grid, names).map(({ rows, values }, at) => {
    const own = rows ? timesAt(times, rows) : times;
    return { name: names[at]!, meta: cols[at]!.meta, times: own, values, ...recall(cols[at]!, own) };
  });
  return { meta: grid.meta, tsMeta, zone, series, times, fine };
}

function faultOf(ts: Val | undefined, index: number, isInZone: boolean): string {
  if (ts === undefined) return `Row ${index + 1} has no ts`;
  if (!isKind(ts, "dateTime")) return `In row ${index + 1}, ts is ${quote(displayText(ts))} and no timestamp`;
  const why = isInZone ? "is not later than the row before" : "is in another zone than the first row";
  return `Row ${index + 1}, at ${ts.toString()}, ${why}`;
}
