import type { Dict } from "../../dict/dict";
import { dictMerge } from "../../dict/merge";
import { counted, quote } from "../../error/show";
import type { Warn } from "../../error/warning";
import { literal } from "../../value/literal/literal";
import type { PointList } from "../build/point-list";
import type { Draft } from "../build/records";
import { cellOf, isSameCell, type ListColumn } from "./cells";
import { changedPoints } from "./changed-cells";
import { formerDraft } from "./former-draft";
import { type ById, linkOf, LINKS } from "./links";
import type { Matching } from "./match";
import { isCorrected, isMarker, listChanges, patched, type TagChanges } from "./merge";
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

/** The point by which a record was reached. */
interface Witness {
  /** Its naming cells in the last list and in this one. */
  readonly before: string;
  readonly now: string;
  /** The space that its old cells give. */
  readonly space: Dict | undefined;
  readonly line: number;
}

/** Carries what has changed in the list over to the old records. Gives what each changed one has become. */
export function carryOver(update: Update, warn: Warn): Map<Dict, Dict> {
  const { list, draft, draftById, oldById, matching, ids } = update;
  const results = new Map<Dict, Dict>();
  const kept: { old: Dict; now: Dict; tag: string; line: number }[] = [];
  const unlabelled: { old: Dict; line: number }[] = [];
  const points = changedPoints(list, draft, matching, update.isUnedited);
  const former = formerDraft(
    list,
    draft,
    matching,
    points.filter(({ isReadAgain }) => isReadAgain),
  );

  /** The changes of a record. On the way, those of the equips above it go into the results. */
  const changesOf = (old: Dict, before: Dict, now: Dict, witness: Witness): TagChanges => {
    const tags = listChanges(old, before, now, (tag) => kept.push({ old, now, tag, line: witness.line }));
    for (const tag of LINKS.filter((each) => before.has(each) || now.has(each))) {
      const own = oldById.get(linkOf(old, tag) ?? "");
      const was = former.byId.get(linkOf(before, tag) ?? "");
      const is = draftById.get(linkOf(now, tag) ?? "");
      const target = is && ids.of(is.id!);
      if (target?.id !== own?.id!.id) {
        if (hasMoved(tag, old, own, was, is, witness)) tags.set(tag, target ?? null);
      } else if (was && own?.has("equip") && matching.holders.get(is!.id!.id) === own && !results.has(own)) {
        // It is entered first, in case its Refs lead round.
        results.set(own, own);
        results.set(own, patched(own, changesOf(own, was, is!, witness)));
      }
    }
    return tags;
  };

  // The cells of a point that comes back are older than its equip.
  points.sort((a, b) => Number(a.old.has("removed")) - Number(b.old.has("removed")));
  for (const {
    old,
    now: { rec: now, at },
    changed,
    doubtful,
    isReadAgain,
  } of points) {
    const line = draft.points[at]!.entry.number;
    const before = former.points.get(at)!;
    const tags = isReadAgain
      ? changesOf(old, before, now, {
          before: matching.namingOf(old),
          now: matching.namingOf(now),
          space: former.byId.get(linkOf(before, "spaceRef") ?? ""),
          line,
        })
      : new Map(
          changed.map((column) => [
            old.has(column.source) || column.isTaken ? column.source : column.name,
            cellOf(now, column) ?? null,
          ]),
        );
    const lacksLabel = (name: string): boolean =>
      isMarker(now, name) && before.missing(name) && old.missing(name);
    if (draft.points[at]!.isLabelled && isCorrected(old, before) && now.names.some(lacksLabel))
      unlabelled.push({ old, line });
    for (const { name: tag } of doubtful)
      if (tag !== "dis" && tag !== "navName") kept.push({ old, now, tag, line });
    results.set(old, withCells(patched(old, tags), now, [...changed, ...doubtful]));
  }

  if (unlabelled[0]) {
    const [{ old, line }, count] = [unlabelled[0], unlabelled.length];
    const message = `A label does not change ${counted(count, "point")} such as ${quote(old.dis)}, whose markers were corrected before. Edit them in the model`;
    warn({ code: "kept-edit", isHint: true, line, count, message });
  }
  const edits = kept.filter(({ tag }) => !tag.startsWith("source"));
  if (edits[0]) {
    const [{ old, now, tag, line }, count] = [edits[0], edits.length];
    const values = `${literal(now.get(tag) ?? null)}, but the model's ${literal(old.get(tag) ?? null)} may be an edit and stays`;
    const message = `Row ${line} gives ${quote(old.dis)} the ${tag} ${values}${count > 1 ? `. The same goes for ${counted(count - 1, "more tag")}` : ""}`;
    warn({ code: "kept-edit", line, count, message });
  }
  return results;
}

/** Makes sure that a point remembers its new cells, also where it has another value under a column's name. */
function withCells(rec: Dict, now: Dict, columns: readonly ListColumn[]): Dict {
  const stale = columns.filter((column) => !isSameCell(cellOf(rec, column), cellOf(now, column)));
  return stale.length === 0
    ? rec
    : dictMerge(rec, new Map(stale.map((column) => [column.source, cellOf(now, column) ?? null])));
}

/** Whether the list has put a record elsewhere, and nobody has by hand. `own` is where the last model has it. */
function hasMoved(
  tag: string,
  old: Dict,
  own: Dict | undefined,
  was: Dict | undefined,
  is: Dict | undefined,
  { before, now, space }: Witness,
): boolean {
  const nameOf = (rec: Dict | undefined): string => String(rec?.get("navName"));
  if (tag === "spaceRef" || tag === "weatherStationRef") {
    const keyOf = (rec: Dict | undefined): string | undefined =>
      rec?.id!.id.replace(/^[^:]*(?::\d+)?|:\d+$/g, "");
    // The points of an equip may show several spaces while they move.
    const from = was ?? (tag === "spaceRef" && own ? space : undefined);
    return (
      keyOf(from) !== keyOf(is) &&
      (keyOf(own) === keyOf(from) || (!!own && !!from && isCalled(own, nameOf(from))))
    );
  }
  if (before === now) return false;
  if (!own) return !!is && spells(now, nameOf(is)) && !spells(before, nameOf(is));
  const name = listedNameOf(own, before);
  return old.id!.id.startsWith(`${own.id!.id}.`) || (name !== undefined && spells(before, name));
}
