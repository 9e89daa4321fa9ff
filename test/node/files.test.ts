import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { HaystackError, readCsv, readZinc, toGrid } from "../../src";
import { convertFile, readGridFile, writeGridFile } from "../../src/node";
import { scratch } from "../support/command";
import { fixture, fixturePath, lines, rowsOf, zinc } from "../support/grids";

const building = readZinc(fixture("building.zinc"));

test.each(["zinc", "json", "trio"])("the extension .%s picks the format", async (extension) => {
  const path = join(scratch(), `out.${extension}`);
  await writeGridFile(path, building);
  expect(rowsOf(await readGridFile(pathToFileURL(path)))).toEqual(rowsOf(building));
  expect(readFileSync(path, "utf8").startsWith("ver:")).toBe(extension === "zinc");
});

test("a file gives the grid that readCsv gives, wherever the evidence lies", async () => {
  const text = lines(
    "day;code;kw",
    Array(20_000).fill("03/04/2024;12;1.234"),
    "26/04/2024;007;0,5",
    "*** End ***",
  );
  const path = join(scratch(), "in.txt");
  writeFileSync(path, text);
  await convertFile(path, path + ".zinc");
  const converted = await readGridFile(path + ".zinc");
  expect(rowsOf(converted)[0]).toBe('2024-04-03,"12",1234');
  expect(converted.meta.get("footer")).toBe("*** End ***");
  expect(rowsOf(converted)).toEqual(rowsOf(readCsv(text)));
});

test("convertFile keeps the options of reading and writing apart, and may replace its input", async () => {
  const path = join(scratch(), "data.csv");
  writeFileSync(path, "a:b\n1kW:2\n");
  await convertFile(path, path, { delimiter: ":", outDelimiter: ";", stripUnits: true });
  expect(readFileSync(path, "utf8")).toBe("a;b\n1;2\n");
});

test("a missing file is a HaystackError with the system's code", async () => {
  const error = await readGridFile(fixturePath("nowhere.zinc")).catch((e) => e);
  expect([error instanceof HaystackError, error.code]).toEqual([true, "ENOENT"]);
});

test("a replaced file keeps its mode, and a link stays a link", async () => {
  const folder = scratch();
  const [file, link] = [join(folder, "file.zinc"), join(folder, "link.zinc")];
  writeFileSync(file, "old");
  chmodSync(file, 0o640);
  symlinkSync(file, link);
  await writeGridFile(link, toGrid({ a: 1 }));
  expect([readFileSync(file, "utf8"), statSync(file).mode & 0o777]).toEqual([zinc("a", "1"), 0o640]);
  expect(lstatSync(link).isSymbolicLink()).toBe(true);
});

test("a failed write leaves no file and no signal listener", async () => {
  const folder = scratch();
  const listeners = process.listenerCount("SIGINT");
  const batches = [toGrid({ a: 1 }), toGrid({ b: 1 })];
  await expect(writeGridFile(join(folder, "out.zinc"), batches)).rejects.toThrow(/columns b in place of a/);
  expect([readdirSync(folder), process.listenerCount("SIGINT")]).toEqual([[], listeners]);
});

test.each([
  ["SIGINT", "", [null, "SIGINT"]],
  ["SIGTERM", "", [null, "SIGTERM"]],
  ["SIGINT", 'process.once("SIGINT", () => setImmediate(() => process.exit(7)));', [7, null]],
])("%s leaves no temporary file %s", async (signal, listener, ending) => {
  const folder = scratch();
  const program = join(scratch(), "program.cjs");
  const contents = `
    import { toGrid } from "../../src";
    import { writeGridFile } from "../../src/node";
    ${listener}
    writeGridFile("out.zinc", (async function* () {
      yield toGrid({ a: 1 });
      console.log("writing");
      await new Promise((done) => setTimeout(done, 20000));
    })());`;
  await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    platform: "node",
    outfile: program,
  });
  const child = spawn(process.execPath, [program], { cwd: folder });
  await once(child.stdout, "data");
  expect(readdirSync(folder)).toHaveLength(1);
  child.kill(signal);
  expect(await once(child, "exit")).toEqual(ending);
  expect(readdirSync(folder)).toEqual([]);
});

test("the .. of a dangling link leads out of the folder that the link really lies in", async () => {
  const folder = scratch();
  for (const each of ["store/2024/cur", "store/2024/out", "out"])
    mkdirSync(join(folder, each), { recursive: true });
  writeFileSync(join(folder, "out/x.zinc"), "unrelated");
  symlinkSync("store/2024/cur", join(folder, "cur"));
  symlinkSync("../out/x.zinc", join(folder, "cur/latest.zinc"));
  await writeGridFile(join(folder, "cur/latest.zinc"), toGrid({ a: 1 }));
  await writeGridFile(`${folder}/cur/../out/y.zinc`, toGrid({ a: 1 }));
  expect(readFileSync(join(folder, "out/x.zinc"), "utf8")).toBe("unrelated");
  expect(readdirSync(join(folder, "store/2024/out"))).toEqual(["x.zinc", "y.zinc"]);
});

test("a read-only file is not replaced", async () => {
  const file = join(scratch(), "a.zinc");
  writeFileSync(file, "old", { mode: 0o444 });
  await expect(writeGridFile(file, toGrid({ a: 1 }))).rejects.toMatchObject({ code: "EACCES" });
  expect(readFileSync(file, "utf8")).toBe("old");
});

test("a pipe gets nothing from a run that fails", async () => {
  const [input, pipe] = ["in.zinc", "pipe"].map((name) => join(scratch(), name));
  writeFileSync(input, zinc("a", Array(100_000).fill("1"), "1,2"));
  execFileSync("mkfifo", [pipe]);
  const [read] = await Promise.all([
    readFile(pipe, "utf8"),
    expect(convertFile(input, pipe)).rejects.toThrow(/100003/),
  ]);
  expect(read).toBe("");
});
