import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import {
  makeListsGrid,
  num,
  parseZinc,
  readCsv,
  readXlsx,
  readZinc,
  toGrid,
  writeCsv,
  writeGrid,
  writeXlsx,
} from "../../../src";
import { readGridFile } from "../../../src/node";
import { check, scalar } from "../../support/arbitraries";
import { hayrick, recorder, scratch } from "../../support/command";
import { fixture, fixturePath, rowsOf } from "../../support/grids";

const partOf = (bytes, path) => strFromU8(unzipSync(bytes)[path]);
const gridOf = (...vals) =>
  makeListsGrid(
    null,
    ["n", "a"],
    null,
    vals.map((val) => ["x", val]),
  );

// prettier-ignore
test.each([
  ["12.345kW", /<v>12.345<\/v>/, /General&quot; kW&quot;/], ["45.5%", /<v>45.5</, /General&quot;%/], ["1234567890123", /<v>1234567890123</, /numFmtId="1"/],
  ["T", /t="b"><v>1</, /./], ["NA", /t="e"><v>#N\/A</, /./], ["2024-05-01", /<v>45413</, /yyyy/], ["06:00:00", /<v>0.25</, /hh:mm/],
  ["2024-05-01T06:00:00-05:00 Chicago", /<v>45413.25</, /ss&quot; Chicago/], ["2024-11-03T01:30:00-06:00 Chicago", /<v>/, /-06:00 Chicago/],
  ["2024-05-01T06:00:00.25-05:00 GMT+5", /<v>/, /ss.000&quot; -05:00 GMT\+5/], ["2024-05-01T06:00:00Z", /<v>/, /UTC/],
  ["2024-05-01T06:00:00.000001Z", /inlineStr/, /./], ["1899-01-01", /inlineStr/, /./], ["INF", /inlineStr/, /./],
  ['"=1+1"', /inlineStr.*>=1\+1</, /quotePrefix/], ['"-5"', />-5</, /quotePrefix/], ['"a\\u0001\\r<_x0041_"', /a_x0001__x000D_&lt;_x005F_x0041_/, /./],
  ['@a "=b()"', />@a =b\(\)</, /./], ["M", /✓/, /center/],
])("%s is written as a cell of its kind, and read back", (zinc, cell, style) => {
  const grid = gridOf(parseZinc(zinc), parseZinc(zinc));
  const bytes = writeXlsx(grid);
  expect(/<c r="B2".*?<\/c>/.exec(partOf(bytes, "xl/worksheets/sheet1.xml"))[0]).toMatch(cell);
  expect(partOf(bytes, "xl/styles.xml")).toMatch(style);
  expect(rowsOf(readXlsx(bytes, { strict: true }))).toEqual(rowsOf(grid));
});

test("whatever comes back from CSV comes back from a workbook", () => {
  check(
    fc.property(fc.array(scalar, { minLength: 1, maxLength: 3 }), (vals) => {
      const grid = gridOf(...vals);
      fc.pre(!/\\ud[89a-f]/.test(JSON.stringify(grid)));
      // A Ref with the guard of CSV is no evidence against the kind of the cells around it.
      fc.pre(vals.length === 1 || !writeCsv(grid).includes("'@"));
      const [text, book] = [
        readCsv(writeCsv(grid), { header: 1, dataLine: 2 }),
        readXlsx(writeXlsx(grid), { header: 1, dataLine: 2 }),
      ];
      const [wanted, ofText, ofBook] = [grid, text, book].map(rowsOf);
      wanted.forEach((row, at) => ofText[at] === row && expect(ofBook[at]).toBe(row));
    }),
  );
});

test("the header is frozen, bold and filtered, and the columns fit", () => {
  const bytes = writeXlsx(gridOf("a text of some thirty characters"));
  const sheet = partOf(bytes, "xl/worksheets/sheet1.xml");
  expect(sheet).toMatch(/state="frozen".*width="9".*width="37".*<c r="A1" s="1".*<autoFilter ref="A1:B2"/);
  expect(partOf(bytes, "xl/styles.xml")).toContain("<b/>");
});

test("more units than Excel has formats for are text, and none is lost", () => {
  const grid = gridOf(
    ...Array.from({ length: 250 }, (_, at) => num(at, `_${"u".repeat((at % 25) + 1)}${"v".repeat(at / 25)}`)),
  );
  expect(partOf(writeXlsx(grid), "xl/styles.xml")).toContain('<numFmts count="200">');
  expect(readXlsx(writeXlsx(grid)).at(249).get("a").toString()).toBe(grid.at(249).get("a").toString());
});

test("a grid that no sheet holds is an error", () => {
  expect(() => writeXlsx(readZinc(`ver:"3.0"\na\n${"1\n".repeat(1_048_576)}`))).toThrow(/1,048,575 rows/);
  expect(() => writeXlsx(gridOf("a".repeat(32_768)))).toThrow(/Row 1 has 32,768 characters in the column a/);
  expect(() => writeGrid(toGrid([]), { format: "xlsx" })).toThrow(/writeXlsx/);
});

test("the command writes the bytes of writeXlsx, and reads them under any name", async () => {
  const [book, misnamed] = ["model.xlsx", "model.csv"].map((name) => join(scratch(), name));
  await hayrick(["convert", fixturePath("history.zinc"), "-o", book]);
  expect(new Uint8Array(readFileSync(book))).toEqual(writeXlsx(readZinc(fixture("history.zinc"))));
  writeFileSync(misnamed, readFileSync(book));
  expect(await readGridFile(misnamed)).toEqual(await readGridFile(book));
  expect((await hayrick(["convert", "-"], readFileSync(book))).stdout).toBe(
    (await hayrick(["convert", book])).stdout,
  );
  expect(await hayrick(["convert", book, "--to", "xlsx"], "", recorder({ isTTY: true }))).toMatchObject({
    status: 2,
    stdout: "",
  });
});

test("Zinc under the name of a workbook opens", async () => {
  const path = join(scratch(), "model.xlsx");
  writeFileSync(path, fixture("building.zinc"));
  expect(await readGridFile(path)).toEqual(readZinc(fixture("building.zinc")));
});

test("a review can be corrected as a workbook", async () => {
  const [list, path] = [fixturePath("raw-points.csv"), join(scratch(), "review.xlsx")];
  await hayrick(["model", list, "--review", path]);
  const review = await readGridFile(path);
  writeFileSync(
    path,
    writeXlsx(toGrid([{ name: review.at(0).get("name"), tags: "zone air co2 concentration sensor" }])),
  );
  expect((await hayrick(["model", list, "--labels", path])).stdout).toMatch(/\bco2\b/);
});
