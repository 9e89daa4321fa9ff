import type { EquipName } from "../meaning/equip-kind";
import { FUNCTIONS, MEASURED } from "../words/meanings";
import type { Vocabulary } from "../words/vocabulary";
import { wordsOf } from "../words/words";
import { partsOf } from "./parts";

const MACHINE_PARTS = ["circuit", "stage", "compressor", "sensor", "thd", "angle"];

/** What a folder of points, or a part of a machine, is named after. */
const OF_FOLDERS = [...MEASURED, ...FUNCTIONS, ...MACHINE_PARTS, "setting", "limit", "override"];

/** How a meter's lines and inputs are numbered. */
const CHANNEL =
  /(?<![a-z])(?:ch(?:an(?:nel)?)?|ct|l(?:ine)?|ph(?:ase)?)[-_ ]?(?:\d+|[a-c](?![a-z]))|(?:^| )(?:[a-z]|ac|dc)$/i;

/** What an equip's name says. `P1` is a pump, if it says nothing else. */
export function equipNameOf(name: string, vocabulary: Vocabulary): EquipName {
  const parts = partsOf(name, vocabulary);
  const meanings = parts.flatMap((part) => part.meanings);
  const isPump = meanings.length === 0 && /(?<![a-z])p[-_ ]?\d+[a-z]?$/i.test(name);
  const typed = parts.filter(({ sort }) => sort === "equip" || sort === "motor");
  // The `T` of `ZN-T` is a word, and the `S` of `S4-17` is none.
  const said = /(?<!co)\d/i.test(name)
    ? meanings.filter((meaning) => MACHINE_PARTS.includes(meaning))
    : parts.length > 1
      ? wordsOf(name, vocabulary).flatMap(({ senses }) => senses[0]?.meanings ?? [])
      : meanings;
  return {
    meanings: isPump ? ["pump"] : meanings,
    isShort:
      isPump ||
      (typed.length > 0 && typed.every(({ sort, start, end }) => sort === "equip" && end - start <= 2)),
    isFolder:
      said.some((meaning) => OF_FOLDERS.includes(meaning)) &&
      parts.every(({ sort, start, end }) => sort !== "strange" || end - start < 3),
    isChannel: CHANNEL.test(name),
  };
}
