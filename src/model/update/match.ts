import type { Dict } from "../../dict/dict";
import type { Warn } from "../../error/warning";
import { keysIn, requiredColumn } from "../../header/find-column";
import type { PointList } from "../build/point-list";
import { type Draft, firstPointOf } from "../build/records";
import { cellText, type ListColumn, listColumns, scopeOfCells } from "./cells";
import { checkMatches, checkRenamings, warnOfRepeats } from "./doubts";
import { linkOf } from "./links";
import { listedNameOf } from "./names";
import { type Holders, pairHolders, votedHolders } from "./pair-holders";
import { type Candidate, PointPairs } from "./pair-points";

/** Which record of the last model each of a list's is. */
export interface Matching {
  readonly columns: readonly ListColumn[];
  /** The columns that name a point, and their cells in one text. */
  readonly naming: readonly ListColumn[];
  readonly namingOf: (point: Dict) => string;
  /** The points of the last model. */
  readonly olds: readonly Candidate[];
  /** One for each point of the draft. */
  readonly news: readonly Candidate[];
  /** For the id of a site or an equip of the draft, the old record. */
  readonly holders: Map<string, Dict>;
}

/** The columns that the option `key` names. */
export function keyColumns({ grid, options: { key = [] } }: PointList): string[] {
  const keys = [key].flat().flatMap((text) => (typeof text === "string" ? keysIn(grid.cols, text) : [text]));
  return keys.map((each) => requiredColumn(grid.cols, "key", each).name);
}

/** Another program may save the same name with other spaces, or with its accents apart from their letters. */
const asItLooks = (text: string): string =>
  text
    .normalize()
    .replace(/[^\S\n]+/g, " ")
    .trim();

/** Matches points by `key`, or else by device and object, or else by name. Their equips and sites follow them. */
export function matchRecords(
  oldPoints: readonly Dict[],
  list: PointList,
  draft: Draft,
  holders: Holders,
  warn: Warn,
): Matching {
  const columns = listColumns(list.grid);
  const among = (names: readonly string[]): ListColumn[] =>
    columns.filter(({ name }) => names.includes(name));
  const [keys, naming] = [among(keyColumns(list)), among(list.namingColumns)];
  const textOf = (rec: Dict, some: readonly ListColumn[]): string =>
    some.length === 1 ? cellText(rec, some[0]!) : some.map((column) => cellText(rec, column)).join("\n");
  const namingOf = (point: Dict): string => textOf(point, naming);
  const [{ addresses }, scopeOf] = [list, scopeOfCells(columns)];
  const candidate = (rec: Dict, at: number): Candidate => {
    const scope = scopeOf(rec);
    const key = keys.length > 0 ? textOf(rec, keys) : "";
    const device = addresses.device(scope);
    const object = addresses.object(scope);
    return {
      rec,
      at,
      equip: linkOf(rec, "equipRef"),
      site: linkOf(rec, "siteRef"),
      key: key.trim() ? key : undefined,
      device,
      object,
      address: object && (device === undefined ? object : `${device} ${object}`),
      partner: undefined,
      isInDoubt: false,
    };
  };
  const olds = oldPoints.map(candidate);
  const news = draft.recs.slice(firstPointOf(draft)).map(candidate);
  forgetLocalObjects(olds, news);

  const pairs = new PointPairs(olds, news, columns, list.columns.value);
  pairs.by(({ key }) => key);
  const [byKey, repeatedKeys] = [news.filter(({ partner }) => partner).length, [...pairs.repeated]];
  const [nameColumn = naming[0]] = among([list.columns.name ?? ""]);
  const ownName = ({ rec }: Candidate): string | undefined =>
    listedNameOf(rec, namingOf(rec)) ?? (nameColumn && cellText(rec, nameColumn));
  // The number of an object that was deleted may be given to another, so one that comes back must have its name too.
  const isRemoved = ({ rec }: Candidate): boolean => rec.has("removed");
  const namedAddress = (each: Candidate): string | undefined =>
    each.address && `${each.address} ${ownName(each)}`;
  pairs.by((old) => (isRemoved(old) ? namedAddress(old) : undefined), namedAddress);
  pairs.by(
    (old) => (isRemoved(old) ? undefined : old.address),
    ({ address }) => address,
  );
  const localObject = ({ address, object }: Candidate): string | undefined =>
    address === undefined ? object : undefined;
  const withinEquips = (equips: ReadonlyMap<string, Dict>): void => {
    const within = (equip: string | undefined, text: string | undefined): string | undefined =>
      equip && text && `${equip} ${text}`;
    for (const textOfPoint of equips.size > 0 ? [localObject, ownName] : [])
      pairs.by(
        (old) => within(old.equip, textOfPoint(old)),
        (one) => within(equips.get(one.equip ?? "")?.id!.id, textOfPoint(one)),
      );
  };
  // Two equips may have swapped their names, which only the points with addresses show.
  if (pairs.isOpen) withinEquips(votedHolders(news, "equip", holders));
  pairs.by(({ rec }) => namingOf(rec).trim() || undefined);
  if (pairs.isOpen) pairs.by(({ rec }) => asItLooks(namingOf(rec)) || undefined);
  if (pairs.isOpen) withinEquips(pairHolders(olds, news, holders));

  checkMatches(olds, news, keys, keys.length > 0 ? byKey : news.filter(({ partner }) => partner).length);
  if (keys.length === 0) checkRenamings(news, holders, namingOf, draft, warn);
  warnOfRepeats(repeatedKeys, news, draft, warn);
  return { columns, naming, namingOf, olds, news, holders: pairHolders(olds, news, holders) };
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
