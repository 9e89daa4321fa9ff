import type { Grid } from "../../grid/grid";
import { makeListsGrid } from "../../grid/make-grid";
import type { Tagged } from "./tag-list";
import { withoutDigits } from "./twins";

/** The name by which a user knows a point: its whole name in the list. */
export const listedName = ({ placed: { entry, point } }: Tagged): string =>
  entry.name ?? entry.point ?? point;

/** Points are of one kind if their names differ only in their equip and their digits, and got the same markers. */
export const kindKey = ({ placed, choice }: Tagged): string =>
  `${withoutDigits(choice.isUnknown ? placed.point : placed.point.replace(/ [A-Z]$/, ""))} ${choice.tags.join()}`;

/** Points that got the same markers, with the same doubts, are likely to be wrong in the same way. */
export const habitKey = ({ choice }: Tagged): string | undefined =>
  choice.isUnknown ? undefined : [...choice.tags, ...choice.doubts].join();

/** How likely a label is to change a point. One that is known to be no standard point has little to gain. */
function chanceOfGain({ choice: { doubts, isUnknown, reasons } }: Tagged): number {
  if (doubts.length === 0) return reasons.includes(LABELLED) ? 0 : 0.2;
  return isUnknown && doubts[0]!.startsWith("it is a") ? 0.2 : isUnknown ? 0.9 : 0.6;
}

/** The reason of a point that a label has settled. */
export const LABELLED = "labelled";

/** The share of a kind's worth that a label of a like kind brings too. */
const SHARED = 0.7;

const byWorth = <Row extends { worth: number; order: string }>(a: Row, b: Row): number =>
  b.worth - a.worth || (a.order < b.order ? -1 : 1);

/** A row for each kind of name, the most useful to correct first. */
export function reviewOf(points: readonly Tagged[]): Grid {
  const kinds = new Map<string, Tagged[]>();
  const uses = new Map<string, Set<string>>();
  for (const point of points) {
    const [key, name] = [kindKey(point), listedName(point)];
    (kinds.get(key) ?? kinds.set(key, []).get(key)!).push(point);
    (uses.get(name) ?? uses.set(name, new Set()).get(name)!).add(key);
  }
  // Where equips have a column of their own, one name may be of several kinds.
  const needsEquip = [...uses.values()].some((keys) => keys.size > 1);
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
  // The first kind of a habit stands for the others, as its label mends those too.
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
  return makeListsGrid(
    null,
    ["name", "count", "tags", "sure", "why", ...(needsEquip ? ["equip"] : [])],
    null,
    rows.map(({ example, count }) => {
      const { tags, doubts, reasons } = example.choice;
      const why = (doubts.length > 0 ? doubts : reasons).join("; ");
      return [
        listedName(example),
        count,
        tags.join(" "),
        doubts.length === 0,
        why,
        ...(needsEquip ? [example.placed.equip.name] : []),
      ];
    }),
  );
}
