import { copyFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import * as h from "../../../src";
import { hayrick, scratch } from "../../support/command";

const MAY = readFileSync("fixtures/may-points.csv", "utf8");
const JUNE = readFileSync("fixtures/june-points.csv", "utf8");
const build = (text, options = {}) => h.buildModel(h.readCsv(text), options);
const byId = (model, id) => model.rows.find((rec) => rec.id.id === id);
const ids = (model, filter) => model.filter(filter).rows.map((rec) => rec.id.id);
const edit = (model, filter, tags) =>
  h.makeDictsGrid(
    model.meta,
    model.rows.map((rec) => (h.filterToFunc(filter)(rec) ? h.dictMerge(rec, tags) : rec)),
  );

/** The updated model, its changes as text, and the codes of its warnings and hints. */
function update(model, text, options = {}) {
  const [codes, changes] = [[], []];
  const note = ({ code }) => code === "repeated-name" || codes.push(code);
  const onChanges = (grid) => changes.push(...grid.rows.map((row) => `${row.get("change")} ${row.id.id}`));
  return {
    model: build(text, { ...options, update: model, onWarning: note, onHint: note, onChanges }),
    codes,
    changes,
  };
}

test("a renamed equip keeps its id and its edits, and so do its points", () => {
  const may = edit(build(MAY), 'navName == "VAV-101" or objectId == "AI:2"', { note: "mine" });
  const { model, changes, codes } = update(may, JUNE);
  expect([byId(model, "Mill.VAV-101").dis, byId(model, "Mill.VAV-101").get("note")]).toEqual([
    "VAV-Lobby",
    "mine",
  ]);
  expect(String(byId(model, "Mill.VAV-101.Airflow").get("equipRef"))).toBe('@Mill.VAV-101 "VAV-Lobby"');
  expect([changes, codes]).toEqual([
    [
      "added Mill.VAV-201.Zone_CO2",
      "renamed Mill.VAV-101",
      ...["Zone_Temp", "Airflow", "Damper_Cmd"].map((name) => `changed Mill.VAV-101.${name}`),
      "removed Mill.VAV-201.Damper_Cmd",
    ],
    [],
  ]);
  expect(h.equals(update(model, MAY, { prune: true }).model.rows, may.rows)).toBe(true);
});

const AIRFLOW = "Mill.VAV-101.Airflow";
const ROW = "VAV-101,Airflow,cfm,AI:2";

test.each([
  ["a unit follows its cell", {}, "VAV-101,Airflow,L/s,AI:2", '{unit:"L/s" units:"L/s"}', []],
  [
    "an edited unit stays",
    { unit: "m³/h" },
    "VAV-101,Air Flow,cfm,AI:2",
    '{dis:"Air Flow" navName:"Air Flow" name:"Air Flow"}',
    [],
  ],
  ["also if its cell changes", { unit: "m³/h" }, "VAV-101,Airflow,L/s,AI:2", '{units:"L/s"}', ["kept-edit"]],
  [
    "an edited name stays",
    { dis: "Mine" },
    "VAV-101,Air Flow,cfm,AI:2",
    '{navName:"Air Flow" name:"Air Flow"}',
    [],
  ],
  [
    "markers follow the name",
    { dis: "Mine", own: h.MARKER },
    "VAV-101,Airflow Setpoint,cfm,AI:2",
    '{navName:"Airflow Setpoint" name:"Airflow Setpoint" sp sensor:R}',
    [],
  ],
  [
    "corrected markers stay",
    { dis: "Mine", discharge: h.REMOVE, inlet: h.MARKER },
    "VAV-101,Airflow Setpoint,cfm,AI:2",
    '{navName:"Airflow Setpoint" name:"Airflow Setpoint"}',
    [],
  ],
  [
    "a point follows to another equip",
    {},
    "VAV-201,Airflow,cfm,AI:2",
    '{sourceEquip:"VAV-201" equipRef:@Mill.VAV-201 "VAV-201"}',
    [],
  ],
  [
    "unless it was moved by hand",
    { equipRef: h.ref("Mill.AHU-1") },
    "VAV-201,Airflow,cfm,AI:2",
    '{sourceEquip:"VAV-201"}',
    [],
  ],
])("%s", (_, edits, row, expected, warned) => {
  const may = edit(build(MAY), `id == @${AIRFLOW}`, edits);
  const { model, codes } = update(may, MAY.replace(ROW, row));
  const diff = h.dictRemove(h.dictDiff(byId(may, AIRFLOW), byId(model, AIRFLOW)), "variant");
  expect([diff.toJSON(), codes]).toEqual([h.parseZinc(expected).toJSON(), warned]);
});

test("a cell that is also a standard tag follows the list only while no such tag has been edited", () => {
  const list = (unit) => `name,unit\nMill.VAV-1.ZN-T,${unit}\nMill.VAV-1.SA-F,cfm\n`;
  const unitOf = ({ model, codes }) => [
    model.find("temp").get("unit"),
    model.find("temp").get("sourceUnit"),
    codes,
  ];
  expect(unitOf(update(build(list("°F")), list("°C")))).toEqual(["°C", undefined, []]);
  const kept = update(edit(build(list("°F")), "temp", { unit: "K" }), list("°F"));
  expect(unitOf(kept)).toEqual(["K", "°F", ["kept-edit"]]);
  expect(unitOf(update(kept.model, list("°F")))).toEqual(["K", "°F", []]);
});

test("present values follow the list, and a description that was filled in stays", () => {
  const list = (value) =>
    `name,description,present value\nMill.VAV-1.ZN-T,,${value} °F\nMill.VAV-1.SA-F,Airflow,5 cfm\n`;
  const may = edit(build(list(70)), "temp", { description: "By the door" });
  const diffOf = (text) => String(h.dictDiff(may.find("temp"), update(may, text).model.find("temp")));
  expect(diffOf(list(71))).toBe("{presentValue:71°F}");
  expect(diffOf(list(21).replace("°F", "°C"))).toBe('{unit:"°C" presentValue:21°C}');
});

const twins = (...notes) =>
  `equip,name,note\nVAV-1,Airflow,\nVAV-1,Damper,\n${notes.map((note) => `VAV-1,Temp,${note}\n`).join("")}`;

test.each([
  [["a", "b"], ["b"], ["removed Site.VAV-1.Temp"], []],
  [["a", "b"], ["b", "a"], [], []],
  [["a", "a"], ["a", "a"], [], []],
  [["a"], ["0", "a"], ["added Site.VAV-1.Temp:2"], []],
  [
    ["a", "b"],
    ["c"],
    ["added Site.VAV-1.Temp:3", "removed Site.VAV-1.Temp", "removed Site.VAV-1.Temp:2"],
    ["repeated-key"],
  ],
  [
    ["a", "a"],
    ["a"],
    ["added Site.VAV-1.Temp:3", "removed Site.VAV-1.Temp", "removed Site.VAV-1.Temp:2"],
    ["repeated-key"],
  ],
])("points of one name with %j and then %j", (before, after, changes, codes) => {
  expect(update(build(twins(...before)), twins(...after))).toMatchObject({ changes, codes });
});

test("a point without an address stays with its renamed equip, and names alone show no renaming", () => {
  const some = (text) => text.replaceAll("AO:1", "");
  expect(update(build(some(MAY)), some(JUNE)).changes).toContain("changed Mill.VAV-101.Damper_Cmd");
  const none = (text) => text.replace(/,[^,]*,[^,]*$/gm, "");
  const { changes, codes } = update(build(none(MAY)), none(JUNE));
  expect([changes.filter((line) => /VAV-(101|Lobby)$/.test(line)), codes]).toEqual([
    ["added Mill.VAV-Lobby", "removed Mill.VAV-101"],
    ["renamed"],
  ]);
  const devices = (text) => text.replace(/,[^,]*(,[^,]*)$/gm, "$1");
  expect(update(build(devices(MAY)), devices(JUNE)).changes).toContain("renamed Mill.VAV-101");
});

test("a new point gets what most of its kind have been given, and no id of a pruned one", () => {
  let may = edit(build(MAY), "flow", { discharge: h.REMOVE, inlet: h.MARKER, unit: "L/s" });
  may = edit(may, `id == @${AIRFLOW}`, { critical: h.MARKER, dis: "Mine" });
  const pruned = update(may, MAY.replace(/.*VAV-201,Zone Temp.*\n/, ""), { prune: true }).model;
  const more = `${MAY.replace("AI:1,DEV:201", "AI:9,DEV:201")}/Mill/Roof,VAV-301,Airflow,cfm,AI:2,DEV:301\n`;
  const { model } = update(pruned, more);
  const added = byId(model, "Mill.VAV-301.Airflow");
  expect(["inlet", "discharge", "critical"].map((tag) => added.has(tag))).toEqual([true, false, false]);
  expect([added.dis, added.get("unit")]).toEqual(["Airflow", "L/s"]);
  expect(ids(model, 'objectId == "AI:9"')).toEqual(["Mill.VAV-201.Zone_Temp:2"]);
});

test("records that came from no list stay, and prune leaves no Ref without its record", () => {
  const own = [
    '{id:@Mill.VAV-201.Load point sensor kind:"Number" dis:"Load" navName:"Load" equipRef:@Mill.VAV-201 siteRef:@Mill pointRef:@Mill.VAV-201.Airflow}',
    '{id:@boiler equip siteRef:@Mill dis:"Boiler"}',
    '{id:@mine point name:"Mean" navName:"Mean" equipRef:@Mill.VAV-101 siteRef:@Mill}',
    '{dis:"A note"}',
  ].map((text) => h.parseZinc(text));
  const model = build(MAY.replace(/.*VAV-201.*\n/g, ""), {
    update: [...build(MAY).rows, ...own],
    prune: true,
  });
  expect(model.rows.slice(-4)).toEqual(own);
  expect([ids(model, "removed"), ids(model, 'navName == "VAV-201"')]).toEqual([
    ["Mill.VAV-201.Airflow"],
    ["Mill.VAV-201"],
  ]);
});

test("an option that is new reaches the old records, but brings back no tag that was taken from a few", () => {
  const options = {
    addresses: true,
    spaces: true,
    specs: true,
    tz: "Chicago",
    rules: [{ filter: "damper", fill: { note: "{objectId}" } }],
  };
  const { model } = update(build(MAY), MAY, options);
  const sorted = (grid) => grid.sort("id").rows;
  expect(h.equals(sorted(model), sorted(build(MAY, options)))).toBe(true);
  const edited = edit(model, `id == @${AIRFLOW}`, {
    cur: h.REMOVE,
    spec: h.REMOVE,
    spaceRef: h.ref("Mill:roof"),
  });
  expect(update(edited, MAY, options).changes).toEqual([]);
});

test("a label corrects the old records that nobody has corrected", () => {
  const may = edit(build(MAY), `id == @${AIRFLOW}`, { discharge: h.REMOVE, return: h.MARKER });
  const { model, codes } = update(may, MAY, { labels: [{ name: "Airflow", tags: "inlet air flow sensor" }] });
  expect(codes).toEqual(["kept-edit"]);
  expect([ids(model, "inlet"), ids(model, "return")]).toEqual([["Mill.VAV-201.Airflow"], [AIRFLOW]]);
});

test.each([
  [
    MAY.replace(/DEV:/g, "DEV:9"),
    {},
    /None of the list's 8 points are among the 8 of the model, so update may name the model of another building/,
  ],
  [MAY.replaceAll("/Mill/", "/Gym/"), {}, /The list is of the site "Gym" and the model of "Mill"/],
  [
    MAY.replaceAll("VAV-", "Box-").replaceAll("AHU", "RTU"),
    { key: "Equip" },
    /None of .* by "equip"\. Give key/,
  ],
  [
    MAY.replace(/(VAV|AHU)-(\d+),/g, "Pump $2,Other "),
    {},
    /8 of the 8 points that have an address of the model have other names/,
  ],
  [MAY, { key: "guid" }, /key names "guid", but the columns are/],
  [MAY.split("\n")[0], {}, /The list has no points/],
  [MAY, { update: h.readCsv(MAY) }, /names no model/],
  [MAY, { update: undefined, prune: true }, /prune \(true\) needs the last model/],
])("what cannot be an update is an error, case %#", (text, options, message) => {
  expect(() => build(text, { update: build(MAY), ...options })).toThrow(message);
});

test("with a key, a site may be renamed and a controller replaced", () => {
  const site = update(build(MAY), MAY.replaceAll("/Mill/", "/Old Mill/"), { key: "Device ID,Object ID" });
  expect([site.changes[0], site.model.find("site").dis]).toEqual(["renamed Mill", "Old Mill"]);
  const options = { addresses: true, key: ["equip", "name"] };
  const { model } = update(build(MAY, options), MAY.replaceAll("DEV:101", "DEV:111"), options);
  expect(String(byId(model, AIRFLOW).get("bacnetDeviceId"))).toBe("111");
});

test("an object's number that is given to another point takes no id along in silence", () => {
  const swapped = MAY.replace("degF,AI:1,DEV:101", "degF,AI:2,DEV:101").replace(
    "cfm,AI:2,DEV:101",
    "cfm,AI:1,DEV:101",
  );
  expect(update(build(MAY), swapped).codes).toEqual(["renamed"]);
  const without = update(build(MAY), MAY.replace(/.*VAV-101,Airflow.*\n/, "")).model;
  const reused = update(without, MAY.replace("VAV-101,Airflow,cfm", "VAV-101,CO2,ppm"));
  expect(reused.changes).toEqual(["added Mill.VAV-101.CO2"]);
  expect(update(reused.model, MAY).changes).toEqual([`changed ${AIRFLOW}`, "removed Mill.VAV-101.CO2"]);
});

test("addresses and spaces follow their cells also if an update does not ask for them", () => {
  const may = build(MAY, { addresses: true, spaces: true });
  const later = MAY.replace(ROW, "VAV-101,Airflow,cfm,AI:7").replaceAll("First Floor", "Third Floor");
  const point = byId(update(may, later, { key: "equip,name" }).model, AIRFLOW);
  expect([point.get("bacnetCur"), point.get("spaceRef").dis]).toEqual(["AI7", "Third Floor"]);
  const bare = edit(may, "id", { airRef: h.REMOVE, cur: h.REMOVE });
  expect(update(bare, MAY, { addresses: true, spaces: true }).changes).toEqual([]);
  expect(ids(update(may, MAY.replace(/.*AHU.*\n/g, "")).model, "removed and not point")).toEqual([
    "Mill:roof",
    "Mill.AHU-1",
  ]);
});

test("a column is known under another header, and as text", () => {
  const later = JUNE.replace("Units", "Eng Units")
    .replace("Device ID", "Device Instance")
    .replace("Zone Temp,degF", "Zone Temp,degC");
  const { model, codes } = update(build(MAY), later);
  expect([byId(model, "Mill.VAV-101").dis, byId(model, "Mill.VAV-101.Zone_Temp").get("unit"), codes]).toEqual(
    ["VAV-Lobby", "°C", []],
  );
  const flags = "name,flag,row\nMill.AHU-1.SAT,FALSE,1.0\nMill.AHU-1.RAT,TRUE,2.0\n";
  expect(update(build(flags), `${flags}Mill.AHU-1.MAT,maybe,x\n`).changes).toEqual(["added Mill.AHU-1.MAT"]);
});

test("the manual's two months go as it says", async () => {
  const [folder, manual] = [scratch(), readFileSync("docs/tagging.md", "utf8")];
  const [model, changes] = ["mill.zinc", "changes.csv"].map((name) => join(folder, name));
  const flags = ["--addresses", "--spaces", "--specs", "--tz", "Chicago", "-o", model];
  await hayrick(["model", "fixtures/may-points.csv", ...flags]);
  expect((await hayrick(["check", "--ontology", model])).stdout).toBe("15 records: 0 errors, 0 warnings\n");
  const { stdout } = await hayrick([
    "convert",
    model,
    "--filter",
    "id == @Mill.VAV-101.Zone_Temp",
    "--to",
    "trio",
  ]);
  for (const line of manual.match(/```trio\n([^`]*)```/)[1].split("\n"))
    expect(stdout).toContain(line.replace("…", ""));
  const { stderr } = await hayrick([
    "model",
    "fixtures/june-points.csv",
    ...flags,
    "--update",
    model,
    "--changes",
    changes,
  ]);
  expect(manual).toContain(
    stderr
      .split("\n")
      .filter((line) => line.includes("added"))
      .join("\n"),
  );
  for (const row of h.readCsv(readFileSync(changes)).rows.slice(0, 3))
    expect(manual).toContain(`| ${row.get("change")} | ${row.get("type")} | @${row.id.id} |`);
});

test.each(["zinc", "trio", "csv", "xlsx", "json"])(
  "a model that is kept as %s keeps its ids, also the pruned ones",
  async (format) => {
    const folder = scratch();
    const [list, model] = [join(folder, "a.csv"), join(folder, `model.${format}`)];
    const month = async (text, ...flags) => {
      writeFileSync(list, text);
      return hayrick(["model", list, "-o", model, "--addresses", "--spaces", "--specs", ...flags]);
    };
    await month(MAY);
    expect((await month(MAY, "--update", model)).stderr).toContain("The model is up to date");
    await month(JUNE, "--update", model, "--prune");
    await month(JUNE, "--update", model);
    expect((await month(MAY.replace("AO:1,DEV:201", "AO:2,DEV:201"), "--update", model)).status).toBe(0);
    expect(ids(h.readGrid(readFileSync(model)), "damper")).toEqual([
      "Mill.VAV-101.Damper_Cmd",
      "Mill.VAV-201.Damper_Cmd:2",
    ]);
  },
);

test("a site that is named after the file gets a hint, and keeps its id under another file's name", async () => {
  const folder = scratch();
  const [may, june, model] = ["may.csv", "june.csv", "model.zinc"].map((name) => join(folder, name));
  for (const path of [may, june]) writeFileSync(path, twins("a"));
  expect((await hayrick(["model", may, "-o", model, "--strict"])).stderr).toMatch(
    /hint: .*"may" after the file.*--site/,
  );
  expect((await hayrick(["model", "fixtures/may-points.csv"])).stderr).not.toContain("hint");
  expect((await hayrick(["model", june, "--update", model])).stdout).toBe(readFileSync(model, "utf8"));
  const named = await hayrick(["model", june, "--update", model, "--site", "Mill"]);
  expect([named.stderr, named.stdout]).toEqual([
    expect.stringContaining("Sites: 0 added, 1 renamed"),
    expect.stringContaining('@may "Mill"'),
  ]);
});

test("a failed update leaves the model as it was, and no other output may replace it", async () => {
  const folder = scratch();
  const [model, changes] = ["model.zinc", "changes.csv"].map((name) => join(folder, name));
  copyFileSync("fixtures/tagged.zinc", model);
  const run = (...flags) => hayrick(["model", "fixtures/may-points.csv", "--update", model, ...flags]);
  expect(await run("-o", model, "--changes", changes)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("another building"),
  });
  for (const flag of ["--changes", "--review"])
    expect((await run(flag, model)).stderr).toContain("would replace the last model");
  expect((await run("-o", changes, "--changes", changes)).stderr).toContain("are one file");
  expect([readFileSync(model, "utf8"), existsSync(changes)]).toEqual([
    readFileSync("fixtures/tagged.zinc", "utf8"),
    false,
  ]);
});

test("a name that only looks the same keeps its id", () => {
  const list =
    "equip,name\nAHU-1,Supply Air Temp\nAHU-1,Température Retour\nAHU-1,Fan Cmd\nVAV-1,Zone Temp\n";
  const first = h.buildModel(h.readCsv(list), { site: "M" });
  const resaved = list.normalize("NFD").replace("Supply Air", "Supply\u00a0Air");
  const ids = (model) => model.rows.map((rec) => rec.id.id);
  expect(ids(h.buildModel(h.readCsv(resaved), { update: first }))).toEqual(ids(first));
});
