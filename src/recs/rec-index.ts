import type { Dict } from "../dict/dict";
import { type IdIndex, idIndexOf } from "../grid/id-index";
import { isKind, isList, type Val } from "../value/kinds";
import type { Ref } from "../value/ref";

/** The Refs that a tag holds: one, or those in its list. */
export function refsIn(val: Val | undefined): readonly Ref[] {
  return isKind(val, "ref") ? [val] : isList(val) ? val.filter((item) => isKind(item, "ref")) : [];
}

type Places = Map<string, number[]>;

/** The look-ups of a list of records. Each but that by id is built when it is first asked for. */
export class RecIndex {
  readonly recs: readonly Dict[];
  readonly byId: IdIndex;
  readonly #referrers = new Map<string, Places>();
  #tags: Set<string> | undefined;
  #byName: Places | undefined;

  constructor(recs: readonly Dict[]) {
    this.recs = recs;
    this.byId = idIndexOf(recs);
    this.byId.requireDistinct();
  }

  /** Where the records stand whose `tag` refers to an id. Those without `marker` are left out, at no cost. */
  referrers(tag: string, id: string, marker: string): readonly number[] {
    // A tag that no record has gets no index, so that users' filters cannot pile them up.
    this.#tags ??= new Set([...new Set(this.recs.map((rec) => rec.names))].flat());
    if (!this.#tags.has(tag)) return [];
    const key = `${tag} ${marker}`;
    const idsIn = (rec: Dict): string[] => (rec.has(marker) ? refsIn(rec.get(tag)).map((ref) => ref.id) : []);
    if (!this.#referrers.has(key)) this.#referrers.set(key, this.#build(idsIn));
    return this.#referrers.get(key)!.get(id) ?? [];
  }

  /** Where the records with a `name` stand. */
  named(name: string): readonly number[] {
    this.#byName ??= this.#build((rec) => [rec.get("name")].filter((each) => typeof each === "string"));
    return this.#byName.get(name) ?? [];
  }

  #build(keysOf: (rec: Dict) => readonly string[]): Places {
    const index: Places = new Map();
    this.recs.forEach((rec, place) => {
      for (const key of keysOf(rec)) {
        const list = index.get(key);
        if (!list) index.set(key, [place]);
        else if (list.at(-1) !== place) list.push(place);
      }
    });
    return index;
  }
}
