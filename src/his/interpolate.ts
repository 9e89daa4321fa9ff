import { optionsOf } from "../format/io/in-memory";
import { cellOf } from "../grid/columns/column";
import type { Grid } from "../grid/grid";
import type { DurationInput } from "../value/time/duration";
import type { TimeAmount } from "../value/time/time-amount";
import { type Interval, intervalOf, maxGapOf, periodBounds } from "./periods";
import { SamplesBuilder } from "./series/builder";
import { historyOf } from "./series/from-grid";
import { countBefore, extentOf, type History, type Series } from "./series/history";
import { numbersOf, tidy } from "./series/numbers";
import { gridOfHistory } from "./series/to-grid";

/** How {@link hisInterpolate} treats gaps. */
export interface HisInterpolateOptions {
  /** Between samples that lie further apart than this, the rows stay null. Default: no limit. */
  readonly maxGap?: DurationInput;
}

/**
 * A history with a row at each multiple of an interval. Numbers are interpolated between their samples. Bools, text
 * and a column with `hisMode: "cov"` hold their last value.
 *
 * @example
 * hisInterpolate(his, "15min", { maxGap: "2hr" });
 */
export function hisInterpolate(his: Grid, interval: TimeAmount, options?: HisInterpolateOptions): Grid {
  const [step, maxGap] = [intervalOf(interval), maxGapOf(optionsOf(options).maxGap)];
  return gridOfHistory(interpolated(historyOf(his), step, maxGap));
}

export function interpolated(history: History, interval: Interval, maxGap: number): History {
  const extent = extentOf(history);
  if (!extent) return history;
  const bounds = periodBounds(interval, ...extent, history.zone, history.series.length);
  const times = bounds.subarray(countBefore(bounds, extent[0]), -1);
  const isCov = history.meta.get("hisMode") === "cov";
  const series = history.series.map((each) => filled(each, times, maxGap, isCov));
  return { ...history, series, times, fine: undefined };
}

function filled(series: Series, rows: Float64Array, maxGap: number, isCov: boolean): Series {
  const { times, values, meta } = series;
  const isHeld = values.kind !== "number" || isCov || meta.get("hisMode") === "cov";
  const numbers = isHeld ? undefined : numbersOf(series);
  const builder = new SamplesBuilder(rows.length);
  let at = -1;
  for (const time of rows) {
    while (at + 1 < times.length && times[at + 1]! <= time) at++;
    if (at < 0) continue;
    const isLast = at + 1 === times.length;
    const [from, to] = [times[at]!, isLast ? time : times[at + 1]!];
    if (from !== time && to - from > maxGap) continue;
    if (from === time || !numbers) builder.add(time, cellOf(values, at)!);
    else if (!isLast) {
      const [before, after] = [numbers.floats[at]!, numbers.floats[at + 1]!];
      builder.addNumber(time, tidy(before + ((after - before) * (time - from)) / (to - from)), numbers.unit);
    }
  }
  return { ...series, ...builder.finish() };
}
