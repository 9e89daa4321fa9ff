import fc from "fast-check";
import { expect, test } from "vitest";
import { equals, ParseError, readTrio, toGrid, writeTrio, writeZinc } from "../../../src";
import { check, grid, mutated } from "../../support/arbitraries";
import { fixture, lines, thrown } from "../../support/grids";

test.each([
  [
    ["a: 5 Main St", "b: 1.2.3", "c: Fan (supply)", "d: Note:", "e: -", "f: 12:99"],
    '{a:"5 Main St" b:"1.2.3" c:"Fan (supply)" d:"Note:" e:"-" f:"12:99"}',
  ],
  [
    ["a: M", "b: -INF", "c: false", "d: 8:30", "e: 2024-01-01T00:00:00Z London"],
    "{a b:-INF c:F d:08:30:00 e:2024-01-01T00:00:00Z London}",
  ],
  [['a: @x "X" // the fan', "b: http://x/ // y"], '{a:@x "X" b:"http://x/ // y"}'],
  [["a:", "\tx", "", "\t  // y", "\t---", "", "b:", "c"], '{a:"x\\n\\n  // y\\n---" b:"" c}'],
  [["a: Trio:", "  b: Trio:", "    c:", "      x", "  d", "e"], '{a:{b:{c:"x"} d} e}'],
  [["a: [", "  1,", "  // two", "  {x", "   y},", "]", "b"], "{a:[1,{x y}] b}"],
  [
    ["a: 5kW // c", "b: T // c", "c: C(1,2) // c", "d: 5 Main St // c"],
    '{a:5kW b:T c:C(1,2) d:"5 Main St // c"}',
  ],
  [["a: [", " 1,", "// 2,", " 3", "]", "", "// b", "c: [1]", "// d", "e"], "{a:[1,3] c:[1] e}"],
  [["a: Zinc:", "  [1]"], "{a:[1]}"],
  [["    a: 1", "    ---", "    ---", "    a: 2"], "{a:1} {a:2}"],
  [["// nothing"], ""],
])("%j", (text, rows) => expect(readTrio(lines(text), { strict: true }).rows.join(" ")).toBe(rows));

test.each([
  ["zip: 02134", "{zip:2134}"],
  ["phase: N\na", "{a}"],
  ["floor: 2nd", "{floor:2nd}"],
  ["--- a: 1\nb", "{b}"],
])("%j may not be what was meant, and warns", (text, rows) => {
  const warnings = [];
  expect(readTrio(text, { onWarning: (warning) => warnings.push(warning.line) }).rows.join()).toBe(rows);
  expect(warnings).toEqual([1]);
});

test.each([
  [["a", "Bad: 1"], 2, /not a legal tag name/],
  [["a: 1", "  b: 2"], 2, /not indented like/],
  [["a", "- item"], 2, /not a legal tag name/],
  [["a", 'b: "open'], 2, /not closed/],
  [["a: 2024-02-30"], 1, /no date/],
  [["a: [", "  1", "  2", "]"], 3, /closes the list/],
  [["x", "a: Zinc:", '  ver:"3.0"', "  b,c", "  1"], 5, /only 1 of/],
  [["a: Trio:", "  b", "  ---", "  c"], 1, /one record/],
  [Array.from({ length: 150 }, (_, depth) => " ".repeat(depth) + "a: Trio:"), 101, /nesting limit/],
])("bad Trio %# fails on line %d", (text, line, message) => {
  expect(thrown(() => readTrio(lines(text)))).toMatchObject({
    name: "ParseError",
    line,
    message: expect.stringMatching(message),
  });
});

test("the writer quotes what would read back as something else", () => {
  const rows = [
    { a: "Boiler room", b: "true", c: "12", d: "x\n\n y", e: " x\ny", f: toGrid(1) },
    {},
    { a: "M" },
  ];
  expect(writeTrio(toGrid(rows))).toBe(
    lines(
      "a:Boiler room",
      'b:"true"',
      'c:"12"',
      "d:",
      "  x",
      "  ",
      "   y",
      'e:" x\\ny"',
      "f:Zinc:",
      '  ver:"3.0"',
      "  val",
      "  1",
      "---",
      'a:"M"',
    ),
  );
});

test("the fixture is the building", () => {
  expect(writeZinc(readTrio(fixture("building.trio")))).toBe(fixture("building.zinc").toString());
});

test("the rows of any grid survive, unless they are empty", () => {
  check(
    fc.property(grid, (original) => {
      const rows = original.rows.filter((row) => row.size > 0);
      expect(writeZinc(readTrio(writeTrio(original), { strict: true }))).toBe(writeZinc(toGrid(rows)));
    }),
    1000,
  );
});

test("mutated Trio parses or throws a ParseError", () => {
  check(
    fc.property(mutated(grid.map(writeTrio)), (text) => {
      let read;
      try {
        read = readTrio(text);
      } catch (error) {
        return error instanceof ParseError;
      }
      return equals(readTrio(writeTrio(read)), read);
    }),
    1000,
  );
});
