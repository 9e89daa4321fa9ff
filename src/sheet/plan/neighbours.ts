import type { DateOrder } from "../../clock/spelling/date-text";
import type { TimeEvidence } from "../../clock/spelling/time-evidence";
import { says } from "../../header/vocabulary";
import { namingWords } from "../../header/words";
import type { DecimalMark, SheetSettings } from "../settings";
import { type Facts, isMost } from "./cell-rules";
import type { Evidence } from "./evidence";

// What a column's own cells leave open, and the rest of the table settles.

/** A column, and what its cells showed. */
export type Seen = Pick<Facts, "column" | "evidence">;

/** The facts of each column. */
export function factsOf(
  seen: readonly Seen[],
  rows: number,
  isComplete: boolean,
  settings: SheetSettings,
): Facts[] {
  const dates = seen.filter(({ evidence }) => isMost(evidence.times.date, evidence));
  const times = seen.map((each) =>
    timesOf(each, dates.find((other) => other !== each)?.evidence.times, settings),
  );
  const holds = (at: number, count: (times: TimeEvidence) => number): boolean =>
    at < seen.length && isMost(count(times[at]!), seen[at]!.evidence);
  // A log starts with its time, or with a counter or a date before that.
  const clock = [0, 1].find((at) => holds(at, (each) => each.count) && !times[at]!.hasRepeats) ?? Infinity;
  return seen.map(({ column, evidence }, at) => ({
    column,
    evidence,
    times: times[at]!,
    followsTimes: at > clock,
    isBesideClock: holds(at + 1, (each) => each.time),
    hasNamedOrder: settings.dateOrder !== undefined,
    rows,
    isComplete,
  }));
}

/** A column's times in the spelling of `timeFormat` or of its header, if it has that, or else in the usual ones. */
function timesOf(
  { column, evidence }: Seen,
  dates: TimeEvidence | undefined,
  settings: SheetSettings,
): TimeEvidence {
  const { times, otherTimes: other } = evidence;
  if (!other || column.declared?.kind === "serialDate") return times;
  if (settings.timeFormat !== undefined) {
    const fits = isMost(other.count, evidence) && column.unit === undefined && column.subject !== "quantity";
    return column.isJoined || fits || (column.declared && other.count > 0) ? other : times;
  }
  if (other.count === 0 || other[other.kind] < other.count) return times;
  switch (other.kind) {
    // Such dates are digits alone, or else they lack their year. Under `Read (kWh)`, digits are a reading.
    case "date":
      return column.unit === undefined && (evidence.numbers > 0 || settings.year) ? other : times;
    // Without a zone, digits are of more use as a number than as text.
    case "dateTime":
      return (settings.tz ?? column.zone) ? other : times;
    case "time":
      return isDottedClock({ column, evidence }, dates) ? other : times;
  }
}

/** `10.05.00` may be a date, and `8.30` a number of hours. */
function isDottedClock({ column, evidence }: Seen, dates: TimeEvidence | undefined): boolean {
  const { numbers, times, otherTimes, labels } = evidence;
  const isBesideDates = dates !== undefined;
  const isClockWord = column.unit === undefined && says(namingWords(column.header), "timeOfDay");
  if (numbers > 0) return isBesideDates && (labels.hasLeadingZero || (isClockWord && dates.hasRepeats));
  const mayAllBeDates = times.date * 5 > otherTimes!.count * 4;
  return !mayAllBeDates || (isBesideDates && (labels.endInZero === labels.triples.count || isClockWord));
}

/** The order of a column's dates: by its own cells, its header, or the other columns that are written like it. */
export function dateOrderOf({ times, column }: Facts, dated: readonly Facts[]): DateOrder | undefined {
  const { orders } = times;
  const own = times.orderUnder(column.order);
  if (own || times.hasMixedOrders || times.separators.size === 0) return own;
  const isAlike = (other: TimeEvidence): boolean =>
    [...times.separators].every((each) => other.separators.has(each));
  const shown = new Set(
    dated.flatMap((each) => (each.times !== times && isAlike(each.times) ? each.times.orders : [])),
  );
  const [order] = shown;
  return shown.size === 1 && (orders.length === 0 || orders.includes(order!)) ? order : undefined;
}

/** The decimal mark that most of a column's unmistakable numbers have. */
export function shownMark({ onlyWith }: Evidence): DecimalMark | undefined {
  if (onlyWith["."] + onlyWith[","] === 0) return undefined;
  return onlyWith[","] > onlyWith["."] ? "," : ".";
}

/**
 * The decimal mark that goes with a delimiter, where every number could be read both ways. Where days come first, so
 * do decimal commas, and a column of nothing but `"2,150"` may have them even in a comma file.
 */
export function usualMark(
  { eitherWay, numbers }: Evidence,
  delimiter: string | undefined,
  isDayFirst: boolean,
): DecimalMark | undefined {
  if (delimiter === ",") return isDayFirst && numbers > 0 && eitherWay[","] === numbers ? undefined : ".";
  if (delimiter === ";") return eitherWay[","] > 0 ? "," : undefined;
  return eitherWay["."] > 0 && eitherWay[","] === 0 ? "." : undefined;
}
