import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as h from "../../src";
import { chosenAgain, colourNameOf, dashOf, joined, Looks, stepsText } from "../../src/page/chart-data";
import * as edits from "../../src/page/edits";
import { commandOf, newJob } from "../../src/page/job";
import { labelOf } from "../../src/page/settings";
import { ancestorsOf, foundIn } from "../../src/page/tree-search";
import { JobRunner } from "../../src/page/worker/job-runner";
import { effectsOf } from "../../src/page/worker/review";
import { offsetsText, zoneOfText, zoneText } from "../../src/page/zones";

// The page's logic, without a browser.

const jobOf = (text, more = {}, name = "a.csv") => ({ ...newJob(new File([text], name), 1), ...more });
const runner = () => new JobRunner(() => undefined);
const HOUR = 3_600_000;
const hourly = (header, ...rows) =>
  `ts,${header}\n${rows.map((row) => row.replace(/^[\d.]+/, (hours) => new Date(hours * HOUR).toISOString())).join("\n")}\n`;

test.each([
  ["Munich", "Berlin"],
  ["München", "Berlin"],
  ["São Paulo", "Sao_Paulo"],
  ["gmt", "GMT"],
  ["new york", "New_York"],
  ["Europe/Berlin", "Berlin"],
  ["UTC+1", "GMT-1"],
  ["GMT+1", "GMT-1"],
  ["+01:00", "GMT-1"],
  ["utc −0500", "GMT+5"],
  ["+00:00", "UTC"],
  ["+05:30", /Choose a city: .*Kolkata/],
  ["Chicgo", /Similar names: Chicago/],
])("the zone field reads %s", (text, expected) => {
  const { tz, fault } = zoneOfText(text, 2024);
  if (typeof expected === "string") expect([tz, zoneOfText(zoneText(tz)).tz]).toEqual([expected, expected]);
  else expect(fault).toMatch(expected);
});

test("a zone shows its offsets", () => {
  expect(["GMT-1", "Sydney"].map((tz) => offsetsText(tz, 2024))).toEqual([
    "UTC+01:00 all year",
    "UTC+10:00, and UTC+11:00 in summer",
  ]);
});

test("confirming a guess clears nothing, and another table says what it clears", () => {
  const job = jobOf("", {
    flags: { timestamp: "a,b", columns: { c: "str" } },
    his: { rollup: "1hr", fold: "avg" },
    result: "history",
    filter: "v0",
  });
  const inspection = { headerLine: 3, delimiter: "\t", sheet: "Log" };
  for (const [name, value] of Object.entries({ header: 3, delimiter: "tab", sheet: "Log" }))
    expect(edits.withSetting(job, name, value, inspection)).toEqual({
      ...job,
      flags: { ...job.flags, [name]: value },
    });
  expect(edits.clearedBy(job, edits.withSetting(job, "header", 4, inspection), ["header"])).toEqual([
    "“Date and time in”",
    "the columns' kinds and units",
    "“Roll-up”",
    "“Filter”",
  ]);
});

test("usage is summed, unless the user has chosen a fold", () => {
  const rolled = edits.withRollup(jobOf(""), "1day");
  const folds = [rolled, edits.withSetting(rolled, "fold", "max")].map(
    (job) => edits.withUsage(job, true).his.fold,
  );
  expect([...folds, edits.withUsage(edits.withUsage(rolled, true), false).his.fold]).toEqual([
    "sum",
    "max",
    "avg",
  ]);
});

test("amounts are summed from the first, and the chart names its steps", () => {
  const { his } = edits.withRollup(jobOf("", { his: { fill: "1min" } }), "1day", true);
  expect([stepsText(his), stepsText({})]).toEqual([", filled at 1min, sum of each 1day", ""]);
});

test("the chosen series are found again by their names", () => {
  const lines = ["a", "b", "c"].map((name) => ({ name, axis: "kW" }));
  const chosen = (...names) => [...chosenAgain(lines, new Set(names), 1000).keys()];
  expect([chosen("c", "gone"), chosen("gone")]).toEqual([[2], [0, 1, 2]]);
});

test("a change that takes the model away says so", () => {
  const old = jobOf("", { result: "model" });
  expect(edits.clearedBy(old, edits.withSetting(old, "header", 2), ["header"])).toEqual([
    expect.stringMatching(/^the model/),
  ]);
});

test("a variant that a correction takes from another point is listed", () => {
  const model = (more) =>
    h.toGrid([{ id: h.ref("a"), navName: "Setpoint", point: h.MARKER, sp: h.MARKER, ...more }]);
  expect(effectsOf({ name: "Flow" }, model({ variant: "x" }), model({}))).toEqual([
    { name: "Setpoint", count: 1, was: "sp, variant x", now: "sp" },
  ]);
});

test("the long form is of the history, and goes with it", () => {
  const long = edits.withDownload(jobOf("", { filter: "a" }), { name: "longParquet" });
  expect([long, edits.withResult(long, "file")].map(commandOf)).toEqual([
    "hayrick his a.csv --long -o a-long.parquet",
    "hayrick convert a.csv -o a.parquet",
  ]);
});

test("each option that a message of the page's work may name has a control", () => {
  const files = ["format", "sheet", "clock", "header", "his", "model", "filter"].flatMap((folder) =>
    readdirSync(`src/${folder}`, { recursive: true })
      .filter((name) => name.endsWith(".ts"))
      .map((name) => `src/${folder}/${name}`),
  );
  const named = new Set(
    files.flatMap((path) => readFileSync(path, "utf8").match(/(?<=\b(?:option|askFor)\(")\w+/g) ?? []),
  );
  expect(named.size).toBeGreaterThan(30);
  // The page never gives these, and their messages are about what was given.
  expect([...named].filter((name) => !labelOf(name)).sort()).toEqual([
    "by",
    "changes",
    "match",
    "prune",
    "range",
    "review",
    "tag",
    "where",
  ]);
});

test("a gap of one line covers the times of another, and chosen lines keep different looks", () => {
  const traces = [
    { times: [0, 1, 2, 3, 4], values: [1, 1, 1, 1, 1] },
    { times: [0, 2.5, 4], values: [5, null, 5] },
  ];
  expect(joined(traces, [{}, {}])[2]).toEqual([5, null, null, null, null, 5]);
  const looks = new Looks();
  for (let index = 0; index < 20; index++) looks.add(index * 8);
  looks.delete(8);
  looks.add(3);
  expect([
    looks.get(3),
    new Set([...looks.values()].map((look) => `${colourNameOf(look)} ${dashOf(look)}`)).size,
  ]).toEqual([1, 20]);
});

test("a readout has each series' own sample at its time, a state that holds, or nothing", async () => {
  const job = jobOf(
    hourly("Temp (°F),Pump", "0,60,On", "1,61,", "2,62,", "3,,", "3.5,,Off", "50,63,", "51,64,On"),
  );
  const at = async (hours) => Object.values(await runner().readout(job, [0, 1], hours * HOUR, 60_000));
  expect(await Promise.all([1.2, 3.5, 25].map(at))).toEqual([
    [HOUR, [61, 1]],
    [3.5 * HOUR, [null, 0]],
    [25 * HOUR, [null, 0]],
  ]);
});

test("a status gets a lane, numbers of other sizes other axes, and text a note", async () => {
  const rows = [0, 1, 2, 3].map(
    (at) => `${at},${500 + at},0.${at + 1},${at % 2},${["Heat", "Cool", "Idle"][at % 3]}`,
  );
  const { lines, undrawn } = await runner().chart(jobOf(hourly("Count,Share,Fan Status,Mode", ...rows)));
  expect([lines[0].axis === lines[1].axis, lines[2].states, undrawn]).toEqual([
    false,
    ["0", "1"],
    ['"Mode"'],
  ]);
});

test("meters with a row for each day are no point list", async () => {
  const text =
    "Name,Date,06:00,12:00,18:00,24:00\nMain Power,2024-05-13,1,2,3,4\nKitchen Power,2024-05-13,1,2,3,4\n";
  const { chart, results } = await runner().survey(jobOf(text, { flags: { tz: "UTC" } }));
  expect([chart.lines.length, results]).toEqual([2, ["file", "history"]]);
});

test("a date and a time are offered to be joined", async () => {
  const { notes } = await runner().survey(
    jobOf("Day,Time,kW\n2024-05-13,08:00,1\n2024-05-13,09:00,2\n", { flags: { tz: "UTC" } }),
  );
  expect(notes.map(({ remedies }) => remedies)).toEqual([[{ option: "timestamp", value: "day,time" }]]);
});

test.each([
  ["zone > 60°F", "No column is called zone. The nearest is v0, which is “Zone”"],
  ["v0 > 60", "No row can pass v0 > 60, as v0 holds numbers in °F. Write v0 > 60°F"],
  ["v0 > 90°F", undefined],
])("a filter that finds nothing says why: %s", async (filter, hint) => {
  expect(
    await runner().table(jobOf(hourly("Zone (°F)", "0,70", "1,71"), { result: "history", filter })),
  ).toMatchObject({ size: 0, hint });
});

test.each([
  [" ", "Type the markers"],
  ["point", "Type the markers"],
  ["Run cmd", "no tag name"],
  ["run cmd sp", "only one of"],
  ["run comand", "run cmd"],
  ["dischage air temperature sensor", "discharge air temperature sensor"],
  ["run cmd lobbyLights nonStandard", undefined],
])("the correction %j", (tags, expected) => {
  const fault = runner().labelFault(tags);
  expect(fault?.instead?.tags ?? fault?.text).toEqual(expected && expect.stringContaining(expected));
});

test("of a review, only what somebody has settled is loaded", async () => {
  const review =
    "name,tags,sure,why\na,run cmd,false,x [guess: run cmd]\nb,run sp,false,x [guess: run cmd]\nc,fan cmd,true,\nd,,,\n";
  expect((await runner().loadLabels(new File([review], "review.csv"))).map(({ name }) => name)).toEqual([
    "b",
    "c",
  ]);
  await expect(runner().loadLabels(new File(["a\n1\n"], "a.csv"))).rejects.toThrow(/columns name and tags/);
});

test("a tree has whole names, an equip's own points first, and the findings below each node", async () => {
  const recs = [
    'id:@s site dis:"Mill"',
    'id:@e equip siteRef:@s dis:"Demand Limit"',
    'id:@f equip siteRef:@s equipRef:@e dis:"Demand Limit Fan"',
    'id:@p point siteRef:@s equipRef:@e dis:"Demand Limit Schedule" navName:"Demand Limit Schedule" kind:"Bool"',
    'id:@q point siteRef:@s equipRef:@f dis:"Demand Level"',
    'id:@r space dis:"Lobby" siteRef:@gone',
  ];
  const { nodes, findings } = await runner().model(
    jobOf(h.writeZinc(h.toGrid(recs.map((tags) => h.parseZinc(`{${tags}}`)))), {}, "a.zinc"),
  );
  expect(nodes.map(({ name, findingsBelow }) => `${name} ${findingsBelow}`)).toEqual([
    "Mill 1",
    "Demand Limit 1",
    "Demand Limit Schedule 0",
    "Fan 1",
    "Demand Level 0",
    "Lobby 0",
  ]);
  expect(findings.map(({ who, row }) => [who, nodes.findIndex((node) => node.row === row)])).toEqual([
    ["Demand Limit Fan › Demand Level", 4],
    ["Lobby", 5],
  ]);
  expect([ancestorsOf(nodes, 4), foundIn(nodes, "fan LEVEL").map(({ id }) => id)]).toEqual([
    [3, 1, 0],
    ["s", "e", "f", "q"],
  ]);
});
