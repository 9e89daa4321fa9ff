import type { Dict } from "../../dict/dict";
import { groupBy } from "../group-by";
import { equipKey } from "../tagging/structure/support";
import { type ById, linkOf } from "./links";
import type { Candidate } from "./pair-points";

// Which old site or equip each of a draft's is. The results are by the id in the draft.

/** The records of the two sides that are no points. */
export interface Holders {
  readonly old: ById;
  readonly draft: ById;
}

/** So many of the paired points of a new site or equip were in an old one. */
interface Ballot {
  readonly id: string;
  readonly oldId: string;
  votes: number;
}

function ballotsOf(news: readonly Candidate[], level: "site" | "equip"): Ballot[][] {
  const ballots = new Map<string, Ballot[]>();
  for (const { partner, [level]: id = "" } of news) {
    const oldId = partner?.[level];
    if (oldId === undefined) continue;
    const own = ballots.get(id) ?? ballots.set(id, []).get(id)!;
    const ballot = own.find((each) => each.oldId === oldId);
    if (ballot) ballot.votes++;
    else own.push({ id, oldId, votes: 1 });
  }
  return [...ballots.values()];
}

/** An equip or a site is the one that most of its points were in, or one of its name that any of them was in. */
export function votedHolders(
  news: readonly Candidate[],
  level: "site" | "equip",
  holders: Holders,
): Map<string, Dict> {
  const all = ballotsOf(news, level);
  const totals = new Map<string, number>();
  for (const { oldId, votes } of all.flat()) totals.set(oldId, (totals.get(oldId) ?? 0) + votes);
  const [byMajority, byName] = [new Map<string, Dict>(), new Map<string, Dict>()];
  for (const ballots of all) {
    const total = ballots.reduce((sum, { votes }) => sum + votes, 0);
    for (const { id, oldId, votes } of ballots) {
      const old = holders.old.get(oldId);
      if (!old?.has(level)) continue;
      if (votes * 2 > Math.max(total, totals.get(oldId)!)) byMajority.set(id, old);
      else if (old.get("navName") === holders.draft.get(id)?.get("navName")) byName.set(id, old);
    }
  }
  const named = new Set(byName.values());
  // An equip that still has its name and some of its points stays itself, wherever the most have gone.
  for (const [id, old] of byMajority) {
    const keepsName = (): boolean => old.get("navName") === holders.draft.get(id)?.get("navName");
    if (named.has(old) && !keepsName()) byMajority.delete(id);
  }
  const taken = new Set(named.size > 0 ? byMajority.values() : []);
  for (const [id, old] of byName) if (!taken.has(old)) taken.add(byMajority.set(id, old).get(id)!);
  return byMajority;
}

/** Pairs sites and equips by their points, or else by their names, or else by a controller that serves only them. */
export function pairHolders(
  olds: readonly Candidate[],
  news: readonly Candidate[],
  holders: Holders,
): Map<string, Dict> {
  const pairs = votedHolders(news, "equip", holders);
  for (const [id, site] of votedHolders(news, "site", holders)) pairs.set(id, site);
  let left = [...holders.draft].filter(([id]) => !pairs.has(id)).map(([, rec]) => rec);
  const pairBy = (marker: string, oldKey: (rec: Dict) => unknown, newKey = oldKey): void => {
    const open = left.filter((rec) => rec.has(marker));
    if (open.length === 0) return;
    const taken = new Set(pairs.values());
    const others = groupBy(
      [...holders.old.values()].filter((rec) => rec.has(marker) && !taken.has(rec)),
      oldKey,
    );
    if (others.size === 0) return;
    for (const [key, [one, ...more]] of groupBy(open, newKey))
      if (key !== undefined && more.length === 0 && others.get(key)?.length === 1)
        pairs.set(one!.id!.id, others.get(key)![0]!);
    left = left.filter((rec) => !pairs.has(rec.id!.id));
  };
  const nameOf = (rec: Dict): string => equipKey(String(rec.get("navName") ?? rec.dis));
  pairBy("site", nameOf);
  pairBy(
    "equip",
    (rec) => `${linkOf(rec, "siteRef")} ${nameOf(rec)}`,
    (rec) => `${pairs.get(linkOf(rec, "siteRef") ?? "")?.id!.id} ${nameOf(rec)}`,
  );
  pairBy("equip", soleDevices(olds), soleDevices(news));
  return pairs;
}

/** Gives the controller that has all of an equip's points and no others. */
function soleDevices(points: readonly Candidate[]): (equip: Dict) => string | undefined {
  let devices: Map<string | undefined, string | undefined> | undefined;
  const find = (): NonNullable<typeof devices> => {
    const live = points.filter(({ rec, device }) => device !== undefined && rec.missing("removed"));
    const ofDevice = groupBy(live, ({ device }) => device);
    const soleOf = ([first, ...others]: readonly Candidate[]): string | undefined =>
      others.length + 1 === ofDevice.get(first!.device)!.length &&
      others.every(({ device }) => device === first!.device)
        ? first!.device
        : undefined;
    return new Map(
      Array.from(
        groupBy(live, ({ equip }) => equip),
        ([id, own]) => [id, soleOf(own)],
      ),
    );
  };
  return (equip) => (devices ??= find()).get(equip.id!.id);
}
