import { remembered } from "../../../cache/remembered";
import type { Entry } from "../../build/entries";
import type { ModelOptions } from "../../build/options";
import type { Equip, PlacedPoint } from "../../build/records";
import type { PointKinds } from "../point-kinds";
import { type Group, groupsOf } from "./groups";
import { equipsOf } from "./name-equips";
import { siteOfLocations } from "./sites";
import { type Route, type Way, waysOf } from "./ways";
import { verdictOn } from "./weigh";

/** By so much another way must be better than that of the names, which are what users know their equips by. */
const CLEARLY_BETTER = 0.04;

/** A way, with the group that is the equip of each of its rows. */
interface Grouping {
  readonly way: Way;
  readonly worth: number;
  readonly groups: readonly Group[];
  readonly guesses: ReadonlyMap<Group, boolean>;
}

function groupingOf(way: Way, entries: readonly Entry[], kinds: PointKinds): Grouping {
  const all = groupsOf(way, entries, kinds);
  const { worth, equips } = verdictOn(all, kinds);
  const equipOf = remembered((route: Route): Group => {
    let group = all.groupOf(route);
    while (!equips.has(group)) group = group.parent!;
    return group;
  });
  return { way, worth, groups: way.routes.map(equipOf), guesses: equips };
}

/** Gives every row its site, its equip and its name, by the templates where they fit and else by the best grouping. */
export function placeEntries(
  entries: readonly Entry[],
  options: ModelOptions,
  kinds: PointKinds,
): PlacedPoint[] {
  const usualSite = siteOfLocations(entries.map(({ location }) => location)) ?? options.defaultSite ?? "Site";
  const [byNames, ...others] = waysOf(entries, options.equip !== undefined, usualSite, kinds.vocabulary).map(
    (way) => groupingOf(way, entries, kinds),
  ) as [Grouping, ...Grouping[]];
  const better = others
    .filter(({ worth }) => worth > byNames.worth + CLEARLY_BETTER)
    .sort((a, b) => b.worth - a.worth)[0];
  // Where the names have no equip and the better way has only one, that way tells only what the equip is.
  const isOneEquip = better?.groups.every((group) => group === better.groups[0]) === true;
  const staysWhole = isOneEquip && byNames.way.routes.every(({ levels }) => levels.length === 0);
  const { way, groups, guesses } = better && !staysWhole ? better : byNames;

  const device = entries.filter(({ otherType }) => otherType === "device");
  const ofDevice =
    device.length === 1 ? `${device[0]!.name ?? ""} ${device[0]!.description ?? ""}` : undefined;
  const equips: ReadonlyMap<Group, Equip> = equipsOf(
    [...new Set(groups)],
    guesses,
    staysWhole ? better.groups[0]?.level?.name : ofDevice,
  );
  return entries.map((entry, row) => {
    const group = groups[row]!;
    const { point, folder } = way.nameAt(row, group.depth);
    return {
      entry,
      equip: equips.get(group)!,
      point: entry.point ?? point,
      folder,
      isLeftOut: false,
      found: undefined,
    };
  });
}
