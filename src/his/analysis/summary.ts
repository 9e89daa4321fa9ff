import type { ValInput } from "../../dict/make-dict";
import { optionsOf } from "../../format/io/in-memory";
import { cellOf, othersOf } from "../../grid/columns/column";
import { tallyOf } from "../../grid/columns/fold-column";
import type { Grid } from "../../grid/grid";
import { makeListsGrid } from "../../grid/make-grid";
import { equals } from "../../value/compare";
import { isKind, kindName, kindOf, type Val } from "../../value/kinds";
import { num } from "../../value/num";
import { MARKER } from "../../value/singletons";
import { DAY_MS } from "../../value/time/calendar";
import { withIdOnColumn } from "../join";
import { type HisModeOptions, verdictOf, withModes } from "../mode/modes";
import { historyOf } from "../series/from-grid";
import { disOf, type History, type Series, timestampAt } from "../series/history";
import { numbersOf } from "../series/numbers";
import { lengthOf, stepsOf } from "../series/steps";

// prettier-ignore
const COLS = [
  "name", "kind", "unit", "count", "first", "last", "interval", "gaps", "longestGap", "longestFlat", "na", "min", "max",
  "longestGapStart", "longestFlatStart",   "his", "tz", "hisMode", "hisTotalized",
] as const;

/**
 * A row for each series, with its `name`, `kind`, `unit`, `count`, `first` and `last` time, usual `interval`, `gaps`,
 * `longestGap`, `longestFlat`, count of `na`, `min`, `max`, `longestGapStart` and `longestFlatStart`. It is a point list
 * that `buildModel` takes, and ends with the tags by which a point takes its history: `his`, `tz`, `hisMode` and `hisTotalized`.
 *
 * @example
 * hisSummary(his).filter("longestFlat >= 1day");
 */
export function hisSummary(his: Grid, options?: HisModeOptions): Grid {
  return summaryOf(withModes(historyOf(his), optionsOf(options).mode));
}

/** With `isBare`, `min` and `max` have no unit, for a format that has one unit in a column. */
export function summaryOf(history: History, isBare = false): Grid {
  const rows = withIdOnColumn(history).series.map((series) => factsOf(history, series, isBare));
  return makeListsGrid(
    null,
    COLS,
    null,
    rows.map((row) => COLS.map((name) => row[name])),
  );
}

function factsOf(history: History, series: Series, isBare: boolean): Record<(typeof COLS)[number], ValInput> {
  const { times, values, meta } = series;
  const others = othersOf(values);
  const kind = values.kind ?? kindOf(others.find((val) => !isKind(val, "na")));
  const { floats, unit } = numbersOf(series);
  const { least, most, size } = tallyOf(floats, 0, kind === "number" ? floats.length : 0);
  const { usual, gaps } = stepsOf(times);
  const gap = gaps.reduce<Stretch | undefined>(
    (most, at) => longer(most, times[at]!, times[at + 1]!),
    undefined,
  );
  const flat = longestFlatOf(series);
  const isMonthly =
    usual !== undefined &&
    usual > 27.9 * DAY_MS &&
    usual < 31.1 * DAY_MS &&
    areOnOneDayOfMonth(history, times);
  const verdict = verdictOf(series, history);
  // A tag would pass a doubtful mode on as a fact.
  const mode = verdict.rival ? undefined : verdict.mode;
  return {
    his: MARKER,
    tz: history.zone.name,
    hisMode: mode === "totalized" ? "sampled" : mode,
    hisTotalized: mode === "totalized" ? MARKER : null,
    name: disOf(series),
    kind: kind ? kindName(kind) : (meta.get("kind") ?? (unit && "Number")),
    unit,
    count: times.length,
    first: times.length > 0 ? timestampAt(history, times[0]!) : null,
    last: times.length > 0 ? timestampAt(history, times.at(-1)!) : null,
    interval: isMonthly ? num(1, "mo") : usual && lengthOf(usual),
    gaps: gaps.length,
    longestGap: gap && lengthOf(gap.length),
    longestGapStart: gap && timestampAt(history, gap.start),
    longestFlat: flat && lengthOf(flat.length),
    longestFlatStart: flat && timestampAt(history, flat.start),
    na: others.filter(isMissing).length,
    min: size > 0 ? num(least, isBare ? undefined : unit) : null,
    max: size > 0 ? num(most, isBare ? undefined : unit) : null,
  };
}

interface Stretch {
  readonly start: number;
  readonly length: number;
}

/** Of two that are as long, the earlier. */
const longer = (most: Stretch | undefined, start: number, end: number): Stretch =>
  most && most.length >= end - start ? most : { start, length: end - start };

const isMissing = (val: Val): boolean =>
  isKind(val, "na") || (isKind(val, "number") && Number.isNaN(val.value));

function areOnOneDayOfMonth(history: History, times: Float64Array): boolean {
  return new Set(Array.from(times, (time) => timestampAt(history, time).date.day)).size === 1;
}

/** The longest time from one sample to a later one over which the value stays the same. */
function longestFlatOf({ times, values }: Series): Stretch | undefined {
  const { floats, others } = values;
  let longest: Stretch | undefined;
  let since = 0;
  for (let at = 1; at < times.length; at++) {
    const other = others?.[at];
    const isSame =
      other === undefined
        ? floats[at] === floats[at - 1]
        : !isMissing(other) && equals(other, cellOf(values, at - 1));
    if (isSame) longest = longer(longest, times[since]!, times[at]!);
    else since = at;
  }
  return longest;
}
