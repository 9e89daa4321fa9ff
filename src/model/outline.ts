import type { Dict } from "../dict/dict";
import { displayText } from "../dict/display-name";
import { format } from "../dict/format";
import { counted } from "../error/show";
import { navChildren } from "../point/nav";
import type { RecSet } from "../recs/rec-set";
import { compareDis, relDis } from "../text/display-names";
import { isKind } from "../value/kinds";

/** A site, an equip or a point in a tree. Its children follow it, one level deeper. */
export interface OutlineNode {
  readonly rec: Dict;
  /** Its name without that of its parent. */
  readonly name: string;
  readonly depth: number;
  readonly isLast: boolean;
  /** How many lie under it. */
  equips: number;
  points: number;
}

type Branch = OutlineNode & { readonly fullName: string; readonly parent: Branch | undefined };

const UNSHOWN = ["site", "equip", "point", "needsReview"];
/** `*` stands for every other marker. */
const SPOKEN_ORDER =
  `zone discharge return mixed outside exhaust inlet coldDeck hotDeck domestic chilled hot condenser water steam
  entering leaving air elec fan pump cool heat reheat delta temp flow pressure humidity * occ unocc standby effective cooling
  heating min max sensor cmd sp point equip his cur writable needsReview`.split(/\s+/);

/** The tree of a model's sites, and that of what no site leads to, from its top if it has one. With `arePointsFirst`, an equip's own points come before its equips. */
export function outlineOf(
  model: RecSet,
  arePointsFirst = false,
): { sited: OutlineNode[]; strays: OutlineNode[] } {
  const drawn = new Set<Dict>();
  const having = (marker: string): Dict[] => model.recs.filter((rec) => rec.has(marker));
  const under = (roots: readonly Dict[]): OutlineNode[] =>
    roots.flatMap((root) => branchOf(root, model, drawn, arePointsFirst));
  const equips = having("equip");
  return {
    sited: under(having("site")),
    strays: under([...equips.filter((equip) => equip.missing("equipRef")), ...equips, ...having("point")]),
  };
}

/**
 * A name without its parent's, if it starts with all of that. A name that is the record's own already stays whole: under the
 * equip `Demand Limit`, the point `Demand Limit Schedule` is no `Schedule`.
 */
function shortName(rec: Dict, name: string, parentName: string | undefined): string {
  const isOwn = rec.get("navName") === name;
  return parentName !== undefined && !isOwn && name.startsWith(`${parentName} `)
    ? relDis(parentName, name)
    : name;
}

function branchOf(root: Dict, model: RecSet, drawn: Set<Dict>, arePointsFirst: boolean): OutlineNode[] {
  const nodeOf = (rec: Dict, fullName: string, parent: Branch | undefined, isLast: boolean): Branch => {
    const [name, depth] = [shortName(rec, fullName, parent?.fullName), parent ? parent.depth + 1 : 0];
    return { rec, name, fullName, parent, depth, isLast, equips: 0, points: 0 };
  };
  const nodes: Branch[] = [];
  const waiting = drawn.has(root) ? [] : [nodeOf(root, model.dis(root), undefined, true)];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (drawn.has(node.rec)) continue;
    drawn.add(node.rec);
    nodes.push(node);
    const children = navChildren(node.rec, model)
      .rows.filter((rec) => !drawn.has(rec))
      .map((rec) => ({ rec, name: model.dis(rec) }));
    const order = arePointsFirst && node.rec.has("equip") ? -1 : 1;
    children.sort(
      (a, b) =>
        order * (Number(a.rec.has("point")) - Number(b.rec.has("point"))) || compareDis(a.name, b.name),
    );
    for (const [at, { rec, name }] of children.reverse().entries())
      waiting.push(nodeOf(rec, name, node, at === 0));
  }
  for (const { rec, parent, equips, points } of nodes.toReversed()) {
    if (!parent) continue;
    parent.equips += equips + Number(rec.has("equip"));
    parent.points += points + Number(rec.has("point"));
  }
  return nodes;
}

/** Markers in the order in which people say them, `zone air temp sensor`, as far as that is known. */
export function inSpokenOrder(markers: readonly string[]): string[] {
  const rank = (name: string): number => SPOKEN_ORDER.indexOf(SPOKEN_ORDER.includes(name) ? name : "*");
  return markers.toSorted((a, b) => rank(a) - rank(b));
}

/** The markers that say what sort of site, equip or point a record is. */
export const markersOf = (rec: Dict): string[] =>
  inSpokenOrder(rec.names.filter((name) => isKind(rec.get(name), "marker") && !UNSHOWN.includes(name)));

/** What follows a node's name: its counts, or a point's value or unit. */
export function detailsOf({ rec, equips, points }: OutlineNode): string {
  if (rec.missing("point"))
    return ` (${equips > 0 ? counted(equips, "equip") + ", " : ""}${counted(points, "point")})`;
  const [val, unit] = [rec.get("curVal"), rec.get("unit")];
  if (val !== undefined) return `: ${isKind(val, "number") ? format(val) : displayText(val)}`;
  return unit === undefined ? "" : ` [${displayText(unit)}]`;
}
