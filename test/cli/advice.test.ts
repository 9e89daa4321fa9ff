import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { hayrick, scratch } from "../support/command";
import { lines } from "../support/grids";

/** The flags that each warning names first, as a shell would part them. */
const flagsIn = (warnings) =>
  [...warnings.matchAll(/^.*?\((--.*?)(?: or --.*?)?\)(?:[.,]|$)/gm)]
    .flatMap(([, flags]) => flags.match(/"[^"]*"|'[^']*'|\S+/g))
    .map((word) => word.replace(/^(["'])(.*)\1$/, "$2"));

const UTC = ["--tz", "UTC"];

test.each([
  ["stray words", ["a", "1", "Comm Fail", "2", "$(off)", "3"], [], ["1", "NA", "2", "NA", "3"]],
  ["a word among rooms", ["room,n", "101,1", "102,1", "Lobby,1"], [], ['"101",1', '"102",1', '"Lobby",1']],
  ["a faulty sample", ["a", "1.5", "2.5", "<0.5"], [], ["1.5", "2.5", "NA"]],
  [
    "a clock in Brussels",
    ["t", "2024-03-31 02:00"],
    ["--tz", "Brussels"],
    ["2024-03-31T02:00:00+01:00 GMT-1"],
  ],
  ["a clock in London", ["t", "2024-10-27 01:30"], ["--tz", "London"], ["2024-10-27T01:30:00Z"]],
  ["a clock in Sydney", ["t", "2024-10-06 02:00"], ["--tz", "Sydney"], ["2024-10-06T02:00:00+10:00 GMT-10"]],
  [
    "a clock in Adelaide",
    ["t", "2024-10-06 02:00"],
    ["--tz", "Adelaide"],
    ["2024-10-06T02:00:00+09:30 Darwin"],
  ],
  ["seconds", ["t,n", "1715594400,1"], [...UTC, "--ts", "t"], ["2024-05-13T10:00:00Z,1"]],
  ["milliseconds", ["t,n", "1715594400000,1"], [...UTC, "--ts", "t"], ["2024-05-13T10:00:00Z,1"]],
  ["serial days", ["d,t", "45425,10:00"], [...UTC, "--ts", "d,t"], ["2024-05-13T10:00:00Z"]],
  ["a title over no header", ["Logger 5", "8:00,1", "8:05,2"], [], ["08:00:00,1", "08:05:00,2"]],
  ["several header lines", ["Log", "Day,T", ",°C", ",Avg", "2024-05-13,1"], [], ["2024-05-13,1°C"]],
  ["a unit with two meanings", ["Boiler (MBtu/hr)", "500"], [], ["500kBTU/h"]],
  ["a doubtful label", ["a", "101", "2E3"], [], ["101", "2000"]],
  ["lines in quotes", ['"a;b"', '"1;2"'], [], ["1,2"]],
])("the advice on %s gives the right rows, and no warning", async (_, text, args, rows) => {
  const file = join(scratch(), "input.csv");
  writeFileSync(file, lines(text));
  const advised = flagsIn((await hayrick(["convert", file, ...args])).stderr);
  expect(advised).not.toEqual([]);
  const { stdout, stderr } = await hayrick(["convert", file, ...args, ...advised]);
  expect([stdout.split("\n").slice(2, -1), stderr]).toEqual([rows, ""]);
});
