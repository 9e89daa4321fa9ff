import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readZinc } from "../../src";
import { anyNumberCell, shortNumberCell } from "../../src/sheet/cells/number-cell";
import { check } from "../support/arbitraries";
import { table } from "../support/columns";
import { csv, fixture, lines } from "../support/grids";

describe("kinds", () =>
  table([
    ["geoElevation", "12m", "12m"],
    ["Geo Loop (°F)", "51", "51°F"],
    ["T （°F）", "51|No\u00a0Data", "51°F|NA"],
    ["phone", "5551234|✓", '"5551234"|M'],
    ["id", "1|@a A", '@1|@a "A"'],
    ["airRef", "[@a,@b]|c", "[@a,@b]|@c"],
    ["airRef", "a|-", '"a"|"-" ! ref@3'],
    ["his", "yes|F|x|✓", "M|N|M|M"],
    ["site", "1|2", "1|2"],
    ["a", "x|X", '"x"|"X"'],
    ["a", "M|", "M|N"],
    ["a", "TRUE|N/A|-", "T|NA|N"],
    ["a", "On|on", '"On"|"on"'],
    ["a", "yes|off", '"yes"|"off"'],
    ["a", "@a A|@b", '@a "A"|@b'],
    ["a", "{x:1}|{y}", "{x:1}|{y}"],
    ["a", '^a|Span("b")', '"^a"|"Span(\\"b\\")"'],
    ["a", "[1]|[oops", '"[1]"|"[oops"'],
    ["a", "NA|-", '"NA"|"-"'],
    ["a", "1|x1", '"1"|"x1"'],
    ["a", '="007"|1|2', '"007"|1|2'],
    ["val", "120V|5A|2F|007|N/A|Auto", '"120V"|"5A"|"2F"|"007"|"N/A"|"Auto"', { columns: { val: "str" } }],
    ["val", "1.5|120V|5A|2F|007|N/A|Auto", '1.5|120V|5A|"2F"|"007"|NA|"Auto"'],
    ["a", "0|1|2", 'F|T|"2" ! misfit@4', { columns: { a: "bool" } }],
    ["a", "007|12345678901234567891", '7|"12345678901234567891" ! misfit@3', { columns: { a: "number" } }],
    ["a", "http://x/|'=y", "`http://x/`|`=y`", { columns: { a: "uri" } }],
    ["a", "✓|'=1| ", '"✓"|"\'=1"|" "', { infer: false }],
  ]));

describe("numbers", () =>
  table([
    ["a", "+5|.5|5.|1E3|NaN|-INF|−2", "5|0.5|5|1000|NaN|-INF|-2"],
    ["a", "1 234 567|1'234.5", "1234567|1234.5"],
    ["a", "-$5|$-5|€ 1,200|5 EUR", "-5$|-5$|1200€|5€"],
    ["a", "1,234|1.234", "1234|1.234"],
    ["a", "1,234|5", "1.234|5", { delimiter: ";" }],
    ["a", "1.234|5", '"1.234"|5 ! decimal@2', { delimiter: ";" }],
    ["a", "1.234|0.125", "1.234|0.125", { delimiter: ";" }],
    ["a", "1.234", "1.234", { delimiter: "\t" }],
    ["a", "1.234", "1234", { decimal: "," }],
    ["a", "1.5|2.5|1,2", '1.5|2.5|"1,2" ! decimal@4'],
    ["a", "1.5|12345678901234567891", '1.5|"12345678901234567891" ! misfit@3'],
    ["a", "+15551234567|5", '"+15551234567"|"5"'],
    ["a", "192.168.100.200", '"192.168.100.200"'],
    ["a", "1.2|1.10|2.0.1", '"1.2"|"1.10"|"2.0.1"'],
    ["Firmware", "1.10|1.2", '"1.10"|"1.2"'],
    ["a", "5A|6A", "5A|6A"],
    ["a", "101A|102A|101B", '"101A"|"102A"|"101B"'],
    ["T (F)", "70F|21°C|NaN", "70°F|21°C|NaN"],
    [
      "a",
      "1 degreesFahrenheit|1 DEGREES-CELSIUS|1 ft2|1 CFM|1 in. w.c.|1 ug/m3|1 GPM",
      "1°F|1°C|1ft²|1cfm|1inH₂O|1µg/m³|1gal/min",
    ],
    ["a", "1 mW|1 MW|1 MWH|1 mw|1 mWh", '1mW|1MW|1MWh|"1 mw"|"1 mWh" ! misfit@5'],
  ]));

describe("na", () =>
  table([
    ["a", "1.5|-999|-999.00|-9990|COMM FAIL", "1.5|NA|NA|-9990|NA", { na: ["-999", "Comm Fail"] }],
    ["a", "1 kW|-999 kW|-9.99E+02|-999,000", "1kW|NA|NA|NA", { na: "-999" }],
    ["a", "On|Off|Fault", "T|F|NA", { na: "Fault" }],
    ["value", "Auto|-999", '"Auto"|NA', { na: "-999" }],
    ["a", "Fault|Fault", "NA|NA", { na: "Fault" }],
    ["a", "Running|Fault", '"Running"|"Fault"', { na: "Fault" }],
    ["a", "No Data|No Data", "NA|NA"],
  ]));

test("the rest of the file settles a column's decimal mark", () => {
  expect(csv(lines("a\tb", "1,234\t0,5"))).toMatchObject({ rows: ["1.234,0.5"], warnings: [] });
});

test("the fast path for numbers agrees with the plain one", () => {
  const parts = fc.constantFrom(
    "0",
    "1",
    "25",
    "123",
    "9999",
    ".",
    ".",
    ",",
    "-",
    " ",
    "'",
    "e",
    "E",
    "_",
    "kW",
    "A",
    "F",
  );
  check(
    fc.property(fc.array(parts, { maxLength: 6 }), (each) => {
      const text = each.join("").trim();
      expect(shortNumberCell(text) ?? anyNumberCell(text)).toEqual(anyNumberCell(text));
    }),
    10_000,
  );
});

describe("dates and times", () =>
  table([
    [
      "a",
      "2024/3/1|1.3.24|01-Mar-24|Mar 1, 2024|Friday, 1 March 2024|1. März 2024",
      Array(6).fill("2024-03-01").join("|"),
    ],
    ["a", "1/13/69|1/2/68", "1969-01-13|2068-01-02"],
    ["a", "24/03/01", "2024-03-01", { dateOrder: "ymd" }],
    ["a", "13/1/2024|1/13/2024", '"13/1/2024"|"1/13/2024" ! date-order@2'],
    ["a", "2024-02-28|2024-02-30|--", '2024-02-28|"2024-02-30"|N ! misfit@3'],
    ["a", "12:00 AM|12:30:05.25 p.m.|7:05", "00:00:00|12:30:05.25|07:05:00"],
    ["a", "23:00|24:00", '23:00:00|"24:00" ! misfit@3'],
    ["a", "2024-07-01 08:00 Chicago", "2024-07-01T08:00:00-05:00 Chicago", { tz: "Berlin" }],
    [
      "a",
      "2024-07-01 08:00 PDT|2024-07-01T08:00+0530|2024-07-01 08:00 GMT+2",
      "2024-07-01T08:00:00-07:00 GMT+7|2024-07-01T02:30:00Z|2024-07-01T08:00:00+02:00 GMT-2",
    ],
    ["a", "2024-07-01 08:00 EST", "2024-07-01T09:00:00-04:00 New_York", { tz: "New_York" }],
    ["a", "2024-01-01 08:00 CST", '"2024-01-01 08:00 CST" ! tz@2'],
    ["a", "2024-01-01 08:00 CST", "2024-01-01T08:00:00+08:00 Shanghai", { tz: "Shanghai" }],
    [
      "a",
      "2024-01-01 08:00 CST|2024-07-01 08:00 CDT",
      "2024-01-01T08:00:00-06:00 GMT+6|2024-07-01T08:00:00-05:00 GMT+5",
    ],
    [
      "a",
      "14.03.2024 08:00-08:15|14.03.2024 08:15-08:30",
      '"14.03.2024 08:00-08:15"|"14.03.2024 08:15-08:30"',
    ],
    [
      "a",
      "2024-07-01 03:00-04:00|2024-07-01 04:00-04:00",
      "2024-07-01T03:00:00-04:00 GMT+4|2024-07-01T04:00:00-04:00 GMT+4",
    ],
    ["a", "24/03/01|24/03/02", '"24/03/01"|"24/03/02" ! date-order@2'],
    ["a", "24/03/01|25/03/01", "2001-03-24|2001-03-25"],
    ["a", "2024-01-01 08:00 CST", '"2024-01-01 08:00 CST" ! tz@2', { tz: "New_York" }],
    ["Time (GMT/BST)", "2024-07-01 08:00", "2024-07-01T07:00:00Z", { tz: "UTC" }],
    ["Time (BST)", "2024-07-01 08:00", "2024-07-01T08:00:00+01:00 London", { tz: "London" }],
    ["Time (UTC)", "2024-07-01 08:00", "2024-07-01T10:00:00+02:00 Berlin", { tz: "Berlin" }],
    ["a", "2024-12-31 24:00|2025-01-01", '2025-01-01T00:00:00Z|"2025-01-01" ! misfit@3', { tz: "UTC" }],
    ["a", "2024-12-31", "2024-12-31T00:00:00Z", { tz: "UTC", timestamp: "a" }],
    [
      "a",
      "1.000000001|-0.5",
      "1970-01-01T00:00:01.000000001Z|1969-12-31T23:59:59.5Z",
      { columns: { a: "epochSeconds" } },
    ],
    ["a", "1500", "1970-01-01T00:00:01.5Z", { columns: { a: "epochMillis" }, timestamp: ["a"] }],
  ]));

test.each([
  ["hourly", "0:00 1:00 1:00 2:00", "4 4 5 5", []],
  ["newest first", "2:00 1:30 1:00 1:30 1:00 0:30", "5 5 5 4 4 4", []],
  ["hourly, newest first", "2:00 1:00 1:00 0:00", "5 5 4 4", []],
  ["starting within the hour, newest first", "1:30 1:00 1:30 1:00 0:30", "5 5 4 4 4", []],
  ["two points, hourly", "0:00 0:00 1:00 1:00 1:00 1:00 2:00", "4 4 4 4 5 5 5", []],
  ["two points in turn", "0:30 0:30 1:30 1:30 1:00 1:00 2:00", "4 4 4 4 5 5 5", []],
  ["one point after another", "0:30 1:30 1:00 2:00 0:30 1:30 1:00 2:00", "4 4 5 5 4 4 5 5", []],
  ["only once", "0:30 1:30 2:30", "4 4 5", ["repeated-hour@3"]],
  ["sorted by the clock", "0:30 1:00 1:00 1:30 1:30 2:00", "4 4 5 4 5 5", ["repeated-hour@3"]],
  ["in no order", "0:00 1:30 1:10 1:40 1:20 2:00", "4 text text text text 5", ["repeated-hour@3"]],
])("the repeated hour, %s", (_, times, hoursBehind, warnings) => {
  const result = csv(
    lines(
      "ts",
      times.split(" ").map((time) => "2024-11-03 " + time),
    ),
    { tz: "New_York" },
  );
  expect(result.grid.rows.map((row) => -row.get("ts").offsetMinutes / 60 || "text").join(" ")).toBe(
    hoursBehind,
  );
  expect(result.warnings).toEqual(warnings);
});

test("a joined timestamp without its time is not midnight", () => {
  const result = csv(lines("v,d,t", "1,2024-01-13,8:00", "2,2024-01-13,", "3,,"), {
    timestamp: "d,t",
    tz: "UTC",
  });
  expect(result).toMatchObject({
    cols: "ts,v",
    rows: ["2024-01-13T08:00:00Z,1", '"2024-01-13",2', ",3"],
    warnings: ["misfit@3"],
  });
});

test("a warning has the line, the column, the cause and the option", () => {
  expect(csv(fixture("trend.csv")).all).toEqual([
    {
      code: "tz",
      line: 2,
      col: "timestamp",
      column: 1,
      message: expect.stringMatching(/"03-Nov-24 12:30 AM" has no time zone.* with tz$/),
      count: 6,
      remedies: [{ option: "tz" }],
    },
  ]);
});

test("the trend log is the history", () => {
  const trend = csv(fixture("trend.csv"), { tz: "Chicago" }).grid;
  expect(trend.rows.map((row) => row.vals.slice(0, 2))).toEqual(
    readZinc(fixture("history.zinc")).rows.map((row) => row.vals),
  );
});
