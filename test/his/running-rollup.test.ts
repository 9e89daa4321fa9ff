import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { afterEach, expect, test } from "vitest";
import * as h from "../../src";
import { warnerOf } from "../../src/error/warning";
import { SourceReader } from "../../src/format/source-reader";
import { exportOptionsOf } from "../../src/his/export/read-history";
import { HisRun } from "../../src/his/run";
import { RunningRollup } from "../../src/his/running-rollup";
import { check } from "../support/arbitraries";
import { hayrick, scratch } from "../support/command";
import { randomFrom, seed } from "../support/logs";

const { rows: usualRows } = RunningRollup;
afterEach(() => void (RunningRollup.rows = usualRows));

/** What the command makes of a text, and whether it rolled that up as it came. */
async function outcome(text, options, stretchRows) {
  RunningRollup.rows = stretchRows;
  const bytes = Buffer.from(text);
  const messages = [];
  const listeners = { onWarning: (each) => messages.push(each), onHint: (each) => messages.push(each) };
  function* chunks() {
    for (let at = 0; at < bytes.length; at += 3000) yield bytes.subarray(at, at + 3000);
  }
  const reader = new SourceReader(
    { path: "log.csv", size: () => bytes.length, chunks },
    { ...exportOptionsOf(options), ...listeners },
  );
  const run = new HisRun(options, warnerOf(listeners));
  const grid = await run.readAlone(reader);
  if (grid) run.add(grid);
  return { result: [h.writeZinc(run.result()), messages], isRunning: !grid };
}

async function isRunningAndRight(text, options) {
  const [running, whole] = [await outcome(text, options, 200), await outcome(text, options, Infinity)];
  expect(whole.isRunning).toBe(false);
  expect(running.result).toEqual(whole.result);
  return running.isRunning;
}

const wallOf = (millis, tz) => String(h.dateTime(new Date(millis), tz)).slice(0, 19);
const START = Date.UTC(2024, 4, 1);
const log = (header, cellsAt, { start = START, step = 900_000, size = 2500, tz = "UTC" } = {}) =>
  [
    header,
    ...Array.from({ length: size }, (_, at) => `${wallOf(start + at * step, tz)},${cellsAt(at)}`),
    "",
  ].join("\n");

const SERIES = [
  ["Supply (°F)", ({ below }) => below(900) / 10],
  ["Flow", ({ below }) => (below(4) ? below(5000) : "")],
  ["Wind Direction", ({ below }) => below(360)],
  ["Fan", ({ pick }) => pick(["On", "Off"])],
  ["Gas (kWh)", (_, at) => 1000 + at],
];

test("a roll-up that goes along with the reading is that of the whole export", async () => {
  const ways = [];
  await check(
    fc.asyncProperty(seed, async (given) => {
      const random = randomFrom(given);
      const { below, pick } = random;
      const tz = pick(["UTC", "Chicago", "London", "Havana", "Lord_Howe"]);
      const step = pick([300_000, 900_000, 3_600_000]);
      const start = pick([Date.UTC(2024, 2, 10), Date.UTC(2024, 10, 3)]) - step * (1000 + below(1500));
      const series = SERIES.filter((_, at) => at === 0 || below(2));
      const cellsAt = (at) => series.map(([, cell]) => cell(random, at));
      const lines = log(["Time", ...series.map(([name]) => name)], cellsAt, { start, step, tz }).split("\n");
      const at = 1100 + below(1300);
      const faults = [
        () => lines.splice(at, below(600)),
        () => lines.splice(at, 0, lines[at - below(2) * below(900)]),
        () => (lines[at] = lines[at].replace(/,[^,]*/, `,${pick(["NA", "", "Fault", "20°C"])}`)),
      ];
      if (below(2)) pick(faults)();
      const options = {
        tz,
        rollup: pick(["15min", "1hr", "2hr", "1day", "1wk"]),
        fold: pick(["avg", "avg", "min", "max", "spread", "count", "first", "last"]),
        stamp: pick([undefined, undefined, "end"]),
        skipNa: below(2) === 0,
        ...pick([{}, {}, { long: true }, { summary: true }]),
      };
      ways.push(await isRunningAndRight(lines.join("\n"), options));
    }),
    40,
  );
  expect(ways.filter(Boolean).length).toBeGreaterThan(ways.length / 3);
});

const HOURLY = { tz: "UTC", rollup: "1hr", fold: "avg" };
const plain = log("Time,Load (kW)", (at) => at % 7);

// prettier-ignore
test.each([
  ["a plain log", plain, {}, true],
  ["an NA that is skipped", plain.replace(/(05-24T10:00:00),\d/, "$1,NA"), { skipNa: true }, true],
  ["a late NA", plain.replace(/(05-24T10:00:00),\d/, "$1,NA"), {}, false],
  ["a late row of an early hour", `${plain}2024-05-01T00:07:00,100\n`, {}, false],
  ["a late unit", log("Time,Load (kW)", (at) => (at < 2000 ? "1" : "1MW")), {}, false],
  ["a late direction", log("Time,Wind Direction", (at) => (at < 2000 ? at % 9 : (at * 50) % 360)), {}, false],
  ["days of ends", log("Time,Load (kW)", (at) => at % 7, { start: START + 900_000, size: 96 * 26 }), {}, false],
  ["a leap of decades", plain.replaceAll(/2024(?=-05-2)/g, "2070"), {}, false],
  ["a row for each point", log("Time,Point,Value", (at) => `P${at % 2},${at % 7}`), {}, false],
  ["a sum", plain, { fold: "sum" }, false],
  ["an interval that fits no day", plain, { rollup: "7hr" }, false],
  ["a range", plain, { range: "2024-05-20" }, false],
])("%s has the result and the messages of the whole", async (_, text, options, isRunning) =>
  expect(await isRunningAndRight(text, { ...HOURLY, ...options })).toBe(isRunning));

test("the command starts again for a late warning, from a file and from standard input, and gives it once", async () => {
  RunningRollup.rows = 200;
  const text = log("Time,Load (kW)", (at) => (at === 59_000 ? "NA" : 2), { step: 60_000, size: 60_000 });
  const file = join(scratch(), "log.csv");
  writeFileSync(file, text);
  for (const input of [file, "-"]) {
    const args = ["his", input, "--tz", "UTC", "--rollup", "1day", "--fold", "max"];
    const { stdout, stderr } = await hayrick(args, text);
    expect(h.readZinc(stdout).colToList("v0").join()).toBe(`${"2kW,".repeat(40)}NA,2kW`);
    expect(stderr).toMatch(/^[^\n]*is NA at 2024-06-10T23:20:00Z[^\n]*\n$/);
  }
});
