import { expect, test } from "vitest";
import * as h from "../../src";
import { hayrick } from "../support/command";
import { lines } from "../support/grids";

/** A log whose first cell is the hours since a midnight. */
const logOf = (header, ...rows) =>
  lines(
    `ts,${header}`,
    ...rows.map((row) =>
      row.replace(/^[\d.]+/, (hours) => new Date(Date.UTC(2024, 4, 1) + hours * 3_600_000).toISOString()),
    ),
  );
const hisOf = (...rows) => h.readHistory(logOf(...rows));
const hoursOf = (ts) => (ts.epochMillis - Date.UTC(2024, 4, 1)) / 3_600_000;
const last = (his) => his.colToList(his.cols.at(-1)).map(String).join(" ");

const METERS = hisOf("Main (kWh),Kitchen (kWh),Gas (m³)", "0,10.3,3.1,NA", "1,NA,2,1", "2,12,,1", "3,9,4,1");
const rest = (row) => row.require("Main", "number").minus(row.require("kitchen", "number"));

test.each([
  [rest, "7.2kWh NA null 5kWh"],
  [(row) => row.get("v0").value - (row.get("v1")?.value ?? 0), "7.2 NA 12 5"],
  [(row) => row.get("main").value - row.get("kitchen")?.value, "7.2 NA null 5"],
  [(row) => [...row].length, "NA NA 3 4"],
  [(row, index) => row.has("Kitchen") && index > 0, "false true false true"],
])("hisMap, case %#", (fn, expected) => {
  expect(last(h.hisMap(METERS, "Rest", fn))).toBe(expected);
});

test("hisMap names its series, holds states, and keeps the intervals of amounts", () => {
  expect(String(h.hisMap(METERS, "The rest", rest).col("theRest").meta)).toBe('{dis:"The rest" unit:"kWh"}');
  const fan = hisOf("Fan,Power (kW)", "0,On,1", "1,,2", "2,Off,3", "3,,4");
  expect(last(h.hisMap(fan, "running", (row) => (row.get("fan") ? row.get("power") : h.num(0, "kW"))))).toBe(
    "1kW 2kW 0kW 0kW",
  );
  const bills = h.readHistory("From,To,A (kWh),B (kWh)\n2024-01-22,2024-02-11,300,100\n", { tz: "UTC" });
  const both = h.hisMap(bills, "both", (row) => row.get("A").plus(row.get("B")));
  expect(last(h.hisRollup(h.hisInterpolate(both, "1day"), "sum", "1mo"))).toBe("200kWh 200kWh");
  expect(() => h.hisMap(METERS, "main", rest)).toThrow(/has a column "main" already/);
});

class OwnError extends Error {}
const failsAtSecond = (row) => {
  if (row.get("n").value === 2) throw new OwnError("No");
  return { n: 1 };
};
const RECS = h.toGrid([1, 2].map((n) => ({ id: h.ref(`r${n}`), n })));

test.each([
  () => RECS.addCol("x", failsAtSecond),
  () => RECS.map(failsAtSecond),
  () => RECS.filter(failsAtSecond),
  () => RECS.every(failsAtSecond),
  () => RECS.groupBy(failsAtSecond),
  () => RECS.sort((a, b) => failsAtSecond(a).n - failsAtSecond(b).n),
])("an error in a verb's function names the row, and keeps its class: %s", (call) => {
  expect(call).toThrow(OwnError);
  expect(call).toThrow(/^No.* \(in row 2, @r2\)/);
});

test("an error in the function of a history names the row and its time", () => {
  const wrong = (row) => row.get("Kitchen").plus(h.num(1, "°F"));
  for (const call of [() => h.hisMap(METERS, "x", wrong), () => h.hisFindPeriods(METERS, wrong)])
    expect(call).toThrow(/°F.* \(in row 1, at 2024-05-01T00:00:00Z\)$/);
});

const OUTAGE = ["Zone (°F)", "0,70", "1,70", "2,80", "170,70", "171,70"];

test.each([
  [
    ["Heating,Cooling", "0,Off,Off", "8,On,", "9,,On", "11,Off,", "15,,Off"],
    "heating == true and cooling == true",
    {},
    "9 2hr",
    [],
  ],
  [
    ["Heat Valve (%),Cool Valve (%)", "0,0,0", "8,50,", "9,,30", "11,0,", "15,,0"],
    "heatValve > 0% and coolValve > 0%",
    {},
    "9 2hr",
    [],
  ],
  [
    ["Heating,Cooling", "0,Off,Off", "8,On,", "9,,On", "11,Off,"],
    (row) => row.get("Heating") && row.get("cooling"),
    {},
    "9 2hr",
    [],
  ],
  [OUTAGE, "zone > 78°F", {}, "2 168hr", ["gap"]],
  [OUTAGE, "zone > 78°F", { maxGap: "2hr" }, "2 2hr", []],
  [OUTAGE, "zone < 78°F", {}, "0 2hr,170 2hr", []],
  [["Zone (°F),Other (°F)", "0,80,1", "1,80,1", "2,,1", "3,80,1"], "v0 > 78°F", {}, "0 2hr,3 1hr", []],
  [
    ["Zone (°F),Fan", "0,80,On", "1,80,", "2,80,", "3,80,", "3.5,,Off", "4,80,"],
    "zone > 78°F and fan == true",
    { maxGap: "1hr" },
    "0 210min",
    [],
  ],
  [
    ["Heating,Cooling", "0,Off,Off", "5,On,", "9,,On", "11,Off,", "17,,Off"],
    "heating == true and cooling == true",
    { maxGap: "1hr" },
    "9 2hr",
    [],
  ],
  [["Fan", "0,On", "1,On", "2,On", "170,Off", "171,Off"], "fan == true", {}, "0 170hr", ["gap"]],
  [["Main (kWh)", "6,1", "12,9", "18,1", "24,9"], "main > 5kWh", { stamp: "end" }, "6 6hr,18 6hr", []],
  [["V1,V2", "0,230,100", "1,230,100"], "v1 == 100", {}, "0 2hr", ["filter"]],
  [OUTAGE, "zone > 78", {}, "", ["filter"]],
  [OUTAGE, "zon > 78°F", {}, "", ["filter"]],
  [["Fan", "0,Off", "1,On"], "fan", {}, "0 2hr", ["filter"]],
])("hisFindPeriods of %j by %s", (log, filter, options, expected, hints) => {
  const codes = [];
  const periods = h.hisFindPeriods(hisOf(...log), filter, {
    ...options,
    strict: true,
    onHint: ({ code }) => codes.push(code),
  });
  expect([periods.rows.map((row) => `${hoursOf(row.get("ts"))} ${row.get("dur")}`).join(), codes]).toEqual([
    expected,
    hints,
  ]);
});

test("--where sees the state from before its range, and refuses a name that no series has", async () => {
  const where = (...flags) =>
    hayrick(["his", "fixtures/changes.csv", "--tz", "Chicago", "--plain", "--where", ...flags]);
  expect((await where("pump == true", "--range", "2024-05-14")).stdout).toBe(
    lines("ts,dur (hr)", "2024-05-14T00:00:00-05:00,8", "2024-05-14T20:00:00-05:00,4"),
  );
  expect(await where("pmup == true")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('has pmup, but the series are "pump"'),
  });
  expect(await where("pump ==")).toMatchObject({ status: 2, stderr: expect.stringContaining("--where: ") });
  expect(await where("pump == true", "--long")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("Choose one"),
  });
});

test.each([
  [OUTAGE, "zone > 78°F --rollup 1hr --fold timeAvg", "2 168hr", true],
  [OUTAGE, "zone > 78°F --fill 1hr", "2 34hr", true],
  [OUTAGE, "zone > 78°F --rollup 1hr --fold avg", "2 1hr", false],
  [OUTAGE, "zone > 60°F --max-gap 2hr --rollup 1day --fold avg --range 2024-05-01", "0 24hr", false],
  [["Gas Reading (m³)", "0,1000", "1,1001", "5,1050"], "gasReading > 9m³ --usage", "1 4hr", false],
  [["V1,V2", "0,230,100", "1,230,100"], "v1 > 200", "0 2hr", false],
])("--where on %j with %s", async (log, line, expected, hasGap) => {
  const [filter, ...flags] = line.split(/ (?=--)/);
  const { stdout, stderr } = await hayrick(
    ["his", "-", "--where", filter, ...flags.flatMap((flag) => flag.split(" "))],
    logOf(...log),
  );
  const periods = h.readZinc(stdout).rows.map((row) => `${hoursOf(row.get("ts"))} ${row.get("dur")}`);
  expect([periods.join(), stderr.includes("A period runs over it")]).toEqual([expected, hasGap]);
});

test("hisMap hides no other error, and says if it makes nothing", () => {
  expect(() =>
    h.hisMap(METERS, "x", (row) => row.get("Kitchen") ?? row.get("Main").plus(h.num(1, "°F"))),
  ).toThrow(/in row 3/);
  expect(() => h.hisMap(METERS, "x", (row) => row.get("Kitchn")?.value)).toThrow(
    /No series is called "Kitchn"/,
  );
  const codes = [];
  h.hisMap(hisOf("Main (kWh),Kitchen (kWh)", "0,1,", "0.1,,1"), "x", rest, {
    onHint: ({ code }) => codes.push(code),
  });
  expect(codes).toEqual(["left-out"]);
});

test("a summary of several units can be plain", async () => {
  const { stdout } = await hayrick([
    "his",
    "fixtures/long-log.csv",
    "--tz",
    "Chicago",
    "--summary",
    "--plain",
  ]);
  expect(stdout).toMatch(/AHU-1.SAT,Number,°F,.*,54.8,68.2,/);
});

test("hisToLong has a row for each sample", () => {
  const his = h.readZinc(
    lines(
      'ver:"3.0"',
      'ts,v0 dis:"Power" id:@p,v1 dis:"Fan",v2 dis:"Mode"',
      '2024-05-01T00:00:00Z,1kW,T,"Cool"',
      "2024-05-01T01:00:00Z,500W,,",
      "2024-05-01T02:00:00Z,NA,F,",
    ),
  );
  expect(h.writeCsv(h.hisToLong(his), { plain: true }).replaceAll("2024-05-01T", "")).toBe(
    lines(
      "ts,name,val,unit,id,text",
      "00:00:00Z,Power,1,kW,p,",
      "00:00:00Z,Fan,1,,,",
      "00:00:00Z,Mode,,,,Cool",
      "01:00:00Z,Power,0.5,kW,p,",
      "02:00:00Z,Power,,kW,p,",
      "02:00:00Z,Fan,0,,,",
    ),
  );
  expect([h.hisToLong(his).at(4).get("val"), h.hisToLong(his.slice(0, 0)).colNames]).toEqual([
    h.NA,
    ["ts", "name", "val", "unit", "id"],
  ]);
});

test("hisSummary says when the longest gap and flat stretch began", () => {
  const row = h.hisSummary(hisOf(...OUTAGE)).at(0);
  expect(["longestGapStart", "longestFlatStart"].map((tag) => hoursOf(row.get(tag)))).toEqual([2, 0]);
});

test("usage of a rate gets a hint, and a wrong date order is named", () => {
  const his = h.readHistory("ts,Load (kW),Meter (kWh)\n2024-01-01T00:00Z,1,5\n2024-01-02T00:00Z,2,7\n");
  const hints = [];
  h.hisUsage(his, { strict: true, onHint: ({ message }) => hints.push(message) });
  expect(hints).toEqual([expect.stringMatching(/^"Load" is a rate and no register[^"]*$/)]);
  expect(() => h.readHistory("Time,a\n8/28/2007 0:00,1\n", { tz: "UTC", dateOrder: "dmy" })).toThrow(
    /Check .*dateOrder/,
  );
});
