import type { ZonedDateTime } from "../value/time/zoned-date-time";

/** The timestamps that are finer than a millisecond, by the float that stands for each. */
export type FineTimes = Map<number, ZonedDateTime>;

/** The float that stands for a timestamp. */
export function timeOf(ts: ZonedDateTime, fine?: FineTimes): number {
  const time = ts.epochMillis + ts.extraNanos / 1e6;
  if (ts.extraNanos !== 0) fine?.set(time, ts);
  return time;
}
