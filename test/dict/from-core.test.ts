import * as core from "haystack-core";
import "haystack-units";
import { expect, test } from "vitest";
import * as h from "../../src";
import { assertGridEqual } from "../../src/testing";
import { fixture, lines } from "../support/grids";

const theirs = (zinc) => core.ZincReader.readValue(zinc);

test.each([
  "M",
  "NA",
  "R",
  "T",
  '"s:not a prefix"',
  "3.5kW",
  "-INF",
  "NaN",
  '@a "A"',
  "`http://x/`",
  "^hot-water",
  "2024-01-02",
  "08:30:00.12",
  "2024-01-02T08:30:00-05:00 New_York",
  "2024-01-02T08:30:00Z",
  "C(1.5,2)",
  'Span("today")',
  '[1,N,"a",{b}]',
  "{a:1 b:{c:[2°F]}}",
])("%s of haystack-core goes in as a value and as a tag", (zinc) => {
  expect(h.toZinc(theirs(zinc))).toBe(zinc);
  expect(h.toZinc(h.makeDict({ tag: theirs(zinc) }).require("tag"))).toBe(zinc);
});

test("a grid keeps its meta and the order of its columns, also inside a dict", () => {
  const zinc = lines('ver:"3.0" view:"chart"', 'ts,b unit:"kW",a,none', "2024-01-02T08:30:00Z,1kW,M,");
  expect(h.writeZinc(h.toGrid(theirs(zinc)))).toBe(zinc);
  expect(h.writeZinc(h.makeDict({ his: theirs(zinc) }).require("his"))).toBe(zinc);
  expect(h.toGrid(core.HGrid.make({})).size).toBe(0);
});

test("records go in as a grid, a list, an array or one dict", () => {
  const text = fixture("building.zinc").toString();
  const [grid, own] = [theirs(text), h.readZinc(text)];
  for (const recs of [grid, grid.getRows(), core.HList.make(grid.getRows())]) {
    expect(h.equals(h.toGrid(recs).rows, own.rows)).toBe(true);
    expect(h.recSet(recs).readAll("equip").size).toBe(own.filter("equip").size);
  }
  assertGridEqual(grid, own);
  expect(h.dictMerge(grid.first, grid.first)).toEqual(h.makeDict(grid.first));
  expect(h.toPoints(core.HRef.make("vav1"), own).size).toBe(2);
  expect(h.shape({ id: "ref" }).all(grid)[0].id).toEqual(own.at(0).id);
  expect(String(h.toDateSpan(core.HDate.make("2024-01-02")))).toBe(String(h.toDateSpan("2024-01-02")));
});

test("another object with a toJSON is still no value", () =>
  expect(() => h.makeDict({ at: new URL("http://x/") })).toThrow(/no kind for a value of type URL/));
