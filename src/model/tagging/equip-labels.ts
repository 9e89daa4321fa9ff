import type { Dict } from "../../dict/dict";
import { displayText } from "../../dict/display-name";
import type { Equip } from "../build/records";
import { groupBy } from "../group-by";
import { type EquipKind, equipKind } from "./meaning/equip-kind";
import { EQUIP_TYPES } from "./meaning/knowledge/equips";
import { guessIn, LABELLED, sameTags, withGuess } from "./review-rows";
import { withoutDigits } from "./twins";

// Equips in a review, and in labels.

/** What a label says of an equip. */
export interface EquipLabel {
  readonly markers: readonly string[];
  readonly kind: EquipKind;
}

const typeMarkers = ({ markers = [] }: Equip): string[] =>
  markers.filter((marker) => marker !== "needsReview");

/** Equips are of one kind if their names differ only in their digits, and they got the same markers. */
const kindKey = (equip: Equip): string => `${withoutDigits(equip.name)} ${equip.markers?.join()}`;

/** The type with the most markers that some markers hold, so that the equip's points are read as that type's. */
function kindOfMarkers(markers: readonly string[]): EquipKind {
  const types = Object.entries(EQUIP_TYPES).map(([type, [, own]]) => ({ type, own: own.split(" ") }));
  const count = (own: readonly string[]): number => own.filter((marker) => markers.includes(marker)).length;
  // `rtu` is enough for `ahu rtu`, and `fan` for `fan motor`.
  const worth = ({ type, own }: (typeof types)[number]): number =>
    markers.includes(type) || count(own) === own.length ? count(own) * 10 + own.length : 0;
  const best = types.reduce((a, b) => (worth(b) > worth(a) ? b : a));
  return equipKind(worth(best) > 0 ? best.type : "", markers);
}

/** Whether a label is for an equip: it names one, and either has the tag `equip` or names no point. */
export function equipLabelTest(
  equips: Iterable<Equip>,
  isPointName: (name: string) => boolean,
): (label: Dict) => boolean {
  const names = new Set(Array.from(equips, ({ name }) => name));
  return (label) => {
    const name = displayText(label.get("name") ?? "").trim();
    return names.has(name) && (/\bequip\b/.test(displayText(label.get("tags") ?? "")) || !isPointName(name));
  };
}

/** Each label settles the equips of its name, and the doubtful ones of their kind. `tagsOf` gives a label's markers. */
export function labelledEquips(
  labels: readonly Dict[],
  equips: readonly Equip[],
  tagsOf: (label: Dict) => string[],
): Map<Equip, EquipLabel> {
  const byName = groupBy(equips, ({ name }) => name);
  const byKind = groupBy(
    equips.filter(({ markers }) => markers?.includes("needsReview")),
    kindKey,
  );
  const lessons = labels.flatMap((label) => {
    const [named, markers] = [byName.get(displayText(label.get("name")!).trim())!, tagsOf(label)];
    const guess = guessIn(label)?.filter((tag) => tag !== "equip") ?? typeMarkers(named[0]!);
    const isUntouched = label.missing("tags") || (label.get("sure") === false && sameTags(guess, markers));
    return isUntouched ? [] : [{ named, said: { markers, kind: kindOfMarkers(markers) } }];
  });
  return new Map([
    ...lessons.flatMap(({ named, said }) =>
      (byKind.get(kindKey(named[0]!)) ?? []).map((equip) => [equip, said] as const),
    ),
    ...lessons.flatMap(({ named, said }) => named.map((equip) => [equip, said] as const)),
  ]);
}

/** A review's name, count, tags, sure and why for each kind of equip that is in doubt or has a label. */
export function equipRows(equips: Iterable<Equip>): [string, number, string, boolean, string][] {
  const shown = [...equips].filter(
    ({ markers, isLabelled }) => isLabelled ?? markers?.includes("needsReview"),
  );
  return Array.from(groupBy(shown, kindKey).values(), (kind): [string, number, string, boolean, string] => {
    const example = kind.reduce((a, b) => (b.name < a.name ? b : a));
    const tags = [...typeMarkers(example), "equip"];
    const doubt = example.isGuess
      ? "little shows that its points are one equip"
      : "the equip's type is a guess";
    const isSure = example.isLabelled === true;
    return [example.name, kind.length, tags.join(" "), isSure, isSure ? LABELLED : withGuess(doubt, tags)];
  }).sort((a, b) => Number(a[3]) - Number(b[3]) || b[1] - a[1] || (a[0] < b[0] ? -1 : 1));
}
