import assert from "node:assert";
import { inspect } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as h from "../../src";
import { isMostlyPacked } from "../../src/grid/columns/parts";
import { check } from "../support/arbitraries";
import { thrown, zinc } from "../support/grids";
import { randomFrom, seed } from "../support/logs";

const START = h.dateTime("2024-11-02T00:00:00-04:00 New_York");
const SAMPLES = [
  ({ below }) => h.num(below(2000) / 10 - 50, "°F"),
  ({ below }) => h.num(below(9999) / 7),
  ({ below }) => h.num(below(3), "xa"),
  ({ below }) => h.num(below(500) / 100, "inH₂O"),
  ({ below }) => below(2) === 1,
];
// prettier-ignore
const ODD = [
  null, null, null, h.NA, h.MARKER, "=text, too", true, h.num(-0), h.num(NaN), h.num(-Infinity), h.num(1e21, "kW"), h.num(1e-7, "°F"), [1, "a"],
  START.plus("1ns"), h.dateTime("2024-01-01T00:00:00+01:00 Atlantis"), h.dateTime("0001-01-01T00:00:00.25Z"),
];

/** A history made of rows. Its reader packs it. */
function plainHistory(given, names = ["a", "b", "c"]) {
  const random = randomFrom(given);
  const { below, pick } = random;
  const samples = names.map(() => pick(SAMPLES));
  const [oddity, hasOddTimes, step] = [pick([4, 60, 1e9]), below(5) === 0, pick([10, 15, 60])];
  const orOdd = (val) => (below(oddity) === 0 ? pick(ODD) : val);
  const rows = Array.from({ length: 300 + below(60) }, (_, at) => {
    const ts = h.dateTime(new Date(START.epochMillis + at * step * 60_000), "New_York");
    return [hasOddTimes ? orOdd(ts) : ts, ...samples.map((sample) => orOdd(sample(random)))];
  });
  return h.makeListsGrid({ dis: "Log" }, ["ts", ...names], null, rows);
}

const READERS = {
  zinc: (grid) => h.readZinc(h.writeZinc(grid)),
  hayson: (grid) => h.readJson(h.writeJson(grid)),
  indented: (grid) => h.readJson(h.writeJson(grid).replace(/(?<=[{:,])(?=["{])/g, "\n  ")),
};

function outcome(use, ...grids) {
  try {
    return use(...grids);
  } catch (error) {
    return error.message;
  }
}

const folds = [h.sum, h.avg, h.min, h.max, h.spread, h.count, (vals) => vals.length];
const writers = ["zinc", "json", "json3", "csv", "trio", "html"].map((format) => ({ format }));
const csvOptions = [
  { delimiter: ";", decimal: "," },
  { stripUnits: true },
  { header: false },
  { delimiter: "." },
];
const written = (grid) =>
  [...writers, ...csvOptions.map((each) => ({ format: "csv", ...each }))].map((options) =>
    h.writeGrid(grid, options),
  );

const USES = {
  itself: (grid) => grid,
  at: (grid) => [0, 70, -1, 1000, -1000, 1.5, NaN].map((index) => grid.at(index)),
  slice: (grid) =>
    [[], [100], [-20], [70, 200], [200, 70], [1.5, NaN], [0, null], [-999, 999]].map((range) =>
      grid.slice(...range),
    ),
  "slices of slices": (grid) => written(grid.slice(90).slice(5, -5)),
  writers: written,
  text: (grid) => [String(grid), inspect(grid), JSON.stringify(grid), h.toZinc([grid]), h.writeTable(grid)],
  lists: (grid) => grid.colNames.map((name) => [grid.colToList(name), grid.colToFloats(name)]),
  folds: (grid) =>
    grid.colNames.flatMap((name) => folds.map((fold) => outcome(() => grid.foldCol(name, fold)))),
  "column verbs": (grid) =>
    [
      grid.keepCols(["c", "ts"]),
      grid.keepCols(["b"]),
      grid.keepCols([]),
      grid.removeCol("a").renameCol("b", "a"),
      grid.reorderCols(["c", "a", "ts", "b"]),
      grid
        .addColMeta("a", { unit: "kW" })
        .addMeta({ x: 1 })
        .colsToLocale(() => "y"),
    ].map((each) => [each, written(each)]),
  "row verbs": (grid) => [
    grid.filter("a > 5°F"),
    grid.sortr("b"),
    grid.unique("c"),
    grid.groupBy("a"),
    grid.map((row) => ({ v: row.get("a") })),
    grid.addCol("n", (_, at) => at).addRow({ z: 1 }),
    grid.addRows(grid),
    grid.foldCols(["a", "b"], "n", h.count),
    [grid.find("b"), grid.some("not a"), grid.every("ts"), [...grid]],
  ],
};

test.each(Object.entries(USES))("packed and plain rows give the same: %s", (_, use) => {
  check(
    fc.property(seed, fc.constantFrom(...Object.values(READERS)), (given, read) => {
      const plain = plainHistory(given);
      assert.deepStrictEqual(use(read(plain)), use(plain));
    }),
    12,
  );
});

test("a history in Trio is packed, and has the same rows", () => {
  check(
    fc.property(seed, fc.constantFrom("\n", "\r\n", " // 1:23\n"), (given, lineEnd) => {
      const rows = plainHistory(given).rows.filter((row) => row.size > 0);
      // In unquoted text a comment would be text, and the odd cells have none.
      const text = h.writeTrio(h.toGrid(rows)).replaceAll(/(?<=:.*)\n/g, lineEnd);
      expect(h.writeZinc(h.readTrio(text, { strict: true }))).toBe(h.writeZinc(h.toGrid(rows)));
    }),
    30,
  );
  const log = h.writeTrio(plainHistory(1).keepCols(["ts", "a"]));
  expect(isMostlyPacked(h.readTrio(log))).toBe(true);
  expect(thrown(() => h.readTrio(`${log}a:1\n`)).line).toBe(log.split("\n").length);
});

test("packed histories are joined and compared as plain ones are", () => {
  const both = (a, b, other) => [
    outcome(() => h.joinAll([a.slice(30), other.slice(0, -20), b.keepCols(["ts"])], "ts")),
    ...[{}, { key: "ts" }, { key: "ts", ignore: "a", ignoreRowOrder: true }].flatMap((options) => [
      h.diffGrids(a, b, options),
      h.diffGrids(a.slice(5), a.slice(0, -5), options),
    ]),
  ];
  check(
    fc.property(seed, (given) => {
      const plain = [plainHistory(given), plainHistory(given + 1e6), plainHistory(given + 2e7, ["d"])];
      assert.deepStrictEqual(both(...plain.map(READERS.zinc)), both(...plain));
    }),
    25,
  );
});

const log = () =>
  zinc(
    "ts,v",
    Array.from({ length: 5000 }, (_, at) => `${START.plus(h.num(at, "min"))},${at}kW`),
  );

test("each reader packs a history, and none packs sparse records", () => {
  const history = h.readZinc(log());
  expect(
    [history, READERS.hayson(history), READERS.indented(history), h.readCsv(h.writeCsv(history))].map(
      isMostlyPacked,
    ),
  ).toEqual([true, true, true, true]);
  const sparse = h.toGrid(history.rows.map((row, at) => ({ ts: row.get("ts"), [`v${at % 50}`]: at })));
  expect(isMostlyPacked(READERS.zinc(sparse))).toBe(false);
  const thinning = READERS.zinc(
    h
      .toGrid(
        [Object.fromEntries(sparse.colNames.map((name) => [name, 1]))].flatMap((row) => Array(200).fill(row)),
      )
      .addRows(sparse),
  );
  expect([isMostlyPacked(thinning), thinning.size]).toEqual([false, 5200]);
});

test("a packed grid has one object for each row, and cannot be changed", () => {
  const grid = h.readZinc(log());
  const [early, part] = [grid.at(4500), grid.slice(100).slice(4000)];
  for (const each of [
    part.at(400),
    grid.rows[4500],
    [...grid][4500],
    grid.sortr("v").at(499),
    grid.filter("v == 4500kW").at(0),
    grid.addMeta({ a: 1 }).at(4500),
  ])
    expect(each).toBe(early);
  expect(grid.rows).toBe(grid.rows);
  expect([grid, grid.rows, early].every(Object.isFrozen)).toBe(true);
  expect(Reflect.ownKeys(grid)).toEqual(Reflect.ownKeys(h.toGrid(1)));
  expect(grid.slice(100, 103)).toStrictEqual(h.makeDictsGrid(null, grid.rows.slice(100, 103)));
  expect(grid.slice(100, 103)).not.toEqual(grid.slice(101, 104));
  grid.colToFloats("v").fill(0);
  expect(grid.foldCol("v", h.max)).toEqual(h.num(4999, "kW"));
});

test("colToFloats gives numbers, Bools and timestamps, and NaN for the rest", () => {
  const grid = h.makeListGrid(null, "v", null, [h.num(2, "kW"), true, false, START, null, h.NA, "1"]);
  expect([...grid.colToFloats("v")]).toEqual([2, 1, 0, START.epochMillis, NaN, NaN, NaN]);
  expect(thrown(() => grid.colToFloats("w")).code).toBe("missing-column");
});

test.each([
  "05kW",
  "1e2kW",
  "1_0kW",
  "5kWh",
  "5.kW",
  "5kW x",
  "1234567890123456789kW",
  "0.12345678901234567891kW",
  "-0kW",
])("the Zinc cell %s is read among like ones as it is alone", (cell) => {
  const lastOf = (text) => outcome(() => h.readZinc(`${text}${START},${cell}\n`).at(-1));
  const withoutPlace = (result) => (typeof result === "string" ? result.replace(/\d+/g, "") : result);
  expect(withoutPlace(lastOf(log()))).toEqual(withoutPlace(lastOf(zinc("ts,v"))));
});
