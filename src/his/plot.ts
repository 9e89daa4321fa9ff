import { settledMode, verdictOf } from "./mode/modes";
import { countBefore, disOf, type HisMode, type History, type Series } from "./series/history";
import { numbersOf, unitOfSeries } from "./series/numbers";
import { IRREGULAR_GAP, stepsOf } from "./series/steps";

/** What a chart needs to know of a series. */
export interface Line {
  readonly name: string;
  readonly unit: string | undefined;
  /** Lines with the same share an axis. Without a unit, those are lines of about one size. */
  readonly axis: string;
  /** The words for off and on, if it holds Bools or a status of 0 and 1. */
  readonly states: readonly string[] | undefined;
  readonly mode: HisMode;
  /** Whether it holds numbers, whose mode may be overruled. */
  readonly isNumeric: boolean;
}

/** What some lines have at one time. Null stands for no value. */
export interface Readout {
  readonly time: number;
  readonly values: readonly (number | null)[];
}

/** The samples of a line. Null stands for a gap. */
export interface Trace {
  readonly times: number[];
  readonly values: (number | null)[];
}

/** The series that have numbers or Bools. */
export const plottedOf = ({ series }: History): Series[] =>
  series.filter(({ values }) => values.kind === "number" || values.kind === "bool");

export function lineOf(series: Series, history: History): Line {
  const { floats, isBool } = numbersOf(series);
  const { mode } = verdictOf(series, history);
  const unit = isBool ? undefined : unitOfSeries(series);
  const isStatus =
    mode === "cov" &&
    unit === undefined &&
    floats.every((float) => float === 0 || float === 1 || Number.isNaN(float));
  const largest = (): number =>
    floats.reduce((most, float) => (Number.isFinite(float) ? Math.max(most, Math.abs(float)) : most), 0);
  return {
    name: disOf(series),
    unit,
    axis: unit ?? `up to 1e${Math.ceil(Math.log10(largest() || 1))}`,
    states: isBool
      ? (series.meta.get("enum", "str") ?? "false,true").split(",")
      : isStatus
        ? ["0", "1"]
        : undefined,
    mode,
    isNumeric: !isBool,
  };
}

interface Drawn {
  readonly floats: Float64Array;
  readonly isHeld: boolean;
  readonly hasGapAfter: (at: number) => boolean;
}

/** One look at a series serves every zoom and every move of the pointer. */
const drawings = new WeakMap<Series, Drawn>();

function drawnOf(series: Series, history: History): Drawn {
  if (!drawings.has(series)) {
    const isHeld = verdictOf(series, history).mode === "cov";
    drawings.set(series, {
      floats: numbersOf(series).floats,
      isHeld,
      hasGapAfter: gapTest(series, history, isHeld),
    });
  }
  return drawings.get(series)!;
}

/** Tells whether a gap follows a sample: a row of a roll-up without one, or a step that is too long for the series. */
function gapTest(series: Series, history: History, isHeld: boolean): (at: number) => boolean {
  const rows = history.times;
  const { times } = series;
  if (rows) return (at) => rows[countBefore(rows, times[at]!, true)]! < times[at + 1]!;
  const { usual = Infinity, isRegular, gaps } = stepsOf(times);
  if (isRegular && settledMode(series, history) !== "cov") {
    const known = new Set(gaps);
    return (at) => known.size > 0 && known.has(at);
  }
  return isHeld ? () => false : (at) => times[at + 1]! - times[at]! > usual * IRREGULAR_GAP;
}

/**
 * The samples that draw a series between two times, with one more on each side. Of each of `columns` equal stretches
 * it keeps the first, the least, the greatest and the last, which look the same as all.
 */
export function traceOf(history: History, series: Series, from: number, to: number, columns: number): Trace {
  const { times } = series;
  const { floats, hasGapAfter } = drawnOf(series, history);
  const width = (to - from) / columns;
  const end = Math.min(times.length, countBefore(times, to, true) + 1);
  const trace: Trace = { times: [], values: [] };
  for (let first = Math.max(0, countBefore(times, from) - 1), last; first < end; first = last + 1) {
    const edge = from + (Math.floor((times[first]! - from) / width) + 1) * width;
    let [least, most] = [first, first];
    for (last = first; last + 1 < end && times[last + 1]! < edge; last++) {
      const value = floats[last + 1]!;
      if (value < floats[least]! || Number.isNaN(floats[least])) least = last + 1;
      if (value > floats[most]! || Number.isNaN(floats[most])) most = last + 1;
    }
    for (const at of [...new Set([first, least, most, last])].sort((a, b) => a - b)) {
      trace.times.push(times[at]!);
      trace.values.push(Number.isFinite(floats[at]) ? floats[at]! : null);
    }
    if (last + 1 < end && hasGapAfter(last)) {
      trace.times.push((times[last]! + times[last + 1]!) / 2);
      trace.values.push(null);
    }
  }
  return trace;
}

/**
 * The values of some series at the sample that is nearest to a time, if one lies within `reach` of it. A series has a value
 * there only if it has that sample, or is a state that still holds.
 */
export function readoutOf(history: History, all: readonly Series[], near: number, reach: number): Readout {
  const beside = all.flatMap(({ times }) =>
    [-1, 0].flatMap((step) => times[countBefore(times, near) + step] ?? []),
  );
  const nearest = beside.reduce(
    (best, each) => (Math.abs(each - near) < Math.abs(best - near) ? each : best),
    Infinity,
  );
  const isInGap = (series: Series): boolean => {
    const at = countBefore(series.times, near, true) - 1;
    return at < 0 || at + 1 === series.times.length || drawnOf(series, history).hasGapAfter(at);
  };
  const isOnLine = (series: Series): boolean => !isInGap(series) && !drawnOf(series, history).isHeld;
  const time = Math.abs(nearest - near) <= reach || all.some(isOnLine) ? nearest : near;
  const valueOf = (series: Series): number | null => {
    const { times } = series;
    const at = countBefore(times, time, true) - 1;
    const { floats, isHeld, hasGapAfter } = drawnOf(series, history);
    const holds = isHeld && at >= 0 && at + 1 < times.length && !hasGapAfter(at);
    const value = times[at] === time || holds ? floats[at]! : NaN;
    return Number.isFinite(value) ? value : null;
  };
  return { time, values: all.map(valueOf) };
}
