import fc from "fast-check";
import { makeValue, ZincReader } from "haystack-core";
import "haystack-units";
import { expect, test } from "vitest";
import * as h from "../../../src";
import { check, grid, mutated, val } from "../../support/arbitraries";
import { fixture, thrown } from "../../support/grids";

const read = (json, options = {}) => {
  const warnings = [];
  const text = typeof json === "string" ? json : JSON.stringify(json);
  const result = h.readJson(text, { ...options, onWarning: (warning) => warnings.push(warning) });
  return {
    rows: result.rows.map(String).join(" "),
    warnings: warnings.map((each) => each.code).join(),
    result,
    all: warnings,
  };
};
const table = (rows, cols = [{ name: "a" }]) => ({ meta: { ver: "3.0" }, cols, rows });

test.each([
  ["version 3", table([{ a: "m:" }]), "{a}", ""],
  ["Hayson by its _kind", { _kind: "grid", ...table([{ a: "m:" }]) }, '{a:"m:"}', ""],
  ["Hayson by a column's meta", table([{ a: "m:" }], [{ name: "a", meta: {} }]), '{a:"m:"}', ""],
  ["Hayson by a bare number", table([{ a: 1 }, { a: "c:\\x" }]), '{a:1} {a:"c:\\\\x"}', ""],
  ["signs of both", table([{ a: 1 }, { a: "m:" }]), "{a:1} {a}", "json-version"],
  [
    "version 2",
    { ...table([{ a: "b:text/plain" }, { a: "x:" }]), meta: { ver: "2.0" } },
    '{a:Bin("text/plain")} {a:R}',
    "",
  ],
  ["a draft's ver", { _kind: "Grid", ver: "3.0", ...table([{ a: 1 }]) }, "{a:1}", ""],
  ["plain records", [{ a: "n: none" }, null, { a: null }], '{a:"n: none"} {} {}', ""],
  ["one record after a byte-order mark", '\ufeff{"a":true}', "{a:T}", ""],
  [
    "an offset without a zone",
    [{ a: { _kind: "dateTime", val: "2024-07-01T08:00:00-04:00" } }],
    "{a:2024-07-01T08:00:00-04:00 GMT+4}",
    "",
  ],
  ["a unit that Zinc cannot spell", [{ a: { _kind: "number", val: 1, unit: "m3/h" } }], "{a:1m³/h}", ""],
  ["a misspelt key", [{ a: { _kind: "number", val: 1, units: "kW" } }], "{a:1}", "unknown-key"],
  ["an illegal key, twice", '[{"__proto__":{"x":1},"a":1},{"__proto__":{"x":1}}]', "{a:1} {}", "tag-name"],
])("%s", (_, json, rows, warnings) => {
  expect(read(json)).toMatchObject({ rows, warnings });
  expect({}.x).toBeUndefined();
});

test("the version option decides", () => {
  expect(read(table([{ a: "m:" }]), { version: 4 }).rows).toBe('{a:"m:"}');
  expect(read([{ a: "m:", b: 1 }], { version: 3 })).toMatchObject({ rows: "{a b:1}", warnings: "" });
  expect([h.fromJson("m:"), h.fromJson("m:", { version: 3 })]).toEqual(["m:", h.MARKER]);
  expect(() => read([], { version: 5 })).toThrow(/version must be/);
});

test("a warning has its line and path, and strict makes it an error", () => {
  const text = '[\n{"a":1},\n{"Bad Key":2}]';
  expect(read(text).all).toMatchObject([
    { line: 3, column: 12, message: expect.stringContaining('[1]["Bad Key"]') },
  ]);
  expect(thrown(() => h.readJson(text, { strict: true }))).toMatchObject({ name: "ParseError", line: 3 });
});

test.each([
  [table([{}, { a: "n:abc" }]), "rows[1].a", /number, not "abc"/],
  [table([{ a: [{ _kind: "date", val: "2024-02-30" }] }]), "rows[0].a[0]", /no date 2024-02-30/],
  [table([{ a: { _kind: "ref" } }]), "rows[0].a", /val of a ref must be a string/],
  [table([{ a: { _kind: "constructor" } }]), "rows[0].a", /"constructor" is not a Haystack _kind/],
  [table([{ a: "c:1" }]), "rows[0].a", /Expected a number/],
  [table([5]), "rows[0]", /object of tags, not 5/],
  [table({}), "rows", /must be a list/],
  [table([], [{ name: "a" }, { name: "a" }]), "cols[1]", /column a is repeated/],
  [table([], [{}]), "cols[0]", /with a name/],
  ['[{"a":1e999}]', "[0].a", /64-bit float/],
  ["5", "", /grid or a list of records/],
])("%j fails at %s", (json, path, message) => {
  const error = thrown(() => read(json));
  expect(error).toMatchObject({ name: "ParseError", path, line: 1 });
  expect(error.message).toMatch(message);
});

test.each([
  ['[\n{"a":1},\n]', 3, /Expected a JSON value/],
  ['[{"a":1,\n"a" :2}]', 2, /At \[0\].a: The key "a" is repeated/],
  ['[{"a":"x\\\\",\n"a":2}]', 2, /repeated/],
  ['[{"a":"x\n"}]', 1, /not closed/],
  ["", 1, /the text ends/],
  ['{"a":1}\n{"a":2}', 2, /end of the JSON/],
  ['[{"a":' + "[".repeat(101) + "]".repeat(101) + "}]", 1, /nesting limit/],
  ["[".repeat(50_000) + "]".repeat(50_000), 1, /nesting limit/],
])("broken JSON %# names its line", (text, line, message) => {
  expect(thrown(() => h.readJson(text))).toMatchObject({
    name: "ParseError",
    line,
    message: expect.stringMatching(message),
  });
});

test.each([3, 4])("any grid and any value survive version %d", (version) => {
  check(
    fc.property(grid, val, (original, value) => {
      const text = h.writeJson(original, { version });
      expect(h.writeZinc(h.readJson(text, { strict: true }))).toBe(h.writeZinc(original));
      // This holds the writer's fast path equal to the plain one.
      expect(JSON.parse(text)).toEqual(h.toJson(original, { version }));
      expect(h.toZinc(h.fromJson(h.toJson(value, { version }), { version }))).toBe(h.toZinc(value));
    }),
  );
});

test("a dict that looks like a grid stays a dict in version 3", () => {
  const dict = h.makeDict({ meta: {}, cols: [], rows: [] });
  expect(h.fromJson(h.toJson(dict, { version: 3 }), { version: 3 })).toEqual(dict);
});

test("mutated JSON parses or throws a ParseError", () => {
  const texts = fc
    .tuple(grid, fc.constantFrom(3, 4))
    .map(([each, version]) => h.writeJson(each, { version }));
  check(
    fc.property(mutated(texts), (text) => {
      try {
        return h.kindOf(h.readJson(text)) === "grid";
      } catch (error) {
        return error instanceof h.ParseError;
      }
    }),
    1000,
  );
});

test.each(["building.zinc", "history.zinc"])(
  "haystack-core and hayrick read each other's Hayson of %s",
  (name) => {
    const ours = h.readZinc(fixture(name));
    const theirs = ZincReader.readValue(fixture(name).toString());
    expect(makeValue(JSON.parse(h.writeJson(ours))).equals(theirs)).toBe(true);
    expect(h.writeZinc(h.readJson(JSON.stringify(theirs)))).toBe(h.writeZinc(ours));
  },
);
