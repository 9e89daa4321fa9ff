import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readZinc } from "../../src";
import csvForms from "../cases/csv-forms.cases.mjs";
import histories from "../cases/histories.cases.mjs";
import exports from "../cases/exports.cases.mjs";
import jsonAndTrio from "../cases/json-and-trio.cases.mjs";
import lists from "../cases/lists.cases.mjs";
import vendors from "../cases/vendors.cases.mjs";
import misreads from "../cases/misreads.cases.mjs";
import modes from "../cases/modes.cases.mjs";
import moreMisreads from "../cases/more-misreads.cases.mjs";
import unitsAndTables from "../cases/units-and-tables.cases.mjs";
import samples from "../cases/samples.cases.mjs";
import oneClock from "../cases/one-clock.cases.mjs";
import zincAndCsv from "../cases/zinc-and-csv.cases.mjs";
import { hayrick, scratch } from "../support/command";

const markersOf = (rec) =>
  Object.keys(rec)
    .filter((name) => rec[name]?._kind === "marker" && name !== "point" && name !== "equip")
    .sort();
/** Words in any order, with `?` for `needsReview`. */
const sorted = (text) => text.replace("?", "needsReview").split(" ").filter(Boolean).sort().join(" ");

function expectModel(recs, { tree, tags = {} }) {
  const sizeOf = ({ id }) => recs.filter((rec) => rec.point && rec.equipRef.val === id.val).length;
  const equips = recs
    .filter((rec) => rec.equip)
    .map((rec) => [rec.dis, sorted([...markersOf(rec), sizeOf(rec)].join(" "))]);
  const wanted = tree?.split("; ").map((each) => each.split(": "));
  if (wanted) expect(equips).toEqual(wanted.map(([name, said]) => [name, sorted(said)]));
  for (const [name, said] of Object.entries(tags)) {
    const point = recs.find((rec) => rec.point && rec.navName === name);
    expect(sorted([...markersOf(point), point.phase, point.kind, point.unit].join(" "))).toBe(sorted(said));
  }
}

// A case has an `input`, its extension `as`, more `files`, a `command`, `args`, and what is expected:
// `cols`, `rows`, `json` or `output` exactly, and `meta`, `header`, `has`, `never`, `warns` or `fails` as patterns.
// `holds` is a test of the rows of JSON.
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
    lists,
    vendors,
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
    if (want.holds) expect(JSON.parse(stdout).rows).toSatisfy(want.holds);
    if (want.tree ?? want.tags) expectModel(JSON.parse(stdout).rows, want);
    if (want.json) expect(JSON.parse(stdout).rows).toEqual(want.json);
  });
});
