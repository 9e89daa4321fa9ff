import { remembered } from "../../../cache/remembered";
import type { Equip } from "../../build/records";
import { groupBy } from "../../group-by";
import type { Group } from "./groups";
import { equipKey } from "./support";

const DEEPEST = 20;
const NO_EQUIP = "Unassigned";
const ONLY_EQUIP = "Equip";

/** The names of a group's last levels. */
const lastLevels = ({ level, parent }: Group, count: number): string[] =>
  level && count > 0 ? [...lastLevels(parent!, count - 1), level.name] : [];

/**
 * Names each equip by as few of its last levels as tell it from the others of its site, and finds its parent.
 * `wholeName` says what an equip is that holds all the points.
 */
export function equipsOf(
  groups: readonly Group[],
  guesses: ReadonlyMap<Group, boolean>,
  wholeName: string | undefined,
): Map<Group, Equip> {
  const equips = new Map<Group, Equip>();
  for (const ofSite of groupBy(groups, ({ site }) => site).values()) {
    const byName = new Map<string, Equip>();
    const pathKey = remembered((group: Group) => lastLevels(group, Infinity).map(equipKey).join("\n"));
    let left = ofSite;
    for (let depth = 1; left.length > 0; depth++) {
      const nameOf = (group: Group): string =>
        lastLevels(group, depth).join(" ") || (groups.length > 1 ? NO_EQUIP : ONLY_EQUIP);
      const namesakes = groupBy(left, (group) => equipKey(nameOf(group)));
      left = [];
      for (const [key, all] of namesakes) {
        if (all.length > 1) all.sort((a, b) => (pathKey(a) < pathKey(b) ? -1 : 1));
        for (const [at, group] of all.entries()) {
          const isTaken = byName.has(key);
          if (depth < group.depth && (isTaken || all.length > 1)) {
            left.push(group);
            continue;
          }
          const equip: Equip = {
            site: group.site,
            name: nameOf(group) + (isTaken ? ` (${depth + at})` : ""),
            ownName: group.level?.name ?? (groups.length > 1 ? undefined : wholeName),
            isGuess: guesses.get(group)!,
          };
          equips.set(group, equip);
          if (!isTaken) byName.set(key, equip);
        }
      }
    }
    for (const group of ofSite) equips.get(group)!.parent = parentOf(group, equips, byName);
  }
  // Equips that are found by name could lead round in a ring.
  for (const equip of equips.values()) {
    let above = equip.parent;
    for (let steps = 0; above && steps < DEEPEST; steps++) above = above.parent;
    if (above) equip.parent = undefined;
  }
  return equips;
}

/** The nearest level above a group that is an equip, there or by its name elsewhere in the site. */
function parentOf(
  group: Group,
  equips: ReadonlyMap<Group, Equip>,
  byName: ReadonlyMap<string, Equip>,
): Equip | undefined {
  for (let above = group.parent; above?.level; above = above.parent) {
    const { name } = above.level;
    const parent = equips.get(above) ?? (/\d/.test(name) ? byName.get(equipKey(name)) : undefined);
    if (parent && parent !== equips.get(group)) return parent;
  }
  return undefined;
}
