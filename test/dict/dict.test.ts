import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import {
  dictMerge,
  dictToDis,
  equals,
  macro,
  makeDict,
  MARKER,
  num,
  parseZinc,
  ref,
  REMOVE,
  toZinc,
} from "../../src";
import { thrown } from "../support/grids";

const ahu = makeDict({ id: ref("ahu1"), dis: "AHU-1", equip: MARKER, area: num(1200, "ft²") });

test.each([
  [null, "{}"],
  [["site", "hot", "site"], "{site hot}"],
  [new Map([["a", 1]]), "{a:1}"],
  [{ a: null, b: undefined, c: false, d: "" }, '{c:F d:""}'],
  [{ a: [1, undefined, { b: new Date(0) }] }, "{a:[1,N,{b:1970-01-01T00:00:00Z}]}"],
  [{ kind: "dict", a: { kind: "number", value: 1 } }, '{kind:"dict" a:{kind:"number" value:1}}'],
  [{ constructor: 1, toString: 2 }, "{constructor:1 toString:2}"],
  [runInNewContext("({ a: new Map([['b', new Date(0)]]) })"), "{a:{b:1970-01-01T00:00:00Z}}"],
])("makeDict %#", (tags, text) => expect(String(makeDict(tags))).toBe(text));

test.each([
  [{ "Zone Temp": 1 }, /"Zone Temp" is not a legal tag name; "zoneTemp" would be/],
  [JSON.parse('{"__proto__":1}'), /not a legal tag name/],
  [{ a: new Set([1]) }, /no kind for a value of type Set, given for the tag a/],
  [{ a: () => 1 }, /a function/],
  [[1], /1 is not a legal tag name/],
  [{ ...ahu, x: 1 }, /dictMerge adds tags/],
  ["site", /not "site"/],
])("makeDict refuses %#", (tags, message) => expect(() => makeDict(tags)).toThrow(message));

test("what goes in is copied", () => {
  const floors = [1, 2];
  const dict = makeDict({ floors });
  floors.push(3);
  expect(String(dict)).toBe("{floors:[1,2]}");
  expect(makeDict(dict)).toBe(dict);
});

test("nesting is limited, however it is built", () => {
  const ring = {};
  ring.self = ring;
  expect(thrown(() => makeDict(ring)).code).toBe("limit");
  let dict = makeDict();
  for (let depth = 1; depth < 100; depth++) dict = makeDict({ dict });
  expect(equals(parseZinc(toZinc(dict)), dict)).toBe(true);
  expect(() => toZinc(makeDict({ dict }))).toThrow(/nesting limit/);
  expect(() => makeDict({ list: [dict] })).toThrow(/nesting limit/);
});

test("reading", () => {
  expect([ahu.size, ahu.names, ahu.id, ahu.dis]).toEqual([
    4,
    ["id", "dis", "equip", "area"],
    ref("ahu1"),
    "AHU-1",
  ]);
  expect([ahu.has("equip"), ahu.missing("equip"), ahu.has("constructor")]).toEqual([true, false, false]);
  expect([ahu.get("area", "number").value, ahu.get("nope", "number"), ahu.require("dis")]).toEqual([
    1200,
    undefined,
    "AHU-1",
  ]);
  expect([...ahu][2]).toEqual(["equip", MARKER]);
  expect(thrown(() => ahu.get("dis", "number"))).toMatchObject({
    code: "wrong-kind",
    message: "The tag dis of @ahu1 is a str, not a number",
  });
  expect(thrown(() => ahu.require("nope", "str")).code).toBe("missing-tag");
});

test("a dict with many tags", () => {
  const wide = makeDict(new Map(Array.from({ length: 500 }, (_, at) => [`v${at}`, at])));
  expect([wide.get("v499").value, wide.get("v500")]).toEqual([499, undefined]);
});

test("dictMerge", () => {
  const merged = dictMerge(ahu, {
    area: REMOVE,
    equip: null,
    id: undefined,
    dis: "B",
    ahu: MARKER,
    gone: REMOVE,
  });
  expect(String(merged)).toBe('{id:@ahu1 dis:"B" ahu}');
  expect(String(dictMerge(null, ["a"]))).toBe("{a}");
  expect(dictMerge(ahu, null)).toBe(ahu);
});

test.each([
  ['{dis:"A" disMacro:"B" name:"C"}', "A"],
  ['{disMacro:"\\$equipRef \\$navName" equipRef:@e "AHU" navName:"SAT" name:"C"}', "AHU SAT"],
  ['{disKey:"ui::time" name:"C"}', "ui::time"],
  ['{name:"C" tag:"D"}', "C"],
  ["{def:^site id:@x}", "site"],
  ['{id:@x "X"}', "X"],
  ["{id:@x}", "x"],
  ["{site}", "none"],
])("dictToDis of %s", (text, dis) => expect(dictToDis(parseZinc(text), "none")).toBe(dis));

test.each([
  ["$a-${a}b $ab", "$&-$&b $ab"],
  ["$n $ ${ ${} $<ui::x> $constructor", "2kW $ ${ ${} $<ui::x> $constructor"],
])("macro %s", (pattern, text) => expect(macro(pattern, { a: "$&", n: num(2, "kW") })).toBe(text));
