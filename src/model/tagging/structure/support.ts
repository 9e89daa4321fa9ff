import { remembered } from "../../../cache/remembered";
import type { Cut } from "./cuts";

// What the whole list says of the cuts that its names allow.

const SEPARATORS = "_.:/\\|>,-";
const isSeparator = (char: string): boolean => SEPARATORS.includes(char) || char.trim() === "";

/** A stretch of a text without the separators at its ends. */
export function trimmed(text: string, start = 0, end = text.length): string {
  while (start < end && isSeparator(text[start]!)) start++;
  while (start < end && isSeparator(text[end - 1]!)) end--;
  return text.slice(start, end);
}

/** An equip's name without what may differ between its points. */
export const equipKey = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[\s_.:/\\|>-]+/g, " ")
    .replace(/(?<=\D) (?=\d)/g, "");

/** What a cut leaves for the point. */
export function pointOf(name: string, { start, end }: Cut): string {
  const [before, after] = [trimmed(name, 0, start), trimmed(name, end)];
  return before && after ? `${before} ${after}` : before || after;
}

/** A possible equip with the first few of its points, or a possible point with the first few of its equips. */
interface Seen {
  readonly others: Seen[];
  /** Whether a name can be cut in no other way. */
  isCertain: boolean;
}

/** Nothing is decided by a count over this. */
const ENOUGH = 3;

const unseen = (): Seen => ({ others: [], isCertain: false });

/** How many points each possible equip has, and how many equips each possible point. */
export class Support {
  readonly #byKey = remembered<string, Seen>(unseen);
  readonly #equip = remembered((text: string) => this.#byKey(equipKey(text)));
  readonly #point = remembered<string, Seen>(unseen);

  add(name: string, cut: Cut, isOnly: boolean): void {
    const [equip, point] = [this.#equip(name.slice(cut.start, cut.end)), this.#point(pointOf(name, cut))];
    equip.isCertain ||= isOnly;
    if (equip.others.length < ENOUGH && !equip.others.includes(point)) equip.others.push(point);
    if (point.others.length < ENOUGH && !point.others.includes(equip)) point.others.push(equip);
  }

  of(name: string, cut: Cut): { points: number; equips: number; isCertain: boolean } {
    const { others, isCertain } = this.#equip(name.slice(cut.start, cut.end));
    return { isCertain, points: others.length, equips: this.#point(pointOf(name, cut)).others.length };
  }
}

/** Whether a name has no other cut to be weighed against one that its words show. */
export const isPlain = (cuts: readonly Cut[]): boolean =>
  cuts.length === 0 || (cuts.length === 1 && cuts[0]!.isNamed);

/** A cut is borne out by an equip with several points, of which this one comes again under another equip. */
export function bestCut(name: string, cuts: readonly Cut[], support: Support, size: number): Cut | undefined {
  if (isPlain(cuts)) return cuts[0];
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
