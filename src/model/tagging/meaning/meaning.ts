import { unitsById } from "../../../value/unit/units";
import type { PointType } from "../../build/bacnet";
import { DEVICES, FUNCTIONS, MEASURED, PLACES } from "../words/meanings";
import type { Vocabulary, Word } from "../words/vocabulary";
import { isKnown, wordsOf } from "../words/words";
import { type Choice, choose } from "./choose";
import type { Setting } from "./clues";
import type { EquipKind } from "./equip-kinds";

/** The meaning of each quantity of the unit database, or of a symbol. */
// prettier-ignore
const UNIT_MEANINGS: Readonly<Record<string, string>> = {
  temperature: "temp", "%RH": "humidity", pressure: "pressure", "volumetric flow": "flow", "mass flow": "flow",
  volume: "volume", velocity: "velocity", enthalpy: "enthalpy", frequency: "freq", rpm: "speed", ppm: "co2",
  power: "power", "apparent power": "power", "reactive power": "power",
  energy: "energy", "apparent energy": "energy", "reactive energy": "energy",
  "electric current": "current", "electric potential": "volt", pf: "pf", illuminance: "illuminance", "W/m²": "irradiance",
};

const IO = { sensor: "input", cmd: "output", sp: "value" } as const;

/** What a unit, an object type and an equip say of a point. */
export function settingOf(
  unit: string | undefined,
  type: PointType | undefined,
  equip: EquipKind,
  more: Partial<Pick<Setting, "kind" | "isWritable">> = {},
): Setting {
  const known = unitsById().get(unit ?? "");
  const unitMeaning = known && (UNIT_MEANINGS[known.symbol] ?? UNIT_MEANINGS[known.quantity]);
  return {
    unit,
    unitMeaning,
    kind: type?.kind ?? more.kind,
    io: type && IO[type.role],
    isWritable: more.isWritable ?? false,
    equip,
  };
}

/** What a description adds after these is a remark. */
const REMARK = /\s+\/\s|\s*[(;]|\s+(?:from|when|during|if)\s/i;

const GROUPS = [MEASURED, DEVICES, PLACES, FUNCTIONS];

/** The words of a name that say something of which the description says nothing. */
function addedTo(described: readonly Word[], named: readonly Word[]): Word[] {
  const meaningsOf = (word: Word): string[] => word.senses.flatMap((sense) => sense.meanings);
  const said = new Set(described.flatMap(meaningsOf));
  const isSettled = (meaning: string): boolean =>
    said.has(meaning) ||
    GROUPS.some((group) => group.includes(meaning) && group.some((each) => said.has(each)));
  return named.filter((word) => isKnown(word) && !word.isLoose && !meaningsOf(word).some(isSettled));
}

/** The best standard point for a name and a description. A description that is understood counts most. */
export function meaningOf(
  name: string,
  description: string | undefined,
  setting: Setting,
  vocabulary: Vocabulary,
): Choice {
  const named = wordsOf(name, vocabulary);
  const byName = choose(named, setting);
  const described = wordsOf(description?.split(REMARK, 1)[0] ?? "", vocabulary);
  if (!described.some(isKnown)) return byName;
  const [alone, merged] = [described, [...described, ...addedTo(described, named)]].map((words) =>
    choose(words, setting),
  ) as [Choice, Choice];
  const byBoth = merged.cost <= alone.cost || (merged.isUnknown && alone.doubts.length > 0) ? merged : alone;
  if (byBoth.tags.join() === byName.tags.join())
    return byBoth.doubts.length <= byName.doubts.length ? byBoth : byName;
  const isParameter = byBoth.isUnknown && described.every(isKnown);
  return byName.doubts.length === 0 && byBoth.doubts.length > 0 && !isParameter ? byName : byBoth;
}
