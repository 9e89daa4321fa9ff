import { invalidOption } from "../../error/errors";
import { askFor, option, phrase } from "../../error/phrase";
import { listed } from "../../error/show";
import { type Warn, warnerOf } from "../../error/warning";
import { termsOf } from "../../filter/filter";
import { MismatchWatch } from "../../filter/mismatch";
import { type FilterInput, parseFilter } from "../../filter/parse";
import { optionsOf } from "../../format/io/in-memory";
import { contextOf, type RowTest, testOf } from "../../grid/filter-func";
import type { Grid } from "../../grid/grid";
import { makeListsGrid } from "../../grid/make-grid";
import { num } from "../../value/num";
import { HOUR_MS, MINUTE_MS } from "../../value/time/calendar";
import type { DurationInput } from "../../value/time/duration";
import { withIdOnColumn } from "../join";
import { amountEdges } from "../mode/intervals";
import { type HisModeOptions, verdictOf, withModes } from "../mode/modes";
import { maxGapOf } from "../periods";
import type { HisWarningOptions } from "../series/findings";
import { historyOf } from "../series/from-grid";
import {
  ALL_TIME,
  countBefore,
  type History,
  rowTimes,
  type Series,
  timestampAt,
  type Window,
} from "../series/history";
import { GAP, IRREGULAR_GAP, lengthOf, stepsOf } from "../series/steps";
import { blockOf, type Ends, filterNameOf, heldIndexes, seriesFinder, SeriesRow } from "./held-rows";

/** How {@link hisFindPeriods} treats gaps. */
export interface HisFindPeriodsOptions extends HisModeOptions, HisWarningOptions {
  /** The longest time that a row counts for. Default: until the next row. */
  readonly maxGap?: DurationInput;
}

/** What a search is given beside its test. */
export interface Search {
  readonly maxGap: number;
  /** Periods are cut to it. */
  readonly window?: Window;
  /** Whether a name in a filter that is no series' is an error, and not a hint. */
  readonly needsNames?: boolean;
}

/** A series in the rows of its history. */
interface Held {
  readonly series: Series;
  readonly isState: boolean;
  readonly endOf: Ends | undefined;
  readonly indexes: Int32Array;
}

/** Gives the series that a row's verdict rests on if it passes, and else nothing. */
type RowJudge = (index: number) => readonly Held[] | undefined;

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
  return periodsOf(
    withModes(historyOf(his), given.mode),
    test,
    { maxGap: maxGapOf(given.maxGap) },
    warnerOf(given),
  );
}

export function periodsOf(given: History, test: RowTest, search: Search, warn: Warn): Grid {
  const { maxGap, window = ALL_TIME } = search;
  const history = { ...withIdOnColumn(given), times: rowTimes(given) };
  const { times } = history;
  const judge =
    typeof test === "function"
      ? functionJudge(history, test, maxGap)
      : filterJudge(history, test, search, warn);
  const { usual = 0 } = stepsOf(times);
  const runs: [start: number, end: number][] = [];
  const gaps = new Map<number, number>();
  times.forEach((time, index) => {
    const used = judge(index);
    if (!used) return;
    let end = Math.min(times[index + 1] ?? time + usual, time + maxGap);
    for (const { endOf, indexes } of used)
      if (endOf && indexes[index]! >= 0) end = Math.min(end, endOf(indexes[index]!));
    const [from, to] = [Math.max(time, window[0]), Math.min(end, window[1])];
    if (from > to || (from === to && time !== end) || from === window[1]) return;
    if (runs.at(-1)?.[1] === from) runs.at(-1)![1] = to;
    else runs.push([from, to]);
    if (maxGap === Infinity) noteGaps(gaps, index, end, times, used);
  });

  const [gap] = gaps;
  if (gap) {
    const more = gaps.size > 1 ? `, the first of ${gaps.size} such places` : "";
    const where = `${lengthOf(gap[1]).toString()} after ${timestampAt(history, gap[0]).toString()}${more}`;
    const message = phrase`A period runs over a gap of ${where}. Limit the time that a sample counts for with ${askFor("maxGap")}`;
    warn({ code: "gap", isHint: true, line: countBefore(times, gap[0]) + 1, count: gaps.size, message });
  }
  const [unit, size] =
    UNITS.find(([, each]) => runs.every(([from, to]) => (to - from) % each === 0)) ?? UNITS[2];
  const rows = runs.map(([from, to]) => [timestampAt(history, from), num((to - from) / size, unit)]);
  return makeListsGrid(null, ["ts", "dur"], [history.tsMeta, { unit }], rows);
}

/** Notes the start and the length of each gap that a row's time lies in: that of the rows, or of a series that it rests on. */
function noteGaps(
  gaps: Map<number, number>,
  index: number,
  end: number,
  rows: Float64Array,
  used: readonly Held[],
): void {
  const note = (times: Float64Array, at: number, isState = true): void => {
    const { usual = 0, isRegular } = stepsOf(times);
    const longest = usual * (isRegular ? GAP : isState ? Infinity : IRREGULAR_GAP);
    if (at >= 0 && usual > 0 && end - times[at]! > longest)
      gaps.set(times[at]!, (times[at + 1] ?? end) - times[at]!);
  };
  if (used.length === 0) note(rows, index);
  for (const { series, indexes, isState } of used) note(series.times, indexes[index]!, isState);
}

/**
 * A state holds until its next sample. A reading does so where its series keeps its own clock, but not over a gap. In a
 * log that has all readings in every row, an empty cell is a missing reading. A filter that only asks whether
 * a series has a value sees its own samples.
 */
function heldOf(series: Series, history: History, maxGap: number, isOnlyPresence = false): Held {
  const [rows, { times }] = [rowTimes(history), series];
  const [own, ofRows] = [stepsOf(times), stepsOf(rows)];
  let endOf: Ends | undefined;
  const isState = verdictOf(series, history).mode === "cov";
  if (isOnlyPresence) endOf = undefined;
  else if (isState) {
    // A log of changes may be silent for any time.
    endOf = own.isRegular ? (at) => times[at]! + maxGap : () => Infinity;
  } else if (times.length < rows.length && !(ofRows.isRegular && (own.usual ?? 0) <= ofRows.usual!)) {
    const edges = amountEdges(series, false, history.zone);
    endOf = (at) => Math.min(edges[at]! > times[at]! ? edges[at]! : Infinity, times[at]! + maxGap);
  }
  return { series, isState, endOf, indexes: heldIndexes(rows, series, endOf) };
}

function functionJudge(history: History, test: Exclude<RowTest, FilterInput>, maxGap: number): RowJudge {
  const all = new Map(history.series.map((series) => [series, heldOf(series, history, maxGap)]));
  const block = blockOf(
    history,
    Array.from(all.values(), ({ series, indexes }) => [series.name, series, indexes]),
  );
  const [find, passes] = [seriesFinder(history), testOf(test, null)];
  return (index) => {
    const used: Held[] = [];
    return passes(new SeriesRow(block.newRow(index), find, (series) => used.push(all.get(series)!)), index)
      ? used
      : undefined;
  };
}

function filterJudge(
  history: History,
  test: FilterInput,
  { maxGap, needsNames }: Search,
  warn: Warn,
): RowJudge {
  const filter = parseFilter(test);
  const [terms, find] = [termsOf(filter.root), seriesFinder(history)];
  const names = [...new Set(terms.map(({ path }) => path[0]!))].filter((name) => name !== "ts");
  const unknown = names.find((name) => !find(name));
  if (unknown !== undefined) {
    const message = `has ${unknown}, but the series are ${listed(history.series.map(filterNameOf), 30)}`;
    if (needsNames) throw invalidOption(phrase`${option("where")} ${message}`);
    warn({ code: "filter", isHint: true, line: 1, message: `The filter ${message}` });
  }
  const bare = terms.find(({ type, path }) => type !== "compare" && find(path[0]!)?.values.kind === "bool");
  if (bare) {
    const [name, wanted] = [bare.path[0]!, bare.type === "has"];
    const message = `In a filter, ${wanted ? "" : "not "}${name} asks whether a row has a sample of it. For its state, write ${name} == ${wanted}`;
    warn({ code: "filter", isHint: true, line: 1, message });
  }
  const columns = names.flatMap((name) => {
    const series = find(name);
    const isOnlyPresence = terms.every(({ type, path }) => path[0] !== name || type !== "compare");
    return series ? [{ name, held: heldOf(series, history, maxGap, isOnlyPresence) }] : [];
  });
  const block = blockOf(
    history,
    columns.map(({ name, held }) => [name, held.series, held.indexes]),
  );
  const [passes, used, watch] = [
    testOf(filter, null),
    columns.map(({ held }) => held),
    new MismatchWatch(filter),
  ];
  return (index) => {
    const row = block.newRow(index);
    watch.add([row], contextOf(null));
    const hint = index === block.length - 1 && watch.hint();
    if (hint) warn(hint);
    return passes(row, index) ? used : undefined;
  };
}
