import type { Clues, Proposal } from "./clues";

// Which fluid a point is about, and where in it.

const AIR_ONLY = [
  "air",
  "mixed",
  "outside",
  "exhaust",
  "duct",
  "coldDeck",
  "hotDeck",
  "economizer",
  "flue",
  "fan",
  "filter",
  "static",
];
const WATER_ONLY = ["water", "chilled", "condenser", "domestic", "makeup", "pump", "evaporator"];
const AIR_UNITS = /^(?:cfm|kcfm|inH₂O|Pa)$/;
const WATER_UNITS = /^(?:gal\/min|gph|psi|bar)$/;

/** Whether a point is about water or steam, by its words, then its unit, then its equip. */
export function isWet(clues: Clues): boolean {
  const { unit = "", equip } = clues.setting;
  if (clues.has("water", "steam")) return true;
  if (clues.has(...AIR_ONLY) || clues.has("zone")) return false;
  if (clues.has(...WATER_ONLY) || WATER_UNITS.test(unit)) return true;
  return (
    !AIR_UNITS.test(unit) &&
    (equip.side === "water" || (equip.side === "meter" && !equip.traits.includes("elec")))
  );
}

/** `chilled water`, `steam`, or just `water`. */
export function waterOf(clues: Clues): string[] {
  const { traits, type } = clues.setting.equip;
  clues.take("water");
  if (clues.take("steam")) return ["steam"];
  if (clues.take("domestic")) return ["domestic", ...clues.takeAll("hot", "cold").slice(0, 1), "water"];
  const said = clues.take(
    "chilled",
    "condenser",
    "makeup",
    "hot",
    "evaporator",
    "cold",
    "heat",
    "reheat",
    "preheat",
    "cool",
  );
  if (said) {
    const kind = /^(?:evaporator|cold|cool)$/.test(said) ? "chilled" : said.endsWith("heat") ? "hot" : said;
    clues.takeAll(...(kind === "chilled" ? ["cool", "evaporator"] : kind === "hot" ? ["heat"] : []));
    return [kind, "water"];
  }
  if (traits.includes("steam") && !clues.has("water"))
    return clues.infer(["steam"], `the ${type} carries steam`);
  const kinds = traits.includes("domestic")
    ? ["domestic", "hot"]
    : [["chilled", "condenser", "hot"].find((each) => traits.includes(each))];
  const own = kinds.filter((each): each is string => traits.includes(each ?? ""));
  return own.length > 0
    ? clues.infer([...own, "water"], `the ${type} carries ${own.join(" ")} water`)
    : ["water"];
}

/** A plant's supply leaves it, and enters a coil. Condenser water is supplied to the chiller, by the tower. */
export function pipeSectionOf(clues: Clues, fluid: readonly string[]): string | undefined {
  const { side, type } = clues.setting.equip;
  const named = clues.take("entering", "leaving", "bypass");
  const way = clues.take("supply", "discharge", "return");
  if (named ?? !way) return named;
  const isUser = fluid.includes("condenser")
    ? type !== "coolingTower"
    : side === "air" || side === "terminal";
  return (way === "return") === isUser ? "leaving" : "entering";
}

/** The deck of a dual-duct system. There, `heating` and `cooling` name the decks too. */
export function deckOf(clues: Clues, byMode: boolean): string | undefined {
  const deck =
    clues.take("coldDeck", "hotDeck", "cold", "hot") ?? (byMode ? clues.take("cool", "heat") : undefined);
  return deck && (/^co/.test(deck) ? "coldDeck" : "hotDeck");
}

/** The duct that the words name, if they name one. */
export function ductSectionOf(clues: Clues): string | undefined {
  const named = clues.first(["mixed", "outside", "exhaust", "return", "supply", "discharge", "flue"]);
  const section = named ? clues.take(named) : clues.take("leaving", "entering");
  if (section === "supply" || section === "discharge" || section === "leaving") {
    clues.takeAll("supply", "discharge", "leaving", "duct", "zone");
    return "discharge";
  }
  if (section) clues.takeAll("duct", ...(section === "outside" ? ["entering", "economizer"] : []));
  return section === "entering" ? "inlet" : section;
}

/** The duct of a fan, also by the name of an equip that is one. */
export function fanSectionOf(clues: Clues): Proposal {
  const { type, traits } = clues.setting.equip;
  const named = ductSectionOf(clues);
  clues.take("air");
  if (named) return [named];
  const own =
    type === "fan" ? traits.find((trait) => ["exhaust", "return", "supply"].includes(trait)) : undefined;
  if (own) return [own === "supply" ? "discharge" : own];
  return ["ahu", "rtu", "doas", "mau"].includes(type)
    ? clues.infer(["discharge"], "an air handler's fan is its supply fan")
    : [];
}
