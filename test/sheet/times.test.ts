import { describe, expect, test } from "vitest";
import { readCsv } from "../../src";
import { table } from "../support/columns";
import { csv, lines, thrown } from "../support/grids";

const UTC = { tz: "UTC" };
const TS = { tz: "UTC", timestamp: "a" };
const at = (...times) => times.map((time) => `2024-05-13T${time}:00Z`).join("|");

describe("spellings", () =>
  table([
    [
      "a",
      "13.5.2024 8.30|13.5.2024 klo 8.30|2024-05-13T08.30.00|2024-05-13 08-30-00|20240513T083000Z|20240513:0830|08:30:00 13/May/2024|2024年5月13日 8時30分|Montag, 13.5.2024 8:30",
      at(...Array(9).fill("08:30")),
      UTC,
    ],
    ["Date", "20240513|20240514", "2024-05-13|2024-05-14"],
    ["MESS_DATUM", "2024051308|2024051309", at("08:00", "09:00"), UTC],
    ["MESS_DATUM", "2024051308", "2024051308"],
    ["Order", "20240513|20240514", "20240513|20240514"],
    ["Date", "20240513|20241399", "20240513|20241399"],
    ["a", "20240513-0001", '"20240513-0001"', UTC],
    ["Time", "1715594400", "1715594400", UTC],
    ["Time", "10.05.00|10.15.00|10.25.00", "10:05:00|10:15:00|10:25:00"],
    ["Time", "8.30|9.15", "8.3|9.15"],
    ["a", "10.05.00|8.30", "10:05:00|08:30:00", { columns: { a: "time" } }],
    ["Date (DD/MM/YYYY)", "03/04/2024", "2024-04-03"],
    ["Date (YY/MM/DD)", "24/03/01", "2024-03-01"],
  ]));

describe("intervals", () =>
  table([
    [
      "a",
      "2024-05-13 08:00 to 2024-05-13 09:00|2024-05-13T09:00Z/2024-05-13T10:00Z",
      at("08:00", "09:00"),
      TS,
    ],
    [
      "a",
      "13.05.2024 08:00-08:15|13.05.2024 19:00-19:15|13.05.2024 23:45-24:00",
      at("08:00", "19:00", "23:45"),
      TS,
    ],
    [
      "a",
      "13.05.2024 00:00-02:00|13.05.2024 02:00-04:00|13.05.2024 04:00-06:00",
      at("00:00", "02:00", "04:00"),
      TS,
    ],
    ["a", "13.05.2024 08:00 - 13.05.2024 09:00 (CET/CEST)", at("06:00"), TS],
    ["a", "2024-05-13 05:00-05:00|2024-05-13 06:00-05:00", at("10:00", "11:00"), TS],
    ["a", "2024-05-13T08:00-09:00|2024-05-13T08:15-09:00", at("17:00", "17:15"), TS],
    ["a", "5/13/2024 1:00 - 2:00 PM", '"5/13/2024 1:00 - 2:00 PM" ! misfit@2', TS],
    ["a", "2024-05-13 08:00 to 2024-05-13 09:00", '"2024-05-13 08:00 to 2024-05-13 09:00"', UTC],
  ]));

test.each([
  ["0|8|24", ["13T00:00", "13T08:00", "14T00:00"]],
  ["15|830|2400", ["13T00:15", "13T08:30", "14T00:00"]],
  ["00 - 01|23 - 00", ["13T00:00", "13T23:00"]],
  ["8.30|23.00.00", ["13T08:30", "13T23:00"]],
  ["0.00|0.50|1.50", ["13T00:00", "13T00:30", "13T01:30"]],
  ["0.25|0.75", ["13T00:15", "13T00:45"]],
  ["1|24|25", ["13T01:00", "14T00:00", "text"]],
  ["1|24|48", ["text", "text", "text"]],
  ["900|1800|3600|7200", ["text", "text", "text", "text"]],
])("a date and the clocks %s", (clocks, expected) => {
  const text = lines(
    "d,t",
    clocks.split("|").map((clock) => `2024-05-13,${clock}`),
  );
  const times = csv(text, { ...UTC, timestamp: "d,t" }).grid.rows.map((row) => row.get("ts"));
  expect(times.map((ts) => (typeof ts === "string" ? "text" : String(ts).slice(8, 16)))).toEqual(expected);
});

test.each([
  ["13.5.2024;10.05.00", "2024-05-13,10:05:00"],
  ["13.5.2024;08.30", "2024-05-13,08:30:00"],
])("a clock with dots beside its date: %s", (row, expected) =>
  expect(csv(lines("Pvm;Aika", row))).toMatchObject({ rows: [expected], warnings: [] }),
);

describe("year", () => {
  const dates = { year: 2023, columns: { a: "date" } };
  table([
    ["a", "12/31|1/1|2/29", "2023-12-31|2024-01-01|2024-02-29", dates],
    ["a", "2 Jan|1 Jan|31 Dec", "2023-01-02|2023-01-01|2022-12-31", dates],
    ["a", "1.1.|2.1.|15.9.|15.2.", "2023-01-01|2023-01-02|2023-09-15|2024-02-15", dates],
    ["a", "1/21|7/21|1/1", "2023-01-21|2023-07-21|2023-01-01", dates],
    ["a", "2/28|2/29", '2023-02-28|"2/29" ! misfit@3', dates],
    ["a", "May 13 08:00:00", at("08:00"), { ...UTC, year: 2024 }],
    ["Date", "31-Dec|1-Jan", "2023-12-31|2024-01-01", { year: 2023 }],
    ["a", "10/15|11/15|11/16|5/15", "2023-10-15|2023-11-15|2023-11-16|2024-05-15", dates],
    ["a", "1/2|3/4", '"1/2"|"3/4"', { year: 2024 }],
  ]);
});

describe("timeFormat", () =>
  table([
    ["a", "13052024|14052024", "2024-05-13|2024-05-14", { timeFormat: "DDMMYYYY" }],
    ["a", "13|14", "13|14 ! time-format@1", { timeFormat: "DDMMYYYY" }],
    [
      "a",
      "01/02/2024|05/13/2024",
      '2024-02-01T00:00:00Z|"05/13/2024" ! misfit@3',
      { ...TS, timeFormat: "DD/MM/YYYY" },
    ],
    ["a", "13-05 10h +02", at("08:00"), { ...UTC, year: 2024, timeFormat: "DD-MM hh'h' z" }],
    ["a", "2024/05/12 24h", at("00:00"), { ...UTC, timeFormat: "YYYY/MM/DD hh'h'" }],
    ["Power (W)", "1215", "1215W ! time-format@1", { timeFormat: "hhmm" }],
    ["a", "0830p", "20:30:00", { timeFormat: "kkmma" }],
  ]));

describe("serialDate", () => {
  const serial = { ...UTC, columns: { a: "serialDate" } };
  table([
    ["a", "45425|45426|N/A", "2024-05-13|2024-05-14|NA", serial],
    ["a", "45425|45425.0104|45425,5|45424.9999999999", at("00:00", "00:15", "12:00", "00:00"), serial],
    ["a", "45425.000005787", "2024-05-13T00:00:00.5Z", serial],
    ["a", "45425", at("00:00"), { ...serial, timestamp: "a" }],
    ["a", "45425|60", '2024-05-13|"60" ! misfit@3', serial],
    ["a", "45425.5", '"45425.5" ! tz@2', { columns: serial.columns }],
  ]);
});

test.each([
  ["only if it is written alike", "27.03.2019,1/11/2024,", '2019-03-27,"1/11/2024",'],
  ["only if the others agree", "3/27/2019,1/11/2024,27/3/2019", '2019-03-27,"1/11/2024",2019-03-27'],
])("another column settles the order %s", (_, row, expected) =>
  expect(csv(lines("a,b,c", row))).toMatchObject({ rows: [expected], warnings: ["date-order@2"] }),
);

test.each([
  [{ timeFormat: "yyyy-MM-dd" }, /"yyyy" means nothing/],
  [{ timeFormat: "YYYY-mm-DD" }, /no month/],
  [{ timeFormat: "kk:mm" }, /AM or PM/],
  [{ timeFormat: 5 }, /timeFormat must be/],
  [{ year: 24 }, /four digits/],
  [{ header: 3, dataLine: 3 }, /after the header/],
  [{ na: [""] }, /missing sample/],
])("the option %j is refused", (options, message) =>
  expect(thrown(() => readCsv("a\n1\n", options)).message).toMatch(message),
);
