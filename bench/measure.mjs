// Measures one task of one side in this process, and prints each run as JSON.
//   node --expose-gc bench/measure.mjs <side> <task> <input stem> <runs>
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

import * as sides from "./sides.mjs";

const [sideName, taskName, stem, runs] = process.argv.slice(2);
const side = await sides[sideName]();
const input = (extension) => readFileSync(`${stem}.${extension}`, "utf8");
const FILTER = 'point and temp and not cmd and unit == "°F" and curVal > 50°F';

const SEVEN_TAGS = ["id", "point", "siteRef", "equipRef", "curVal", "unit", "kind"];
const plainRows = () => JSON.parse(input("json")).rows;

function checkCount(count) {
  const passes = (row) =>
    row.point &&
    row.temp &&
    !row.cmd &&
    row.unit === "°F" &&
    row.curVal?.unit === "°F" &&
    row.curVal.val > 50;
  assert.equal(count, plainRows().filter(passes).length);
}

const reading = (read, text) => ({
  text,
  run: () => {
    const grid = read(text);
    side.cells(grid);
    return grid;
  },
});
const folding = (read, text) => ({
  text,
  run: (grid = read(text)) => ["temp", "power"].map((col) => side.total(grid, col)),
  check: (totals) =>
    assert.deepEqual(
      totals,
      ["temp", "power"].map((col) => plainRows().reduce((sum, row) => sum + row[col].val, 0)),
    ),
});
const countTags = (rows, has) =>
  rows.reduce((count, row) => count + SEVEN_TAGS.filter((tag) => (has(row, tag) ?? null) !== null).length, 0);
const withGrid = (use) => {
  const grid = side.readZinc(input("zinc"));
  return { run: () => use(grid) };
};

/** Each task prepares its input, and gives what is timed. Unless it has its own `check`, its result is the whole grid. */
const TASKS = {
  readZinc: () => reading(side.readZinc, input("zinc")),
  readJson: () => reading(side.readJson, input("json")),
  foldZinc: () => folding(side.readZinc, input("zinc")),
  foldJson: () => folding(side.readJson, input("json")),
  useJson: (text = input("json")) => ({
    text,
    run: () => countTags(side.rows(side.readJson(text)), (row, tag) => row.get(tag)),
    check: (count) =>
      assert.equal(
        count,
        countTags(plainRows(), (row, tag) => row[tag]),
      ),
  }),
  writeZinc: () => withGrid(side.writeZinc),
  writeJson: () => withGrid(side.writeJson),
  convert: (text = input("csv")) => ({ text, run: () => side.convert(text) }),
  convertLocal: (text = input("local")) => ({
    text,
    run: () => side.writeZinc(side.readCsv(text, { tz: "New_York" })),
  }),
  filter: () => ({ ...withGrid((grid) => side.filter(grid, FILTER)), check: checkCount }),
  firstFilter(grid = side.readZinc(input("zinc"))) {
    const copies = Array.from({ length: Number(runs) }, () => grid.slice(0));
    return { run: () => side.filter(copies.pop(), FILTER), check: checkCount };
  },
  charCodeAt: (text = input("zinc")) => ({
    text,
    run() {
      let sum = 0;
      for (let at = 0; at < text.length; at++) sum = (sum + text.charCodeAt(at)) | 0;
      return sum;
    },
    check: (sum) => assert.notEqual(sum, 0),
  }),
  jsonParse: (text = input("json")) => ({
    text,
    run: () => JSON.parse(text),
    check: (json) => assert.ok(json.rows.length > 0),
  }),
  ...(sideName === "hayrick" && (await import("./own-tasks.mjs")).ownTasks(side, input)),
};

/** The result must be the generated grid, whichever side made it and in whatever form. */
async function checkGrid(result) {
  const h = await sides.hayrick();
  const text = typeof result === "string" ? result : side.writeZinc(result);
  const [actual, expected] = [h.readGrid(text, { tz: "New_York" }), h.readZinc(input("zinc"))];
  // The peer changes some values of real files, so there it need only keep every row.
  const isRight =
    sideName === "peer" && /own\d*$/.test(stem)
      ? actual.size === expected.size
      : h.equals(actual.rows, expected.rows);
  assert.ok(isRight, `${sideName} ${taskName} gave other rows`);
}

function heapAfterCollecting() {
  for (let pass = 0; pass < 3; pass++) globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

/** The text is let go, so that whatever a grid keeps of it counts as the grid's. */
const readAndForget = () => side.readZinc(input("zinc"));

if (taskName === "memory") {
  const before = heapAfterCollecting();
  const grid = readAndForget();
  /x/.test("x"); // V8 keeps the last text that a regular expression ran on.
  const held = heapAfterCollecting() - before;
  await checkGrid(grid);
  console.log(JSON.stringify([{ held }]));
} else {
  const task = TASKS[taskName]();
  const timings = [];
  let result;
  let before;
  while (timings.length < Number(runs)) {
    result = undefined; // eslint-disable-line no-useless-assignment -- It frees the last result.
    before = heapAfterCollecting();

    const start = performance.now();
    result = task.run();
    timings.push({ ms: performance.now() - start });
  }
  const held = heapAfterCollecting() - before;
  await (task.check ?? checkGrid)(result);
  const bytes = Buffer.byteLength(task.text ?? (typeof result === "string" ? result : ""));
  console.log(JSON.stringify(timings.map((timing) => ({ ...timing, bytes, held }))));
}
