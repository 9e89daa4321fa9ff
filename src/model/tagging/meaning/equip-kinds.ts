import { EQUIPS, MEDIA } from "../words/meanings";

/** What an equip is, as far as that bears on its points. */
export interface EquipKind {
  /** A key of `EQUIP_TYPES`, or empty if it is not known. */
  readonly type: string;
  /** `terminal` units serve one zone, `air` handlers move its air, and the `water` side makes heat and cold. */
  readonly side: "terminal" | "air" | "water" | "meter" | "other";
  /** What its name says that it carries or where it sits: `chilled`, `exhaust`. */
  readonly traits: readonly string[];
}

/** Each type's side, its markers, and the traits that it has unless its name gives others. */
const EQUIP_TYPES: Readonly<Record<string, readonly [EquipKind["side"], markers: string, traits?: string]>> =
  {
    ahu: ["air", "ahu"],
    rtu: ["air", "ahu rtu"],
    doas: ["air", "ahu doas"],
    mau: ["air", "ahu doas mau"],
    fan: ["air", "fan motor"],
    fcu: ["terminal", "fcu"],
    unitVent: ["terminal", "fcu unitVent"],
    crac: ["terminal", "fcu crac"],
    vav: ["terminal", "vav"],
    dualDuct: ["terminal", "vav dualDuct"],
    cav: ["terminal", "cav"],
    thermostat: ["terminal", "thermostat"],
    room: ["terminal", ""],
    heatPump: ["other", "heatPump"],
    chiller: ["water", "chiller", "chilled"],
    boiler: ["water", "boiler", "hot"],
    coolingTower: ["water", "coolingTower", "condenser"],
    heatExchanger: ["water", "heatExchanger"],
    pump: ["water", "pump motor"],
    plant: ["water", "plant"],
    tank: ["water", "tank"],
    meter: ["meter", "meter", "elec"],
    light: ["other", "luminaire"],
    weather: ["other", "", "outside"],
  };

const TRAITS = [...MEDIA.filter((each) => each !== "air"), "exhaust", "return", "supply", "outside"];

export const UNKNOWN_EQUIP: EquipKind = { type: "", side: "other", traits: [] };

/** An equip of a type, with the traits among some meanings. */
export function equipKind(type: string, meanings: readonly string[] = []): EquipKind {
  const [side = "other", , usual] = EQUIP_TYPES[type] ?? [];
  const heat =
    side === "water" || side === "meter"
      ? meanings.flatMap((each) => ({ heat: "hot", cool: "chilled", cold: "chilled" })[each] ?? [])
      : [];
  const named = TRAITS.filter((trait) => meanings.includes(trait) || heat.includes(trait));
  const isTold = named.some((trait) => MEDIA.includes(trait) && (trait !== "water" || side === "meter"));
  return { type, side, traits: isTold || !usual ? named : [...named, usual] };
}

/** The type that the meanings of an equip's name give, if they give one. */
export function typeInName(meanings: readonly string[]): string | undefined {
  const has = (meaning: string): boolean => meanings.includes(meaning);
  // A `Boiler Pump` is a pump, and an `AHU-1 VAV-3` a VAV, but a `VAV Reheat Fan` stays a VAV.
  const named = meanings.findLast((meaning) => EQUIPS.includes(meaning) || meaning === "pump");
  if (has("dualDuct")) return "dualDuct";
  if (named === "boiler" && has("zone")) return "plant";
  if (named) return named;
  if (has("reheat")) return "room";
  if (has("fan") || has("light")) return has("fan") ? "fan" : "light";
  if (["chilled", "condenser", "steam", "domestic"].some(has) || (has("hot") && has("water"))) return "plant";
  return has("outside") ? "weather" : undefined;
}

/** The meanings of each point of an equip. */
type Points = readonly (readonly string[])[];

/** For each type, the points that show it. Each needs some point with one of its sets of meanings. */
const SIGNS: readonly (readonly [type: string, ...needs: string[]])[] = [
  [
    "ahu",
    "mixed|outside damper|return fan|economizer|return temp air|duct pressure|static pressure",
    "discharge|supply|fan",
  ],
  ["fcu", "zone temp|zone sp", "fan", "valve|cool|heat"],
  ["vav", "zone|occ sp|cool sp|heat sp|reheat", "damper|flow"],
  ["vav", "damper", "flow"],
  ["ahu", "supply fan", "temp"],
  ["ahu", "discharge air temp|supply air temp", "return air|outside air|cool valve"],
  ["plant", "chilled|condenser|hot water|boiler|chiller|pump"],
  ["meter", "energy|volt|elec power", "power|current|volt|pf|demand|elec"],
  ["room", "zone|presence|co2"],
  ["weather", "outside|wind"],
];

/** The type that an equip's points show, if they show one. */
export function typeOfPoints(points: Points): string | undefined {
  const isMet = (need: string): boolean =>
    need
      .split("|")
      .some((set) =>
        points.some((meanings) => set.split(" ").every((meaning) => meanings.includes(meaning))),
      );
  return SIGNS.find(([, ...needs]) => needs.every(isMet))?.[0];
}

/** An equip's markers, without `equip`. */
export function equipMarkers({ type, traits }: EquipKind): string[] {
  const markers = EQUIP_TYPES[type]?.[1].split(" ").filter(Boolean) ?? [];
  const water = ["domestic", "chilled", "condenser", "hot"].filter((trait) => traits.includes(trait));
  const fluid = traits.includes("steam")
    ? ["steam"]
    : water.length > 0
      ? [...water.slice(0, water[0] === "domestic" ? 2 : 1), "water"]
      : [];
  if (type === "fan")
    return [...traits.filter((trait) => trait === "exhaust" || trait === "return").slice(0, 1), ...markers];
  if (type === "meter")
    return [
      ...(fluid.length > 0 ? fluid : traits.filter((trait) => MEDIA.includes(trait)).slice(0, 1)),
      ...markers,
    ];
  return ["boiler", "plant", "pump", "tank"].includes(type) ? [...fluid, ...markers] : markers;
}
