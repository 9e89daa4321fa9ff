// Has 7-Zip, which is strict about zip files, test the workbooks that the library and the command write.
//   node scripts/check-workbooks.mjs
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { toGrid, writeXlsx } from "../dist/index.js";

const scratch = mkdtempSync(join(tmpdir(), "hayrick-workbooks-"));

function run(command, args, input) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { input, maxBuffer: Infinity });
  assert.equal(status, 0, `${command} ${args.join(" ")}: ${error?.message ?? `${stdout}${stderr}`}`);
  return stdout;
}

function check(name, write) {
  const path = join(scratch, `${name}.xlsx`);
  write(path);
  assert.doesNotMatch(String(run("7zz", ["t", "-tzip", path])), /warning/i);
  console.log(`7-Zip accepts ${name}.xlsx`);
}

const convert = (args, input) => run(process.execPath, ["dist/cli.cjs", "convert", ...args], input);
const log = `n,power\n${Array.from({ length: 50_000 }, (_, at) => `${at},${(at % 997) / 10}kW\n`).join("")}`;

try {
  check("empty", (path) => writeFileSync(path, writeXlsx(toGrid([]))));
  check("library", (path) => writeFileSync(path, writeXlsx(toGrid([{ dis: "Büro", area: 12 }]))));
  check("command", (path) => convert(["fixtures/history.zinc", "-o", path]));
  check("streamed", (path) => writeFileSync(path, convert(["-", "--to", "xlsx"], log)));
} finally {
  rmSync(scratch, { recursive: true });
}
