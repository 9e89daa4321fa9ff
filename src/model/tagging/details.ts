import type { Val } from "../../value/kinds";
import { num } from "../../value/num";
import type { ObjectKind } from "../build/bacnet";
import type { Choice } from "./meaning/choose";
import type { Tagged } from "./tag-list";
import { markersKey, twinsAmong } from "./twins";
import type { Vocabulary } from "./words/vocabulary";
import { placedWordsOf } from "./words/words";

// The tags of a point that are no markers.

type Values = Record<string, Val>;

const STATES = ["run", "enable", "alarm", "occupied", "freezeStat", "economizing"];
const STAGED = ["heat", "cool", "reheat", "compressor"];

/** `L1`, `L1-L2`, `CH3`, `Phase 1-2`, `V12`. */
const NUMBERED_PHASE =
  /(?:(?<![a-z])(?:l|ch|line|channel)|ph(?:ase)?)[-_ ]?([123])(?:(?:[-_ /]?(?:to )?(?:l|ph(?:ase)? ?)?)([123]))?(?!\d)/i;
/** `Phase A`, `Volts A-B`, `CurrentB`, `VoltageAN`. */
const LETTERED_PHASE =
  /(?:[Pp][Hh](?:ase|ASE)?[-_ ]?|[-_ ]|(?<=[a-z]))([ABC])(?:[-_]?([ABC])|-?N)?(?![A-Za-z\d])|ph(?:ase)?[-_ ]([abc])\b/;

/** The kind of a point whose list gives neither its type nor its unit. */
export function kindOfChoice({ tags }: Choice): ObjectKind {
  if (tags.includes("hvacMode")) return "Str";
  return STATES.some((state) => tags.includes(state)) ||
    (tags.includes("filter") && !tags.includes("pressure"))
    ? "Bool"
    : "Number";
}

function phaseIn(text: string): string | undefined {
  const [, ...lines] = NUMBERED_PHASE.exec(text) ?? [];
  // A letter after a word for a part of the meter names that part: `Element A`.
  const [, ...letters] =
    LETTERED_PHASE.exec(text.replace(/\b(?:element|meter|panel|rack)[-_ ]\w\b/gi, "")) ?? [];
  const phase = (lines[0] ? lines.map((line) => "ABC"[Number(line) - 1]) : letters).join("").toUpperCase();
  return { AC: "CA", BA: "AB", CB: "BC" }[phase] ?? (/^(?:[ABC]|AB|BC|CA)$/.test(phase) ? phase : undefined);
}

/** The number beside the word for a stage, or else after that for what is staged: `Heat Stage 2`, `2nd Stage`, `Cool1`. */
function stageIn(text: string, vocabulary: Vocabulary): number | undefined {
  const words = placedWordsOf(text, vocabulary);
  const numberAt = (at: number): number | undefined =>
    words[at]?.first.isNumber && /^0?[1-9]$/.test(words[at].first.text)
      ? Number(words[at].first.text)
      : undefined;
  const indexOf = (meanings: readonly string[]): number =>
    words.findLastIndex(({ word }) =>
      word?.senses[0]?.meanings.some((meaning) => meanings.includes(meaning)),
    );
  const [stage, staged] = [indexOf(["stage"]), indexOf(STAGED)];
  if (stage >= 0) return numberAt(stage + 1) ?? numberAt(stage - 1) ?? numberAt(stage - 2);
  return staged < 0
    ? undefined
    : (numberAt(staged + 1) ??
        (staged < words.length - 1 && !/_\d+$/.test(text) ? numberAt(words.length - 1) : undefined));
}

function ownValues(
  { placed: { point, entry }, choice: { tags } }: Tagged,
  vocabulary: Vocabulary,
): Values | undefined {
  if (tags.includes("elec")) {
    const isWhole = tags.includes("total") || tags.includes("avg") || tags.includes("freq");
    const phase = isWhole ? undefined : (phaseIn(entry.description ?? "") ?? phaseIn(point));
    return phase ? { phase } : undefined;
  }
  const isStaged =
    (tags.includes("run") || tags.includes("enable")) && STAGED.some((tag) => tags.includes(tag));
  const stage = isStaged
    ? (stageIn(point, vocabulary) ?? stageIn(entry.description ?? "", vocabulary))
    : undefined;
  return stage ? { stage: num(stage) } : undefined;
}

/** For the points of one equip: `phase`, `stage`, and for those that no other tag tells apart, their name as `variant`. */
export function valueTagsOf(points: readonly Tagged[], vocabulary: Vocabulary): (Values | undefined)[] {
  const values = points.map((point) => ownValues(point, vocabulary));
  const known = [...points.keys()].filter((at) => !points[at]!.choice.isUnknown);
  const keyOf = (at: number): string =>
    markersKey(points[at]!.choice) + (values[at] ? Object.values(values[at]).join() : "");
  for (const twins of twinsAmong(known, keyOf))
    for (const at of twins) values[at] = { ...values[at], variant: points[at]!.placed.point };
  return values;
}
