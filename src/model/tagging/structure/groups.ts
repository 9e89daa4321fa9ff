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

/** What a group hands up to its parent. `names` counts each point by its name below the group, without digits. */
interface Content {
  readonly signs: Signs[];
  readonly leaves: Set<string>;
  readonly names: Map<number, number>;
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
  const hasPoints = entries.some(({ otherType }) => otherType === undefined);
  routes.forEach((route, row) => {
    const { rows } = groupOf(route);
    if (entries[row]!.otherType === undefined || !hasPoints) rows.push(row);
  });

  let lastId = 0;
  const idOfShape = remembered((_: string) => lastId++);
  const idOfLeaf = remembered((leaf: string) => idOfShape(withoutDigits(leaf)));
  const idsUnder = remembered((_: string) => remembered((_: number) => lastId++));
  const groupsWith: number[] = [];
  const measured: [Group, Map<number, number>][] = [];
  const measure = (group: Group): Content => {
    const own: Content = { signs: [], leaves: new Set(), names: new Map() };
    const count = (id: number, times: number): unknown => own.names.set(id, (own.names.get(id) ?? 0) + times);
    for (const row of group.rows) {
      const leaf = leaves[row]!;
      own.signs.push(kinds.signsOf(leaf, entries[row]!));
      own.leaves.add(leaf);
      count(idOfLeaf(leaf), 1);
    }
    for (const child of group.children?.values() ?? []) {
      const [inner, idUnder] = [measure(child), idsUnder(withoutDigits(child.level!.name))];
      for (const signs of inner.signs) own.signs.push(signs);
      for (const leaf of inner.leaves) own.leaves.add(leaf);
      for (const [id, times] of inner.names) count(idUnder(id), times);
    }
    group.size = own.signs.length;
    group.signs = commonSigns(own.signs);
    group.variety = own.leaves.size / (group.size || 1);
    if (group.parent) {
      for (const id of own.names.keys()) groupsWith[id] = (groupsWith[id] ?? 0) + 1;
      measured.push([group, own.names]);
    }
    return own;
  };
  for (const site of sites.values()) measure(site);
  for (const [group, names] of measured)
    for (const [id, times] of names) if (groupsWith[id]! > 1) group.repeats += times / group.size;
  return { sites: [...sites.values()], groupOf };
}
