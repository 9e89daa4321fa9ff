import fc from "fast-check";
import { expect, test } from "vitest";
import * as h from "../../src";
import { check, dict } from "../support/arbitraries";
import { calls, z } from "../support/calls";

const rec = z`{a:1 b:"x" c}`;
const german = (key) => ({ "ui::time": "Zeit", site: "Standort" })[key];

calls([
  [() => h.makeDicts([{ a: 1 }, ["b"], null]), "[{a:1},{b},{}]"],
  [
    () => [h.dictSet(rec, "a", 2), h.dictSet(null, "a", 2), h.dictSet(rec, "a", null)],
    '[{a:2 b:"x" c},{a:2},{b:"x" c}]',
  ],
  [
    () => [h.dictRemove(rec, "b"), h.dictRemoveAll(rec, ["a", "c", "z"]), h.dictRemove(rec, "z") === rec],
    '[{a:1 c},{b:"x"},true]',
  ],
  [() => [h.dictRename(rec, "a", "c"), h.dictRename(rec, "z", "a") === rec], '[{c:1 b:"x"},true]'],
  [() => h.dictRename(rec, "a", "A"), /not a legal tag name/],
  [() => h.dictFindAll(rec, (val, name) => val === "x" || name === "c"), '{b:"x" c}'],
  [() => h.dictMap(rec, (_, name) => (name === "a" ? null : name)), '{b:"b" c:"c"}'],
  [
    () => [
      h.dictAny(rec, (val) => val === "x"),
      h.dictAll(rec, (val) => val === "x"),
      h.dictAll({}, () => false),
    ],
    "[true,false,true]",
  ],
  [() => [h.dictEq(rec, { c: h.MARKER, b: "x", a: 1 }), h.dictEq(rec, {})], "[true,false]"],
  [
    () => [
      h.dictNames(rec),
      h.dictVals(rec),
      h.dictToMap(rec).get("b"),
      h.dictsNames([rec, null, ["mod", "id"]]),
    ],
    "[[a,b,c],[1,x,M],x,[id,a,b,c,mod]]",
  ],
  [() => h.dictDiff(rec, { a: 1, b: "y", d: 2 }), '{b:"y" d:2 c:R}'],
  [() => h.macroVars("$a ${b} $<ui::c> $a"), "[a,b]"],
  [
    () => [h.macro("$<ui::time> $<ui::x>", {}, german), h.dictToDis({ disKey: "ui::time" }, "", german)],
    "[Zeit $<ui::x>,Zeit]",
  ],
  [() => [h.tagToLocale("site", german), h.tagToLocale("equip", german)], "[Standort,equip]"],
  [
    () => h.toPlain(z`{id:@a site n:NA a:[5m² ,^b] d:2024-01-01 t:2024-01-01T01:00:00+01:00 Paris g:C(1,2)}`),
    '{"id":"a","site":true,"n":null,"a":[5,"b"],"d":"2024-01-01","t":"2024-01-01T00:00:00.000Z","g":{"lat":1,"lng":2}}',
  ],
  [
    () =>
      [{ geoCountry: "US" }, { geoCountry: "FR" }, z`75°F`, { unit: "Δ°C" }].map((each) => h.isMetric(each)),
    "[false,true,false,true]",
  ],
  [() => [h.isMetric(), h.isMetric(null, { locale: "en-US" })], "[true,false]"],

  [
    () => h.toHaystack([1, { a: h.duration("5min") }, h.toDateSpan("2024-03-01")]),
    '[1,{a:5min},Span("2024-03-01")]',
  ],
  [() => h.toHaystack({ a: /x/ }), /CoerceError.*RegExp/],
  [() => h.toHaystack({ a: [/x/, 1] }, { checked: false }), '{a:["/x/",1]}'],
  [() => [h.toId(h.ref("a")), h.toId(z`{id:@b}`), h.toId(h.toGrid([{ id: h.ref("c") }, {}]))], "[@a,@b,@c]"],
  [
    () => [h.toIds(h.ref("a")), h.toIds(z`[@a,{id:@b}]`), h.toIds(h.toGrid({ id: h.ref("c") })), h.toIds([])],
    "[[@a],[@a,@b],[@c],[]]",
  ],
  [() => [h.toRec([rec, {}]), h.toRec(h.ref("a"), h.toGrid({ id: h.ref("a") }))], '[{a:1 b:"x" c},{id:@a}]'],
  [() => h.toId({ dis: "A" }), /CoerceError.*"A" has no id/],
  [() => h.toRec([]), /CoerceError.*empty list/],
  [() => h.toIds("a"), /CoerceError.*"a"/],
]);

test("a hash key is the same exactly for equal dicts, and a diff merges to its target", () => {
  check(
    fc.property(dict, dict, (a, b) => {
      expect(h.dictHashKey(a) === h.dictHashKey(b)).toBe(h.equals(a, b));
      expect(h.dictHashKey(new Map([...a].reverse()))).toBe(h.dictHashKey(a));
      const target = h.dictFindAll(b, (val) => val !== h.REMOVE);
      expect(h.equals(h.dictMerge(a, h.dictDiff(a, target)), target)).toBe(true);
    }),
  );
});
