import assert from "node:assert";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as h from "../../src";
import { check } from "../support/arbitraries";
import { hayrick } from "../support/command";
import { randomExport } from "../support/exports";
import { lines, rowsOf, thrown } from "../support/grids";
import { seriesOf } from "../support/histories";
import { seed } from "../support/logs";

function read(text, options) {
  const warnings = [];
  const his = h.readHistory(text, { ...options, onWarning: (warning) => warnings.push(warning) });
  return { his, rows: rowsOf(his), warnings, codes: warnings.map(({ code }) => code) };
}

test("naming the time columns changes nothing, and every sample has its instant", () =>
  check(
    fc.property(seed, (each) => {
      const { text, tz, ts, samples } = randomExport(each);
      const found = read(text, { tz });
      expect(found.warnings).toEqual([]);
      for (const series of seriesOf(found.his)) assert.deepStrictEqual(series, samples);
      for (const named of [{ ts }, { ts: ts.toReversed().join() }, { timestamp: ts }])
        assert.deepStrictEqual(read(text, { tz, ...named }), found);
      for (const options of [{}, { ts }]) {
        assert.deepStrictEqual(h.toHistory(h.readCsv(text, { tz }), options), found.his);
        assert.deepStrictEqual(h.toHistory(h.readCsv(text), { tz, ...options }), found.his);
      }
    }),
    80,
  ));

const UTC = { tz: "UTC" };
const may = (clock, cells = 1) => `2024-05-13T${clock}Z,${cells}`;

// prettier-ignore
test.each([
  ["decimal hours", ["d,t,n", "2024-05-13,8.25,1", "2024-05-13,8.50,1", "2024-05-13,8.75,1", "2024-05-13,9,1"], {}, ["08:15:00", "08:30:00", "08:45:00", "09:00:00"]],
  ["a clock with a dot", ["d,t,n", "2024-05-13,8.30,1", "2024-05-13,8.40,1"], {}, ["08:30:00", "08:40:00"]],
  ["a clock like a date", ["d,t,n", "2024-05-13,10.05.10,1"], {}, ["10:05:10"]],
  ["a zone after the clock", ["d,t,n", "2024-05-13,06:00 EDT,1"], {}, ["10:00:00"]],
  ["an offset after the clock", ["d,t,n", "2024-05-13,04:45 -05:00,1", "2024-05-13,05:15 -05:00,1"], {}, ["09:45:00", "10:15:00"]],
  ["digits just after midnight", ["d,t,n", "2024-05-13,0000,1", "2024-05-13,0015,1"], {}, ["00:00:00", "00:15:00"]],
  ["an hour that is a missing sample elsewhere", ["d,t,n", "2024-05-13,0,1", "2024-05-13,1,1"], { na: "0" }, ["00:00:00", "01:00:00"]],
  ["a day and a month like a number", ["d,t,n", "13.05,10:00,1"], { year: 2024 }, ["10:00:00"]],
  ["nanoseconds", ["d,t,n", "2024-05-13,10:00:00.000000123,1"], {}, ["10:00:00.000000123"]],
  ["digits for a date", ["d,t,n", "20240513,10:00,1"], {}, ["10:00:00"]],
  ["a serial and its fraction", ["d,t,n", "45425,0.5,1", "45425,0.75,1"], {}, ["12:00:00", "18:00:00"]],
  ["a declared serial", ["d,t,n", "45425,0.5,1"], { columns: { ts: "serialDate" } }, ["12:00:00"]],
  ["no year", ["d,t,n", "05/13,10:00,1"], { year: 2024 }, ["10:00:00"]],
  ["a pattern for both", ["d,t,n", "13*05*24,10u30,1"], { timeFormat: "DD*MM*YY hh'u'mm" }, ["10:30:00"]],
  ["a pattern for the date", ["d,t,n", "13*05*24,10:30,1"], { timeFormat: "DD*MM*YY" }, ["10:30:00"]],
])("a date and a time that are named may have %s", (_, text, options, clocks) =>
  expect(read(lines(text), { ...UTC, ts: "d,t", ...options })).toMatchObject({ rows: clocks.map((each) => may(each)), codes: [] }));

test("a midnight without its clock is a row", () =>
  expect(
    read(lines("Time,n", "2024-05-12 23:00,1", "2024-05-13,1", "2024-05-13 01:00,1"), UTC),
  ).toMatchObject({
    rows: ["2024-05-12T23:00:00Z,1", may("00:00:00"), may("01:00:00")],
    codes: [],
  }));

test("a date alone under its day's rows is no midnight", () =>
  expect(
    read(
      lines("Time,n", "2024-05-13 10:00,1", "2024-05-13 11:00,1", "2024-05-13,2", "2024-05-14 10:00,1"),
      UTC,
    ),
  ).toMatchObject({
    rows: [may("10:00:00"), may("11:00:00"), "2024-05-14T10:00:00Z,1"],
    codes: ["left-out"],
  }));

test("a column that is named and is no time of day is an error", () =>
  expect(thrown(() => read(lines("d,t,n", "2024-05-13,10:00 Uhr,1"), { ...UTC, ts: "d,t" }))).toMatchObject({
    code: "no-history",
    remedies: [{ option: "timeFormat" }],
  }));

test("an empty row shows which of a repeated hour the next one is", () => {
  const rows = ["00:00,1", "01:00,", "01:00,3"].map((row) => `2024-11-03,${row}`);
  const found = read(lines("Date,Time,n", rows), { tz: "Chicago" });
  expect([found.rows.at(-1), found.codes]).toEqual(["2024-11-03T01:00:00-06:00 Chicago,3", []]);
});

test.each([
  [
    ["ts,v0", "2024-05-13 10:00,2024-05-13 02:30"],
    { tz: "London" },
    "2024-05-13T10:00:00+01:00 London,2024-05-13T02:30:00+01:00 London",
  ],
  [["ts,n", "2024-05-13T10:00:00Z Rel,1"], {}, "2024-05-13T10:00:00Z Rel,1"],
  [["ts,n", "2024-05-13 09:00,1", "2024-05-13T10:00:00Z,1"], {}, may("10:00:00")],
  [["Time,Room,Value", "2024-05-13 10:00,21.5,1", "2024-05-13 10:00,21.5,1"], UTC, may("10:00:00", "21.5,1")],
  [['ver:"3.0"', "t,v", '"13 May 10:00",1'], { ...UTC, year: 2024 }, may("10:00:00")],
])("%j is one row", (text, options, row) => expect(read(lines(text), options).rows).toEqual([row]));

test("the midnight at which the next point's rows start stays on its day", () => {
  const rows = ["A", "B"].flatMap((name) =>
    ["00", "08", "16"].map((hour) => `2024-05-13,${hour}:00,${name},1`),
  );
  expect(read(lines("Date,Time,Point,Value", rows), UTC).rows).toEqual(
    ["00", "08", "16"].map((hour) => may(`${hour}:00:00`, "1,1")),
  );
});

test("a closing midnight that the reader has joined to its date ends that day", () => {
  const text = lines(
    "Date,Time,n",
    ["23:30", "23:45", "00:00"].map((clock) => `2024-05-12,${clock},1`),
  );
  expect(rowsOf(h.toHistory(h.readCsv(text, { ...UTC, timestamp: "Date,Time" }))).at(-1)).toBe(
    may("00:00:00"),
  );
});

test.each([{}, { point: "Point" }])("the points 1.1 and 1.10 stay two with %j", (options) => {
  const rows = ["00:00,1.1,1", "00:00,1.10,2", "00:15,1.1,3", "00:15,1.10,4"].map(
    (row) => `2024-05-13 ${row}`,
  );
  const { his, codes } = read(lines("Time,Point,Value", rows), { ...UTC, ...options });
  expect([his.cols.map(({ dis }) => dis), codes]).toEqual([["ts", "1.1", "1.10"], []]);
});

test("what the reader was told still holds for toHistory", () => {
  const grid = h.readCsv(lines("Time,n", "03/04/24 10:00,1"), { dateOrder: "dmy" });
  expect(rowsOf(h.toHistory(grid, UTC))).toEqual(["2024-04-03T10:00:00Z,1"]);
  expect(thrown(() => h.toHistory(grid)).remedies).toEqual([{ option: "tz" }]);
});

test("a timestamp that is a value is in the zone", () =>
  expect(
    read(lines("Time,Last start", "2024-05-13 10:00,2024-05-13 08:00"), { ...UTC, val: "Last start" }).rows,
  ).toEqual([may("10:00:00", "2024-05-13T08:00:00Z")]));

const spring = (...clocks) =>
  lines(
    "Time,n",
    clocks.map((clock, at) => `2024-03-10 ${clock},${at}`),
  );
const autumn = (...clocks) => spring(...clocks).replaceAll("03-10", "11-03");
const FIXED = [{ option: "tz", value: "GMT+6" }];

// prettier-ignore
test.each([
  ["the missing sample", spring("01:30", "01:45", "02:00", "03:15"), 4, []],
  ["the missing sample, newest first", spring("03:15", "02:00", "01:45"), 3, []],
  ["two missing samples", spring("01:45", "02:00", "02:15", "03:30"), 4, []],
  ["a sample that is there already", spring("01:30", "01:45", "02:00", "03:00", "03:15"), 4, []],
  ["a clock that runs on", spring("01:00", "01:30", "02:00", "02:30", "03:00"), 3, FIXED],
  ["an hour that is there once", autumn("00:30", "01:00", "01:30", "02:00"), 4, FIXED],
  ["an hour that is there once, after a spring that leaps", spring("01:30", "03:00") + autumn("00:30", "01:00", "02:00").slice(7), 5, []],
  ["an hour that is there twice, sorted", autumn("00:30", "01:00", "01:00", "01:30", "01:30", "02:00"), 6, []],
])("%s gets a warning, and the advice that the rows bear out", (_, text, size, remedies) => {
  const { his, warnings } = read(text, { tz: "Chicago" });
  expect([his.size, warnings.map((each) => each.remedies)]).toEqual([size, [remedies]]);
  const ofSheet = [];
  const grid = h.readCsv(text, { tz: "Chicago", onWarning: (warning) => ofSheet.push(warning.remedies) });
  expect([grid.colToList("time").filter((val) => typeof val !== "string").length, ofSheet]).toEqual([size, [remedies]]);
});

test.each([
  [["his", "--date-order", "dmy"], ["Date,Time,n", "03/04/24,10:00,1"], /--tz/],
  [["his", "--tz", "UTC", "--ts", "t"], ["t,n", "soon,1"], /--time-format/],
  [
    ["his", "--tz", "UTC", "--point", "p"],
    ["t,p,n", "2024-05-13 10:00,a,1", "2024-05-13 10:00,a,2"],
    /later row wins/,
  ],
  [["convert", "--decimal", ","], ["a;b", "1,5;1", "2.25;1"], /Correct the cell/],
])("%j is not asked for what it has", async ([command, ...args], text, said) => {
  const { stderr } = await hayrick([command, "-", ...args], lines(text));
  expect(stderr).toMatch(said);
  for (const flag of args.filter((arg) => arg.startsWith("--"))) expect(stderr).not.toContain(flag);
});
