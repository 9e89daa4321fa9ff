import type { Dict } from "../dict/dict";
import { PersistentMap } from "./persistent-map";
import { type RecIndex, refsIn } from "./rec-index";

/** A record, and where it stands among the others. */
export interface NumberedRec {
  readonly place: number;
  readonly rec: Dict;
}

/** Stands for a record of the base that is gone. */
const GONE = null;
const NO_LINKS = new PersistentMap<NumberedRec>();

const refKey = (tag: string, id: string): string => `${tag} @${id}`;
const nameKey = (name: string): string => `name "${name}`;

/** All that a record can be looked up by. */
function keysOf(rec: Dict): string[] {
  const name = rec.get("name");
  const keys = rec.names.flatMap((tag, at) => refsIn(rec.vals[at]).map(({ id }) => refKey(tag, id)));
  return typeof name === "string" ? [...keys, nameKey(name)] : keys;
}

export const inOrder = (all: NumberedRec[]): Dict[] =>
  all.sort((a, b) => a.place - b.place).map(({ rec }) => rec);

/** An indexed list of records, and what commits have changed since. A commit costs only what it changes. */
export class Revision {
  readonly #base: RecIndex;
  /** The records that differ from the base, by their id, and then by what they can be looked up by. */
  #changes = new PersistentMap<NumberedRec | typeof GONE>();
  #links = new PersistentMap<PersistentMap<NumberedRec>>();
  #nextPlace: number;
  size: number;

  constructor(base: RecIndex) {
    this.#base = base;
    this.size = this.#nextPlace = base.recs.length;
  }

  /** The record with an id. */
  get(id: string): Dict | undefined {
    const changed = this.#changes.get(id);
    return changed === undefined ? this.#base.byId.get(id) : changed?.rec;
  }

  placed(id: string): NumberedRec | undefined {
    const changed = this.#changes.get(id);
    const place = changed === undefined ? this.#base.byId.placeOf(id) : undefined;
    return place === undefined ? (changed ?? undefined) : { place, rec: this.#base.recs[place]! };
  }

  /** A new list of all the records, in order. */
  all(): Dict[] {
    const recs: (Dict | undefined)[] = [...this.#base.recs];
    const added: NumberedRec[] = [];
    for (const id of this.#changes.keysUnlike(new PersistentMap())) {
      const [place, changed] = [this.#base.byId.placeOf(id), this.#changes.get(id)];
      if (place !== undefined) recs[place] = changed?.place === place ? changed.rec : undefined;
      if (changed && changed.place !== place) added.push(changed);
    }
    return recs.filter((rec) => rec !== undefined).concat(inOrder(added));
  }

  /** The records whose `tag` refers to an id, in order. With `marker`, only those that have it. */
  referrers(tag: string, id: string, marker = tag): readonly Dict[] {
    return this.#current(this.#base.referrers(tag, id, marker), refKey(tag, id), marker);
  }

  byName(name: string): Dict | undefined {
    return this.#current(this.#base.named(name), nameKey(name), "name")[0];
  }

  /** The ids of the records that may differ in another revision, if the two have one base. */
  idsUnlike(other: Revision): Set<string> | undefined {
    return #base in other && other.#base === this.#base
      ? this.#changes.keysUnlike(other.#changes)
      : undefined;
  }

  /** With some records set, or removed for `undefined`. A new one comes last. */
  with(results: ReadonlyMap<string, Dict | undefined>): Revision {
    const next = new Revision(this.#base);
    [next.#changes, next.#links, next.#nextPlace, next.size] = [
      this.#changes,
      this.#links,
      this.#nextPlace,
      this.size,
    ];
    for (const [id, rec] of results) next.#set(id, rec);
    return next;
  }

  #set(id: string, rec: Dict | undefined): void {
    const [before, linked] = [this.placed(id), this.#changes.get(id)];
    const after = rec && { place: before?.place ?? this.#nextPlace++, rec };
    const link = (key: string, placed: NumberedRec | undefined): void => {
      const links = (this.#links.get(key) ?? NO_LINKS).with(id, placed);
      this.#links = this.#links.with(key, links.isEmpty ? undefined : links);
    };
    if (linked) for (const key of keysOf(linked.rec)) link(key, undefined);
    if (after) for (const key of keysOf(after.rec)) link(key, after);
    this.#changes = this.#changes.with(id, after ?? (this.#base.byId.get(id) && GONE));
    this.size += Number(after !== undefined) - Number(before !== undefined);
  }

  #current(places: readonly number[], key: string, marker: string): Dict[] {
    const { recs } = this.#base;
    if (this.#changes.isEmpty) return places.map((place) => recs[place]!);
    const kept = places
      .map((place) => ({ place, rec: recs[place]! }))
      .filter(({ rec: { id } }) => !id || this.#changes.get(id.id) === undefined);
    return inOrder(
      kept.concat(
        this.#links
          .get(key)
          ?.values()
          .filter(({ rec }) => rec.has(marker)) ?? [],
      ),
    );
  }
}
