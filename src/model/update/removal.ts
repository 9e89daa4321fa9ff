import type { Dict } from "../../dict/dict";
import { refsIn } from "../../recs/rec-index";
import { cellOf } from "./cells";
import { type ById, linkOf, LINKS, OUR_SPACE } from "./links";
import type { Matching } from "./match";
import { listedNameOf } from "./names";

const hasListId = ({ id }: Dict): boolean => /^[^.]+\.[^.]+\.[^.]+$/.test(id!.id);

/**
 * The old points that came from a list and are in this one no more. Such a point has the cells that name every row, and an
 * id like theirs. One that was made by hand has not.
 */
export function gonePoints({ olds, news, naming }: Matching): Dict[] {
  const unpaired = olds.filter(({ partner }) => !partner).map(({ rec }) => rec);
  if (unpaired.length === 0) return [];
  const paired = olds.filter(({ partner }) => partner);
  const known = paired.length > 0 ? paired : news;
  const always = naming.filter((column) => known.every(({ rec }) => cellOf(rec, column) !== undefined));
  const areIdsOurs = known.every(({ rec }) => hasListId(rec));
  const hasCells = (rec: Dict): boolean => {
    const own = naming.filter((column) => cellOf(rec, column) !== undefined);
    // A row may have had an empty cell where all others have one.
    return own.length * 2 > always.length || own.length === naming.length;
  };
  return unpaired.filter((rec) => hasCells(rec) && (hasListId(rec) || !areIdsOurs));
}

/** Whether a list gave a record that a point leads to. The ids of such records are made of each other. */
function isListed(holder: Dict, from: Dict, point: Dict, namingOf: Matching["namingOf"]): boolean {
  const { id } = holder.id!;
  if (holder.has("space") || holder.has("weatherStation")) return OUR_SPACE.test(id);
  const isMadeOfIt = from.id!.id.startsWith(`${id}.`);
  return (
    isMadeOfIt ||
    (holder.has("equip") &&
      id.startsWith(`${linkOf(holder, "siteRef")}.`) &&
      listedNameOf(holder, namingOf(point)) !== undefined)
  );
}

/** The sites, equips and spaces that the points of the last list led to. */
export function listedHolders(
  { olds, namingOf }: Matching,
  gone: ReadonlySet<Dict>,
  byId: ById,
): Set<string> {
  const found = new Set<string>();
  const follow = (from: Dict, point: Dict): void => {
    for (const tag of LINKS) {
      const holder = byId.get(linkOf(from, tag) ?? "");
      if (!holder || found.has(holder.id!.id) || !isListed(holder, from, point, namingOf)) continue;
      found.add(holder.id!.id);
      follow(holder, point);
    }
  };
  for (const { rec, partner } of olds) if (partner ?? gone.has(rec)) follow(rec, rec);
  return found;
}

/** Of some ids, those that no record outside them leads to, directly or through others. */
export function unreached(
  ids: ReadonlySet<string>,
  recs: readonly Dict[],
  tags?: readonly string[],
): Set<string> {
  const left = new Set(ids);
  if (left.size === 0) return left;
  const within = new Map<string, Dict>();
  const waiting: Dict[] = [];
  for (const rec of recs)
    if (rec.id && ids.has(rec.id.id)) within.set(rec.id.id, rec);
    else waiting.push(rec);
  for (let rec = waiting.pop(); rec; rec = waiting.pop())
    for (const val of tags ? tags.map((tag) => rec.get(tag)) : rec.vals)
      if (typeof val === "object")
        for (const { id } of refsIn(val))
          if (left.delete(id) && within.has(id)) waiting.push(within.get(id)!);
  return left;
}
