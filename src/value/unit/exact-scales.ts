// The database rounds each scale by itself, and has a few wrong by a factor of ten or more, so that a kBTU/h would be
// 1000.669 BTU/h. These scales are worked out from the units' definitions.

const MINUTE = 60;
const HOUR = 3600;
const INCH = 0.0254;
const FOOT = 0.3048;
const YARD = 0.9144;
const MILE = 1609.344;
const SQUARE_FOOT = 0.09290304;
const CUBIC_FOOT = 0.028316846592;
const GALLON = 0.003785411784;
const IMPERIAL_GALLON = 0.00454609;
const POUND = 0.45359237;
const POUND_FORCE = POUND * 9.80665;
const HORSEPOWER = 550 * FOOT * POUND_FORCE;
const ATMOSPHERE = 101_325;
/** The International Table's. */
const BTU = 1055.05585262;
/** What the database takes a cubic foot of natural gas to hold. */
const GAS_FOOT = 1030 * BTU;

/** The scales to base units, by symbol. */
// prettier-ignore
export const EXACT_SCALES: Readonly<Record<string, number>> = {
  "µm": 1e-6,
  "in²": INCH ** 2, "ft²": SQUARE_FOOT, "yd²": YARD ** 2, acre: 43_560 * SQUARE_FOOT,
  "yd³": 27 * CUBIC_FOOT, gal: GALLON, kgal: 1e3 * GALLON, qt: GALLON / 4, pt: GALLON / 8, fl_oz: GALLON / 128,
  galUK: IMPERIAL_GALLON,
  cfs: CUBIC_FOOT, cfh: CUBIC_FOOT / HOUR, "gal/min": GALLON / MINUTE, gph: GALLON / HOUR,
  "galUK/min": IMPERIAL_GALLON / MINUTE,
  "km/h": 1e3 / HOUR, mph: MILE / HOUR, knot: 1852 / HOUR,

  lb: POUND, klb: 1e3 * POUND, oz: POUND / 16, lbf: POUND_FORCE,
  "lb/min": POUND / MINUTE, "lb/h": POUND / HOUR, "klb/h": (1e3 * POUND) / HOUR,
  "kg/L": 1e3, "mg/L": 1e-3,
  psi: POUND_FORCE / INCH ** 2, atm: ATMOSPHERE,
  mmHg: ATMOSPHERE / 760, cmHg: ATMOSPHERE / 76, inHg: (25.4 * ATMOSPHERE) / 760,

  BTU, kBTU: 1e3 * BTU, therm: 1e5 * BTU, MMBTU: 1e6 * BTU, tonrefh: 12_000 * BTU, hph: HORSEPOWER * HOUR,
  "ft³_gas": GAS_FOOT, Ccf_natural_gas: 100 * GAS_FOOT, Hcf_natural_gas: 100 * GAS_FOOT,
  Mcf_natural_gas: 1e3 * GAS_FOOT, MMcf_natural_gas: 1e6 * GAS_FOOT,
  "BTU/h": BTU / HOUR, "kBTU/h": (1e3 * BTU) / HOUR, "therm/h": (1e5 * BTU) / HOUR, "MMBTU/h": (1e6 * BTU) / HOUR,
  tonref: (12_000 * BTU) / HOUR, hp: HORSEPOWER, "ftlbs/sec": FOOT * POUND_FORCE,
  "J/h": 1 / HOUR, "kJ/h": 1e3 / HOUR, "MJ/h": 1e6 / HOUR, "GJ/h": 1e9 / HOUR,
  "BTU/lb": 2326, "J/g": 1e3, EER: BTU / HOUR,

  "BTU/ft²": BTU / SQUARE_FOOT, "kBTU/ft²": (1e3 * BTU) / SQUARE_FOOT, "MBTU/ft²": (1e6 * BTU) / SQUARE_FOOT,
  "Wh/ft²": HOUR / SQUARE_FOOT, "kWh/ft²": (1e3 * HOUR) / SQUARE_FOOT, "MWh/ft²": (1e6 * HOUR) / SQUARE_FOOT,
  "MJ/ft²": 1e6 / SQUARE_FOOT, "kBTU/h/ft²": (1e3 * BTU) / HOUR / SQUARE_FOOT,
  "W/ft²": 1 / SQUARE_FOOT, "kW/ft²": 1e3 / SQUARE_FOOT, "W/ft²_irr": 1 / SQUARE_FOOT,
  fc: 1 / SQUARE_FOOT, "cd/ft²": 1 / SQUARE_FOOT,
  "W/cfm": MINUTE / CUBIC_FOOT, "kW/kcfm": MINUTE / CUBIC_FOOT, "kW/gal/min": (1e3 * MINUTE) / GALLON,

  "°F/min": 5 / 9 / MINUTE, "°F/h": 5 / 9 / HOUR, "%/s": 0.01,
  deg: Math.PI / 180, degPh: Math.PI / 180, rpm: (2 * Math.PI) / MINUTE, "gH₂O/kgAir": 1e-3,
};
