import { headerUnit } from "../../format/sheet/cells/unit-spellings";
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
  dBmV`
  .trim()
  .split(/\s+/);

/** The unit for a spelling or a BACnet code: null for none, `undefined` if it is not known. */
export function unitOfText(text: string): string | null | undefined {
  if (/^(?:no[ _-]?units?|none|unitless|-+|n\/?a)$/i.test(text)) return null;
  if (!/^\d+$/.test(text)) return headerUnit(text);
  const id = UNIT_CODES[Number(text)] ?? "?";
  return id === "-" ? null : storedUnit(id);
}

/** A point has one of these markers. */
export const ROLES = ["sensor", "cmd", "sp"] as const;

/** What a BACnet object type says of a point. */
export interface PointType {
  readonly kind: "Number" | "Bool" | "Str";
  readonly role: (typeof ROLES)[number];
}

/** The kind and role, and then the type's code and spellings in lower case without spaces or dashes. */
const OBJECT_TYPES: readonly (readonly [PointType["kind"], PointType["role"], string])[] = [
  ["Number", "sensor", "0 ai analoginput analogueinput 23 accumulator 24 pulseconverter"],
  ["Number", "cmd", "1 ao analogoutput analogueoutput"],
  [
    "Number",
    "sp",
    "2 av analogvalue analoguevalue 45 integervalue 46 largeanalogvalue 48 positiveintegervalue",
  ],
  ["Bool", "sensor", "3 bi di binaryinput digitalinput"],
  ["Bool", "cmd", "4 bo do binaryoutput digitaloutput"],
  ["Bool", "sp", "5 bv dv binaryvalue digitalvalue"],
  ["Str", "sensor", "13 mi msi multistateinput"],
  ["Str", "cmd", "14 mo mso multistateoutput"],
  ["Str", "sp", "19 mv msv multistatevalue 40 characterstringvalue"],
];

const TYPES_BY_SPELLING: ReadonlyMap<string, PointType> = new Map(
  OBJECT_TYPES.flatMap(([kind, role, spellings]) =>
    spellings.split(" ").map((each) => [each, { kind, role }]),
  ),
);

/** Reads `AI`, `analogInput`, `Analog Input`, `OBJECT_ANALOG_INPUT`, `AI:3` or `0`. */
export function pointTypeOf(text: string): PointType | undefined {
  const key = text
    .toLowerCase()
    .replace(/[\s_-]/g, "")
    .replace(/^object/, "")
    .replace(/(?<=[a-z])[:,.]?\d+$/, "");
  return TYPES_BY_SPELLING.get(key);
}
