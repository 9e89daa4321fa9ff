import assert from "node:assert";
import fc from "fast-check";
import { test } from "vitest";
import * as h from "../../src";
import { check } from "../support/arbitraries";
import { calls, z } from "../support/calls";
import { fixture } from "../support/grids";

const recs = h.recSet(h.readZinc(fixture("building.zinc")));
const [ahu, vav] = ["ahu1", "vav1"].map((id) => recs.readById(id));
const renamed = recs.commit(h.diff(ahu, { dis: "AHU-01", installed: h.REMOVE }));
const ids = (grid) => grid.rows.map((rec) => rec.id?.id).join(" ");

calls([
  [
    () => [
      recs.size,
      recs.read("equip").dis,
      recs.read("boiler"),
      recs.readCount("point"),
      recs.readById(h.ref("x")),
    ],
    "[12,AHU-1,undefined,5,undefined]",
  ],
  [() => ids(recs.readAll('point and equipRef->dis == "AHU-1"')), "ahu1.sat ahu1.occupied"],
  [() => ids(recs.readByIds([h.ref("vav1"), h.ref("x"), "ahu1"])), "vav1  ahu1"],
  [() => h.recSet(z`[{name:"a" n:1},{name:"a" n:2}]`).readByName("a"), '{name:"a" n:1}'],
  [
    () => recs.readAllTagNames("point").find('name == "curVal"'),
    '{name:"curVal" kind:"Bool|Number|Str" count:5}',
  ],
  [() => recs.readAllTagVals("id", "kind"), 'val|"Bool"|"Number"|"Str"'],
  [() => h.recSet(z`[{id:@a},{id:@a}]`), /More than one record has the id @a/],
  [() => [renamed.readById("ahu1").has("installed"), recs.readById("ahu1").dis], "[false,AHU-1]"],
  [() => renamed.dis(h.ref("ahu1.fan")), "AHU-01 Supply fan"],
  [() => h.recSet(z`[{id:@a disMacro:"\$r a" r:@b},{id:@b disMacro:"\$r b" r:@a}]`).dis(h.ref("a")), "a b a"],
  [
    () => renamed.commit([h.diff(vav, { a: 1 }), h.diff(ahu, { a: 1 })]),
    /@ahu1 has changed since it was read/,
  ],
  [() => renamed.commit(h.diff(ahu, { a: 1 }, { force: true })).read("a == 1").dis, "AHU-01"],
  [
    () =>
      recs
        .commit(h.diff(null, { dis: "New" }, { add: true }))
        .read('dis == "New"')
        .has("id"),
    "true",
  ],
  [() => recs.commit(h.diff(null, { id: h.ref("ahu1") }, { add: true })), /More than one record/],
  [() => recs.commit([h.diff(vav, null, { remove: true }), h.diff(vav, { a: 1 })]), /no record @vav1/],
  [() => h.diff(recs.readById("typo"), { a: 1 }), /needs either the original/],
  [() => h.diff(ahu, { id: h.ref("b") }), /cannot change the id/],
  [
    () =>
      Object.values(
        renamed
          .commit([h.diff(vav, null, { remove: true }), h.diff(null, { id: h.ref("n") }, { add: true })])
          .changedSince(recs),
      ).map(ids),
    "[n,ahu1,vav1]",
  ],
]);

const twins = h.readZinc('ver:"3.0"\nid,dis,siteRef\n@a,"A",\n@b,"B",@a\n@b,"C",@a\n');

calls([
  [() => twins.filter('siteRef->dis == "A"').size, "2"],
  [
    () => h.filterToFunc("siteRef->dis", twins)({ siteRef: h.ref("b") }),
    /More than one record has the id @b/,
  ],
  [() => h.recSet(twins), /More than one record has the id @b/],
]);

test("small commits give what a new set of the same records would, and leave older sets as they were", () => {
  const idOf = (at) => h.ref(`r${at}`);
  const first = Array.from({ length: 60 }, (_, at) =>
    h.makeDict({ id: at % 20 ? idOf(at) : null, name: `n${at % 7}`, equipRef: idOf(at % 4) }),
  );
  const step = fc.record({ from: fc.nat(), at: fc.nat(70), to: fc.nat(5), removes: fc.boolean() });
  const seen = (set, older) => [
    set.size,
    set.recs,
    [0, 1, 5].map((to) => [
      set.readAll(`equipRef == @r${to}`),
      set.readByName(`n${to}`),
      set.readById(idOf(to)),
    ]),
    set.changedSince(older),
  ];
  check(
    fc.property(fc.array(step, { maxLength: 40, size: "max" }), (steps) => {
      const versions = [[h.recSet(first), first]];
      for (const { from, at, to, removes } of steps) {
        const [set, list] = versions.at(from % 3 ? -1 : from % versions.length);
        const [old, tags] = [
          set.readById(idOf(at)),
          { id: idOf(at), equipRef: [idOf(to), idOf(1)], name: `n${to}` },
        ];
        const after = old
          ? list.flatMap((rec) => (rec.id?.id !== old.id.id ? rec : removes ? [] : h.dictMerge(rec, tags)))
          : [...list, h.makeDict(tags)];
        versions.push([set.commit(h.diff(old, tags, { add: !old, remove: Boolean(old) && removes })), after]);
      }
      versions.forEach(([set, list], at) => {
        const [older, olderList] = versions[at >> 1];
        assert.deepStrictEqual(seen(set, older), seen(h.recSet(list), h.recSet(olderList)));
      });
    }),
    30,
  );
});
