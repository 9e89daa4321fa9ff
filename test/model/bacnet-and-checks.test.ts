import { expect, test } from "vitest";
import { buildModel, checkModel, MARKER, ref } from "../../src";
import { hayrick } from "../support/command";
import { lines } from "../support/grids";

const pointOf = (row) =>
  buildModel([{ n: "P", u: "95", t: "AI", ...row }], {
    site: "S",
    equip: "E",
    point: "{n}",
    unit: "{u}",
    objectType: "{t}",
  }).at(-1);

test.each(
  Object.entries({
    200: "dBmV",
    204: "kVARh",
    210: "g/kg",
    219: "µg/m³",
    221: "kg/L",
    233: "ntu",
    239: "VAh",
    244: "MVARh",
    251: "J/m³",
    47856: "MMBTU/h",
    47925: "GJ",
    252: undefined,
  }),
)("the BACnet unit %s is %s", (u, unit) => expect(pointOf({ u }).get("unit")).toBe(unit));

test.each([
  ["54", "Number"],
  ["lighting-output", "Number"],
  ["OBJECT_BINARY_LIGHTING_OUTPUT", "Bool"],
])("the object type %s is a %s command", (t, kind) =>
  expect([pointOf({ t }).get("kind"), pointOf({ t }).has("cmd")]).toEqual([kind, true]),
);

test("a weather point needs no site, and its enum may be a spec", () => {
  const point = {
    id: ref("p"),
    point: MARKER,
    weather: MARKER,
    kind: "Str",
    enum: ref("ph::WeatherCondEnum"),
  };
  expect(checkModel([point]).size).toBe(0);
  expect(checkModel([{ ...point, enum: ref("gone") }]).colToList("code")).toEqual(["dangling-ref"]);
});

test("the command prints one line for each cause", async () => {
  const list = lines(
    "name",
    "a.x",
    "a.x",
    "a.x",
    Array.from({ length: 50 }, (_, at) => `odd${at}`),
  );
  const flags = ["--match", "name={e}.{p}", "--site", "S", "--equip", "{e}", "--point", "{p}"];
  const { stderr } = await hayrick(["model", "-", "--from", "csv", "--header", "1", ...flags], list);
  expect(stderr.trimEnd().split("\n")).toEqual([
    expect.stringMatching(/Row 2 has the names of row 1.*2 in all: row 3/),
    expect.stringMatching(
      /Row 4 .*"odd0" fits no pattern.*50 in all: row 5 "odd1", row 6 "odd2", row 7 "odd3", …$/,
    ),
  ]);
});
