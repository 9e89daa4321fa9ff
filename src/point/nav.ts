import { type RecsInput, toRec, toRecList } from "../coerce/to-rec-list";
import { type Dict, EMPTY_DICT } from "../dict/dict";
import { invalidOption } from "../error/errors";
import { describe } from "../error/show";
import type { Grid } from "../grid/grid";
import type { RecSource } from "../grid/id-index";
import { gridOfDicts } from "../grid/make-grid";
import { childrenOf, type Container, Distinct, modelOf, parentsOf } from "./links";

/** Which tree is walked. */
export interface NavOptions {
  /** `equip`, the default, is site → equip → point. `space` has the spaces between the site and its equips. */
  readonly tree?: "equip" | "space";
}

/** The levels of each tree, nearest first: a record hangs under the first that it has a Ref to. */
const TREES: ReadonlyMap<unknown, readonly Container[]> = new Map([
  ["equip", ["equip", "site"]],
  ["space", ["equip", "space", "site"]],
]);

function levelsOf({ tree = "equip" }: NavOptions = {}): readonly Container[] {
  const levels = TREES.get(tree);
  if (!levels) throw invalidOption(`tree must be "equip" or "space", not ${describe(tree)}`);
  return levels;
}

const levelAbove = (rec: Dict, levels: readonly Container[]): Container | undefined =>
  levels.find((level) => rec.has(`${level}Ref`));

/** The records right under a record in a tree, or the sites for null: `navChildren(site, model)`. */
export function navChildren(base: RecsInput, source: RecSource, options?: NavOptions): Grid {
  const model = modelOf(source);
  const levels = levelsOf(options);
  if (base === null || base === undefined) return model.readAll("site");
  const rec = toRec(base, model);
  const children = new Distinct();
  for (const level of levels) {
    for (const marker of [...levels.slice(0, -1).toReversed(), "point"] as const) {
      for (const child of childrenOf(rec, level, marker, model))
        if (levelAbove(child, levels) === level) children.add(child);
    }
  }
  return gridOfDicts(EMPTY_DICT, children.recs);
}

/** The nearest record that all of some records are, or are under. For one record, its parent: `navCommonAncestor(points, model)`. */
export function navCommonAncestor(
  recs: RecsInput,
  source: RecSource,
  options?: NavOptions,
): Dict | undefined {
  const model = modelOf(source);
  const levels = levelsOf(options);
  const parent = (rec: Dict): Dict[] => {
    const level = levelAbove(rec, levels);
    return level ? parentsOf(rec, level, model).slice(0, 1) : [];
  };
  const distinct = new Distinct();
  const [first, ...others] = toRecList(recs, model).filter((rec) => distinct.add(rec));
  const chain = first ? new Distinct().reach(first, parent) : [];
  if (others.length === 0) return chain[1];

  // Each other record climbs until it meets the first one's chain, or a way that has been gone before.
  const heights = new Map(chain.flatMap(({ id }, height) => (id ? [[id.id, height]] : [])));
  const ringStart = heights.get(parent(chain.at(-1)!)[0]?.id?.id ?? "") ?? Infinity;
  const climbed = new Distinct();
  let highest = 0;
  for (const start of others) {
    let rec: Dict | undefined = start;
    const way = new Set<Dict>();
    for (; rec && !heights.has(rec.id?.id ?? "") && climbed.add(rec); [rec] = parent(rec)) way.add(rec);
    const height = !rec || way.has(rec) ? Infinity : (heights.get(rec.id?.id ?? "") ?? 0);
    highest = Math.max(highest, height === Infinity ? height : Math.min(height, ringStart));
  }
  return chain[highest];
}
