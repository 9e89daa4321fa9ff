import type { Dict } from "../../dict/dict";
import { DISPLAY_TAGS } from "../../dict/display-name";
import { makeDict, toVal, type ValInput } from "../../dict/make-dict";
import { dictMerge } from "../../dict/merge";
import { checkedFunction } from "../../error/checked";
import { HaystackError, invalidValue } from "../../error/errors";
import { describe, listed, quote } from "../../error/show";
import { warnerOf } from "../../error/warning";
import { optionsOf } from "../../format/io/in-memory";
import type { Grid } from "../../grid/grid";
import { inRow } from "../../grid/verbs/naming-row";
import { headingsOf } from "../../header/column-names";
import { isTagName } from "../../text/tag-name";
import { isKind, type Val } from "../../value/kinds";
import { num } from "../../value/num";
import { NA } from "../../value/singletons";
import { tidy } from "../../value/tidy";
import { areAlike } from "../../value/unit/like-units";
import { withIdOnColumn } from "../join";
import { type HisModeOptions, modeOfTags, verdictOf, withModes } from "../mode/modes";
import { SamplesBuilder } from "../series/builder";
import type { HisWarningOptions } from "../series/findings";
import { historyOf } from "../series/from-grid";
import { countBefore, disOf, type History, rowTimes, type Series } from "../series/history";
import { unitOfSeries } from "../series/numbers";
import { gridOfHistory } from "../series/to-grid";
import { blockOf, heldIndexes, type SeriesFinder, seriesFinder, SeriesRow } from "./held-rows";

/** Ends a call whose result is settled. It is made once, as its stack is of no use. */
let metNa: Error | undefined;

/** Whether an error is one that `undefined` causes in place of a value. */
const isOverNothing = (error: unknown): boolean =>
  error instanceof TypeError ||
  (error instanceof HaystackError && ["missing-tag", "invalid-value", "coerce"].includes(error.code));

/**
 * A history with one more series. `fn` is given each row, in which a series goes by its column's name, its `dis` or the tag
 * name of that, and a state holds until its next sample. If `fn` asks for a sample that is NA, the result is NA. If it asks
 * for one that the row lacks and fails over that, the row gets none.
 *
 * @example
 * hisMap(his, "Rest", (row) => row.require("Main", "number").minus(row.require("Kitchen", "number")));
 */
export function hisMap(
  his: Grid,
  name: string,
  fn: (row: Dict, index: number) => ValInput,
  options?: HisModeOptions & HisWarningOptions,
): Grid {
  const history = withIdOnColumn(withModes(historyOf(his), optionsOf(options).mode));
  if (typeof name !== "string" || name.trim() === "")
    throw invalidValue(`A series needs a name, not ${describe(name)}`);
  checkedFunction(fn);
  const byName = seriesFinder(history, true);
  if (name === "ts" || byName(name)) throw invalidValue(`The history has a column ${quote(name)} already`);
  const find: SeriesFinder = (key) => {
    // A dict looks for these to name itself.
    if (byName(key) ?? ["id", ...DISPLAY_TAGS].includes(key)) return byName(key);
    throw invalidValue(
      `No series is called ${quote(key)}. The series are ${listed(history.series.map(disOf), 30)}`,
    );
  };
  const times = rowTimes(history);
  const states = new Set(history.series.filter((each) => verdictOf(each, history).mode === "cov"));
  const block = blockOf(
    history,
    history.series.map((each) => [
      each.name,
      each,
      heldIndexes(times, each, states.has(each) ? () => Infinity : undefined),
    ]),
  );

  const sources = new Set<Series>();
  const seen = { na: false, missing: false };
  const onRead = (series: Series, val: Val | undefined): void => {
    sources.add(series);
    seen.missing ||= val === undefined;
    if (!isKind(val, "na")) return;
    seen.na = true;
    throw (metNa ??= new Error("A sample is NA"));
  };
  const valAt = (index: number): Val | null => {
    const row = block.newRow(index);
    Object.assign(seen, { na: false, missing: false });
    try {
      const val = toVal(fn(new SeriesRow(row, find, onRead), index));
      if (seen.na) return NA;
      if (!isKind(val, "number")) return val;
      return seen.missing && Number.isNaN(val.value) ? null : num(tidy(val.value), val.unit);
    } catch (error) {
      if (seen.na) return NA;
      if (seen.missing && isOverNothing(error)) return null;
      throw inRow(error, row, index);
    }
  };
  const builder = new SamplesBuilder(times.length);
  times.forEach((time, index) => {
    const val = valAt(index);
    if (val !== null) builder.add(time, val);
  });

  const samples = builder.finish();
  if (samples.times.length === 0 && times.length > 0 && seen.missing) {
    const message = `${quote(name)} has no samples, as no row has all that it is made of. Put the series on one clock with hisInterpolate`;
    warnerOf(optionsOf(options))({ code: "left-out", isHint: true, line: 1, message });
  }
  const made = {
    ...samples,
    name: freeName(name, history),
    meta: makeDict({ dis: name, unit: samples.values.unit }),
  };
  return gridOfHistory({ ...history, series: [...history.series, likeSources(made, [...sources], states)] });
}

function freeName(name: string, { series }: History): string {
  const wanted = isTagName(name) ? name : headingsOf([name])[0]!.name;
  let free = wanted;
  for (let count = 1; free === "ts" || series.some((each) => each.name === free); count++)
    free = `${wanted}_${count}`;
  return free;
}

/** What is made of states is a state. What is made of amounts, in their unit, covers the same intervals. */
function likeSources(made: Series, sources: readonly Series[], states: ReadonlySet<Series>): Series {
  const [first, ...others] = sources.filter((each) => !states.has(each));
  if (!first) return sources.length > 0 ? { ...made, mode: "cov" } : made;
  const { mode, shownStamp, edges, times, meta } = first;
  const isAlike = others.every((each) => each.mode === mode && modeOfTags(each.meta) === modeOfTags(meta));
  if (!isAlike || made.values.kind !== "number" || !areAlike(made.values.unit, unitOfSeries(first)))
    return made;
  const edgeAt = (time: number): number =>
    times[countBefore(times, time)] === time ? edges![countBefore(times, time)]! : NaN;
  const tags = { hisMode: meta.get("hisMode"), hisTotalized: meta.get("hisTotalized") };
  return {
    ...made,
    mode,
    shownStamp,
    edges: edges && made.times.map(edgeAt),
    meta: dictMerge(made.meta, tags),
  };
}
