import { toRecList } from "../../coerce/to-rec-list";
import type { Warn } from "../../error/warning";
import { isKind } from "../../value/kinds";
import { ROLES } from "../build/bacnet";
import type { ModelOptions } from "../build/options";
import { type Equip, marked, type PlacedPoint } from "../build/records";
import { kindOfChoice, valueTagsOf } from "./details";
import { applyLabels } from "./labels";
import type { Choice } from "./meaning/choose";
import { type EquipKind, equipKind, equipMarkers, typeInName, typeOfPoints } from "./meaning/equip-kinds";
import { meaningOf, settingOf } from "./meaning/meaning";
import { reviewOf } from "./review";
import { equipMeanings } from "./structure/parts";
import { shapeOf } from "./structure/split-names";
import { settleTwins } from "./twins";
import type { Vocabulary } from "./words/vocabulary";
import { usualMeanings } from "./words/words";

/** A point, and what it is taken for. */
export interface Tagged {
  readonly placed: PlacedPoint;
  choice: Choice;
}

/** Gives the points and the equips of a list their markers. */
export function tagList(
  placed: readonly PlacedPoint[],
  options: ModelOptions,
  vocabulary: Vocabulary,
  warn: Warn,
): void {
  const byEquip = new Map<Equip, PlacedPoint[]>();
  for (const each of placed)
    (byEquip.get(each.equip) ?? byEquip.set(each.equip, []).get(each.equip)!).push(each);
  const understand = (words: Vocabulary): Map<Equip, Tagged[]> => {
    const tagEquip = equipTagger(words);
    return new Map(Array.from(byEquip, ([equip, points]) => [equip, tagEquip(equip, points)]));
  };
  const labels = toRecList(options.labels);
  const first = understand(vocabulary);
  const tagged = labels.length > 0 ? applyLabels(labels, first, understand, vocabulary, warn) : first;

  for (const [equip, points] of tagged) {
    const isTerminal = ["vav", "cav"].some((type) => equip.markers!.includes(type));
    equip.parentTag = isTerminal && equip.parent?.markers?.includes("ahu") ? "airRef" : "equipRef";
    const values = valueTagsOf(points);
    points.forEach(({ placed: point, choice }, at) => {
      // A role that the list itself gives stands.
      const hasRole = ROLES.some((role) => isKind(point.entry.row.get(role), "marker"));
      const markers = choice.tags.filter((tag) => !(hasRole && (ROLES as readonly string[]).includes(tag)));
      const tags = {
        ...marked(choice.doubts.length > 0 ? [...markers, "needsReview"] : markers),
        ...values[at],
      };
      point.found = { tags, kind: kindOfChoice(choice) };
    });
  }
  options.onReview?.(reviewOf([...tagged.values()].flat()));
}

/** Most names of a list differ only in their digits, and are understood once. */
function equipTagger(vocabulary: Vocabulary): (equip: Equip, points: readonly PlacedPoint[]) => Tagged[] {
  const meanings = new Map<string, readonly string[]>();
  const meaningsOf = (text: string): readonly string[] => {
    const key = shapeOf(text);
    return meanings.get(key) ?? meanings.set(key, usualMeanings(text, vocabulary)).get(key)!;
  };
  const kindOf = (equip: Equip, points: readonly PlacedPoint[]): EquipKind => {
    const own = equipMeanings(equip.ownName ?? equip.name, vocabulary);
    const said = (): (readonly string[])[] =>
      points.map(({ point, entry }) => meaningsOf(`${point} ${entry.description ?? ""}`));
    const type = typeInName(own) ?? typeOfPoints(said()) ?? (own.includes("zone") ? "room" : "");
    // A meter on a pump counts its electricity, whatever that pumps.
    const isElectric = (): boolean =>
      [own, ...said()].some((each) =>
        each.some((meaning) => /^(?:pump|fan|volt|current|pf|apparent|reactive)$/.test(meaning)),
      );
    if (type === "meter" && isElectric()) return equipKind(type);
    // A plant or a meter that does not say its medium has that of its points, if they agree.
    const media =
      type === "plant" || type === "meter"
        ? new Set(
            said()
              .flat()
              .filter((each) => /^(?:chilled|hot|steam|naturalGas)$/.test(each)),
          )
        : undefined;
    return equipKind(
      type,
      media?.size === 1 && equipKind("", own).traits.length === 0 ? [...own, ...media] : own,
    );
  };
  const choices = new Map<string, Choice>();
  return (equip, points) => {
    const kind = kindOf(equip, points);
    equip.markers = equipMarkers(kind);
    const tagged = points.map((placed): Tagged => {
      const { description, unit, type, stateKind, row } = placed.entry;
      const isWritable = row.get("writable") === true || isKind(row.get("writable"), "marker");
      const key = [
        shapeOf(placed.point),
        shapeOf(description ?? ""),
        unit,
        type?.kind ?? stateKind,
        type?.role,
        isWritable,
        kind.type,
        kind.traits,
      ].join("\n");
      if (!choices.has(key)) {
        const setting = settingOf(unit ?? undefined, type, kind, { kind: stateKind, isWritable });
        choices.set(key, meaningOf(placed.point, description, setting, vocabulary));
      }
      return { placed, choice: choices.get(key)! };
    });
    settleTwins(tagged);
    return tagged;
  };
}
