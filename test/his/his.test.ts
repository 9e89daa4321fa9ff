import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import * as h from "../../src";
import { hayrick, scratch } from "../support/command";

const zinc = (...lines) => h.readZinc(lines.join("\n"));
const rowsOf = (grid) => h.writeZinc(grid).trimEnd().split("\n").slice(2);
const single = zinc(
  'ver:"3.0" id:@sat "SAT" hisStart:2024-05-01T00:00:00Z hisEnd:2024-05-03T00:00:00Z',
  "ts,val",
  "2024-05-01T00:00:00Z,0.1°F",
  "2024-05-01T12:00:00Z,0.2°F",
  "2024-05-02T00:00:00Z,4°F",
);

test("a single history keeps the name of its column", () => {
  const results = [
    h.hisRollup(single, h.sum, "1day"),
    h.hisUsage(single),
    h.hisInterpolate(single, "6hr"),
    h.hisClip(single, "2024-05-01"),
    h.hisJoin([single]),
  ];
  expect(results.map(({ colNames }) => colNames.join())).toEqual(results.map(() => "ts,val"));
  expect(rowsOf(results[0])).toEqual(["2024-05-01T00:00:00Z,0.3°F", "2024-05-02T00:00:00Z,4°F"]);
  expect(rowsOf(results[1])).toEqual(["2024-05-01T00:00:00Z,0.1Δ°F", "2024-05-01T12:00:00Z,3.8Δ°F"]);
  expect(String(results[3].meta.get("hisEnd"))).toBe("2024-05-02T00:00:00Z");
});

test("the point of a single history moves to its column", () => {
  expect(h.hisJoin([single, single]).cols.map(({ name, meta }) => [name, meta.id?.id])).toEqual([
    ["ts", undefined],
    ["v0", "sat"],
    ["v1", "sat"],
  ]);
  const request = h.hisForWrite(single, [{ id: h.ref("sat"), kind: "Number", unit: "°F", tz: "Chicago" }]);
  expect([request.meta.size, request.col("v0").meta.id.id, request.at(0).get("ts").tz]).toEqual([
    0,
    "sat",
    "Chicago",
  ]);
  expect(h.hisSummary(single).colToList("name")).toEqual(["SAT"]);
});

test("a fold of the caller's is given the period's values", () => {
  expect(rowsOf(h.hisRollup(single, (vals) => vals.join("+"), "1mo"))).toEqual([
    '2024-05-01T00:00:00Z,"0.1°F+0.2°F+4°F"',
  ]);
});

test.each([
  ["1wk", undefined, "2024-04-28"],
  ["1wk", 1, "2024-04-29"],
  ["3mo", undefined, "2024-04-01"],
  [{ years: 1 }, undefined, "2024-01-01"],
  [h.num(24, "hr"), undefined, "2024-05-01"],
])("%s with the week from day %s starts on %s", (interval, weekStart, day) => {
  expect(String(h.hisRollup(single, "count", interval, { weekStart }).at(0).get("ts").date)).toBe(day);
});

test("a column of changes is held", () => {
  expect(rowsOf(h.hisInterpolate(single.addColMeta("val", { hisMode: "cov" }), "6hr"))[3]).toBe(
    "2024-05-01T18:00:00Z,0.2°F",
  );
});

test("a history without rows stays one", () => {
  const empty = single.slice(0, 0);
  const results = [
    h.hisRollup(empty, "timeAvg", "1hr"),
    h.hisUsage(empty),
    h.hisInterpolate(empty, "1hr"),
    h.hisClip(empty, "today"),
    h.hisFindPeriods(empty, "val"),
  ];
  expect(results.map(({ size }) => size)).toEqual([0, 0, 0, 0, 0]);
});

test("series that keep their own clocks make a grid like any other", () => {
  const rows = Array.from({ length: 300 }, (_, at) => ({
    ts: new Date(at * 1000),
    point: `p${at % 100}`,
    val: at,
  }));
  const his = h.toHistory(h.toGrid(rows));
  expect(his.rows).toEqual(h.toGrid(rows).pivot().rows);
  expect(his.at(7)).toBe(his.rows[7]);
  expect(
    h
      .hisSummary(his.addColMeta("v1", { dis: "Fan" }))
      .at(1)
      .get("name"),
  ).toBe("Fan");
  expect(h.hisSummary(his.removeCol("v0")).size).toBe(99);
  expect(h.hisRollup(his, "sum", "1hr").at(0).get("v7")).toEqual(h.num(7 + 107 + 207));
});

const clock = h.dateTime("2024-05-03T10:00:00-05:00 Chicago");
test.each([
  ["today", "2024-05-03T00:00:00-05:00", "2024-05-04T00:00:00-05:00"],
  ["yesterday", "2024-05-02T00:00:00-05:00", "2024-05-03T00:00:00-05:00"],
  ["2024-03-10", "2024-03-10T00:00:00-06:00", "2024-03-11T00:00:00-05:00"],
  ["2024-05-01, 2024-05-02", "2024-05-01T00:00:00-05:00", "2024-05-03T00:00:00-05:00"],
  ["lastMonth", "2024-04-01T00:00:00-05:00", "2024-05-01T00:00:00-05:00"],
  [
    "2024-05-01T12:00:00Z UTC,2024-05-01T09:00:00-04:00 New_York",
    "2024-05-01T07:00:00-05:00",
    "2024-05-01T08:00:00-05:00",
  ],
  ["2024-05-01T00:00:00Z,2024-05-02T00:00:00Z", "2024-04-30T19:00:00-05:00", "2024-05-01T19:00:00-05:00"],
  ["2024-05-01 08:00,2024-05-01", "2024-05-01T08:00:00-05:00", "2024-05-02T00:00:00-05:00"],
  ["2024-05-03T08:00:00-05:00 Chicago", "2024-05-03T08:00:00-05:00", "2024-05-03T10:00:00-05:00"],
])("the range %s", (text, ...ends) => {
  const { start, end } = h.parseRange(text, { tz: "Chicago", clock });
  expect([start, end].map(String)).toEqual(ends.map((each) => `${each} Chicago`));
});

test.each([
  [() => h.hisRollup(h.toGrid({ dis: "HQ" }), "avg", "1hr"), /no.* toHistory/],
  [() => h.hisUsage(single.sortr("ts")), /Row 2.* not later.* toHistory/],
  [() => h.hisSummary(single.addRow({ ts: clock })), /Row 4.* another zone/],
  [() => h.hisClip(single.addRow({ ts: "soon" }), "today"), /row 4, ts is "soon"/],
  [() => h.hisSummary([]), /is a Grid, not a list/],
  [() => h.hisRollup(single, "mean", "1hr"), /"mean" is no fold: use avg/],
  ...["hourly", "0min", "-1hr", "1.5mo", "5kW", 15, undefined].map((interval) => [
    () => h.hisRollup(single, "avg", interval),
    /no interval: use one such as 15min/,
  ]),
  [() => h.hisRollup(single, "avg", "1ms"), /86,400,000 rows/],
  [() => h.hisRollup(single, "avg", "1hr", { stamp: "middle" }), /"start" or "end"/],
  [
    () => h.hisRollup(single.addRow({ ts: new Date(2e12), val: h.num(1, "kW") }), "avg", "1yr"),
    /°F and in kW/,
  ],
  [() => h.hisInterpolate(single, "1hr", { maxGap: "long" }), /maxGap/],
  [() => h.hisUsage(single, { rollover: -1 }), /above 0/],
  [() => h.toHistory(single, { val: "value" }), /"value", but the columns are ts, val/],
  ...["soon", "2024-05-02,2024-05-01", "2024-02-30", ""].map((text) => [
    () => h.parseRange(text),
    /is no range.*two dates/,
  ]),
])("%s is refused", (call, message) => {
  expect(call).toThrow(h.HaystackError);
  expect(call).toThrow(message);
});

test.each([
  [["--rollup", "1hr"], /--rollup needs --fold: avg/],
  [["--rollup", "1hr", "--fold", "mean"], /no fold/],
  [["--fill", "hourly"], /no interval/],
  [["--range", "soon"], /no range/],
  [["--rollover", "100"], /needs --usage/],
])("%s is a wrong call, whatever the file", async (args, message) => {
  expect(await hayrick(["his", "missing.csv", ...args])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});

test("--strict makes an error of any warning", async () => {
  const { status, stdout } = await hayrick(
    ["his", "-", "--strict"],
    "ts,a\n2024-05-01T00:00:00Z,1\n2024-05-01T00:00:00Z,2\n",
  );
  expect([status, stdout]).toEqual([1, ""]);
});

test("a trend log becomes a model, and then the hisWrite of its points", async () => {
  const [his, file] = [["his", "fixtures/long-log.csv", "--tz", "Chicago"], join(scratch(), "model.zinc")];
  const summary = await hayrick([...his, "--summary"]);
  writeFileSync(file, (await hayrick(["model", "-", "--tz", "Chicago"], summary.stdout)).stdout);
  const request = await hayrick([...his, "--model", file]);
  const model = h.readZinc((await hayrick(["convert", file])).stdout);
  const points = h.toRecList(
    h
      .readZinc(request.stdout)
      .cols.slice(1)
      .map(({ meta }) => meta.id),
    model,
  );
  expect(request.stderr).toBe("");
  expect(points.map((point) => [point.has("his"), point.get("tz"), point.get("hisMode")])).toEqual(
    ["sampled", "sampled", "cov"].map((mode) => [true, "Chicago", mode]),
  );
  expect(points.map((point) => point.get("name"))).toEqual(h.readZinc(summary.stdout).colToList("name"));
  expect(h.toGrid(points).filter("discharge and air and temp and sensor").colToList("unit")).toEqual(["°F"]);
});
