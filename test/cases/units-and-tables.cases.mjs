// Multipliers, units that are given or stated above a table, later tables, and lines that are no rows.
const lines = (...each) => each.flat().join("\n") + "\n";
const UTC = ["--tz", "UTC"];
const his = { command: "his", args: UTC, mayWarn: true };
const day = (date, cells) => `2024-05-${date}T00:00:00Z,${cells}`;
const under = (header, row) => ({ name: `the unit of ${header}`, input: lines(`n,"${header}"`, "a,12"), rows: [`"a",${row}`] });

export default [
  ...["Gas x100 (ft3)", "Gas (100s of cu ft)", "Gas (k cu ft)", "Water in thousands (gal)", "Temp (1/10 °C)", "Temp*10 (°C)", "Energy (10 Wh)",
    "Energy [0.001 kWh]", "Gas (10³ m³)", "Gas (Tsd. m³)"].map((header) => under(header, "12")),
  ...["Gas (100 Cu Ft)", "Gas_100_cu_ft", "Gas hundred cu ft"].map((header) => under(header, "12Ccf")),
  under("Gas (1000 Cu Ft)", "12"),
  ...["Pump X10 (kW)", "Power (15 min) (kW)", "Chiller (500 kW) (kW)", "Thousand Oaks (kW)", "Avg 10s (kW)", "Room 100 (kW)"].map((header) => under(header, "12kW")),
  { name: "a multiplier over a line of units", input: lines("Day,Gas x100", ",ft³", "2024-05-13,12"), rows: ["2024-05-13,12"] },

  { name: "a unit that is given and no cell has", args: ["--col", "p=number:W"], input: lines("p", "12 kW"), header: /unit:"kW"/, warns: /in kW and not in W/ },
  { name: "a header is written with its corrected unit", args: ["--col", "power=number:W", "--to", "csv"], input: lines("Power (kW)", "1500"), output: "Power (W)\n1500W\n" },
  { name: "a header against all its cells", args: ["--to", "csv", "--strip-units"], input: lines("Power (kW)", "500 W"), output: "Power (W)\n500\n" },
  ...[["integral", "kWh,AHU1_KW (kWh)"], ["count", "Value,AHU1_KW"]].map(([fold, headers]) => (
    { name: `the headers of a ${fold}`, command: "his", args: [...UTC, "--rollup", "1hr", "--fold", fold, "--to", "csv"],
      input: lines("Time,kW,AHU1_KW", "2024-01-01 00:00,1,1", "2024-01-01 00:30,1,1"), has: new RegExp(`^ts,${headers.replace(/[()]/g, "\\$&")}\n`) })),

  { name: "a stated unit spares other quantities", mayWarn: true, input: lines("Units: Therms", "", "Date,North,South,Cost,Avg Temp", "2024-05-13,1,2,3,4"), rows: ["2024-05-13,1therm,2therm,3,4"] },
  { name: "a stated unit for a day's columns", mayWarn: true, input: lines("All values in m³", "Date,00:00,12:00", "2024-05-13,1,2", "2024-05-14,3,4"), has: /,3m³,4m³\n/ },
  { name: "a flat is no unit", mayWarn: true, input: lines("Unit: A", "Date,Usage", "2024-05-13,1"), rows: ["2024-05-13,1"] },
  { name: "two stated units are none", mayWarn: true, input: lines("Unit: kWh", "Unit: m³", "Date,Usage", "2024-05-13,1"), rows: ["2024-05-13,1"] },

  { name: "a later table has its own columns", warns: /columns of its own/, rows: ["2024-05-13,1kWh,", "2024-05-14,2kWh,", "2024-05-13,,7therm"],
    input: lines("Date,Usage (kWh)", "2024-05-13,1", "2024-05-14,2", "", "Date,Usage (therms)", "2024-05-13,7") },
  { name: "a later table far down", ...his, has: /^2024-05-13T00:00:00Z,1kWh,7m³$/m,
    input: lines("Time,kWh", Array.from({ length: 3000 }, (_, at) => `${new Date(Date.UTC(2024, 4, 13, 0, at)).toISOString()},1`), "Time,Gas (m³)", "2024-05-13T00:00:00Z,7") },
  { name: "a later table under the same header and another title", ...his, rows: [day(13, "1,7"), day(14, "2,9")],
    input: lines("Date,Usage", "2024-05-13,1", "2024-05-14,2", "", "Gas", "Date,Usage", "2024-05-13,7", "2024-05-14,9") },
  { name: "a later table with its own line of units", ...his, rows: [day(13, "1kWh,"), day(14, "2kWh,"), day(15, ",7m³")],
    input: lines("Date,Usage", ",kWh", "2024-05-13,1", "2024-05-14,2", "Date,Usage", ",m³", "2024-05-15,7") },
  { name: "a later table with its own stated unit", ...his, rows: [day(13, "1kWh,"), day(14, "2kWh,"), day(15, ",7m³")],
    input: lines("Unit: kWh", "Date,Usage", "2024-05-13,1", "2024-05-14,2", "Unit: m³", "Date,Usage", "2024-05-15,7") },
  { name: "a later table whose time is not first", ...his, rows: [day(13, "1kWh,7therm"), day(14, "2kWh,")],
    input: lines("Meter,Date,kWh", "E1,2024-05-13,1", "E1,2024-05-14,2", "Meter,Date,Therms", "G1,2024-05-13,7") },
  { name: "a logger that gains a channel, and a new page", ...his, rows: [day(13, "1,"), day(14, "2,"), day(15, "7,1"), day(16, "3,")],
    input: lines("Date,a", "2024-05-13,1", "2024-05-14,2", "Date,a,b", "2024-05-15,7,1", "Page 2", "Date,a", "2024-05-16,3") },
  { name: "a short table above a wider one", ...his, has: /13T00:00:00Z,1kWh,7m³,1,1\n/,
    input: lines("Date,kWh", "2024-05-13,1", "2024-05-14,2", "", "Date,Gas (m³),a,b", [13, 14, 15].map((date) => `2024-05-${date},7,1,1`)) },

  { name: "words for statuses without a header", ...his, args: [...UTC, "--no-header"], warns: /2 rows as faulty/,
    input: lines("2024-05-13 08:00,44.1,OK", "2024-05-13 08:15,44.3,Comm Fail", "2024-05-13 08:30,0,Down") },
  { name: "a stray word under Value", ...his, warns: /--na Offline/, input: lines("Date,Value", "2024-05-13,1", "2024-05-14,Offline", "2024-05-15,1") },
  { name: "a state among a point's numbers is not missing", ...his, warns: /"Open"/, never: /--na/,
    input: lines("Date,Point,Value", "2024-05-13,A,1", "2024-05-14,A,Open", "2024-05-15,A,1") },
  { name: "a clock that was never set", ...his, warns: /1970/, input: lines("Date,n", "1970-01-01,1", "2024-05-14,1") },
  { name: "a mistyped year in a log that is only read", args: ["--strict"], warns: /hint: .*2204/, input: lines("Date,n", "2024-01-01,1", "2204-01-02,2") },
  { name: "a spreadsheet's days that are only read", args: ["--strict"], warns: /hint: .*--col time=serialDate/, input: lines("Time,n", "45426.25,1"), rows: ["45426.25,1"] },
  { name: "a row for each of a spreadsheet's days", command: "his", args: UTC, input: lines("Date,00:00,12:00", "45425,1,2"), rows: [day(13, 1), "2024-05-13T12:00:00Z,2"] },
  { name: "a list in a fence", mayWarn: true, input: lines("```csv", "Name,Unit", "a,kW", "b,kW", "```"), rows: ['"a","kW"', '"b","kW"'] },
  { name: "a sentence between rules in a list", mayWarn: true, input: lines("Name,Gas", "a,3", "=====", "Gas, by day, for all, 2024", "=====", "b,4"), rows: ['"a",3', '"b",4'] },
  { name: "a closing line of keys and values", warns: /footer/, rows: ['2024-06-01,"a","x","y"', '2024-06-02,"b","x","y"'],
    input: lines("Day,Name,Note,Type", "2024-06-01,a,x,y", "2024-06-02,b,x,y", "Source,north.csv,Format,Summary") },
  ...["---,---", "-,-", "---"].flatMap((dashes) => [
    { name: `${dashes} under a log's header`, mayWarn: true, input: lines("Day,n", dashes, "2024-06-01,1", "2024-06-02,2"), rows: ["2024-06-01,1", "2024-06-02,2"] },
    { name: `${dashes} under a list's header`, mayWarn: true, input: lines("Name,Type", dashes, "a,b"), rows: ['"a","b"'] },
  ]),
];
