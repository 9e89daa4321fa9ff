// Measures hayrick beside haystack-core, DuckDB and two readers of workbooks, and prints the tables of docs/performance.md.
//   npm run bench [-- <part or task> … --records FILE --times N]      parts: peer, duckdb, rollup, parquet, xlsx, more, shape, api, scale
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { appendFileSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { longHistory, readRates } from "./api.mjs";
import * as generated from "./workloads.mjs";

const { positionals: chosen, values: flags } = parseArgs({
  allowPositionals: true,
  options: { records: { type: "string" }, times: { type: "string", default: "1" } },
});
const own = flags.records && (await generated.recordsOfFile(flags.records, Number(flags.times)));
const workloads = { ...generated, own: () => own };

const SIZES = { records: 12_000, history: 200_000 };
const RECORD_TASKS = ["readZinc", "writeZinc", "useJson", "writeJson", "memory"];
const BESIDE_PEER = {
  history: ["foldZinc", "readZinc", "foldJson", "writeZinc", "writeJson", "convert", "memory"],
  records: [...RECORD_TASKS, "filter"],
  own: own ? RECORD_TASKS : [],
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
  "hourly",
  "longLog",
  "pairedLog",
  "buildModel",
  "tagPoints",
  "updateModel",
  "toPoints",
  "commit",
];

const isChosen = (part, task) => chosen.length === 0 || chosen.includes(part) || chosen.includes(task);
const scratch = mkdtempSync(join(tmpdir(), "hayrick-bench-"));
const written = new Set();

/** The timed runs of one process. */
function runsOf(side, task, workload, size = SIZES[workload] ?? 0, runs = 5) {
  const stem = join(scratch, workload + size);
  if (!written.has(stem))
    for (const [form, text] of Object.entries(workloads[workload](size)))
      writeFileSync(`${stem}.${form}`, text);
  written.add(stem);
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
  const jobs = Object.entries(BESIDE_PEER).flatMap(([workload, tasks]) =>
    tasks
      .filter((task) => isChosen("peer", task) || chosen.includes(workload))
      .map((task) => [task, workload]),
  );
  if (jobs.length > 0) table("Workload", "Task", "hayrick", "haystack-core", "Times better");
  for (const [task, workload] of jobs) {
    const [ours, theirs] = measure(["hayrick", "peer"].map((side) => [side, task, workload]));
    row(workload, task, shown(ours), shown(theirs), (costOf(theirs) / costOf(ours)).toFixed(1));
  }
}

function timeOf(args) {
  const start = performance.now();
  execFileSync(process.execPath, args);
  return performance.now() - start;
}

const lineCount = (path) => readFileSync(path, "latin1").trimEnd().split("\n").length;

/** The rivals that `npm ci` leaves out. */
function areInstalled(...names) {
  try {
    return names.every((name) => createRequire(import.meta.url).resolve(name));
  } catch {
    console.log(`\nFor this part, first run: npm install --no-save ${names.join(" ")}`);
    return false;
  }
}

function besideWorkbookReaders() {
  if (!areInstalled("exceljs", "@e965/xlsx")) return;
  const file = join(scratch, "log.xlsx");
  writeFileSync(file, generated.workbook(100_000));
  const readers = ["hayrick", "exceljs", "exceljs, streaming", "@e965/xlsx"];
  const runOf = (name) =>
    JSON.parse(execFileSync(process.execPath, [join(import.meta.dirname, "workbook.mjs"), name, file]));
  const rounds = Array.from({ length: 5 }, () => readers.map(runOf));
  const runs = readers.map((_, at) => median(rounds.map((round) => round[at])));
  table("Reader", "Time", "Peak memory", "In hayrick's time");
  runs.forEach((run, at) => {
    assert.equal(run.total, runs[0].total);
    row(readers[at], shown(run), megabytes(run.peak), (run.ms / runs[0].ms).toFixed(1));
  });
}

/** A whole process. Its peak memory comes from a module that is loaded before it. */
function processOf(args) {
  const start = performance.now();
  const peak = execFileSync(process.execPath, ["--require", join(import.meta.dirname, "peak.cjs"), ...args], {
    stdio: "pipe",
  });
  return { ms: performance.now() - start, peak: Number(peak) };
}

/** Whole processes, each from a file to a file. The machine's speed drifts, so each ratio is of two runs on end. */
function besideDuckDb() {
  const [log, ours, theirs] = ["log.csv", "ours.zinc", "theirs.csv"].map((name) => join(scratch, name));
  const jobs = {
    convert: [["convert", log], `from read_csv('${log}')`],
    "his --rollup 1hr --fold avg": [
      ["his", log, "--rollup", "1hr", "--fold", "avg"],
      `select date_trunc('hour', Timestamp) as hour, avg(columns(* exclude (Timestamp, Fan))), avg(Fan::int) from read_csv('${log}') group by hour order by hour`,
    ],
  };
  table("A row every", "Command", "hayrick", "DuckDB", "In DuckDB's time", "Middle half of the pairs");
  for (const minutes of [1, 15]) {
    writeFileSync(log, generated.trendLog(1_000_000, minutes));
    for (const [name, [args, query]] of Object.entries(jobs)) {
      const sides = [
        ["dist/cli.cjs", ...args, "--tz", "UTC", "-o", ours],
        [join(import.meta.dirname, "duckdb.mjs"), `copy (${query}) to '${theirs}'`],
      ];
      const pairs = Array.from({ length: 21 }, () => sides.map(processOf));
      assert.equal(lineCount(ours), lineCount(theirs) + 1);
      const medians = sides.map((_, at) => median(pairs.map((pair) => pair[at])));
      const ratios = pairs.map(([own, other]) => own.ms / other.ms).sort((a, b) => a - b);
      const [low, middle, high] = [5, 10, 15].map((at) => ratios[at].toFixed(2));
      row(
        `${minutes} min`,
        name,
        ...medians.map((run) => `${shown(run)}, ${megabytes(run.peak)}`),
        middle,
        `${low} to ${high}`,
      );
    }
  }
}

/** A sum holds all the samples, and an average does not. */
function rollupMemory() {
  const [log, out] = ["log.csv", "out.zinc"].map((name) => join(scratch, name));
  table("Rows", "Peak memory of --fold avg", "Of --fold sum");
  for (const rows of [1_000_000, 5_000_000]) {
    writeFileSync(log, generated.trendLog(rows));
    const args = ["dist/cli.cjs", "his", log, "--tz", "UTC", "--rollup", "1day", "-o", out, "--fold"];
    row(rows, ...["avg", "sum"].map((fold) => megabytes(processOf([...args, fold]).peak)));
  }
}

/** Whole processes of `convert`. */
function parquet() {
  const [log, out] = ["log.csv", "out"].map((name) => join(scratch, name));
  const convert = (format) => ({
    ...processOf(["dist/cli.cjs", "convert", log, "--tz", "UTC", "--to", format, "-o", out]),
    size: statSync(out).size,
  });
  const [header, lines] = generated.trendLog(1_000_000).split(/(?<=\n)([^]*)/);
  table("Rows", "To Zinc", "To Parquet", "In Zinc's time", "Peak memory for Parquet", "Zinc", "Parquet");
  for (const millions of [1, 10]) {
    writeFileSync(log, header);
    for (let count = 0; count < millions; count++) appendFileSync(log, lines);
    const rounds = Array.from({ length: millions === 1 ? 5 : 1 }, () => ["zinc", "parquet"].map(convert));
    const [zinc, ours] = [0, 1].map((at) => median(rounds.map((round) => round[at])));
    row(
      millions * 1e6,
      shown(zinc),
      shown(ours),
      (ours.ms / zinc.ms).toFixed(1),
      ...[ours.peak, zinc.size, ours.size].map(megabytes),
    );
  }
}

function startUp() {
  const extras = Array.from(
    { length: 31 },
    () => timeOf(["dist/cli.cjs", "convert", "fixtures/points.csv"]) - timeOf(["-e", "0"]),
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
  for (const workload of ["history", "records", ...(own ? ["own"] : [])]) {
    const [zinc, trio] = measure(["readZincOnly", "readTrio"].map((task) => ["hayrick", task, workload]));
    row(
      `\`readTrio\` of the ${workload}`,
      `${shown(trio)}, ${(trio.ms / zinc.ms).toFixed(1)} times \`readZinc\``,
    );
  }
  const [zoned, local] = measure(["convert", "convertLocal"].map((task) => ["hayrick", task, "history"]));
  row(
    "`convert` with local timestamps and `tz`",
    `${(zoned.ms / local.ms).toFixed(1)} of the speed with Haystack ones`,
  );
  row("The first `filter` of a grid", shown(measure([["hayrick", "firstFilter", "records"]])[0]));
  row("`hayrick convert` of a small file", startUp());
}

function typedRecords() {
  table("100,000 records", "Time");
  const [read, parsed] = measure(
    ["readZinc", "shapeAll"].map((task) => ["hayrick", task, "records", 100_000]),
  );
  row("`readZinc`", shown(read));
  row("`all` of a shape of six fields", shown(parsed));
}

async function api() {
  const file = join(scratch, "served.zinc");
  writeFileSync(file, generated.records(100_000).zinc);
  table("Read", "Called by", "The handler", "A bare server", "Share");
  for (const [name, caller, ours, bare] of await readRates(file))
    row(name, caller, `${ours.toFixed(0)}/s`, `${bare.toFixed(0)}/s`, (ours / bare).toPrecision(2));
  table("Samples in a hisRead", "Until the client has its Grid", "Peak memory of the server");
  for (const samples of [100_000, 1_000_000, 4_000_000]) {
    const { ms, peak } = await longHistory(samples);
    row(samples, shown({ ms }), megabytes(peak));
  }
}

function scale() {
  table("Task", "100,000 rows", "1,000,000 rows", "Growth in time", "Growth in memory");
  for (const task of SCALED.filter((name) => isChosen("scale", `scale:${name}`))) {
    const [small, large] = measure(
      [100_000, 1_000_000].map((size) => ["hayrick", task, "history", size, 3]),
      1,
    );
    const memory =
      small.held > 1e6 && !["toPoints", "commit", "hourly", "longLog", "pairedLog"].includes(task)
        ? `${(large.held / small.held).toFixed(1)}×`
        : "";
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
  besidePeer();
  if (isChosen("duckdb")) besideDuckDb();
  if (isChosen("rollup")) rollupMemory();
  if (isChosen("parquet")) parquet();
  if (isChosen("xlsx")) besideWorkbookReaders();
  if (isChosen("more")) more();
  if (isChosen("shape")) typedRecords();
  if (isChosen("api")) await api();
  if (SCALED.some((name) => isChosen("scale", `scale:${name}`))) scale();
} finally {
  rmSync(scratch, { recursive: true });
}
