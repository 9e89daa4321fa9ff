import fc from "fast-check";
import { expect, test } from "vitest";
import { suggestTags, tagDef } from "../../../src";
import { LEXICON } from "../../../src/model/tagging/words/lexicon";
import { EUROPEAN_LEXICON } from "../../../src/model/tagging/words/lexicon-europe";
import * as meanings from "../../../src/model/tagging/words/meanings";
import { check } from "../../support/arbitraries";

// A line has a name, perhaps its unit and object type, and the markers. A `?` marks a guess.
const POINTS = {
  "VAV-1": `
    ZN-T|°F = zone air temp sensor
    Temp = zone air temp sensor
    ACTHTGSP|64|AI = zone air temp heating effective sp
    NGT CLG STPT = zone air temp cooling unocc sp
    DisAirTemp = discharge air temp sensor
    Dschrg Tmprtr = discharge air temp sensor
    CLGMiNFLO|cfm = discharge air flow cooling min sp
    Air Valve Position = discharge air damper sensor
    RH|%|AI = zone air humidity sensor
    RH|%|AO = reheat cmd
    RH-VLV = reheat valve cmd
    SP|°F = zone air temp sp
    Zone CO2 of VAVs = zone air co2 concentration sensor
    RmCO2 = zone air co2 concentration sensor
    OCC-CMD = occupied cmd
    Zone Temperautre = zone air temp sensor
    Zone Temp Quux = zone air temp sensor ?
    Zone Temp Offset = sp ?
    CLG P GAIN = sp ?
    Cooling Request = sensor ?
    Damper Override = cmd ?
    Zone Temp High Alarm Setpoint|°F = sp ?
    Occupied Deadband|°F = sp ?
    nvoSpaceTemp = zone air temp sensor
    QXTEMP = zone air temp sensor ?
    Space Temp Setpoint Active = zone air temp effective sp
    CHW Flow Temp = chilled water entering temp sensor
    nviUnitStatus = sensor ?
    FOO-C = cmd ?`,
  ahu: `
    SAT = discharge air temp sensor
    SP|inH₂O = discharge air pressure sensor
    SP-SP = discharge air pressure sp
    SA~2dT = discharge air temp sensor
    OA-DP|°F = outside air dewPoint sensor
    FLTR-DP = filter air delta pressure sensor
    OAD-MINPOS = outside air damper min sp
    CHWS-T = chilled water entering temp sensor
    SF VFD S/S = discharge fan run cmd
    SF-SPD = discharge fan vfd speed cmd ?
    EF1-STS = exhaust fan run sensor
    Supply Air Temp High||BV = alarm sensor
    OAT|days = outside air temp sensor ?
    Zulufttemperatur Sollwert = discharge air temp sp
    Abluftventilator Störung = return fan alarm sensor
    Consigne température soufflage = discharge air temp sp
    Buitentemperatuur = outside air temp sensor
    Tilluftstryck = discharge air pressure sensor
    Supply Air Temp High Limit|°F|AV = sp ?
    Duct Static High Limit||BI = alarm sensor
    Extract Fan DPS||BI = exhaust fan run sensor
    Extract Air Temp = return air temp sensor
    Quux Supply Air Temp|°C|AI = discharge air temp sensor
    Quux Supply Air Temp|°C|AV = discharge air temp sensor ?
    Dehumidification Status||BI = sensor ?
    Binary Output 6||BO = run cmd ?
    Filterüberwachung Außenluft||BI = filter sensor
    Brandschutzklappe gefallen||BI = alarm sensor
    Sicherungsfall = alarm sensor
    Grenzwert Zulufttemperatur|°C = sp ?
    Drehzahl Sollwert Zuluft|%|AO = discharge fan vfd speed cmd
    Défaut ventilateur soufflage = discharge fan alarm sensor
    Encrassement filtre = filter alarm sensor
    Pression gaine soufflage = discharge air pressure sensor
    CsgTempAmb = zone air temp sp
    RT401 = discharge air temp sensor`,
  "Chiller 2": `
    CHWST = chilled water leaving temp sensor
    ECWT = condenser water entering temp sensor
    % RLA = load sensor
    Status = run sensor`,
  "HWP-1": "Speed Feedback = hot water pump vfd speed sensor",
  Kessel: "Vorlauftemperatur = hot water leaving temp sensor",
  "Heizkreis 2": "Pumpe Störung = hot water pump alarm sensor",
  "CHWP-1": "Pump CT = pump elec current sensor",
  "Gas Meter": "Total|m³ = naturalGas volume sensor",
  "": `
    AHU-3.MA-T = mixed air temp sensor
    kWh = elec energy sensor
    Return Temp = return air temp sensor ?
    Volts A-N = elec volt sensor
    Wind Speed = weather wind speed sensor
    Light Level|lx = light illuminance sensor`,
};

test.each(
  Object.entries(POINTS).flatMap(([equip, lines]) =>
    lines
      .trim()
      .split("\n")
      .map((line) => [equip, ...line.trim().split(" = ")]),
  ),
)("on %j, %s is %s", (equip, facts, expected) => {
  const [name, unit, objectType] = facts.split("|");
  const { tags, isSure } = suggestTags({ name, unit, objectType, equip });
  expect(tags.join(" ") + (isSure ? "" : " ?")).toBe(expected.replace(/( \?)?$/, " point$1"));
});

test("a description settles what a name leaves open, and the reasons say how", () =>
  expect(suggestTags({ name: "AI-7", description: "Return air humidity (spare input)" })).toEqual({
    tags: ["return", "air", "humidity", "sensor", "point"],
    isSure: true,
    reasons: ["return: return", "air: air", "humidity: humidity", "ai: sensor"],
  }));

const ENTRIES = (LEXICON + EUROPEAN_LEXICON)
  .split("\n")
  .filter(Boolean)
  .map((line) => line.split(": ").map((half) => half.split(" ")));

test("the lexicon gives only meanings that are listed, to words that a name can hold", () => {
  const listed = new Set(Object.values(meanings).flat());
  expect(ENTRIES.flatMap(([said]) => said).filter((meaning) => !listed.has(meaning))).toEqual([]);
  expect(ENTRIES.flatMap(([, words]) => words).filter((word) => !/^[a-z][a-z\d]+\??$/.test(word))).toEqual(
    [],
  );
});

test("any words give standard markers, and one role", () => {
  const word = fc.constantFrom(...ENTRIES.map(([, words]) => words[0].replace("?", "")));
  const facts = fc.record({
    name: fc.oneof(
      fc.array(word, { maxLength: 4 }).map((words) => words.join("-")),
      fc.string(),
    ),
    unit: fc.constantFrom(null, "%", "°C", "kW", "Pa"),
    objectType: fc.constantFrom(null, "AI", "AO", "BV", "MSV"),
    equip: fc.constantFrom(null, "ahu", "vav", "boiler", "meter"),
  });
  check(
    fc.property(facts, (point) => {
      const { tags } = suggestTags(point);
      expect(tags.filter((tag) => !tagDef(tag))).toEqual([]);
      expect(tags.filter((tag) => ["sensor", "cmd", "sp"].includes(tag))).toEqual([tags.at(-2)]);
    }),
    1500,
  );
});
