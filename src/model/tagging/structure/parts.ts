import { EQUIPS, FUNCTIONS, MEASURED, MEDIA, SURROUNDINGS } from "../words/meanings";
import type { Vocabulary } from "../words/vocabulary";
import { isKnown, type PlacedWord, placedWordsOf } from "../words/words";

/**
 * What a part of a name is to its structure. A `motor` may be an equip or a part of one. A `place` is a room, a floor
 * or a network, and a `point` word is any other that the lexicon knows.
 */
export type Sort =
  "number" | "letter" | "equip" | "motor" | "room" | "place" | "point" | "filler" | "strange";

/** A number, or a run of letters with the meanings of its words. */
export interface Part {
  readonly sort: Sort;
  readonly start: number;
  readonly end: number;
  readonly isJoined: boolean;
  readonly meanings: readonly string[];
}

function sortOf(group: readonly PlacedWord[], meanings: readonly string[]): Sort {
  const { word } = group[0]!;
  const has = (some: readonly string[]): boolean => meanings.some((meaning) => some.includes(meaning));
  if (!word) return "number";
  if (group.length === 1 && word.text.length === 1 && word.text !== "%") return "letter";
  if (meanings.length === 0 || (has(["tuning", "premises"]) && !has(MEASURED))) return "strange";
  if (has(MEASURED) || has(FUNCTIONS)) return "point";
  if (has(EQUIPS)) return "equip";
  if (has(["fan", "pump"])) return "motor";
  if (meanings.join() === "zone") return "room";
  return has([...SURROUNDINGS, "building"])
    ? "place"
    : meanings.every((meaning) => meaning === "filler" || meaning === "phase")
      ? "filler"
      : "point";
}

const namesEquip = ({ word }: PlacedWord): boolean =>
  word !== undefined &&
  word.text.length > 2 &&
  word.senses.some(({ meanings }) => EQUIPS.includes(meanings[0]!));

/**
 * The parts of a name. A word that is only like a known one is taken for part of a proper name, and so are letters
 * before a number that are no one word, or stand between two numbers.
 */
export function partsOf(name: string, vocabulary: Vocabulary): Part[] {
  const placed = placedWordsOf(name, vocabulary);
  const parts: Part[] = [];
  for (let at = 0; at < placed.length;) {
    const { first, last } = placed[at]!;
    const from = at;
    while (placed[at]?.first === first) at++;
    const group = placed.slice(from, at);
    const isNumbered = /\d/.test(name[last.end] ?? "");
    const isCode =
      isNumbered && (group.length > 1 || /\d/.test(name[first.start - 1] ?? "")) && !group.some(namesEquip);
    const isClear = !isCode && group.every(({ word }) => isKnown(word) && !word!.isLoose);
    const meanings = isClear ? group.flatMap(({ word }) => word!.senses[0]!.meanings) : [];
    parts.push({
      sort: sortOf(group, meanings),
      start: first.start,
      end: last.end,
      isJoined: first.isJoined,
      meanings,
    });
  }
  return parts;
}

/** Whether some parts name nothing but a fluid, as a system does: `CHW`, `Hot Water`. */
export const isSystem = (parts: readonly Part[]): boolean =>
  parts.some(({ meanings }) => meanings.includes("water") || meanings.includes("steam")) &&
  parts.every(({ meanings }) => meanings.every((meaning) => MEDIA.includes(meaning) || meaning === "filler"));

/** Whether a part says what is measured or done. */
export const isVerb = ({ meanings }: Part): boolean =>
  meanings.some(
    (meaning) =>
      MEASURED.includes(meaning) ||
      FUNCTIONS.includes(meaning) ||
      meaning === "speed" ||
      meaning === "position",
  );
