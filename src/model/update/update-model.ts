import { type RecsInput, toRecList } from "../../coerce/to-rec-list";
import { dictMap, dictRemove, dictSet } from "../../dict/change";
import type { Dict } from "../../dict/dict";
import type { DictInput } from "../../dict/make-dict";
import { dictMerge } from "../../dict/merge";
import { invalidOption } from "../../error/errors";
import { option, phrase } from "../../error/phrase";
import { counted, quote } from "../../error/show";
import type { Warn } from "../../error/warning";
import type { Grid } from "../../grid/grid";
import { gridOfDicts } from "../../grid/make-grid";
import { isKind, type Val } from "../../value/kinds";
import { ref } from "../../value/ref";
import { MARKER } from "../../value/singletons";
import type { FullDraft } from "../build/draft";
import type { ModelOptions } from "../build/options";
import type { PointList } from "../build/point-list";
import { holdersOf } from "../build/records";
import { carryOver, type Update } from "./carry-over";
import { digestOf } from "./cells";
import { type Change, gridOfChanges } from "./changes";
import { type Example, inheritance } from "./inherit";
import { type ById, linkOf, LINKS } from "./links";
import { matchRecords } from "./match";
import { Ids, RETIRED, retiredIn } from "./new-ids";
import { withNewOptions } from "./new-options";
import { gonePoints, listedHolders, unreached } from "./removal";
import { withRenamedColumns } from "./renamed-columns";
import { renamedSites } from "./sites";

/** Brings the last model up to date with the draft of a new list. `meta` has what the list's own model would have, and `asked` the options as they were given. */
export function updateModel(
  last: RecsInput,
  list: PointList,
  draft: FullDraft,
  meta: DictInput,
  asked: ModelOptions,
  warn: Warn,
): Grid {
  const [lastRecs, oldGrid] = [toRecList(last), isKind(last, "grid") ? last : undefined];
  const oldRecs = withRenamedColumns(lastRecs, list.grid);
  const oldById = indexOf(oldRecs);
  const draftById = holdersOf(draft);
  const oldHolders = new Map<string, Dict>();
  const oldPoints: Dict[] = [];
  oldById.forEach((rec, id) => (rec.has("point") ? oldPoints.push(rec) : oldHolders.set(id, rec)));
  const matching = matchRecords(oldPoints, list, draft, { old: oldHolders, draft: draftById }, warn);
  const onSites = [...oldHolders.values()].flatMap(retiredIn);
  const retired = [...onSites, ...(oldGrid ? retiredIn(oldGrid.meta) : [])];
  const ids = new Ids(draftById, oldById, matching, retired);
  const digest = oldGrid?.meta.get("listDigest");
  const isUnedited = digest !== undefined && digest === digestOf(oldRecs, list.grid);
  const update: Update = { list, draft, draftById, oldById, matching, ids, isUnedited };

  const sites = renamedSites(update, warn);
  const results = carryOver(update, warn);
  for (const site of sites) results.set(oldById.get(site.id!.id)!, site);
  const current = (old: Dict): Dict => results.get(old) ?? old;
  const holderPairs = [...draftById.values()].flatMap((rec): Example[] => {
    const old = oldById.get(ids.of(rec.id!).id);
    return old && (rec.missing("equip") || matching.holders.has(rec.id!.id)) ? [[rec, current(old)]] : [];
  });
  const pairs = holderPairs.concat(
    matching.news.flatMap(({ rec, partner }): Example[] => (partner ? [[rec, current(partner.rec)]] : [])),
  );
  const examples = withNewOptions(pairs, draft, asked, ids.inModel).map((own, at): Example => {
    const live = own.has("removed") ? dictRemove(own, "removed") : own;
    if (live !== pairs[at]![1]) results.set(oldById.get(live.id!.id)!, live);
    return [pairs[at]![0], live];
  });
  const added = newRecords(update, examples, current);

  const gone = new Set(gonePoints(matching));
  const kept = oldRecs.map(current);
  const paired = new Set(holderPairs.map(([, own]) => own.id!.id));
  const unpaired = new Map([...oldHolders].filter(([id]) => !paired.has(id)));
  const unlisted =
    unpaired.size === 0
      ? []
      : [...listedHolders(matching, gone, oldHolders)].filter((id) => unpaired.has(id));
  const addedHolders = added.filter((rec) => rec.missing("point")).map((rec) => rec.id!.id);
  const idle = unreached(
    new Set([...unlisted, ...addedHolders]),
    [...kept.filter((rec) => !gone.has(rec)), ...added],
    // A terminal unit that is still there does not keep its air handler.
    LINKS.filter((tag) => tag !== "airRef"),
  );
  const isGone = (rec: Dict): boolean => gone.has(rec) || (idle.size > 0 && idle.has(rec.id?.id ?? ""));
  // A record that another one refers to is not dropped, since the Ref would lead nowhere.
  const dropped = unreached(new Set(list.options.prune ? kept.filter(isGone).map((rec) => rec.id!.id) : []), [
    ...kept,
    ...added,
  ]);
  warnOfRemovals(update, gone, warn);

  const renamed = withNewNames(results);
  const changes: Change[] = [
    ...kept.map((rec, at): Change => {
      const marked = isGone(rec) && rec.missing("removed") ? dictSet(rec, "removed", MARKER) : rec;
      return [lastRecs[at], dropped.size > 0 && dropped.has(rec.id?.id ?? "") ? undefined : renamed(marked)];
    }),
    ...added.filter((rec) => !isGone(rec)).map((rec): Change => [undefined, renamed(rec)]),
  ];
  list.options.onChanges?.(gridOfChanges(changes.filter(([old, now]) => old !== now)));
  const recs = changes.flatMap(([, now]) => now ?? []);
  const stillOnSites = new Set(onSites.length > 0 ? recs.flatMap(retiredIn) : []);
  const allRetired = [...new Set([...retired, ...dropped])].filter((id) => !stillOnSites.has(id)).sort();
  const own = {
    listDigest: digestOf(recs, list.grid) ?? null,
    [RETIRED]: allRetired.length > 0 ? allRetired : null,
  };
  const model = gridOfDicts(dictMerge(dictMerge(oldGrid?.meta, meta), own), recs);
  const described = oldGrid?.cols.filter((col) => col.meta.size > 0 && model.col(col.name)) ?? [];
  return described.reduce((grid, col) => grid.addColMeta(col.name, col.meta), model);
}

function indexOf(recs: readonly Dict[]): ById {
  const byId = new Map<string, Dict>();
  for (const rec of recs) {
    const { id } = rec;
    const { size } = byId;
    if (id && byId.set(id.id, rec).size === size)
      throw invalidOption(phrase`The model of ${option("update")} has the id @${id.id} twice`);
  }
  if (recs.length > 0 && byId.size === 0)
    throw invalidOption(phrase`${option("update")} names no model: none of its records has an id`);
  return byId;
}

/** The records that the last model lacks, with their ids and with what their kind has there. */
function newRecords(
  { ids, matching, draftById, oldById }: Update,
  examples: readonly Example[],
  current: (old: Dict) => Dict,
): Dict[] {
  const habitOf = inheritance(ids.added, examples, matching.columns);
  return ids.added.map((listed) => {
    const rec = dictMerge(dictMap(listed, ids.inModel), habitOf(listed));
    const [listedEquip, equip] = [
      draftById.get(linkOf(listed, "equipRef") ?? ""),
      oldById.get(linkOf(rec, "equipRef") ?? ""),
    ];
    if (!listedEquip || !equip) return rec;
    // It is where its equip is, also if that was moved by hand.
    const shared = ["siteRef", "spaceRef"].filter(
      (tag) => listed.has(tag) && linkOf(listed, tag) === linkOf(listedEquip, tag),
    );
    return dictMerge(rec, new Map(shared.map((tag) => [tag, current(equip).get(tag)])));
  });
}

/** Gives a record's Refs the names that their records have now. */
function withNewNames(results: ReadonlyMap<Dict, Dict>): (rec: Dict) => Dict {
  const renamed = new Map<string, Dict>();
  results.forEach((rec, old) => rec.missing("point") && rec.dis !== old.dis && renamed.set(rec.id!.id, rec));
  const isStale = (val: Val): boolean => isKind(val, "ref") && val.dis !== undefined && renamed.has(val.id);
  return (rec) =>
    renamed.size > 0 && rec.vals.some(isStale)
      ? dictMap(rec, (val) =>
          isKind(val, "ref") && isStale(val) ? ref(val.id, renamed.get(val.id)!.dis) : val,
        )
      : rec;
}

function warnOfRemovals(
  { matching: { olds, news }, draft, list }: Update,
  gone: ReadonlySet<Dict>,
  warn: Warn,
): void {
  const lost = [...gone].filter((rec) => rec.missing("removed"));
  if (lost.length === 0) return;
  const live = olds.filter(({ rec }) => rec.missing("removed")).length;
  if (lost.length * 2 > live && lost.length > 10) {
    const message = `${lost.length} of the model's ${live} points are gone from the list, which may be only a part of the building`;
    warn({ code: "many-removed", line: 1, count: lost.length, message });
  }
  const names = new Set(lost.map((rec) => rec.get("navName")));
  const namesakes = news.filter(
    ({ rec, partner, isInDoubt }) => !partner && !isInDoubt && names.has(rec.get("navName")),
  );
  if (!namesakes[0] || list.options.key !== undefined) return;
  const { entry, point } = draft.points[namesakes[0].at]!;
  const message = phrase`${counted(namesakes.length, "new point")} such as ${quote(point)} ${namesakes.length === 1 ? "has" : "have"} the name of a removed one. If they are the same, update the last model again, by columns that do not change as ${option("key")}`;
  warn({ code: "renamed", isHint: true, line: entry.number, count: namesakes.length, message });
}
