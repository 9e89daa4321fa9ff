import type { ValInput } from "../../dict/make-dict";
import type { Grid } from "../../grid/grid";
import { makeListsGrid } from "../../grid/make-grid";
import { groupBy } from "../group-by";
import { equipRows } from "./equip-labels";
import { isNonStandard } from "./meaning/choose";
import { textOf } from "./meaning/doubts";
import { LABELLED, whyOf } from "./review-rows";
import type { Tagged } from "./tag-list";
import { withoutDigits } from "./twins";

/** The name by which a user knows a point: its whole name in the list. */
export const listedName = ({ placed: { entry, point } }: Pick<Tagged, "placed">): string =>
  entry.name ?? entry.point ?? point;

/** Points are of one kind if their names differ only in their equip and their digits, and got the same markers. */
export const kindKey = ({ placed, choice }: Tagged): string =>
  `${withoutDigits(choice.isUnknown ? placed.point : placed.point.replace(/ [A-Z]$/, ""))} ${choice.tags.join()}`;

/** Points that got the same markers, with the same doubts, are likely to be wrong in the same way. */
export const habitKey = ({ choice }: Tagged): string | undefined =>
  choice.isUnknown ? undefined : [...choice.tags, ...choice.doubts.map(textOf)].join();

/** How likely a label is to change a point. */
function chanceOfGain({ choice: { doubts, isUnknown, reasons } }: Tagged): number {
  if (doubts.length === 0) return reasons.includes(LABELLED) ? 0 : 0.2;
  return isUnknown ? 0.9 : 0.6;
}

/** The share of a kind's worth that a label of a like kind brings too. */
const SHARED = 0.7;

interface Rank {
  readonly example: Tagged;
  readonly worth: number;
  readonly order: string;
}

/** What is known to be no standard point has least to gain, and comes last. */
const byWorth = (a: Rank, b: Rank): number =>
  Number(isNonStandard(a.example.choice)) - Number(isNonStandard(b.example.choice)) ||
  b.worth - a.worth ||
  (a.order < b.order ? -1 : 1);

/** A row for each kind of name, the most useful to correct first. The doubtful equips follow the standard points. */
export function reviewOf(points: readonly Tagged[]): Grid {
  const kinds = groupBy(points, kindKey);
  // Where equips have a column of their own, one name may be of several kinds.
  const needsEquip = [...groupBy(points, listedName).values()].some(
    (named) => named.length > 1 && new Set(named.map(kindKey)).size > 1,
  );
  const rows = Array.from(kinds.values(), (kind) => {
    const order = (point: Tagged): string =>
      `${Number(point.choice.doubts.length === 0)} ${listedName(point)} ${point.placed.equip.name}`;
    const example = kind.reduce((a, b) => (order(b) < order(a) ? b : a));
    // A kind that is spelled in many ways runs through more of the building than its count alone shows.
    const spellings = new Set(kind.map((point) => withoutDigits(listedName(point)))).size;
    return {
      example,
      count: kind.length,
      worth: chanceOfGain(example) * Math.sqrt(kind.length * spellings),
      order: order(example),
    };
  }).sort(byWorth);
  // A label also mends the kinds that were tagged alike, so the first of those takes most of their worth.
  const leaders = new Map<string | undefined, (typeof rows)[number]>();
  for (const row of rows) {
    const key = habitKey(row.example);
    const leader = key === undefined ? undefined : leaders.get(key);
    if (!leader) leaders.set(key, row);
    else {
      leader.worth += row.worth * SHARED;
      row.worth *= 1 - SHARED;
    }
  }
  rows.sort(byWorth);
  const cells = rows.map(({ example, count }): ValInput[] => {
    const { tags, doubts } = example.choice;
    return [
      listedName(example),
      count,
      tags.join(" "),
      doubts.length === 0,
      whyOf(example.choice),
      example.placed.equip.name,
    ];
  });
  const standard = rows.filter(({ example }) => !isNonStandard(example.choice)).length;
  const ofEquips = equipRows(new Set(points.map(({ placed }) => placed.equip))).map((row) => [...row, null]);
  const names = ["name", "count", "tags", "sure", "why", ...(needsEquip ? ["equip"] : [])];
  const all = [...cells.slice(0, standard), ...ofEquips, ...cells.slice(standard)];
  return makeListsGrid(
    null,
    names,
    null,
    all.map((row) => row.slice(0, names.length)),
  );
}
