import { expect, test } from "vitest";
import { readGrid, uri, toGrid, writeGrid, writeHtml, writeTable } from "../../../src";
import { zinc } from "../../../src/testing";
import { hayrick, recorder } from "../../support/command";
import { fixturePath, lines } from "../../support/grids";

const grid = zinc`
  id,none,hot,kw,note,siteRef
  @a "A",,M,1.5kW,"温度 \u001b[2J\nand a good deal more text",@s "HQ"
  @b,,,100kW,"x",
`;

test("columns are aligned, empty ones hidden and control characters harmless", () => {
  expect(writeTable(grid)).toBe(
    lines(
      "id  hot     kw  note                                       siteRef",
      "──  ───  ─────  ─────────────────────────────────────────  ───────",
      "@a  ✓    1.5kW  温度 \\u001b[2J\\nand a good deal more text  HQ",
      "@b       100kW  x",
    ),
  );
});

test("a narrow table says what it leaves out", () => {
  expect(writeTable(grid, { width: 44, limit: 1 })).toBe(
    lines(
      "id  hot     kw  note",
      "──  ───  ─────  ────────────────────────────",
      "@a  ✓    1.5kW  温度 \\u001b[2J\\nand a good …",
      "… 1 more row, 1 more column: siteRef",
    ),
  );
});

test.each([10, 40, 80])("show fits a terminal of %d columns", async (columns) => {
  const { stdout } = await hayrick(
    ["show", fixturePath("building.zinc")],
    "",
    recorder({ isTTY: true, columns }),
  );
  expect(Math.max(...stdout.split("\n").map((line) => line.length))).toBe(columns);
});

test("HTML escapes all text, and links only to the web", () => {
  const uris = ['https://x/?a="><b>', "javascript:alert(1)", " http://x/", "data:text/html,x"];
  const html = writeHtml(
    toGrid([...uris.map(uri), "<script>\0"], { dis: "<i>" }).addColMeta("val", { dis: "A&B" }),
  );
  expect(html.match(/<caption>.*|<th>.*<\/th>|<td.*<\/td>/g)).toEqual([
    "<caption>&lt;i&gt;</caption>",
    "<th>A&amp;B</th>",
    '<td><a href="https://x/?a=&quot;&gt;&lt;b&gt;" rel="noopener noreferrer">https://x/?a=&quot;&gt;&lt;b&gt;</a></td>',
    "<td>javascript:alert(1)</td>",
    "<td> http://x/</td>",
    "<td>data:text/html,x</td>",
    "<td>&lt;script&gt;\\u0000</td>",
  ]);
});

test("as a format, HTML is a page, and is not read", () => {
  expect(writeGrid(grid, { format: "html" })).toMatch(
    /^<!doctype html>\n<meta charset="utf-8">[^]*<\/table>\n$/,
  );
  expect(() => readGrid("x", { format: "html" })).toThrow(/written but not read/);
});
