import type { Vocabulary } from "../words/vocabulary";
import { type Cut, flatCuts, levelStarts, pathCuts } from "./cuts";
import { type Part, partsOf } from "./parts";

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

/** A text without the separators at its ends. */
export const trimmed = (text: string): string =>
  text.replace(/^[\s_.:/\\|>,-]+/, "").replace(/(?<![\s_.:/\\|>,-])[\s_.:/\\|>,-]+$/, "");

/** An equip's name without what may differ between its points. */
export const equipKey = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[\s_.:/\\|>-]+/g, " ")
    .replace(/(?<=\D) (?=\d)/g, "");

interface Analysis {
  readonly cuts: readonly Cut[];
  /** Where each level of a path starts. */
  readonly levels: readonly number[];
}

const equipOf = (name: string, { start, end }: Cut): string => equipKey(name.slice(start, end));
const pointOf = (name: string, { start, end }: Cut): string =>
  [name.slice(0, start), name.slice(end)].map(trimmed).filter(Boolean).join(" ");

/** Names that differ only in their digits are cut alike. The digits of `CO2` and `RT401` are part of a word. */
export const shapeOf = (name: string): string =>
  name.replace(/(?<!(?:co|no|pm|pm\d|[rjsk][a-z]|h|n|c|v))\d/gi, "7");

/** How many points each possible equip has, and how many equips each possible point. */
class Support {
  readonly #points = new Map<string, Set<string>>();
  readonly #equips = new Map<string, Set<string>>();

  /** The equips of names that can be cut in only one way. */
  readonly #certain = new Set<string>();

  add(name: string, cut: Cut, isOnly: boolean): void {
    const [equip, point] = [equipOf(name, cut), pointOf(name, cut)];
    if (isOnly) this.#certain.add(equip);
    // Nothing is decided by a count over three.
    for (const [map, key, other] of [
      [this.#points, equip, point],
      [this.#equips, point, equip],
    ] as const) {
      const all = map.get(key) ?? map.set(key, new Set()).get(key)!;
      if (all.size < 3) all.add(other);
    }
  }

  of(name: string, cut: Cut): { points: number; equips: number; isCertain: boolean } {
    return {
      isCertain: this.#certain.has(equipOf(name, cut)),
      points: this.#points.get(equipOf(name, cut))!.size,
      equips: this.#equips.get(pointOf(name, cut))!.size,
    };
  }
}

/** Learns a list's scheme, and takes each of its names apart. */
export function splitNames(names: readonly string[], vocabulary: Vocabulary): SplitName[] {
  const shapes = new Map<string, { name: string; parts: Part[]; starts: number[]; count: number }>();
  const shaped = names.map((name) => {
    const key = shapeOf(name);
    let shape = shapes.get(key);
    if (!shape) {
      const parts = partsOf(name, vocabulary);
      shapes.set(key, (shape = { name, parts, starts: levelStarts(name, parts), count: 0 }));
    }
    shape.count++;
    return shape;
  });
  const arePaths = shaped.filter(({ starts }) => starts.length > 0).length >= names.length * PATHS;
  const analyses = new Map(
    Array.from(shapes.values(), (shape): [object, Analysis] => {
      const { name, parts, starts } = shape;
      const cuts = arePaths && starts.length > 0 ? pathCuts(name, parts, starts) : flatCuts(name, parts);
      return [shape, { cuts, levels: starts.map((at) => parts[at]!.start) }];
    }),
  );

  const support = new Support();
  names.forEach((name, at) =>
    analyses.get(shaped[at]!)!.cuts.forEach((cut, _, all) => support.add(name, cut, all.length === 1)),
  );
  return names.map((name, at) => {
    const { cuts, levels } = analyses.get(shaped[at]!)!;
    const cut = bestCut(name, cuts, support, names.length);
    if (!cut) return { path: [], point: name, isNamed: false };
    const edges = [cut.start, ...levels.filter((level) => level > cut.start && level < cut.end), cut.end];
    const path = edges.slice(1).map((end, index) => trimmed(name.slice(edges[index], end)));
    return { path: path.filter(Boolean), point: pointOf(name, cut) || name, isNamed: cut.isNamed };
  });
}

/** A cut is borne out by an equip with several points, of which this one comes again under another equip. */
function bestCut(name: string, cuts: readonly Cut[], support: Support, size: number): Cut | undefined {
  const worth = (cut: Cut, rank: number): number => {
    const { points, equips, isCertain } = support.of(name, cut);
    const isBorneOut = (points > 1 && equips > 1) || points > 2 || equips > 2;
    const hasNumber = /\d/.test(name.slice(cut.start, cut.end));
    if (!cut.isNamed && !isBorneOut && !(hasNumber && (points > 1 || equips > 1 || size > 50)))
      return -Infinity;
    return (
      Number(points > 1) +
      Number(equips > 1) +
      Number(cut.isNamed) * 1.2 +
      Number(hasNumber) * 0.5 +
      Number(isCertain && !cuts[0]!.isNamed) * 2 -
      rank * 0.6
    );
  };
  let best: { cut: Cut; worth: number } | undefined;
  cuts.forEach((cut, rank) => {
    const own = worth(cut, rank);
    if (own > (best?.worth ?? -Infinity)) best = { cut, worth: own };
  });
  return best?.cut;
}
