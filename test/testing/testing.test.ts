import fc from "fast-check";
import { expect, test } from "vitest";
import * as h from "../../src";
import {
  assertGridEqual,
  equalityTesters,
  loadFixture,
  matchers,
  snapshotSerializer,
  zinc,
} from "../../src/testing";
import { check, grid, val } from "../support/arbitraries";
import { calls } from "../support/calls";
import { hayrick } from "../support/command";
import { fixturePath, thrown } from "../support/grids";

expect.extend(matchers);
expect.addEqualityTesters(equalityTesters);
expect.addSnapshotSerializer(snapshotSerializer);

const points = zinc`
  id,dis,curVal,mod
  @a,"SAT",55°F,1
  @b,"RAT",70°F,1
`;
const failure = (actual, expected, options) =>
  thrown(() => assertGridEqual(actual, expected, options))
    .message.split("\n  ")
    .slice(1);
const edited = (changes) => points.map((row, at) => (at === 1 ? h.dictMerge(row, changes) : row));

test("a failure names the row, the tag and both values", () => {
  expect(failure(edited({ curVal: h.num(71, "°F"), mod: null }), points)).toEqual([
    'row @b "RAT", curVal: expected 70°F, got 71°F',
    'row @b "RAT", mod: expected 1, got nothing',
  ]);
  expect(failure('ver:"3.0" m:1\na u:1,c\n1,\n2,', "a,b\n1,")).toEqual([
    "meta, m: expected nothing, got 1",
    "column b is missing",
    "column c is not expected",
    "meta of column a, u: expected nothing, got 1",
    "row 2 {a:2} is not expected",
  ]);
});

test("a large grid shows its first differences, and a long value where it differs", () => {
  const numbers = (from) => Array.from({ length: 5000 }, (_, at) => ({ n: from + at }));
  expect(failure(numbers(0), numbers(1)).slice(9)).toEqual([
    "row 10, n: expected 10, got 9",
    "… and 4990 more",
  ]);
  expect(failure({ a: "x".repeat(500) + "1" }, { a: "x".repeat(500) + "2" })[0]).toMatch(
    /^row 1, a: expected …x{20}2", got …x{20}1"$/,
  );
});

test.each([
  [{ ignore: ["mod"] }, edited({ mod: 2 }), points],
  [{ tolerance: 0.1 }, edited({ curVal: h.num(70.1, "°F") }), points],
  [{ tolerance: 0.1 }, "a\n{b:[1.05]}", "a\n{b:[1]}"],
  [{ ignoreMeta: true }, points.addMeta(["x"]).addColMeta("id", ["y"]), points],
  [{ ignoreRowOrder: true }, points.sortr("id"), points],
  [{ ignoreRowOrder: true }, "a\n1\n2\n1", "a\n2\n1\n1"],
  [
    { ignoreRowOrder: true, tolerance: 0.1 },
    'a,b\n2.01,"x"\n1.01,"y"\n1,"x"',
    'a,b\n1.02,"y"\n1.05,"x"\n2,"x"',
  ],
])("%j makes the difference", (options, actual, expected) => {
  expect(actual).toEqualGrid(expected, options);
  expect(actual).not.toEqualGrid(expected);
});

test("no option hides what it is not about", () => {
  const all = { ignore: "mod", tolerance: 1, ignoreMeta: true, ignoreRowOrder: true };
  expect(edited({ curVal: h.num(70, "°C") })).not.toEqualGrid(points, all);
  expect("a\n1\n1").not.toEqualGrid("a\n1", all);
  expect(() => expect(undefined).not.toEqualGrid(points)).toThrow(/not undefined/);
});

const messageOf = (name, ...args) => matchers[name](...args).message();

calls([
  [
    () => messageOf("toEqualDict", points.at(0), 'id:@a dis:"SAT" curVal:55°F'),
    'The dict @a "SAT" differs from the expected one:\n  mod: expected nothing, got 1',
  ],
  [() => matchers.toEqualDict(points.at(0), 'id:@a dis:"SAT" curVal:55°F', { ignore: "mod" }).pass, "true"],
  [
    () => messageOf("toContainRow", points, { id: h.ref("b"), dis: "SAT" }),
    'No row has {id:@b dis:"SAT"}. The nearest is row 2 @b "RAT":\n  dis: expected "SAT", got "RAT"',
  ],
  [
    () => [{ dis: "RAT" }, { dis: "x" }].map((tags) => matchers.toContainRow(points, tags).pass),
    "[true,false]",
  ],
  [
    () => messageOf("toMatchFilter", points, "curVal > 60°F"),
    '1 of 2 do not match curVal > 60°F:\n  row 1 @a "SAT"',
  ],
  [
    () => [points, points.at(0), points.slice(0, 0)].map((each) => matchers.toMatchFilter(each, "mod").pass),
    "[true,true,false]",
  ],
  [
    () => zinc`a,b
    "\$x",\`u\``,
    'a,b|"\\$x",`u`',
  ],
  [
    () => zinc`a
    "x ${"y"}"`,
    /cannot stand in quotes/,
  ],
  [() => loadFixture(fixturePath("trend.csv")), /has no time zone/],
  [() => loadFixture(fixturePath("trend.csv"), { tz: "Chicago" }).size, "6"],
  [() => h.diffGrids(points, points, { key: "nope" }), /neither grid has/],
]);

test("what is put into the template is one value", () => {
  check(
    fc.property(val, (each) =>
      h.equals(
        zinc`a,b
    ${each},${null}`.rows,
        [h.makeDict({ a: each })],
      ),
    ),
  );
});

test("snapshots are Zinc", () => {
  expect({ unit: h.num(1, "kW"), grid: points.slice(1) }).toMatchInlineSnapshot(`
    {
      "grid": ver:"3.0"
      id,dis,curVal,mod
      @b,"RAT",70°F,1,
      "unit": 1kW,
    }
  `);
});

test("diffGrids gives its findings as data", () => {
  const diff = h.diffGrids(
    points,
    edited({ mod: 2 })
      .slice(1)
      .addRow({ id: h.ref("c"), dis: "SAT" }),
  );
  expect([diff.isEqual, diff.key, diff.removedRows[0].index, diff.addedRows[0].row.id.id]).toEqual([
    false,
    ["id"],
    0,
    "c",
  ]);
  expect(diff.changedRows).toMatchObject([
    { index: 0, tags: [{ name: "mod", before: h.num(1), after: h.num(2) }] },
  ]);
  expect(h.diffGrids(points, edited({ id: h.ref("c") }), { key: "dis" }).changedRows[0].tags[0].name).toBe(
    "id",
  );
});

test("a diff is empty only for grids with equal rows and meta", () => {
  check(
    fc.property(grid, grid, (a, b) => {
      expect(h.diffGrids(a, h.readZinc(h.writeZinc(a))).isEqual).toBe(true);
      const { isEqual, movedRow } = h.diffGrids(a, b);
      if (isEqual && !movedRow) expect(h.equals([a.meta, a.rows], [b.meta, b.rows])).toBe(true);
    }),
  );
});

test("hayrick diff compares across formats", async () => {
  const trio = fixturePath("building.trio");
  expect(await hayrick(["diff", trio, fixturePath("building.json")])).toEqual({
    status: 0,
    stdout: "",
    stderr: "",
  });
  const changed = h.writeZinc(
    loadFixture(trio)
      .slice(1)
      .map((row) => (row.dis === "VAV-1" ? h.dictSet(row, "mod", 1) : row)),
  );
  const { status, stdout } = await hayrick(
    ["diff", trio, "-", "--ignore", "area,geoCity", "--ignore", "geoCoord,geoPostalCode,site,yearBuilt"],
    changed,
  );
  expect([status, stdout]).toEqual([
    1,
    '+ column mod\n- row @library "Alder Street Library"\n~ row @vav1 "VAV-1", mod: nothing → 1\n3 differences\n',
  ]);
});

test("toEqual ignores the order of tags, and nothing else", () => {
  const rec = h.makeDict({ a: h.ref("x", "X"), b: [{ c: 1, d: 2 }] });
  expect({ rec }).toEqual({ rec: h.makeDict({ b: [{ d: 2, c: 1 }], a: h.ref("x", "X") }) });
  expect(h.toGrid([rec])).toStrictEqual(h.toGrid([{ b: [{ d: 2, c: 1 }], a: h.ref("x", "X") }]));
  expect(rec).not.toEqual(h.makeDict({ b: [{ d: 2, c: 3 }], a: h.ref("x", "X") }));
  expect(rec).not.toEqual(h.makeDict({ a: h.ref("x", "X") }));
});
