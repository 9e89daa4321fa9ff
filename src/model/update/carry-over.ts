import type { Dict } from "../../dict/dict";
import { dictMerge } from "../../dict/merge";
import { quote } from "../../error/show";
import type { Warn } from "../../error/warning";
import { isKind } from "../../value/kinds";
import { literal } from "../../value/literal/literal";
import { LOG_CELL } from "../build/addresses";
import type { PointList } from "../build/point-list";
import type { Draft } from "../build/records";
import { cellOf, isOpenToEdits, isSameCell, type ListColumn } from "./cells";
import { formerDraft } from "./former-draft";
import { type ById, linkOf, type Matching } from "./match";
import { LINKS, listChanges, type TagChanges } from "./merge";
import { isCalled, listedNameOf, spells } from "./names";
import type { Ids } from "./new-ids";

/** All that an update knows once the records are matched. */
export interface Update {
  readonly list: PointList;
  readonly draft: Draft;
  readonly draftById: ById;
  readonly oldById: ById;
  readonly matching: Matching;
  readonly ids: Ids;
  /** Whether the last model's checksum shows that nobody has edited a tag that is also a cell. */
  readonly isUnedited: boolean;
}

/** A point's naming cells in the last list and in this one. */
type Naming = readonly [before: string, now: string];

/** Carries what has changed in the list over to the old records. Gives the changed records by their id. */
export function carryOver(update: Update, warn: Warn): Map<string, Dict> {
  const { list, draft, draftById, oldById, matching, ids } = update;
  const { news, holders, namingOf } = matching;
  const results = new Map<string, Dict>();
  const kept: [old: Dict, tag: string, now: Dict, line: number][] = [];
  const columns = [
    ...matching.columns,
    ...(list.options.addresses ? [{ name: LOG_CELL, source: LOG_CELL, isTaken: true }] : []),
  ];
  const changes = new Map<number, readonly ListColumn[]>();
  const doubts = new Map<number, readonly ListColumn[]>();
  news.forEach(({ rec: now, partner }, at) => {
    if (!partner) return;
    const [placed, old] = [draft.points[at]!, partner.rec];
    const differing = columns.filter(
      (column) =>
        !isSameCell(cellOf(old, column), cellOf(now, column)) &&
        isEvidence(column, old, placed.entry.row, list),
    );
    const mayBeEdit = (column: ListColumn): boolean =>
      !update.isUnedited &&
      isOpenToEdits(old, column) &&
      now.missing(column.source) &&
      (old.has(column.name) || isKind(now.get(column.name), "marker"));
    if (differing.some(mayBeEdit)) doubts.set(at, differing.filter(mayBeEdit));
    const changed = differing.filter((column) => !mayBeEdit(column));
    if (changed.length > 0 || placed.isLabelled) changes.set(at, changed);
  });

  const former = formerDraft(list, draft, matching, changes);
  const linksOf = (
    old: Dict,
    before: Dict,
    now: Dict,
    naming: Naming,
    tags: TagChanges,
    line: number,
  ): void => {
    for (const tag of LINKS) {
      if (before.missing(tag) && now.missing(tag)) continue;
      const [was, is] = [former.byId.get(linkOf(before, tag) ?? ""), draftById.get(linkOf(now, tag) ?? "")];
      const [own, target] = [oldById.get(linkOf(old, tag) ?? ""), is && ids.of(is.id!)];
      if (target?.id !== own?.id!.id) {
        if (hasMoved(tag, old, own, was, is, naming)) tags.set(tag, target ?? null);
      } else if (
        own &&
        was &&
        is &&
        holders.get(is.id!.id) === own &&
        !results.has(target!.id) &&
        tag !== "siteRef"
      ) {
        results.set(target!.id, own);
        results.set(target!.id, dictMerge(own, merged(own, was, is, naming, line)));
      }
    }
  };
  const merged = (
    old: Dict,
    before: Dict,
    now: Dict,
    naming: Naming,
    line: number,
    cells: readonly ListColumn[] = [],
  ): TagChanges => {
    const isCell = (tag: string): boolean => cells.some(({ source }) => source === tag);
    const tags = listChanges(old, before, now, (tag) => isCell(tag) || kept.push([old, tag, now, line]));
    linksOf(old, before, now, naming, tags, line);
    return tags;
  };
  for (const at of new Set([...changes.keys(), ...doubts.keys()])) {
    const [{ rec: now, partner }, line] = [news[at]!, draft.points[at]!.entry.number];
    const [old, changed] = [partner!.rec, changes.get(at)];
    const tags = changed
      ? merged(old, former.points.get(at)!, now, [namingOf(old), namingOf(now)], line, changed)
      : new Map<string, null>();
    const doubtful = doubts.get(at) ?? [];
    for (const { name } of doubtful)
      if (name !== "dis" && name !== "navName") kept.push([old, name, now, line]);
    results.set(old.id!.id, withCells(dictMerge(old, tags), now, [...(changed ?? []), ...doubtful]));
  }

  if (kept[0]) {
    const [[old, tag, now, line], count] = [kept[0], kept.length];
    const values = `${literal(now.get(tag) ?? null)}, but the model's ${literal(old.get(tag) ?? null)} may be an edit and stays`;
    const message = `Row ${line} gives ${quote(old.dis)} the ${tag} ${values}${count > 1 ? `. So do ${count - 1} more tags` : ""}`;
    warn({ code: "kept-edit", line, count, message });
  }
  return results;
}

/** An empty cell takes nothing away that a person may have filled in, such as a description or a unit. */
function isEvidence(column: ListColumn, old: Dict, row: Dict, { columns }: PointList): boolean {
  if (row.has(column.name) || old.has(column.source) || column.name === LOG_CELL) return true;
  return (
    column.name !== columns.description &&
    Object.values(columns).includes(column.name) &&
    !isOpenToEdits(old, column)
  );
}

/** Makes sure that a point remembers its new cells, also where it has another value under a column's name. */
function withCells(rec: Dict, now: Dict, columns: readonly ListColumn[]): Dict {
  const stale = columns.filter((column) => !isSameCell(cellOf(rec, column), cellOf(now, column)));
  return dictMerge(rec, new Map(stale.map((column) => [column.source, cellOf(now, column) ?? null])));
}

/** Whether the list has put a record elsewhere, and nobody has by hand. `own` is where the last model has it. */
function hasMoved(
  tag: string,
  old: Dict,
  own: Dict | undefined,
  was: Dict | undefined,
  is: Dict | undefined,
  [before, now]: Naming,
): boolean {
  const nameOf = (rec: Dict | undefined): string => String(rec?.get("navName"));
  if (tag === "spaceRef" || tag === "weatherStationRef") {
    const keyOf = (rec: Dict | undefined): string | undefined =>
      rec?.id!.id.replace(/^[^:]*(?::\d+)?|:\d+$/g, "");
    return (
      keyOf(was) !== keyOf(is) &&
      (keyOf(own) === keyOf(was) || (!!own && !!was && isCalled(own, nameOf(was))))
    );
  }
  if (before === now) return false;
  if (!own) return !!is && spells(now, nameOf(is)) && !spells(before, nameOf(is));
  const name = listedNameOf(own, before);
  return old.id!.id.startsWith(`${own.id!.id}.`) || (name !== undefined && spells(before, name));
}
