import { remembered } from "../../../cache/remembered";
import { EQUIPS, MEDIA } from "../words/meanings";
import { knowledge } from "./knowledge";
import { EQUIP_TYPES, type Side } from "./knowledge/equips";
import { type Evidence, meets } from "./rules";

/** What an equip is, as far as that bears on its points. */
export interface EquipKind {
  /** A key of `EQUIP_TYPES`, or empty if it is not known. */
  readonly type: string;
  readonly side: Side;
  /** What it carries or where it sits: `chilled`, `exhaust`. */
  readonly traits: readonly string[];
  /** Whether its name says the type, and its points do not speak against that. */
  readonly isNamed: boolean;
  readonly isGuess: boolean;
}

/** What an equip's name says. */
export interface EquipName {
  readonly meanings: readonly string[];
  /** Whether its type is written with two letters, which mean many things: `CH`, `CT`, `AC`. */
  readonly isShort: boolean;
  /** Whether it has only the words of a point or of a machine's part: `Setpoints`, `Circuit 1`. */
  readonly isFolder: boolean;
  /** Whether it may be that of a meter's line: `L1`, `CH2`. */
  readonly isChannel: boolean;
}

/** What some points show, as a bit for each sign. */
export type Signs = number;

const TRAITS = [
  ...MEDIA.filter((each) => each !== "air"),
  "exhaust",
  "return",
  "supply",
  "outside",
  "dc",
  "weather",
  "zone",
];
const AS_TRAIT: Readonly<Record<string, string>> = { heat: "hot", cool: "chilled", cold: "chilled" };
const FLUIDS = ["chilled", "hot", "steam", "naturalGas", "domestic"];

let signNames: readonly string[] | undefined;
const allSigns = (): readonly string[] =>
  (signNames ??= [
    ...new Set(
      knowledge()
        .get("sign")!
        .flatMap(({ gives }) => gives),
    ),
  ]);

/** What the evidence of one point shows of its equip. */
export function signsIn(evidence: Evidence): Signs {
  const rows = knowledge().get("sign")!;
  return rows.reduce(
    (signs, row) => (meets(row, evidence) ? signs | (1 << allSigns().indexOf(row.gives[0]!)) : signs),
    0,
  );
}

/** The signs of an equip. Among hundreds of points, one that few show does not count. */
export function commonSigns(ofPoints: readonly Signs[]): Signs {
  if (ofPoints.length < 100) return ofPoints.reduce((all, signs) => all | signs, 0);
  const counts = new Map<Signs, number>();
  for (const signs of ofPoints) counts.set(signs, (counts.get(signs) ?? 0) + 1);
  return allSigns().reduce((all, _, bit) => {
    const count = [...counts].reduce((sum, [signs, times]) => sum + ((signs >> bit) & 1) * times, 0);
    return count * 100 > ofPoints.length ? all | (1 << bit) : all;
  }, 0);
}

const namesOf = (signs: Signs): Set<string> => new Set(allSigns().filter((_, bit) => (signs >> bit) & 1));

/** Whether some points show electricity and nothing else. */
export function isOnlyElectric(signs: Signs): boolean {
  const names = namesOf(signs);
  return names.size > 0 && [...names].every((name) => name === "electric" || name === "energy");
}

/** An equip of a type, with the traits among some meanings. */
export function equipKind(
  type: string,
  meanings: readonly string[] = [],
  isNamed = true,
  isGuess = false,
): EquipKind {
  const [side = "other", , , usual] = EQUIP_TYPES[type] ?? [];
  const said = side === "wet" || side === "meter" ? meanings.map((each) => AS_TRAIT[each] ?? each) : meanings;
  // A fan by itself returns no air, so what it extracts is exhausted.
  const own =
    type === "fan" && said.includes("extract") ? ["exhaust"] : TRAITS.filter((trait) => said.includes(trait));
  const isTold = own.some((trait) => MEDIA.includes(trait) && (trait !== "water" || side === "meter"));
  return { type, side, traits: isTold || !usual ? own : [...own, usual], isNamed, isGuess };
}

export const UNKNOWN_EQUIP: EquipKind = {
  type: "",
  side: "other",
  traits: [],
  isNamed: false,
  isGuess: false,
};

/** The type that the meanings of an equip's name give, if they give one. */
export function typeInName(meanings: readonly string[]): string | undefined {
  const has = (meaning: string): boolean => meanings.includes(meaning);
  const main = meanings.findLast((meaning) => EQUIPS.includes(meaning));
  const last = meanings.findLast(
    (meaning) => EQUIPS.includes(meaning) || meaning === "pump" || meaning === "fan",
  );
  if (has("dualDuct")) return "dualDuct";
  if (main === "boiler" && has("zone")) return "plant";
  // A `Boiler Pump` is a pump and an `AHU-1 EF-2` a fan, but a `VAV Reheat Fan` stays a VAV.
  const isOwnFan =
    main === undefined
      ? !has("reheat")
      : EQUIP_TYPES[main]![0] === "air" && (has("exhaust") || has("extract"));
  const named = last === "fan" && !isOwnFan ? main : last;
  if (named) return named;
  if (has("valve") || has("damper")) return has("valve") ? "valve" : "damper";
  if (has("reheat")) return "room";
  if (has("light")) return "light";
  if (["chilled", "condenser", "steam", "domestic"].some(has) || (has("hot") && has("water"))) return "plant";
  return has("outside") ? "weather" : undefined;
}

/** What an equip is, by its name and its points together. */
function kindOfEquip({ meanings, isShort }: EquipName, signs: Signs): EquipKind {
  const shown = namesOf(signs);
  const said = typeInName(meanings);
  const isMoreThanActuator =
    (said === "valve" || said === "damper") &&
    ["zone", "light", "fan", "pump"].some((sign) => shown.has(sign));
  const named = isMoreThanActuator ? undefined : said;
  const row = knowledge()
    .get("typeBySigns")!
    .find((each) => meets(each, shown));
  const byPoints = row?.gives[0];
  const isBorneOut = named !== undefined && EQUIP_TYPES[named]![2].split(" ").some((sign) => shown.has(sign));
  // Any equip may have a meter's electric points, but two letters need more than that.
  const isRefuted = isShort
    ? signs !== 0
    : byPoints !== undefined && !row!.doubt && byPoints === "meter" && !isOnlyElectric(signs);
  if (named !== undefined && (isBorneOut || !isRefuted)) {
    const type = narrowed(
      named === "room" && (byPoints === "vav" || byPoints === "fcu") ? byPoints : named,
      shown,
    );
    return equipKind(type, withMedium(type, meanings, shown), true, isShort && !isBorneOut);
  }
  const namesRoom = meanings.includes("zone") || meanings.includes("premises");
  const type = narrowed(byPoints ?? (namesRoom ? "room" : ""), shown);
  const isOfRoom = namesRoom && EQUIP_TYPES[type]![0] === "terminal";
  return equipKind(
    type,
    isOfRoom ? ["zone"] : withMedium(type, meanings, shown),
    isOfRoom,
    row?.doubt !== undefined,
  );
}

/** A heat pump without supply air heats water. */
const narrowed = (type: string, shown: Evidence): string =>
  type === "heatPump" &&
  !shown.has("supplyAir") &&
  ["water", "domestic", "pump"].some((sign) => shown.has(sign))
    ? "waterHeatPump"
    : type;

/** Whether an equip is named after a room. Its points are then a zone's, whatever serves that. */
export const isRoom = ({ side, traits }: EquipKind): boolean =>
  side === "terminal" && traits.includes("zone");

/** A plant or a meter that does not say its medium has that of its points, if they agree. */
function withMedium(type: string, meanings: readonly string[], shown: Evidence): readonly string[] {
  if (type !== "plant" && type !== "meter") return meanings;
  // A meter on a pump counts its electricity, whatever that pumps.
  if (
    type === "meter" &&
    (shown.has("electric") || meanings.includes("pump") || meanings.includes("fan")) &&
    !shown.has("flow")
  )
    return meanings.includes("dc") || shown.has("dc") ? ["dc"] : [];
  const isThermal =
    type === "meter" && shown.has("energy") && ["flow", "volume", "temp"].some((sign) => shown.has(sign));
  const said = isThermal ? [...meanings, "thermal"] : meanings;
  if (meanings.some((meaning) => FLUIDS.includes(AS_TRAIT[meaning] ?? meaning) || meaning === "condenser"))
    return said;
  const fluids = FLUIDS.filter((fluid) => shown.has(fluid));
  if (fluids.length === 1) return [...said, ...fluids];
  return type === "meter" && (isThermal || shown.has("flow") || shown.has("volume"))
    ? [...said, "water"]
    : said;
}

/** `kindOfEquip` for one list. Equips of one kind get the same object. */
export function equipKinds(): (name: EquipName, signs: Signs) => EquipKind {
  const shared = new Map<string, EquipKind>();
  const byName = remembered((name: EquipName) =>
    remembered((signs: Signs) => {
      const kind = kindOfEquip(name, signs);
      const key = JSON.stringify(kind);
      return shared.get(key) ?? shared.set(key, kind).get(key)!;
    }),
  );
  return (name, signs) => byName(name)(signs);
}

/** What the tables may ask of a point's equip. */
export function factsOfEquip({ type, side, traits }: EquipKind): string[] {
  const isWetMeter = side === "meter" && !traits.includes("elec");
  return [
    ...[type, side, ...traits],
    ...(type === "" ? [] : ["any"]),
    ...(type === "fan" || type === "pump" ? ["motor"] : []),
    ...(isWetMeter ? ["wet", "wetMeter"] : []),
    ...(traits.includes("weather") ? ["weatherStation"] : []),
  ].map((fact) => `on:${fact}`);
}

/** An equip's markers, without `equip`. */
export function equipMarkers({ type, traits }: EquipKind): string[] {
  const markers = EQUIP_TYPES[type]?.[1].split(" ").filter(Boolean) ?? [];
  const own = (...some: string[]): string[] => some.filter((trait) => traits.includes(trait));
  const water = own("domestic", "chilled", "condenser", "hot");
  const fluid = traits.includes("steam")
    ? ["steam"]
    : water.length > 0
      ? [...water.slice(0, water[0] === "domestic" ? 2 : 1), "water"]
      : [];
  if (type === "fan") return [...own("exhaust", "return").slice(0, 1), ...markers];
  if (type !== "meter")
    return ["boiler", "plant", "pump", "tank"].includes(type) ? [...fluid, ...markers] : markers;
  const medium = fluid.length > 0 ? fluid : own("naturalGas", "water", "elec").slice(0, 1);
  if (medium[0] === "elec") return [traits.includes("dc") ? "dc" : "ac", "elec", ...markers];
  return [...medium, ...own("thermal"), "flow", ...markers];
}
