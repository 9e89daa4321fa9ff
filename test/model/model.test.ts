import fc from "fast-check";
import { expect, test } from "vitest";
import * as h from "../../src";
import { check, text } from "../support/arbitraries";
import { calls, z } from "../support/calls";
import { hayrick } from "../support/command";
import { fixture, fixturePath, zinc } from "../support/grids";

const names = { site: "{b}", equip: "{e}", point: "{p}" };
const options = {
  ...names,
  match: { name: "{b}.{e}.{p}" },
  unit: "{units}",
  objectType: "{type}",
  tz: "America/Chicago",
};
const list = h.readCsv(fixture("bacnet-points.csv"));
const model = h.buildModel(list, { ...options, rules: h.readTrio(fixture("rules.trio")), strict: true });

function warningsOf(rows) {
  const warnings = [];
  const built = h.buildModel(rows, {
    ...options,
    onWarning: ({ code, line }) => warnings.push(`${code}@${line}`),
  });
  return [warnings, built.meta, built.filter("point").colToList("id")];
}
const findings = (recs) =>
  h.checkModel(recs).rows.map((each) => ["severity", "code", "row"].map((tag) => each.get(tag)).join(" "));
const site = z`{id:@s site}`;
const equip = z`{id:@e equip siteRef:@s}`;
const pointWith = (tags) => [
  site,
  equip,
  h.dictMerge(z`{id:@p point siteRef:@s equipRef:@e kind:"Number"}`, tags),
];

calls([
  [
    () => model.rows.slice(0, 2),
    '[{id:@Library "Library" dis:"Library" navName:"Library" site tz:"Chicago"},{id:@Library.AHU-1 "AHU-1" dis:"AHU-1" navName:"AHU-1" equip siteRef:@Library "Library" tz:"Chicago" ahu}]',
  ],
  [
    () => model.filter("point").keepCols(["kind", "unit", "sensor", "cmd", "sp", "temp"]),
    'cmd,kind,sensor,sp,temp,unit|,"Number",M,,M,"°F"|,"Number",,M,M,"°F"|M,"Bool",,,,|,"Number",M,,M,"°F"|,"Str",,M,,',
  ],
  [() => [model.at(3).get("description"), h.checkModel(model).size], "[Supply air temperature,0]"],
  [
    () =>
      warningsOf([
        { name: "a.b.c", units: "parsecs" },
        { name: "nodots" },
        { name: "a.b.c", type: "XY" },
        { name: "a..c" },
      ]),
    "[[unknown-unit@1,unmatched@2,unknown-objectType@3,repeated-name@3,unmatched@4],{unmatchedRows:[2,4]},[@a.b.c,@a.b.c:2]]",
  ],
  [
    () =>
      h
        .buildModel([{ site: "S", id: 7, unit: "degF" }], {
          site: "{site}",
          equip: "E",
          point: "P",
          unit: "{unit}",
        })
        .at(2),
    '{id:@S.E.P dis:"P" navName:"P" point siteRef:@S "S" equipRef:@S.E "E" kind:"Number" unit:"°F" sourceSite:"S" sourceId:7 sourceUnit:"degF"}',
  ],
  [() => h.buildModel(list, names), /site uses \{b\}, but the columns/],
  [() => h.buildModel(list, { ...options, tz: "Mars" }), /not a time zone/],
  [() => h.buildModel(list, { ...options, rules: [{ temp: h.MARKER }] }), /Rule 1: A rule needs a filter/],

  [() => findings(h.readZinc(fixture("building.zinc"))), "[]"],
  [() => findings([site, site, z`{dis:"x"}`]), "[error repeated-id 2,error missing-id 3]"],
  [
    () => findings(z`[{id:@a space spaceRef:@b},{id:@b space spaceRef:@a},{id:@c space spaceRef:@a}]`),
    "[error ring 1,error ring 2]",
  ],
  [
    () => findings(pointWith(z`{airRef:[@e,@gone] spaceRef:@e deviceRef:"x"}`)),
    "[error dangling-ref 3,error wrong-ref 3,error wrong-ref 3]",
  ],
  [
    () => findings(pointWith(z`{siteRef:R equipRef:R kind:R}`)),
    "[error missing-parent 3,error missing-parent 3,error missing-kind 3]",
  ],
  [
    () => findings([...pointWith(z`{siteRef:@t kind:"number"}`), z`{id:@t site}`]),
    "[error site-mismatch 3,error wrong-kind 3]",
  ],
  [
    () => findings(pointWith(z`{unit:"degF" tz:"Mars" curVal:T}`)),
    "[warning unknown-unit 3,error unknown-tz 3,error wrong-value 3]",
  ],
  [
    () => [z`5°C`, 5, z`5°F`, h.NA].map((curVal) => findings(pointWith({ unit: "fahrenheit", curVal }))),
    "[[error wrong-unit 3],[warning wrong-unit 3],[],[]]",
  ],
]);

test("ids never collide, and do not depend on the order of the rows", () => {
  const name = fc.oneof(
    fc.constantFrom("A 1", "A-1", "A_1", "A.1", "A~2e~1", "A", "1", "A:2"),
    text.filter((each) => each.trim() === each && each !== ""),
  );
  check(
    fc.property(
      fc.array(fc.record({ b: name, e: name, p: name, n: fc.nat(2) }), { minLength: 1, maxLength: 8 }),
      (rows) => {
        const [built, reversed] = [rows, rows.toReversed()].map((each) =>
          h.buildModel(each, names).sort("id"),
        );
        expect(h.recSet(built).readCount("point")).toBe(rows.length);
        expect(built.filter("equip").size).toBe(new Set(rows.map(({ b, e }) => JSON.stringify([b, e]))).size);
        expect(h.equals(built, reversed)).toBe(true);
      },
    ),
  );
});

test("the commands go from a list to a checked model", async () => {
  const flags =
    "--match Name={b}.{e}.{p} --site {b} --equip {e} --point {p} --unit {units} --object-type {type} --tz Chicago".split(
      " ",
    );
  const built = await hayrick([
    "model",
    fixturePath("bacnet-points.csv"),
    ...flags,
    "--rules",
    fixturePath("rules.trio"),
  ]);
  expect(built).toEqual({ status: 0, stdout: h.writeZinc(model), stderr: "" });
  expect(built.stdout).toBe(fixture("model.zinc").toString());
  expect(await hayrick(["check", "-"], built.stdout)).toMatchObject({
    status: 0,
    stdout: "8 records: 0 errors, 0 warnings\n",
  });
  const unmatched = await hayrick(["model", "-", ...flags, "--strict"], "Name,Type,Units\nx,AI,64\n");
  expect(unmatched).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/Row 1 is not in the model/),
  });
});

test("check groups its findings and exits with 1, and tree draws a ring", async () => {
  const ring = zinc("id,equip,equipRef", "@a,M,@b", "@b,M,@a");
  expect(await hayrick(["check", "-"], ring)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^error: ring \(2\)\n {2}@a "a": Its equipRef leads back/),
  });
  expect((await hayrick(["tree", "-"], ring)).stdout).toMatch(
    /Under no site:\na \(1 equip, 0 points\)\n└─ b/,
  );
});

test("--filter follows Refs across the whole file, and a fault in it is a wrong call", async () => {
  const input = zinc(
    "id,siteRef,n",
    Array.from({ length: 9000 }, (_, at) => `@p${at},@s,${at}`),
    "@s,,-1",
  );
  expect((await hayrick(["convert", "-", "--filter", "n < 1 and siteRef->n < 0"], input)).stdout).toBe(
    zinc("id,siteRef,n", "@p0,@s,0"),
  );
  expect(await hayrick(["convert", "-", "--filter", "n <"], input)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("^"),
  });
});

test("names keep their spelling, a template may use a header, and values fit their point", async () => {
  const flags = [
    "--site",
    "S",
    "--equip",
    "{room}",
    "--point",
    "{Point Name}",
    "--object-type",
    "{type}",
    "--unit",
    "degF",
  ];
  const { stdout } = await hayrick(
    ["model", "-", ...flags],
    "Point Name,room,type,curVal\nA,1.10,AI,72\nB,1.1,BI,1\n",
  );
  const points = h
    .readZinc(stdout)
    .filter("point")
    .rows.map((rec) => `${rec.get("equipRef").dis} ${rec.dis} ${rec.get("curVal")}`);
  expect(points).toEqual(["1.10 A 72°F", "1.1 B true"]);
  expect((await hayrick(["model", "-", ...flags], "Point Name,room,type\n,1,AI\n")).status).toBe(1);
});
