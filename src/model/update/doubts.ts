import type { Dict } from "../../dict/dict";
import { invalidOption } from "../../error/errors";
import { option, phrase } from "../../error/phrase";
import { counted, listed, quote } from "../../error/show";
import type { Warn } from "../../error/warning";
import { quantityOf } from "../../value/unit/units";
import type { Draft } from "../build/records";
import type { ListColumn } from "./cells";
import { isCalled } from "./names";
import type { Holders } from "./pair-holders";
import type { Candidate } from "./pair-points";

// What speaks against the pairs that were found.

/** Fewer than one point in so many is hardly anything. */
const HARDLY = 5;

export function checkMatches(
  olds: readonly Candidate[],
  news: readonly Candidate[],
  keys: readonly ListColumn[],
  found: number,
): void {
  const live = olds.filter(({ rec }) => rec.missing("removed")).length;
  if (live === 0 || (found > 0 && found * HARDLY >= Math.min(live, news.length))) return;
  if (news.length === 0) throw invalidOption(`The list has no points, and the model has ${live}`);
  const counts = `${found === 0 ? "None" : `Only ${found}`} of the list's ${counted(news.length, "point")} ${found === 1 ? "is" : "are"} among the ${live} of the model`;
  throw invalidOption(
    keys.length > 0
      ? phrase`${counts} by ${listed(keys.map(({ name }) => name))}. Give ${option("key")} columns that do not change, or see whether ${option("update")} names the model of another building`
      : phrase`${counts}, so ${option("update")} may name the model of another building. If it does not, name columns that do not change with ${option("key")}`,
  );
}

export function warnOfRepeats(
  repeatedKeys: readonly Candidate[],
  news: readonly Candidate[],
  { points }: Draft,
  warn: Warn,
): void {
  const doubtful = news.filter(({ isInDoubt }) => isInDoubt);
  const [first] = doubtful.length > 0 ? doubtful : repeatedKeys;
  if (!first) return;
  const { entry, point } = points[first.at]!;
  const [line, count] = [entry.number, doubtful.length || repeatedKeys.length];
  const message =
    doubtful.length > 0
      ? phrase`Row ${line}, ${quote(point)}, could be more than one point of the model, so it gets a new id${count > 1 ? `, as do ${count - 1} more` : ""}. Name columns that tell them apart with ${option("key")}`
      : phrase`Row ${line} shares its key with another, as ${count - 1} more do. They were told apart by their other cells. Add a column to ${option("key")}`;
  warn({ code: "repeated-key", line, count, message });
}

/** Device 100 and `AI1` are in many buildings, and a controller that is programmed anew may number its objects anew. */
export function checkRenamings(
  news: readonly Candidate[],
  holders: Holders,
  namingOf: (point: Dict) => string,
  { points }: Draft,
  warn: Warn,
): void {
  const paired = news.filter(({ partner }) => partner);
  const nameOf = (rec: Dict | undefined): string => String(rec?.get("navName"));
  const renamed = paired.filter(
    ({ rec, partner, address }) =>
      address !== undefined &&
      rec.get("navName") !== partner!.rec.get("navName") &&
      !isCalled(partner!.rec, nameOf(rec)) &&
      namingOf(rec) !== namingOf(partner!.rec),
  );
  const strangers = renamed.filter(
    ({ equip = "", partner }) =>
      nameOf(holders.draft.get(equip)) !== nameOf(holders.old.get(partner!.equip ?? "")),
  );
  if (strangers.length > 2 && (paired.length - strangers.length) * HARDLY < paired.length)
    throw invalidOption(
      phrase`${strangers.length} of the ${paired.length} points that have an address of the model have other names and equips, so ${option("update")} may name the model of another building. If they were all renamed, name the columns of their address with ${option("key")}`,
    );
  const quantityIn = (rec: Dict): string => quantityOf(String(rec.get("unit")));
  const others = renamed.filter(({ rec, partner }) => {
    const [was, is] = [quantityIn(partner!.rec), quantityIn(rec)];
    return was !== "" && is !== "" && was !== is;
  });
  if (!others[0]) return;
  const [{ entry, point }, count] = [points[others[0].at]!, others.length];
  const message = phrase`Row ${entry.number}, ${quote(point)}, has the address of ${quote(others[0].partner!.rec.dis)} and so its id, but measures something else${count > 1 ? `. So it is with ${count - 1} more` : ""}. If objects were numbered anew, update the last model again, by the columns of names as ${option("key")}`;
  warn({ code: "renamed", line: entry.number, count, message });
}
