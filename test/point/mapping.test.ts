import fc from "fast-check";
import { expect, test } from "vitest";
import * as h from "../../src";
import { check } from "../support/arbitraries";
import { calls, z } from "../support/calls";
import { fixture } from "../support/grids";

const model = h.readZinc(fixture("building.zinc"));
const refs = (ids) => ids.split(" ").map((id) => h.ref(id));
const ids = (recs) =>
  h
    .toIds(recs)
    .map((ref) => ref.id)
    .join(" ");

test.each(
  [
    ["toSites", "ahu1.sat library floor1", "library"],
    ["toSpaces", "library", "floor1 readingRoom"],
    ["toSpaces", "vav1.temp ahu1", "readingRoom floor1"],
    ["toSpaces", "ahu1.fan.run", "", "floor1"],
    ["toSpaces", "floor1", "floor1", "floor1 readingRoom"],
    ["toEquips", "library", "ahu1 ahu1.fan vav1"],
    ["toEquips", "floor1", "ahu1", "ahu1 ahu1.fan vav1"],
    ["toEquips", "ahu1.fan.run", "ahu1.fan", "ahu1.fan ahu1"],
    ["toEquips", "ahu1", "ahu1", "ahu1 ahu1.fan"],
    ["toDevices", "library ahu1.sat", "controller1"],
    ["toDevices", "vav1.temp", ""],
    ["toPoints", "ahu1", "ahu1.sat ahu1.occupied", "ahu1.sat ahu1.occupied ahu1.fan.run"],
    ["toPoints", "readingRoom", "vav1.temp", "vav1.temp vav1.mode"],
    ["toPoints", "ahu1.fan.run controller1", "ahu1.fan.run ahu1.sat"],
    ["equipToPoints", "vav1", "vav1.temp vav1.mode"],
  ].map(([name, from, near, deep = near]) => ({ name, from, near, deep })),
)("$name of $from", ({ name, from, near, deep }) => {
  expect(ids(h[name](refs(from), model))).toBe(near);
  expect(
    ids(h[name](refs(from), h.recSet(model), { deep: true }))
      .split(" ")
      .sort(),
  ).toEqual(deep.split(" ").sort());
});

const ring = h.toGrid(
  z`[{id:@a equip equipRef:@b},{id:@b equip equipRef:@a},{id:@p point equipRef:@a siteRef:@gone}]`,
);
const occupied = (...extra) =>
  h.toOccupied(
    h.ref("vav1.temp"),
    model.addRows(extra.map((tags) => h.dictMerge(tags, ["point", "occupied"]))),
  )?.id;

calls([
  [
    () => [
      ids(h.toPoints(h.ref("b"), ring, { deep: true })),
      ids(h.toEquips(h.ref("p"), ring, { deep: true })),
    ],
    "[p,a b]",
  ],
  [() => h.toSites(h.ref("p"), ring), /The siteRef of @p is @gone/],
  [() => h.equipToPoints(h.ref("library"), model), /@library is not an equip/],
  [() => h.toPoints(model), /needs a grid or a RecSet/],
  [
    () => [h.toOccupied(h.ref("ahu1.fan.run"), model).id, occupied(), h.toOccupied(h.ref("a"), ring)],
    "[@ahu1.occupied,undefined,undefined]",
  ],
  [
    () => [
      occupied(z`{id:@x spaceRef:@floor1}`, z`{id:@y siteRef:@library sitePoint}`),
      occupied(z`{id:@y siteRef:@library sitePoint}`),
    ],
    "[@x,@y]",
  ],
  [() => occupied(z`{id:@x equipRef:@vav1}`, z`{id:@y equipRef:@vav1}`), "undefined"],
  [
    () => [null, ...refs("library ahu1")].map((base) => ids(h.navChildren(base, model))),
    "[library,ahu1 vav1,ahu1.fan ahu1.sat ahu1.occupied]",
  ],
  [() => ids(h.navChildren(h.ref("floor1"), model, { tree: "space" })), "readingRoom ahu1"],
  [
    () =>
      ["ahu1.sat ahu1.fan.run", "ahu1.sat vav1.temp", "vav1.temp", "library"].map(
        (each) => h.navCommonAncestor(refs(each), model)?.id,
      ),
    "[@ahu1,@library,@vav1,undefined]",
  ],
]);

test("the indexes give what a plain scan gives", () => {
  const link = fc.option(fc.nat(11));
  const rec = fc.record({
    is: fc.constantFrom("site", "space", "equip", "device", "point"),
    siteRef: link,
    spaceRef: link,
    equipRef: link,
    deviceRef: link,
  });
  check(
    fc.property(fc.array(rec, { minLength: 12, maxLength: 12 }), (plain) => {
      const recs = h.makeDicts(
        plain.map(({ is, ...links }, at) => ({
          id: h.ref(`r${at}`),
          [is]: h.MARKER,
          ...Object.fromEntries(
            Object.entries(links).map(([tag, to]) => [tag, to === null ? null : h.ref(`r${to}`)]),
          ),
        })),
      );
      const set = h.recSet(recs);
      recs.forEach((each, at) => {
        const { is } = plain[at];
        const scan = (marker, tag) =>
          recs.filter((other) => other.has(marker) && h.equals(other.get(tag), each.id));
        expect(ids(h.toPoints(each, set))).toBe(ids(is === "point" ? each : scan("point", `${is}Ref`)));
        const equips =
          is === "equip"
            ? each
            : (each.get("equipRef") ?? (is === "site" || is === "space" ? scan("equip", `${is}Ref`) : []));
        expect(ids(h.toEquips(each, set))).toBe(ids(equips));
        expect(ids(set.readAll(h.filter`equip and siteRef == ${each.id}`))).toBe(
          ids(scan("equip", "siteRef")),
        );
      });
    }),
    100,
  );
});
