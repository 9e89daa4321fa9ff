import type { Dict } from "../../dict/dict";
import { invalidOption } from "../../error/errors";
import { option, phrase } from "../../error/phrase";
import { counted, listed, quote } from "../../error/show";
import type { Warn } from "../../error/warning";
import { keysIn, requiredColumn } from "../../header/find-column";
import { refsIn } from "../../recs/rec-index";
import type { PointList } from "../build/point-list";
import type { Draft } from "../build/records";
import { groupBy } from "../group-by";
import { cellText, type ListColumn, listColumns, scopeOfCells } from "./cells";
import { listedNameOf } from "./names";
import { type Candidate, equipOf, PointPairs } from "./pair-points";

/** Records by their id. */
export type ById = ReadonlyMap<string, Dict>;

/** Which record of the last model each of a list's is. */
export interface Matching {
  readonly columns: readonly ListColumn[];
  /** The cells that name a point, in one text. */
  readonly namingOf: (point: Dict) => string;
  /** The points of the last model that have a row's cells. */
  readonly olds: readonly Candidate[];
  /** One for each point of the draft. */
  readonly news: readonly Candidate[];
  /** For the id of a site or an equip of the draft, the old record. */
  readonly holders: Map<string, Dict>;
}

/** Fewer than one point in so many is hardly anything. */
const HARDLY = 5;

export const linkOf = (rec: Dict, tag: string): string | undefined => refsIn(rec.get(tag))[0]?.id;

/** The columns that the option `key` names. */
export function keyColumns({ grid, options: { key = [] } }: PointList): string[] {
  const keys = [key].flat().flatMap((text) => (typeof text === "string" ? keysIn(grid.cols, text) : [text]));
  return keys.map((each) => requiredColumn(grid.cols, "key", each).name);
}

/** Matches points by `key`, or else by device and object, or else by name. Their equips and sites follow them. */
export function matchRecords(
  oldById: ById,
  list: PointList,
  draft: Draft,
  draftById: ById,
  warn: Warn,
): Matching {
  const columns = listColumns(list.grid);
  const among = (names: readonly string[]): ListColumn[] =>
    columns.filter(({ name }) => names.includes(name));
  const [keys, naming] = [among(keyColumns(list)), among(list.namingColumns)];
  const textOf = (rec: Dict, some: readonly ListColumn[]): string =>
    some.map((column) => cellText(rec, column)).join("\n");
  const namingOf = (point: Dict): string => textOf(point, naming);
  const [{ addresses }, scopeOf] = [list, scopeOfCells(columns)];
  const candidate = (rec: Dict): Candidate => {
    const [scope, key] = [scopeOf(rec), textOf(rec, keys)];
    const [device, object] = [addresses.device(scope), addresses.object(scope)];
    const address = object && (device === undefined ? object : `${device} ${object}`);
    return {
      rec,
      key: key.trim() ? key : undefined,
      device,
      object,
      address,
      partner: undefined,
      isInDoubt: false,
    };
  };
  const olds = [...oldById.values()].filter((rec) => rec.has("point")).map(candidate);
  const news = draft.recs.slice(draft.recs.length - draft.points.length).map(candidate);
  forgetLocalObjects(olds, news);

  const pairs = new PointPairs(olds, news, columns, list.columns.value);
  pairs.by(({ key }) => key);
  const [byKey, repeatedKeys] = [news.filter(({ partner }) => partner).length, [...pairs.repeated]];
  pairs.by(({ address }) => address);
  const holders = (): Map<string, Dict> => pairHolders(olds, news, oldById, draftById);
  const ownName = ({ rec }: Candidate): string =>
    listedNameOf(rec, namingOf(rec)) ?? cellText(rec, among([list.columns.name ?? ""])[0] ?? naming[0]!);
  const withinEquips = (equips: ReadonlyMap<string, Dict>): void => {
    const inOld = (one: Candidate, text: string | undefined): string | undefined =>
      text && `${equipOf(one)} ${text}`;
    const inNew = (one: Candidate, text: string | undefined): string | undefined => {
      const equip = equips.get(equipOf(one) ?? "");
      return equip && text && `${equip.id!.id} ${text}`;
    };
    const local = ({ address, object }: Candidate): string | undefined =>
      address === undefined ? object : undefined;
    pairs.by(
      (old) => inOld(old, local(old)),
      (one) => inNew(one, local(one)),
    );
    pairs.by(
      (old) => inOld(old, ownName(old)),
      (one) => inNew(one, ownName(one)),
    );
  };
  // Two equips may have swapped their names, which only the points with addresses show.
  if (pairs.isOpen) withinEquips(votedHolders(news, "equipRef", oldById, draftById));
  pairs.by(({ rec }) => namingOf(rec).trim() || undefined);
  if (pairs.isOpen) withinEquips(holders());

  checkMatches(olds, news, keys, keys.length > 0 ? byKey : news.filter(({ partner }) => partner).length);
  warnOfRepeats(repeatedKeys, news, draft, warn);
  return { columns, namingOf, olds, news, holders: holders() };
}

/** Where no device is known and `AI1` comes twice, an object is an address only within its equip. */
function forgetLocalObjects(olds: readonly Candidate[], news: readonly Candidate[]): void {
  const bare = (some: readonly Candidate[]): Candidate[] =>
    some.filter(({ device, object }) => object && !device);
  const repeats = (some: readonly Candidate[]): boolean =>
    new Set(some.map(({ object }) => object)).size < some.length;
  const [ofOld, ofNew] = [bare(olds), bare(news)];
  if (repeats(ofNew) || repeats(ofOld.filter(({ rec }) => rec.missing("removed"))))
    for (const each of [...ofOld, ...ofNew]) each.address = undefined;
}

/** An equip or a site is the one that most of its points were in, or one of its name that any of them was in. */
function votedHolders(
  news: readonly Candidate[],
  tag: string,
  oldById: ById,
  draftById: ById,
): Map<string, Dict> {
  const ballots = [...groupBy(news, ({ rec }) => linkOf(rec, tag)!)].flatMap(([id, points]) => {
    const paired = points.flatMap(({ partner }) => partner ?? []);
    return [...groupBy(paired, ({ rec }) => oldById.get(linkOf(rec, tag) ?? ""))].flatMap(
      ([old, { length: votes }]) => {
        const isNamesake = old?.get("navName") === draftById.get(id)?.get("navName");
        return old && (isNamesake || votes * 2 > paired.length) ? [{ id, old, votes, isNamesake }] : [];
      },
    );
  });
  const counts = groupBy(ballots, ({ old }) => old);
  const totalOf = (old: Dict): number => counts.get(old)!.reduce((sum, { votes }) => sum + votes, 0);
  const [holders, taken] = [new Map<string, Dict>(), new Set<Dict>()];
  ballots.sort(
    (a, b) => Number(b.isNamesake) - Number(a.isNamesake) || b.votes - a.votes || (a.id < b.id ? -1 : 1),
  );
  for (const { id, old, votes, isNamesake } of ballots) {
    if (holders.has(id) || taken.has(old) || (!isNamesake && votes * 2 <= totalOf(old))) continue;
    holders.set(id, old);
    taken.add(old);
  }
  return holders;
}

/** Pairs sites and equips by their points, or else by their names, or else by a controller that serves only them. */
function pairHolders(
  olds: readonly Candidate[],
  news: readonly Candidate[],
  oldById: ById,
  draftById: ById,
): Map<string, Dict> {
  const holders = new Map(
    ["siteRef", "equipRef"].flatMap((tag) => [...votedHolders(news, tag, oldById, draftById)]),
  );
  const pairBy = (marker: string, oldKey: (rec: Dict) => unknown, newKey: (rec: Dict) => unknown): void => {
    const taken = new Set(holders.values());
    const left = [...draftById.values()].filter((rec) => rec.has(marker) && !holders.has(rec.id!.id));
    if (left.length === 0) return;
    const others = groupBy(
      [...oldById.values()].filter((rec) => rec.has(marker) && !taken.has(rec)),
      oldKey,
    );
    for (const [key, [one, ...more]] of groupBy(left, newKey))
      if (key !== undefined && more.length === 0 && others.get(key)?.length === 1)
        holders.set(one!.id!.id, others.get(key)![0]!);
  };
  const nameOf = (rec: Dict): string => String(rec.get("navName") ?? rec.dis);
  pairBy("site", nameOf, nameOf);
  pairBy(
    "equip",
    (rec) => `${linkOf(rec, "siteRef")} ${nameOf(rec)}`,
    (rec) => `${holders.get(linkOf(rec, "siteRef") ?? "")?.id!.id} ${nameOf(rec)}`,
  );
  pairBy("equip", soleDevices(olds), soleDevices(news));
  return holders;
}

/** Gives the controller that has all of an equip's points and no others. */
function soleDevices(points: readonly Candidate[]): (equip: Dict) => string | undefined {
  let devices: Map<string | undefined, string | undefined> | undefined;
  const find = (): NonNullable<typeof devices> => {
    const live = points.filter(({ rec }) => rec.missing("removed"));
    const sizes = groupBy(live, ({ device }) => device);
    return new Map(
      Array.from(groupBy(live, equipOf), ([id, own]) => {
        const { device } = own[0]!;
        return [
          id,
          own.length === sizes.get(device)!.length && own.every((each) => each.device === device)
            ? device
            : undefined,
        ];
      }),
    );
  };
  return (equip) => (devices ??= find()).get(equip.id!.id);
}

function checkMatches(
  olds: readonly Candidate[],
  news: readonly Candidate[],
  keys: readonly ListColumn[],
  found: number,
): void {
  const live = olds.filter(({ rec }) => rec.missing("removed")).length;
  if (live === 0 || (found > 0 && found * HARDLY >= Math.min(live, news.length))) return;
  const counts = `${found === 0 ? "None" : `Only ${found}`} of the list's ${counted(news.length, "point")} ${found === 1 ? "is" : "are"} among the ${live} of the model`;
  throw invalidOption(
    keys.length > 0
      ? phrase`${counts} by ${listed(keys.map(({ name }) => name))}. Give ${option("key")} columns that do not change, or see whether ${option("update")} names the model of another building`
      : phrase`${counts}, so ${option("update")} may name the model of another building. If it does not, name columns that do not change with ${option("key")}`,
  );
}

function warnOfRepeats(
  repeatedKeys: readonly Candidate[],
  news: readonly Candidate[],
  { points }: Draft,
  warn: Warn,
): void {
  const doubtful = news.filter(({ isInDoubt }) => isInDoubt);
  const [first] = doubtful.length > 0 ? doubtful : repeatedKeys;
  if (!first) return;
  const { entry, point } = points[news.indexOf(first)]!;
  const [line, count] = [entry.number, doubtful.length || repeatedKeys.length];
  const message =
    doubtful.length > 0
      ? phrase`Row ${line}, ${quote(point)}, could be more than one point of the model, so it gets a new id${count > 1 ? `, as do ${count - 1} more` : ""}. Name columns that tell them apart with ${option("key")}`
      : phrase`Row ${line} shares its key with another, as ${count - 1} more do. They were told apart by their other cells. Add a column to ${option("key")}`;
  warn({ code: "repeated-key", line, count, message });
}
