import type { Cut } from "./cuts";

// What the whole list says of the cuts that its names allow.

/** A text without the separators at its ends. */
export const trimmed = (text: string): string =>
  text.replace(/^[\s_.:/\\|>,-]+/, "").replace(/(?<![\s_.:/\\|>,-])[\s_.:/\\|>,-]+$/, "");

/** An equip's name without what may differ between its points. */
export const equipKey = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[\s_.:/\\|>-]+/g, " ")
    .replace(/(?<=\D) (?=\d)/g, "");

const equipOf = (name: string, { start, end }: Cut): string => equipKey(name.slice(start, end));
/** What a cut leaves for the point. */
export const pointOf = (name: string, { start, end }: Cut): string =>
  [name.slice(0, start), name.slice(end)].map(trimmed).filter(Boolean).join(" ");

/** How many points each possible equip has, and how many equips each possible point. */
export class Support {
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

/** A cut is borne out by an equip with several points, of which this one comes again under another equip. */
export function bestCut(name: string, cuts: readonly Cut[], support: Support, size: number): Cut | undefined {
  const worth = (cut: Cut, rank: number): number => {
    if (cut.isLastResort) return -Number.MAX_VALUE;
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
