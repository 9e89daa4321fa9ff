import assert from "node:assert";
import { inspect } from "node:util";
import fc from "fast-check";
import { DateTime } from "luxon";
import { describe, expect, test } from "vitest";
import * as h from "../../src";
import { check, val } from "../support/arbitraries";
import { thrown } from "../support/grids";

const oneOfEach = [
  ["marker", h.MARKER, "M", { _kind: "marker" }],
  ["na", h.NA, "NA", { _kind: "na" }],
  ["remove", h.REMOVE, "R", { _kind: "remove" }],
  ["number", h.num(72.5, "fahrenheit"), "72.5°F", { _kind: "number", val: 72.5, unit: "°F" }],
  ["uri", h.uri("a"), "`a`", { _kind: "uri", val: "a" }],
  ["ref", h.ref("a", "A"), '@a "A"', { _kind: "ref", val: "a", dis: "A" }],
  ["symbol", h.sym("a"), "^a", { _kind: "symbol", val: "a" }],
  ["date", h.date("2024-02-29"), "2024-02-29", { _kind: "date", val: "2024-02-29" }],
  ["time", h.time("8:30"), "08:30:00", { _kind: "time", val: "08:30:00" }],
  [
    "dateTime",
    h.dateTime(new Date(0), "London"),
    "1970-01-01T01:00:00+01:00 London",
    { _kind: "dateTime", val: "1970-01-01T01:00:00+01:00", tz: "London" },
  ],
  ["coord", h.coord(1.5, -2), "C(1.5,-2)", { _kind: "coord", lat: 1.5, lng: -2 }],
  ["xstr", h.xstr("Span", "today"), 'Span("today")', { _kind: "xstr", type: "Span", val: "today" }],
  ["dict", h.makeDict({ a: [1], b: h.MARKER }), "{a:[1] b}", { a: [1], b: { _kind: "marker" } }],
  [
    "grid",
    h.toGrid({ a: 1 }),
    "Grid with 1 row of a\n  {a:1}",
    { _kind: "grid", meta: { ver: "3.0" }, cols: [{ name: "a" }], rows: [{ a: 1 }] },
  ],
];

test.each(oneOfEach)("a %s prints, and is Hayson", (kind, value, text, json) => {
  expect([h.kindOf(value), String(value), inspect(value)]).toEqual([kind, text, text]);
  expect(JSON.parse(JSON.stringify(value))).toEqual(json);
});

test("the kinds that are plain JavaScript", () => {
  expect([true, "", [], null, undefined].map(h.kindOf)).toEqual([
    "bool",
    "str",
    "list",
    undefined,
    undefined,
  ]);
  expect(() => h.kindOf({ kind: "marker" })).toThrow(h.HaystackError);
});

test("all that can be reached from a value is frozen", () => {
  const isFrozen = (part) =>
    typeof part !== "object" ||
    part === null ||
    (Object.isFrozen(part) && Object.values(part).every(isFrozen));
  check(
    fc.property(val, (each) =>
      [each, h.parseZinc(h.toZinc(each)), h.fromJson(h.toJson(each))].every(isFrozen),
    ),
  );
});

test.each([
  [() => h.num("5"), /needs a number, not "5"/],
  [() => h.num(5, "deg F"), /not a legal unit/],
  [() => h.num(NaN, "kW"), /NaN cannot have a unit/],
  [() => h.ref("a b"), /"a b" is not a legal Ref id/],
  [() => h.ref(""), /Ref id/],
  [() => h.ref("a", 5), /dis must be a string/],
  [() => h.sym("^a"), /Symbol name/],
  [() => h.uri(null), /not null/],
  [() => h.xstr("span", ""), /XStr type/],
  [() => h.coord(91, 0), /latitude/],
  [() => h.coord(0, NaN), /longitude/],
  [() => h.date("2023-02-29"), /no date 2023-02-29/],
  [() => h.date("1900-02-29"), /no date/],
  [() => h.date("2024-3-1"), /YYYY-MM-DD/],
  [() => h.date("2024-03-01T00:00:00Z"), /not a date/],
  [() => h.time("24:00:00"), /no time/],
  [() => h.time("00:00:00.0000000001"), /nanosecond/],
  [() => h.dateTime("2024-03-01T08:00:00-05:00"), /time zone name/],
  [() => h.dateTime(new Date(NaN)), /invalid date/],
  [() => h.dateTime(new Date(8e15)), /0000 to 9999/],
  [() => h.dateTime(new Date(), "Mars"), /"Mars" is not a time zone/],
  [() => h.dateTime(new Date(), "BST"), /not a time zone/],
  [() => new h.Num("5"), /not by new/],
  [() => new h.Dict([], []), /not by new/],
])("%s is refused", (make, message) => {
  expect(thrown(make)).toBeInstanceOf(h.HaystackError);
  expect(make).toThrow(message);
});

test.each([
  ["hour", "hr"],
  ["h", "hr"],
  ["EUR", "€"],
  ["in/wc", "inH₂O"],
  ["day", "day"],
  ["widgets", "widgets"],
  ["constructor", "constructor"],
])("the unit %s is stored as %s", (id, symbol) => expect(h.num(1, id).unit).toBe(symbol));

describe("timestamps", () => {
  const july = new Date("2024-07-01T12:00:00Z");
  test.each([
    ["America/New_York", "08:00:00-04:00 New_York"],
    ["US/Eastern", "08:00:00-04:00 New_York"],
    ["new_york", "08:00:00-04:00 New_York"],
    ["Asia/Calcutta", "17:30:00+05:30 Kolkata"],
    ["Calcutta", "17:30:00+05:30 Calcutta"],
    ["Kyiv", "15:00:00+03:00 Kyiv"],
    ["Montreal", "08:00:00-04:00 Montreal"],
    ["Etc/GMT+5", "07:00:00-05:00 GMT+5"],
    ["Etc/UTC", "12:00:00Z"],
    ["Rel", "12:00:00Z Rel"],
  ])("in %s", (tz, text) => expect(String(h.dateTime(july, tz))).toBe("2024-07-01T" + text));

  test.each([
    ["2024-07-01T02:00:00Z New_York", "2024-06-30T22:00:00-04:00 New_York"],
    ["2024-07-01T02:00:00+03:15 Atlantis", "2024-07-01T02:00:00+03:15 Atlantis"],
    ["2024-03-10T06:59:59.999999999Z New_York", "2024-03-10T01:59:59.999999999-05:00 New_York"],
    ["2024-03-10T07:00:00Z New_York", "2024-03-10T03:00:00-04:00 New_York"],
    ["1969-12-31T23:59:59.500Z UTC", "1969-12-31T23:59:59.5Z"],
    ["0000-01-01T00:00:00Z", "0000-01-01T00:00:00Z"],
  ])("%s keeps its instant", (text, written) => expect(String(h.dateTime(text))).toBe(written));

  test("fields are local, and luxon goes in and out", () => {
    const ts = h.dateTime("2024-03-01T23:30:00.25-05:00 New_York");
    expect([ts.epochMillis, ts.tz, ts.date.day, ts.time.hour, ts.time.nanosecond]).toEqual([
      1709353800250,
      "New_York",
      1,
      23,
      25e7,
    ]);
    expect(ts.toLuxon().zoneName).toBe("America/New_York");
    expect(h.dateTime(ts.toLuxon())).toEqual(ts);
    expect(h.dateTime(DateTime.fromISO("2024-03-01T00:00-05:00", { setZone: true })).tz).toBe("GMT+5");
  });

  test("cached offsets are luxon's", () => {
    const zones = fc.constantFrom(...Intl.supportedValuesOf("timeZone").filter((_, at) => at % 9 === 0));
    check(
      fc.property(zones, fc.integer({ min: 1e8, max: 2.1e9 }), (zone, seconds) => {
        expect(h.dateTime(new Date(seconds * 1000), zone).offsetMinutes).toBe(
          DateTime.fromSeconds(seconds, { zone }).offset + 0,
        );
      }),
      1000,
    );
  });
});

describe("equals and compare", () => {
  test.each([
    ['@a "A"', "@a", true],
    ["NaN", "NaN", true],
    ["0", "-0", true],
    ["1hour", "1h", true],
    ["{a b:[1]}", "{b:[1] a}", true],
    ["1kW", "1", false],
    ["1kW", "1000W", false],
    ["`a`", "^a", false],
    ["[1]", "[1,N]", false],
    ["2024-01-01T00:00:00Z", "2024-01-01T00:00:00Z London", false],
    ["2024-01-01T00:00:00Z", "2024-01-01T00:00:00.000000001Z", false],
    ['ver:"3.0"\na\n1', 'ver:"3.0"\na hot\n1', false],
  ])("%s and %s: %s", (a, b, same) => expect(h.equals(h.parseZinc(a), h.parseZinc(b))).toBe(same));

  test("sorting", () => {
    const sorted = h.parseZinc('[N,M,F,T,-INF,2,2kW,10,NaN,"B","a",@a,2023-12-31,2024-01-01,[1],[1,2],{a}]');
    expect(sorted.toReversed().sort(h.compare)).toEqual(sorted);
  });

  test("the order is total", () => {
    check(
      fc.property(fc.array(val, { maxLength: 6 }), (vals) => {
        vals.sort(h.compare).forEach((a, at) => {
          for (const b of vals.slice(at)) {
            expect(h.compare(a, b)).toBeLessThanOrEqual(0);
            expect(h.compare(a, b) + h.compare(b, a)).toBe(0);
          }
        });
      }),
    );
  });

  test("the deep comparisons of test runners tell different values apart", () => {
    const all = [
      ...oneOfEach.map(([, value]) => value),
      h.makeDict({ a: [2], b: h.MARKER }),
      h.makeDict({ c: [1], b: h.MARKER }),
      h.toGrid({ a: 2 }),
    ];
    for (const a of all) {
      assert.deepStrictEqual(h.parseZinc(h.toZinc(a)), a);
      for (const b of all.filter((each) => each !== a)) {
        expect(a).not.toEqual(b);
        assert.notDeepStrictEqual(a, b);
      }
    }
  });
});
