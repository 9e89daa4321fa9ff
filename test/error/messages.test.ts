import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as h from "../../src";
import { WARNING_CODES } from "../../src/error/codes";
import { warnerOf } from "../../src/error/warning";
import { hayrick } from "../support/command";
import { csv, lines, thrown } from "../support/grids";

// prettier-ignore
test.each([
  [["a", "1", "Comm Fail", "2", "Comm Fail", "3"], 2, [{ option: "na", value: ["Comm Fail"] }]],
  [["a", "101", "2E3"], 1, ["number", "str"].map((kind) => ({ option: "columns", value: { a: kind } }))],
  [["Logger 5", "8:00,1", "8:05,2"], 1, [{ option: "header", value: false }, { option: "dataLine", value: 2 }, { option: "header" }]],
  [["t,n", "03/04/24 10:00,1", "03/04/24 11:00,1"], 2, [{ option: "dateOrder" }, { option: "tz" }]],
  [["a,b", "1,2", "a,b", "3,4", "a,b", "5,6"], 2, []],
])("the warning of %j has its count and its remedies", (text, count, remedies) =>
  expect(csv(lines(text)).all).toMatchObject([{ count, remedies }]));

test("the fast path counts the words that it meets again", () => {
  const rows = Array.from({ length: 6000 }, (_, at) => `${at},${at % 10 === 9 ? "Fault" : 1.5}`);
  expect(csv(lines("n,a", rows)).all).toMatchObject([{ code: "misfit", count: 600, line: 11 }]);
});

test("an error has the remedies of its warning, in the library's names", () => {
  const error = thrown(() => h.readCsv(lines("t", "03/04/2024"), { strict: true }));
  expect(error).toMatchObject({ code: "date-order", remedies: [{ option: "dateOrder" }] });
  expect(error.message).toMatch(/with dateOrder$/);
});

test("the command spells them as flags, also in JSON", async () => {
  const { stdout } = await hayrick(["inspect", "-", "--json"], lines("a", "1", "it's $x", "2"));
  expect(JSON.parse(stdout).columns[0].warnings).toMatchObject([
    {
      message: expect.stringContaining(`(--na 'it'\\''s $x')`),
      remedies: [{ option: "na", value: ["it's $x"] }],
    },
  ]);
});

test("a hint goes to onHint, and is not thrown", () => {
  const hints = [];
  warnerOf({ strict: true, onHint: (hint) => hints.push(hint) })({
    code: "gap",
    message: "x",
    line: 1,
    isHint: true,
  });
  expect(hints).toEqual([{ code: "gap", message: "x", line: 1, count: 1, remedies: [] }]);
});

test("the manual lists every code", () => {
  const listed = readFileSync("docs/warnings.md", "utf8").split("## Codes")[1].split("## Errors")[0];
  expect([...listed.matchAll(/^\| `(.+?)` \|/gm)].map(([, code]) => code).sort()).toEqual(
    WARNING_CODES.toSorted(),
  );
});

test("only the command and the tables of options spell a flag", () => {
  const spelling = readdirSync("src", { recursive: true }).filter(
    (file) =>
      /^(?!cli|page).*\.ts$/.test(file) && /[ ("`]--[a-z]{2}/.test(readFileSync(`src/${file}`, "utf8")),
  );
  expect(spelling.sort()).toEqual(["format/option-table.ts", "format/options.ts", "his/options.ts"]);
});
