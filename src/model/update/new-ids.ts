import { dictRemove, dictSet } from "../../dict/change";
import type { Dict } from "../../dict/dict";
import type { Grid } from "../../grid/grid";
import { gridOfDicts } from "../../grid/make-grid";
import { isKind, isList, type Val } from "../../value/kinds";
import { type Ref, ref } from "../../value/ref";
import { groupBy } from "../group-by";
import { type ById, linkOf } from "./links";
import type { Matching } from "./match";

/** The ids that `prune` has dropped. They are in the meta, or on a site where a format has no meta. */
export const RETIRED = "retiredIds";

export const retiredIn = (holder: Dict): string[] => {
  const ids = holder.get(RETIRED);
  return isList(ids) ? ids.filter((id) => typeof id === "string") : [];
};

/** A model for a format. Trio, CSV and workbooks have no place for its meta, so there its first site holds those ids. */
export function withRetiredKept(model: Grid, format = "zinc"): Grid {
  const isLost = model.meta.has(RETIRED) && !["zinc", "json", "json3"].includes(format);
  const site = isLost ? model.rows.find((rec) => rec.has("site")) : undefined;
  if (!site) return model;
  const holder = dictSet(site, RETIRED, [...retiredIn(site), ...retiredIn(model.meta)]);
  return gridOfDicts(
    dictRemove(model.meta, RETIRED),
    model.rows.map((rec) => (rec === site ? holder : rec)),
  );
}

const byDraftId = (a: Dict, b: Dict): number => (a.id!.id < b.id!.id ? -1 : 1);

/** Gives each record of a draft its id in the updated model: that of its old record, or one that none has ever had. */
export class Ids {
  /** The draft's records that have no old one, each after those that its id is made of. */
  readonly added: Dict[] = [];
  readonly #refs = new Map<string, Ref>();
  readonly #oldById: ById;
  readonly #used: Set<string>;

  constructor(
    draftById: ById,
    oldById: ById,
    { news, holders, namingOf }: Matching,
    retired: readonly string[],
  ) {
    this.#oldById = oldById;
    this.#used = new Set(retired);
    for (const [id, old] of holders) this.#refs.set(id, old.id!);
    const unpaired = [...draftById].flatMap(([id, rec]) => (holders.has(id) ? [] : rec)).sort(byDraftId);
    const left = (marker: string): Dict[] => unpaired.filter((rec) => rec.has(marker));
    for (const site of left("site")) this.#add(site, site.id!.id);

    const siteOf = (rec: Dict): string => this.of(ref(/^[^.:]*/.exec(rec.id!.id)![0])).id;
    const namesakes = groupBy(
      left("space").length > 0 ? [...oldById.values()].filter((rec) => rec.has("space")) : [],
      (rec) => `${linkOf(rec, "siteRef")} ${rec.dis}`,
    );
    for (const rec of [...left("weatherStation"), ...left("space")]) {
      const id = siteOf(rec) + rec.id!.id.replace(/^[^:]*/, "");
      const [namesake, ...more] = (namesakes.get(`${siteOf(rec)} ${rec.dis}`) ?? []).filter(
        (old) => !old.id!.id.startsWith(`${siteOf(rec)}:`) || old.id!.id.startsWith(`${id}:`),
      );
      const old = oldById.get(id) ?? (more.length === 0 ? namesake : undefined);
      if (old) this.#refs.set(rec.id!.id, old.id!);
      else this.#add(rec, id);
    }

    const pointsOf = groupBy(
      news.filter(({ equip = "" }) => !this.#refs.has(equip)),
      ({ equip }) => equip,
    );
    for (const equip of left("equip")) {
      // Its points may be in another equip by hand, or as they were read before. New ones join them there.
      const stayed = pointsOf
        .get(equip.id!.id)
        ?.filter(({ rec, partner }) => partner && namingOf(rec) === namingOf(partner.rec));
      const [host] = [...groupBy(stayed ?? [], ({ partner }) => oldById.get(partner!.equip ?? ""))]
        .flatMap(([old, { length }]) => (old ? [{ old, length }] : []))
        .sort((a, b) => b.length - a.length || byDraftId(a.old, b.old));
      if (host) this.#refs.set(equip.id!.id, host.old.id!);
      else this.#add(equip, `${siteOf(equip)}.${equip.id!.id.replace(/^[^.]*\./, "")}`);
    }
    for (const point of news.flatMap(({ rec, partner }) => (partner ? [] : rec)).sort(byDraftId)) {
      const name = /[^.]*$/.exec(point.id!.id)![0].replace(/:\d+$/, "");
      this.#add(point, `${this.of(ref(point.id!.id.replace(/\.[^.]*$/, ""))).id}.${name}`);
    }
  }

  /** What a Ref of the draft is in the updated model. */
  of(given: Ref): Ref {
    return this.#refs.get(given.id) ?? given;
  }

  /** The same for any value of the draft. */
  readonly inModel = (val: Val): Val => (isKind(val, "ref") ? this.of(val) : val);

  #add(rec: Dict, wanted: string): void {
    let id = wanted;
    for (let count = 2; this.#used.has(id) || this.#oldById.has(id); count++) id = `${wanted}:${count}`;
    this.#used.add(id);
    this.#refs.set(rec.id!.id, ref(id, rec.id!.dis));
    this.added.push(rec);
  }
}
