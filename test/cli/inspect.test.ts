import { expect, test } from "vitest";
import { hayrick } from "../support/command";
import { fixturePath } from "../support/grids";

test("the report names what was understood, and the flag for what was not", async () => {
  const { status, stdout } = await hayrick(["inspect", fixturePath("trend.csv")]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^format +csv\nencoding +utf-8\ndelimiter +,\nheader +line 1\nrows +6\n/);
  expect(stdout).toMatch(/Supply Air \(°F\) +supplyAir +number \(1 na\) +°F +6 +55.2°F/);
  expect(stdout).toMatch(/warning, line 2: In column timestamp.*--tz/);
});

test("--json", async () => {
  const { stdout } = await hayrick(["inspect", fixturePath("meter.csv"), "--json"]);
  const report = JSON.parse(stdout);
  expect(report).toMatchObject({
    format: "csv",
    encoding: "windows-1252",
    delimiter: ";",
    headerLine: 3,
    rows: 3,
  });
  expect(report.warnings.map((warning) => warning.code)).toEqual(["encoding", "header"]);
  expect(report.columns[1]).toMatchObject({
    kinds: { time: 2, str: 1 },
    warnings: [{ line: 6, col: "zeit" }],
  });
  expect(report.columns[2]).toEqual({
    header: "Wirkleistung [kW]",
    name: "wirkleistung",
    kind: "number",
    kinds: { number: 3 },
    unit: "kW",
    filled: 3,
    example: "165.92kW",
    warnings: [],
  });
});

test("other formats have no delimiter or header", async () => {
  const { stdout } = await hayrick(["inspect", fixturePath("history.zinc")]);
  expect(stdout).toMatch(/^format +zinc\nencoding +utf-8\nrows +6\n\nname +kind[^]*No warnings/);
});
