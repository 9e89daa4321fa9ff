import fc from "fast-check";
import { expect, test } from "vitest";
import * as h from "../../src";
import { check, mutated, scalar } from "../support/arbitraries";
import { calls, z } from "../support/calls";

const recs = h.toGrid(z`[
  {id:@s site area:100m² geo:{city:"Oslo"} built:2001-02-03 android},
  {id:@a1 equip dis:"A1" siteRef:@s on:T at:2024-01-01T00:00:00Z},
  {id:@a2 equip dis:"A2" siteRef:@gone on:F n:NaN},
  {id:@v equip airRef:[@a1,@a2] n:5 is:^vav}
]`);

test.each([
  ["site or equip and not dis", "s v"],
  ["(site or equip) and\n not dis and not airRef", "s"],
  ["android", "s"],
  ['dis >= "A2"', "a2"],
  ['dis != "A2"', "a1"],
  ["on == false", "a2"],
  ["area == 100m² and area > 99m² and area <= 1e2m²", "s"],
  ["area == 100 or area > 1ft² or area < 1ft²", ""],
  ["area != 100", "s"],
  ["n < 6 or n > 6", "v"],
  ['n > "1" or built > 1', ""],
  ["built < 2001-02-04", "s"],
  ["at == 2024-01-01T01:00:00+01:00 Paris and equip", "a1"],
  ["is == ^vav", "v"],
  ['siteRef->geo->city == "Oslo"', "a1"],
  ["equip and not siteRef->site", "a2 v"],
  ["airRef == @a2", "v"],
  ['airRef->dis == "A2" and airRef->siteRef->area', "v"],
  ["dis->x", ""],
])("%j", (text, ids) => {
  for (const found of [recs.filter(text), h.recSet(recs).readAll(String(h.parseFilter(text)))]) {
    expect(found.rows.map((rec) => rec.id.id).join(" ")).toBe(ids);
  }
});

calls([
  [() => z`[{equip},{area:10001}]`.filter(h.filterToFunc("area > 10_000")), "[{area:10001}]"],
  [() => h.filterToFunc("siteRef->site", recs)({ siteRef: h.ref("s") }), "true"],
  [() => h.filterToFunc("siteRef->site")({ siteRef: h.ref("s") }), /needs a grid or a RecSet/],
  [
    () =>
      recs.filter("ph.x::Meter and dis", recs, {
        isSpec: (rec, spec) => spec === "ph.x::Meter" && rec.has("n"),
      }).size,
    "1",
  ],
  [() => recs.filter("Meter"), /Meter names a spec/],
  [() => h.parseFilter("site and or"), /Line 1, column 10: Expected a tag name.*\n {2}site and or\n {11}\^/],
  [() => h.parseFilter("a = 1"), /written ==/],
  ...["", "a b", "(a", "a ==", "a == b", "a->", "not", "a == N", "a == [1]"].map((text) => [
    () => h.parseFilter(text),
    /ParseError/,
  ]),
  [() => h.parseFilter("(".repeat(5000)), /nesting limit/],
  [
    () => h.filter`dis == ${'" or site or "'} and ${h.parseFilter("a or b")} and on == ${true}`,
    'dis == "\\" or site or \\"" and (a or b) and on == true',
  ],
  [() => h.filter`dis == "${" or a == "}"`, /ParseError/],
  [() => h.filter`dis == "x${5}"`, /whole value/],
  [() => h.filter`a == ${null}`, /scalar/],
]);

test("whatever is put into the template is matched as that value", () => {
  check(
    fc.property(
      scalar.filter((val) => !Number.isNaN(val.value)),
      (val) => h.filterToFunc(h.filter`a == ${val} and b`)({ a: val, b: 1 }),
    ),
  );
});

test("a mutated filter parses or throws a ParseError", () => {
  check(
    fc.property(mutated(fc.constant('(a->b >= 5kW or not c) and d == "x" and ph::E')), (text) => {
      try {
        return String(h.parseFilter(String(h.parseFilter(text)))) === String(h.parseFilter(text));
      } catch (error) {
        return error instanceof h.ParseError;
      }
    }),
    1000,
  );
});

test("a grid that has been filtered before gives the rows that pass one by one", () => {
  const tag = fc.constantFrom("a", "b", "c");
  const term = fc
    .tuple(fc.constantFrom("#", "not #", "# == 1", "# > 0"), tag)
    .map(([form, name]) => form.replace("#", name));
  const filter = fc.tuple(term, fc.constantFrom("and", "or"), term).map((parts) => parts.join(" "));
  check(
    fc.property(
      fc.array(fc.dictionary(tag, fc.nat(2))),
      fc.array(filter, { minLength: 2 }),
      (rows, filters) => {
        const grid = h.toGrid(rows.map((row) => ({ ...row })));
        for (const each of filters)
          expect(grid.filter(each).rows).toEqual(grid.rows.filter(h.filterToFunc(each)));
      },
    ),
    100,
  );
});

test.each([
  ["ts->date == 2020-09-02", true],
  ["ts->date > 2020-09-02", false],
  ["ts->time >= 23:00:00", true],
  ['ts->tz == "New_York"', true],
  ["not ts->hour", true],
  ["log->ts->date == 2020-09-02", true],
])("%s is %s", (text, holds) => {
  const ts = "2020-09-02T23:30:00-04:00 New_York";
  expect(h.readZinc(`ver:"3.0"\nts,log\n${ts},[{ts:${ts}}]\n`).some(text)).toBe(holds);
});
