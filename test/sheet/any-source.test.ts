import { expect, test } from "vitest";
import { GridCollector } from "../../src/format/io/in-memory";
import { settingsOf } from "../../src/format/options";
import { SheetReader } from "../../src/sheet/read-sheet";
import { streamSheet } from "../../src/sheet/stream-sheet";
import { rowsOf } from "../support/grids";

// A line end inside a cell starts no new line here, as it would in a text.
const rows = [
  ["Plant room"],
  [],
  ["Day", "Supply\nair"],
  ["", "°C"],
  ["2024-05-13", "12.5"],
  ["2024-05-14", "13"],
].map((cells, at) => ({ cells, line: at + 1, nextLine: at + 2 }));

function pass(open) {
  const sheet = open({ rows });
  for (const { cells, line } of rows) if (line >= sheet.firstLine) sheet.row(cells, line);
  sheet.end();
}

const settings = settingsOf({});
const whole = (sink, warn) => pass(new SheetReader(settings).open(sink, warn));
const once = (sink, warn) => pass(streamSheet(settings, sink, warn));

test.each(Object.entries({ once, whole }))("rows that were never text are read %s", (_, read) => {
  const [grids, lines] = [new GridCollector(), []];
  read(grids, ({ line }) => lines.push(line));
  const grid = grids.take();
  expect([grid.meta.get("preamble"), grid.colNames, rowsOf(grid), lines]).toEqual([
    "Plant room",
    ["day", "supplyAir"],
    ["2024-05-13,12.5°C", "2024-05-14,13°C"],
    [3],
  ]);
});
