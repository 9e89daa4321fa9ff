import { expect, test } from "vitest";
import * as h from "../../src";
import { defsByName } from "../../src/ontology/defs";
import { bestSpec, specsByName } from "../../src/ontology/specs";
import { calls } from "../support/calls";
import { hayrick } from "../support/command";
import { lines, zinc } from "../support/grids";

const rec = (tags) => h.parseZinc(`{${tags}}`);

calls([
  [() => h.tagDef("rtu"), "{def:^rtu lib:^lib:phIoT is:[^ahu]}"],
  [() => h.tagDef("^hot-water").get("is"), "[^water]"],
  [() => h.tagDef("tank").get("children").length, "3"],
  [() => h.tagDef("nothing"), "undefined"],
  [() => h.fits(rec("rtu"), "airHandlingEquip"), "true"],
  [() => h.fits(rec("vav equip"), "airHandlingEquip"), "false"],
  [() => h.fits(rec("hot water plant"), "hot-water-output"), "true"],
  [() => h.fits(rec("hot plant"), "hot-water-plant"), "false"],
  [() => h.fits(rec("elec meter"), "ph::ElecMeter"), "true"],
  [() => h.fits(rec("ahu"), "ahuu"), /no def/],
  [() => h.fits(rec("fan run cmd point"), "ph::Fan"), "false"],
  [() => h.fits(rec("fan run cmd point"), "Fan"), "false"],
  [() => h.fits(rec("fan equip"), "ph::Fan"), "true"],
  [() => h.fits(rec("vav equip"), "ph::AirHandlingEquip"), "false"],
  [() => h.fits(rec("rtu equip"), "ph::AirHandlingEquip"), "true"],
  [() => h.fits(rec('discharge air temp sensor point kind:"Number"'), "DischargeAirTempSensor"), "true"],
  [
    () => h.fits(rec('return air temp sensor point kind:"Number"'), "ph.points::DischargeAirTempSensor"),
    "false",
  ],
  [() => h.fits(rec('air temp sensor point kind:"Number" unit:"kW"'), "ph.points::AirTempSensor"), "false"],
  [() => h.fits(rec("spec:@ph.points::DischargeAirTempSensor"), "ph.points::AirTempPoint"), "true"],
  [() => h.fits(rec("spec:@ph.points::DischargeAirTempSensor"), "ph::Equip"), "false"],
  [() => h.fits(rec("vav equip"), "ph.equips::AhuVav"), "false"],
  [() => h.fits(rec("ahu"), "ph.points::Ahu"), /no spec/],
  [() => h.parseFilter("^hot-water and ph::Meter"), "^hot-water and ph::Meter"],
  [() => h.filterToFunc("^ahu", null, { isSpec: h.fits })(rec("doas")), "true"],
  [() => h.filterToFunc("^ahu"), /isSpec: fits/],
]);

test("the command's filter knows the defs", async () => {
  const input = zinc("dis,rtu,vav", '"a",M,', '"b",,M');
  expect((await hayrick(["convert", "-", "--filter", "^ahu", "--to", "trio"], input)).stdout).toBe(
    lines("dis:a", "rtu"),
  );
  expect((await hayrick(["convert", "-", "--filter", "dis or ^ahuu"], input)).status).toBe(2);
});

const BASE = [rec('id:@s site tz:"Chicago"'), rec("id:@e equip ahu siteRef:@s")];
const point = (tags, id = "p") => rec(`id:@${id} point siteRef:@s equipRef:@e ${tags}`);
const BOOL = 'kind:"Bool"';
const TEMP = 'kind:"Number" unit:"°F" air temp';

test.each([
  [[point(`${TEMP} sensor discharge his tz:"Chicago" myOwnTag units:"F" temp2`)], ""],
  [[point(BOOL)], "point-function"],
  [[point(`${BOOL} sensor cmd`)], "point-function"],
  [[point(`${TEMP} sensor return discharge`)], "choice"],
  [[point(`${TEMP} sensor water`)], "choice"],
  [[rec("id:@c equip chiller siteRef:@s absorption centrifugal elecHeating steamHeating")], "choice"],
  [[point('kind:"Number" unit:"kW" temp sensor')], "wrong-quantity"],
  [[point('kind:"Number" unit:"%" flow sensor')], ""],
  [[point('kind:"Number" sensor')], "missing-unit"],
  [[point(`${BOOL} sensor fan:"yes"`)], "wrong-tag-kind"],
  [[point(`${BOOL} sensor dischage`)], "near-miss"],
  [[point(`${BOOL} sensor tmep`)], "near-miss"],
  [[point(`${BOOL} sensor curval:T`)], "near-miss"],
  [[point(`${BOOL} sensor his`)], "his-tz"],
  [[point(`${BOOL} sensor his tz:"UTC"`)], "his-tz"],
  [[rec("id:@r space")], "missing-parent"],
  [[point(`${TEMP} sensor`), point(`${TEMP} sensor cur`, "q")], "same-tags"],
  [[point(`${TEMP} sim`), point(`${TEMP} computed synthetic`, "q")], ""],
  [[rec('id:@t site phone:"555-0100"')], ""],
  [[rec('id:@t device phone:"555-0100"')], "wrong-tag-kind"],
  [[point('kind:"Str" evse evseStatus sensor')], ""],
  [[point('kind:"Number" unit:"rpm" freq sensor')], ""],
  [["L1-N", "L2-N"].map((line) => point(`kind:"Number" unit:"V" volt sensor phaseVolt:"${line}"`, line)), ""],
  [["a", "b"].map((id) => point('kind:"Number" unit:"V" volt sensor phaseVolt:"L1-N"', id)), "same-tags"],
  [[point(`${TEMP} sensor discharge spec:@ph.points::DischargeAirTempSensor`)], ""],
  [[point(`${BOOL} fan run cmd spec:@ph.points::FanRunCmd`)], ""],
  [[point(`${TEMP} sensor return spec:@ph.points::DischargeAirTempSensor`)], "wrong-spec"],
  [[point('kind:"Str" run cmd spec:@ph.points::RunCmd')], "wrong-spec"],
  [[point('kind:"Number" unit:"V" discharge damper cmd spec:@ph.points::DischargeDamperCmd')], "wrong-spec"],
  [[point(`${BOOL} run cmd spec:@ph.points::RunCommand`)], "unknown-spec"],
  [[point(`${BOOL} run cmd spec:@acme::RunCommand`)], ""],
  [[point(`${BOOL} cmd cool stage:1`), point(`${BOOL} cmd cool stage:2`, "q")], ""],
])("the ontology's rules, case %#", (recs, codes) => {
  expect(
    h
      .checkModel([...BASE, ...recs], { ontology: true })
      .colToList("code")
      .join(),
  ).toBe(codes);
  expect(h.checkModel([...BASE, ...recs]).size).toBe(0);
});

/** What the ontology's rules find that the plain ones do not. */
const ontologyFindings = (one) => {
  const plain = new Set(h.checkModel([one]).rows.map(String));
  return h.checkModel([one], { ontology: true }).rows.filter((finding) => !plain.has(String(finding)));
};

test("no point that the defs give as a prototype has a finding", () => {
  const points = [...defsByName().values()]
    .flatMap(({ dict }) => dict.get("children") ?? [])
    .filter((child) => ["sensor", "cmd", "sp"].some((role) => child.has(role)));
  expect(points.length).toBeGreaterThan(200);
  expect(points.flatMap(ontologyFindings).map(String)).toEqual([]);
});

test("a point with just the tags of a spec fits it, is given it, and has no finding", () => {
  const specs = [...specsByName().values()].filter(
    (spec) =>
      !spec.isAbstract && spec.isDistinct && spec.markers.includes("point") && (spec.unit ?? spec.like),
  );
  expect(specs.length).toBeGreaterThan(200);
  for (const { name, markers, kind, unit, like, has } of specs) {
    const one = rec(`${markers.join(" ")} kind:"${kind}" unit:"${unit ?? like}" ${has ? 'phase:"A"' : ""}`);
    const findings = ontologyFindings(h.dictSet(one, "spec", h.ref(name)));
    expect([h.fits(one, name), bestSpec(one).name, findings]).toEqual([true, name, []]);
  }
});

test("a finding names its record's equip and id", async () => {
  const recs = [...BASE.with(1, rec('id:@e dis:"AHU-1" equip siteRef:@s')), point('dis:"SAT" sensor')];
  expect(String(h.checkModel(recs).at(0).get("equip"))).toBe("AHU-1");
  const { stdout } = await hayrick(["check", "-"], h.writeZinc(h.toGrid(recs)));
  expect(stdout).toContain('@p "SAT": It has no kind (equip "AHU-1")');
});
