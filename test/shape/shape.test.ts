import { toJsonKey } from "../../src/dict/json-key";
import { sValidator } from "@hono/standard-validator";
import fc from "fast-check";
import { Hono } from "hono";
import { expect, test } from "vitest";
import {
  equals,
  isKind,
  kindOf,
  makeDict,
  MARKER,
  NA,
  num,
  parseZinc,
  readZinc,
  ref,
  shape,
} from "../../src";
import { KINDS } from "../../src/value/kinds";
import { check, dict as dicts, val as vals } from "../support/arbitraries";
import { lines, thrown } from "../support/grids";

const Point = shape({ id: "ref", dis: "str", point: "marker", his: "marker?", curVal: "number?" });
const Address = shape({ city: "str", zip: "str?" });
const Site = shape({
  address: shape.optional(Address),
  offices: shape.optional(shape.list(Address)),
  val: shape.optional(shape.oneOf("number", "bool", "na", Address)),
});
const REC = parseZinc('{id:@p dis:"Temp" point curVal:70°F zone}');

test("a record becomes a frozen object, and comes back with the tags that the shape does not name", () => {
  const point = Point.parse(REC);
  expect(point).toStrictEqual({ id: ref("p"), dis: "Temp", point: true, his: false, curVal: num(70, "°F") });
  expect(Object.isFrozen(point)).toBe(true);
  expect(String(Point.toDict(point))).toBe('{id:@p dis:"Temp" point curVal:70°F}');
  expect(String(Point.toDict({ ...point, his: true, curVal: undefined }, REC))).toBe(
    '{id:@p dis:"Temp" point zone his}',
  );
  expect([point].map(Point.toDict)).toEqual([Point.toDict(point)]);
});

test.each([
  [Point, "{id:@p point}", "missing-tag", "The tag dis of @p is missing, and must be a str"],
  [Point, '{id:@p dis:"A" point curVal:"70"}', "wrong-kind", "The tag curVal of @p is a str, not a number"],
  [Point, '{id:@p dis:"A" point curVal:NA}', "wrong-kind", "The tag curVal of @p is an na, not a number"],
  [Point, '{id:@p dis:"A" point:T}', "wrong-kind", "The tag point of @p is a bool, not a marker"],
  [Site, '{dis:"HQ" address:{city:5}}', "wrong-kind", 'The tag address.city of "HQ" is a number, not a str'],
  [Site, '{offices:[{city:"A"},N]}', "wrong-kind", "The tag offices[1] of the record is null, not a dict"],
  [
    Site,
    "{val:@a}",
    "wrong-kind",
    "The tag val of the record is a ref, not a number or a bool or an na or a dict",
  ],
  [Site, "{val:{}}", "missing-tag", "The tag val.city of the record is missing, and must be a str"],
])("%#: %s is refused", (Shape, text, code, message) => {
  expect(thrown(() => Shape.parse(parseZinc(text)))).toMatchObject({ code, message });
  expect(Shape.is(parseZinc(text))).toBe(false);
});

test("all names the row", () => {
  const grid = readZinc(lines('ver:"3.0"', "id,dis,point", '@a,"A",M', "@b,5,M"));
  expect(Point.all(grid.slice(0, 1)).map(({ dis }) => dis)).toEqual(["A"]);
  expect(thrown(() => Point.all(grid)).message).toBe("The tag dis of row 2 (@b) is a number, not a str");
  expect(grid.filter(Point.is).size).toBe(1);
});

test("plain data and Hayson are taken too, so a parsed record can be parsed again", () => {
  const point = Point.parse(REC);
  for (const form of [
    point,
    JSON.parse(JSON.stringify(point)),
    JSON.parse(JSON.stringify(REC)),
    new Map(REC),
  ])
    expect(Point.all([form])).toEqual([point]);
  expect(Point.parse({ ...point, curVal: 5, "not a name": () => 0 }).curVal).toEqual(num(5));
});

test("toDict checks what it is given", () => {
  expect(thrown(() => Point.toDict({ id: ref("p"), dis: "A", point: false })).message).toMatch(
    /point of @p is missing/,
  );
  expect(thrown(() => Site.toDict({ offices: [{ city: 1n }] })).message).toMatch(
    /offices\[0\]\.city .*no kind/,
  );
});

test("nested records keep their other tags, also in a list whose order has changed", () => {
  const rec = parseZinc('{address:{city:"A" own} offices:[{city:"B" b},{city:"C" c},{city:"D" d}]}');
  const { offices } = Site.parse(rec);
  const changed = Site.toDict(
    { address: { city: "Z" }, offices: [offices[1], offices[0], { city: "E" }] },
    rec,
  );
  expect(String(changed)).toBe('{address:{city:"Z" own} offices:[{city:"C" c},{city:"B" b},{city:"E" d}]}');
  expect(String(Site.toDict({ offices: [offices[2]] }, rec))).toBe('{offices:[{city:"D" d}]}');
});

test("a choice of shapes is written as the one that keeps the most", () => {
  const Either = shape({ of: shape.oneOf(shape({ a: "str" }), shape({ a: "str", b: "marker" })) });
  expect(String(Either.toDict({ of: { a: "x", b: true } }))).toBe('{of:{a:"x" b}}');
  expect(Site.parse({ val: NA }).val).toBe(NA);
});

test("a tag that is named like an object's own member is absent where it is absent", () => {
  const Odd = shape({ constructor: "str?", valueOf: "marker?" });
  expect({ ...Odd.parse({}) }).toEqual({ constructor: undefined, valueOf: false });
  expect(Odd.toDict({}).size).toBe(0);
});

test.each([
  [() => shape({ a: "numbr" }), /The field a must be a kind.* not "numbr"/],
  [() => shape({ a: shape.list("ref?") }), /A list's item must be a kind/],
  [() => shape({ A: "str" }), /tag name/],
  [() => shape(null), /object of fields/],
  [() => shape.oneOf(), /An option must be/],
])("a wrong shape is refused where it is made: %#", (make, message) => expect(make).toThrow(message));

test("any dict fits the shape of its own kinds, and comes back the same", () =>
  check(
    fc.property(dicts, (dict) => {
      // In an object, `_kind` says that it is Hayson. So Hayson writes a tag of that name under another key.
      fc.pre(dict.names.every((name) => toJsonKey(name, "_kind") === name));
      const Own = shape(Object.fromEntries([...dict].map(([name, val]) => [name, kindOf(val)])));
      expect(equals(Own.toDict(Own.parse(dict)), dict)).toBe(true);
      expect(equals(Own.toDict(Own.parse(JSON.parse(JSON.stringify(dict)))), dict)).toBe(true);
    }),
  ));

test("is and validate never throw", () =>
  check(
    fc.property(
      fc.oneof(
        fc.anything({ withBigInt: true, withMap: true, withSet: true }),
        fc.record({ val: fc.anything() }),
      ),
      (given) => {
        expect(Site.is(given)).toBe(Site["~standard"].validate(given).issues === undefined);
      },
    ),
  ));

test("Hono takes a shape as it is", async () => {
  const app = new Hono().post("/", sValidator("json", Point), (c) =>
    c.text(String(c.req.valid("json").curVal)),
  );
  const post = (body) =>
    app.request("/", {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(body),
    });
  expect(await (await post(REC)).text()).toBe("70°F");
  const refused = await post({ id: ref("p"), dis: 5 });
  expect([refused.status, (await refused.json()).error.map(({ path }) => path)]).toEqual([
    400,
    [["dis"], ["point"]],
  ]);
});

test("isKind is true for a value's own kind alone", () => {
  check(
    fc.property(vals, (val) => {
      expect(KINDS.filter((kind) => isKind(val, kind))).toEqual(val === null ? [] : [kindOf(val)]);
    }),
  );
  for (const other of [
    null,
    undefined,
    5,
    [5],
    { kind: "marker" },
    () => MARKER,
    Object.fromEntries(makeDict()),
  ])
    expect(KINDS.filter((kind) => isKind(other, kind))).toEqual([]);
});
