import {
  closeSync,
  linkSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { Readable, Writable } from "node:stream";
import { describe, expect, test } from "vitest";
import { run } from "../../src/cli/run";
import { convertFile, readGridFile, writeGridFile } from "../../src/node";
import { hayrick, recorder, scratch } from "../support/command";
import { fixture, lines, zinc } from "../support/grids";
import { workbook } from "../support/workbooks";

/** A folder with some inputs. In a call, `@name` is a path in it. */
function folder() {
  const root = scratch();
  const path = (name) => `${root}/${name}`;
  const write = (name, content) => writeFileSync(path(name), content);
  const read = (name) => readFileSync(path(name), "utf8");
  write("list.csv", fixture("raw-points.csv"));
  write("labels.csv", lines("name,tags", "Library.VAV-101.XRT,discharge air temp sensor"));
  write("rules.trio", lines('filter:"point"', "his"));
  write("may.csv", lines("Time,kW", "2024-05-01 00:00,1", "2024-05-01 01:00,2"));
  write("june.csv", lines("Time,kW", "2024-06-01 00:00,3", "2024-06-01 01:00,4"));
  const argsOf = (line) => line.split(" ").map((word) => word.replace(/^@/, `${root}/`));
  const files = () =>
    Object.fromEntries(
      readdirSync(root, { withFileTypes: true }).map((each) => [each.name, each.isFile() && read(each.name)]),
    );
  const copies = () => Object.keys(files()).filter((name) => name.includes(".old"));
  const call = (line, stdout?) => hayrick(argsOf(line), "", stdout);
  return { path, write, read, files, copies, argsOf, call };
}

const failing = (code) =>
  Object.assign(new Writable({ write: (_, __, done) => done(Object.assign(new Error(code), { code })) }), {
    text: () => "",
  });

describe("an existing review", () => {
  const FIRST = "model @list.csv -o @model.zinc --review @review.csv";
  const LOOP = `${FIRST} --labels @review.csv`;
  const corrected = (text) => text.replace(/(XRT,2,)zone/, "$1discharge");
  async function edited(edit) {
    const here = folder();
    await here.call(FIRST);
    const old = edit(here.read("review.csv"));
    here.write("review.csv", old);
    return { ...here, old };
  }

  test.each([
    ["a correction", FIRST, corrected],
    ["a confirmation", FIRST, (text) => text.replace(",false,", ",true,")],
    ["a doubt", FIRST, (text) => text.replace(",true,", ",false,")],
    ["other labels", `${FIRST} --labels @labels.csv`, (text) => text.replace(/(XRT,2,)zone/, "$1return")],
    ["a name that has left the list", LOOP, (text) => text + "Gone.QQ,1,zone air co2 sensor,true,\n"],
    ["a note in why", LOOP, (text) => text.replace("is no known word", "ask the fitter")],
    ["a word in sure", LOOP, (text) => text.replace(",false,", ",perhaps,")],
    ["a word in count", LOOP, (text) => text.replace("XRT,2", "XRT,check")],
    ["a column of notes", LOOP, (text) => text.replaceAll("\n", ",note\n")],
    ["a line above", LOOP, (text) => "Checked on Monday\n\n" + text],
    ["a line below", FIRST, (text) => text + "\nChecked on Monday\n"],
    ["another table", FIRST, () => "a,b\n1,2\n"],
    ["no table", FIRST, () => '\0\0"\x01'],
  ])("is kept for %s", async (_, line, edit) => {
    const { call, read, old } = await edited(edit);
    const { status, stderr } = await call(line);
    expect([status, read("review.old.csv")]).toEqual([0, old]);
    expect(stderr).toMatch(/is kept as .*review\.old\.csv/);
    expect(read("review.csv")).toMatch(/^name,count,tags,sure,why\n/);
  });

  test.each([
    ["unchanged", FIRST, (text) => text],
    ["unchanged, with labels", `${FIRST} --labels @labels.csv`, (text) => text],
    ["empty", FIRST, () => ""],
    [
      "saved again",
      FIRST,
      (text) => "\ufeff" + text.replace(/true|false/g, (word) => word.toUpperCase()).replaceAll("\n", "\r\n"),
    ],
    ["sorted", FIRST, (text) => lines(text.split("\n")[0], text.trim().split("\n").slice(1).sort())],
  ])("leaves no copy if it is %s", async (_, line, edit) => {
    const { call, copies } = await edited(edit);
    expect([(await call(line)).status, copies()]).toEqual([0, []]);
  });

  test("as its own labels it carries its corrections, until a run without them", async () => {
    const { call, read, copies } = await edited(corrected);
    for (let round = 0; round < 3; round++) {
      expect([(await call(LOOP)).status, copies()]).toEqual([0, []]);
      expect(read("review.csv")).toContain("XRT,2,discharge air temp sensor,true");
    }
    await call(FIRST);
    expect(read("review.old.csv")).toContain("XRT,2,discharge air temp sensor,true");
  });

  test("a copy takes the name of no earlier one, and not the model's", async () => {
    const { call, read, write, old } = await edited(corrected);
    write("review.old.csv", "earlier");
    await call("model @list.csv -o @review.old2.csv --review @review.csv");
    expect([read("review.old.csv"), read("review.old3.csv")]).toEqual(["earlier", old]);
  });

  test.each(["xlsx", "zinc", "json", "trio", "tsv"])("as .%s", async (extension) => {
    const { call, path, copies } = folder();
    const [line, review] = [`model @list.csv --review @r.${extension}`, path(`r.${extension}`)];
    await call(line);
    await call(extension === "trio" ? line : `${line} --labels @labels.csv`);
    expect(copies()).toEqual([]);
    const changed = (await readGridFile(review)).map((row) => ({
      name: row.get("name"),
      tags: "co2 sensor",
    }));
    await writeGridFile(review, changed);
    const old = readFileSync(review);
    await call(line);
    expect(readFileSync(path(`r.old.${extension}`))).toEqual(old);
  });

  test.each([
    "-o @missing/model.zinc",
    "-o @sub",
    "-o @new/",
    `-o @${"x".repeat(300)}`,
    "-o @model.pdf",
    "-o @model.zinc --review @missing/review.csv",
    "--review @missing/review.csv",
    "--review @sub",
    "-o @sub --review -",
    "-o @model.zinc --strict --labels @stray.csv",
  ])("a run that fails writes nothing: %s", async (flags) => {
    const { call, files, path, write } = await edited(corrected);
    mkdirSync(path("sub"));
    write("model.zinc", "earlier");
    write("stray.csv", lines("name,tags", "Gone,temp"));
    const before = files();
    const { status, stdout } = await call(`model @list.csv --review @review.csv ${flags}`);
    expect([status > 0, stdout, files()]).toEqual([true, "", before]);
  });

  test("standard output that fails leaves the review, and a closed pipe does not hold it up", async () => {
    const { call, files, copies } = await edited(corrected);
    const [line, before] = ["model @list.csv --review @review.csv", files()];
    expect((await call(line, failing("ENOSPC"))).status).toBe(1);
    expect((await call(`${line} --to xlsx`, recorder({ isTTY: true }))).status).toBe(2);
    expect(files()).toEqual(before);
    expect([(await call(line, failing("EPIPE"))).status, copies()]).toEqual([0, ["review.old.csv"]]);
  });
});

describe("an output on another file of the call", () => {
  function linked() {
    const here = folder();
    const { path } = here;
    symlinkSync("list.csv", path("soft.csv"));
    linkSync(path("list.csv"), path("hard.csv"));
    symlinkSync("new.csv", path("dangling.csv"));
    symlinkSync(".", path("here"));
    mkdirSync(path("sub"));
    return here;
  }

  test.each([
    "model @list.csv --review @list.csv",
    "model @list.csv --review @soft.csv",
    "model @soft.csv --review @hard.csv",
    "model @list.csv -o @sub/../list.csv",
    "model @list.csv --labels @labels.csv -o @here/labels.csv",
    "model @list.csv --rules @rules.trio -o @rules.trio",
    "model @list.csv --rules @rules.trio --review @rules.trio",
    "model @list.csv -o @new.csv --review @new.csv",
    "model @list.csv -o @dangling.csv --review @here/new.csv",
    "model @list.csv -o @may.csv --review @./may.csv",
    "view @list.csv -o @soft.csv",
    "his @may.csv --tz UTC -o @may.csv",
    "his @may.csv @june.csv --tz UTC -o @june.csv",
    "his @may.csv --tz UTC --model @list.csv -o @hard.csv",
  ])("is refused: %s", async (line) => {
    const { call, files } = linked();
    const before = files();
    const { status, stderr } = await call(line);
    expect([status, files()]).toEqual([2, before]);
    expect(stderr).toMatch(/would replace|are one file/);
  });

  test.each([
    "convert @list.csv -o @list.csv",
    "convert @list.csv -o @soft.csv",
    "model @list.csv -o /dev/null --review /dev/null",
    "model @list.csv -o - --review /dev/stdout",
    "model @list.csv --review -",
    "model @list.csv --labels @labels.csv --review @labels.csv",
  ])("is allowed: %s", async (line) => {
    expect((await linked().call(line)).status).toBe(0);
  });

  test("a history may grow in place, but not be rolled up", async () => {
    const { call, path } = folder();
    await call("his @may.csv --tz Chicago -o @all.zinc");
    const line = "his @all.zinc @june.csv --tz Chicago -o @all.zinc";
    expect((await call(`${line} --rollup 1day --fold sum`)).status).toBe(2);
    expect([(await call(line)).status, (await readGridFile(path("all.zinc"))).size]).toEqual([0, 4]);
  });

  test("a workbook is converted in place only if it has one sheet", async () => {
    const { call, write } = folder();
    const rows = [["a"], [1]];
    write("one.xlsx", workbook({ rows }));
    write("two.xlsx", workbook([{ rows }, { rows, name: "B" }]));
    expect((await call("convert @one.xlsx -o @one.xlsx")).status).toBe(0);
    expect((await call("convert @two.xlsx -o @two.xlsx")).stderr).toMatch(/would replace a workbook/);
  });

  test.each([
    ["stdin", "view - -o @list.csv"],
    ["stdout", "model @may.csv --review @list.csv"],
  ])("is refused when the shell has opened %s on it", async (stream, line) => {
    const { argsOf, path } = folder();
    const io = { stdin: Readable.from([]), stdout: recorder(), stderr: recorder() };
    const fd = openSync(path("list.csv"), "r");
    Object.assign(io[stream], { fd });
    expect(await run(argsOf(line), io).finally(() => closeSync(fd))).toBe(2);
    expect(io.stderr.text()).toMatch(/would replace|are one file/);
  });
});

describe("the extension of a format that is not written", () => {
  test.each([
    ["convert @absent.csv -o @x.xls", /write \.xls files.*--to/],
    ["convert @absent.csv -o @x.PDF", /write \.pdf files/],
    ["view @absent.csv -o @x.pdf", /write \.pdf files\. Use \.html\n$/],
    ["his @absent.csv -o @x.csv.gz", /write \.gz files/],
    ["model @absent.csv -o @x.pdf", /write \.pdf files/],
    ["model @absent.csv --to csv --review @x.ods", /write \.ods files.*\.parquet\n$/],
  ])("is refused before the input is read: %s", async (line, message) => {
    expect(await folder().call(line)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });

  test.each(["x.txt", "x.out", "x.dat", "x", "xls", "x.xls --to zinc", "x.pdf --to zinc", "x.zip --to zinc"])(
    "-o %s gets Zinc, and opens again",
    async (words) => {
      const { call, read } = folder();
      const name = words.split(" ")[0];
      await call(`convert @labels.csv -o @${words}`);
      expect(read(name)).toMatch(/^ver:"3.0"/);
      expect((await call(`convert @${name}`)).stdout).toBe(read(name));
    },
  );

  test("is refused by the library, in its own words", async () => {
    const [input, output] = ["in.zinc", "x.ods"].map((name) => join(scratch(), name));
    await expect(convertFile(input, output)).rejects.toThrow(/name the format with to$/);
    writeFileSync(input, zinc("a", "1"));
    const grid = await readGridFile(input);
    await expect(writeGridFile(output, grid)).rejects.toThrow(/name the format with format$/);
    await writeGridFile(output, grid, { format: "csv" });
    await convertFile(input, output, { to: "zinc" });
    expect(readFileSync(output, "utf8")).toBe(zinc("a", "1"));
  });
});
