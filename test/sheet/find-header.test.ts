import fc from "fast-check";
import { expect, test } from "vitest";
import { check } from "../support/arbitraries";
import { csv, lines } from "../support/grids";

const COLUMNS = {
  day: (row) => `2024-05-${10 + row}`,
  usage: (row) => `${row}.5`,
  cost: (row) => (row % 5 === 3 ? "N/A" : `${row * 7}`),
  place: (row) => `Hall ${"ABC"[row % 3]}`,
  limit: (row) => (row % 3 === 2 ? "20" : ""),
};

const ABOVE = [
  [],
  ["Trend export"],
  ["Report", "Site HQ", ""],
  ["Site:,HQ", "Meter:,Main"],
  ["Name,J Doe", "Account,12345", ""],
  ["# Logger 5", "# Every 15 minutes"],
  ["Meter,Type,Unit", "123,Load,W", ""],
  Array.from({ length: 25 }, (_, at) => `Point_${at}:,P${at},,15 minutes`),
];

test("the header is found under anything that stands above it, however the lines are padded", () => {
  const others = fc.shuffledSubarray(["cost", "place", "limit"]);
  check(
    fc.property(
      fc.constantFrom(...ABOVE),
      others,
      fc.integer({ min: 3, max: 20 }),
      fc.boolean(),
      (above, more, size, isPadded) => {
        const names = ["day", "usage", ...more];
        const rows = Array.from({ length: size }, (_, row) => names.map((name) => COLUMNS[name](row)).join());
        const padded = (line) => (isPadded ? line + ",".repeat(7 - line.split(",").length) : line);
        const { cols, grid } = csv(lines([...above, names.join(), ...rows].map(padded)));
        expect([cols, grid.size]).toEqual([names.join(), size]);
      },
    ),
    300,
  );
});
