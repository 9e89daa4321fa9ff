import { remembered } from "../../../cache/remembered";
import { groupBy } from "../../group-by";
import type { Vocabulary } from "../words/vocabulary";
import { type Cut, flatCuts } from "./cuts";
import { type Part, partsOf } from "./parts";
import { levelStarts, pathCuts } from "./path-cuts";
import { bestCut, isPlain, pointOf, Support, trimmed } from "./support";

/** What a name says of its equip. The names of one equip share it. */
export interface Lead {
  /** The levels that lead to the equip, the outermost first. None if the name has no equip. */
  readonly path: readonly string[];
  /** Where in the name each level starts. */
  readonly starts: readonly number[];
  /** Whether a word shows the last level to be an equip or a room. */
  readonly isNamed: boolean;
  /** Whether a separator of levels follows it. If not, it was cut from among the name's words. */
  readonly isLevel: boolean;
}

export const NO_LEAD: Lead = { path: [], starts: [], isNamed: false, isLevel: false };

/** A name, taken apart. */
export interface SplitName {
  /** With its escaped signs spelled out. */
  readonly name: string;
  readonly lead: Lead;
  readonly point: string;
}

/** So many of the names must have levels for the list to be one of paths. */
const PATHS = 0.5;

/** So many must start with one level for that to be the list's root. */
const ROOTED = 0.8;

/** What names that differ only in their digits share. */
interface Skeleton {
  readonly name: string;
  readonly parts: readonly Part[];
  /** The indexes of the parts that start a level. */
  readonly starts: readonly number[];
  cuts: readonly Cut[];
}

/** Names that differ only in their digits are cut alike. The digits of `CO2` and `RT401` are part of a word. */
export const skeletonOf = (name: string): string =>
  name.replace(/(?<!(?:co|no|pm|pm\d|[rjsk][a-z]|h|n|c|v))\d/gi, "7");

/** Some systems write a sign that their names cannot hold as its code: `SA~2dT`, `SA$2dT`, `SA%20T`. */
export const unescaped = (name: string): string =>
  name.replace(/[~$]([23][\da-f]|5[b-f])|%(20)/g, (_, ...codes: string[]) =>
    String.fromCharCode(parseInt(codes[0] ?? codes[1]!, 16)),
  );

/** Learns a list's scheme, and takes each of its names apart. */
export function splitNames(listed: readonly string[], vocabulary: Vocabulary): SplitName[] {
  const names = listed.map(unescaped);
  const skeletons = skeletonsOf(names, vocabulary);
  const support = new Support();
  if (!skeletons.every(({ cuts }) => isPlain(cuts)))
    names.forEach((name, at) =>
      skeletons[at]!.cuts.forEach((cut, _, all) => support.add(name, cut, all.length === 1)),
    );
  const cuts = widened(
    names,
    skeletons,
    names.map((name, at) => bestCut(name, skeletons[at]!.cuts, support, names.length)),
  );
  const leads = new Map<string, Lead>();
  const last: { text?: string; lead?: Lead } = {};
  // One copy of each point's name is kept, and later found faster.
  const shared = remembered((point: string) => point);
  return names.map((name, at) => {
    const [cut, skeleton] = [cuts[at], skeletons[at]!];
    if (!cut) return { name, lead: NO_LEAD, point: name };
    const [text, isNamed] = [name.slice(cut.start, cut.end), cut.isNamed && !cut.isLastResort];
    const isLevel = endsLevel(skeleton, cut);
    let lead = text === last.text ? last.lead : leads.get(text);
    if (lead?.isNamed !== isNamed || lead.isLevel !== isLevel || cut.start > 0)
      leads.set(text, (lead = { ...levelsOf(name, skeleton, cut), isNamed, isLevel }));
    last.text = text;
    last.lead = lead;
    return { name, lead, point: shared(pointOf(name, cut) || name) };
  });
}

function endsLevel({ parts, starts }: Skeleton, { end }: Cut): boolean {
  for (const index of starts) if (parts[index - 1]!.end === end) return true;
  return false;
}

function levelsOf(name: string, { parts, starts }: Skeleton, cut: Cut): Pick<Lead, "path" | "starts"> {
  const inner = starts.map((index) => parts[index]!.start).filter((at) => at > cut.start && at < cut.end);
  const levels = [cut.start, ...inner]
    .map((start, index) => ({ start, text: trimmed(name, start, inner[index] ?? cut.end) }))
    .filter(({ text }) => text !== "");
  // An equip at the end of a name has the point's words before it.
  return {
    path: levels.map(({ text }) => text),
    starts: levels.map(({ start }, index) => (index === 0 ? 0 : start)),
  };
}

function skeletonsOf(names: readonly string[], vocabulary: Vocabulary): Skeleton[] {
  const known = new Map<string, Skeleton>();
  const tops = new Map<string, number>();
  const topOf = (name: string, { parts, starts }: Skeleton): string =>
    name.slice(0, parts[starts[0]! - 1]?.end ?? 0);
  const skeletons = names.map((name) => {
    const key = skeletonOf(name);
    let skeleton = known.get(key);
    if (!skeleton) {
      const parts = partsOf(name, vocabulary);
      known.set(key, (skeleton = { name, parts, starts: levelStarts(name, parts), cuts: [] }));
    }
    const top = topOf(name, skeleton);
    tops.set(top, (tops.get(top) ?? 0) + 1);
    return skeleton;
  });
  const arePaths = (tops.get("") ?? 0) <= names.length * (1 - PATHS);
  for (const skeleton of known.values()) {
    const { name, parts, starts } = skeleton;
    const isRooted =
      tops.get(topOf(name, skeleton))! >= names.length * ROOTED &&
      parts.slice(0, starts[0]).every(({ sort }) => /strange|place|number|letter/.test(sort));
    skeleton.cuts =
      arePaths && starts.length > 0
        ? pathCuts(name, parts, starts, isRooted && parts[0]!.sort !== "number")
        : flatCuts(name, parts);
  }
  return skeletons;
}

/** What all points of an equip start with belongs to the equip, unless it is a point's word: the `Meter` of `Chiller1_Meter kW`. */
function widened(
  names: readonly string[],
  skeletons: readonly Skeleton[],
  cuts: readonly (Cut | undefined)[],
): (Cut | undefined)[] {
  const groups = groupBy(cuts.keys(), (at) => {
    const cut = cuts[at];
    return cut?.start === 0 && !cut.isLastResort && !endsLevel(skeletons[at]!, cut)
      ? names[at]!.slice(0, cut.end)
      : "";
  });
  groups.delete("");
  const all = [...cuts];
  for (const group of groups.values()) {
    const { parts, starts } = skeletons[group[0]!]!;
    const name = names[group[0]!]!;
    for (
      let next = parts.findIndex(({ start }) => start >= cuts[group[0]!]!.end);
      next > 0 && next < parts.length - 1;
      next++
    ) {
      const { sort } = parts[next]!;
      const common = name.slice(0, parts[next + 1]!.start);
      if (
        starts.includes(next) ||
        sort === "point" ||
        sort === "room" ||
        group.length < (sort === "equip" ? 2 : 4)
      )
        break;
      if (!group.every((at) => names[at]!.startsWith(common))) break;
      if (!parts[next + 1]!.isJoined)
        for (const at of group) all[at] = { ...cuts[at]!, end: parts[next]!.end };
    }
  }
  return all;
}
