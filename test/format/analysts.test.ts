import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { DuckDBInstance } from "@duckdb/node-api";
import { expect, test } from "vitest";
import * as h from "../../src";
import { convertFile } from "../../src/node";
import { hayrick, recorder, scratch } from "../support/command";
import { lines, zinc } from "../support/grids";

// Plain CSV and Parquet, as DuckDB reads them.

const duck = await (await DuckDBInstance.create(":memory:", { threads: "1" })).connect();
const query = async (sql) => (await duck.runAndReadAll(sql)).getRowsJson();
const typesIn = async (path) =>
  (await query(`describe from '${path}'`)).map(([name, type]) => `${name}: ${type}`);

async function parquetOf(grid, options) {
  const path = join(scratch(), "grid.parquet");
  writeFileSync(path, await h.writeParquet(grid, options));
  return path;
}

test.each([
  [
    ['ts,v0 dis:"SAT"', "2024-05-14T06:00:00-05:00 Chicago,55°F", "2024-05-14T06:15:00.5-05:00 Chicago,NA"],
    ["ts,SAT (°F)", "2024-05-14T06:00:00-05:00,55", "2024-05-14T06:15:00.5-05:00,"],
  ],
  [
    ["id,site,on", '@a "A",M,T', "@b,,F"],
    ["id,site,on", "a,true,true", "b,,false"],
  ],
  [
    ['a dis:"Power (W)",b', "1kW,1", "500W,INF", "NaN,-INF"],
    ["Power (kW),b", "1,1", "0.5,Infinity", "NaN,-Infinity"],
  ],
  [
    ['a unit:"kW",b unit:"%"', "1,", "2000W,"],
    ["a (kW),b (%)", "1,", "2,"],
  ],
  [
    ['v0 dis:"T",v1 dis:"t",v2 id:@p "Fan"', "1,2,3"],
    ["T,t_1,Fan", "1,2,3"],
  ],
  [
    ["a", "NA", '"=1+1"'],
    ["a", '""', "'=1+1"],
  ],
])("plain CSV of %j", (given, expected) => {
  expect(h.writeCsv(h.readZinc(zinc(...given)), { plain: true, strict: true })).toBe(lines(...expected));
});

test("plain CSV refuses units that do not convert, and warns of text among numbers", () => {
  const plain = (...cells) => h.writeCsv(h.readZinc(zinc("a", ...cells)), { plain: true, strict: true });
  expect(() => plain("1kW", "2°F")).toThrow(/"a" has numbers in kW, but in row 2 one in °F/);
  expect(() => plain("1kW", "2")).toThrow(/in row 2 one without a unit/);
  expect(() => plain("1kW", '"Fault"')).toThrow(/has a Number in row 1 and a Str in row 2/);
});

const KINDS = [
  ["1.5kW", "DOUBLE", "1.5"],
  ["T", "BOOLEAN", "true"],
  ["M", "BOOLEAN", "true"],
  ['"é"', "VARCHAR", "é"],
  ["`http://a`", "VARCHAR", "http://a"],
  ["^hot-water", "VARCHAR", "hot-water"],
  ['@a "A"', "VARCHAR", "a"],
  ["1969-12-31", "DATE", "1969-12-31"],
  ["23:59:58.5", "TIME", "23:59:58.5"],
  ["1969-05-14T06:00:00.000001-05:00 Chicago", "TIMESTAMP WITH TIME ZONE", "1969-05-14 11:00:00.000001+00"],
  ["C(1,2)", "VARCHAR", "C(1,2)"],
  ['Span("today")', "VARCHAR", 'Span("today")'],
  ["[1,2]", "VARCHAR", "[1,2]"],
  ["{a:1}", "VARCHAR", "{a:1}"],
  ["R", "VARCHAR", "R"],
];

test("every kind has its type in Parquet, and NA is null", async () => {
  await query("set TimeZone = 'UTC'");
  const names = KINDS.map((_, at) => `c${at}`);
  const path = await parquetOf(
    h.readZinc(zinc(names.join(), KINDS.map(([cell]) => cell).join(), names.map(() => "NA").join())),
    { strict: true },
  );
  expect(await typesIn(path)).toEqual(KINDS.map(([, type], at) => `c${at}: ${type}`));
  expect(await query(`select columns(*)::text from '${path}'`)).toEqual([
    KINDS.map(([, , text]) => text),
    names.map(() => null),
  ]);
});

test("Parquet keeps units, zones and meta, and mixed kinds as Zinc with a warning", async () => {
  const grid = h.readZinc(
    'ver:"3.0" site:"Mill"\nts,v0 dis:"Main",v1,v2\n2024-05-14T06:00:00-05:00 Chicago,1kW,1kW,1kW\n,500W,"Fault",2°F\n',
  );
  const warnings = [];
  const path = await parquetOf(grid, {
    onWarning: ({ code, count, line }) => warnings.push([code, count, line]),
  });
  expect([await query(`select Main, v1, v2 from '${path}'`), warnings]).toEqual([
    [
      [1, "1kW", "1kW"],
      [0.5, '"Fault"', "2°F"],
    ],
    [["mixed-kinds", 2, 2]],
  ]);
  const [[text]] = await query(
    `select decode(value) from parquet_kv_metadata('${path}') where decode(key) = 'haystack'`,
  );
  expect(JSON.parse(text)).toMatchObject({
    meta: { site: "Mill" },
    cols: [
      { name: "ts", kind: "DateTime", tz: "Chicago" },
      { name: "Main", col: "v0", unit: "kW", meta: { dis: "Main" } },
      { kind: "Zinc" },
      { kind: "Zinc" },
    ],
  });
});

test("a grid without rows is a Parquet file too", async () => {
  expect(await typesIn(await parquetOf(h.readZinc(zinc('a,b unit:"kW",c kind:"Bool",ts,val'))))).toEqual([
    "a: VARCHAR",
    "b: DOUBLE",
    "c: BOOLEAN",
    "ts: TIMESTAMP WITH TIME ZONE",
    "val: DOUBLE",
  ]);
});

test("across a clock change, DuckDB gets the same types and sums from plain CSV and Parquet, wide and long", async () => {
  const folder = scratch();
  const hours = Array.from({ length: 49 }, (_, at) => Date.UTC(2024, 10, 2, 5 + at));
  const wall = (time) =>
    String(h.dateTime(new Date(time), "Chicago"))
      .slice(0, 16)
      .replace("T", " ");
  const log = lines(
    "Time,Main (kWh),Fan",
    ...hours.map((time, at) => `${wall(time)},${at === 30 ? "NA" : at + 0.25},${at % 2 ? "On" : "Off"}`),
  );
  for (const file of ["out.csv", "out.parquet"]) {
    const path = join(folder, file);
    const write = async (...flags) =>
      expect(
        await hayrick(["his", "-", "--tz", "Chicago", "--plain", "-o", path, ...flags], log),
      ).toMatchObject({ status: 0, stderr: "" });
    await write();
    expect((await typesIn(path)).map((text) => text.replace(" (kWh)", ""))).toEqual([
      "ts: TIMESTAMP WITH TIME ZONE",
      "Main: DOUBLE",
      "Fan: BOOLEAN",
    ]);
    const facts = "count(distinct ts)::int, min(epoch_ms(ts))::double, max(epoch_ms(ts))::double";
    expect(
      await query(`select ${facts}, sum(#2), count(#2)::int, sum(Fan::int)::int from '${path}'`),
    ).toEqual([[49, hours[0], hours[48], 1158, 48, 24]]);
    await write("--long");
    expect(await typesIn(path)).toEqual([
      "ts: TIMESTAMP WITH TIME ZONE",
      "name: VARCHAR",
      "val: DOUBLE",
      "unit: VARCHAR",
    ]);
    expect(await query(`select unit, sum(val), ${facts} from '${path}' group by all order by 2`)).toEqual([
      [null, 24, 49, hours[0], hours[48]],
      ["kWh", 1158, 49, hours[0], hours[48]],
    ]);
  }
});

test("the manual's query gives each day's total", async () => {
  const path = join(scratch(), "meters.parquet");
  await hayrick([
    "his",
    "fixtures/intervals.csv",
    "--tz",
    "London",
    "--rollup",
    "1day",
    "--fold",
    "sum",
    "--stamp",
    "end",
    "--long",
    "-o",
    path,
  ]);
  const sql = /```sql\n(set TimeZone[^`]*)```/.exec(readFileSync("docs/histories.md", "utf8"))[1];
  expect((await query(sql.replace("meters.parquet", path))).slice(0, 2)).toEqual([
    ["2024-05-13", "Kitchen", 43.3, "kWh"],
    ["2024-05-13", "Main", 496, "kWh"],
  ]);
});

/** More cells than the columns are planned from. Its last row has what the others lack. */
const LATE = zinc(
  "a,b,c,d,e",
  Array.from({ length: 110_000 }, (_, at) => `${at},1,1,,1kW`).join("\n"),
  '1,1,"Fault",5°F,500W',
);

test("a late row that overturns the plan has its input read again, and warnings come once", async () => {
  const folder = scratch();
  const [input, parquet, csv] = ["in.zinc", "out.parquet", "out.csv"].map((name) => join(folder, name));
  const { stderr } = await hayrick(["convert", "-", "-o", parquet], LATE);
  expect(stderr.match(/warning: .*/g)).toEqual([
    'warning: The column "c" has a Number in row 1 and a Str in row 110001, so it is written as Zinc text',
  ]);
  expect(await query(`select count(*)::int, max(c), sum(d), sum(e) from '${parquet}'`)).toEqual([
    [110_001, "1", 5, 110_000.5],
  ]);
  writeFileSync(input, LATE);
  await convertFile(input, csv, { plain: true });
  expect(readFileSync(csv, "utf8").replace(/\n[^]*\n(?=.)/, "\n")).toBe(
    lines("a,b,c,d (°F),e (kW)", "1,1,Fault,5,0.5"),
  );
  const once = async () => {
    for await (const chunk of h.writeGridStream(h.readGridStream([LATE]), { format: "parquet" }))
      expect(chunk.length).toBeGreaterThan(0);
  };
  await expect(once()).rejects.toThrow(/a Str in row 110001, and those rows are written already/);
});

test("Parquet is written and not read, and is no text", async () => {
  const path = await parquetOf(h.toGrid([{ a: 1 }]));
  for (const { status, stderr } of [
    await hayrick(["convert", path]),
    await hayrick(["convert", "-"], readFileSync(path)),
  ])
    expect([status, stderr]).toEqual([
      1,
      expect.stringContaining("This file is Parquet, which can be written but not read"),
    ]);
  expect(h.readGrid("PAR1,b\n1,2\n").size).toBe(1);
  expect(() => h.writeGrid(h.toGrid(1), { format: "parquet" })).toThrow(/writeParquet/);
  expect(
    (await hayrick(["convert", "-", "--to", "parquet"], "a\n1\n", recorder({ isTTY: true }))).stderr,
  ).toContain("cannot be shown in a terminal");
});

test("--plain is CSV unless another format is named", async () => {
  expect((await hayrick(["convert", "-", "--plain"], "a (kW)\n1\n")).stdout).toBe("a (kW)\n1\n");
  expect(await hayrick(["convert", "-", "--plain", "--to", "zinc"], "a\n1\n")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("is a form of CSV"),
  });
});
