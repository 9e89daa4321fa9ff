import fc from "fast-check";
import { expect, test } from "vitest";
import { HaystackError, kindOf, num, readCsv, readZinc, ref, toGrid, uri, writeCsv } from "../../../src";
import { check, mutated, text } from "../../support/arbitraries";
import { fixture, lines, rowsOf, zinc } from "../../support/grids";

test.each([
  [{}, lines("'=A,b", "'+1,'@a f(x)", "''-1,'=u", '"x,""y",-5kW')],
  [{ escapeFormulas: false }, lines("=A,b", "+1,@a f(x)", "'-1,=u", '"x,""y",-5kW')],
  [
    { header: false, delimiter: "tab", stripUnits: true, bom: true },
    lines("\ufeff'+1\t'@a f(x)", "''-1\t'=u", '"x,""y"\t-5'),
  ],
])("writing with %j", (options, expected) => {
  const grid = readZinc(
    zinc('a dis:"=A",b', '"+1",@a "f(x)"', `"'-1",${uri("=u")}`, `"x,\\"y",${num(-5, "kW")}`),
  );
  expect(writeCsv(grid, options)).toBe(expected);
});

test("guarded Refs and text that looks like them both read back", () => {
  const grid = toGrid([{ id: ref("a", "f(x)"), note: "@a f(x)", to: ref("b", "a|b") }, { to: ref("c") }]);
  expect(rowsOf(readCsv(writeCsv(grid), { strict: true }))).toEqual(rowsOf(grid));
});

test("collections are written as Zinc and read back", () => {
  const grid = toGrid({ a: [1, "x"], b: { c: 1 }, d: toGrid(5) });
  expect(readCsv(writeCsv(grid), { strict: true })).toEqual(grid);
});

test("text that UTF-8 cannot hold is refused, not replaced", () => {
  expect(() => writeCsv(toGrid("\ud83c"))).toThrow(/half of a surrogate pair/);
});

const whole = text.filter((each) => each.isWellFormed());

test("a guarded Str reads back as the same Str", () => {
  check(
    fc.property(fc.stringMatching(/^'{0,2}[=+\-@\t\r]$/), whole, (start, rest) => {
      const written = writeCsv(toGrid({ a: 1, b: start + rest }));
      expect(written).toMatch(/^a,b\n1,"?'/);
      expect(readCsv(written).at(0).get("b")).toBe(start + rest);
    }),
  );
});

test("rows in any encoding, delimiter and line end read back the same", () => {
  const encode = {
    "utf-8": (each) => Buffer.from(each),
    "utf-8 marked": (each) => Buffer.from("\ufeff" + each),
    "utf-16le marked": (each) => Buffer.from("\ufeff" + each, "utf16le"),
    "utf-16be": (each) => Buffer.from(each, "utf16le").swap16(),
    "windows-1252": (each) => Buffer.from(each, "latin1"),
  };
  const label = fc.stringMatching(/^[A-Z][a-z,;|" é\t]{0,8}é$/);
  const row = fc.record({ dis: label, kw: fc.integer().map((n) => num(n / 4, "°C")), on: fc.boolean() });
  const forms = [Object.keys(encode), [",", ";", "\t", "|"], ["\n", "\r\n", "\r"]].map((all) =>
    fc.constantFrom(...all),
  );
  check(
    fc.property(fc.array(row, { minLength: 1, maxLength: 6 }), ...forms, (rows, encoding, delimiter, end) => {
      const bytes = encode[encoding](writeCsv(toGrid(rows), { delimiter }).replaceAll("\n", end));
      expect(rowsOf(readCsv(bytes))).toEqual(rowsOf(toGrid(rows)));
    }),
    1000,
  );
});

test("arbitrary bytes give a grid or a HaystackError", () => {
  const files = fc.constantFrom(
    ...["points.csv", "trend.csv", "meter.csv"].map((name) => fixture(name).toString("latin1")),
  );
  const inputs = fc.oneof(
    fc.uint8Array({ maxLength: 60 }),
    fc.array(text).map((each) => each.join("")),
    mutated(files),
  );
  check(
    fc.property(
      inputs,
      fc.constantFrom({}, { tz: "Chicago" }, { header: false }, { header: 2 }, { infer: false }),
      (input, options) => {
        try {
          return kindOf(readCsv(input, options)) === "grid";
        } catch (error) {
          if (error instanceof HaystackError) return true;
          throw error;
        }
      },
    ),
    3000,
  );
});

test.each([
  [{ decimal: ",", delimiter: ";" }, "a;b;c\n-1,5kW;1.5;08:00:00.5\n"],
  [{ decimal: "," }, 'a,b,c\n"-1,5kW",1.5,08:00:00.5\n'],
])("%j changes the numbers alone", (options, text) =>
  expect(writeCsv(readZinc('ver:"3.0"\na,b,c\n-1.5kW,"1.5",08:00:00.5\n'), options)).toBe(text),
);

test.each([
  ["\n=1", `"'\n=1"`],
  ["＝1", "'＝1"],
  ["＠a", "'＠a"],
  ["x;=1", '"x;=1"'],
  ["x\t +1", '"x\t +1"'],
  ["x;y", "x;y"],
])("%j is written as %s, and reads back", (cell, written) => {
  const csv = writeCsv(toGrid({ a: cell, b: 1 }));
  expect([csv, readCsv(csv).at(0).get("a")]).toEqual([`a,b\n${written},1\n`, cell]);
});

test("a lone column named like a delimiter's line reads back", () => {
  const grid = readCsv(writeCsv(readZinc('ver:"3.0"\na dis:"sep=;"\n1\n')));
  expect([grid.cols[0].dis, grid.size]).toEqual(["sep=;", 1]);
});
