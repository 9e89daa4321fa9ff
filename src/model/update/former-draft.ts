import type { Dict } from "../../dict/dict";
import { dictMerge } from "../../dict/merge";
import { ignoreWarning } from "../../error/warning";
import { LOG_CELL } from "../build/addresses";
import { finishDraft } from "../build/draft";
import type { PointList } from "../build/point-list";
import {
  type Draft,
  type Equip,
  firstPointOf,
  holdersOf,
  ModelRecords,
  type PlacedPoint,
} from "../build/records";
import { groupBy } from "../group-by";
import { tagList } from "../tagging/tag-list";
import { cellOf } from "./cells";
import type { ChangedPoint } from "./changed-cells";
import type { ById } from "./links";
import type { Matching } from "./match";
import { formerName } from "./names";

/** What the cells of the last list give. A tag that differs from this in the last model was edited by hand. */
export interface FormerDraft {
  /** By the place of the point in the new draft. */
  readonly points: ReadonlyMap<number, Dict>;
  readonly byId: ById;
}

/** Builds again, from the cells as they were and without labels, each equip that has one of some points. */
export function formerDraft(
  list: PointList,
  draft: Draft,
  { news, holders, namingOf }: Matching,
  changed: readonly ChangedPoint[],
): FormerDraft {
  const changes = new Map(changed.map((point) => [point.now.at, point.changed]));
  const entryOf = list.entryReader();
  const places = new Map<PlacedPoint, number>();
  const affected = new Set(Array.from(changes.keys(), (at) => draft.points[at]!.equip));
  const members = [...draft.points.keys()].filter((at) => affected.has(draft.points[at]!.equip));
  const nameBefore = (old: Dict | undefined, name: string, at: number): string =>
    old ? formerName(old, name, namingOf(news[at]!.partner!.rec), namingOf(news[at]!.rec)) : name;

  for (const [now, own] of groupBy(members, (at) => draft.points[at]!.equip)) {
    const old = holders.get(news[own[0]!]!.equip ?? "");
    // A point that came from another equip does not show what this one was called.
    const [witness] = own
      .filter((at) => changes.has(at) && news[at]!.partner!.equip === old?.id!.id)
      .map((at) => ({ at, old: news[at]!.partner! }))
      .sort(
        (a, b) => Number(a.old.rec.has("removed")) - Number(b.old.rec.has("removed")) || a.old.at - b.old.at,
      );
    const name = witness === undefined ? now.name : nameBefore(old, now.name, witness.at);
    const equip: Equip = { ...now, name, ownName: name === now.name ? now.ownName : name };
    for (const at of own) {
      const [placed, columns] = [draft.points[at]!, changes.get(at) ?? []];
      const rec = news[at]!.partner?.rec;
      const cells = new Map(columns.map((column) => [column.name, cellOf(rec!, column) ?? null]));
      cells.delete(LOG_CELL);
      const entry =
        cells.size > 0 ? entryOf(dictMerge(placed.entry.row, cells), placed.entry.number) : placed.entry;
      const point = cells.size > 0 ? (entry.point ?? nameBefore(rec, placed.point, at)) : placed.point;
      places.set({ entry, equip, point, folder: placed.folder }, at);
    }
  }

  const points = [...places.keys()];
  const records = new ModelRecords(ignoreWarning);
  for (const point of points) records.add(point);
  if (list.isTagged) tagList(points, {}, list.kinds, ignoreWarning);
  const logOf = (point: PlacedPoint): string | undefined => {
    const log = news[places.get(point)!]!.partner?.rec.get(LOG_CELL);
    return typeof log === "string" ? log : undefined;
  };
  const made = finishDraft(list, records, points, logOf);
  const first = firstPointOf(made);
  return {
    points: new Map(made.points.map((point, at) => [places.get(point)!, made.recs[first + at]!])),
    byId: holdersOf(made),
  };
}
