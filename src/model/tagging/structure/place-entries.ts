import type { Entry } from "../../build/entries";
import type { ModelOptions } from "../../build/options";
import type { Equip, PlacedPoint } from "../../build/records";
import type { Vocabulary } from "../words/vocabulary";
import { siteOfLocations, withSites } from "./sites";
import { type SplitName, splitNames } from "./split-names";
import { equipKey } from "./support";

/** An equip whose name is not settled yet. */
interface Group {
  readonly site: string;
  /** Of several spellings, the first in order. */
  path: readonly string[];
  readonly key: string;
}

const DEEPEST = 20;
const NO_EQUIP = "Unassigned";
const ONLY_EQUIP = "Equip";

/** Gives every row its site, its equip and its name, by the templates where they fit and else by the list's scheme. */
export function placeEntries(
  entries: readonly Entry[],
  options: ModelOptions,
  vocabulary: Vocabulary,
): PlacedPoint[] {
  const names = entries.map(
    ({ name, point, description, number }) => name ?? point ?? description ?? `Row ${number}`,
  );
  const splits = splitNames(names, vocabulary);
  // Beside a column of equips, names are taken apart only if most of them name an equip too.
  const areNamed =
    splits.filter(({ isNamed, path }) => isNamed && path.length > 0).length * 2 > splits.length;
  const sited = withSites(
    splits.map((split, at): SplitName =>
      entries[at]!.equip === undefined || areNamed ? split : { path: [], point: names[at]!, isNamed: false },
    ),
    vocabulary,
  );
  const usualSite = siteOfLocations(entries.map(({ location }) => location)) ?? options.defaultSite ?? "Site";

  const groups = new Map<string, Group>();
  const grouped = entries.map((entry, at) => {
    const site = entry.site ?? sited[at]!.site ?? usualSite;
    const path = pathOf(entry, sited[at]!.path, options, usualSite);
    const key = `${site}\n${path.map(equipKey).join("\n")}`;
    const group = groups.get(key) ?? groups.set(key, { site, path, key }).get(key)!;
    if (path.join() < group.path.join()) group.path = path;
    return group;
  });
  const equips = equipsOf([...groups.values()]);
  return entries.map((entry, at) => ({
    entry,
    equip: equips.get(grouped[at]!)!,
    point: entry.point ?? sited[at]!.point,
  }));
}

function pathOf(
  { equip, location }: Entry,
  inName: readonly string[],
  options: ModelOptions,
  site: string,
): readonly string[] {
  if (equip === undefined)
    return inName.length > 0 || location === undefined || location.endsWith(site) ? inName : [location];
  const isSame = equipKey(inName.at(-1) ?? "") === equipKey(equip);
  return options.equip !== undefined || isSame || inName.length === 0 ? [equip] : [equip, inName.at(-1)!];
}

/** Names each equip by as few of its last levels as tell it from the others of its site, and finds its parent. */
function equipsOf(groups: readonly Group[]): Map<Group, Equip> {
  const nameAt = ({ path }: Group, depth: number): string =>
    path.slice(-depth).join(" ") || (groups.length > 1 ? NO_EQUIP : ONLY_EQUIP);
  const equips = new Map<Group, Equip>();
  const byName = new Map<string, Equip>();
  let left = groups.toSorted((a, b) => (a.key < b.key ? -1 : 1));
  for (let depth = 1; left.length > 0; depth++) {
    const keyOf = (group: Group): string => `${group.site}\n${equipKey(nameAt(group, depth))}`;
    const counts = new Map<string, number>();
    for (const group of left) counts.set(keyOf(group), (counts.get(keyOf(group)) ?? 0) + 1);
    left = left.filter((group) => {
      const isTaken = byName.has(keyOf(group));
      if (depth < group.path.length && (isTaken || counts.get(keyOf(group))! > 1)) return true;
      const equip = {
        site: group.site,
        ownName: group.path.at(-1),
        name: nameAt(group, depth) + (isTaken ? ` (${equips.size})` : ""),
      };
      equips.set(group, equip);
      if (!isTaken) byName.set(keyOf(group), equip);
      return false;
    });
  }
  const byKey = new Map(groups.map((group) => [group.key, equips.get(group)!]));
  for (const [{ site, path }, equip] of equips) {
    const above = path.slice(0, -1).map(equipKey);
    const parents = above.map(
      (level, at) =>
        byKey.get([site, ...above.slice(0, at + 1)].join("\n")) ??
        (/\d/.test(level) ? byName.get(`${site}\n${level}`) : undefined),
    );
    equip.parent = parents.findLast((parent) => parent !== undefined && parent !== equip);
  }
  // Equips that are found by name could lead round in a ring.
  for (const equip of equips.values()) {
    let above = equip.parent;
    for (let steps = 0; above && steps < DEEPEST; steps++) above = above.parent;
    if (above) equip.parent = undefined;
  }
  return equips;
}
