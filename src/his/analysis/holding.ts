import { cellOf } from "../../grid/columns/column";
import { equals } from "../../value/compare";
import { amountEdges } from "../mode/intervals";
import { verdictOf } from "../mode/modes";
import { isAtEnd } from "../mode/stamps";
import { type History, rowTimes, type Series, type Stamp, unionOf, type Window } from "../series/history";
import { GAP, IRREGULAR_GAP, stepsOf } from "../series/steps";
import { type Ends, heldIndexes } from "./held-rows";

// The time that a sample counts for, in a search for periods.

/** A series in the rows of its history. */
export interface Held {
  readonly series: Series;
  /** Whether it is a state that is logged only when it changes, and so may be silent for any time. */
  readonly isChangeLog: boolean;
  readonly endOf: Ends | undefined;
  readonly indexes: Int32Array;
}

/** A history in which each sample is stamped with the start of its time. */
export function fromStarts(history: History, stamp: Stamp | undefined): History {
  const series = history.series.map((each) =>
    isAtEnd(each, history, stamp)
      ? { ...each, times: amountEdges(each, true, history.zone), edges: each.times }
      : each,
  );
  const isMoved = series.some((each, at) => each !== history.series[at]);
  return {
    ...history,
    series,
    times: isMoved ? unionOf(series.map(({ times }) => times)) : rowTimes(history),
  };
}

/** A state that is polled repeats itself. */
function isChangeLog(series: Series, history: History): boolean {
  if (verdictOf(series, history).mode !== "cov") return false;
  const { values, times } = series;
  let repeats = 0;
  for (let at = 1; at < times.length; at++)
    repeats += Number(equals(cellOf(values, at), cellOf(values, at - 1)));
  return repeats * 5 < times.length;
}

/** Whether a series is absent from rows only because those are of other series. */
function keepsOwnClock({ times }: Series, history: History): boolean {
  const rows = rowTimes(history);
  if (times.length === rows.length || unionOf(history.series.map((each) => each.times)).length < rows.length)
    return false;
  const { usual, isRegular } = stepsOf(rows);
  return !isRegular || (stepsOf(times).usual ?? 0) > usual!;
}

/**
 * A state holds until its next sample, and an amount for its interval. A reading holds where its series keeps its own clock,
 * but not over a gap: in a log that has all readings in every row, an empty cell is a missing reading. Without `holds`, each
 * sample is only in its own row.
 */
export function heldOf(series: Series, history: History, maxGap: number, holds = true): Held {
  const { times } = series;
  const isLog = holds && isChangeLog(series, history);
  let endOf: Ends | undefined;
  if (holds && verdictOf(series, history).mode === "cov" && !series.edges)
    endOf = (at) => (isLog ? Infinity : times[at]! + maxGap);
  else if (holds && (series.edges ?? keepsOwnClock(series, history))) {
    const edges = amountEdges(series, false, history.zone);
    endOf = (at) => Math.min(edges[at]! > times[at]! ? edges[at]! : Infinity, times[at]! + maxGap);
  }
  return { series, isChangeLog: isLog, endOf, indexes: heldIndexes(rowTimes(history), series, endOf) };
}

/** The stretches in which a series lacks samples, each from its last sample before, and when the next was due. */
export function gapsOf(series: Series, history: History): (readonly [...Window, due: number])[] {
  if (series.edges ?? isChangeLog(series, history)) return [];
  const { times } = series;
  const { usual = 0, isRegular, gaps } = stepsOf(times);
  const long = gaps.filter((at) => isRegular || times[at + 1]! - times[at]! > usual * IRREGULAR_GAP);
  return long.map((at) => [times[at]!, times[at + 1]!, times[at]! + usual * GAP]);
}
