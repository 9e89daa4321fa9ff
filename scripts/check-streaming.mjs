// Converts a large trend log to Zinc and back in a small heap, and prints what each step took.
//   node scripts/check-streaming.mjs [rows]
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { closeSync, createReadStream, mkdtempSync, openSync, rmSync, statSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const rows = Number(process.argv[2] ?? 4_000_000);
const scratch = mkdtempSync(join(tmpdir(), "hayrick-streaming-"));
const [csv, zinc, back] = ["in.csv", "out.zinc", "back.csv"].map((name) => join(scratch, name));

function writeTrend(path) {
  const fd = openSync(path, "w");
  let text = "ts,temp,power,fan\n";
  for (let row = 0; row < rows; row++) {
    const ts = new Date(Date.UTC(2015, 0, 1, 0, row)).toISOString().slice(0, 19);
    text += `${ts}-05:00 GMT+5,${(row % 997) / 10}°F,${(row % 10_007) / 100}kW,${row % 3 === 0}\n`;
    if (text.length < 1 << 16 && row < rows - 1) continue;
    writeSync(fd, text);
    text = "";
  }
  closeSync(fd);
}

function convert(what, input, stdio, ...args) {
  const start = performance.now();
  const { status } = spawnSync(
    process.execPath,
    ["--max-old-space-size=96", "dist/cli.cjs", "convert", ...args],
    { stdio },
  );
  assert.equal(status, 0, what);
  const seconds = (performance.now() - start) / 1000;
  console.log(
    `${what}: ${rows} rows, ${(statSync(input).size / 1e6).toFixed(0)} MB, ${seconds.toFixed(1)} s`,
  );
}

async function digest(path) {
  const hash = createHash("sha256");
  for await (const chunk of createReadStream(path)) hash.update(chunk);
  return hash.digest("hex");
}

try {
  writeTrend(csv);
  convert(
    "CSV on standard input to Zinc on standard output",
    csv,
    [openSync(csv), openSync(zinc, "w"), 2],
    "-",
  );
  convert("Zinc file to CSV file", zinc, "inherit", zinc, "-o", back);
  assert.equal(await digest(back), await digest(csv), "the CSV came back changed");
} finally {
  rmSync(scratch, { recursive: true });
}
