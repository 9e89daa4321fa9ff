import type { Dict } from "../dict/dict";
import { CoerceError, HaystackError } from "../error/errors";
import { quote } from "../error/show";
import { REC_SET, type RecSource } from "../grid/id-index";
import { refsIn } from "../recs/rec-index";
import { type RecSet, recSet } from "../recs/rec-set";

/** The kinds of record that hold others. Each is a marker, and has its Ref tag: `site` and `siteRef`. */
export const CONTAINERS = ["equip", "space", "device", "site"] as const;
export type Container = (typeof CONTAINERS)[number];
export type Entity = Container | "point";

/** A source as an indexed set. */
export function modelOf(source: RecSource | undefined): RecSet {
  if (!source) throw new CoerceError("Following Refs needs a grid or a RecSet as the source");
  return recSet(source);
}

/** A record in a message. */
export function labelOf(rec: Dict): string {
  return rec.id ? `@${rec.id.id}` : quote(rec.dis || rec.toString());
}

/** The records that a record's `siteRef`, `equipRef` and so on leads to. A Ref that leads nowhere is an error. */
export function parentsOf(rec: Dict, container: Container, model: RecSet): Dict[] {
  const tag = `${container}Ref`;
  const fault = (code: string, why: string): Error =>
    new HaystackError(code, `The ${tag} of ${labelOf(rec)} is ${why}`);
  const refs = refsIn(rec.get(tag));
  if (refs.length === 0 && rec.has(tag)) throw fault("wrong-ref", "not a Ref");
  return refs.map((ref) => {
    const parent = model.readById(ref);
    if (!parent) throw fault("dangling-ref", `@${ref.id}, and there is no such record`);
    return parent;
  });
}

/** The records with a marker whose `siteRef`, `equipRef` and so on leads to a record. */
export function childrenOf(rec: Dict, container: Container, marker: string, model: RecSet): readonly Dict[] {
  return rec.id && rec.has(container) ? model[REC_SET].referrers(`${container}Ref`, rec.id.id, marker) : [];
}

/** Keeps the first of the records with each id, in order. */
export class Distinct {
  readonly #byKey = new Map<string | Dict, Dict>();

  /** Adds a record, and tells whether it is new. */
  add(rec: Dict): boolean {
    const key = rec.id?.id ?? rec;
    return !this.#byKey.has(key) && Boolean(this.#byKey.set(key, rec));
  }

  /** Adds a record and all that can be reached from it, each once, and gives the new ones, nearest first. */
  reach(start: Dict, next: (rec: Dict) => readonly Dict[]): Dict[] {
    const found = this.add(start) ? [start] : [];
    for (const rec of found) for (const each of next(rec)) if (this.add(each)) found.push(each);
    return found;
  }

  get recs(): Dict[] {
    return [...this.#byKey.values()];
  }
}
