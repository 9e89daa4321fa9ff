import { mapsByKey, remembered } from "../../cache/remembered";
import type { Choice } from "./meaning/choose";
import { type EquipKind, equipKinds, type EquipName, type Signs, signsIn } from "./meaning/equip-kind";
import { type Facts, factsOfUnit } from "./meaning/facts";
import { meaningOf } from "./meaning/meaning";
import { equipNameOf } from "./structure/equip-name";
import { skeletonOf } from "./structure/split-names";
import { FUNCTIONS } from "./words/meanings";
import type { Vocabulary, Word } from "./words/vocabulary";
import { wordsOf } from "./words/words";

/** What a list says of a point beside its name. */
export interface Described extends Facts {
  readonly description?: string | undefined;
}

/** A name or a description, and all others that differ from it only in their digits. */
interface Wording {
  readonly id: number;
  readonly words: readonly Word[];
  readonly signs: Signs;
}

/** What a description adds after these is a remark or a list of states, and a code such as `BR-D-T-1` says nothing. */
const REMARK = /\s+\/\s|\s*[(;]|\s+(?:from|when|during|if)\s|(?:^|\s)\d+ ?[=:]|\s\w+(?:-\w+){1,4}-\d+\w?$/i;

/** Reads the names of one list. Most differ only in their digits, and are understood once. */
export class PointKinds {
  readonly vocabulary: Vocabulary;
  readonly #skeletons = new Map<string, Wording>();
  readonly #equipNames = new Map<string, EquipName>();
  readonly #equipKind = equipKinds();
  readonly #named = remembered((text: string) => this.#wordingOf(text));
  readonly #described = remembered((text: string) => this.#wordingOf(this.#withoutRemark(text)));
  readonly #unitSigns = remembered((unit: string) => signsIn(new Set(factsOfUnit(unit))));
  readonly #choices = mapsByKey<EquipKind, string, Choice>();

  constructor(vocabulary: Vocabulary) {
    this.vocabulary = vocabulary;
  }

  /** What a point shows of its equip. */
  signsOf(name: string, { description, unit }: Described): Signs {
    const described = description === undefined ? undefined : this.#described(description);
    const isPlain = described !== undefined && described.words.length > 1 && described.signs !== 0;
    return (
      (isPlain ? 0 : this.#named(name).signs) | (described?.signs ?? 0) | (unit ? this.#unitSigns(unit) : 0)
    );
  }

  equipName(name: string): EquipName {
    const skeleton = skeletonOf(name);
    return (
      this.#equipNames.get(skeleton) ??
      this.#equipNames.set(skeleton, equipNameOf(name, this.vocabulary)).get(skeleton)!
    );
  }

  /** What an equip is, by its name and the signs of its points. */
  equipKind(name: EquipName, signs: Signs): EquipKind {
    return this.#equipKind(name, signs);
  }

  /** What a point is taken for. `markers` are those that its row has already. */
  choiceOf(name: string, point: Described, equip: EquipKind, markers: readonly string[] = []): Choice {
    const [named, described] = [this.#named(name), this.#described(point.description ?? "")];
    const { unit, type, shownKind, isWritable = false } = point;
    const key = `${named.id} ${described.id} ${unit} ${type?.kind ?? shownKind} ${type?.role} ${isWritable} ${markers.join()}`;
    const choices = this.#choices(equip);
    let choice = choices.get(key);
    if (!choice) {
      const said = {
        named: named.words,
        described: described.words,
        markers,
        unit,
        type,
        shownKind,
        isWritable,
      };
      choices.set(key, (choice = meaningOf(said, equip)));
    }
    return choice;
  }

  /** A last word in brackets is no remark if it says what the point does: `Pump (Status)`. */
  #withoutRemark(text: string): string {
    const last = /\((\p{L}+)\)$/u.exec(text)?.[1] ?? "";
    const isFunction = wordsOf(last, this.vocabulary).some(({ senses }) =>
      FUNCTIONS.includes(senses[0]?.meanings[0] ?? ""),
    );
    return text.split(REMARK, 1)[0]! + (isFunction ? ` ${last}` : "");
  }

  #wordingOf(text: string): Wording {
    const skeleton = skeletonOf(text);
    let wording = this.#skeletons.get(skeleton);
    if (!wording) {
      const words = wordsOf(text, this.vocabulary);
      const meanings = words.flatMap((word) => (word.isLoose ? [] : (word.senses[0]?.meanings ?? [])));
      this.#skeletons.set(
        skeleton,
        (wording = { id: this.#skeletons.size, words, signs: signsIn(new Set(meanings)) }),
      );
    }
    return wording;
  }
}
