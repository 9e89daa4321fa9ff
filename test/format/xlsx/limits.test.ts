import { expect, test, vi } from "vitest";
import { readXlsx, toGrid, writeXlsx } from "../../../src";
import { thrown } from "../../support/grids";
import { merged, partsOf, workbook, xlsx, zipped } from "../../support/workbooks";

// A real gibibyte would take a minute.
const MOST = vi.hoisted(() => 16 << 20);
vi.mock("../../../src/format/xlsx/package/faults", async (original) => ({
  ...(await original()),
  MAX_UNPACKED_BYTES: MOST,
}));

const rows = [["a"], [1234]];
const parts = partsOf({ rows });
const padded = (path, before, filler, count) =>
  zipped({ ...parts, [path]: parts[path].replace(before, filler.repeat(count) + before) }, 0);
const expectLimit = (act, message) =>
  expect(thrown(act)).toMatchObject({ code: "limit", message: expect.stringMatching(message) });

test("the writer stops before a workbook that the reader would refuse", () => {
  const text = "a".repeat(32_000);
  const gridOf = (share) => toGrid(Array.from({ length: (MOST * share) / text.length }, () => ({ text })));
  expect(readXlsx(writeXlsx(gridOf(0.8)), { header: 1 }).size).toBe(gridOf(0.8).size);
  expectLimit(() => writeXlsx(gridOf(1)), /would pass the limit of 1 GiB/);
});

test("the parts count together", () => {
  const sheet = { rows, before: `<a b="${"c".repeat(1000)}"/>`.repeat(MOST * 0.0006) };
  const bytes = zipped(partsOf([sheet, sheet]), 0);
  expect(xlsx(bytes, { sheet: 2 }).rows).toEqual(["1234"]);
  expectLimit(() => readXlsx(bytes), /unpacks to \d+ MiB or more/);
});

test("a shared text counts in each of its cells", () => {
  const many = Array(MOST / 16_384 + 1).fill([{ xml: ' t="s"><v>0</v></c>' }]);
  const bytes = workbook({ rows: many }, { strings: [`<t>${"a".repeat(16_384)}</t>`] });
  expectLimit(() => readXlsx(bytes), /repeat their texts/);
});

test("a table's empty cells count", () => {
  const cell = "<c><v>1</v></c>";
  const xml = `<worksheet><row>${cell.repeat(16_000)}</row>${`<row>${cell}</row>`.repeat(12_500)}</worksheet>`;
  expectLimit(() => readXlsx(workbook({ xml })), /200 million cells/);
});

test.each([
  [/250,000 texts/, "xl/sharedStrings.xml", "</sst>", "<si/>", 251_000],
  [/million XML elements in "xl\/sharedStrings/, "xl/sharedStrings.xml", "</si>", "<r/>", 1_001_000],
  [/million XML elements in "xl\/styles/, "xl/styles.xml", "</cellXfs>", "<xf/>", 1_000_000],
  [/million XML elements in "xl\/s0/, "xl/s0.xml", "</worksheet>", "<mergeCell/>", 1_001_000],
  [/10,000 sheets/, "xl/workbook.xml", "</sheets>", '<sheet r:id="r0"/>', 10_000],
  [/16,384 hidden columns/, "xl/s0.xml", "<sheetData>", '<col min="1" max="1" hidden="1"/>', 16_385],
])("a workbook is refused for %s", (message, ...padding) => {
  expectLimit(() => readXlsx(padded(...padding)), message);
});

test("unused texts are read past, and larger sheets allow more of them", () => {
  const sheet = { rows, after: `<a b="${"c".repeat(50_000)}"/>` };
  expect(xlsx(zipped(partsOf(sheet, { strings: Array(251_000).fill("") }), 0)).rows).toEqual(["1234"]);
});

test("merges that overlap fill their cells once", () => {
  const body = [
    ["x", 1],
    ["y", 2],
    ["z", 3],
    [null, 4],
  ];
  const after = merged(...Array(100).fill("A2:A5"), "A3:A5", "A4:A5");
  expect(xlsx(workbook({ rows: [["a", "b"], ...body], after })).rows.at(-1)).toBe('"z",4');
});
