import { wallAt } from "../../clock/resolve/instants";
import { option, phrase } from "../../error/phrase";
import type { Warn } from "../../error/warning";
import { oneOf } from "../../format/option-table";
import { DAY_MS, HOUR_MS } from "../../value/time/calendar";
import type { Zone } from "../../value/time/zone";
import type { History, Series, Stamp } from "../series/history";
import { stepsOf } from "../series/steps";
import { modeOfTags, verdictOf } from "./modes";
import { isRate } from "./signs";

/** Says which side of its interval a sample's time is. */
export interface HisStampOptions {
  /** Whether a sample's time starts its interval or ends it. Default: `end` for a column with `hisMode: "consumption"`, else `start`. */
  readonly stamp?: "start" | "end";
}

/** Times that are further apart say nothing of their stamp by ending at midnight. */
const LONGEST_STEP = 6 * HOUR_MS;

export const STAMP = oneOf("start", "end");

/** A caller's `stamp`. */
export const checkedStamp = (given: unknown): Stamp | undefined =>
  given === undefined ? undefined : (STAMP.check!(given, "stamp") as Stamp);

/** The stamp that a series' own intervals or its meta settle. */
function ownStamp({ times, edges, meta }: Series, history: History): Stamp | undefined {
  const at = edges?.findIndex(Number.isFinite) ?? -1;
  if (at >= 0) return edges![at]! < times[at]! ? "end" : "start";
  const tags = meta.has("hisMode") ? meta : history.meta;
  return modeOfTags(tags) === "consumption" ? "end" : undefined;
}

/** Whether a series is stamped with the ends of its intervals. */
export const isAtEnd = (series: Series, history: History, given: Stamp | undefined): boolean =>
  (given ?? ownStamp(series, history)) === "end";

/** The time of day at an instant, in milliseconds. */
const clockAt = (time: number, zone: Zone): number => ((wallAt(time, zone) % DAY_MS) + DAY_MS) % DAY_MS;

/** What `runsToMidnight` asks of the first and the last time, with an hour to spare for a change of the clocks. */
export const mayRunToMidnight = (first: number, last: number, zone: Zone): boolean =>
  clockAt(last, zone) === 0 && clockAt(first, zone) <= LONGEST_STEP + HOUR_MS;

/** Whether a regular series runs from one step after a midnight to a midnight, as whole days of ends do. */
export function runsToMidnight({ times }: Series, { zone }: History): boolean {
  if (times.length < 3 || clockAt(times.at(-1)!, zone) !== 0) return false;
  const { usual, isRegular } = stepsOf(times);
  return isRegular && usual! <= LONGEST_STEP && clockAt(times[0]! - usual!, zone) === 0;
}

/** Warns where the stamp that a step goes by is not the one that the times show. For mere readings it is a hint. */
export function warnOfStamps(history: History, given: Stamp | undefined, warn: Warn): void {
  if (given === "end" && history.series.some(({ shownStamp }) => shownStamp === "start")) {
    const message = phrase`The times are those at which the intervals start, and were taken as ends, which moves each sample one interval back. That is what ${option("stamp")} says. Leave it out`;
    warn({ code: "stamp", message, line: 1 });
  }
  const open = given ? [] : history.series.filter((series) => !ownStamp(series, history));
  const ends = open.filter(
    (series) => series.shownStamp === "end" || (!series.shownStamp && runsToMidnight(series, history)),
  );
  if (ends.length === 0) return;
  const isOfIntervals = (series: Series): boolean =>
    series.shownStamp === "end" || isRate(series) || verdictOf(series, history, true).mode === "consumption";
  const message = phrase`The times look like the ends of their intervals, and were taken as starts. Say which they are with ${option("stamp", "end", "start")}`;
  warn({ code: "stamp", message, line: 1, isHint: !ends.some(isOfIntervals) });
}
