import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { buildModel, checkModel, MARKER, readCsv, writeZinc } from "../../../src";
import { hayrick, scratch } from "../../support/command";
import { fixture, fixturePath, lines, thrown } from "../../support/grids";

const listOf = (names) => names.map((name) => ({ name }));
const markersOf = (rec) => rec.names.filter((name) => rec.get(name) === MARKER && name !== "point").join(" ");
const named = (model, name) =>
  model.find((rec) => rec.get("name") === name || rec.get("objectName") === name);
const RAW = readCsv(fixture("raw-points.csv"));

test.each([
  ["{e}.{p}", ["AHU-1", "AHU-2"], ["SAT", "SAT.SP", "SF S/S", "RET/REL DAMPER"], "Site"],
  ["HQ_{e}_{p}", ["AHU_1", "VAV_2_B_1"], ["SF1_STS", "DA_T"], "HQ"],
  ["North/Floor 1/{e}/{p}", ["Lobby", "Kitchen"], ["Temp", "CO2"], "North"],
  ["Annex.{e}_{p}", ["RAH03", "RAH04"], ["CFM", "SAT.STP"], "Annex"],
  ["{e}{p}", ["XQA1R101", "XQA2R102"], ["ZNT", "QRS"], "Site"],
  ["{p}{e}", ["AHU1", "AHU2"], ["SupplyTemp", "ReturnTemp"], "Site"],
  ["{e} {p}", ["Pump1_Meter", "East_Fan_Meter"], ["Power", "Energy", "Current"], "Site"],
  ["{e}_{p}", ["1F_EAST_STUDIO", "1F_WEST_STUDIO"], ["CO2", "TEMP"], "Site"],
  ["{e}-{p}", ["360.001", "360.002"], ["RT401", "JV401"], "Site"],
])("the scheme %s of %j", (scheme, equips, points, site) => {
  const wanted = equips.flatMap((equip) => points.map((point) => [equip, point]));
  const model = buildModel(
    listOf(wanted.map(([equip, point]) => scheme.replace("{e}", equip).replace("{p}", point))),
  );
  expect(model.filter("point").rows.map((rec) => [rec.get("equipRef").dis, rec.get("navName")])).toEqual(
    wanted,
  );
  expect(model.filter("site").colToList("dis")).toEqual([site]);
});

test("equips nest, and a terminal unit is fed by its air handler", () => {
  const names = [
    "AHU1.SAT",
    "AHU1.SF.Status",
    "AHU1.SF.Speed Cmd",
    "AHU1.RM101.Zone Temp",
    "AHU1.RM101.Damper",
  ];
  const equips = buildModel(listOf(names)).filter("equip").rows;
  expect(
    equips.map((rec) => [rec.dis, markersOf(rec), rec.get("equipRef")?.dis, rec.get("airRef")?.dis]),
  ).toEqual([
    ["AHU1", "ahu equip", undefined, undefined],
    ["SF", "fan motor equip", "AHU1", undefined],
    ["RM101", "vav needsReview equip", undefined, "AHU1"],
  ]);
});

test("the model is valid, and the same in any order of the rows", () => {
  const model = buildModel(RAW);
  expect(markersOf(named(model, "Library.VAV-101.ZN-T"))).toBe("zone air temp sensor");
  expect(checkModel(model, { ontology: true }).colToList("code")).toEqual(["missing-unit"]);
  expect(writeZinc(buildModel(RAW.sortr("objectName")).sort("id"))).toBe(writeZinc(model.sort("id")));
});

test("every row becomes a point, and like points can be told apart", () => {
  const names = [
    "AHU1.SF1-STS",
    "AHU1.SF2-STS",
    "AHU1.SF2-STS",
    "AHU1.DX Stage 2 Cmd",
    "AHU1.Amps L3",
    "???",
    null,
  ];
  const model = buildModel(names.map((name) => ({ name, floor: "1" })));
  const points = model.filter("point").rows;
  expect(
    points.map((rec) => String(rec.get("variant") ?? rec.get("stage") ?? rec.get("phase") ?? rec.dis)),
  ).toEqual(["SF1-STS", "SF2-STS", "SF2-STS:2", "2", "C", "???", "Row 7"]);
  expect(points[0].get("sourceFloor")).toBe("1");
  expect(new Set(checkModel(model, { ontology: true }).colToList("code"))).toEqual(new Set(["missing-unit"]));
});

test.each([
  [{ site: "S", equip: "E", point: "{objectName}" }, ""],
  [
    { site: "S", equip: "VAV", point: "{objectName}", tag: true, objectType: "{objectType}" },
    "zone air temp sensor",
  ],
  [{ tag: false }, "sensor"],
  [{ equip: "Box" }, "zone air temp sensor"],
  [{ match: "objectName={e}:{p}", equip: "{e}", point: "{p}" }, "zone air temp sensor"],
  [{ rules: [{ filter: "^air-temp", sp: MARKER }] }, "zone air temp sp"],
])("with %j", (options, markers) =>
  expect(markersOf(named(buildModel(RAW, options), "Library.VAV-101.ZN-T"))).toBe(markers),
);

test("a list without names says which option to give", () =>
  expect(thrown(() => buildModel([{ a: 1, b: "x1" }])).remedies).toEqual([
    { option: "point", value: "{b}" },
  ]));

test("a label settles its kind, and teaches its word", () => {
  const list = listOf(
    ["R1", "R2"].flatMap((room) => ["ART", "ARS", "ART_MAX_SP", "QQ"].map((point) => `${room}01.${point}`)),
  );
  const model = buildModel(list, { labels: [{ name: "R101.ART", tags: "zone air temp sensor" }] });
  expect(model.filter("point").rows.slice(4).map(markersOf)).toEqual([
    "zone air temp sensor",
    "zone air temp sp needsReview",
    "zone air temp max sp",
    "sensor needsReview",
  ]);
});

test.each([
  [[{ name: "Library.VAV-101.XRT", tags: "zone-air" }], /"zone-air".*no tag name/],
  [[{ name: "Library.VAV-101.XRT", tags: "cmd sp" }], /more than one/],
  [[{ point: "a" }], /columns name and tags/],
  [[{ name: "Nobody", tags: "sensor" }], /no name in the list/],
])("the labels %j are refused", (labels, message) =>
  expect(thrown(() => buildModel(RAW, { labels, strict: true })).message).toMatch(message),
);

test("a review, corrected in a spreadsheet, goes back as labels", async () => {
  const review = join(scratch(), "review.csv");
  const first = await hayrick(["model", fixturePath("raw-points.csv"), "--review", review]);
  expect(first.stderr).toMatch(
    /name from "Object Name"[^]*2 of 10 points have needsReview, not counting 1 that is nonStandard/,
  );
  const text = readFileSync(review, "utf8");
  expect(text).toMatch(/^name,count,tags,sure,why\nLibrary.VAV-101.XRT,2,zone air temp sensor,false,/);

  const again = async (labels) => {
    writeFileSync(review, labels);
    return (await hayrick(["model", fixturePath("raw-points.csv"), "--labels", review])).stdout;
  };
  expect(await again(text)).toBe(first.stdout);
  const tree = await hayrick(
    ["tree", "-", "--tags"],
    await again(text.replace("2,zone air", "2,exhaust air")),
  );
  expect(tree.stdout).toContain(
    lines("   ├─ XRT [°F]  exhaust air temp sensor", "   └─ ZN-T [°F]  zone air temp sensor"),
  );
  expect(tree.stdout).toContain("CLG-PID-KP  nonStandard sp ?");
  expect(text).toMatch(/CLG-PID-KP,1,nonStandard sp,false,.*\n$/);
});

test("the manual's model is what the command builds", async () => {
  const { stdout } = await hayrick(["model", fixturePath("raw-points.csv"), "--tz", "Chicago"]);
  expect(stdout).toBe(fixture("tagged.zinc").toString());
});
