import { expect, test } from "vitest";
import { CoerceError, makeDict, readZinc, ref, toGrid, toRecList, writeZinc } from "../../src";
import { fixture, thrown, zinc } from "../support/grids";

const building = readZinc(fixture("building.zinc"));

test.each([
  [
    [
      { mod: 1, z: 2, name: 3 },
      { b: 4, def: 5, id: 6, aZ: 7 },
    ],
    zinc("id,def,name,aZ,b,z,mod", ",,3,,,2,1", "6,5,,7,4,,"),
  ],
  [makeDict({ b: 1, a: 2 }), zinc("a,b", "2,1")],
  [[1, null, { a: 1 }], zinc("val", "1", "N", "{a:1}")],
  ["x", zinc("val", '"x"')],
  [null, zinc("val", "N")],
  [[], zinc("empty")],
  [[{}, {}], zinc("empty", "N", "N")],
])("toGrid %#", (given, text) => expect(writeZinc(toGrid(given))).toBe(text));

test("toGrid takes meta, in which ver is the format's", () => {
  expect(String(toGrid([], { ver: "3.0", dis: "G" }).meta)).toBe('{dis:"G"}');
  expect(() => toGrid([], { ver: 7 })).toThrow(/ver is the format's version/);
  expect(toGrid(building)).toBe(building);
});

test("a grid has at most 16,384 columns", () => {
  expect(() => toGrid(Array.from({ length: 16_385 }, (_, at) => ({ [`v${at}`]: 1 })))).toThrow(
    /column limit/,
  );
});

test("a grid's parts", () => {
  const history = readZinc(zinc('ts,val dis:"Value"', "1,2", "3,"));
  expect([history.size, history.colNames, history.cols.map((col) => col.dis)]).toEqual([
    2,
    ["ts", "val"],
    ["ts", "Value"],
  ]);
  expect([history.at(-1).names, history.at(2), [...history]]).toEqual([["ts"], undefined, history.rows]);
  expect(String(building).split("\n").at(-1)).toBe("  … and 2 more");
});

test.each([
  [null, []],
  [{ dis: "A" }, ["A"]],
  [ref("ahu1"), ["AHU-1"]],
  [
    [ref("ahu1.fan"), makeDict({ dis: "B" })],
    ["AHU-1 Supply fan", "B"],
  ],
  [toGrid({ dis: "C" }), ["C"]],
])("toRecList %#", (given, names) => expect(toRecList(given, building).map((rec) => rec.dis)).toEqual(names));

test("toRecList names what it cannot use", () => {
  expect(thrown(() => toRecList(42))).toBeInstanceOf(CoerceError);
  expect(() => toRecList(ref("a"))).toThrow(/@a needs .* source/);
  expect(() => toRecList(ref("a"), building)).toThrow(/no record with the id @a/);
  expect(() => toRecList(ref("a"), toGrid([{ id: ref("a") }, { id: ref("a") }]))).toThrow(
    /More than one record/,
  );
});
