import { CHECKED, type Json, Value } from "./value";

/** A kind that has one value and no fields. */
export class Singleton<K extends string> extends Value {
  readonly kind: K;
  readonly #literal: string;

  /** @internal */
  constructor(kind: K, literal: string) {
    super(CHECKED);
    this.kind = kind;
    this.#literal = literal;
    Object.freeze(this);
  }

  toString(): string {
    return this.#literal;
  }

  toJSON(): Json {
    return { _kind: this.kind };
  }
}

/** The type of `MARKER`. */
export type Marker = Singleton<"marker">;
/** The type of `NA`. */
export type Na = Singleton<"na">;
/** The type of `REMOVE`. */
export type Remove = Singleton<"remove">;

/** The value of a tag that only labels its record: `makeDict({ site: MARKER })`. */
export const MARKER: Marker = new Singleton("marker", "M");
/** A sample that is missing or in error: `makeDict({ ts, val: NA })`. */
export const NA: Na = new Singleton("na", "NA");
/** Takes a tag away in a merge: `dictMerge(rec, { area: REMOVE })`. */
export const REMOVE: Remove = new Singleton("remove", "R");
