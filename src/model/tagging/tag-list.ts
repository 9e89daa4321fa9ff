import { remembered } from "../../cache/remembered";
import { toRecList } from "../../coerce/to-rec-list";
import type { Dict } from "../../dict/dict";
import type { Warn } from "../../error/warning";
import { MARKER } from "../../value/singletons";
import type { ModelOptions } from "../build/options";
import type { Equip, Found, PlacedPoint } from "../build/records";
import { groupBy } from "../group-by";
import { kindOfChoice, valueTagsOf } from "./details";
import type { EquipLabel } from "./equip-labels";
import { applyLabels } from "./labels";
import { type Choice, doubted } from "./meaning/choose";
import { commonSigns, type EquipKind, equipMarkers } from "./meaning/equip-kind";
import type { PointKinds } from "./point-kinds";
import { reviewOf } from "./review";
import { settleTwins } from "./twins";
import { tokensOf } from "./words/tokens";

/** A point, and what it is taken for. */
export interface Tagged {
  readonly placed: PlacedPoint;
  choice: Choice;
}

const NO_MARKERS: readonly string[] = [];

/** Gives the points and the equips of a list their markers. */
export function tagList(
  placed: readonly PlacedPoint[],
  options: ModelOptions,
  kinds: PointKinds,
  warn: Warn,
): void {
  const byEquip = groupBy(
    placed.filter(({ isLeftOut }) => !isLeftOut),
    ({ equip }) => equip,
  );
  const understand = (by: PointKinds, labelled?: ReadonlyMap<Equip, EquipLabel>): Map<Equip, Tagged[]> => {
    const tagEquip = equipTagger(by);
    return new Map(
      Array.from(byEquip, ([equip, points]) => [equip, tagEquip(equip, points, labelled?.get(equip))]),
    );
  };
  const labels = toRecList(options.labels);
  const first = understand(kinds);
  const leftOut = placed.filter(({ isLeftOut }) => isLeftOut);
  const tagged =
    labels.length > 0 ? applyLabels(labels, first, leftOut, understand, kinds.vocabulary, warn) : first;

  const foundOf = remembered((choice: Choice): Found => ({
    markers: choice.doubts.length > 0 ? [...choice.tags, "needsReview"] : choice.tags,
    kind: kindOfChoice(choice),
  }));
  for (const [equip, points] of tagged) {
    const isTerminal = equip.markers!.includes("vav") || equip.markers!.includes("cav");
    equip.parentTag = isTerminal && equip.parent?.markers?.includes("ahu") ? "airRef" : "equipRef";
    const values = valueTagsOf(points, kinds.vocabulary);
    points.forEach(({ placed: point, choice }, at) => {
      const [found, own] = [foundOf(choice), values[at]];
      point.found = own ? { ...found, values: own } : found;
    });
  }
  options.onReview?.(reviewOf([...tagged.values()].flat()));
}

const markersOf = ({ names, vals }: Dict): readonly string[] =>
  vals.includes(MARKER) ? names.filter((_, at) => vals[at] === MARKER) : NO_MARKERS;

/** The words that are a point's own: those of its folder and its name, without its equip's name. */
function ownName({ point, folder, equip }: PlacedPoint): string {
  const name = equip.ownName ?? equip.name;
  const at = name.length > 2 && point.length > name.length + 1 ? point.indexOf(name) : -1;
  const [before, after] = at < 0 ? [] : [point.slice(0, at), point.slice(at + name.length)];
  const isApart =
    at >= 0 && !/[\p{L}\d]$/u.test(before!) && !/^[\p{L}\d]/u.test(after!) && /\p{L}/u.test(before! + after!);
  const own = isApart ? `${before!} ${after!}` : point;
  return folder === undefined ? own : `${folder} ${own}`;
}

/** A word that is not known earns no doubt if it is part of the equip's name or the site's. */
function withoutProperNames(choice: Choice, { site, name }: Equip): Choice {
  if (choice.isUnknown || !choice.doubts.some(({ code }) => code === "unknown-word")) return choice;
  const proper = tokensOf(`${name} ${site}`).map(({ text }) => text);
  const doubts = choice.doubts.filter(
    ({ code, about }) => code !== "unknown-word" || !proper.includes(about!),
  );
  return doubts.length === choice.doubts.length ? choice : { ...choice, doubts };
}

function equipTagger(
  kinds: PointKinds,
): (equip: Equip, points: readonly PlacedPoint[], label?: EquipLabel) => Tagged[] {
  const markersOfKind = remembered((kind: EquipKind) => [
    ...equipMarkers(kind),
    ...(kind.isGuess ? ["needsReview"] : []),
  ]);
  const asGuess = remembered((kind: EquipKind): EquipKind => ({ ...kind, isGuess: true }));
  return (equip, points, label) => {
    const names = points.map(ownName);
    const signs = commonSigns(
      points.map(({ entry }, at) => (entry.otherType ? 0 : kinds.signsOf(names[at]!, entry))),
    );
    const shown = kinds.equipKind(kinds.equipName(equip.ownName ?? equip.name), signs);
    const kind = label?.kind ?? (equip.isGuess ? asGuess(shown) : shown);
    equip.markers = label?.markers ?? markersOfKind(kind);
    equip.isLabelled = label && true;
    const tagged = points.map((placed, at): Tagged => {
      const choice = kinds.choiceOf(names[at]!, placed.entry, kind, markersOf(placed.entry.row));
      const about = placed.entry.otherType;
      return {
        placed,
        choice: about ? doubted(choice, { code: "other-object", about }) : withoutProperNames(choice, equip),
      };
    });
    settleTwins(tagged);
    return tagged;
  };
}
