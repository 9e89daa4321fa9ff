import { checkedList } from "../error/checked";
import { type RecsInput, toRec, toRecList } from "../coerce/to-rec-list";
import { type Dict, EMPTY_DICT } from "../dict/dict";
import { displayName, type LocaleLookup } from "../dict/display-name";
import { invalidValue } from "../error/errors";
import { MAX_DEPTH } from "../error/limits";
import { describe } from "../error/show";
import type { FilterOptions } from "../filter/compile";
import type { Filter } from "../filter/filter";
import { type FilterInput, parseFilter } from "../filter/parse";
import { testOf } from "../grid/filter-func";
import type { Grid } from "../grid/grid";
import { isRecSet, REC_SET } from "../grid/id-index";
import { gridOfDicts, makeListGrid } from "../grid/make-grid";
import { gridColKinds } from "../grid/summaries";
import { equals } from "../value/compare";
import { isKind } from "../value/kinds";
import type { Ref } from "../value/ref";
import { CHECKED, type Checked } from "../value/value";
import { applyDiff, type Diff } from "./diff";
import { RecIndex } from "./rec-index";
import { inOrder, Revision } from "./revision";

/** How a set of records differs from an older one. */
export interface RecChanges {
  /** The records with a new id. */
  readonly added: Grid;
  /** The records that are no longer equal, as they are now. */
  readonly changed: Grid;
  /** The records that are gone, as they were. */
  readonly removed: Grid;
}

/** A commit of more than one record in so many is quicker on a new list. */
const REBUILT = 8;

const gridOfRecs = (recs: Dict[]): Grid => gridOfDicts(EMPTY_DICT, recs);

/** An immutable set of records, indexed by id and by Ref tag. Made by {@link recSet}. */
export class RecSet implements Iterable<Dict> {
  /** The records, in order. */
  readonly recs!: readonly Dict[];
  readonly #index: Revision;

  /** @internal */
  constructor(proof: Checked, recs: readonly Dict[] | Revision) {
    if ((proof as unknown) !== CHECKED) throw invalidValue("Use recSet, not new");
    if (recs instanceof Revision) {
      let all: readonly Dict[] | undefined;
      Object.defineProperty(this, "recs", {
        enumerable: true,
        get: () => (all ??= Object.freeze(recs.all())),
      });
    } else this.recs = Object.freeze(recs);
    this.#index = recs instanceof Revision ? recs : new Revision(new RecIndex(recs));
    Object.freeze(this);
  }

  /** @internal */
  get [REC_SET](): Revision {
    return this.#index;
  }

  /** The number of records. */
  get size(): number {
    return this.#index.size;
  }

  /** The records. */
  [Symbol.iterator](): IterableIterator<Dict> {
    return this.recs.values();
  }

  /** The first record that a filter matches: `recs.read("site")`. */
  read(filter: FilterInput, options?: FilterOptions): Dict | undefined {
    const parsed = parseFilter(filter);
    return this.#candidates(parsed).find(testOf(parsed, this, options));
  }

  /** The records that a filter matches: `recs.readAll("point and equipRef == @ahu1")`. */
  readAll(filter: FilterInput, options?: FilterOptions): Grid {
    return gridOfRecs(this.#matches(filter, options));
  }

  /** How many records a filter matches: `recs.readCount("equip")`. */
  readCount(filter: FilterInput, options?: FilterOptions): number {
    return this.#matches(filter, options).length;
  }

  /** The record with an id: `recs.readById(ref("ahu1"))`. */
  readById(id: Ref | string): Dict | undefined {
    if (typeof id !== "string" && !isKind(id, "ref"))
      throw invalidValue(`An id is a Ref, not ${describe(id)}`);
    return this.#index.get(typeof id === "string" ? id : id.id);
  }

  /** A row for each id, which is empty if there is no such record: `recs.readByIds([a, b])`. */
  readByIds(ids: readonly (Ref | string)[]): Grid {
    return gridOfRecs(checkedList(ids).map((id) => this.readById(id) ?? EMPTY_DICT));
  }

  /** The first record with a `name`: `recs.readByName("boilerPlant")`. */
  readByName(name: string): Dict | undefined {
    return this.#index.byName(name);
  }

  /** The `name`, `kind` and `count` of each tag of the matching records: `recs.readAllTagNames("point")`. */
  readAllTagNames(filter: FilterInput, options?: FilterOptions): Grid {
    return gridColKinds(this.readAll(filter, options)).filter("count > 0");
  }

  /** The distinct values of a tag in the matching records, sorted, as `val`: `recs.readAllTagVals("point", "unit")`. */
  readAllTagVals(filter: FilterInput, tag: string, options?: FilterOptions): Grid {
    const vals = this.#matches(filter, options).map((rec) => rec.get(tag));
    return makeListGrid(null, "val", null, vals).filter("val").unique("val").sort("val");
  }

  /** A new set with all of some diffs applied. If one fails, none is: `recs.commit(diff(ahu, { dis: "AHU-01" }))`. */
  commit(diffs: Diff | readonly Diff[]): RecSet {
    const results = new Map<string, Dict | undefined>();
    for (const each of [diffs].flat()) {
      if (!isKind((each as Partial<Diff> | null)?.changes, "dict"))
        throw invalidValue(`commit takes what diff makes, not ${describe(each)}`);
      const { id } = each.id;
      results.set(id, applyDiff(each, results.has(id) ? results.get(id) : this.readById(id)));
    }
    if (results.size * REBUILT < this.size) return new RecSet(CHECKED, this.#index.with(results));
    const kept = this.recs.flatMap((rec) =>
      rec.id && results.has(rec.id.id) ? (results.get(rec.id.id) ?? []) : rec,
    );
    const added = [...results].flatMap(([id, rec]) => (rec && !this.readById(id) ? rec : []));
    return new RecSet(CHECKED, kept.concat(added));
  }

  /** What has become of the records with an id since an older set, as a watch would report it: `next.changedSince(recs).changed`. */
  changedSince(older: RecSet | Grid): RecChanges {
    const before = recSet(older);
    const ids = this.#index.idsUnlike(before[REC_SET]);
    const [now, then] = [this, before].map((set) =>
      ids ? inOrder([...ids].flatMap((id) => set[REC_SET].placed(id) ?? [])) : set.recs,
    ) as [Dict[], Dict[]];
    const absentFrom = (other: RecSet) => (rec: Dict) => rec.id && !other.readById(rec.id);
    return Object.freeze({
      added: gridOfRecs(now.filter(absentFrom(before))),
      changed: gridOfRecs(now.filter((rec) => rec.id && !equals(rec, before.readById(rec.id) ?? rec))),
      removed: gridOfRecs(then.filter(absentFrom(this))),
    });
  }

  /** A record's display name, in which a `disMacro` names the records it refers to as they are now: `recs.dis(point)`. */
  dis(rec: RecsInput, lookup?: LocaleLookup): string {
    const names = new Map<Dict, string>();
    const nameOf = (each: Dict, depth: number): string => {
      // In a ring, the record that is met again goes by its id.
      names.set(each, each.id?.id ?? "");
      const name = displayName(each, lookup, (ref) => {
        const target = depth < MAX_DEPTH ? this.readById(ref) : undefined;
        return target ? (names.get(target) ?? nameOf(target, depth + 1)) : (ref.dis ?? ref.id);
      });
      names.set(each, name ?? "");
      return name ?? "";
    };
    return nameOf(toRec(rec, this), 0);
  }

  #matches(filter: FilterInput, options: FilterOptions | undefined): Dict[] {
    const parsed = parseFilter(filter);
    return this.#candidates(parsed).filter(testOf(parsed, this, options));
  }

  /** A filter that demands `tag == @id` needs to try only the records that the index has for that. */
  #candidates({ root }: Filter): readonly Dict[] {
    const lists = (root.type === "and" ? root.terms : [root]).flatMap((term) =>
      term.type === "compare" && term.operator === "==" && term.path.length === 1 && isKind(term.val, "ref")
        ? [this.#index.referrers(term.path[0]!, term.val.id)]
        : [],
    );
    return lists.sort((a, b) => a.length - b.length)[0] ?? this.recs;
  }
}

const setsOfGrids = new WeakMap<Grid, RecSet>();

/**
 * Indexes the records of a grid or a list. A repeated id is an error that names it.
 *
 * @example
 * recSet(grid).readAll('point and equipRef->dis == "AHU-1"');
 */
export function recSet(recs?: RecsInput): RecSet {
  if (isRecSet(recs)) return recs;
  if (!isKind(recs, "grid")) return new RecSet(CHECKED, toRecList(recs));
  if (!setsOfGrids.has(recs)) setsOfGrids.set(recs, new RecSet(CHECKED, recs.rows));
  return setsOfGrids.get(recs)!;
}
