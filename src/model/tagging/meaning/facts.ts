import { unitsById } from "../../../value/unit/units";
import type { ObjectKind, PointType } from "../../build/bacnet";

/** What a list says of a point beside its words. */
export interface Facts {
  readonly unit?: string | null | undefined;
  readonly type?: PointType | undefined;
  readonly shownKind?: ObjectKind | undefined;
  readonly isWritable?: boolean;
}

/** What each quantity of the unit database, or a symbol, shows. */
// prettier-ignore
const UNIT_FACTS: Readonly<Record<string, string>> = {
  temperature: "temp", "%RH": "humidity", pressure: "pressure", "volumetric flow": "flow", "mass flow": "flow",
  volume: "volume", velocity: "velocity", enthalpy: "enthalpy", frequency: "freq", rpm: "speed", ppm: "co2",
  power: "power", "apparent power": "power apparent", "reactive power": "power reactive",
  energy: "energy", "apparent energy": "energy apparent", "reactive energy": "energy reactive",
  "electric current": "current", "electric potential": "volt", pf: "pf", illuminance: "illuminance", "W/m²": "irradiance",
  time: "time",
};

/** The units that are usual for only one thing. */
const UNIT_HABITS: readonly (readonly [fact: string, symbols: RegExp])[] = [
  ["air", /^(?:cfm|kcfm|inH₂O|Pa)$/],
  ["water", /^(?:gal\/min|gph|psi|bar|L\/h|L\/min)$/],
  ["thermal", /BTU|tonref/],
];

const OBJECTS = { sensor: "is:input", cmd: "is:output", sp: "is:value" } as const;

/** What the tables may ask of a unit. */
export function factsOfUnit(unit: string): string[] {
  const known = unitsById().get(unit);
  const shown = (known && (UNIT_FACTS[known.symbol] ?? UNIT_FACTS[known.quantity]))?.split(" ") ?? [];
  const habits = UNIT_HABITS.flatMap(([fact, symbols]) => (symbols.test(unit) ? fact : []));
  return ["any", unit === "%" ? "%" : "other", ...shown, ...habits].map((fact) => `unit:${fact}`);
}

/** What the tables may ask of a point's unit, its kind and its object. */
export function factsOfPoint({ unit, type, shownKind, isWritable }: Facts): string[] {
  const kind = type?.kind ?? shownKind;
  return [
    ...(unit ? factsOfUnit(unit) : []),
    ...(kind ? [`is:${kind}`] : []),
    ...(type ? [OBJECTS[type.role]] : []),
    ...(isWritable ? ["is:writable"] : []),
  ];
}
