import { remembered } from "../../../cache/remembered";
import type { Entry } from "../../build/entries";
import { commonSigns, type Signs } from "../meaning/equip-kind";
import type { PointKinds } from "../point-kinds";
import { withoutDigits } from "../twins";
import { equipKey } from "./support";
import type { Level, Route, Way } from "./ways";

/** The rows under one level of a way's routes, or all those of a site. */
export interface Group {
  readonly site: string;
  /** Of several spellings, the first in order. A site's own group has none. */
  level: Level | undefined;
  readonly parent: Group | undefined;
  readonly depth: number;
  children: Map<string, Group> | undefined;
  /** The points that lie in none of its children. */
  readonly rows: number[];
  /** How many points it has with those of its children, and what they show. */
  size: number;
  signs: Signs;
  /** The share of its points whose name no other of them has. */
  variety: number;
  /** The share of its points that another group has too. */
  repeats: number;
}

/** The groups of a way. */
export interface Groups {
  readonly sites: readonly Group[];
  /** The innermost group of a route. */
  readonly groupOf: (route: Route) => Group;
}

/** For each point of a group: what it shows, a number for its own name, and one for its name below the group. */
interface Content {
  readonly signs: Signs[];
  readonly leaves: number[];
  readonly names: number[];
}

function newGroup(site: string, level?: Level, parent?: Group): Group {
  const depth = parent ? parent.depth + 1 : 0;
  return {
    site,
    level,
    parent,
    depth,
    children: undefined,
    rows: [],
    size: 0,
    signs: 0,
    variety: 1,
    repeats: 0,
  };
}

/** Sorts the rows of a way into nested groups, and measures each. Objects that are no points have no say. */
export function groupsOf({ routes, leaves }: Way, entries: readonly Entry[], kinds: PointKinds): Groups {
  const sites = new Map<string, Group>();
  const keyOf = remembered(equipKey);
  const groupOf = remembered(({ site, levels }: Route) =>
    levels.reduce(
      (parent, level) => {
        const [key, children] = [keyOf(level.name), (parent.children ??= new Map<string, Group>())];
        const group = children.get(key) ?? children.set(key, newGroup(site, level, parent)).get(key)!;
        const first = group.level!;
        if (level.name < first.name || (level.name === first.name && level.source < first.source))
          group.level = level;
        return group;
      },
      sites.get(site) ?? sites.set(site, newGroup(site)).get(site)!,
    ),
  );

  routes.forEach((route, row) => {
    const { rows } = groupOf(route);
    if (entries[row]!.otherType === undefined) rows.push(row);
  });

  let lastId = 0;
  const newId = (): number => lastId++;
  // Names that differ only in their digits repeat each other.
  const idOfSkeleton = remembered<string, number>(newId);
  const idsOfLeaf = remembered((leaf: string) => [newId(), idOfSkeleton(withoutDigits(leaf))] as const);
  const idsUnder = remembered<string, (id: number) => number>(() => remembered(newId));
  const [lastSeenIn, groupsWith] = [new Map<number, Group>(), new Map<number, number>()];
  const distinct = (ids: readonly number[], group: Group): number[] =>
    ids.filter((id) => lastSeenIn.get(id) !== group && lastSeenIn.set(id, group));
  const namesOf = new Map<Group, readonly number[]>();
  const measure = (group: Group): Content => {
    const own: Content = { signs: [], leaves: [], names: [] };
    const add = (signs: Signs, leaf: number, name: number): void => {
      own.signs.push(signs);
      own.leaves.push(leaf);
      own.names.push(name);
    };
    for (const row of group.rows) add(kinds.signsOf(leaves[row]!, entries[row]!), ...idsOfLeaf(leaves[row]!));
    for (const child of group.children?.values() ?? []) {
      const [inner, idUnder] = [measure(child), idsUnder(withoutDigits(child.level!.name))];
      inner.names.forEach((name, at) => add(inner.signs[at]!, inner.leaves[at]!, idUnder(name)));
    }
    group.size = own.signs.length;
    group.signs = commonSigns(own.signs);
    group.variety = distinct(own.leaves, group).length / (group.size || 1);
    if (!group.parent) return own;
    for (const id of distinct(own.names, group)) groupsWith.set(id, (groupsWith.get(id) ?? 0) + 1);
    namesOf.set(group, own.names);
    return own;
  };
  for (const site of sites.values()) measure(site);
  for (const [group, names] of namesOf)
    group.repeats =
      names.reduce((count, id) => count + Number(groupsWith.get(id)! > 1), 0) / (group.size || 1);
  return { sites: [...sites.values()], groupOf };
}
