import { deepStrictEqual } from "node:assert";
import { expect, test } from "vitest";
import * as h from "../../src";
import { calls, z } from "../support/calls";

/** A grid of lines that are parted by `|`. */
const g = (text, meta = "") => h.readZinc(`ver:"3.0" ${meta}\n${text.replaceAll("|", "\n")}`);
const abc = g('a,b dis:"B",c|1,10,100|2,20,200');
const cities = g('dis,state|"V-10","VA"|"v-2","MD"|"V-1","VA"|"W",');
const model = g('id,equipRef,air|@a.old,,|@b,@a.old "A",[@a.old,@out]');
const log = g('ts,point,val|2,@b "B",5kW|1,@a,T|1,@b,4kW|2,@b,5kW');
const ids =
  (...names) =>
  () =>
    h.ref(names.shift());

calls([
  [
    () => [
      h.makeEmptyGrid({ a: 1 }),
      h.makeDictGrid(null, { b: 1, id: 2 }),
      h.makeDictsGrid(null, [null, { a: 1 }]),
    ],
    "[a:1|empty,id,b|2,1,a|N|1]",
  ],
  [
    () => [h.makeListGrid(null, "v", ["hot"], [1, null]), h.makeListsGrid(null, ["b", "a"], null, [[1, 2]])],
    "[v hot|1|N,b,a|1,2]",
  ],
  [() => h.makeListsGrid(null, ["a"], null, [[1, 2]]), /Row 1 needs a list of 1 cells, not 2/],
  [
    () => new h.GridBuilder().setMeta({ m: 1 }).addCol("b").addRow([1]).addDictRow({ a: 2 }).toGrid(),
    "m:1|b,a|1,|,2",
  ],
  [() => new h.GridBuilder().addCol("b").addCol("b"), /twice/],
  [
    () => h.makeErrGrid(new h.UnitError("no"), { x: 1 }),
    'err dis:"no" errType:"UnitError" errCode:"unit" x:1|empty',
  ],
  [
    () => [h.toErrMeta(new Error("no"), { trace: true }).has("errTrace"), h.toErrMeta("no")],
    '[true,{err dis:"no"}]',
  ],
  [
    () => h.gridFlatten([g("a m:1|1", "x:1"), h.makeEmptyGrid(), g("b,a m:2 n|2,3", "x:2")]),
    "x:1|a m:1 n,b|1,|3,2",
  ],

  [
    () => abc.addCol({ name: "d", unit: "m" }, (row, at) => (at ? row.get("a") : null)),
    'a,b dis:"B",c,d unit:"m"|1,10,100,|2,20,200,2',
  ],
  [() => abc.addCol("a", () => 1), /column a would be there twice/],
  [
    () => abc.addMeta(["x"]).addColMeta("b", { dis: h.REMOVE, y: 1 }).keepCols(["b", "nope"]),
    "x|b y:1|10|20",
  ],
  [
    () => [abc.col("b").dis, abc.col("nope"), cities.colToList("state"), abc.removeCol("nope") === abc],
    "[B,undefined,[VA,MD,VA,null],true]",
  ],
  [() => abc.colToList("nope"), /no column "nope", only a, b, c/],
  [
    () =>
      abc
        .removeCols([abc.col("a"), "c"])
        .renameCol("b", "x")
        .addRow({ y: 1 }),
    'x dis:"B",y|10,|20,|,1',
  ],
  [() => h.makeEmptyGrid().addRows(g("a|1")), "a|1"],
  [() => abc.addRows({ a: 5 }), /Expected a list/],
  [() => abc.keepCols("a", "b"), /Expected a list/],
  [() => abc.sort((row) => row.get("a")), /compares two rows/],
  [() => h.toGrid([{ b: 2, a: 1 }]).foldCols(["a", "b"], "c", ([a, b]) => a.minus(b)), "c|-1"],
  [() => abc.renameCol("a", "b"), /twice/],
  [() => abc.reorderCols(["c", "a", "b"]).slice(-1), 'c,a,b dis:"B"|200,2,20'],
  [() => abc.reorderCols(["c", "a"]), /leaves out the column b/],
  [() => abc.colsToLocale((key) => key + "!").cols.map((col) => col.dis), "[a!,B,c!]"],
  [
    () => [
      abc.find((_, at) => at === 1),
      abc.find("d"),
      abc.some("a > 1"),
      abc.every("a > 1"),
      abc.filter("a == 1").size,
    ],
    "[{a:2 b:20 c:200},undefined,true,false,1]",
  ],
  [() => abc.map((row, at) => (at ? null : { x: 1, b: row.get("b") })), 'b dis:"B",x|10,1'],
  [
    () => [cities.sort(), cities.sort("state"), cities.sortr("state")].map((grid) => grid.colToList("dis")),
    "[[V-1,v-2,V-10,W],[W,v-2,V-10,V-1],[V-10,V-1,v-2,W]]",
  ],
  [() => abc.sortr((a, b) => h.compare(a.get("a"), b.get("a"))).colToList("a"), "[2,1]"],
  [
    () => [
      cities.unique("state").size,
      cities.unique(["dis", "state"]).size,
      cities.addRows(cities).unique().size,
    ],
    "[3,4,4]",
  ],
  [() => cities.groupBy("state").map(([key, rows]) => [key, rows.size]), "[[VA,2],[MD,1],[null,1]]"],

  [
    () => g("k x,a|1,1|2,2|,3", "m").join(g("b,k y|4,2|5,3|6,", "n"), "k"),
    "m n|k x y,a,b|1,1,|2,2,4|,3,|3,,5|,,6",
  ],
  [
    () =>
      h.joinAll(
        [g("ts,a|2024-01-01T00:00:00Z,1"), g("ts,b|2024-01-01T01:00:00+01:00 Paris,2"), g("ts,c")],
        "ts",
      ),
    "ts,a,b,c|2024-01-01T00:00:00Z,1,2,",
  ],
  [() => abc.join(g("a,x|1,1|1,2"), "a"), /1 is repeated/],
  [() => abc.join(abc, "a"), /column b would be there twice/],
  [() => log.pivot(), 'ts,v0 id:@b "B" dis:"B" unit:"kW",v1 id:@a dis:"a"|1,4kW,T|2,5kW,'],
  [() => log.addRow(z`{ts:1 point:@a val:F}`).pivot(), /Row 5 gives a a second value at 1/],
  [() => log.addRow({ ts: 1 }).pivot(), /Row 5 has no point/],

  [
    () => [h.max, h.avg, h.sum, h.min, h.spread, h.count].map((each) => h.fold([1, 2, null, 3, 4], each)),
    "[4,2.5,10,1,3,4]",
  ],
  [() => [h.max(7, 4), h.min(7, 4), h.fold([7, 2, 4], h.max), h.fold([7, 2, 4], h.min)], "[7,4,7,2]"],
  [
    () => [
      h.fold([1, 2, h.NA, 3], h.sum),
      h.fold([], h.avg),
      h.fold([], h.count),
      h.fold(z`[75°F,70°F]`, h.spread),
      h.fold([1, "x"], (vals) => vals.length),
    ],
    "[NA,null,0,5Δ°F,2]",
  ],
  [() => h.fold(z`[1kW,1W]`, h.max), /UnitError/],
  [() => h.fold([1, "x"], h.sum), /Expected a number, not "x"/],
  [
    () => [
      abc.foldCol("b", h.sum),
      abc.foldCols(["b", "c"], "bc", h.sum),
      abc.foldCols((col) => col.name !== "a", "bc", h.sum),
    ],
    "[30,a,bc|1,110|2,220,a,bc|1,110|2,220]",
  ],
  [() => h.gridColKinds(g('a,b|1,|"x",|NA,')), 'name,kind,count|"a","NA|Number|Str",3|"b","",0'],
  [
    () => [
      h.gridRowsToDict(
        abc,
        (_, at) => `r${at}`,
        (row) => row.get("c"),
      ),
      h.gridColsToDict(
        abc,
        (col) => col.name,
        (_, at) => at,
      ),
    ],
    "[{r0:100 r1:200},{a:0 b:1 c:2}]",
  ],
  [
    () =>
      h.gridRowsToDict(
        abc,
        () => "a",
        () => 1,
      ),
    /twice/,
  ],

  [() => model.swizzleRefs(ids("x", "y")), 'id,equipRef,air|@x,,|@y,@x "A",[@x,@out]'],
  [
    () => model.renameIds({ "a.old": h.ref("a.new") }),
    'id,equipRef,air|@a.new,,|@b,@a.new "A",[@a.new,@out]',
  ],
  [() => model.renameIds(g("from,to|@a.old,@b|@b,@c")).colToList("id"), "[@b,@c]"],
  [() => model.renameIds({ "a.old": "b" }), /Both @a.old and @b/],
  [() => [/^[\da-f]{8}-[\da-f]{8}$/.test(h.refGen().id), h.equals(h.refGen(), h.refGen())], "[true,false]"],
]);

test("grids that grew from one another each keep their own rows", () => {
  const one = h.toGrid([{ a: 1 }]).addRow({ a: 2 });
  const [left, right] = [one.addRow({ a: 3 }), one.addRow({ b: 4 })];
  expect([one, left, right].map((grid) => grid.rows.join(""))).toEqual([
    "{a:1}{a:2}",
    "{a:1}{a:2}{a:3}",
    "{a:1}{a:2}{b:4}",
  ]);
  expect([one.at(2), one.at(-1), one.rows]).toEqual([undefined, one.rows[1], one.rows]);
  deepStrictEqual(left, h.toGrid([{ a: 1 }, { a: 2 }, { a: 3 }]));
  expect([left, left.rows].every(Object.isFrozen)).toBe(true);
});
