import { headerUnit } from "../../value/unit/unit-spellings";
import { storedUnit } from "../../value/unit/units";

/** BACnet's engineering units by their code, ten to a line. `-` is no unit, and `?` one that Haystack lacks. */
const UNIT_CODES = `
  m² ft² mA A ohm V kV MV VA kVA
  megavolt_ampere VAR kVAR MVAR degPh pf J kJ Wh kWh
  BTU therm tonrefh J/kg_dry btu/lb_dry cph cpm Hz gH₂O/kgAir %RH
  mm m in ft W/ft² W/m² lm lx fc kg
  lb short_ton kg/s kg/min kg/h lb/min lb/h W kW MW
  BTU/h hp tonref Pa kPa bar psi cmH₂O inH₂O mmHg
  cmHg inHg °C K °F °daysC °daysF yr mo wk
  day hr min sec m/s km/h ft/s ft/min mph ft³
  m³ galUK L gal cfm m³/s galUK/min L/s L/min gal/min
  deg °C/h °C/min °F/h °F/min - ppm ppb % %/s
  /min /s psi/°F rad rpm ? ? ? ? ?
  ? ? ? ? ? in² cm² BTU/lb cm lb/s
  Δ°F ΔK kilohm megohm mV kJ/kg MJ J/°K J/kg°K kHz
  MHz /h mW hPa mbar m³/h L/h kWh/m² kWh/ft² MJ/m²
  MJ/ft² W/m²K cfs %obsc/ft %obsc/m milliohm MWh kBTU MBTU kJ/kg_dry
  MJ/kg_dry kJ/°K MJ/°K N g/s g/min ? kBTU/h cs ms
  Nm mm/s mm/min m/min m/h m³/min m/s² A/m A/m² Am²
  farad H ohm_meter S S/m T V/K V/m Wb cd
  cd/m² K/h K/min Js rad/s m²/N kg/m³ Ns N/m W/m°K
  ? cfh gph km µm g mg mL mL/s db
  dBmV ? ? VARh kVARh MVARh ? ? ppu ppu
  g/kg g/kg ppm kg/L kg/m³ mg/L mg/m³ g/m³ mg/m³ µg/m³
  ? kg/L ? ? ? ? ? ? ? ?
  ? ? ? ntu pH g/m² ? ? coulomb VAh
  kVAh MVAh VARh kVARh MVARh ? ? J/h ? ?
  ? J/m³`
  .trim()
  .split(/\s+/);

/** The codes of the standard's second range, from 47808, whose unit Haystack has under some name. */
// prettier-ignore
const LATER_UNIT_CODES: Readonly<Record<number, string>> = {
  47825: "yd", 47826: "mile", 47830: "metric_ton", 47831: "short_ton", 47842: "ton/h", 47856: "MMBTU/h",
  47858: "W", 47861: "kW", 47863: "kJ/h", 47865: "MW", 47867: "MJ/h", 47872: "Δ°C",
  47884: "ppm", 47885: "ppb", 47886: "ppm", 47887: "ppb", 47888: "ppb",
  47890: "kg/m³", 47891: "mg/L", 47892: "mg/m³", 47893: "kg/L", 47894: "µg/m³", 47895: "kg/m³", 47896: "g/m³", 47897: "mg/m³",
  47898: "EER", 47900: "COP", 47902: "kW/ton", 47907: "psi", 47908: "psi", 47917: "/min",
  47924: "GW", 47925: "GJ", 47927: "GWh", 47979: "µs", 47980: "ns",
};

/** The unit for a spelling or a BACnet code: null for none, `undefined` if it is not known. */
export function unitOfText(text: string): string | null | undefined {
  if (/^(?:no[ _-]?units?|none|unitless|-+|n\/?a)$/i.test(text)) return null;
  if (!/^\d+$/.test(text)) return headerUnit(text);
  const id = UNIT_CODES[Number(text)] ?? LATER_UNIT_CODES[Number(text)] ?? "?";
  return id === "-" ? null : storedUnit(id);
}

/** A point has one of these markers. */
export const ROLES = ["sensor", "cmd", "sp"] as const;

export const isRole = (tag: string): boolean => (ROLES as readonly string[]).includes(tag);

export type ObjectKind = "Number" | "Bool" | "Str";

/** What a BACnet object type says of a point. */
export interface PointType {
  readonly kind: ObjectKind;
  readonly role: (typeof ROLES)[number];
}

/** The letters that stand for each type in a Haystack address, by its code. Other types have none. */
// prettier-ignore
const ADDRESS_LETTERS: Readonly<Record<string, string>> = {
  0: "AI", 1: "AO", 2: "AV", 3: "BI", 4: "BO", 5: "BV", 13: "MSI", 14: "MSO", 19: "MSV", 20: "TL", 23: "ACC",
  24: "PC", 40: "STR", 46: "LAV", 48: "PIV",
};

/** The kind and role, and then the type's code and spellings in lower case without spaces or dashes. */
const OBJECT_TYPES: readonly (readonly [PointType["kind"], PointType["role"], string])[] = [
  ["Number", "sensor", "0 ai analoginput analogueinput 23 accumulator 24 pulseconverter"],
  ["Number", "sensor", "pi pulseinput"],
  ["Number", "cmd", "1 ao analogoutput analogueoutput 54 lo lightingoutput 64 colortemperature"],
  [
    "Number",
    "sp",
    "2 av analogvalue analoguevalue 45 integervalue 46 largeanalogvalue 48 positiveintegervalue",
  ],
  ["Bool", "sensor", "3 bi di binaryinput digitalinput"],
  ["Bool", "cmd", "4 bo do binaryoutput digitaloutput 55 blo binarylightingoutput"],
  ["Bool", "sp", "5 bv dv binaryvalue digitalvalue"],
  ["Str", "sensor", "13 mi msi multistateinput"],
  ["Str", "cmd", "14 mo mso multistateoutput 63 color"],
  ["Str", "sp", "19 mv msv multistatevalue 40 characterstringvalue"],
];

const TYPES_BY_SPELLING: ReadonlyMap<string, PointType> = new Map(
  OBJECT_TYPES.flatMap(([kind, role, spellings]) =>
    spellings.split(" ").map((each) => [each, { kind, role }]),
  ),
);

/** The objects that are no points, with their codes and spellings. */
const OTHER_OBJECTS: Readonly<Record<string, string>> = {
  "trend log": "20 27 tl tlm trend trendlog trendlogmultiple",
  program: "16 pg prg program",
  schedule: "17 sch sched schedule",
  calendar: "6 cal calendar",
  "notification class": "15 51 nc evc notificationclass notificationforwarder",
  "event object": "9 25 52 61 62 ee ev evl eventenrollment eventlog alertenrollment auditlog auditreporter",
  loop: "12 lp co pid loop controlloop",
  file: "10 fil file",
  device: "8 dev device",
  group: "7 11 18 26 29 53 grp sv command group averaging globalgroup structuredview channel",
  "network port": "38 56 networkport networksecurity",
};

const OTHERS_BY_SPELLING: ReadonlyMap<string, string> = new Map(
  Object.entries(OTHER_OBJECTS).flatMap(([name, spellings]) =>
    spellings.split(" ").map((each) => [each, name]),
  ),
);

/** BACnet leaves the codes from this one on to vendors. */
const FIRST_VENDOR_CODE = 128;

function lookUp<Found>(spellings: ReadonlyMap<string, Found>, text: string): Found | undefined {
  const key = text
    .toLowerCase()
    .replace(/[\s_-]/g, "")
    .replace(/^object/, "")
    .replace(/(?<=[a-z])[:,.]?\d+$/, "");
  // Some tools put a B for BACnet before the letters.
  return spellings.get(key) ?? (/^b[a-z]{2,3}$/.test(key) ? spellings.get(key.slice(1)) : undefined);
}

/** Reads `AI`, `analogInput`, `Analog Input`, `OBJECT_ANALOG_INPUT`, `AI:3` or `0`. */
export const pointTypeOf = (text: string): PointType | undefined => lookUp(TYPES_BY_SPELLING, text);

/** The name of an object type that is no point: `trend log` for `TL3`, `trendLog` or `20`. */
export const otherTypeOf = (text: string): string | undefined => lookUp(OTHERS_BY_SPELLING, text);

/** In the tables, the spellings of a type follow its code. */
const CODES_BY_SPELLING: ReadonlyMap<string, string> = new Map(
  [...OBJECT_TYPES.map(([, , spellings]) => spellings), "20 tl trend trendlog"]
    .flatMap((spellings) => spellings.match(/\d+\D*/g) ?? [])
    .flatMap((group) => {
      const spellings = group.trim().split(" ");
      const letters = ADDRESS_LETTERS[spellings[0]!]?.toLowerCase();
      return [...spellings, ...(letters ? [letters] : [])].map((each) => [each, spellings[0]!] as const);
    }),
);

/** An object as a Haystack connector addresses it: `AI3` for `analog-input` and 3. */
export function addressOf(type: string, instance: string): string | undefined {
  const letters = ADDRESS_LETTERS[lookUp(CODES_BY_SPELLING, type) ?? ""];
  return letters && /^\d{1,7}$/.test(instance) ? letters + String(Number(instance)) : undefined;
}

/** Whether a type is the code of an object of a vendor's own. */
export const isVendorCode = (text: string): boolean =>
  /^\d+$/.test(text) && Number(text) >= FIRST_VENDOR_CODE;

/** The device, the object type and the instance in `//Site/100.BI5`, `bacnetCur:AI3` or `7/analog-input:3`. */
export function referenceOf(text: string): { device: string; type: string; instance: string } | undefined {
  const found = /(?<=^|[./:\\ ])([a-z][a-z_-]{1,30})[:,.]? ?(\d+)$/i.exec(text);
  return found
    ? { device: text.slice(0, Math.max(0, found.index - 1)), type: found[1]!, instance: found[2]! }
    : undefined;
}
