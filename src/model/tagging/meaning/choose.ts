import { isStandardPoint } from "../../../ontology/combinations";
import { QUANTITIES, suitsQuantity } from "../../../ontology/quantities";
import { EQUIPS, FUNCTIONS } from "../words/meanings";
import type { Sense, Word } from "../words/vocabulary";
import { isKnown } from "../words/words";
import { type Doubt, type DoubtCode, HOPELESS, isInference, leftOver, textOf, weightOf } from "./doubts";
import { type EquipKind, equipKind, equipMarkers, factsOfEquip } from "./equip-kind";
import { type Facts, factsOfPoint } from "./facts";
import { knowledge, MARKER_ORDER } from "./knowledge";
import { follow, meets, type Proposal } from "./rules";

/** What a point was taken for. */
export interface Choice {
  /** Its markers, without `point`. The last is its role. */
  readonly tags: readonly string[];
  /** Why it may be wrong. A sure one has none. */
  readonly doubts: readonly Doubt[];
  readonly reasons: readonly string[];
  readonly cost: number;
  /** Whether no standard point fits, so that it has only a role. */
  readonly isUnknown: boolean;
}

/** The marker of a point that its words show to be none of the standard's. */
export const NON_STANDARD = "nonStandard";

export const isNonStandard = ({ tags }: Choice): boolean => tags.includes(NON_STANDARD);

/** A choice with one more doubt. */
export const doubted = (choice: Choice, doubt: Doubt): Choice => ({
  ...choice,
  doubts: [...choice.doubts, doubt],
  cost: choice.cost + weightOf(doubt.code),
});

/** One sense for each word. */
type Senses = readonly Sense[];

/** A standard point for one sense of each word. */
interface Candidate {
  readonly senses: Senses;
  readonly tags: readonly string[];
  readonly unexplained: readonly string[];
  readonly doubts: readonly Doubt[];
  readonly cost: number;
}

const MOST_SENSES = 48;

/** The inferences that no unknown word would overturn. */
const WITHOUT_WORDS: readonly DoubtCode[] = ["by-unit", "usual-role"];

/** Has a key only for what the tables can give. */
const standard = new Map<string, boolean>();

function isStandard(tags: readonly string[]): boolean {
  const key = tags.join(" ");
  if (!standard.has(key)) standard.set(key, isStandardPoint(tags));
  return standard.get(key)!;
}

const rankOf = (marker: string): number => MARKER_ORDER.indexOf(MARKER_ORDER.includes(marker) ? marker : "*");
const rarityOf = (senses: Senses): number => senses.filter(({ isRare }) => isRare).length;

/** The likeliest ways to pick a sense for each word. */
function sensesOf(words: readonly Word[]): Senses[] {
  return words.reduce<Senses[]>(
    (all, word) =>
      all
        .flatMap((senses) => word.senses.map((sense) => [...senses, sense]))
        .sort((a, b) => rarityOf(a) - rarityOf(b))
        .slice(0, MOST_SENSES),
    [[]],
  );
}

/** A point that names a chiller, a boiler or a tower is about that, whatever it is listed under. */
function equipFor(meanings: readonly string[], equip: EquipKind, facts: Facts): EquipKind {
  const named = meanings.findLast((meaning) => EQUIPS.includes(meaning) && meaning !== "thermostat");
  // On a meter, `CH1` and `CT2` are channels.
  if (
    !named ||
    named === equip.type ||
    equipMarkers(equip).includes(named) ||
    (equip.side === "meter" && (facts.unit || equip.traits.includes("elec")))
  )
    return equip;
  const own = equipKind(named, named === "meter" || named === "plant" ? meanings : []);
  return equip.side === "other" || (own.side !== "air" && own.side !== "terminal" && named !== "plant")
    ? own
    : equip;
}

/** The best standard point for some words on an equip. */
export function choose(all: readonly Word[], facts: Facts, equip: EquipKind): Choice {
  const words = all.filter(isKnown);
  const own = factsOfPoint(facts);
  const starts = own.includes("is:Str")
    ? ["multiState"]
    : own.includes("is:Bool")
      ? ["control"]
      : ["number", "control"];
  const rules = starts.flatMap((name) => knowledge().get(name)!);
  let best: Candidate | undefined;
  for (const senses of sensesOf(words)) {
    if (best && best.cost <= rarityOf(senses) * weightOf("rare-sense")) break;
    const meanings = senses.flatMap((sense) => sense.meanings);
    const evidence = new Set([...meanings, ...own, ...factsOfEquip(equipFor(meanings, equip, facts))]);
    for (const rule of rules) {
      const proposal = meets(rule, evidence) ? follow(rule, knowledge(), evidence) : undefined;
      const candidate = proposal && weighed(proposal, words, senses, facts);
      if (candidate && candidate.cost < (best?.cost ?? HOPELESS) && isStandard(candidate.tags))
        best = candidate;
    }
  }
  const rest = new Set([
    ...(best?.unexplained ?? words.flatMap(({ senses }) => senses[0]!.meanings)),
    ...own,
  ]);
  const other = knowledge()
    .get("nonStandard")!
    .find((rule) => meets(rule, rest, best?.tags));
  if (other) return roleOnly([NON_STANDARD, plainRole(words, facts, other.gives[0])], { code: other.doubt! });
  if (!best) return roleOnly([plainRole(words, facts)], { code: words.length > 0 ? "no-point" : "no-words" });

  const strange = all.flatMap((word): Doubt[] =>
    word.isLoose || (!isKnown(word) && word.text.length > 2)
      ? [{ code: isKnown(word) ? "loose-word" : "unknown-word", about: word.text }]
      : [],
  );
  // In `FOO-C`, it is the unknown word that says what is commanded.
  const unknown = strange.find(({ code }) => code === "unknown-word");
  const isBare = best.senses.every(({ meanings }) =>
    meanings.every((each) => FUNCTIONS.includes(each) || !leftOver(each)),
  );
  if (
    unknown &&
    isBare &&
    !best.tags.includes("alarm") &&
    !best.doubts.some(({ code }) => code === "by-unit")
  )
    return roleOnly([plainRole(words, facts)], unknown);
  // A wired input or output is no setting, so where its other words say all, an unknown one is a mere label.
  const isWired = facts.type !== undefined && facts.type.role !== "sp" && !isBare;
  const isLabel =
    isWired &&
    strange.length === 1 &&
    unknown &&
    best.doubts.every(({ code }) => WITHOUT_WORDS.includes(code));
  return (isLabel ? [] : strange).reduce(doubted, choiceOf(best, words));
}

function weighed(
  { markers, explained, doubts: codes }: Proposal,
  words: readonly Word[],
  senses: Senses,
  { unit }: Facts,
): Candidate {
  const tags = [...new Set(markers)].sort((a, b) => rankOf(a) - rankOf(b));
  const doubts: Doubt[] = [...new Set(codes)].map((code) => ({ code }));
  const unexplained: string[] = [];
  senses.forEach(({ meanings, isRare }, at) => {
    if (isRare) doubts.push({ code: "rare-sense" });
    if (meanings.join() === senses[at - 1]?.meanings.join() && leftOver(meanings[0]!))
      doubts.push({ code: "said-twice" });
    for (const meaning of meanings) {
      const code: DoubtCode | undefined = leftOver(meaning);
      if (!code || explained.includes(meaning) || unexplained.includes(meaning)) continue;
      unexplained.push(meaning);
      doubts.push({ code, about: words[at]!.text });
    }
  });
  const quantities = QUANTITIES.filter((marker) => tags.includes(marker));
  const isOffUnit =
    unit && quantities.length > 0 && !quantities.some((marker) => suitsQuantity(unit, marker));
  if (isOffUnit && !tags.some((tag) => tag === "thd" || tag === "imbalance"))
    doubts.push({ code: "off-unit", about: unit });
  return {
    senses,
    tags,
    unexplained,
    doubts,
    cost: doubts.reduce((sum, { code }) => sum + weightOf(code), 0),
  };
}

function choiceOf({ senses, tags, doubts, cost }: Candidate, words: readonly Word[]): Choice {
  const said = words.flatMap(({ text }, at) => {
    const { meanings } = senses[at]!;
    return meanings[0] === "filler" ? [] : `${text}: ${meanings.join(" ").replace("staticShort", "static")}`;
  });
  const inferred = doubts.filter(
    (doubt) => isInference(doubt) && doubt.code !== "rare-sense" && doubt.code !== "said-twice",
  );
  return {
    tags,
    doubts: doubts.filter((doubt) => !isInference(doubt)),
    reasons: [...new Set([...said, ...inferred.map(textOf)])],
    cost,
    isUnknown: false,
  };
}

/** The role that the object or a word gives a point which is no standard one. */
export function plainRole(words: readonly Word[], { type, isWritable }: Facts, usual = "sensor"): string {
  const said = ["sp", "cmd"].find((role) => words.some((word) => word.senses[0]?.meanings.includes(role)));
  if (type?.role === "sensor" || (type?.role === "sp" && usual === "sp")) return type.role;
  return said ?? (type?.role === "cmd" ? "cmd" : isWritable && usual === "sensor" ? "sp" : usual);
}

const roleOnly = (tags: string[], doubt: Doubt): Choice => ({
  tags,
  doubts: [doubt],
  reasons: [],
  cost: HOPELESS,
  isUnknown: true,
});
