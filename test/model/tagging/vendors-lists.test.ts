import fc from "fast-check";
import { expect, test } from "vitest";
import { buildModel, checkModel, MARKER, readCsv } from "../../../src";
import { check } from "../../support/arbitraries";
import { lines } from "../../support/grids";

const POINTS = [
  "SAT",
  "Zone Temp",
  "Fan Status",
  "Damper Cmd",
  "kW",
  "CHW Flow",
  "XQ7",
  "PID Gain",
  "Circuit 1 Amps",
];
const EQUIPS = ["AHU-1", "VAV-2", "VAV-3", "CH1", "CT-1", "Room 4", "Q9", "Inputs", "Boiler"];

const lists = fc
  .record({
    separator: fc.constantFrom(".", " ", "_", "'", "/"),
    site: fc.constantFrom("", "HQ"),
    column: fc.constantFrom("none", "device", "path", "equip"),
    rows: fc.array(
      fc.tuple(
        fc.constantFrom(...EQUIPS),
        fc.constantFrom(...POINTS),
        fc.constantFrom("AI", "AI", "BV", "TL", "loop"),
      ),
      { minLength: 1, maxLength: 25 },
    ),
  })
  .map(({ separator, site, column, rows }) =>
    rows.map(([equip, point, objectType], row) => ({
      row,
      objectType: row === 0 ? "AI" : objectType,
      name: column === "none" ? [site, equip, point].filter(Boolean).join(separator) : point,
      ...(column !== "none" && { [column]: column === "path" ? `/Net/${equip}/points` : equip }),
    })),
  );

const byId = (model) => model.sort("id").rows.map(String).join("\n");

test("a model is valid, has each row once, and is the same in any order of the rows", () =>
  check(
    fc.property(lists, (list) => {
      const model = buildModel(list);
      const left = (model.meta.get("otherObjectRows") ?? []).map((number) => number.value - 1);
      const kept = model.filter("point").rows.map((rec) => rec.get("row").value);
      expect([...left, ...kept].sort((a, b) => a - b)).toEqual([...list.keys()]);
      expect(checkModel(model).size).toBe(0);
      expect(byId(buildModel(list.toReversed()))).toBe(byId(model));
    }),
    150,
  ));

test("a tie between two groupings is settled alike in any order of the rows", () => {
  const names =
    "AHU-1'SAT,CT-1'SAT,Q9'SAT,Inputs'kW,Room 4'XQ7,Boiler'Circuit 1 Amps,Inputs'SAT,CH1'PID Gain";
  const list = names.split(",").map((name) => ({ objectType: "AI", name: `HQ'${name}` }));
  expect(byId(buildModel(list.toReversed()))).toBe(byId(buildModel(list)));
  expect(buildModel(list).filter("ahu").size).toBe(1);
});

test("allObjects changes no id of a point", () =>
  check(
    fc.property(lists, (list) => {
      const ids = (model) => model.filter("point").rows.map((rec) => `${rec.get("row")} ${rec.id}`);
      expect(ids(buildModel(list, { allObjects: true }))).toEqual(
        expect.arrayContaining(ids(buildModel(list))),
      );
    }),
    100,
  ));

test.each(["???", "Notes/see drawing 4.2", "Annex.AHU-1.SAT", "Spare 1", "Time.Clock.Hour"])(
  "the odd row %j changes nothing of the rest",
  (odd) => {
    const names = ["AHU-1", "AHU-2", "VAV-1"].flatMap((equip) =>
      POINTS.map((point) => `HQ.${equip}.${point}`),
    );
    const [plain, withOdd] = [names, [...names, odd]].map((all) => buildModel(all.map((name) => ({ name }))));
    expect(withOdd.rows.map(String)).toEqual(expect.arrayContaining(plain.rows.map(String)));
  },
);

test("the objects that are left out are counted in one hint", () => {
  const hints = [];
  const list = readCsv(
    lines("Name,Object Type", "AHU-1.SAT,AI", "AHU-1.SAT,trendLog", "AHU-1.Week,schedule"),
  );
  const model = buildModel(list, { strict: true, onHint: (hint) => hints.push(hint) });
  expect(model.meta.get("otherObjectRows").map(String)).toEqual(["2", "3"]);
  expect(hints).toMatchObject([
    { code: "other-objects", count: 2, line: 2, remedies: [{ option: "allObjects", value: true }] },
  ]);
});

test("weather points have a station, and so has their site", () => {
  const names = ["HQ.Weather Station.Wind Speed", "HQ.Weather Station.Temp", "HQ.AHU-1.OAT"];
  const model = buildModel(
    names.map((name) => ({ name })),
    { tz: "UTC" },
  );
  const [station] = model.filter("weatherStation").rows;
  expect(String(station)).toBe(
    '{id:@HQ:weather "HQ Weather" dis:"HQ Weather" navName:"HQ Weather" weatherStation tz:"UTC"}',
  );
  expect(model.filter("weatherStationRef == @HQ:weather").colToList("dis")).toEqual([
    "HQ",
    "Wind Speed",
    "Temp",
  ]);
  expect(checkModel(model).size).toBe(0);
});

test("a stored review still serves: its untouched rows stay in doubt, and one of a log is no fault", () => {
  const list = readCsv(lines("Name,Object Type", "AHU-1.CLG-KP,AV", "AHU-1.HTG-KI,AV", "AHU-1.SAT Log,TL"));
  const why = '"it is a parameter or a variable, which the standard has no point for"';
  const labels = readCsv(
    lines(
      "name,count,tags,sure,why",
      `AHU-1.CLG-KP,1,sensor,false,${why}`,
      `AHU-1.HTG-KI,1,cmd,false,${why}`,
      "AHU-1.SAT Log,1,discharge air temp sensor,true,",
    ),
  );
  const points = buildModel(list, { labels, strict: true }).filter("point");
  expect(
    [points.filter("nonStandard and sp and needsReview"), points.filter("cmd and not needsReview")].map(
      (some) => some.colToList("dis"),
    ),
  ).toEqual([["CLG-KP"], ["HTG-KI"]]);
});

test.each([
  ["elec power sensor", "zork is left over", true, "elec power sensor needsReview"],
  [
    "elec power sensor",
    "zork is left over [guess: elec power sensor]",
    false,
    "elec volt sensor needsReview",
  ],
  ["elec power sensor", "zork is left over [guess: elec volt sensor]", false, "elec power sensor"],
])("a doubtful row with %j and the why %j", (tags, why, isAskedAgain, markers) => {
  const list = [{ name: "AHU-1.24V Power", unit: "V" }];
  const build = (labels) => {
    let review;
    const [point] = buildModel(list, { labels, onReview: (made) => (review = made) }).filter("point").rows;
    return [point.names.filter((name) => point.get(name) === MARKER && name !== "point").join(" "), review];
  };
  const [found, review] = build([{ name: "AHU-1.24V Power", tags, sure: false, why }]);
  expect([found, /Set sure to true/.test(review.at(0).get("why"))]).toEqual([markers, isAskedAgain]);
  expect(build(review)[0]).toBe(markers);
});
