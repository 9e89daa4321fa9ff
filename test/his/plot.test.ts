import { expect, test } from "vitest";
import { hisRollup, readCsv, toHistory } from "../../src";
import { traceOf } from "../../src/his/plot";
import { historyOf } from "../../src/his/series/from-grid";

const MINUTE = 60_000;
const logOf = (samples) =>
  toHistory(
    readCsv(
      `ts,a\n${samples.map(([minute, val]) => `${new Date(minute * MINUTE).toISOString()},${val}\n`).join("")}`,
    ),
  );
const valuesOf = (history, from, to, columns) =>
  traceOf(history, history.series[0], from * MINUTE, to * MINUTE, columns).values;

test.each([
  [
    "a missing sample is a gap",
    [
      [0, 1],
      [1, 2],
      [2, 3],
      [5, 4],
      [6, 5],
    ],
    [1, 2, 3, null, 4, 5],
  ],
  [
    "and so is NA",
    [
      [0, 1],
      [1, "NA"],
      [2, 3],
    ],
    [1, null, 3],
  ],
  [
    "a log of changes has none",
    [
      [0, true],
      [1, false],
      [9, true],
      [99, false],
    ],
    [1, 0, 1, 0],
  ],
])("%s", (_, samples, values) => {
  expect(valuesOf({ ...historyOf(logOf(samples)), times: undefined }, 0, 100, 1000)).toEqual(values);
});

test("an empty period of a roll-up is a gap", () => {
  expect(
    valuesOf(
      historyOf(
        hisRollup(
          logOf([
            [0, 1],
            [130, 2],
          ]),
          "avg",
          "1hr",
        ),
      ),
      0,
      200,
      1000,
    ),
  ).toEqual([1, null, 2]);
});

test("many samples keep their spikes, and a zoom has one sample on each side", () => {
  const history = historyOf(
    logOf(Array.from({ length: 5000 }, (_, at) => [at, { 1234: 99, 4321: -99 }[at] ?? at % 7])),
  );
  const values = valuesOf(history, 0, 5000, 10);
  expect([values.length <= 40, Math.max(...values), Math.min(...values)]).toEqual([true, 99, -99]);
  expect(valuesOf(history, 8, 10, 100)).toEqual([0, 1, 2, 3, 4]);
});
