// More of what a sample means: bills, registers, directions and the checks of a point. All through `hayrick his`.
const lines = (...each) => each.flat().join("\n") + "\n";
const UTC = ["--tz", "UTC"];
const roll = (interval, fold) => ["--rollup", interval, "--fold", fold];
const BY_MONTH = [...UTC, "--fill", "1day", ...roll("1mo", "sum")];
const day = (date, cells) => `2024-${date}T00:00:00Z,${cells}`;
const may = (header, vals) => lines(`Date,${header}`, vals.map((val, at) => `2024-05-${String(at + 1).padStart(2, "0")},${val}`));
const used = (...vals) => vals.flatMap((val, at) => (val === null ? [] : day(`05-${String(at + 1).padStart(2, "0")}`, val)));
const toPoint = (...tags) => ({ args: [...UTC, "--model", "point.trio"], files: { "point.trio": lines("id:@p", "point", "his", 'tz:"UTC"', 'dis:"Value"', ...tags) } });
const SHARES = [day("01-01", "1200kWh"), day("02-01", "2900kWh"), day("03-01", "1900kWh")];

export default [
  // Bills
  { name: "bills that name their last day", args: BY_MONTH, mayWarn: true, never: /warning/, rows: SHARES,
    input: lines("From,To,Usage (kWh)", "2024-01-20,2024-02-18,3000", "2024-02-19,2024-03-19,3000") },
  { name: "bills with a period in one cell", args: BY_MONTH, mayWarn: true, never: /warning/, rows: SHARES,
    input: lines("Period,Usage (kWh)", "2024-01-20 - 2024-02-19,3000", "2024-02-19 - 2024-03-20,3000") },
  { name: "a lone bill for a whole month", args: BY_MONTH, mayWarn: true, rows: [day("02-01", "2900kWh")], input: lines("Start Date,End Date,Usage (kWh)", "2024-02-01,2024-02-29,2900") },
  { name: "a missing bill is not made up", args: BY_MONTH, warns: /may lack/, rows: [day("01-01", "310kWh"), day("02-01", ""), day("03-01", "620kWh")],
    input: lines("Start Date,End Date,Usage (kWh)", "2024-01-01,2024-02-01,310", "2024-03-01,2024-04-01,620") },
  { name: "bills that cross months name the fill", args: [...UTC, ...roll("1mo", "sum"), "--strict"], warns: /hint.*--fill/, rows: [day("01-01", "3000kWh"), day("02-01", "3000kWh")],
    input: lines("Start Date,End Date,Usage (kWh)", "2024-01-20,2024-02-19,3000", "2024-02-19,2024-03-20,3000") },
  { name: "a price is not shared out", args: [...UTC, "--fill", "1day"], has: /01-02T00:00:00Z,10kWh,0\.2\n/,
    input: lines("Month,Usage (kWh),$/kWh", "2024-01,310,0.2", "2024-02,145,0.2", "2024-03,310,0.2") },
  { name: "a unit among a name's words shows amounts", args: [...UTC, "--fill", "12hr"], input: may("kWh Total", [500, 300, 700]), has: /01T12:00:00Z,250\n/ },
  { name: "a battery's store is not shared out", args: [...UTC, "--fill", "12hr"], has: /01T12:00:00Z,9kWh,5kWh/,
    input: may("Battery (kWh),Battery discharge (kWh)", ["10,10", "8,8", "5,5", "7,7", "9,9"]) },
  { name: "a night's shift through a change of the clocks", args: ["--tz", "Berlin", ...roll("1mo", "integral")], mayWarn: true, has: /03-01.*,9kWh\n.*,14kWh/,
    input: lines("Date,Start Time,End Time,Load (kW)", ["03-30", "03-31", "04-01"].map((date) => `2024-${date},22:00,06:00,1`)) },
  { name: "a tank's level is not shared out", args: [...UTC, "--fill", "12hr"], input: may("Tank Level (gal)", [500, 300, 700]), has: /01T12:00:00Z,400gal/ },

  { name: "a gap within a period of the fill", args: BY_MONTH, warns: /warning.*no amount for 2hr/, rows: [day("05-01", "9kWh")],
    input: lines("Time,Usage (kWh)", ["00", "01", "02", "05", "06", "07"].map((hour, at) => `2024-05-01 ${hour}:00,${1 + (at % 2)}`)) },
  { name: "a rate is not filled past its interval", args: [...UTC, "--fill", "1hr"], mayWarn: true, has: /T01:00:00Z,10kW\n\S+T02:00:00Z,N?\n/,
    input: lines("Start,End,Load (kW)", "2024-05-01 00:00,2024-05-01 02:00,10", "2024-05-01 06:00,2024-05-01 07:00,20") },
  { name: "rising amounts that are summed are conserved", args: [...UTC, "--fill", "12hr", ...roll("1mo", "sum")], warns: /warning.*Energy=totalized/,
    input: may("Energy (kWh)", [300, 310, 320, 330, 340]), rows: [day("05-01", "1600kWh")] },
  { name: "a lone period needs no stamp", args: [...UTC, ...roll("1mo", "sum")], rows: [day("05-01", "10kWh")],
    input: lines("Time,kWh", "2024-05-01 06:00,4", "2024-05-01 12:00,1", "2024-05-01 18:00,3", "2024-05-02 00:00,2") },

  // Modes by their signs and by name
  ...[["Meter", [1000, 1200, 1410, 1600, 1820], 1100], ["Meter", Array.from({ length: 14 }, (_, at) => at * 100), 50]].map(([name, vals, half]) =>
    ({ name: `a young meter from ${vals[0]} is interpolated`, args: [...UTC, "--fill", "12hr"], input: may(`${name} (kWh)`, vals), has: RegExp(`01T12:00:00Z,${half}kWh`) })),
  { name: "a net register is interpolated", args: [...UTC, "--fill", "12hr"], input: may("Net (kWh)", [500, 498, 496, 499, 503]), has: /01T12:00:00Z,499kWh/, warns: /--mode/ },
  { name: "a stock that runs down is in doubt", args: [...UTC, "--fill", "12hr"], input: may("Diesel (L)", [900, 880, 850, 820]), warns: /warning.*--mode/ },
  { name: "steady usage is no register", args: [...UTC, ...roll("1mo", "sum")], input: may("Usage (kWh)", [1000, 1001, 1000, 999]), rows: [day("05-01", "4000kWh")] },
  { name: "a register is stamped with its instant", as: "zinc", args: roll("1day", "last"), rows: used(100, 110),
    input: lines('ver:"3.0"', 'ts,v0 hisTotalized hisMode:"consumption"', used(100, 110)) },
  { name: "the mode of one series", args: [...UTC, "--fill", "12hr", "--mode", "B=cov"], input: may("A (°F),B (°F)", ["70,70", "60,60"]), has: /01T12:00:00Z,65°F,70°F/ },
  { name: "the mode of no series", args: [...UTC, "--fill", "12hr", "--mode", "C=cov"], input: may("A,B", ["70,70", "60,60"]), fails: /"C".*"A", "B"/, status: 2 },
  { name: "a doubt that changes the result", args: [...UTC, "--fill", "12hr"], input: may("Gas (m³)", [1000, 1080, 1170]), warns: /warning.*--mode Gas=consumption.*--mode Gas=totalized/ },
  { name: "a few readings through a rollover are in doubt", args: [...UTC, "--fill", "12hr"], input: may("Gas (m³)", [98_210, 99_385, 310, 0, 1322]), warns: /warning.*Gas=totalized/ },
  { name: "a sum of readings names the usage", args: [...UTC, ...roll("1mo", "sum"), "--strict"], input: may("Meter Reading (kWh)", [5000, 5010, 5025]), warns: /hint.*--usage/ },
  { name: "a sum of a counter for the day names the usage", args: [...UTC, ...roll("1mo", "sum"), "--strict"], input: may("Rain (mm)", [0, 1, 3, 4, 6, 9, 0, 2, 3, 5, 8, 1]), warns: /hint.*--usage/ },

  // Directions
  { name: "directions are filled the short way", args: [...UTC, "--fill", "12hr"], input: may("Wind Direction (deg)", [350, 30]), has: /01T12:00:00Z,10deg/ },
  { name: "directions are averaged by time round the circle", args: [...UTC, ...roll("1mo", "timeAvg")], input: may("Wind Direction (deg)", [350, 30]), rows: [day("05-01", "10deg")] },
  ...["Wind Power", "Window opening (deg)", "Winding (deg)", "Wind Gust"].map((name) =>
    ({ name: `${name} is no direction`, args: [...UTC, ...roll("1mo", "avg")], input: may(name, [350, 30]), has: /Z,190/ })),
  { name: "a direction without its unit", args: [...UTC, ...roll("1mo", "avg")], input: may("WindDir", [350, 30]), rows: [day("05-01", 10)] },
  { name: "north stays 360", args: [...UTC, ...roll("1mo", "avg")], input: may("Wind Direction (deg)", [360, 360]), rows: [day("05-01", "360deg")] },
  { name: "an angle is no direction", args: [...UTC, ...roll("1mo", "avg")], input: may("Blade Angle (deg)", [350, 30]), rows: [day("05-01", "190deg")] },

  // Registers
  { name: "a cold month is no leap", args: [...UTC, "--usage"], input: may("Gas (m³)", [9000, 9002, 9005, 9007, 9450, 9452]), rows: used("2m³", "3m³", "2m³", "443m³", "2m³") },
  { name: "a net meter that runs through zero", args: [...UTC, "--usage", "--net", "--rollover", "1000"], input: may("Net", [5, 995, 10]), rows: used(-10, 15) },
  { name: "a counter's dip is no reset", args: [...UTC, "--usage", "--resets"], warns: /2470 and comes back/,
    input: may("Month to date", [2400, 2440, 2480, 2470, 2475, 2478, 2500, 30]), rows: used(40, 40, 20, null, null, null, 30) },
  ...[[99_999, 50], [29.9, 50], [0, 50]].map(([bad, back]) =>
    ({ name: `a counter's bad reading of ${bad}`, args: [...UTC, "--usage", "--resets", ...roll("1mo", "sum")], warns: /comes back/,
      input: may("Month to date", [10, 15, 20, 25, 30, bad, back - 15, 40, 45]), rows: [day("05-01", 35)] })),
  ...[900, 400].map((dip) =>
    ({ name: `the way back from a dip to ${dip} does not make it a reset`, args: [...UTC, "--usage", "--resets"], warns: /comes back/,
      input: may("Meter", [1000, 1010, 1020, dip, 1040]), rows: used(10, 10, 20) })),
  { name: "a counter with two readings between its resets", args: [...UTC, "--usage", "--resets"], input: may("Meter", [50, 20, 51, 20, 52]), rows: used(20, 31, 20, 32) },
  ...[[], ["--rollover", "100000"]].map((more) =>
    ({ name: `a spike in a young meter ${more.join(" ")}`, args: [...UTC, "--usage", ...more], warns: /99999 and comes back/,
      input: may("Meter", [100, 110, 120, 99_999, 140, 150, 160]), rows: used(10, 10, 20, null, 10, 10) })),
  { name: "a net meter's bad reading", args: [...UTC, "--usage", "--net"], input: may("Net", [5000, 4990, 0, 4985, 4992, 5001]), warns: /warning.*4990 to 0/ },
  { name: "usage that stays whole has no rows within", args: [...UTC, "--usage", "--fill", "1day", "--max-gap", "2day"], rows: used(5, 30, null, null, 5),
    input: lines("Date,Meter", "2024-05-01,100", "2024-05-02,105", "2024-05-05,135", "2024-05-06,140") },
  { name: "a counter's dip that lasts", args: [...UTC, "--usage", "--resets"], warns: /reset does not explain/, input: may("Month to date", [2400, 2440, 2430, 30]), rows: used(40, "NA", 30) },
  { name: "a drop from near a round number names the rollover", args: [...UTC, "--usage"], input: may("Meter", [99_900, 99_940, 99_980, 20, 60]), warns: /--rollover 100000/, never: /--net|--resets/ },
  { name: "drops to nearly nothing name the resets", args: [...UTC, "--usage"], input: may("Meter", [210, 220, 230, 9, 20, 31]), warns: /--resets/, never: /--net|--rollover/ },
  { name: "two explanations of a drop", args: [...UTC, "--usage", "--net", "--resets"], input: may("Meter", [1, 2]), fails: /--resets.*--net/, status: 2 },

  // Units
  { name: "a later file in another unit", args: [...UTC, "later.csv"], input: may("Main (kWh)", [900]), files: { "later.csv": lines("Date,Main (MWh)", "2024-05-02,1.1") }, rows: used("900kWh", "1100kWh") },

  { name: "a blank among units that differ", args: UTC, input: may("Value,Unit", ["900,kWh", "1.1,MWh", "1.2,"]), warns: /warning.*without a unit.*in kWh/ },

  // To a point
  { name: "an enum of the standard", ...toPoint('kind:"Str"', "enum:@ph::WeatherCondEnum"), input: may("Value", ["clear", "sunny"]), fails: /"sunny".*not among/ },
  { name: "an enum of the model", ...toPoint('kind:"Str"', "enum:@speeds", "---", "id:@speeds", 'enum:"slow,fast"'), input: may("Value", ["slow", "warp"]), fails: /"warp".*"slow", "fast"/ },
  { name: "an enum that nothing defines", ...toPoint('kind:"Str"', "enum:@speeds"), input: may("Value", ["slow", "warp"]), warns: /hint.*not checked/, rows: used('"slow"', '"warp"') },
  { name: "a year before 1950", ...toPoint('kind:"Number"'), input: lines("Date,Value", "1949-12-31,5"), warns: /hint.*1950/ },
  { name: "two samples in a second", ...toPoint('kind:"Number"'), input: lines("Time,Value", "2024-05-01 08:00:00.100,5", "2024-05-01 08:00:00.700,6"), warns: /hint.*one second/ },
  ...[[], ["--fill", "1day"], roll("1mo", "sum")].map((steps) => {
    const { args, files } = toPoint('kind:"Number"', 'unit:"m³"', 'hisMode:"consumption"');
    return { name: `readings for a point of consumption ${steps.join(" ")}`, args: [...args, ...steps], files, input: may("Value (m³)", [5000, 5010, 5025, 5030]), warns: /warning.*--usage/ };
  }),
  { name: "a point's own history is at its ends already", ...toPoint('kind:"Number"', 'hisMode:"consumption"'), as: "zinc", input: lines('ver:"3.0" id:@p', "ts,val", used(2, 1)), rows: used(2, 1) },
  { name: "amounts that are moved to their ends", ...toPoint('kind:"Number"', 'hisMode:"consumption"'), input: may("Value", [2, 1]), rows: used(null, 2, 1), warns: /hint.*--stamp end/ },
  { name: "bills are written at their ends", ...toPoint('kind:"Number"', 'hisMode:"consumption"'), mayWarn: true, header: /hisMode:"consumption"/,
    input: lines("Start Date,End Date,Value", "2024-01-20,2024-02-18,30", "2024-02-19,2024-03-19,31"), rows: [day("02-19", 30), day("03-20", 31)] },
].map((each) => ({ command: "his", ...each }));
