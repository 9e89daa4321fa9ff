import { describe, expect, test } from "vitest";
import { readCsv } from "../../src";
import { table } from "../support/columns";
import { csv, lines } from "../support/grids";

const unitsOf = (headers) =>
  readCsv(lines(headers.join("\t"), headers.map(() => 1).join("\t")), { header: 1, delimiter: "tab" })
    .at(0)
    .vals.map((val) => val.unit ?? "none");

test.each(
  Object.entries({
    kWh: "ImportkWh (A)|Panel 101 kWh|kWh|KWH|Energy kWh|energy_kwh|Meter 2 kWh|Messwert in kWh|Usage (in kWh)|Import kWh (C)|kWh import (A)|Energy kWh (total)|Use (kWh) - east|Use (real energy in kilowatt-hours)",
    kW: "Total KW (A)|Leistung / kW|kW|Demand KW|power_kw|M1#Real Power#kW|AHU-12 kW",
    "°C": "Flow (C)|Current temp (C)|Temp °C|Temp C|temp_c|Outside Deg C|T/°C|Dewpoint [C](Hourly)|Temp (°C) (avg)",
    "°F": "Current (F)|Current setpoint (F)|Temp (F) avg|temp_f",
    A: "Power Panel (A)|Power supply (A)|Phase current (A)|Power meter current L1 (A)|500 kW chiller (A)|M1#Current Avg#A|High pressure pump (A)",
    V: "Voltage L-N (V)|Battery Volts",
    W: "Variable Speed Pump Electricity Rate [W](Hourly)",
    "%": "Valve %|RH/%|Humidity (RH(%))",
    "gal/min": "Flow rate gpm",
    "W/m²": "irradiance_w_m2|Sun W/m2",
    "m³/h": "flow_m3_h",
    none: [
      "Voltage (A)|Current (C)|Active power (A)|Power factor (C)|Temperature (A)|Energy import (C)|Phase (A)",
      "min|in|Hour|Day|Year|bar|ton|kw|KW|Pa|M3|HP|A|Temp min|Check in|Coffee bar|Zone C|Phase A|Pump #A|Building F|AHU MA|Run hours",
      "Cost per kWh|EUR / MWh|price_eur_mwh|Rate kWh|Preis je kWh|spot snt/kWh|CO2 g/kWh|Energy (kWh) per day|Cost/°C",
      "Chiller 500 kW|Hours above 25 °C|Load at 50 %|Energy 1000 kWh|Usage kWh (x1000)|Status kWh|(万kW)",
      "Floor(s) served|Phase (A) voltage|Zone (C) temp|maxKw|Noise dB(A)|Cos phi (A)",
      "usd_kwh|Spot EUR MWh|co2_g_kwh|people_m2|Gas MM BTU|Kilo Watts|Water k gal|Energy (kWh) (000s)|cooling_ton_hr|Demand (kW) Charge|Temp [°C] Flag",
    ].join("|"),
  }).flatMap(([unit, headers]) => headers.split("|").map((header) => [header, unit])),
)("%s has the unit %s", (header, unit) => expect(unitsOf([header])).toEqual([unit]));

test.each([
  ["Import kWh (A)|Import kWh (B)|Import kWh (C)", "kWh kWh kWh"],
  ["Temp A|Temp B|Temp C", "none none none"],
  ["Current (C)|Target (C)", "°C °C"],
  ["Current A|Current B", "none none"],
])("side by side, %s", (headers, units) => expect(unitsOf(headers.split("|")).join(" ")).toBe(units));

test("a unit that is found elsewhere than in the last brackets leaves the name alone", () => {
  const { cols } = csv("Energy kWh,Temp [C](Hourly),Import kWh (A),Voltage (C)");
  expect(cols).toBe("energyKWh,tempCHourly,importKWh,voltage");
});

describe("two meanings", () =>
  table([
    ["Gas (MCF)", "5", "5Mcf ! unit@1"],
    ["EUI (MBtu/ft2)", "5", "5MBTU/ft² ! unit@1"],
    ["Steam Mlb", "5", "5 ! unit@1"],
    ["Heat (MMBtu)", "5", "5MMBTU"],
    ["Heat (MBH)", "5", "5kBTU/h"],
    ["a", "5 MBtu", "5MMBTU ! unit@2"],
    ["a", "5 MBtu", "5kBTU", { columns: { a: "number:kBTU" } }],
    ["a", "5MBTU|5Mcf", "5MMBTU|5Mcf"],
  ]));

describe("accountants' brackets", () =>
  table([
    ["a", "$(1,200.50)|(3 €)", "-1200.5$|-3€"],
    ["a", "10|(2.50)|(1,200)", "10|-2.5|-1200"],
    ["a", "(1)|(2)", '"(1)"|"(2)"'],
    ["Cost", "(1.5)|(2)", "-1.5|-2"],
    ["value", "(1)|Auto", '"(1)"|"Auto"'],
    ["a", "1|2|(-3)", '1|2|"(-3)" ! misfit@4'],
  ]));

test.each([
  ["month first", '05/13/2024,"2,150"', ["2024-05-13,2150"]],
  [
    "with a number that has no comma",
    '13/05/2024,"2,150"\n14/05/2024,950',
    ["2024-05-13,2150", "2024-05-14,950"],
  ],
])("a comma parts thousands in a file %s", (_, text, rows) =>
  expect(csv(lines("day,n", text))).toMatchObject({ rows, warnings: [] }),
);
