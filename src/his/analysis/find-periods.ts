import { askFor, phrase } from "../../error/phrase";
import { type Warn, warnerOf } from "../../error/warning";
import { optionsOf } from "../../format/io/in-memory";
import type { RowTest } from "../../grid/filter-func";
import type { Grid } from "../../grid/grid";
import { makeListsGrid } from "../../grid/make-grid";
import { num } from "../../value/num";
import { HOUR_MS, MINUTE_MS } from "../../value/time/calendar";
import type { DurationInput } from "../../value/time/duration";
import { withIdOnColumn } from "../join";
import { type HisModeOptions, withModes } from "../mode/modes";
import { checkedStamp, type HisStampOptions } from "../mode/stamps";
import { maxGapOf } from "../periods";
import { Findings, type HisWarningOptions } from "../series/findings";
import { historyOf } from "../series/from-grid";
import {
  ALL_TIME,
  countBefore,
  type History,
  rowTimes,
  type Stamp,
  timestampAt,
  type Window,
} from "../series/history";
import { lengthOf, stepsOf } from "../series/steps";
import { fromStarts, gapsOf } from "./holding";
import { filterJudge, functionJudge } from "./judges";

/** How {@link hisFindPeriods} treats gaps. */
export interface HisFindPeriodsOptions extends HisModeOptions, HisStampOptions, HisWarningOptions {
  /** The longest time that a sample counts for, unless it is of a log of changes. Default: until the next. */
  readonly maxGap?: DurationInput;
}

/** What a search is given beside its test. */
export interface Search {
  readonly maxGap: number;
  readonly stamp: Stamp | undefined;
  /** The samples whose gaps get a hint, as they were before any step. */
  readonly source: History | undefined;
  /** Periods are cut to it. */
  readonly window?: Window;
  /** The end of the last row, if that is known. */
  readonly end?: number | undefined;
  readonly isOfCommand?: boolean;
}

const UNITS = [
  ["hr", HOUR_MS],
  ["min", MINUTE_MS],
  ["sec", 1000],
] as const;

/**
 * The start `ts` and the duration `dur` of each run of rows that pass a filter or a function. A series goes by its column's
 * name or by the tag name of its `dis`, and a state holds until its next sample. A run lasts until the first row that fails,
 * or at the end for the history's usual step. One that runs over a gap gets a hint. All durations have one unit, so that
 * they add up.
 *
 * @example
 * hisFindPeriods(his, "heating == true and cooling == true");
 * hisFindPeriods(his, "zoneTemp > 78°F", { maxGap: "1hr" });
 */
export function hisFindPeriods(his: Grid, test: RowTest, options?: HisFindPeriodsOptions): Grid {
  const given = optionsOf(options);
  const history = withModes(historyOf(his), given.mode);
  const source = given.maxGap === undefined ? history : undefined;
  return periodsOf(
    history,
    test,
    { maxGap: maxGapOf(given.maxGap), stamp: checkedStamp(given.stamp), source },
    warnerOf(given),
  );
}

export function periodsOf(given: History, test: RowTest, search: Search, warn: Warn): Grid {
  const { maxGap, source, window = ALL_TIME, isOfCommand = false } = search;
  const history = fromStarts(withIdOnColumn(given), search.stamp);
  const times = rowTimes(history);
  const judge =
    typeof test === "function"
      ? functionJudge(history, test, maxGap)
      : filterJudge(history, test, maxGap, isOfCommand, warn);
  const lastEnd = search.end ?? (times.at(-1) ?? 0) + (stepsOf(times).usual ?? 0);
  const runs: [start: number, end: number][] = [];
  const names = new Set<string>();
  times.forEach((time, index) => {
    const used = judge(index);
    if (!used) return;
    const hasEdges = used.some(
      ({ series, endOf, indexes }) =>
        series.edges && indexes[index]! >= 0 && endOf && endOf(indexes[index]!) < Infinity,
    );
    let end = times[index + 1] ?? (hasEdges ? Infinity : lastEnd);
    if (used.length === 0 || !used.every(({ isChangeLog }) => isChangeLog))
      end = Math.min(end, time + maxGap);
    for (const { series, endOf, indexes } of used) {
      names.add(series.name);
      if (endOf && indexes[index]! >= 0) end = Math.min(end, endOf(indexes[index]!));
    }
    const [from, to] = [Math.max(time, window[0]), Math.min(end, window[1])];
    if (from > to || (from === to && time !== end) || from === window[1]) return;
    if (runs.at(-1)?.[1] === from) runs.at(-1)![1] = to;
    else runs.push([from, to]);
  });

  if (source) hintAtGaps(runs, source, names, warn);
  const [unit, size] =
    UNITS.find(([, each]) => runs.every(([from, to]) => (to - from) % each === 0)) ?? UNITS[2];
  const rows = runs.map(([from, to]) => [timestampAt(history, from), num((to - from) / size, unit)]);
  return makeListsGrid(null, ["ts", "dur"], [history.tsMeta, { unit }], rows);
}

/** Tells of the gaps that a period runs into, in the series of some names, or in all if the test has named none. */
function hintAtGaps(runs: readonly Window[], source: History, names: ReadonlySet<string>, warn: Warn): void {
  const ends = Float64Array.from(runs, ([, to]) => to);
  const found = new Findings(source);
  for (const series of source.series.filter(({ name }) => names.size === 0 || names.has(name)))
    for (const [from, to, due] of gapsOf(series, source)) {
      const [start = Infinity, end = 0] = runs[countBefore(ends, due, true)] ?? [];
      // A roll-up's period may well reach a little into a gap.
      if (Math.min(end, to) - Math.max(start, from) > (due - from) * 2 || (start <= from && end >= to))
        found.add(series, from, () => `has a gap of ${lengthOf(to - from).toString()}`);
    }
  found.report(
    warn,
    "gap",
    phrase`A period runs over it. Limit the time that a sample counts for with ${askFor("maxGap")}`,
    true,
  );
}
