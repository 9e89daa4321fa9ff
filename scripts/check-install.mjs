// Installs the package into empty folders, from a tarball and from git, and uses it as a new user would.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { tryAsNewUser } from "./new-user.mjs";

const CSV = "ID,Zone Temp (°F)\nvav1,70.5\n";
const ZINC = 'ver:"3.0"\nid dis:"ID",zoneTemp dis:"Zone Temp (°F)" unit:"°F"\n@vav1,70.5°F\n';

const use = `.readGridFile("in.csv").then((grid) => process.stdout.write(grid instanceof h.Grid ? h.writeZinc(grid) : "two copies of Grid"));`;
const PROGRAMS = {
  "import.mjs": `import * as h from "hayrick"; (await import("hayrick/node"))${use}`,
  "require.cjs": `const h = require("hayrick"); require("hayrick/node")${use}`,
  "mixed.cjs": `import("hayrick").then(async (h) => {
    const grid = await require("hayrick/node").readGridFile("in.csv");
    process.stdout.write(h.equals(h.toGrid(grid), h.readZinc(h.writeZinc(grid))) ? h.writeZinc(grid) : "unequal");
  });`,
};
const TYPED = `import { makeDict, num, type Num, shape } from "hayrick";
import { readGridFile } from "hayrick/node";
export const area: Num = makeDict({ area: num(1, "m²") }).require("area", "number");
export const size: Promise<number> = readGridFile("in.csv", { columns: { a: "number:kW" } }).then((grid) => grid.size);
interface Site { dis: string }
export const toRec = (site: Site) => makeDict(site);
export const Point = shape({ id: "ref", zones: shape.optional(shape.list("ref")) });
// @ts-expect-error A Ref is not a Num.
export const wrong: Num = makeDict({}).require("id", "ref");
`;

const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
const scratch = mkdtempSync(join(tmpdir(), "hayrick-install-"));
try {
  const tarball = run(".", "npm", "pack", "--silent", "--pack-destination", scratch)
    .trim()
    .split("\n")
    .at(-1);
  const sources = { tarball: join(scratch, tarball), git: `git+${pathToFileURL(resolve("."))}` };
  for (const linter of [["publint", "--strict"], ["attw"]]) {
    execFileSync("npx", ["--no", "--", ...linter, sources.tarball], { stdio: "inherit" });
  }
  for (const [name, source] of Object.entries(sources)) {
    const folder = join(scratch, name);
    mkdirSync(folder);
    const files = {
      "package.json": "{}",
      "in.csv": CSV,
      "typed.mts": TYPED,
      "typed.cts": TYPED,
      ...PROGRAMS,
    };
    for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
    run(folder, "npm", "install", "--no-audit", "--no-fund", "--loglevel=error", source);
    assert.equal(run(folder, "npx", "--no", "hayrick", "convert", "in.csv"), ZINC);
    for (const program of Object.keys(PROGRAMS)) assert.equal(run(folder, "node", program), ZINC, program);
    const tsc = [
      resolve("node_modules/typescript/bin/tsc"),
      "--noEmit",
      "--declaration",
      "--strict",
      "--module",
      "nodenext",
    ];
    execFileSync("node", [...tsc, "typed.mts", "typed.cts"], { cwd: folder, stdio: "inherit" });
    console.log(`install from ${name}: the command, import, require and the types work`);
  }
  const pageTests = ["--test-reporter=spec", "test/page/page.browser.mjs", join(scratch, "tarball")];
  for (const BROWSER of ["chromium", "firefox"])
    execFileSync("node", pageTests, { stdio: "inherit", env: { ...process.env, BROWSER } });
  await tryAsNewUser(join(scratch, "tarball"));
} finally {
  rmSync(scratch, { recursive: true });
}
