import { expect, test } from "vitest";
import { readCsv } from "../../src";
import { csv, lines, thrown } from "../support/grids";

test.each([
  ["mixed line ends, kept inside quotes", 'a,b\r1,"x\r\ny"\n2,z\r\n', "a,b", ['1,"x\\r\\ny"', '2,"z"'], []],
  ["padding around quotes", 'a, b\n1, "x,y" \n', "a,b", ['1,"x,y"'], []],
  [
    "stray quotes do not join rows",
    lines("a,b", '"Big" room,1', '"12" duct",2'),
    "a,b",
    ['"\\"Big\\" room",1', '"12\\" duct",2'],
    ["quote@2"],
  ],
  [
    "lists in the cells of a comma file",
    lines("dis,tags", "A,x;y;z", "B,x;y;z"),
    "dis,tags",
    ['"A","x;y;z"', '"B","x;y;z"'],
    [],
  ],
  [
    "ragged rows with decimal commas",
    lines("a;b;c", "1,5;2", "1,5;2;3", "1,5"),
    "a,b,c",
    ["1.5,2,", "1.5,2,3", "1.5,,"],
    [],
  ],
  ["a tab after each comma", lines("a,\tb", "1,\t2"), "a,b", ["1,2"], []],
  ["bars", lines("a|b", "x, y|2"), "a,b", ['"x, y",2'], []],
  ["one column with a semicolon", lines("note", "a;b", "c", "d"), "note", ['"a;b"', '"c"', '"d"'], []],
  [
    "a title with a comma over semicolons",
    lines("Report, March", "dis;kw", "A;1,5"),
    "dis,kw",
    ['"A",1.5'],
    ["header@2"],
  ],
  [
    "keys and values above",
    lines("Name,J Doe", "Account,12345", "", "Day,Usage", "2024-01-01,5", "2024-01-02,6"),
    "day,usage",
    ["2024-01-01,5", "2024-01-02,6"],
    ["header@4"],
  ],
  [
    "a title over text",
    lines("Points,,", "Name,Place,Note", "a,b,c", "d,e,"),
    "name,place,note",
    ['"a","b","c"', '"d","e",'],
    ["header@2"],
  ],
  [
    "a title over no header",
    lines("Logger 5", "8:00,1", "8:05,2"),
    "v0,v1",
    ["08:00:00,1", "08:05:00,2"],
    ["header@2"],
  ],
  [
    "a fault in the first row",
    lines("dis,kw", "a,Comm Fail", "b,2", "c,3"),
    "dis,kw",
    ['"a","Comm Fail"', '"b",2', '"c",3'],
    ["misfit@2"],
  ],
  ["years as names", lines("site,2022,2023", "a,5,6"), "site,v2022,v2023", ['"a",5,6'], []],
  [
    "a row of units",
    lines("Time,Temp,Flow", ",°F,[cfm]", "8:00,70,5"),
    "time,temp,flow",
    ["08:00:00,70°F,5cfm"],
    [],
  ],
  [
    "units among other text",
    lines("Day,T,V,Alarm", ",°C,V,on/off", "2024-01-01,1,2,x1"),
    "day,t,v,alarm",
    ['2024-01-01,1°C,2V,"x1"'],
    ["units-row@2"],
  ],
  [
    "a note beside a row",
    lines("Name,Type,,", "a,b,,", "c,d,check,later", "e,f,,"),
    "name,type,blank,blank_1",
    ['"a","b",,', '"c","d","check","later"', '"e","f",,'],
    ["nameless-column@1"],
  ],
  [
    "a word in the row after a spacer",
    lines("Tag,Type,CFM", ",,", "a,b,spare", "c,d,2", "e,f,3"),
    "tag,type,cfm",
    ['"a","b","spare"', '"c","d",2cfm', '"e","f",3cfm'],
    ["misfit@3"],
  ],
  [
    "keys and values right above",
    lines("Site,HQ", "Meter,Main", "Day,Usage", "2024-01-01,5", "2024-01-02,6"),
    "day,usage",
    ["2024-01-01,5", "2024-01-02,6"],
    ["header@3"],
  ],
  [
    "a wider block above",
    lines("Meter;Type;Unit", "123;Load;W", "Day;Usage", "2024-01-01;5", "2024-01-02;6"),
    "day,usage",
    ["2024-01-01,5", "2024-01-02,6"],
    ["header@3"],
  ],
  [
    "keys over no header",
    lines("Point:,SAT", "Every:,15 minutes", "", "8:00,1,ok", "8:15,2,ok"),
    "v0,v1,v2",
    ['08:00:00,1,"ok"', '08:15:00,2,"ok"'],
    ["header@4"],
  ],
  [
    "one column of decimal commas",
    lines("Verbrauch", "1,5", "2,5"),
    "verbrauch",
    ["1.5", "2.5"],
    ["delimiter@1"],
  ],
  ["a footer with commas", lines("a,b", "1,2", "", "Generated on Mar 1, 2024, at night"), "a,b", ["1,2"], []],
  [
    "words in the last row of numbers",
    lines("room,area", "101,5", "102,6", "Main Lobby,"),
    "room,area",
    ["101,5", "102,6", '"Main Lobby",'],
    ["misfit@4"],
  ],
  [
    "a decimal comma from what may be a list",
    lines("cfm,floors", '"1,200","1,2"'),
    "cfm,floors",
    ["1.2cfm,1.2"],
    ["decimal@2"],
  ],
  ["a sparse last row", lines("dis,area", "A,1", "Boiler room"), "dis,area", ['"A",1', '"Boiler room",'], []],
  [
    "a banner between rows",
    lines("dis,area", "A,1", "*** East ***", "B,2"),
    "dis,area",
    ['"A",1', '"*** East ***",', '"B",2'],
    [],
  ],
  [
    "a repeated header",
    lines("a,b", "1,2", "\ufeffa,b", "3,4", "\x1a"),
    "a,b",
    ["1,2", "3,4"],
    ["repeated-header@3"],
  ],
  [
    "values after the last name",
    lines("a,b,", "1,2,", "3,4,5"),
    "a,b,blank",
    ["1,2,", "3,4,5"],
    ["nameless-column@1"],
  ],
  [
    "lines are counted through a quoted line end",
    lines("a,b", '"x', 'y",1', "z,2", "z,oops"),
    "a,b",
    ['"x\\ny",1', '"z",2', '"z","oops"'],
    ["misfit@5"],
  ],
])("%s", (_, text, cols, rows, warnings) => expect(csv(text)).toMatchObject({ cols, rows, warnings }));

test.each([
  [{ header: 2 }, lines("a,b", "c,d", "e,f"), "c,d", ['"e","f"'], '{preamble:"a,b"}'],
  [{ header: 1 }, lines("1,2", "3,4"), "v1,v2", ["3,4"], "{}"],
  [{ header: 1500 }, lines(Array(1499).fill(""), "a", "1"), "a", ["1"], "{}"],
  [{ header: false }, lines("a,b", "c,d,e"), "v0,v1,v2", ['"a","b",', '"c","d","e"'], "{}"],
  [{ delimiter: " " }, lines("a b", '1 "x y"'), "a,b", ['1,"x y"'], "{}"],
  [{ decimal: "," }, lines("v", "1,5", "2"), "v", ["1.5", "2"], "{}"],
  [
    {},
    lines("day,v", "2024-01-01,1", "", "Printed by the night shift", "Page 1"),
    "day,v",
    ["2024-01-01,1"],
    '{footer:"Printed by the night shift\\nPage 1"}',
  ],
])("%j settles it without a warning", (options, text, cols, rows, meta) => {
  const result = csv(text, options);
  expect(result).toMatchObject({ cols, rows, warnings: [] });
  expect(String(result.grid.meta)).toBe(meta);
});

test.each([
  [lines("a,b", "1,2,3", "4,5,6"), 2, "shifted-row"],
  [lines("a,b", "x,y,z", "u,v,w"), 2, "shifted-row"],
  [lines("dis,area,", "A,1,", "Hall, east,2,"), 3, "shifted-row"],
  [lines("a,b", '1,"open', '2,"x"', "3,y"), 2, "quote"],
  [lines('a,"b', "1,2"), 1, "quote"],
  ["\n ,\n", 1, "empty"],
  [lines("a,".repeat(16_384) + "a"), 1, "limit"],
])("bad table %# fails on line %d as %s", (text, line, code) => {
  expect(thrown(() => readCsv(text))).toMatchObject({ name: "ParseError", line, code });
});

test.each([
  [
    "ID,SITE REF,Point_1,AHUState,BACnet Type,Größe,温度,2nd Floor",
    "id siteRef point1 ahuState bacnetType grosse v6 v2ndFloor",
  ],
  ["a,a,a_1,A", "a a_2 a_1 a_3"],
  ["OAT (F),Flow [l/s],Power (MVA),Depth (MPa),(kW)", "oat:°F flow:L/s power:mVA depthMPa kW:kW"],
  ["Volts (A),Volts (B),Volts (C),Load (A)", "voltsA voltsB voltsC load:A"],
  ["Register(s),Time(s),Flow (min)", "registerS time:sec flowMin"],
  ["Temp (min),Temp (max),Run (min)", "tempMin tempMax run:min"],
  ['"Temp, °C","Batt, V (LGR S/N: 12)","Wing, A"', "temp:°C batt:V wingA"],
])("the header %s", (header, expected) => {
  const cols = readCsv(header).cols.map(({ name, meta }) => [name, meta.get("unit") ?? []].flat().join(":"));
  expect(cols.join(" ")).toBe(expected);
});
