import { expect, test } from "vitest";
import { dateTime, duration, num } from "../../src";

const EARLY = dateTime("2024-01-02T09:00:00+01:00 Berlin");
const LATE = dateTime("2024-01-02T08:00:00-05:00 New_York");

test.each([
  [num(9, "kW"), num(10, "kW"), 1],
  [num(-2), num(-1), 1],
  [EARLY, LATE, 5 * 3_600_000],
  [duration("9min"), duration("10min"), 60_000],
])("%s is less than %s where a number is wanted, and text elsewhere", (less, more, apart) => {
  expect([less < more, less > more, more - less, Math.max(less, more)]).toEqual([
    true,
    false,
    apart,
    Number(more),
  ]);
  expect([`${less}`, less + "", less + 1]).toEqual([less.toString(), less.toString(), `${less.toString()}1`]);
});
