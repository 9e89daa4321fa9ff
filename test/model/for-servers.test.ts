import { expect, test } from "vitest";
import * as h from "../../src";

const build = (rows, options) => h.buildModel(h.readCsv(rows.join("\n")), options);
const tagsOf = (rec, ...names) => names.map((name) => rec.get(name) ?? "-").join(" ");

test.each([
  [
    ["name,object id,device id", "AHU-1 SAT,AI:3,DEV:100", "AHU-1 Mode,MSV:07,DEV:100"],
    "AI3 100 -,MSV7 100 -",
  ],
  [["name,reference", "AHU-1 SAT,//Mill/100.AI3", "AHU-1 Mode,//Mill/100.MV7"], "AI3 100 -,MSV7 100 -"],
  [["name,object", 'AHU-1 SAT,"(analogInput, 3)"', "AHU-1 Fan,binary-output:1"], "AI3 - -,BO1 - -"],
  [["name,object type,index", "AHU-1 SAT,analogInput,3", "AHU-1 Energy,accumulator,4"], "AI3 - -,ACC4 - -"],
  [
    ["device obj.-instance,object-name,object-type,object-instance", "9,AHU-1 SAT,0,3", "9,AHU-1 Fan,4,1"],
    "AI3 9 -,BO1 9 -",
  ],
  [["name,device,object id", "SAT,AHU-1,AI3", "ZN-T,VAV-100,AI3"], "AI3 - -,AI3 - -"],
  [
    ["name,cur,log", "AHU-1 SAT,bacnetCur:AI3,bacnetHis:TL20", "AHU-1 RAT,bacnetCur:AI4,"],
    "AI3 - TL20,AI4 - -",
  ],
  [
    [
      "name,reference",
      "AHU1_SAT,//M/1.AI3",
      "AHU1_RAT,//M/1.AI4",
      "AHU1_SAT_TL,//M/1.TL20",
      "AHU1_RAT_TL,//M/2.TL1",
    ],
    "AI3 1 TL20,AI4 1 -",
  ],
  [["name,object id,watches", "AHU1_SAT,AI3,", "AHU1_RAT,AI4,", "Log 1,TL20,AI4"], "AI3 - -,AI4 - TL20"],
  [["name,row", "AHU-1 SAT,1", "AHU-1 AI 2,2"], "- - -,- - -"],
])("addresses of %j", (rows, expected) => {
  const points = build(rows, { addresses: true }).filter("point").rows;
  expect(points.map((rec) => tagsOf(rec, "bacnetCur", "bacnetDeviceId", "bacnetHis")).join()).toBe(expected);
  for (const rec of points)
    expect([rec.has("cur"), rec.has("his")]).toEqual([rec.has("bacnetCur"), rec.has("bacnetHis")]);
});

test("a trend log in a row of its own is followed by an update", () => {
  const rows = (log) => ["name,reference", "AHU1_SAT,//M/1.AI3", "AHU1_RAT,//M/1.AI4", ...log];
  let model = build(rows([]), { addresses: true });
  const logs = [["AHU1_SAT_TL,//M/1.TL20"], ["AHU1_SAT_TL,//M/1.TL21"], []].map((log) => {
    model = build(rows(log), { addresses: true, update: model });
    return tagsOf(model.find("discharge"), "bacnetHis");
  });
  expect(logs).toEqual(["TL20", "TL21", "-"]);
});

test.each([
  [
    ["name,location", "VAV-1 ZN-T,/Mill/2nd Floor/Lobby", "VAV-2 ZN-T,/Mill/Second Floor"],
    "2nd Floor > Lobby,2nd Floor",
  ],
  [["name,floor,room", "VAV-1 ZN-T,2,201", "VAV-2 ZN-T,-1,Store"], "Floor 2 > Room 201,Floor -1 > Store"],
  [["name", "Mill.FL2.VAV-1.ZN-T", "Mill.FL3.VAV-2.ZN-T"], "FL2,FL3"],
  [["name", "Mill.RM-101.ZN-T", "Mill.Room102.ZN-T"], "Room 101,Room 102"],
  [["equip,name", "EG-1,Room T1", "Tank Level 1,Status"], ","],
  [["name,floor,room", "VAV-1 ZN-T,N/A,-", "VAV-2 ZN-T,1st,none", "VAV-3 ZN-T,1,"], ",1st,1st"],
  [
    [
      "name,location",
      "VAV-1 ZN-T,Twenty-First Floor",
      "VAV-2 ZN-T,Floor -1",
      'VAV-3 ZN-T,"Floor 4, North"',
      "VAV-4 ZN-T,12 Main Street",
      "VAV-5 ZN-T,TBD",
    ],
    "Twenty-First Floor,Floor -1,Floor 4,,",
  ],
  [["name", "Mill.RTU-1.Demand Level 2", "Mill.RTU-1.Floor Temp"], ","],
  [["name,location", "VAV-1 ZN-T,Project.View:Hardware.DDC-1.Temp", "VAV-2 ZN-T,Building A"], ","],
])("spaces of %j", (rows, expected) => {
  const model = build(rows, { spaces: true });
  const pathOf = (rec) => {
    const space = rec.has("spaceRef") && model.find(`id == @${rec.get("spaceRef").id}`);
    return space ? [...pathOf(space), space.dis] : [];
  };
  expect(
    model
      .filter("point")
      .rows.map((rec) => pathOf(rec).join(" > "))
      .join(),
  ).toBe(expected);
  expect(h.checkModel(model).size).toBe(0);
});

test("a floor has a number only where the list shows how they are counted", () => {
  const floors = (...names) =>
    build(["name,floor", ...names.map((name, at) => `VAV-${at} ZN-T,${name}`)], { spaces: true })
      .filter("floor and space")
      .rows.map((rec) => tagsOf(rec, "floorNum"));
  expect([floors("First floor", "Basement"), floors("First floor", "Ground floor", "Roof")]).toEqual([
    ["-", "-1"],
    ["1", "0", "-"],
  ]);
});

const BOXES = [
  "name,units",
  "Mill.VAV-1.ZN-T,degF",
  "Mill.VAV-1.DPR-O,%",
  "Mill.AHU-1.SAT,degF",
  "Mill.AHU-1.SF-SS,",
  "Mill.AHU-1.PID-KP,",
];

test("terminal units get the air handler of their site only if it has one", () => {
  const suppliers = (rows) =>
    build(rows, { spaces: true })
      .filter("airRef")
      .rows.map((rec) => rec.get("airRef").id);
  expect([suppliers(BOXES), suppliers([...BOXES, "Mill.AHU-2.SAT,degF", "Mill.AHU-2.SF-SS,"])]).toEqual([
    ["Mill.AHU-1"],
    [],
  ]);
});

test("each record gets the most specific spec, with the markers that it asks for", () => {
  const model = build(BOXES, {
    specs: true,
    rules: [{ match: "SAT", discharge: h.REMOVE, mixed: h.MARKER }],
  });
  expect(model.rows.map((rec) => rec.get("spec").id.replace(/.*::/, "")).join(" ")).toBe(
    "Site Vav Ahu ZoneAirTempSensor DischargeDamperCmd MixedAirTempSensor DischargeFanRunCmd NumberPoint",
  );
  expect(model.filter("fan and air and motor").size).toBe(1);
  expect(h.checkModel(model, { ontology: true }).colToList("code")).toEqual(["missing-unit"]);
  expect(model.filter("ph.points::AirTempSensor", model, { isSpec: h.fits }).size).toBe(2);
});

test("an option that finds nothing says so", () => {
  const codes = [];
  build(["name", "Mill.AHU-1.SAT"], {
    addresses: true,
    spaces: true,
    strict: true,
    onHint: ({ code }) => codes.push(code),
  });
  expect(codes).toEqual(["no-address", "no-space"]);
});

test("a rule fills templates from a row, its captures and its record", () => {
  const rows = ["name,Register No", "Mill.AHU-1.SAT,40001", "Mill.AHU-1.RAT,"];
  const filled = (fill) =>
    build(rows, { match: { name: "{b}.{}" }, rules: [{ filter: "point", fill }] }).filter("point").rows;
  expect(
    filled({ modbusCur: "{Register No}", path: "{b}/{navName}" }).map((rec) =>
      tagsOf(rec, "modbusCur", "path", "fill"),
    ),
  ).toEqual(["40001 Mill/SAT -", "- Mill/RAT -"]);
  expect(() => filled({ modbusCur: "{regster}" })).toThrow(/Rule 1: fill's modbusCur uses \{regster\}/);
  expect(() => filled({ id: "{name}" })).toThrow(/cannot set id/);
  expect(filled(h.MARKER)[0].has("fill")).toBe(true);
});

test("the review has doubtful equips, and a label settles them", () => {
  const rows = ["equip,name", ...["X1", "X2"].flatMap((box) => [`${box},Damper Cmd`, `${box},Zone Temp`])];
  let review;
  build(rows, { onReview: (grid) => (review = grid) });
  const row = review.find('name == "X1"');
  expect(tagsOf(row, "count", "tags", "sure")).toBe("2 vav equip false");
  const equips = (labels) =>
    build(rows, { labels, strict: true })
      .filter("equip")
      .rows.map((rec) => ["vav", "fcu", "needsReview"].filter((tag) => rec.has(tag)).join(" "));
  expect(equips(review)).toEqual(["vav needsReview", "vav needsReview"]);
  expect(equips([h.dictSet(row, "sure", true)])).toEqual(["vav", "vav"]);
  expect(equips([h.dictSet(row, "tags", "fcu equip"), { name: "X2", tags: "vav" }])).toEqual(["fcu", "vav"]);
});
