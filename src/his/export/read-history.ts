import { ORIGINS } from "../../clock/origin";
import { checkTimeFormat, isTimestampPattern } from "../../clock/spelling/pattern-cell";
import { warnerOf } from "../../error/warning";
import { readGrid } from "../../format/any-format";
import type { GridReadOptions } from "../../format/formats";
import type { TextInput } from "../../format/io/decoder";
import { optionsOf } from "../../format/io/in-memory";
import type { Grid } from "../../grid/grid";
import { nameOf } from "../../grid/table";
import { gridOfHistory } from "../series/to-grid";
import type { ColumnOptions } from "./shapes";
import { HistoryMaker, type ToHistoryOptions } from "./to-history";

/** How {@link readHistory} reads an export: the options of `readGrid` and those of `toHistory`. */
export interface ReadHistoryOptions extends Omit<GridReadOptions, "tz">, ToHistoryOptions {}

/**
 * Reads a trend or meter export, in any format, as a history. Unlike `toHistory` of a grid, it knows what the columns
 * are for before it types their cells. So the points `1.1` and `1.10` stay two, and no warning is about a cell that
 * the history can read.
 *
 * @example
 * readHistory(await readFile("trend.csv"), { tz: "Chicago" });
 */
export function readHistory(input: TextInput, options?: ReadHistoryOptions): Grid {
  const given = optionsOf(options);
  const warn = warnerOf(given);
  const ofExport = exportOptionsOf(given);
  const maker = new HistoryMaker(given, ofExport);
  const grid = readGrid(input, ofExport);
  maker.add(grid, warn, columnsIn(grid, given));
  return gridOfHistory(maker.finish(warn));
}

/** How an export is read for a history. */
export function exportOptionsOf(options: ReadHistoryOptions): GridReadOptions {
  const { timestamp, ts = timestamp, point, val, timeFormat } = options;
  const keysOf = (given: ColumnOptions["ts"]): string[] =>
    [given ?? []]
      .flat()
      .map(nameOf)
      .filter((key) => typeof key === "string");
  // A pattern of whole timestamps fits a date and a time only once they are joined.
  const isJoined =
    ts !== undefined && typeof timeFormat === "string" && isTimestampPattern(checkTimeFormat(timeFormat));
  return {
    ...options,
    timestamp: isJoined ? (typeof ts === "string" ? ts : keysOf(ts)) : undefined,
    roles: { ts: keysOf(ts), point: keysOf(point), val: keysOf(val) },
  };
}

/** The columns that the options name, in a grid that was read with {@link exportOptionsOf}. */
export function columnsIn(
  grid: Grid,
  { timestamp, ts = timestamp, point, val }: ReadHistoryOptions,
): ColumnOptions {
  return { ts: grid.cols.some((col) => ORIGINS.get(col)?.isJoined) ? "ts" : ts, point, val };
}
