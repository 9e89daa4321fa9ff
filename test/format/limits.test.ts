import { expect, test } from "vitest";
import { readCsv, readGrid, readTrio } from "../../src";
import { thrown } from "../support/grids";

const MANY = 1 << 20;

test.each([
  ["commas", "csv", ",".repeat(MANY), 1],
  ["semicolons", "csv", ";".repeat(MANY), 1],
  ["quoted cells", "csv", "a\n" + '"x",'.repeat(MANY), 2],
  ["a late row", "csv", "a,b\n" + "1,2\n".repeat(2000) + "1,".repeat(MANY), 2002],
  ["a row just past the limit", "csv", "a,b\n1" + ",".repeat(16_384), 2],
  ["brackets", "json", "[".repeat(MANY), 1],
  [
    "brackets in a row of Hayson",
    "json",
    `[{"_kind":"dict"},\n{"a":${"[".repeat(MANY)}${"]".repeat(MANY)}}]`,
    2,
  ],
])("%s are refused", (_, format, text, line) =>
  expect(thrown(() => readGrid(text, { format }))).toMatchObject({ code: "limit", line }),
);

test("commas and brackets in a quoted text count for nothing", () => {
  const text = ",[".repeat(MANY);
  expect(readCsv(`a,b\n"${text}",1\n`).at(0).get("a")).toBe(text);
  expect(
    readGrid(JSON.stringify([{ a: text }]))
      .at(0)
      .get("a"),
  ).toBe(text);
});

test("a padded comment ends a Trio value only on its last line", () => {
  expect(String(readTrio("a:[1] //   x   \n  \nb").at(0))).toBe("{a:[1] b}");
  expect(thrown(() => readTrio("a:[1] //   \n  2")).code).toBe("syntax");
});
