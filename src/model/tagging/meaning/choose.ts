import { isStandardPoint } from "../../../ontology/combinations";
import { QUANTITIES, suitsQuantity } from "../../../ontology/quantities";
import { DEVICES, EQUIPS, FUNCTIONS, MEASURED, SURROUNDINGS } from "../words/meanings";
import type { Sense, Word } from "../words/vocabulary";
import { isKnown } from "../words/words";
import { Clues, type Role, type Setting } from "./clues";
import { CONTROLLED_POINTS, MULTI_STATE_POINTS } from "./controlled";
import { equipKind } from "./equip-kinds";
import { measuredPoint } from "./measured";

/** What a point was taken for. */
export interface Choice {
  /** Its markers, without `point`. The last is its role. */
  readonly tags: readonly string[];
  /** Why it may be wrong. A sure one has none. */
  readonly doubts: readonly string[];
  readonly reasons: readonly string[];
  readonly cost: number;
  /** Whether no standard point fits, so that it has only a role. */
  readonly isUnknown: boolean;
}

const PROPOSERS = [measuredPoint, ...CONTROLLED_POINTS];
const MOST_READINGS = 48;
const DOUBT = 1.2;
/** From this cost on, a proposal explains too little to be offered. */
const HOPELESS = 5;

/** Meanings that any point may leave unused. */
const IDLE = new Set([
  "filler",
  "actuator",
  "actual",
  "avg",
  "total",
  "percent",
  "air",
  "building",
  "elec",
  ...EQUIPS,
  ...SURROUNDINGS,
]);
const WEIGHTY = new Set([...MEASURED, ...DEVICES, ...FUNCTIONS, "speed"]);

/** Has a key only for what the proposers can give. */
const standard = new Map<string, boolean>();

function isStandard(tags: readonly string[]): boolean {
  const key = tags.join(" ");
  if (!standard.has(key)) standard.set(key, isStandardPoint(tags));
  return standard.get(key)!;
}

/** The cheapest ways to pick a sense for each word. */
function readingsOf(words: readonly Word[]): { senses: Sense[]; cost: number }[] {
  return words.reduce(
    (readings, word) =>
      readings
        .flatMap(({ senses, cost }) =>
          word.senses.map((sense) => ({ senses: [...senses, sense], cost: cost + sense.cost })),
        )
        .sort((a, b) => a.cost - b.cost)
        .slice(0, MOST_READINGS),
    [{ senses: [] as Sense[], cost: 0 }],
  );
}

/** A point that names a chiller, a boiler or a tower is about that, whatever it is listed under. */
function settingFor(meanings: readonly string[], setting: Setting): Setting {
  const named = meanings.findLast((meaning) => EQUIPS.includes(meaning) && meaning !== "thermostat");
  const own =
    named && named !== setting.equip.type ? equipKind(named, named === "meter" ? meanings : []) : undefined;
  const takesOver =
    own &&
    (setting.equip.type === "" || (own.side !== "air" && own.side !== "terminal" && named !== "plant"));
  return takesOver ? { ...setting, equip: own } : setting;
}

/** The best standard point for some words in a setting. */
export function choose(all: readonly Word[], setting: Setting): Choice {
  const words = all.filter(isKnown);
  let best: Choice | undefined;
  for (const { senses, cost } of readingsOf(words)) {
    const meanings = senses.flatMap((sense) => sense.meanings);
    if (meanings.includes("tuning"))
      return unknown(words, setting, "it is a parameter or a variable, which the standard has no point for");
    const local = settingFor(meanings, setting);
    for (const propose of setting.kind === "Str" ? MULTI_STATE_POINTS : PROPOSERS) {
      const clues = new Clues(meanings, local);
      const tags = [...new Set(propose(clues)?.filter((tag) => typeof tag === "string"))];
      if (tags.length < 2 || !isStandard(tags)) continue;
      const choice = weighed(tags, clues, cost, words, senses);
      if (choice.cost < (best?.cost ?? HOPELESS)) best = choice;
    }
  }
  if (!best)
    return unknown(
      words,
      setting,
      words.length > 0 ? "its words make no standard point" : "none of its words is known",
    );
  if (best.isUnknown)
    return unknown(
      words,
      setting,
      "it is a limit, an offset or the like, which the standard has no point for",
    );
  const strange = all.filter((word) => (!isKnown(word) && word.text.length > 2) || word.isLoose);
  // In `FOO-C`, it is the unknown word that says what is commanded.
  const isBare = !words.some(({ senses }) =>
    senses.some(({ meanings }) => meanings.some((each) => !FUNCTIONS.includes(each) && !IDLE.has(each))),
  );
  if (
    isBare &&
    !best.tags.includes("alarm") &&
    setting.unitMeaning === undefined &&
    strange.some((word) => !isKnown(word))
  )
    return unknown(words, setting, `"${strange[0]!.text}" is no known word`);
  const doubts = strange.map(
    (word) => `"${word.text}" is ${isKnown(word) ? "only like a" : "no"} known word`,
  );
  return { ...best, doubts: [...best.doubts, ...doubts], cost: best.cost + doubts.length };
}

function weighed(
  tags: string[],
  clues: Clues,
  rarity: number,
  words: readonly Word[],
  senses: readonly Sense[],
): Choice {
  const { unit } = clues.setting;
  // A pump's `CT` is its current transformer.
  if (clues.has("pump") && clues.has("coolingTower")) clues.cost += 0.5;
  const unused = clues.unused.filter((meaning) => !IDLE.has(meaning));
  const wordFor = (meaning: string): string =>
    words[senses.findIndex((sense) => sense.meanings.includes(meaning))]!.text;
  const doubts = [...clues.doubts, ...new Set(unused.map((meaning) => `"${wordFor(meaning)}" is left over`))];
  const quantities = QUANTITIES.filter((marker) => tags.includes(marker));
  const isOffUnit =
    unit !== undefined && quantities.length > 0 && !quantities.some((marker) => suitsQuantity(unit, marker));
  if (isOffUnit) doubts.push(`${unit} is no unit of ${quantities[0]!}`);
  const leftOver = unused.reduce((sum, meaning) => sum + (WEIGHTY.has(meaning) ? 1.6 : 1), 0);
  // Two words seldom say one thing.
  const repeats = senses.filter(
    (sense, at) => at > 0 && sense.meanings.join() === senses[at - 1]!.meanings.join(),
  ).length;
  const said = words.flatMap((word, at) =>
    senses[at]!.meanings[0] === "filler"
      ? []
      : [`${word.text}: ${senses[at]!.meanings.join(" ").replace("staticShort", "static")}`],
  );
  return {
    tags,
    doubts,
    reasons: [...new Set(said), ...clues.reasons],
    cost:
      rarity + clues.cost + clues.doubts.length * DOUBT + leftOver + repeats * 0.7 + (isOffUnit ? 2.5 : 0),
    // A limit or an offset with the markers of its point would be found in place of that.
    isUnknown:
      (unused.includes("aside") || unused.includes("reset")) &&
      !(tags.includes("sp") && clues.has("sp") && !tags.includes("zone")),
  };
}

function unknown(words: readonly Word[], { io, isWritable }: Setting, why: string): Choice {
  const said = (["sp", "cmd"] as const).find((role) =>
    words.some((word) => word.senses[0]!.meanings.includes(role)),
  );
  const role: Role =
    io === "input" ? "sensor" : io === "output" ? (said ?? "cmd") : (said ?? (isWritable ? "sp" : "sensor"));
  return { tags: [role], doubts: [why], reasons: [], cost: HOPELESS, isUnknown: true };
}
