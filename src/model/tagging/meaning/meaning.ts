import { clashesOf } from "../../../ontology/combinations";
import { isRole } from "../../build/bacnet";
import { DEVICES, FUNCTIONS, MEASURED, PLACES } from "../words/meanings";
import type { Word } from "../words/vocabulary";
import { isKnown } from "../words/words";
import { type Choice, choose, doubted, isNonStandard } from "./choose";
import { equipKind, type EquipKind, isRoom, UNKNOWN_EQUIP } from "./equip-kind";
import type { Facts } from "./facts";

/** All that a list says of a point. */
export interface Said extends Facts {
  readonly named: readonly Word[];
  readonly described: readonly Word[];
  /** The markers that its row has already. */
  readonly markers: readonly string[];
}

const GROUPS = [MEASURED, DEVICES, PLACES, FUNCTIONS];

/** A long name starts with its whereabouts, so only so many of its last words add to a description. */
const NEAREST_WORDS = 5;

const DUCTS = ["discharge", "return", "mixed", "outside", "exhaust"];

const isClear = (word: Word): boolean => isKnown(word) && !word.isLoose;

/** In a name beside a description, one or two letters count only as a device, a role or a whole phrase: `Pu`, `SP`, `DA`. */
function isTelling(word: Word): boolean {
  const [first = "", second] = word.senses[0]?.meanings ?? [];
  const isShortWord =
    word.text.length === 2 && (second !== undefined || DEVICES.includes(first) || FUNCTIONS.includes(first));
  return isClear(word) && (word.text.length > 2 || isShortWord);
}

/** Whether a name is made of words. In a code, the odd word that is known is so by chance. */
export function isReadable(words: readonly Word[]): boolean {
  const lettersOf = (some: readonly Word[]): number => some.reduce((sum, { text }) => sum + text.length, 0);
  return lettersOf(words.filter(isClear)) >= lettersOf(words) * 0.6 && words.some(isClear);
}

/** Some words, and those of others that say something of which the first say nothing. */
function withOthers(first: readonly Word[], others: readonly Word[]): readonly Word[] {
  const meaningsOf = (word: Word): string[] => word.senses.flatMap((sense) => sense.meanings);
  const said = new Set(first.flatMap(meaningsOf));
  const isSettled = (meaning: string): boolean =>
    said.has(meaning) ||
    GROUPS.some((group) => group.includes(meaning) && group.some((each) => said.has(each)));
  const added = others.filter((word) => isTelling(word) && !meaningsOf(word).some(isSettled));
  return added.length === 0 ? first : [...first, ...added];
}

/** A description in plain words outweighs a name, which only adds what that leaves unsaid. */
function byWords({ named, described, ...facts }: Said, equip: EquipKind): Choice {
  const byName = choose(named, facts, equip);
  if (!described.some(isKnown)) return byName;
  const alone = choose(described, facts, equip);
  const both = isReadable(named) ? withOthers(described, named.slice(-NEAREST_WORDS)) : described;
  const merged = both === described ? alone : choose(both, facts, equip);
  const byBoth = isBetter(merged, alone) ? merged : alone;
  if (byBoth.tags.join() === byName.tags.join())
    return byBoth.doubts.length <= byName.doubts.length ? byBoth : byName;
  if (byBoth.doubts.length === 0 || isNonStandard(byBoth)) return byBoth;
  if (!isReadable(described)) return byName.cost < byBoth.cost ? byName : byBoth;
  // A name stands against a plain description only if it accounts for that too.
  const together = choose([...named, ...described.filter(isKnown)], facts, equip);
  return together.tags.join() === byName.tags.join() && leftOvers(together) <= leftOvers(byName)
    ? byName
    : byBoth;
}

const leftOvers = ({ doubts }: Choice): number =>
  doubts.filter(({ code }) => code.endsWith("left-over")).length;

/** Whether the words of a name have added to those of a description without a new doubt. */
function isBetter(merged: Choice, alone: Choice): boolean {
  if (isNonStandard(alone) || isNonStandard(merged)) return !isNonStandard(alone) && alone.doubts.length > 0;
  if (merged.isUnknown || alone.isUnknown) return !merged.isUnknown && leftOvers(merged) === 0;
  return merged.doubts.length <= alone.doubts.length && leftOvers(merged) <= leftOvers(alone);
}

function clashes(some: readonly string[], others: readonly string[]): boolean {
  const has = (marker: string): boolean =>
    marker === "point" || some.includes(marker) || others.includes(marker);
  // The standard does not count the zone among the sections of a duct.
  return clashesOf(has).length > 0 || (has("zone") && DUCTS.some(has));
}

/** The list's own markers stand. Where the words speak against one, the point is in doubt. */
function withOwnMarkers(choice: Choice, markers: readonly string[]): Choice {
  const role = markers.find(isRole) ?? choice.tags.at(-1)!;
  const own = markers.filter((marker) => !isRole(marker));
  const against = own.find((marker) => !choice.tags.includes(marker) && clashes(choice.tags, [marker]));
  const tags = [...choice.tags.slice(0, -1).filter((tag) => own.includes(tag) || !clashes([tag], own)), role];
  if (against) return doubted({ ...choice, tags }, { code: "own-marker", about: against });
  const isOpen = choice.isUnknown || choice.doubts.some(({ code }) => code === "role");
  if (role !== choice.tags.at(-1) && !isOpen)
    return doubted({ ...choice, tags }, { code: "own-marker", about: role });
  return {
    ...choice,
    tags,
    doubts: choice.doubts.filter(({ code }) => code !== "role" || !markers.some(isRole)),
  };
}

/** The best standard point for what a list says of a point. None is sure by virtue of an equip that is a guess. */
export function meaningOf(said: Said, equip: EquipKind): Choice {
  let choice = byWords(said, equip);
  if (equip.isGuess && choice.doubts.length === 0) {
    const without = byWords(said, isRoom(equip) ? equipKind("room") : UNKNOWN_EQUIP);
    if (without.doubts.length > 0 || without.tags.join() !== choice.tags.join())
      choice = doubted(choice, { code: "equip" });
  }
  return said.markers.length > 0 ? withOwnMarkers(choice, said.markers) : choice;
}
