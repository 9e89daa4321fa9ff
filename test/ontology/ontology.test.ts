import { expect, test } from "vitest";
import * as h from "../../src";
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
