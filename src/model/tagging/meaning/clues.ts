import type { ObjectKind } from "../../build/bacnet";
import type { EquipKind } from "./equip-kinds";

export type Role = "sensor" | "cmd" | "sp";

/** What is known of a point beside its words. */
export interface Setting {
  readonly unit: string | undefined;
  /** The quantity that the unit alone shows, as a meaning. */
  readonly unitMeaning: string | undefined;
  readonly kind: ObjectKind | undefined;
  /** Whether its object is an input, an output or a value. */
  readonly io: "input" | "output" | "value" | undefined;
  readonly isWritable: boolean;
  readonly equip: EquipKind;
}

/** One way to understand a point's words. It notes which meanings a proposal has used, and what that had to guess. */
export class Clues {
  readonly setting: Setting;
  readonly doubts: string[] = [];
  readonly reasons: string[] = [];
  /** What speaks against the proposal, beside its doubts. */
  cost = 0;
  readonly #meanings: readonly string[];
  readonly #used = new Set<string>();

  constructor(meanings: readonly string[], setting: Setting) {
    this.#meanings = meanings;
    this.setting = setting;
  }

  /** Whether the words say one of these. */
  has(...meanings: string[]): boolean {
    return meanings.some((meaning) => this.#meanings.includes(meaning));
  }

  /** The first of these that the words say. It is then used. */
  take<Meaning extends string>(...meanings: readonly Meaning[]): Meaning | undefined {
    const found = meanings.find((meaning) => this.#meanings.includes(meaning));
    if (found !== undefined) this.#used.add(found);
    return found;
  }

  /** All of these that the words say. They are then used. */
  takeAll(...meanings: readonly string[]): string[] {
    return meanings.filter((meaning) => this.take(meaning));
  }

  /** The one of these that comes first in the words. */
  first(meanings: readonly string[]): string | undefined {
    return this.#meanings.find((meaning) => meanings.includes(meaning));
  }

  /** Notes a guess, and gives it back. */
  guess<T>(guessed: T, why: string): T {
    this.doubts.push(why);
    return guessed;
  }

  /** Notes what follows from the setting, and gives it back. A word that said so would be better. */
  infer<T>(inferred: T, why: string, cost = 0.1): T {
    this.reasons.push(why);
    this.cost += cost;
    return inferred;
  }

  get unused(): string[] {
    return [...new Set(this.#meanings)].filter((meaning) => !this.#used.has(meaning));
  }
}

/** Markers, of which a false or missing one is left out. */
export type Proposal = readonly (string | false | undefined)[];
