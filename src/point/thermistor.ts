import type { Grid } from "../grid/grid";
import { makeListGrid } from "../grid/make-grid";

interface Curve {
  /** The range of resistance that the table covers. */
  readonly ohms: readonly [number, number];
  /** The Steinhart–Hart coefficients: 1/K as a cubic in ln(R / R₀), where R₀ is the resistance in the name. */
  readonly terms: readonly [number, number, number, number];
}

/** Weighted least-squares fits to Haxall's ten tables, each within 0.2°F of every entry. */
const CURVES: Readonly<Record<string, Curve>> = {
  "1.8k": { ohms: [256, 34389], terms: [3.354046e-3, 2.996599e-4, 4.097208e-6, 2.039073e-7] },
  "2.2k": { ohms: [233, 72730], terms: [3.34805e-3, 2.562738e-4, 2.412619e-6, 1.11439e-7] },
  "3k": { ohms: [310, 96941], terms: [3.35401e-3, 2.564244e-4, 2.431571e-6, 1.007224e-7] },
  "3.3k": { ohms: [341, 106795], terms: [3.353798e-3, 2.563812e-4, 2.442058e-6, 9.623304e-8] },
  "10k-2": { ohms: [1034, 323839], terms: [3.354019e-3, 2.564304e-4, 2.42167e-6, 8.917798e-8] },
  "10k-3": { ohms: [476, 232032], terms: [3.353653e-3, 2.786e-4, 4.40263e-6, 2.136979e-7] },
  "20k": { ohms: [1754, 776470], terms: [3.354003e-3, 2.408831e-4, 2.888026e-6, 9.70063e-8] },
  "47k": { ohms: [4552, 1531956], terms: [3.353996e-3, 2.518064e-4, 3.466259e-6, 1.245223e-7] },
  "50k": { ohms: [4392, 1956240], terms: [3.354016e-3, 2.408346e-4, 2.78724e-6, 8.62669e-8] },
  "100k": { ohms: [8783, 3916295], terms: [3.354016e-3, 2.408473e-4, 2.784158e-6, 8.092762e-8] },
};

/** The function from ohms to °F for a named table. Beyond the table it gives the nearest end, as Haxall does. */
export function thermistorCurve(name: string): ((ohms: number) => number) | undefined {
  if (!Object.hasOwn(CURVES, name)) return undefined;
  const {
    ohms: [least, most],
    terms,
  } = CURVES[name]!;
  return (ohms) => {
    const log = Math.log(Math.min(most, Math.max(least, ohms)) / (parseFloat(name) * 1000));
    return 1.8 / terms.reduceRight((sum, term) => sum * log + term) - 459.67;
  };
}

/** The names that `thermistor(…)` takes in {@link pointConvert}, in a column `name`: `pointThermistorTables().size`. */
export function pointThermistorTables(): Grid {
  return makeListGrid(null, "name", null, Object.keys(CURVES));
}
