// More shapes of trend and meter exports, and near misses of them, through `hayrick his`.
const lines = (...each) => each.flat().join("\n") + "\n";
const UTC = ["--tz", "UTC"];
const NY = ["--tz", "New_York"];
const at = (clock) => `2024-05-01T${clock}:00Z`;
const log = (header, ...rows) => lines(header, rows.map((row) => `2024-05-01 ${row}`));
const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);
const names = (...each) => new RegExp(`^ts${each.map((name, index) => `,v${index} dis:"${name}"(?: \\w+:"[^"]*")*`).join("")}$`);
const daily = (fold) => ["--rollup", "1day", "--fold", fold];
const model = (...rows) => ({ "points.zinc": lines('ver:"3.0"', "his,id,point,dis,kind,unit,tz,enum,code", rows.map((row) => "M," + row.split(",").with(5, row.split(",")[5] || '"UTC"').join())) });
const MODEL = [...UTC, "--model", "points.zinc"];

export default [
  // Times
  { name: "a time before its date", args: UTC, input: lines("Time,Date,a", "00:15,2024-05-01,1"), rows: [`${at("00:15")},1`] },
  { name: "24:00 beside a date", args: UTC, input: lines("Date,Time,a", "2024-04-30,23:30,1", "2024-04-30,23:45,2", "2024-04-30,24:00,3"), has: /05-01T00:00:00Z,3\n$/ },
  { name: "a midnight beside a time", args: UTC, input: lines("Date,Time,a", "2024-05-01 00:00:00,08:00,1"), rows: [`${at("08:00")},1`] },
  { name: "a weekday between date and time", args: UTC, input: lines("Date,Day,Time,a", "2024-05-01,Wednesday,08:00,1"), rows: [`${at("08:00")},1`], warns: /"Day"/ },
  { name: "a zone in the time's header", args: NY, input: lines("Date,Time (UTC),a", "2024-05-01,08:00,1"), rows: ["2024-05-01T04:00:00-04:00 New_York,1"] },
  { name: "a date and a time through the repeated hour", args: NY,
    input: lines("Date,Time,a", ["00:30", "01:00", "01:30", "01:00", "01:30", "02:00"].map((clock, index) => `2024-11-03,${clock},${index}`)),
    has: /01:30:00-04:00 New_York,2\n.*01:00:00-05:00 New_York,3\n/ },
  { name: "a date and a time in the skipped hour", args: NY, input: lines("Date,Time,a", "2024-03-10,01:30,1", "2024-03-10,02:30,2"), rows: ["2024-03-10T01:30:00-05:00 New_York,1"], warns: /02:30.*left out.*--tz GMT\+5/ },
  { name: "a date and a time without a zone", input: lines("Date,Time,a", "2024-05-01,00:15,1"), fails: /--tz/ },
  { name: "hours from 0", args: UTC, input: lines("Date,Hour,a", "2024-05-01,0,1", "2024-05-01,1,2"), rows: [`${at("00:00")},1`, `${at("01:00")},2`] },
  { name: "25 hours that end", args: [...NY, ...daily("sum"), "--stamp", "end"], input: lines("Date,Hour Ending,a", range(1, 25).map((hour) => `2024-11-03,${hour},1`)), rows: ["2024-11-03T00:00:00-04:00 New_York,25"] },
  { name: "hour 2 ends twice", args: [...NY, ...daily("sum"), "--stamp", "end"], input: lines("Date,HE,a", [1, 2, ...range(2, 24)].map((hour) => `2024-11-03,${hour},1`)), rows: ["2024-11-03T00:00:00-04:00 New_York,25"] },
  ...[[1, 2, ...range(4, 24)], [1, ...range(3, 24)], range(1, 23)].map((hours) => (
    { name: `23 hours as ${hours.slice(0, 3)}…`, args: [...NY, ...daily("sum"), "--stamp", "end"], input: lines("Date,Hour Ending,a", hours.map((hour) => `2024-03-10,${hour},1`)), rows: ["2024-03-10T00:00:00-05:00 New_York,23"] })),
  { name: "half hours by their number", args: UTC, input: lines("Date,Settlement Period,a", range(1, 48).map((period) => `2024-05-01,${period},${period}`)), has: /T00:30:00Z,1\n/ },
  { name: "a clock as digits", args: UTC, input: lines("Date,Time,a", "2024-05-01,0945,1", "2024-05-01,1000,2"), rows: [`${at("09:45")},1`, `${at("10:00")},2`] },
  { name: "hours of running are no clock", args: UTC, input: lines("Date,Run Time,a", "2024-05-01,8,1"), rows: [`${at("00:00")},8,1`] },
  { name: "a column for each part", args: UTC, input: lines("Year,Month,Day,Hour,Minute,a", "2024,5,1,0,30,1", "2024,5,1,1,0,2"), rows: [`${at("00:30")},1`, `${at("01:00")},2`] },
  { name: "months", args: UTC, input: lines("Month,a", "Apr-24,1", "May-24,2"), rows: ["2024-04-01T00:00:00Z,1", `${at("00:00")},2`] },
  { name: "seconds since 1970", input: lines("timestamp,a", "1714521600,1"), rows: [`${at("00:00")},1`] },
  { name: "intervals as text", args: UTC, input: lines("Period,a", "01.05.2024 00:00 - 01.05.2024 00:15,1", "01.05.2024 00:15 - 01.05.2024 00:30,2"), rows: [`${at("00:00")},1`, `${at("00:15")},2`] },
  { name: "intervals beside a date", args: UTC, input: lines("Date,Time,a", "2024-05-01,00 - 01,1", "2024-05-01,01 - 02,2"), rows: [`${at("00:00")},1`, `${at("01:00")},2`] },
  { name: "a start and an end", args: UTC, input: lines("End,Start,a", "2024-05-01 00:15,2024-05-01 00:00,1"), rows: [`${at("00:00")},1`], warns: /"End"/ },
  { name: "a start is not stamped at its end", args: [...UTC, ...daily("sum"), "--stamp", "end"], input: log("Start,a", "01:00,1"), warns: /Leave it out/ },
  { name: "offsets that change", input: lines("ts,a", "2024-03-10T01:00:00-05:00,1", "2024-03-10T03:00:00-04:00,2"), has: /02:00:00-05:00 GMT\+5,2/, warns: /--tz/ },
  { name: "nanoseconds", input: lines("ts,a", "2024-05-01T00:00:00.0005007Z,2", "2024-05-01T00:00:00.0001Z,1"), rows: ["2024-05-01T00:00:00.0001Z,1", "2024-05-01T00:00:00.0005007Z,2"] },
  { name: "a row without a time", args: UTC, input: log("Time,a", "00:00,1", "00:15,2") + ",3\n2024-05-01 00:30,4\n", warns: /1 row without a usable time.*row 3/ },
  { name: "dates in no clear order", args: UTC, input: lines("Date,Time,a", "05/01/2024,00:15,1"), fails: /--date-order/ },
  { name: "no time at all", args: UTC, input: lines("name,area", "HQ,12"), fails: /no history.*--ts/ },
  { name: "no values at all", args: UTC, input: log("Time,Event", "00:00,Door opened"), fails: /no history.*--val/ },
  { name: "a last 00:00 under its own date", args: UTC, input: lines("Date,Time,a", "2024-04-30,23:30,1", "2024-04-30,23:45,2", "2024-04-30,00:00,3"), has: /05-01T00:00:00Z,3\n$/ },
  { name: "a first 00:00, newest first", args: UTC, input: lines("Date,Time,a", "2024-05-01,16:00,3", "2024-05-01,08:00,2", "2024-05-01,00:00,1"), rows: [`${at("00:00")},1`, `${at("08:00")},2`, `${at("16:00")},3`] },
  { name: "24:00 says that times are ends", args: [...UTC, ...daily("sum")], input: lines("Date,Time,a", "2024-04-30,12:00,1", "2024-04-30,24:00,3"), warns: /--stamp end/ },
  ...[["03-10", ["01:00", "01:30", "02:00", "03:30"]], ["03-10", ["01:00", "01:30", "03:00", "03:30"]], ["11-03", ["01:00", "01:30", "02:00", "01:30", "02:00", "02:30"]], ["11-03", ["00:30", "01:00", "01:30", "01:00", "01:30", "02:00"]]].flatMap(([day, clocks]) => [" ", ","].map((part) => (
    { name: `ends through a clock change: ${day}${part}${clocks}`, args: [...NY, "--summary", "--to", "csv"], input: lines(part === "," ? "Date,End Time,a" : "End,a", clocks.map((clock, index) => `2024-${day}${part}${clock},${index}`)), has: new RegExp(`\na,Number,,${clocks.length},.*,30min,0,`) }))),
  { name: "part of a day's settlement periods", args: UTC, input: lines("Date,Settlement Period,a", range(1, 24).map((period) => `2024-05-01,${period},${period}`)), has: /T12:00:00Z,24\n$/ },
  { name: "the parts of an hour", args: UTC, input: lines("Date,Hour,Interval,a", range(0, 95).map((index) => `2024-05-01,${(index >> 2) + 1},${(index % 4) + 1},${index}`)), has: /T00:15:00Z,0\n[^]*05-02T00:00:00Z,95\n$/ },
  { name: "a day's hours are no clock", args: UTC, input: lines("Date,Hours,a", "2024-05-01,8,1", "2024-05-02,9,2"), header: names("Hours", "a") },
  { name: "a minimum is no minute", args: UTC, input: lines("Date,Hour,Min,Max", "2024-05-01,0,8,11", "2024-05-01,1,9,12"), header: names("Min", "Max") },
  ...["Run Time", "Peak Time"].map((header) => ({ name: `${header} is no clock`, args: UTC, input: lines(`Date,${header},a`, "2024-05-01,08:30,1"), rows: [`${at("00:00")},1`], warns: /Left out/ })),
  { name: "the time of a maximum is no clock", args: UTC, input: log("TIMESTAMP,WS_Max,WS_TMx,AirT", "01:00,7,2024-05-01 00:12,20", "02:00,8,2024-05-01 01:40,21"), rows: [`${at("01:00")},7,20`, `${at("02:00")},8,21`], warns: /"WS_TMx"/ },
  { name: "the bounds of a query are no clock", args: UTC, header: names("temp"), has: /00:15:00Z,21\n/, warns: /Left out/,
    input: lines("result,table,_start,_stop,_time,_value,_field", ["00:00", "00:15"].map((clock, index) => `_result,0,2024-04-01T00:00:00Z,2024-06-01T00:00:00Z,${at(clock)},2${index},temp`)) },
  { name: "milliseconds since 1970", input: lines("t_stamp,a", "1714521600000,1"), rows: [`${at("00:00")},1`] },
  { name: "nanoseconds since 1970", input: lines("time,a", "1714521600000000001,1"), rows: ["2024-05-01T00:00:00.000000001Z,1"] },
  { name: "a count since 1970 that is named", args: ["--ts", "when"], input: lines("when,a", "1714521600,1"), rows: [`${at("00:00")},1`] },
  { name: "a spreadsheet's days", args: UTC, input: lines("Timestamp,a", "45413,1", "45413.25,2"), rows: [`${at("00:00")},1`, `${at("06:00")},2`] },
  { name: "a column of another zone", args: [...NY, "--val", "a"], input: log("Time,Time Zone,a", "00:00,UTC,1"), warns: /says "UTC".*New_York/ },
  { name: "a column of the same zone", args: [...NY, "--val", "a"], input: log("Time,Time Zone,a", "00:00,EDT,1"), header: names("a") },
  { name: "a range of months", args: [...UTC, "--range", "2024-04,2024-05"], input: lines("Date,a", "2024-03-31,1", "2024-05-31,2", "2024-06-01,3"), rows: ["2024-05-31T00:00:00Z,2"] },

  // Doubts
  { name: "a faulty status", args: [...UTC, "--val", "Value"], input: log("Time,Status,Value", "00:00,{ok},55", "00:15,{down},0"), warns: /marks 1 row as faulty.*\{down\}/ },
  { name: "a status in the cell", args: UTC, input: log("Time,SAT", "00:00,55.2 °F {ok}", "00:15,0.0 °F {down}"), rows: [`${at("00:00")},55.2°F`, `${at("00:15")},NA`] },
  { name: "two files of nameless values", args: ["b.csv", ...UTC], files: { "b.csv": log("Time,Value", "00:01,70", "00:16,71") }, input: log("Time,Value", "00:00,1", "00:15,2"), warns: /made one/ },
  ...[[[], '"unavailable"', /"SAT" has "unavailable"/], [["--na", "unavailable"], "NA"]].map(([args, cell, warns]) => (
    { name: `a stray among one point's numbers ${args}`, args: [...UTC, ...args], warns, has: new RegExp(`Z,55\\.5,"a"\\n.*Z,${cell},"b"\\n.*Z,56,`),
      input: log("Time,Point,State", ...[["00:00", "55.5", "a"], ["00:15", "unavailable", "b"], ["00:30", "56", "c"]].flatMap(([clock, value, mode]) => [`${clock},SAT,${value}`, `${clock},Mode,${mode}`])) })),
  ...["Day", "TOU Period", "Type"].map((header) => ({ name: `${header} beside one meter is no name`, args: UTC, input: log(`Time,${header},kWh`, ...range(0, 5).map((hour) => `0${hour}:00,${hour < 3 ? "Low" : "High"},1`)), header: names("kWh"), warns: /--point/ })),
  { name: "objects with their own clocks", args: UTC, input: log("Time,Object Name,Object Value", "00:00,SAT,1", "00:01,RAT,2", "00:10,SAT,3"), header: names("SAT", "RAT") },
  { name: "instances with their own clocks", args: UTC, input: log("Time,Instance,Value", "00:00,7,1", "00:01,9,2", "00:10,7,3"), header: names("7", "9") },
  { name: "states by the point's own words", args: MODEL, input: log("Time,Pump", "00:00,Off", "00:15,On"), rows: [`${at("00:00")},"off"`, `${at("00:15")},"on"`], files: model('@p,M,"Pump","Str",,,"auto,on,off",') },
  { name: "two states among three others", args: MODEL, input: log("Time,Pump", "00:00,Off", "00:15,On"), fails: /does not fit/, files: model('@p,M,"Pump","Str",,,"low,mid,high",') },

  // Meters
  ...[
    ["a spike in a large register", [50020, 99999, 50040], [], "20"],
    ["two spikes", [50020, 99999, 99999, 50040, 50050], [], "20,10"],
    ["a first 0", [0, 50020, 50030, 50040], [], "10,10"],
    ["a last 0", [60000, 60010, 60020, 0], ["--rollover", "100000"], "10,10,NA"],
    ["a short day", [0, 4, 9, 0, 5, 10], [], "4,5,NA,5,5"],
  ].map(([name, readings, args, used]) => (
    { name, args: [...UTC, "--usage", ...args], input: log("Time,a", ...readings.map((reading, hour) => `0${hour}:00,${reading}`)), has: new RegExp(`"a"\\n${used.split(",").map((each) => `\\S+,${each}\\n`).join("")}$`), warns: /"a"/ })),
  { name: "usage is shared out", args: [...UTC, "--usage", "--fill", "1hr"], input: log("Time,a", "00:00,0", "02:00,10", "03:00,12"), rows: [`${at("00:00")},5`, `${at("01:00")},5`, `${at("02:00")},2`] },
  { name: "usage of a range runs to its end", args: [...UTC, "--usage", "--range", "2024-05-01"], input: lines("Date,a", "2024-04-30,1", "2024-05-01,3", "2024-05-02,7", "2024-05-03,15"), rows: [`${at("00:00")},4`] },
  { name: "a range is filled to its end", args: [...UTC, "--fill", "12hr", "--range", "2024-05-01"], input: lines("Date,a", "2024-04-30,0", "2024-05-02,4"), rows: [`${at("00:00")},2`, `${at("12:00")},3`] },
  { name: "the last month holds for that month", args: [...UTC, "--rollup", "1mo", "--fold", "integral"], input: lines("Date,a (kW)", "2023-12-01,1", "2024-01-01,1", "2024-02-01,1"), has: /02-01T00:00:00Z,696kWh\n$/ },

  // Wide
  { name: "names lose their unit, unless it tells them apart", args: UTC, input: log("Time,SAT [°F],Flow cfm,Load (kW),Load (kVA),AHU1_KW", "00:00,1,2,3,4,5"), header: names("SAT", "Flow", "Load \\(kW\\)", "Load \\(kVA\\)", "AHU1_KW") },
  { name: "a counter and a second time are no series", args: UTC, input: lines("#,Time,Excel Time,a", "1,2024-05-01 00:00,45413,7", "2,2024-05-01 06:00,45413.25,8"), header: names("a"), warns: /"#", "Excel Time"/ },
  { name: "a fan that never stops", args: UTC, input: log("Time,a,Fan", "00:00,1,On", "00:15,2,On"), rows: [`${at("00:00")},1,T`, `${at("00:15")},2,T`] },
  { name: "a mode is no name", args: UTC, input: log("Time,Mode,SAT", "00:00,Heat,1", "00:15,Cool,2", "00:30,Heat,3"), header: names("SAT"), warns: /"Mode".*--val/ },
  { name: "a mode that is asked for", args: [...UTC, "--val", "Mode", "--val", "SAT"], input: log("Time,Mode,SAT,x", "00:00,Heat,1,2"), rows: [`${at("00:00")},"Heat",1`] },
  { name: "values of any kind", args: UTC, input: log("Time,Value", "00:00,Heat"), rows: [`${at("00:00")},"Heat"`] },
  { name: "units beside each value", args: UTC, input: log("Time,a,Unit,b,Unit", "00:00,1,kW,2,%"), rows: [`${at("00:00")},1kW,2%`] },
  { name: "a key above the table", args: [...UTC, "--header", "5"], header: names("AHU1.SAT", "AHU1.SF"),
    input: lines("Key,Name:Suffix,Trend Definitions Used", 'Point_1:,"AHU1.SAT",,5 minutes', 'Point_2:,"AHU1.SF",,COV', "", "<>Date,Time,Point_1,Point_2", "2024-05-01,00:00:00,55,ON", "2024-05-01,00:05:00,56,OFF") },
  { name: "a total above the table is no key", args: [...UTC, "--header", "2"], input: lines("Usage:,12 kWh", "Time,Usage", "2024-05-01 00:00,12"), header: names("Usage") },
  { name: "a path above the table", args: [...UTC, "--header", "2"], input: lines("history:Plant/AHU1_SAT", "Timestamp,Value (°F)", "2024-05-01 00:00,55"), header: names("Plant/AHU1_SAT") },
  { name: "two files in two units", args: ["b.csv", ...UTC], files: { "b.csv": log("Time,Load (W)", "00:15,500") }, input: log("Time,Load (kW)", "00:00,1"), rows: [`${at("00:00")},1kW`, `${at("00:15")},0.5kW`] },

  // Long
  { name: "points with their own clocks", args: UTC, input: log("Time,Where,Value", "00:00,Hall,1", "00:01,Roof,2", "00:10,Hall,3"), header: names("Hall", "Roof") },
  { name: "a name in two columns", args: UTC, input: log("Time,Unit,Point,Value", "00:00,AHU-1,SAT,1", "00:01,AHU-2,SAT,2", "00:10,AHU-1,SAT,3"), header: names("AHU-1 SAT", "AHU-2 SAT") },
  { name: "several values for each name", args: UTC, input: log("Time,Device,Temp (°C),RH (%)", "00:00,a1,20,40", "00:00,a2,21,41"), header: names("a1 Temp", "a2 Temp", "a1 RH", "a2 RH") },
  { name: "points by number", args: UTC, input: log("Time,Sensor ID,Value", "00:00,7,1", "00:00,9,2", "00:15,7,3"), header: names("7", "9") },
  { name: "a status is no name", args: UTC, input: log("Time,Type,Value", "00:00,Actual,1", "00:15,Estimated,2"), header: names("Value"), warns: /"Type"/ },
  { name: "the ids of rows are no names", args: UTC, input: lines("id,Time,Value", "k1,2024-05-01 00:00,1", "k2,2024-05-01 00:15,2"), header: names("Value"), warns: /"id"/ },
  { name: "states and numbers under one header", args: UTC, input: log("Time,Point,Reading", "00:00,Fan,On", "00:00,SAT,55.5", "00:00,Mode,Heat", "00:15,Fan,Off", "00:15,SAT,56", "00:15,Mode,Cool"),
    rows: [`${at("00:00")},T,55.5,"Heat"`, `${at("00:15")},F,56,"Cool"`] },
  { name: "states among more numbers", args: UTC, input: log("Time,Point,Value", "00:00,SAT,55.5", "00:00,Fan,On", "00:00,Pump,true", "00:15,SAT,56"), rows: [`${at("00:00")},55.5,T,T`, `${at("00:15")},56,,`] },
  { name: "one name with two quantities", args: UTC, input: log("Time,Meter,Value,UOM", "00:00,M1,1,kWh", "00:00,M1,2,kVARh"), header: names("M1 \\(kWh\\)", "M1 \\(kVARh\\)") },
  { name: "an unknown unit", args: UTC, input: log("Time,Point,Value,Unit", "00:00,A,1,blips"), rows: [`${at("00:00")},1`], warns: /"blips" is no known unit/ },
  { name: "Refs", as: "zinc", input: lines('ver:"3.0"', "ts,id,val", `${at("00:00")},@a "SAT",1°F`, `${at("00:00")},@b,2kW`), header: /v0 dis:"SAT" unit:"°F" id:@a "SAT",v1 dis:"b" unit:"kW" id:@b$/ },

  // Paired
  { name: "names from the times' headers", args: UTC, input: lines("SAT Time,Value,RAT Time,Value", "2024-05-01 00:00,1,2024-05-01 00:05,2"), header: names("SAT", "RAT") },
  { name: "names from the line above", args: [...UTC, "--header", "2"], input: lines("SAT,,,RAT,,", "Date,Time,Value,Date,Time,Value", "2024-05-01,00:00,1,2024-05-01,00:05,2"), rows: [`${at("00:00")},1,`, `${at("00:05")},,2`] },
  { name: "values before their times", args: UTC, input: lines("a,a Time,b,b Time", "1,2024-05-01 00:00,2,2024-05-01 00:05"), rows: [`${at("00:00")},1,`, `${at("00:05")},,2`] },

  // A row for each day
  { name: "a last 00:00", args: UTC, input: lines("Date,08:00,16:00,00:00", "2024-04-30,1,2,3"), has: /05-01T00:00:00Z,3\n$/ },
  { name: "a first 12:00 AM", args: UTC, input: lines("Date,12:00 AM,8:00 AM,4:00 PM", "2024-05-01,1,2,3"), rows: [`${at("00:00")},1`, `${at("08:00")},2`, `${at("16:00")},3`] },
  { name: "intervals as headers", args: UTC, input: lines("Date,00:00-12:00,12:00-00:00", "2024-05-01,1,2"), rows: [`${at("00:00")},1`, `${at("12:00")},2`] },
  { name: "days of two meters", args: UTC, input: lines("Meter,Date,Unit,00:00,12:00,Total", "A1,2024-05-01,kWh,1,2,3", "B1,2024-05-01,kWh,3,4,7"), rows: [`${at("00:00")},1kWh,3kWh`, `${at("12:00")},2kWh,4kWh`], warns: /"Total"/ },
  { name: "ends that are rolled up as starts", args: [...UTC, ...daily("sum")], input: lines("Date,12:00,24:00", "2024-05-01,1,2"), warns: /--stamp end/ },
  { name: "a range of ends", args: [...UTC, ...daily("sum"), "--stamp", "end", "--range", "2024-05-01"], input: lines("Date,12:00,24:00", "2024-04-30,1,2", "2024-05-01,4,8"), rows: [`${at("00:00")},12`] },
  { name: "numbered half hours of two quantities", args: [...UTC, ...daily("sum"), "--stamp", "end"], rows: [`${at("00:00")},48kWh,96kVARh`],
    input: lines(["Date", ...range(1, 48).map((n) => `kWh_${n}`), ...range(1, 48).map((n) => `kVArh_${n}`)].join(), "2024-05-01" + ",1".repeat(48) + ",2".repeat(48)) },
  { name: "24 zones are no hours", args: UTC, input: lines(["Date", ...range(1, 24).map((n) => `Zone ${n}`)].join(), "2024-05-01" + ",1".repeat(24)), rows: [at("00:00") + ",1".repeat(24)] },

  // Steps
  { name: "a sum over a gap", args: [...UTC, ...daily("sum")], input: log("Time,a", "00:00,1", "00:15,1", "00:30,1", "00:45,1", "02:00,1"), warns: /every 15min, but none for 75min/ },
  { name: "text in a fold of numbers", args: [...UTC, ...daily("avg")], input: log("Time,Value", "00:00,Heat"), rows: [`${at("00:00")},NA`], warns: /"Heat" and no number/ },
  { name: "a flow to a volume", args: [...UTC, ...daily("integral")], input: log("Time,a (gpm),b (L/s)", "00:00,2,1", "00:30,2,1"), rows: [`${at("00:00")},120gal,3600L`] },
  { name: "a reading that leaps up and comes back", args: [...UTC, "--usage"], input: log("Time,a", "00:00,1000", "00:15,99999", "00:30,1002"), rows: [`${at("00:00")},2`], warns: /99999/ },
  { name: "a register that is reset each day", args: [...UTC, "--usage"], input: log("Time,a", ...[10, 0, 4, 8, 12].map((reading, hour) => `0${hour}:00,${reading}`)), has: /,NA\n.*,4\n.*,4\n.*,4\n$/, warns: /--rollover/ },
  { name: "too many rows", args: [...UTC, "--fill", "1ms"], input: log("Time,a", "00:00,1", "23:00,2"), fails: /82,800,000 rows.*--range/ },

  // For a server
  { name: "kinds are those of the points", args: MODEL, input: log("Time,Fan,Mode,Pump", "00:00,1,2,true"), rows: [`${at("00:00")},T,"cool",1`],
    files: model('@f,M,"Fan","Bool",,,,', '@m,M,"Mode","Str",,,"off,heat,cool",', '@p,M,"Pump","Number",,,,') },
  { name: "points by a tag", args: [...MODEL, "--by", "code"], input: log("Time,AI3", "00:00,55"), header: /id:@s/, rows: [`${at("00:00")},55°F`], files: model('@s,M,"SAT","Number","°F",,,"AI3"') },
  { name: "the nearest names", args: MODEL, input: log("Time,SATT", "00:00,55"), fails: /"SATT" has no point; the nearest names are "SAT"/, files: model('@z,M,"Zone","Number",,,,', '@s,M,"SAT","Number",,,,') },
  { name: "several points", args: MODEL, input: log("Time,SAT", "00:00,55"), fails: /several points: "@a", "@b"/, files: model('@a,M,"SAT","Number",,,,', '@b,M,"SAT","Number",,,,') },
  { name: "a unit that does not convert", args: MODEL, input: log("Time,Load (kVA)", "00:00,5"), fails: /"Load".*kVA.*kW/, files: model('@a,M,"Load","Number","kW",,,') },
  { name: "a value that is no Bool", args: MODEL, input: log("Time,Fan", "00:00,5"), fails: /"Fan".*"5".*no Bool/, files: model('@a,M,"Fan","Bool",,,,') },
  { name: "points in two zones", args: MODEL, input: log("Time,a,b", "00:00,5,6"), fails: /share a zone/, files: model('@a,M,"a","Number",,"London",,', '@b,M,"b","Number",,"Paris",,') },
].map((each) => ({ command: "his", ...each }));
