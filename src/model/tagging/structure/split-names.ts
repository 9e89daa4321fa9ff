import type { Vocabulary } from "../words/vocabulary";
import { type Cut, flatCuts } from "./cuts";
import { type Part, partsOf } from "./parts";
import { levelStarts, pathCuts } from "./path-cuts";
import { bestCut, pointOf, Support, trimmed } from "./support";

/** A name, taken apart. */
export interface SplitName {
  /** The levels that lead to its equip, the outermost first. None if it names no equip. */
  readonly path: readonly string[];
  readonly point: string;
  /** Whether a word shows the last level to be an equip or a room. */
  readonly isNamed: boolean;
}

/** So many of the names must have levels for the list to be one of paths. */
const PATHS = 0.5;

/** So many must start with one level for that to be the list's root. */
const ROOTED = 0.8;

/** What names that differ only in their digits share. */
interface Shape {
  readonly name: string;
  readonly parts: readonly Part[];
  /** The indexes of the parts that start a level. */
  readonly starts: readonly number[];
  cuts: readonly Cut[];
}

/** Names that differ only in their digits are cut alike. The digits of `CO2` and `RT401` are part of a word. */
export const shapeOf = (name: string): string =>
  name.replace(/(?<!(?:co|no|pm|pm\d|[rjsk][a-z]|h|n|c|v))\d/gi, "7");

/** Some systems write a sign that their names cannot hold as its code: `SA~2dT`, `SA$2dT`, `SA%20T`. */
const unescaped = (name: string): string =>
  name.replace(/[~$]([23][\da-f]|5[b-f])|%(20)/g, (_, ...codes: string[]) =>
    String.fromCharCode(parseInt(codes[0] ?? codes[1]!, 16)),
  );

/** Learns a list's scheme, and takes each of its names apart. */
export function splitNames(listed: readonly string[], vocabulary: Vocabulary): SplitName[] {
  const names = listed.map(unescaped);
  const shapes = shapesOf(names, vocabulary);
  const support = new Support();
  names.forEach((name, at) =>
    shapes[at]!.cuts.forEach((cut, _, all) => support.add(name, cut, all.length === 1)),
  );
  const cuts = widened(
    names,
    shapes,
    names.map((name, at) => bestCut(name, shapes[at]!.cuts, support, names.length)),
  );
  return names.map((name, at) => {
    const [cut, { parts, starts }] = [cuts[at], shapes[at]!];
    if (!cut) return { path: [], point: name, isNamed: false };
    const levels = starts
      .map((index) => parts[index]!.start)
      .filter((level) => level > cut.start && level < cut.end);
    const edges = [cut.start, ...levels, cut.end];
    const path = edges.slice(1).map((end, index) => trimmed(name.slice(edges[index], end)));
    return {
      path: path.filter(Boolean),
      point: pointOf(name, cut) || name,
      isNamed: cut.isNamed && !cut.isLastResort,
    };
  });
}

function shapesOf(names: readonly string[], vocabulary: Vocabulary): Shape[] {
  const known = new Map<string, Shape>();
  const shapes = names.map((name) => {
    const key = shapeOf(name);
    if (!known.has(key)) {
      const parts = partsOf(name, vocabulary);
      known.set(key, { name, parts, starts: levelStarts(name, parts), cuts: [] });
    }
    return known.get(key)!;
  });
  const tops = new Map<string, number>();
  const topOf = (name: string, { parts, starts }: Shape): string =>
    name.slice(0, parts[starts[0]! - 1]?.end ?? 0);
  shapes.forEach((shape, at) =>
    tops.set(topOf(names[at]!, shape), (tops.get(topOf(names[at]!, shape)) ?? 0) + 1),
  );
  const arePaths = (tops.get("") ?? 0) <= names.length * (1 - PATHS);
  for (const shape of known.values()) {
    const { name, parts, starts } = shape;
    const isRooted =
      tops.get(topOf(name, shape))! >= names.length * ROOTED &&
      parts.slice(0, starts[0]).every(({ sort }) => /strange|place|number|letter/.test(sort));
    shape.cuts =
      arePaths && starts.length > 0
        ? pathCuts(name, parts, starts, isRooted && parts[0]!.sort !== "number")
        : flatCuts(name, parts);
  }
  return shapes;
}

/** What all points of an equip start with belongs to the equip, unless it is a point's word: the `Meter` of `Chiller1_Meter kW`. */
function widened(
  names: readonly string[],
  shapes: readonly Shape[],
  cuts: readonly (Cut | undefined)[],
): (Cut | undefined)[] {
  const groups = new Map<string, number[]>();
  cuts.forEach((cut, at) => {
    const key = cut?.start === 0 && !cut.isLastResort ? names[at]!.slice(0, cut.end) : "";
    if (key) (groups.get(key) ?? groups.set(key, []).get(key)!).push(at);
  });
  const all = [...cuts];
  for (const group of groups.values()) {
    const { parts, starts } = shapes[group[0]!]!;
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
