import { unitsById } from "../value/unit/units";

const TEMPERATURES = "temperature|temperature differential";
const CONCENTRATIONS = "ppm|ppb|%|density";

/**
 * The units of each quantity's marker, as quantities of the unit database or as symbols. The defs name only a
 * preferred unit or two, and a percentage of a range is as usual for several.
 */
const UNITS: Readonly<Record<string, string>> = {
  temp: TEMPERATURES,
  dewPoint: TEMPERATURES,
  wetBulb: TEMPERATURES,
  humidity: "%|%RH|gH₂O/kgAir|g/kg|g/m³",
  enthalpy: "enthalpy",
  pressure: "pressure",
  flow: "volumetric flow|mass flow|%",
  volume: "volume|mass|energy",
  velocity: "velocity",
  concentration: CONCENTRATIONS,
  speed: "%|angular velocity|velocity|frequency",
  freq: "frequency|angular velocity|%",
  power: "power|apparent power|reactive power|%",
  energy: "energy|apparent energy|reactive energy",
  current: "electric current|%|deg|degPh",
  volt: "electric potential|%|deg|degPh",
  pf: "pf|%",
  illuminance: "illuminance",
  irradiance: "irradiance|power by area",
  direction: "deg|rad",
  level: "%|length|volume",
  precipitation: "length|velocity",
  damper: "%|deg|electric potential",
  valve: "%|deg|electric potential",
};

/** The markers that say what a point measures. */
export const QUANTITIES = Object.keys(UNITS);

/** Whether a unit can be that of a quantity. One that the database lacks can be any. */
export function suitsQuantity(unitId: string, marker: string): boolean {
  const unit = unitsById().get(unitId);
  const allowed = UNITS[marker]?.split("|");
  return !unit || !allowed || allowed.includes(unit.quantity) || allowed.includes(unit.symbol);
}
