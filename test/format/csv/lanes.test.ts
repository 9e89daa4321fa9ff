import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { readCsv, writeZinc } from "../../../src";
import { Lanes } from "../../../src/sheet/lanes/lanes";
import { SheetReader } from "../../../src/sheet/read-sheet";
import { convertFile, readGridFile } from "../../../src/node";
import { check } from "../../support/arbitraries";
import { hayrick, scratch } from "../../support/command";
import { csv, lines, streamed } from "../../support/grids";
import { seed, trendLog } from "../../support/logs";

function outcome(text, options) {
  try {
    const { grid, all } = csv(text, options);
    return [writeZinc(grid), all];
  } catch (error) {
    return error.message;
  }
}

async function withoutLanes(read) {
  const suit = vi.spyOn(Lanes, "suit").mockReturnValue(false);
  try {
    return await read();
  } finally {
    suit.mockRestore();
  }
}

test("the lanes read a log as papaparse and the cell readers do", async () => {
  const taken = vi.spyOn(Lanes.prototype, "takeRow");
  await check(
    fc.asyncProperty(seed, fc.boolean(), async (given, isStream) => {
      const { text, options } = trendLog(given);
      const read = () => (isStream ? streamed([text], options) : outcome(text, options));
      expect(await read()).toEqual(await withoutLanes(read));
    }),
    30,
  );
  expect(taken.mock.calls.length).toBeGreaterThan(10_000);
  taken.mockRestore();
});

const counted = (count, cell) => Array.from({ length: count }, (_, at) => cell(at));
const LATE_CODE = lines(
  "a,b",
  counted(3000, (at) => `${at},${at}.5`),
  "007,oops",
);

test.each([
  [
    "nothing changes the plan",
    lines(
      "a,b",
      counted(5000, (at) => `${at},${at}.5`),
    ),
    1,
    "4999,4999.5",
  ],
  ["the last row does", LATE_CODE, 2, '"007","oops"'],
  [
    "the date order shows late",
    lines(
      "day,v",
      counted(20_000, (at) => `${at < 3000 ? 1 : 13}/2/2024,1`),
    ),
    2,
    "2024-02-13,1",
  ],
  [
    "a column starts late",
    lines(
      "a,,c",
      counted(3000, (at) => `${at},,1`),
      "1,2,3",
    ),
    2,
    "1,2,3",
  ],
])("a file is read again only if a later row changes the plan: %s", (_, text, passes, lastRow) => {
  readCsv("a\n"); // The first call of a process makes a pass of its own.
  const open = vi.spyOn(SheetReader.prototype, "open");
  expect([csv(text).rows.at(-1), open.mock.calls.length]).toEqual([lastRow, passes]);
  open.mockRestore();
});

test("a pass that is given up leaves no trace in a file, on standard output or among the warnings", async () => {
  const [input, output] = [join(scratch(), "in.csv"), join(scratch(), "out.zinc")];
  const text = lines(
    "a,b",
    counted(30_000, (at) => `${at}.000,1`),
    counted(31_000, (at) => `x${at},1`),
  ).replace(",1\n", ",oops\n");
  writeFileSync(input, text);
  const wanted = writeZinc(readCsv(text));
  await convertFile(input, output);
  expect([readFileSync(output, "utf8"), writeZinc(await readGridFile(input))]).toEqual([wanted, wanted]);
  const { stdout, stderr } = await hayrick(["convert", "-"], text);
  expect([stdout, stderr.match(/In column \w/g)]).toEqual([wanted, ["In column b"]]);
  expect((await hayrick(["show", input, "--limit", "1"])).stdout).toMatch(/… 60,?999 more rows/);
});
