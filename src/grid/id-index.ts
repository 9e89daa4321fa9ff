import type { Dict } from "../dict/dict";
import { CoerceError, HaystackError } from "../error/errors";
import { describe } from "../error/show";
import type { RecSet } from "../recs/rec-set";
import { isKind } from "../value/kinds";
import type { Ref } from "../value/ref";
import type { Grid } from "./grid";

/** Where Refs are looked up. A Grid is indexed once, however often it is passed. */
export type RecSource = RecSet | Grid;

export const REC_SET = Symbol.for("hayrick.recSet");

export const isRecSet = (given: unknown): given is RecSet =>
  typeof given === "object" && given !== null && REC_SET in given;

export const repeatedId = (id: string): HaystackError =>
  new HaystackError("repeated-id", `More than one record has the id @${id}`);

/** Records by their id. */
export class IdIndex {
  readonly #recs: readonly Dict[];
  /** Null stands for an id that several records have. */
  readonly #places = new Map<string, number | null>();
  #firstRepeat: string | undefined;

  constructor(recs: readonly Dict[]) {
    this.#recs = recs;
    for (let place = 0; place < recs.length; place++) {
      const id = recs[place]!.id?.id;
      if (id === undefined || this.#places.size < this.#places.set(id, place).size) continue;
      this.#places.set(id, null);
      this.#firstRepeat ??= id;
    }
  }

  /** The index of the record with an id. Asking for an id that several have is an error. */
  placeOf(id: string): number | undefined {
    const place = this.#places.get(id);
    if (place === null) throw repeatedId(id);
    return place;
  }

  get(id: string): Dict | undefined {
    const place = this.placeOf(id);
    return place === undefined ? undefined : this.#recs[place];
  }

  /** Throws if any id is repeated. */
  requireDistinct(): void {
    if (this.#firstRepeat !== undefined) throw repeatedId(this.#firstRepeat);
  }
}

const indexes = new WeakMap<readonly Dict[], IdIndex>();

/** The index of a frozen list of records. A grid and the RecSet of it have one list, and so one index. */
export function idIndexOf(recs: readonly Dict[]): IdIndex {
  let index = indexes.get(recs);
  if (!index) indexes.set(recs, (index = new IdIndex(recs)));
  return index;
}

/** What finds the record for a Ref in a source. */
export function resolverOf(source: unknown): (ref: Ref) => Dict | undefined {
  if (isRecSet(source)) return (ref) => source.readById(ref);
  if (!isKind(source, "grid"))
    throw new CoerceError(`The source of records is a grid or a RecSet, not ${describe(source)}`);
  let index: IdIndex | undefined;
  return ({ id }) => (index ??= idIndexOf(source.rows)).get(id);
}
