import { wallAt } from "../../clock/resolve/instants";
import { DAY_MS, HOUR_MS, MINUTE_MS } from "../../value/time/calendar";
import { moveWall } from "../../value/time/time-amount";
import type { Zone } from "../../value/time/zone";
import { atWall } from "../../value/time/zoned-date-time";
import { AVERAGE_MONTH_MS } from "../periods";
import type { Series } from "../series/history";
import { medianOf, stepsOf } from "../series/steps";

// The time that a sample stands for: after its stamp, or before it if the series is stamped with its ends.

/** A step of about a day, a week or some months goes by the calendar, in which those differ in length. */
function stepFrom(time: number, usual: number, direction: number, zone: Zone): number {
  const [days, months] = [Math.round(usual / DAY_MS), Math.round(usual / AVERAGE_MONTH_MS)];
  if (days === 0 || Math.abs(usual - days * DAY_MS) > HOUR_MS) return time + direction * usual;
  const isMonthly = months > 0 && Math.abs(usual - months * AVERAGE_MONTH_MS) < 3 * DAY_MS;
  const wall = wallAt(time, zone);
  // From the last day of a month, the step is to the last day of another.
  const shift = new Date(wall + DAY_MS).getUTCDate() === 1 ? DAY_MS : 0;
  const moved = isMonthly
    ? moveWall(wall + shift, direction * months, 0) - shift
    : moveWall(wall, 0, direction * days);
  return atWall(Math.floor(moved), 0, zone).epochMillis;
}

/**
 * The far end of the time that a sample holds for: its own edge, or else the next sample. The outermost holds for the
 * usual step, or for the step beside it where a logger ran at a fraction of that.
 */
export function holdsUntil({ times, edges }: Series, at: number, isAtEnd: boolean, zone: Zone): number {
  const time = times[at]!;
  const direction = isAtEnd ? -1 : 1;
  if (edges && (edges[at]! - time) * direction > 0) return edges[at]!;
  const next = times[at + direction];
  if (next !== undefined) return next;
  const { usual = 0 } = stepsOf(times);
  const beside = Math.abs(time - times[at - direction]!);
  const isFraction =
    usual < DAY_MS && beside % MINUTE_MS === 0 && usual % beside === 0 && HOUR_MS % beside === 0;
  return stepFrom(time, isFraction ? beside : usual, direction, zone);
}

/** Gives the far end of each amount's interval. In a regular series, an amount beside a gap covers only the usual step. */
export function amountEdges(series: Series, isAtEnd: boolean, zone: Zone): Float64Array {
  const { times, edges } = series;
  const all = new Float64Array(times.length);
  for (let at = 0; at < all.length; at++) all[at] = holdsUntil(series, at, isAtEnd, zone);
  const { usual, isRegular, gaps } = stepsOf(times);
  const lengthAt = (at: number): number => times[at + 1]! - times[at]!;
  for (const gap of isRegular ? gaps : []) {
    const at = gap + Number(isAtEnd);
    // Like steps on end are a stretch at another interval.
    const isStretch = [gap - 1, gap + 1].some((other) => lengthAt(other) === lengthAt(gap));
    if (!isStretch && all[at] !== edges?.[at]) all[at] = stepFrom(times[at]!, usual!, isAtEnd ? -1 : 1, zone);
  }
  return all;
}

/**
 * The ends that an export gives its intervals, made exclusive. A bill may name its last day, and a quarter hour its last
 * minute or second: that shows in the next start, or for a lone interval in the calendar.
 */
export function exclusiveEnds(starts: Float64Array, ends: Float64Array, zone: Zone): Float64Array {
  const shortfalls = ends
    .map((end, at) => wallAt(starts[at + 1] ?? end, zone) - wallAt(end || 0, zone))
    .subarray(0, -1);
  const known = shortfalls.filter(
    (each, at) => !Number.isNaN(ends[at]) && [0, 1000, MINUTE_MS, DAY_MS].includes(each),
  );
  const dayOfMonth = (wall: number): number => (wall % DAY_MS === 0 ? new Date(wall).getUTCDate() : 0);
  const isWholeMonth = (end: number, at: number): boolean =>
    !Number.isNaN(end) &&
    dayOfMonth(wallAt(starts[at]!, zone)) === 1 &&
    dayOfMonth(wallAt(end, zone) + DAY_MS) === 1;
  const shortfall = known.length > 0 ? medianOf(known) : ends.every(isWholeMonth) ? DAY_MS : 0;
  return ends.map((end) => (Number.isNaN(end) || shortfall === 0 ? end : stepFrom(end, shortfall, 1, zone)));
}
