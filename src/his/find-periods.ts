import { type RowTest, testOf } from "../grid/filter-func";
import type { Grid } from "../grid/grid";
import { makeListsGrid } from "../grid/make-grid";
import { num } from "../value/num";
import { HOUR_MS, MINUTE_MS } from "../value/time/calendar";
import { historyOf } from "./series/from-grid";
import { rowTimes, timestampAt } from "./series/history";
import { stepsOf } from "./series/steps";

const UNITS = [
  ["hr", HOUR_MS],
  ["min", MINUTE_MS],
  ["sec", 1000],
] as const;

/**
 * The start `ts` and the duration `dur` of each run of rows that pass a filter or a function. A run lasts until the
 * first row that fails, or at the end for the history's usual step. All durations have one unit, so that they add up.
 *
 * @example
 * hisFindPeriods(his, "v0 > 78°F");
 */
export function hisFindPeriods(his: Grid, test: RowTest): Grid {
  const history = historyOf(his);
  const times = rowTimes(history);
  const passes = testOf(test, his);
  const runs: [start: number, millis: number][] = [];
  let start: number | undefined;
  his.rows.forEach((row, at) => {
    if (passes(row, at)) return void (start ??= times[at]);
    if (start !== undefined) runs.push([start, times[at]! - start]);
    start = undefined;
  });
  if (start !== undefined) runs.push([start, times.at(-1)! + (stepsOf(times).usual ?? 0) - start]);
  const [unit, size] = UNITS.find(([, each]) => runs.every(([, millis]) => millis % each === 0)) ?? UNITS[2];
  const rows = runs.map(([time, millis]) => [timestampAt(history, time), num(millis / size, unit)]);
  return makeListsGrid(null, ["ts", "dur"], [history.tsMeta, { unit }], rows);
}
