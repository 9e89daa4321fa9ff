import { expect, test } from "vitest";
import { readCsv, writeZinc } from "../../src";
import { csv, lines, streamed, thrown } from "../support/grids";

const DAYS = ["2024-05-13,1,2", "2024-05-14,3,4"];
const headOf = (grid) =>
  writeZinc(grid)
    .split("\n")[1]
    .replace(/ dis:"[^"]*"/g, "");

test.each([
  [
    "a name from the line of units",
    [",Temp,Flow", "Day,°C,l/s"],
    'day,temp unit:"°C",flow unit:"L/s"',
    ["units-row@2"],
  ],
  ["units above the names", [",°C,l/s", "Day,Temp,Flow"], 'day,temp unit:"°C",flow unit:"L/s"', ["header@2"]],
  ["a merged group", ["Day,AHU-1,", ",SAT,RAT"], 'day,sat group:"AHU-1",rat group:"AHU-1"', ["header@2"]],
  ["phases", ["Day,Volt,Volt", ",A,B"], 'day,volt detail:"A",volt_1 detail:"B"', ["header-lines@2"]],
  ["Min beside Max", ["Day,T,U", ",Min,Max"], 'day,t detail:"Min",u detail:"Max"', ["header-lines@2"]],
  [
    "serial numbers",
    ["Day,T,U", "Serial,101,102"],
    'day detail:"Serial",t detail:"101",u detail:"102"',
    ["header-lines@2"],
  ],
  [
    "serial numbers above, and units last",
    [",77,77", ",Yield,Power", ",Counter,Analog", "YYYY-MM-DD,kWh,kW"],
    'blank,yield unit:"kWh" group:"77" detail:"Counter",power unit:"kW" group:"77" detail:"Analog"',
    ["header@2", "header-lines@3"],
  ],
  [
    "a column about another",
    ["Day,T (°C),T (°C)", ",,quality"],
    'day,t unit:"°C",t_1 detail:"quality"',
    ["header-lines@2"],
  ],
  [
    "ids under the units",
    ["Day,T,U", ",°C,°C", ",11,12"],
    'day,t unit:"°C" detail:"11",u unit:"°C" detail:"12"',
    ["header-lines@3"],
  ],
  [
    "minima above the units",
    ["Day,T,U", ",Min,Min", ",°C,°C"],
    'day,t unit:"°C" detail:"Min",u unit:"°C" detail:"Min"',
    ["header-lines@2"],
  ],
  ["a rule", ["Day,T,U", "-----,-----,-----"], "day,t,u", ["header-lines@2"]],
])("%s", (_, header, head, warnings) => {
  const result = csv(lines(header, DAYS));
  expect([headOf(result.grid), result.grid.size, result.warnings]).toEqual([head, 2, warnings]);
});

test("a wider table of properties stands above the header", () => {
  const text = lines(
    "Source,Lat,Lon,Zone,Height",
    "A1,40.5,-108.5,-7,2168",
    "Year,Sun,Wind,,",
    "2017,0,1,,",
    "2018,5,2,,",
  );
  expect(csv(text)).toMatchObject({ cols: "year,sun,wind", rows: ["2017,0,1", "2018,5,2"] });
});

test.each([
  ["with faults under its name", ["Tag,Flow,Head", "P-1,by others,by others", "P-2,1,2", "P-3,3,4"]],
  ["with faults that come again", ["a,b", "Off line,Off line", "1,2", "Off line,3", "4,Off line"]],
  ["without its date", ["Installed,Tag,Cost", "unknown,P-1,5", "2024-05-13,P-2,1", "2024-05-14,P-3,3"]],
  ["with a word for its date", ["Day,a,b", "Opening,1,2", ...DAYS]],
  ["of one fault", ["a,b", "Error,Error", "1,2", "3,4"]],
  ["with a faulty date", ["Day,a,b", "2024-13,x,y", ...DAYS]],
])("a first row %s is data", (_, text) => expect(csv(lines(text)).grid.size).toBe(text.length - 1));

test.each([
  [["AHU-1,Supply fan", "AHU-2,Return fan"], "v0,v1", ["header@1"]],
  [["Hall,Lamp,Dim", "Desk,Lamp,Dim", "Door,Lock,Set"], "v0,v1,v2", ["header@1"]],
  [["Hall,Lamp,East", "Desk,Lamp,West"], "hall,lamp,east", ["header@1"]],
  [["Name,Sensor", "SAT,Sensor", "RAT,Sensor"], "name,sensor", []],
  [["Line1,Line2", "AHU1,VAV2"], "line1,line2", []],
  [["equip,sensor", "a,sensor"], "equip,sensor", []],
])("the first row of %j", (text, cols, warnings) =>
  expect(csv(lines(text))).toMatchObject({ cols, warnings }),
);

test.each([
  ["a total", ["Day,a,b", ...DAYS, "Total,4,6"], '{footer:"Total,4,6"}', []],
  [
    "a legend",
    ["Day,a,b", ...DAYS, "", "a: east", "Made by us, 2024"],
    '{footer:"a: east\\nMade by us, 2024"}',
    [],
  ],
  [
    "another table",
    ["Day,a,b", ...DAYS, "From,To,Kind", "May,June,x"],
    '{footer:"From,To,Kind\\nMay,June,x"}',
    ["footer@4"],
  ],
  ["a subtotal", ["Day,a,b", DAYS[0], "Sum,1,2", DAYS[1]], '{banners:"Sum,1,2"}', ["banner@3"]],
  [
    "rules in a list",
    ["dis,a", "A,1", "====", "East", "====", "B,2"],
    '{banners:"====\\nEast\\n===="}',
    ["banner@3"],
  ],
  [
    "a header of two lines, twice",
    ["Day,a,b", ",kW,kW", DAYS[0], "Day,a,b", ",kW,kW", DAYS[1]],
    "{}",
    ["repeated-header@4"],
  ],
])("%s is no row", async (_, text, meta, warnings) => {
  const result = csv(lines(text));
  expect([String(result.grid.meta), result.grid.size, result.warnings]).toEqual([meta, 2, warnings]);
  expect(await streamed([lines(text)])).toMatchObject({ rows: result.grid.rows.map(String), warnings });
});

test("a stream keeps a late banner as a row", async () => {
  const result = await streamed([lines("Day,a,b", Array(1001).fill(DAYS[0]), "Second meter", DAYS[1])]);
  expect([result.rows.at(-2), result.warnings[0]]).toEqual(['{day:"Second meter"}', "banner@1003"]);
});

test.each(["2024-05-15,5,6,7", "Wed, 2024-05-15,5,6", "May 15, 2024,5,6"])(
  "the shifted last row %s is an error",
  (row) =>
    expect(thrown(() => readCsv(lines("Day,a,b", DAYS, row)))).toMatchObject({
      code: "shifted-row",
      line: 4,
    }),
);

test.each([
  [{ dataLine: 2 }, ["Day,a,b", "Start,x,y", ...DAYS], "day,a,b", 3, "{}"],
  [{ dataLine: 4 }, ["Day,a,b", ...DAYS, "2024-05-15,5,6"], "day,a,b", 1, `{preamble:"${DAYS.join("\\n")}"}`],
  [{ dataLine: 1 }, ["a,b", "c,d"], "v0,v1", 2, "{}"],
  [{ header: false, dataLine: 2 }, ["A title; or two", "1,2"], "v0,v1", 1, '{preamble:"A title; or two"}'],
  [{ header: 1, dataLine: 1502 }, ["a", Array(1500).fill(""), "1"], "a", 1, "{}"],
])("%j names the first line of data", (options, text, cols, size, meta) => {
  const { grid } = csv(lines(...text), options);
  expect([grid.colNames.join(), grid.size, String(grid.meta)]).toEqual([cols, size, meta]);
});

test("a line of data past the end is an error", () =>
  expect(thrown(() => readCsv("a\n1\n", { dataLine: 9 })).message).toMatch(/no data on line 9/));

test.each([
  ["all lines", ['"a;b"', '"1,5;""x;y"""'], ['1.5,"x;y"'], ["quote@1"]],
  ["the lines with quotes", ["a,b", "1,x", '"2,""y,z"""'], ['1,"x"', '2,"y,z"'], ["quote@3"]],
  ["no lines, in one column of names", ['"Last, first"', '"Doe, J"'], ['"Doe, J"'], []],
])("quotes around %s", (_, text, rows, warnings) =>
  expect(csv(lines(text))).toMatchObject({ rows, warnings }),
);

test("NULs before a quoted row are dropped", () =>
  expect(csv(lines("a,b", '"x",1', '\0\0\0"y",2'))).toMatchObject({
    rows: ['"x",1', '"y",2'],
    warnings: [],
  }));
