import fc from "fast-check";
import { ZincReader } from "haystack-core";
import "haystack-units";
import { expect, test } from "vitest";
import {
  equals,
  num,
  ParseError,
  parseZinc,
  readJson,
  readZinc,
  toGrid,
  toZinc,
  uri,
  writeZinc,
} from "../../../src";
import { check, grid, mutated, val } from "../../support/arbitraries";
import { fixture, rowsOf, thrown, zinc } from "../../support/grids";

test.each([
  ["0xff_FF", "65535"],
  ["1__000_", "1000"],
  ["1_0.2_5e1_0kW", "102500000000kW"],
  ["1e21", "1e+21"],
  ["5e", "5e"],
  ["-0.0", "-0"],
  ["0.1234567890123456789", "0.12345678901234568"],
  ['"\\u{1F321} \\u{b0} \\\' \t"', '"🌡 ° \' \\t"'],
  ['"\\ud83c \\u009b"', '"\\ud83c \\u009b"'],
  ["`a\\\\b\\:$\\u0020`", "`a\\\\b\\:$ `"],
  ["8:05", "08:05:00"],
  ["12:00:00.5000000000", "12:00:00.5"],
  ["C( 1.50 , -2 )", "C(1.5,-2)"],
  ['M("x")', 'M("x")'],
  ["Bin(text/html; charset=utf8)", 'Bin("text/html; charset=utf8")'],
  ["{a:N, b: @x  c}", "{b:@x c}"],
  ["\ufeff [\n 1,\n 2\n]\n", "[1,2]"],
  [
    '<<\n  ver:"2.0" m:<<ver:"3.0"\nx\n1>>\n  a,b\n  1,\n\n  >>',
    '<<\nver:"3.0" m:<<\nver:"3.0"\nx\n1\n>>\na,b\n1,\n>>',
  ],
])("%j is written %j", (text, canonical) => expect(toZinc(parseZinc(text))).toBe(canonical));

test.each([num(Infinity, "kW"), num(0, "xa"), uri("C:\\new\\"), uri("a\nb")])("%s survives", (value) => {
  expect(parseZinc(toZinc(value))).toEqual(value);
});

test.each([
  ["", 1, 1, /ver:"3.0"/],
  ["a,b\n1,2", 1, 1, /ver:"3.0"/],
  ['ver:"9.0"\na', 1, 5, /version "9.0"/],
  ['ver:"3.0"\n', 2, 1, /column name/],
  ['ver:"3.0" a, b\nx', 1, 12, /a tag or the end/],
  [zinc("a,Bad"), 2, 3, /"Bad" is not a legal tag name/],
  [zinc("a,b", "1,2,"), 3, 5, /more cells/],
  [zinc("a,b", "1 2,3"), 3, 3, /found "2"/],
  [zinc("a,b", "1,hello"), 3, 3, /text needs quotes.*"hello"/],
  [zinc("a", '"x', 'y"'), 3, 1, /not closed/],
  [zinc("a", '"C:\\dir"'), 3, 4, /not an escape/],
  [zinc("a", '"\\u{110000}"'), 3, 2, /hex digits/],
  [zinc("a", "1e999"), 3, 1, /too large/],
  [zinc("a", "5m3"), 3, 2, /"m3" is not a legal unit/],
  [zinc("a", "25:00:00"), 3, 1, /no time 25:00:00/],
  [zinc("a", "2024-01-01T00:00:00-05:00"), 3, 26, /time zone name/],
  [zinc("a", "C(91,0)"), 3, 1, /latitude/],
  [zinc("a", "{x:1 x:2}"), 3, 6, /tag x is repeated/],
  [zinc("a", "[1", "2]"), 3, 3, /closes the list/],
  [zinc("a", '<<ver:"3.0"', "b", "1"), 6, 1, /closes the nested grid/],
  [zinc("a", "1", "", "2"), 4, 1, /write N/],
  [zinc("a,b", "1,2", "", 'ver:"3.0"', "c"), 5, 1, /second grid/],
  ['ver:"3.0"\ra\r\n1\r?', 4, 1, /found "\?"/],
])("%j fails on line %d, column %d", (text, line, column, message) => {
  const error = thrown(() => readZinc(text));
  expect(error).toBeInstanceOf(ParseError);
  expect([error.line, error.column]).toEqual([line, column]);
  expect(error.message).toMatch(message);
});

test("an error shows the text with a caret", () => {
  expect(thrown(() => readZinc(zinc("a,b", "1,2024-02-30"))).message).toBe(
    "Line 3, column 3: There is no date 2024-02-30\n  1,2024-02-30\n    ^",
  );
});

test("rows after a blank line are read", () => {
  expect(rowsOf(readZinc(zinc("a,b", "1,2", "", "  ", ",", "3,4")))).toEqual(["1,2", ",", "3,4"]);
});

test("the limits", () => {
  const nested = (depth) => zinc("a", "[".repeat(depth) + "]".repeat(depth));
  const wide = (count) => zinc(Array.from({ length: count }, (_, at) => `v${at}`).join());
  expect([readZinc(nested(100)).size, readZinc(wide(16_384)).cols.length]).toEqual([1, 16_384]);
  expect(() => readZinc(nested(101))).toThrow(/nesting limit/);
  expect(() => readZinc(zinc("a", '<<ver:"3.0" m:'.repeat(5000)))).toThrow(/nesting limit/);
  expect(() => readZinc(wide(16_385))).toThrow(/column limit/);
  const long = "x".repeat(64 * 1024 * 1024);
  expect(() => readZinc(zinc("a", `"${long}"`))).toThrow(/row size limit/);
  expect(() => writeZinc(toGrid(long))).toThrow(/row size limit/);
});

test("what is not text or a grid is refused by name", () => {
  expect(() => readZinc(42)).toThrow(/string or a Uint8Array, not 42/);
  expect(() => writeZinc([{ a: 1 }])).toThrow(/toGrid makes one/);
});

test("any grid and any value survive", () => {
  check(
    fc.property(grid, val, (original, value) => {
      expect(readZinc(Buffer.from(writeZinc(original))).toJSON()).toEqual(original.toJSON());
      expect(equals(parseZinc(toZinc(value)), value)).toBe(true);
    }),
  );
});

test("mutated Zinc parses or throws a ParseError", () => {
  check(
    fc.property(mutated(grid.map(writeZinc)), (text) => {
      let read;
      try {
        read = readZinc(text);
      } catch (error) {
        return error instanceof ParseError && error.line >= 1;
      }
      return equals(readZinc(writeZinc(read)), read);
    }),
    2000,
  );
});

test("the fast path for short decimals gives what Number gives", () => {
  check(
    fc.property(fc.stringMatching(/^-?\d{1,12}(\.\d{1,12})?$/), (text) =>
      Object.is(parseZinc(text).value, Number(text)),
    ),
    3000,
  );
});

test.each(["building.zinc", "history.zinc"])("%s is canonical, and haystack-core reads it alike", (name) => {
  const text = fixture(name).toString();
  expect(writeZinc(readZinc(text))).toBe(text);
  expect(writeZinc(readJson(JSON.stringify(ZincReader.readValue(text))))).toBe(text);
});
