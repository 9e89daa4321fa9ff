// Checks the build against public files from real systems, which are not part of this repository.
//   node scripts/check-corpus.mjs <folder that holds corpus/ and reference/>
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { test } from "node:test";
import * as h from "../dist/index.js";

const require = createRequire(import.meta.url);
const peer = require("haystack-core");
require("haystack-units");

const bytes = (...path) => readFileSync(join(process.argv[2], ...path));
const filesIn = (...path) => readdirSync(join(process.argv[2], ...path));
const read = (name) => h.readGrid(bytes("corpus/haystack", name), { strict: true });

/** Each tag whose values differ between two grids, with how many rows it differs in and the first of them. */
function differences(a, b) {
  assert.equal(a.size, b.size);
  const found = new Map();
  a.rows.forEach((row, at) => {
    for (const name of new Set([...row.names, ...b.at(at).names])) {
      const pair = [row, b.at(at)].map((each) => h.toZinc(each.get(name)));
      if (pair[0] !== pair[1]) found.set(name, [...(found.get(name) ?? []), pair.join(" ≠ ")]);
    }
  });
  return [...found].map(([name, all]) => `${name} ×${all.length}: ${all[0]}`);
}

for (const name of filesIn("corpus/haystack")) {
  test(`${name} reads, survives Zinc and JSON, and haystack-core agrees`, () => {
    const grid = read(name);
    assert.ok(grid.size > 0);
    for (const format of ["zinc", "json", "json3"]) {
      assert.equal(
        h.writeZinc(h.readGrid(h.writeGrid(grid, { format }), { strict: true })),
        h.writeZinc(grid),
      );
    }
    for (const theirs of [
      peer.ZincReader.readValue(h.writeZinc(grid)),
      peer.makeValue(JSON.parse(h.writeJson(grid))),
    ]) {
      const back = h.readJson(JSON.stringify(theirs.toJSON()));
      assert.ok(h.equals(back.rows, grid.rows), differences(back, grid).join("\n"));
    }
  });
}

const SAME_DATA = [
  ["alpha.zinc", "alpha.trio", []],
  ["alpha.zinc", "alpha.hayson.json", []],
  ["points.zinc", "points.hayson.json", []],
  ["carytown.zinc", "carytown.trio", []],
  ["carytown.zinc", "carytown.v3.json", []],
  ["carytown.zinc", "carytown.hayson.json", []],
  // Haystack defines the postal code as a Str.
  ["carytown.zinc", "carytown.csv", ['geoPostalCode ×1: 23221 ≠ "23221"']],
];
for (const [a, b, expected] of SAME_DATA) {
  test(`${a} and ${b} have the same rows`, () => assert.deepEqual(differences(read(a), read(b)), expected));
}

/** For each vendor file: its options, its row count, the codes of its warnings, and some cells of its first row. */
const VENDOR_FILES = {
  "ahu-trend-lbnl-fdd.csv": [
    { tz: "Chicago" },
    500,
    [],
    "{date:2007-08-28T00:00:00-05:00 Chicago ahuSupplyAirTemperature:75.92}",
  ],
  "hobo-logger-hoboware.csv": [
    { timestamp: "Date Time, GMT-08:00" },
    1000,
    ["header"],
    '{ts:2017-01-13T01:00:00-08:00 GMT+8 temp:31.44°F batt:3.49V couplerDetached:"Logged"}',
  ],
  "metasys-sensor-list-norway.csv": [{}, 2, [], '{floor:"01" name:"+511=564.01001-RT601"}'],
  "modbus-map-volttron-catalyst.csv": [{}, 42, [], '{pointAddress:1001 unitsDetails:"0.00-2000.00"}'],
  "pointlist-bacnet-unit-codes.csv": [{}, 75, [], '{bacnetUnit:64 vendorGivenName:"BLDG.RM-101..ZN-T"}'],
  "pointlist-bacnet-volttron.csv": [{}, 84, [], '{index:3000108 units:"inchesOfWater"}'],
  "utility-monthly-bills.csv": [
    {},
    133,
    [],
    '{billMonth:"2015-01" billedDemand:594kW totalCurrentCharges:26351.19$}',
  ],
};
for (const [name, [options, size, codes, cells]] of Object.entries(VENDOR_FILES)) {
  test(name, () => {
    const warnings = [];
    const grid = h.readCsv(bytes("corpus/csv", name), {
      ...options,
      onWarning: ({ code }) => warnings.push(code),
    });
    assert.deepEqual([grid.size, warnings], [size, codes]);
    for (const [tag, val] of h.parseZinc(cells)) assert.deepEqual(grid.at(0).get(tag), val);
  });
}

test("the half hours of each meter's day add up to the file's own total", () => {
  const days = h.readCsv(bytes("corpus/csv/meters-a-row-for-each-day.csv"), { tz: "London" });
  const sums = h.hisRollup(h.toHistory(days), "sum", "1day", { stamp: "end" });
  assert.deepEqual(
    [sums.size, sums.cols.slice(1).map(({ name, dis }) => [dis, sums.at(0).get(name)])],
    [1, days.rows.map((row) => [row.get("location"), row.get("totalUnits").as("kWh")])],
  );
});

test("quarter hours from a quarter past midnight to midnight are told to be ends", () => {
  const his = h.readHistory(bytes("corpus/xlsx/e-redes-quarter-hours.xlsx"), { tz: "Lisbon" });
  const days = (stamp) => {
    const codes = [];
    const { size } = h.hisRollup(his, "integral", "1day", {
      stamp,
      onWarning: ({ code }) => codes.push(code),
    });
    return [size, codes];
  };
  assert.deepEqual(
    [days(), days("end")],
    [
      [366, ["stamp"]],
      [365, []],
    ],
  );
});

for (const [name, series, interval] of [
  ["ahu-trend-lbnl-fdd.csv", 18, "1min"],
  ["hobo-logger-hoboware.csv", 4, "1hr"],
  ["utility-monthly-bills.csv", 6, "1mo"],
]) {
  test(`${name} is a history`, () => {
    const summary = h.hisSummary(h.toHistory(h.readCsv(bytes("corpus/csv", name), { tz: "Chicago" })));
    assert.deepEqual(summary.colToList("interval").map(String), Array(series).fill(interval));
  });
}

for (const name of filesIn("corpus/csv-spectrum/csvs")) {
  test(`csv-spectrum ${name}`, () => {
    const grid = h.readCsv(bytes("corpus/csv-spectrum/csvs", name), { infer: false });
    const rows = grid.rows.map((row) =>
      Object.fromEntries(grid.cols.map((col) => [col.dis, row.get(col.name) ?? ""])),
    );
    assert.deepEqual(rows, JSON.parse(bytes("corpus/csv-spectrum/json", name.replace(".csv", ".json"))));
  });
}

test("every unit is known by each id and written by its last", () => {
  const units = bytes("reference/units.txt")
    .toString()
    .split("\n")
    .filter((line) => /^[a-z]/.test(line));
  assert.ok(units.length > 400);
  for (const ids of units.map((line) =>
    line
      .split(";")[0]
      .split(",")
      .map((id) => id.trim()),
  )) {
    for (const id of ids) assert.equal(h.toZinc(h.parseZinc(`2${id}`)), `2${ids.at(-1)}`);
  }
});

test("every time zone has its rules", () => {
  const names = bytes("reference/timezones.txt").toString().trim().split(/\s+/);
  assert.ok(names.length > 300);
  for (const name of names) assert.equal(h.dateTime(new Date(0), name).tz, name);
});

test("each thermistor curve is within 0.2°F of its table", () => {
  const names = h.pointThermistorTables().colToList("name");
  assert.deepEqual(names.map((name) => `${name}.csv`).sort(), filesIn("reference/thermistor").sort());
  for (const name of names) {
    for (const row of h.readCsv(bytes("reference/thermistor", `${name}.csv`))) {
      const error =
        h.pointConvert(null, `thermistor(${name})`, row.get("ohms")).value - row.get("degF").value;
      assert.ok(Math.abs(error) < 0.2, `${name} is off by ${error} at ${row}`);
    }
  }
});

test("the porting page accounts for every name on the reference pages", () => {
  const page = new Set(readFileSync("docs/porting.md", "utf8").match(/\w+/g));
  const patterns = {
    "core-functions": /^(\w+)\(.*\)$/gm,
    str: /^src (?:@Operator\n)?(?:[\w?[\]]+ )+(\w+)\(/gm,
    int: /^(\w+?)(?:Float|Decimal)? \|$/gm,
    duration: /^- (\w+)$/gm,
  };
  for (const [file, pattern] of Object.entries(patterns)) {
    const names = [...bytes("reference", `${file}.txt`).toString().matchAll(pattern)].map(([, name]) => name);
    assert.ok(names.length > 25, file);
    assert.deepEqual(
      names.filter((name) => !page.has(name)),
      [],
      file,
    );
  }
});

test("the two point lists become models without an error", () => {
  const common = { site: "{b}", equip: "{e}", point: "{p}", tz: "Chicago" };
  const lists = {
    "pointlist-bacnet-unit-codes.csv": {
      match: { vendorGivenName: ["{b}.{e}..{p}", "{b}.{e}.{p}"] },
      unit: "{bacnetUnit}",
      objectType: "{bacnetTypeStr}",
    },
    "pointlist-bacnet-volttron.csv": {
      match: { pointName: ["{b}/{e}.{p}", "{b}/{e}"] },
      point: "{volttronPointName}",
      unit: "{units}",
      objectType: "{bacnetObjectType}",
    },
  };
  for (const [name, options] of Object.entries(lists)) {
    const list = h.readCsv(bytes("corpus/csv", name));
    const model = h.buildModel(list, { ...common, ...options });
    assert.deepEqual([model.filter("point").size, h.checkModel(model).size], [list.size, 0]);
  }
});

test("the five point lists give the equips that they have, without options", () => {
  const modelOf = (name) => h.buildModel(h.readCsv(bytes("corpus/csv", `pointlist-${name}.csv`)));
  const counts = (name, ...filters) => filters.map((filter) => modelOf(name).filter(filter).size);
  assert.deepEqual(counts("bacnet-unit-codes", "equip", "vav", "ahu"), [3, 2, 1]);
  assert.deepEqual(
    counts("bacnet-volttron", "ahu", "point and equipRef == @Building.Local_Application"),
    [1, 79],
  );
  assert.deepEqual(counts("one-power-meter", "equip", "ac and elec and meter"), [1, 1]);
  assert.deepEqual(counts("webctrl", "equip", "equip and needsReview", "point"), [39, 0, 1599]);
  // Thirty heat meters, of which some are named after the air handlers that they serve.
  assert.deepEqual(counts("desigo-cc", "thermal and flow and meter", "doas"), [30, 4]);
});

test("the WebCTRL list serves a server, and goes through a second month with its ids and edits", () => {
  const text = bytes("corpus/csv/pointlist-webctrl.csv").toString();
  const options = { addresses: true, spaces: true, specs: true };
  const first = h.buildModel(h.readCsv(text), options);
  assert.deepEqual(
    new Set(h.checkModel(first, { ontology: true }).colToList("code")),
    new Set(["missing-unit"]),
  );
  const counts = ["bacnetCur and bacnetDeviceId", "floor", "vav and airRef and spaceRef", "not spec"];
  assert.deepEqual(
    counts.map((filter) => first.filter(filter).size),
    [1285, 3, 31, 0],
  );

  const edited = first.rows.map((rec, at) =>
    at % 7 ? rec : h.dictMerge(rec, { dis: `Mine ${at}`, mine: h.MARKER }),
  );
  // One VAV is renamed, and the first of two points of one name is deleted.
  const later = text
    .replaceAll("VAV-RH 1-1-6", "VAV Lobby")
    .replace(/.*"Duct Static Pressure","BAI".*\r?\n/, "");
  const second = h.buildModel(h.readCsv(later), { ...options, update: edited });
  const kept = (recs) =>
    recs.map((rec) => ["id", "path", "mine"].map((tag) => rec.get(tag)?.id ?? rec.get(tag)));
  assert.deepEqual(kept(second.rows), kept(edited));
  assert.ok(second.rows.every((rec, at) => at % 7 || rec.dis === `Mine ${at}`));
  assert.deepEqual(second.filter("removed").colToList("objectId"), ["AI:3"]);
  assert.equal(second.filter('equipRef->navName == "VAV Lobby"', second).size, 41);
});

test("alpha maps as its own meta counts it", () => {
  const alpha = read("alpha.zinc");
  const site = alpha.find("site");
  const topEquips = h.navChildren(site, alpha).filter("equip");
  const counts = [
    h.toEquips(topEquips, alpha, { deep: true }),
    h.toPoints(site, alpha),
    h.toPoints(topEquips, alpha, { deep: true }),
  ];
  assert.deepEqual(
    counts.map((grid) => grid.size),
    ["numEquips", "numPoints", "numPoints"].map((tag) => alpha.meta.get(tag).value),
  );
});

for (const [name, size, tags] of [
  [
    "e-redes-quarter-hours",
    35_040,
    { contador: '"000001234567890"', data: "2024-09-13", consumoRegistadoAtiva: "3.512kW" },
  ],
  ["portfolio-manager-meters-1904", 8, { startDate: "2016-01-01", usageQuantity: "597478.9", cost: "NA" }],
  ["victron-modbus-register-list", 1002, { address: "800", type: '"string[6]"' }],
]) {
  test(`${name}.xlsx is what a person sees in it, and survives being written`, () => {
    const grid = h.readXlsx(bytes("corpus/xlsx", `${name}.xlsx`));
    assert.equal(grid.size, size);
    for (const [tag, zinc] of Object.entries(tags)) assert.equal(h.toZinc(grid.at(0).get(tag)), zinc);
    assert.deepEqual(differences(h.readXlsx(h.writeXlsx(grid)), grid), []);
  });
}
