import { expect, test } from "vitest";
import { hayrick } from "../support/command";
import { lines, zinc } from "../support/grids";

const GRID = zinc(
  "id,sat,n,room,ts,day,on,fan,equipRef,refs,mixed",
  '@a,NA,1,"101",2024-05-13T10:00:00Z UTC,2024-05-13,T,M,@b,[@b],"n/a"',
  '@b,130°F,2,"102",2024-05-14T10:00:00Z UTC,2024-05-14,F,,@a,[@a],5kW',
);
const hintOf = async (filter, input = GRID, command = "convert") => {
  const { status, stderr } = await hayrick([command, "-", "--strict", "--filter", filter], input);
  expect(status).toBe(0);
  return stderr;
};

test.each([
  ["sat > 120", "sat > 120°F"],
  ["sat > 50°C", "sat > 122°F"],
  ["sat >= 5kW", "sat >= 130°F"],
  ['sat > "120"', "sat > 120°F"],
  ["n > 1kW", "n > 1"],
  ["room == 101", 'room == "101"'],
  ["room > 101", 'room > "101"'],
  ["ts >= 2024-05-14", "ts->date >= 2024-05-14"],
  ['ts == "2024-05-14"', "ts->date == 2024-05-14"],
  ["ts > 09:00:00", "ts->time > 09:00:00"],
  ["day == 2024-05-14T00:00:00Z", "day == 2024-05-14"],
  ['on == "false"', "on == false"],
  ["on == 1", "on == true"],
  ["fan == true", "fan"],
  ['equipRef == "b"', "equipRef == @b"],
  ["equipRef->sat > 120", "equipRef->sat > 120°F"],
  ["mixed > 1", "mixed > 1kW"],
  ["n == 1 or sat > 120", "sat > 120°F"],
])("%s is offered as %s, which works", async (filter, better) => {
  const hint = await hintOf(filter);
  expect(hint).toMatch(/^<stdin>: hint: No row can pass .*\n$/);
  expect(hint.slice(-better.length - 2)).toBe(` ${better}\n`);
  const { stdout, stderr } = await hayrick(["convert", "-", "--filter", better], GRID);
  expect([stdout.includes("\n@"), stderr]).toEqual([true, ""]);
});

test.each([
  "sat > 500°F",
  "sat != 120",
  "n == NA",
  "absent > 1",
  'mixed == "x"',
  "refs == @c",
  "sat > 120°F or sat > 49°C",
  "fan and not room",
])("%s gets no hint", async (filter) => {
  expect(await hintOf(filter)).toBe("");
});

test.each(["convert", "show"])("%s hints once, though it reads many batches twice", async (command) => {
  const input = lines("day,SAT (°F)", Array(30_000).fill("03/04/2024,250"), "26/04/2024,250");
  expect(await hintOf("sat > 120", input, command)).toBe(
    "<stdin>: hint: No row can pass sat > 120, as sat holds numbers in °F. Write sat > 120°F\n",
  );
});

test("one value that fits, in the last batch, is enough", async () => {
  expect(await hintOf("sat > 120", zinc("sat", Array(30_000).fill("250°F"), "1"))).toBe("");
});
