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
  "tagPoints",
  "toPoints",
];

const chosen = process.argv.slice(2);
const isChosen = (part, task) =>
  chosen.length === 0 || chosen.includes(part) || (part === "peer" && chosen.includes(task));
const scratch = mkdtempSync(join(tmpdir(), "hayrick-bench-"));
const generated = new Set();

/** The timed runs of one process. */
function runsOf(side, task, workload, size = SIZES[workload], runs = 3) {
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

const costOf = ({ ms, held }) => ms ?? held;
const median = (runs) => runs.toSorted((a, b) => costOf(a) - costOf(b))[runs.length >> 1];

/** The median run of each job. Their processes take turns, so that a slow minute of the machine hits them alike. */
function measure(jobs, rounds = 3) {
  const all = Array.from({ length: rounds }, () => jobs.map((job) => runsOf(...job)));
  return jobs.map((_, at) => median(all.flatMap((round) => round[at])));
}

const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
const table = (...names) => console.log(`\n| ${names.join(" | ")} |\n|${"---|".repeat(names.length)}`);
const megabytes = (bytes) => `${(bytes / 1e6).toFixed(0)} MB`;
const shown = ({ ms, bytes, held }) =>
  ms === undefined
    ? megabytes(held)
    : `${ms.toFixed(ms < 10 ? 1 : 0)} ms${bytes ? `, ${(bytes / 1000 / ms).toFixed(0)} MB/s` : ""}`;

function besidePeer() {
  table("Task", "Workload", "hayrick", "Of that, collecting", "haystack-core", "Times better", "Floor");
  for (const [task, floors] of Object.entries(FLOORS).filter(([name]) => isChosen("peer", name))) {
    for (const [workload, floor] of Object.entries(floors)) {
      const [ours, theirs] = measure(["hayrick", "peer"].map((side) => [side, task, workload]));
      const ratio = costOf(theirs) / costOf(ours);
      row(
        task,
        workload,
        shown(ours),
        ours.ms === undefined ? "" : shown({ ms: ours.collecting }),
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
    const [pass, parse] = measure(
      ["charCodeAt", "jsonParse"].map((task) => ["hayrick", task, workload]),
      1,
    );
    row(`One \`charCodeAt\` pass over the Zinc of the ${workload}`, shown(pass));
    row(`\`JSON.parse\` of the ${workload}`, shown(parse));
  }
  const [zoned, local] = measure(["convert", "convertLocal"].map((task) => ["hayrick", task, "history"]));
  row(
    "`convert` with local timestamps and `tz`",
    `${(zoned.ms / local.ms).toFixed(1)} of the speed with Haystack ones`,
  );
  row("The first `filter` of a grid", shown(measure([["hayrick", "firstFilter", "records"]])[0]));
  row("`hayrick convert` of a small file", startUp());
}

function scale() {
  table("Task", "100,000 rows", "1,000,000 rows", "Growth in time", "Growth in memory");
  for (const task of SCALED) {
    const [small, large] = measure(
      [100_000, 1_000_000].map((size) => ["hayrick", task, "history", size]),
      1,
    );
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
