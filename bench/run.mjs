// Measures hayrick beside haystack-core, and prints the tables of docs/performance.md.
//   npm run bench [-- <part or task> …]      parts: peer, more, scale
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import * as workloads from "./workloads.mjs";

const SIZES = { records: 30_000, history: 200_000 };
/** Each task, and how many times better than the peer it must be on each workload. */
const FLOORS = {
  readZinc: { records: 4, history: 4 },
  writeZinc: { records: 3, history: 1.5 },
  readJson: { records: 1.3, history: 1.3 },
  writeJson: { records: 2, history: 2 },
  convert: { history: 4 },
  filter: { records: 15 },
  memory: { records: 4, history: 2 },
};
const SCALED = [
  "readZinc",
  "writeZinc",
  "readCsv",
  "writeCsv",
  "readJson",
  "writeJson",
  "readTrio",
  "writeTrio",
  "join",
  "diffGrids",
  "buildModel",
  "toPoints",
];

const chosen = process.argv.slice(2);
const isChosen = (part, task) =>
  chosen.length === 0 || chosen.includes(part) || (part === "peer" && chosen.includes(task));
const scratch = mkdtempSync(join(tmpdir(), "hayrick-bench-"));
const generated = new Set();

function measure(side, task, workload, size = SIZES[workload], runs = 5) {
  const stem = join(scratch, workload + size);
  if (!generated.has(stem))
    for (const [form, text] of Object.entries(workloads[workload](size)))
      writeFileSync(`${stem}.${form}`, text);
  generated.add(stem);
  const args = [
    "--expose-gc",
    "--max-old-space-size=4096",
    join(import.meta.dirname, "measure.mjs"),
    side,
    task,
    stem,
    runs,
  ];
  return JSON.parse(execFileSync(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"] }));
}

const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
const table = (...names) => console.log(`\n| ${names.join(" | ")} |\n|${"---|".repeat(names.length)}`);
const megabytes = (bytes) => `${(bytes / 1e6).toFixed(0)} MB`;
const shown = ({ ms, bytes, held }) =>
  ms === undefined
    ? megabytes(held)
    : `${ms.toFixed(ms < 10 ? 1 : 0)} ms${bytes ? `, ${(bytes / 1000 / ms).toFixed(0)} MB/s` : ""}`;

function besidePeer() {
  table("Task", "Workload", "hayrick", "haystack-core", "Times better", "Floor");
  for (const [task, floors] of Object.entries(FLOORS).filter(([name]) => isChosen("peer", name))) {
    for (const [workload, floor] of Object.entries(floors)) {
      const [ours, theirs] = ["hayrick", "peer"].map((side) => measure(side, task, workload));
      const ratio = (theirs.ms ?? theirs.held) / (ours.ms ?? ours.held);
      row(
        task,
        workload,
        shown(ours),
        shown(theirs),
        ratio.toFixed(1),
        ratio >= floor ? floor : `${floor}, missed`,
      );
    }
  }
}

function startUp() {
  const time = (args) => {
    const start = performance.now();
    execFileSync(process.execPath, args);
    return performance.now() - start;
  };
  const extras = Array.from(
    { length: 31 },
    () => time(["dist/cli.cjs", "convert", "fixtures/points.csv"]) - time(["-e", "0"]),
  );
  return `${extras.sort((a, b) => a - b)[15].toFixed(0)} ms more than \`node -e 0\``;
}

function more() {
  table("Measure", "Result");
  for (const workload of Object.keys(SIZES)) {
    row(
      `One \`charCodeAt\` pass over the Zinc of the ${workload}`,
      shown(measure("hayrick", "charCodeAt", workload)),
    );
    row(`\`JSON.parse\` of the ${workload}`, shown(measure("hayrick", "jsonParse", workload)));
  }
  row(
    "The history from CSV to Zinc, with Haystack timestamps",
    shown(measure("hayrick", "convert", "history")),
  );
  row("The same with local timestamps and `tz`", shown(measure("hayrick", "convertLocal", "history")));
  row("`hayrick convert` of a small file", startUp());
}

function scale() {
  table("Task", "100,000 rows", "1,000,000 rows", "Growth in time", "Growth in memory");
  for (const task of SCALED) {
    const [small, large] = [
      measure("hayrick", task, "history", 100_000, 3),
      measure("hayrick", task, "history", 1_000_000, 1),
    ];
    const memory = small.held > 1e6 && task !== "toPoints" ? `${(large.held / small.held).toFixed(1)}×` : "";
    row(
      task,
      `${small.ms.toFixed(0)} ms`,
      `${large.ms.toFixed(0)} ms`,
      `${(large.ms / small.ms).toFixed(1)}×`,
      memory,
    );
  }
}

try {
  console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}`);
  if (Object.keys(FLOORS).some((task) => isChosen("peer", task))) besidePeer();
  if (isChosen("more")) more();
  if (isChosen("scale")) scale();
} finally {
  rmSync(scratch, { recursive: true });
}
