import { checkedText } from "../../text/strings";
import { pointTypeOf, unitOfText } from "../build/bacnet";
import { NON_STANDARD } from "./meaning/choose";
import { textOf } from "./meaning/doubts";
import { equipKind, typeInName } from "./meaning/equip-kind";
import { PointKinds } from "./point-kinds";
import { splitNames } from "./structure/split-names";
import { Vocabulary } from "./words/vocabulary";

/** What is known of one point. */
export interface PointFacts {
  /** Its name, with or without its equip's: `ZN-T`, `AHU-1.SAT`. */
  readonly name: string;
  /** Its description. */
  readonly description?: string | null;
  /** Its unit, as a spelling or a BACnet code. */
  readonly unit?: string | number | null;
  /** Its BACnet object type: `AI`, `analogInput`, `0`. */
  readonly objectType?: string | number | null;
  /** The name or the type of its equip: `VAV-101`, `ahu`. */
  readonly equip?: string | null;
}

/** What one point is taken for. */
export interface TagSuggestion {
  /** The names of its markers. They hold `point` and one of `sensor`, `cmd` and `sp`. */
  readonly tags: readonly string[];
  /** Whether nothing had to be guessed. */
  readonly isSure: boolean;
  /** What was read in its words, and then what is in doubt. */
  readonly reasons: readonly string[];
}

/**
 * The standard markers for one point. `buildModel` knows more, as it sees the whole list.
 *
 * @example
 * suggestTags({ name: "ZN-T", unit: "°F" }).tags; // ["zone", "air", "temp", "sensor", "point"]
 */
export function suggestTags(point: PointFacts): TagSuggestion {
  const { name, description, unit, objectType, equip } = { ...point };
  const kinds = new PointKinds(new Vocabulary());
  const [split] = splitNames([checkedText(name)], kinds.vocabulary);
  // Of `EF1-STS` on an air handler, the fan is what counts.
  const [given = [], named = []] = [checkedText(equip ?? ""), split!.lead.path.at(-1) ?? ""].map(
    (text) => kinds.equipName(text).meanings,
  );
  const own = typeInName(named) !== undefined || given.length === 0 ? named : given;
  const { tags, doubts, reasons } = kinds.choiceOf(
    split!.point,
    {
      description: checkedText(description ?? ""),
      unit: unitOfText(String(unit ?? "")),
      type: pointTypeOf(String(objectType ?? "")),
    },
    equipKind(typeInName(own) ?? (own.includes("zone") ? "room" : ""), own),
  );
  return Object.freeze({
    tags: Object.freeze([...tags.filter((tag) => tag !== NON_STANDARD), "point"]),
    isSure: doubts.length === 0,
    reasons: Object.freeze([...new Set([...reasons, ...doubts.map(textOf)])]),
  });
}
