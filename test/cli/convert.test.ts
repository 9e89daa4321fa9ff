import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Writable } from "node:stream";
import { expect, test } from "vitest";
import { version } from "../../package.json";
import { ProgressBar } from "../../src/cli/progress";
import { hayrick, recorder, scratch } from "../support/command";
import { fixture, fixturePath, lines, zinc } from "../support/grids";

const points = fixturePath("points.csv");

test("--version and --help", async () => {
  expect(await hayrick(["--version"])).toEqual({ status: 0, stdout: version + "\n", stderr: "" });
  expect((await hayrick(["convert", "--help"])).stdout).toMatch(/--date-order[^]*Examples:/);
});

test.each(["zinc", "trio", "json"])("standard input is told to be %s by its content", async (format) => {
  const { stdout } = await hayrick(["convert", "-"], fixture(`building.${format}`));
  expect(stdout).toBe(fixture("building.zinc").toString());
});

test("standard input larger than memory holds is planned from its last row", async () => {
  const row = `03/04/2024,${"x".repeat(1000)}`;
  const { stdout, stderr } = await hayrick(
    ["convert", "-"],
    lines("day,note", Array(9000).fill(row), "26/04/2024,y"),
  );
  expect([stderr, stdout.split("\n").length, stdout.split("\n")[2].slice(0, 10)]).toEqual([
    "",
    9004,
    "2024-04-03",
  ]);
});

test.each([
  ["out.csv", [], "a,b\n1kW,x\n"],
  ["out.TSV", [], "a\tb\n1kW\tx\n"],
  ["out.txt", [], zinc("a,b", '1kW,"x"')],
  ["out.zinc", ["--to", "trio"], "a:1kW\nb:x\n"],
  ["out.csv", ["--bom", "--strip-units", "--out-delimiter", ";"], "\ufeffa;b\n1;x\n"],
])("-o %s %j", async (name, flags, expected) => {
  const out = join(scratch(), name);
  await hayrick(["convert", "-", "-o", out, ...flags], zinc("a,b", '1kW,"x"'));
  expect(readFileSync(out, "utf8")).toBe(expected);
});

test("a late fault prints no data, and leaves the old file and nothing else", async () => {
  const bad = zinc("a", Array(50_000).fill("12345"), "oops");
  expect(await hayrick(["convert", "-"], bad)).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/^<stdin>:50003:1: /),
  });
  const folder = scratch();
  writeFileSync(join(folder, "out.zinc"), "old");
  expect((await hayrick(["convert", "-", "-o", join(folder, "out.zinc")], bad)).status).toBe(1);
  expect([readdirSync(folder), readFileSync(join(folder, "out.zinc"), "utf8")]).toEqual([
    ["out.zinc"],
    "old",
  ]);
});

test.each([
  [[], /Usage/],
  [["convert"], /missing required argument/],
  [["convert", "nowhere.csv"], /nowhere.csv: there is no such file/],
  [["convert", fixturePath("")], /it is a folder/],
  [["convert", points, "--to", "xml"], /zinc, csv/],
  [["convert", points, "--tz", "Mars"], /"Mars" is not a time zone/],
  [["convert", points, "--header", "0"], /line number/],
  [["convert", points, "--encoding", "klingon"], /not an encoding/],
  [["convert", points, "--col", "nope=str"], /"nope", but the columns are id, pointName/],
  [["convert", points, "--col", "id=colour"], /"colour"/],
  [["convert", points, "--out-delimiter", "ab"], /one character/],
  [["convert", points, "-o", "/nowhere/out.zinc"], /Cannot write/],
])("a wrong call exits with 2: %j", async (args, message) => {
  const { status, stdout, stderr } = await hayrick(args);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(message);
});

test("a closed pipe ends quietly", async () => {
  const closed = new Writable({
    write: (_, __, done) => done(Object.assign(new Error(), { code: "EPIPE" })),
  });
  const result = await hayrick(["convert", points], "", Object.assign(closed, { text: () => "" }));
  expect(result).toEqual({ status: 0, stdout: "", stderr: "" });
});

test("users' text cannot steer a terminal", async () => {
  const input = "a\x1b[2J,b\n1,2\n2,3\n\x1b[2J,4\n";
  const converted = await hayrick(["convert", "-", "--to", "csv"], input, recorder({ isTTY: true }));
  const inspected = await hayrick(["inspect", "-"], input);
  for (const text of [converted.stdout, converted.stderr, inspected.stdout]) {
    expect(text).toContain("\\u001b[2J");
    expect(text).not.toContain("\x1b");
  }
});

test.each([
  [true, 999, ""],
  [false, 5000, ""],
  [true, 1000, "\r█████░░░░░ 50%\x1b[K\r\x1b[K"],
])("progress on a terminal (%s) after %d ms", (isTTY, elapsed, expected) => {
  const out = recorder({ isTTY, columns: 18 });
  let now = 0;
  const bar = new ProgressBar(out, () => now);
  now = elapsed;
  bar.update(5, 10);
  bar.clear();
  expect(out.text()).toBe(expected);
});
