import { BoundedCache } from "../../cache/bounded-cache";
import { ownCopy } from "../../cache/own-copy";
import { isLetter } from "../../text/chars";
import { type Unit, unitsById } from "./units";

/**
 * Spellings that `fold` does not derive from a unit's ids or the plural of its name: what people type, and the
 * names of BACnet's engineering units.
 */
const SPELLINGS: Readonly<Record<string, string>> = {
  "°F": "degreesFahrenheit degreeFahrenheit degFahrenheit degreesF degreeF",
  "°C": "degreesCelsius degreeCelsius degCelsius degreesC degreeC centigrade gradC",
  K: "degreesKelvin degreeKelvin degK",
  "Δ°F": "deltaDegreesFahrenheit deltaDegF deltaF",
  "Δ°C": "deltaDegreesCelsius deltaDegC deltaC",
  ΔK: "deltaDegreesKelvin deltaK",
  deg: "degrees °",
  "%": "pct",
  "%RH": "RH% pctRH",
  A: "amp amps",
  mA: "milliamps",
  V: "VAC VDC",
  VAR: "voltAmperesReactive",
  kVAR: "kilovoltAmperesReactive",
  MVAR: "megavoltAmperesReactive",
  VARh: "voltAmpereHoursReactive wattHoursReactive wattReactiveHours",
  kVARh: "kilovoltAmpereHoursReactive kilowattHoursReactive kilowattReactiveHours",
  MVARh: "megavoltAmpereHoursReactive megawattHoursReactive megawattReactiveHours",
  kWh: "kWhr kWhrs",
  kΩ: "kiloohms",
  "BTU/h": "BTUh",
  "kBTU/h": "kBTUh MBH",
  tonrefh: "tonHours tonHrs",
  "J/kg_dry": "joulesPerKilogramDryAir",
  "BTU/lb": "btusPerPound",
  "W/m²": "wattsPerSquareMeter",
  psi: "poundsForcePerSquareInch",
  "inH₂O": "inWC inWG inchWC inchesWC",
  bar: "bars",
  ft: "feet",
  in: "inches",
  m: "metre metres",
  "ft²": "squareFeet sqft",
  "in²": "squareInches sqin",
  "m²": "squareMetres sqm",
  "ft³": "cubicFeet cuft",
  "m³": "cubicMetres",
  "ft/min": "fpm",
  "km/h": "kph",
  "m/s": "meters/second metres/second",
  mph: "miles/hour",
  L: "litre litres",
  "L/s": "lps",
  "L/min": "lpm",
  gal: "usGallons gals",
  "gal/min": "gpm usGallonsPerMinute",
  gph: "usGallonsPerHour",
  cfm: "ft3/min",
  lb: "lbs poundsMass",
  "lb/h": "lbs/h poundsMassPerHour",
  "lb/min": "poundsMassPerMinute",
  "lb/s": "poundsMassPerSecond",
  ton: "tonne tonnes",
  lx: "luxes",
  H: "henrys",
  sec: "secs",
  min: "mins",
  hr: "hrs",
  mo: "month months",
  cs: "hundredthsSeconds",
};

/** Spellings that count only in exactly this case. */
const EXACT: ReadonlyMap<string, string> = new Map([
  ["l", "L"],
  ["dB", "db"],
]);

/** Two letters in another case are mostly something else (`nm`, `pF`, `WB` for wet bulb), but these are safe. */
const SHORT_KEYS = new Set("kw kv va wh hz pa kg km cm mm ml ma mv mj kj gj hp hr ft lb lx m2 m3".split(" "));

/** Wrong case must not swap milli and mega, except in these, of which buildings know only one. */
const EITHER_CASE = new Set("mm mbar mmhg mm/s mg/l mg/m3 mwh mva mvar mvah mvarh mmbtu mmbtu/h".split(" "));

/** Too often abbreviations of other words (radiator, calibration) to count in another case. */
const EXACT_ONLY = new Set(["rad", "cal"]);

const LONGEST_SPELLING = 48;

/** Has a key for each ASCII letter at most, and the empty one for every other start. */
const byInitial = new Map<string, ReadonlyMap<string, Unit | null>>();
const found = new BoundedCache<string, string | null>(2048);

/** A spelling without what varies between writers: case, spaces, raised digits and signs. */
function fold(spelling: string): string {
  return spelling
    .replace(/[º˚]/g, "°")
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_.^·*-]/g, "")
    .replace(/°(?=.)/g, "deg")
    .replaceAll("μ", "u")
    .replaceAll("ω", "ohm")
    .replace(/\/hr$/, "/h")
    .replace(/\/sec$/, "/s");
}

/**
 * Each unit by its folded spellings that start with `initial`. Null stands for a spelling that two units share.
 * Folding all spellings at once would take a tenth of the command's time on a small file.
 */
function unitsByKey(initial: string): ReadonlyMap<string, Unit | null> {
  const known = byInitial.get(initial);
  if (known) return known;
  const keys = new Map<string, Unit | null>();
  const mayFit = (spelling: string): boolean =>
    !isLetter(spelling.charCodeAt(0)) || spelling.charAt(0).toLowerCase() === initial;
  unitsById().forEach((unit, id) => {
    if (!mayFit(id) || unit.quantity === "currency") return;
    for (const key of id === unit.ids[0] ? [fold(id), fold(id + "s")] : [fold(id)]) {
      const isTelling = key.length > 2 ? !EXACT_ONLY.has(key) : SHORT_KEYS.has(key);
      if (isTelling) keys.set(key, keys.has(key) && keys.get(key) !== unit ? null : unit);
    }
  });
  for (const [id, spellings] of Object.entries(SPELLINGS)) {
    for (const spelling of spellings.split(" ").filter(mayFit))
      keys.set(fold(spelling), unitsById().get(id)!);
  }
  byInitial.set(initial, keys);
  return keys;
}

function lookUp(spelling: string): string | undefined {
  // A range or a code, such as `5-min` or `1.kg`, is not a number and its unit.
  if (/^[-_.^*]/.test(spelling)) return undefined;
  const key = fold(spelling);
  const unit = unitsByKey(isLetter(key.charCodeAt(0)) ? key.charAt(0) : "").get(key);
  if (!unit) return EXACT.get(spelling);
  const prefix = /^(milli|meg)/.exec(unit.ids[0]!)?.[1];
  if (!prefix || /^(milli|meg)/.test(key) || spelling.startsWith(prefix === "milli" ? "m" : "M"))
    return unit.symbol;
  const isOneCase = spelling === spelling.toLowerCase() || spelling === spelling.toUpperCase();
  return isOneCase && EITHER_CASE.has(key) ? unit.symbol : undefined;
}

/** The symbol of the unit that goes by an id or a common spelling. */
export function spelledUnit(spelling: string): string | undefined {
  const exact = unitsById().get(spelling);
  if (exact || spelling.length > LONGEST_SPELLING) return exact?.symbol;
  const known = found.get(spelling);
  return (known === undefined ? found.keep(ownCopy(spelling), lookUp(spelling) ?? null) : known) ?? undefined;
}

/** Like `spelledUnit`, where nothing but a unit is expected: there `F` and `C` are temperatures. */
export function headerUnit(spelling: string): string | undefined {
  return spelledUnit(spelling === "F" || spelling === "C" ? "°" + spelling : spelling);
}

/** To gas and steam people `M` is the Roman thousand, and to others it is mega. */
const TWO_MEANINGS: Readonly<Record<string, readonly [thousand: string, million: string]>> = {
  mbtu: ["kBTU", "MMBTU"],
  mcf: ["Mcf", "MMcf"],
  mlb: ["klb", "Mlb"],
  mgal: ["kgal", "Mgal"],
};

/** The units that a spelling such as `MBtu` or `Mcf/h` stands for, as a thousand and as a million. */
export function twoMeaningsOf(spelling: string): readonly string[] | undefined {
  if (!/^m/i.test(spelling) || spelling.length > LONGEST_SPELLING) return undefined;
  const [, amount = "", per] =
    /^(mbtu|mcf|mlb|mgal)s?(?:(?:\/|(?=hr?$))([a-z/]+2?))?$/.exec(fold(spelling)) ?? [];
  const rate = per === undefined ? "" : "/" + per.replace(/^hr$/, "h").replace("2", "²");
  return TWO_MEANINGS[amount]?.map((unit) => (unit + rate).replace("MMBTU/ft²", "MBTU/ft²"));
}

/** Whether a number's unit has two meanings. `5MBTU` is Haystack's own spelling, in which it has one. */
export function hasTwoMeanings(cell: string): boolean {
  const suffix = cell.replace(/^.*\d/, "");
  return twoMeaningsOf(suffix.trim()) !== undefined && !unitsById().has(suffix);
}
