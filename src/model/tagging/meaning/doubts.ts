import { DEVICES, EQUIPS, FUNCTIONS, MEASURED, SURROUNDINGS } from "../words/meanings";

// Everything that speaks against a reading of a point, and how much. The reading that weighs least is taken.

/** What is inferred weighs a little, since a word that said so would be better. It leaves the point sure. */
const INFERENCES = {
  "by-unit": [0.6, "its unit shows the quantity"],
  "by-equip": [0.1, "its equip shows the rest"],
  "usual-quantity": [0.5, "such a point is mostly this"],
  "usual-setpoint": [0.3, "a limit or a mode has a setpoint"],
  "usual-place": [0.1, "such a point is mostly there"],
  "usual-role": [0.1, "a position is reported, and a bare actuator is commanded"],
  "usual-damper": [0.5, "an economizer is driven by its damper"],
  "rare-sense": [0.4, "a word has a rarer sense"],
  "said-twice": [0.7, "two words say one thing"],
} as const;

/** `{}` stands for the word or the unit that it is about. */
const DOUBTS = {
  quantity: [1.2, "no word names the quantity"],
  subject: [1.2, "no word says what it is about"],
  device: [1.2, "no word names the damper or the valve"],
  purpose: [1.2, "no word says what it is for"],
  place: [1.2, "no word names the place"],
  pipe: [1.2, "no word says whether it enters or leaves"],
  fluid: [1.2, "nothing says whether it is air or water"],
  "which-water": [1.2, "no word says which water"],
  coil: [1.2, "the standard puts a coil's temperature on the coil"],
  role: [1.2, "nothing says whether it is a command or its feedback"],
  minimum: [1.2, "it may be the setpoint of a minimum"],
  reset: [1.2, "a reset is mostly the setpoint that it gives"],
  commanded: [1.2, "a quantity is not commanded"],
  writable: [1.2, "it is writable, so it may be a setpoint or a sensor"],
  "drive-setpoint": [1.2, "a drive is mostly commanded, and has no setpoint"],
  bound: [0.8, "a limit may be a setpoint or a mere setting"],
  switch: [1.5, "a status is mostly a switch, whatever that senses"],
  number: [1.2, "it is a number, where a state is expected"],
  states: [1.2, "it has many states, where two are expected"],
  mode: [1.1, "a mode can be many things"],
  "left-over": [1, '"{}" is left over'],
  "thing-left-over": [1.6, '"{}" is left over'],
  "no-static": [3, 'nothing shows "{}" to be a static pressure'],
  "off-unit": [2.5, "{} is no unit of its quantity"],
  "unknown-word": [1, '"{}" is no known word'],
  "loose-word": [1, '"{}" is only like a known word'],

  "own-marker": [1, "the list's own {} goes against its words"],
  equip: [1, "it follows from an equip that is a guess"],
  twin: [1, "another point of the equip has the same markers, and fits them better"],
  habit: [1, "it follows the label of another name"],
  unconfirmed: [1, "its label may be an old guess. Set sure to true if it is right"],
  "other-object": [1, "its object is a {}"],
  "no-words": [5, "it has no known word"],
  "no-point": [5, "no standard point has its words"],
  parameter: [5, "the standard has no point for a parameter"],
  request: [5, "the standard has no point for a request"],
  override: [5, "the standard has no point for an override"],
  detail: [5, "the standard has no point for a counter or a detail of this sort"],
} as const;

export type DoubtCode = keyof typeof DOUBTS | keyof typeof INFERENCES;

/** One thing that speaks against a reading. */
export interface Doubt {
  readonly code: DoubtCode;
  readonly about?: string;
}

const ALL: Readonly<Record<DoubtCode, readonly [weight: number, text: string]>> = {
  ...INFERENCES,
  ...DOUBTS,
};

export const DOUBT_CODES = Object.keys(ALL);
export const weightOf = (code: DoubtCode): number => ALL[code][0];
export const textOf = ({ code, about = "" }: Doubt): string => ALL[code][1].replace("{}", () => about);
export const isInference = ({ code }: Doubt): boolean => code in INFERENCES;

/** From this weight on, a reading explains too little to be offered. */
export const HOPELESS = 5;

/** By so much a point must be explained worse than its twin to be doubted for that. */
export const CLEARLY_WORSE = 0.45;

/** Meanings that any point may leave unexplained. */
const IDLE = new Set([
  ...[
    "filler",
    "actuator",
    "actual",
    "output",
    "effective",
    "avg",
    "net",
    "total",
    "percent",
    "air",
    "building",
    "elec",
    "extract",
    "premises",
  ],
  ...EQUIPS,
  ...SURROUNDINGS,
]);
const THINGS = new Set([...MEASURED, ...DEVICES, ...FUNCTIONS, "speed"]);

/** What it weighs that a reading leaves a meaning unexplained, if anything. */
export function leftOver(meaning: string): DoubtCode | undefined {
  if (IDLE.has(meaning)) return undefined;
  return meaning === "staticShort" ? "no-static" : THINGS.has(meaning) ? "thing-left-over" : "left-over";
}
