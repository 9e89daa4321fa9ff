import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readZinc } from "../../src";
import csvForms from "../cases/csv-forms.cases.mjs";
import histories from "../cases/histories.cases.mjs";
import exports from "../cases/exports.cases.mjs";
import jsonAndTrio from "../cases/json-and-trio.cases.mjs";
import misreads from "../cases/misreads.cases.mjs";
import modes from "../cases/modes.cases.mjs";
import moreMisreads from "../cases/more-misreads.cases.mjs";
import unitsAndTables from "../cases/units-and-tables.cases.mjs";
import samples from "../cases/samples.cases.mjs";
import oneClock from "../cases/one-clock.cases.mjs";
import zincAndCsv from "../cases/zinc-and-csv.cases.mjs";
import { hayrick, scratch } from "../support/command";

// A case has an `input`, its extension `as`, more `files`, a `command`, `args`, and what is expected:
// `cols`, `rows`, `json` or `output` exactly, and `meta`, `header`, `has`, `never`, `warns` or `fails` as patterns.
// Without `warns` or `mayWarn` it must be silent. A failure has the `status` 1, unless it names another.
describe.each(
  Object.entries({
    zincAndCsv,
    csvForms,
    jsonAndTrio,
    misreads,
    histories,
    exports,
    oneClock,
    moreMisreads,
    samples,
    modes,
    unitsAndTables,
  }),
)("%s", (_, cases) => {
  test.each(cases)("$name", async (want) => {
    const folder = scratch();
    const file = join(folder, `input.${want.as ?? "csv"}`);
    writeFileSync(file, want.input);
    for (const [name, text] of Object.entries(want.files ?? {})) writeFileSync(join(folder, name), text);
    const args = (want.args ?? []).map((arg) => (want.files?.[arg] ? join(folder, arg) : arg));
    const { status, stdout, stderr } = await hayrick([want.command ?? "convert", file, ...args]);
    const message = stderr.replaceAll(file, "input");

    expect(status).toBe(want.status ?? (want.fails ? 1 : 0));
    if (want.fails ?? want.warns) expect(message).toMatch(want.fails ?? want.warns);
    else if (!want.mayWarn) expect(message).toBe("");
    if (want.fails) expect(stdout).toBe("");

    const [meta, header, ...rows] = stdout.slice(0, -1).split("\n");
    if (want.cols) expect(readZinc(stdout).colNames.join()).toBe(want.cols);
    if (want.rows) expect(rows).toEqual(want.rows);
    if (want.meta) expect(meta).toMatch(want.meta);
    if (want.header) expect(header).toMatch(want.header);
    if (want.has) expect(stdout).toMatch(want.has);
    if (want.never) expect(stdout + message).not.toMatch(want.never);
    if (want.output) expect(stdout).toBe(want.output);
    if (want.json) expect(JSON.parse(stdout).rows).toEqual(want.json);
  });
});
