import assert from "node:assert";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as h from "../../../src";
import { readCleanHayson, readDocument } from "../../../src/format/json/read";
import { scanRows } from "../../../src/format/json/scan-rows";
import { check, grid, mutated, scalar, tagName } from "../../support/arbitraries";

/** What `JSON.parse` and the decoder make of a text, or `undefined` if they have anything to report. */
function plainly(text) {
  const warnings = [];
  try {
    const read = readDocument(text, 4, (warning) => warnings.push(warning));
    return warnings.length === 0 ? read : undefined;
  } catch (error) {
    expect(error).toBeInstanceOf(h.ParseError);
    return undefined;
  }
}

const agrees = (text) => {
  const fast = readCleanHayson(text);
  if (fast) expect(fast).toStrictEqual(plainly(text));
};

const inRow = (cell) => `{"_kind":"grid","cols":[{"name":"a"}],"rows":[{"a":1},{"a":${cell}},{"b":2}]}`;

test.each([
  "true",
  "null",
  "-0",
  "1.5E+3",
  "0.30000000000000004",
  '"tab\\t \\"quoted\\" \\u00b0 °"',
  '{"_kind":"marker"}',
  '{ "_kind" : "number" ,\r\n\t"val" : -72.5 , "unit" : "fahrenheit" }',
  '{"_kind":"number","val":3}',
  '{"_kind":"ref","val":"a-1"}',
  '{"_kind":"ref","val":"a-1","dis":"A \\"1\\""}',
  '{"_kind":"dateTime","val":"2024-03-01T08:30:00.25-05:00","tz":"America/New_York"}',
  '{"_kind":"dateTime","val":"2024-07-01T08:30:00Z","tz":"London"}',
  '{"_kind":"dateTime","val":"2024-07-01T08:30:00+02:00"}',
])("the scanner reads %s as the decoder does", (cell) => {
  expect(scanRows(inRow(cell)).parts).not.toContain(undefined);
  expect(readCleanHayson(inRow(cell))).toStrictEqual(plainly(inRow(cell)));
});

test.each([
  '[1,"]"]',
  '{"b":{"c":"}"}}',
  '{"_kind":"remove"}',
  '{"val":1,"_kind":"number"}',
  '{"_kind":"number","val":"INF"}',
  '{"_kind":"number","val":1,"unit":"m^3"}',
  '{"_kind":"ref","val":"@a"}',
  '{"_kind":"dateTime","val":"2024-03-01T08:30:00-05:00","tz":"Atlantis"}',
  '1,"__5f6b696e64":2',
])("the row with %s is left to the decoder, and keeps its place", (cell) => {
  expect(scanRows(inRow(cell)).parts.map(Boolean)).toEqual([true, false, true]);
  expect(readCleanHayson(inRow(cell)).rows).toStrictEqual(plainly(inRow(cell)).rows);
});

test.each([
  "01",
  "1.",
  "1_000",
  "1e999",
  "- 1",
  "tru",
  '"\\x"',
  '"a\tb"',
  'null,"a":2',
  '1,"Not a name":2',
  '{"_kind":"marker","val":1}',
  '{"_kind":"number","val":1,"val":2}',
  '{"_kind":"ref","val":""}',
  '{"_kind":"dateTime","val":"2024-02-30T00:00:00Z"}',
  '{"_kind":"dateTime","val":"2024-02-03"}',
  '1}],"rows":[{"a":2',
])("the fault in %s is not passed over", (cell) => {
  expect([readCleanHayson(inRow(cell)), plainly(inRow(cell))]).toEqual([undefined, undefined]);
});

test("a record with a tag named rows is one record", () => {
  expect(h.readJson('{"rows":[{"a":1}],"site":{"_kind":"marker"}}').rows.map(String)).toEqual([
    "{rows:[{a:1}] site}",
  ]);
});

test("a Ref's dis is not taken from an earlier one that it only resembles", () => {
  const refs = ['a"}},{"b":"c', "a", "a\\n", "a\n", undefined, ""].map((dis) => h.ref("same", dis));
  const all = h.toGrid([...refs, ...refs.toReversed()].map((id) => ({ id })));
  expect(h.readJson(h.writeJson(all))).toStrictEqual(all);
  expect(h.readZinc(h.writeZinc(all))).toStrictEqual(all);
});

const flatGrid = fc
  .array(fc.array(fc.tuple(tagName, scalar), { maxLength: 3 }), { minLength: 1, maxLength: 4 })
  .map((rows) => h.toGrid(rows.map((tags) => new Map(tags))));
const document = fc
  .tuple(fc.oneof(flatGrid, grid), fc.constantFrom(0, 1), fc.boolean())
  .map(([each, indent, isBare]) => JSON.stringify(isBare ? each.rows : each, null, indent));

test("any grid with rows is scanned to what the decoder reads", () => {
  check(
    fc.property(document, (text) => {
      const json = JSON.parse(text);
      fc.pre((json.rows ?? json).length > 0);
      expect(readCleanHayson(text)).toStrictEqual(plainly(text));
    }),
  );
});

test("members that come again and again are read as the decoder reads them", () => {
  const records = fc
    .tuple(
      fc.array(fc.tuple(tagName, scalar), { minLength: 1, maxLength: 8 }),
      fc.array(fc.nat(255), { minLength: 30 }),
    )
    .map(([tags, masks]) =>
      masks.map((mask) => h.makeDict(new Map(tags.filter((_, at) => (mask | 1) & (1 << at))))),
    );
  const text = fc
    .tuple(records, fc.constantFrom(0, 1))
    .map(([rows, indent]) => JSON.stringify(rows, null, indent));
  check(
    fc.property(text, (each) => assert.deepStrictEqual(readCleanHayson(each), plainly(each))),
    100,
  );
  check(fc.property(mutated(text), agrees), 100);
});

test.each([
  ["12", "123", "12.5", "12e1"],
  ['"Aa"', '"BB"', '"A}"', '"A\\""', '"A\\\\"'],
  [
    '{"_kind":"ref","val":"a"}',
    '{"_kind":"ref","val":"a","dis":"}"}',
    '{"_kind":"ref","val":"a","dis":"}}"}',
  ],
  [`"${"x".repeat(300)}a"`, `"${"x".repeat(300)}b"`, `"${"x".repeat(2000)}"`],
])("a member is not taken for an earlier one that it only resembles: %#", (...cells) => {
  const rows = Array.from(
    { length: 3000 },
    (_, at) => `{"a":${cells[(at >> 2) % cells.length]},"b":"c","d":"e"}`,
  );
  const text = `[${rows.join()}]`;
  expect(h.writeZinc(readCleanHayson(text))).toBe(h.writeZinc(plainly(text)));
});

test("a damaged document is never scanned to anything else", () => {
  check(fc.property(mutated(document), agrees), 2000);
});
