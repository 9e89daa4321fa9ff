import type { Dict } from "../dict/dict";
import { type IdIndex, idIndexOf } from "../grid/id-index";
import { isKind, isList, type Val } from "../value/kinds";
import type { Ref } from "../value/ref";

/** The Refs that a tag holds: one, or those in its list. */
export function refsIn(val: Val | undefined): readonly Ref[] {
  return isKind(val, "ref") ? [val] : isList(val) ? val.filter((item) => isKind(item, "ref")) : [];
}

/** The look-ups of a set of records. Each but that by id is built when it is first asked for. */
export class RecIndex {
  readonly recs: readonly Dict[];
  readonly byId: IdIndex;
  readonly #referrers = new Map<string, Map<string, Dict[]>>();
  #tags: Set<string> | undefined;
  #byName: Map<Val | undefined, Dict> | undefined;

  constructor(recs: readonly Dict[]) {
    this.recs = recs;
    this.byId = idIndexOf(recs);
    this.byId.requireDistinct();
  }

  /** The records whose `tag` refers to an id, in order. With `marker`, only those that have it, at no cost for the others. */
  referrers(tag: string, id: string, marker = tag): readonly Dict[] {
    // A tag that no record has gets no index, so that users' filters cannot pile them up.
    this.#tags ??= new Set([...new Set(this.recs.map((rec) => rec.names))].flat());
    if (!this.#tags.has(tag)) return [];
    const key = `${tag} ${marker}`;
    let index = this.#referrers.get(key);
    if (!index) this.#referrers.set(key, (index = this.#build(tag, marker)));
    return index.get(id) ?? [];
  }

  byName(name: string): Dict | undefined {
    this.#byName ??= new Map(
      this.recs
        .filter((rec) => rec.has("name"))
        .reverse()
        .map((rec) => [rec.get("name"), rec]),
    );
    return this.#byName.get(name);
  }

  #build(tag: string, marker: string): Map<string, Dict[]> {
    const index = new Map<string, Dict[]>();
    for (const rec of this.recs) {
      if (rec.missing(marker)) continue;
      for (const { id } of refsIn(rec.get(tag))) {
        const list = index.get(id);
        if (!list) index.set(id, [rec]);
        else if (list.at(-1) !== rec) list.push(rec);
      }
    }
    return index;
  }
}
