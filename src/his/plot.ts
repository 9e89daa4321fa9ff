import { settledMode, verdictOf } from "./mode/modes";
import { countBefore, disOf, type History, type Series } from "./series/history";
import { numbersOf, unitOfSeries } from "./series/numbers";
import { stepsOf } from "./series/steps";

/** What a chart needs to know of a series. */
export interface Line {
  readonly name: string;
  readonly unit: string | undefined;
  /** The words for off and on, if it holds Bools. */
  readonly states: readonly string[] | undefined;
  /** Whether a sample holds until the next, so that it is drawn as steps. */
  readonly isHeld: boolean;
}

/** The samples of a line. Null stands for a gap. */
export interface Trace {
  readonly times: number[];
  readonly values: (number | null)[];
}

/** In a log of changes, so many usual steps without a sample are a gap. */
const LONG_SILENCE = 50;

/** The series that have numbers or Bools. */
export const plottedOf = ({ series }: History): Series[] =>
  series.filter(({ values }) => values.kind === "number" || values.kind === "bool");

export function lineOf(series: Series, history: History): Line {
  const { name, meta, values } = series;
  const isBool = values.kind === "bool";
  return {
    name: disOf({ name, meta }),
    unit: isBool ? undefined : unitOfSeries(series),
    states: isBool ? (meta.get("enum", "str") ?? "false,true").split(",") : undefined,
    isHeld: verdictOf(series, history).mode === "cov",
  };
}

/** Tells whether a gap follows a sample: a row of a roll-up without one, or a step that is too long for the series. */
function gapTest(series: Series, history: History): (at: number) => boolean {
  const rows = history.times;
  const { times } = series;
  if (rows) return (at) => rows[countBefore(rows, times[at]!, true)]! < times[at + 1]!;
  const { usual = Infinity, isRegular, gaps } = stepsOf(times);
  if (isRegular && settledMode(series, history) !== "cov") {
    const known = new Set(gaps);
    return (at) => known.size > 0 && known.has(at);
  }
  return lineOf(series, history).isHeld
    ? () => false
    : (at) => times[at + 1]! - times[at]! > usual * LONG_SILENCE;
}

/**
 * The samples that draw a series between two times, with one more on each side. Of each of `columns` equal stretches
 * it keeps the first, the least, the greatest and the last, which look the same as all.
 */
export function traceOf(history: History, series: Series, from: number, to: number, columns: number): Trace {
  const { times } = series;
  const { floats } = numbersOf(series);
  const hasGapAfter = gapTest(series, history);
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
