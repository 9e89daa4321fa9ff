import { type FineTimes, timeOf } from "../../clock/fine-times";
import { toGrid } from "../../coerce/to-grid";
import type { RecsInput } from "../../coerce/to-rec-list";
import { type Dict, EMPTY_DICT } from "../../dict/dict";
import type { DictInput } from "../../dict/make-dict";
import { dictMerge } from "../../dict/merge";
import { type Warn, warnerOf } from "../../error/warning";
import type { Filter } from "../../filter/filter";
import { optionsOf } from "../../format/io/in-memory";
import { columnOf } from "../../grid/columns/parts";
import type { Grid } from "../../grid/grid";
import { indexesIn } from "../../his/clip";
import { orderOf } from "../../his/export/merge";
import { withIdOnColumn } from "../../his/join";
import type { HisWarningOptions } from "../../his/series/findings";
import { historyOf, timesOf } from "../../his/series/from-grid";
import { endToEnd, type History, type Samples } from "../../his/series/history";
import { concatenated, packed, samplesAt, sliced } from "../../his/series/samples";
import { gridOfHistory } from "../../his/series/to-grid";
import { asItsPointHasIt, forWrite } from "../../his/write/for-write";
import { pointsOf } from "../../his/write/match-points";
import { fits } from "../../ontology/fits";
import { priorityArray } from "../../point/priority-array";
import { type Diff, diff } from "../../recs/diff";
import { type RecSet, recSet } from "../../recs/rec-set";
import { isKind } from "../../value/kinds";
import { type Ref, refOfText } from "../../value/ref";
import { MARKER } from "../../value/singletons";
import type { TimeOptions } from "../../value/time/clock";
import { zoneNamed } from "../../value/time/make-time";
import type { Span } from "../../value/time/span";
import type { HisWrite, Store } from "./store";

/** What a store in memory starts with. */
export interface MemoryStoreOptions extends HisWarningOptions, Pick<TimeOptions, "clock"> {
  /** The records. */
  readonly recs?: RecsInput;
  /** Histories whose series are named after their points, as for `hisForWrite`. Or the `ts` and `val` of each point, by its id. */
  readonly his?:
    Grid | readonly Grid[] | Readonly<Record<string, PointSamples>> | ReadonlyMap<string | Ref, PointSamples>;
}

/** Rows of `ts` and `val`. */
export type PointSamples = Grid | readonly DictInput[];

/** A store in memory. Made by {@link memoryStore}. */
export interface MemoryStore extends Required<Store> {
  /** The records as they are now. */
  readonly recs: RecSet;
  /** Changes records, as a test of a watch needs: `store.commit(diff(point, { curVal: 72 }))`. */
  commit(diffs: Diff | readonly Diff[]): void;
}

const NO_SAMPLES: Samples = { times: new Float64Array(), values: packed([]) };

function historiesOf(his: MemoryStoreOptions["his"] = []): History[] {
  if (isKind(his, "grid") || Array.isArray(his)) return [his as Grid | Grid[]].flat().map(historyOf);
  const entries =
    his instanceof Map
      ? [...(his as Map<string | Ref, PointSamples>)]
      : Object.entries(his as Record<string, PointSamples>);
  return entries
    .map(([id, rows]) => toGrid(rows).addMeta({ id: typeof id === "string" ? refOfText(id) : id }))
    .filter(({ size }) => size > 0)
    .map(historyOf);
}

/** Old and new samples by time. Of those of one instant, the last stays. */
function merged(old: Samples, added: Samples): Samples {
  const all = { times: endToEnd([old.times, added.times]), values: concatenated([old.values, added.values]) };
  const order = orderOf(all.times);
  return order
    ? samplesAt(
        all,
        order.filter((index, at) => all.times[order[at + 1] ?? -1] !== all.times[index]),
      )
    : all;
}

/**
 * A store for tests and demos, which forgets its writes when the process ends. A point that is given a history gets the
 * marker `his`, and its zone if it has none.
 *
 * @example
 * memoryStore({ recs: await readGridFile("model.zinc"), his: await readGridFile("history.zinc") });
 */
export function memoryStore(options?: MemoryStoreOptions): MemoryStore {
  const given = optionsOf(options);
  let recs = recSet(given.recs);
  const samples = new Map<string, Samples>();
  const fine: FineTimes = new Map();
  const levels = new Map<string, Map<number, Dict>>();
  /** The points whose level in control may end by itself. */
  const timed = new Set<string>();

  const add = ({ id }: Dict, added: Samples): void =>
    void samples.set(id!.id, merged(samples.get(id!.id) ?? NO_SAMPLES, added));
  const tag = (point: Dict, tags: DictInput): void =>
    void (recs = recs.commit(diff(point, tags, { force: true })));
  const levelsOf = ({ id }: Dict): Dict[] => [...(levels.get(id!.id)?.values() ?? [])];

  function showLevelInControl(id: string): void {
    const point = recs.readById(id);
    const level = point && priorityArray(levelsOf(point)).effective(given);
    if (level?.expires) timed.add(id);
    else timed.delete(id);
    if (point) tag(point, { writeVal: level?.val ?? null, writeLevel: level?.level ?? null });
  }
  const current = (): RecSet => ([...timed].forEach(showLevelInControl), recs);

  const all = recs.recs;
  function load(history: History, warn: Warn): void {
    const byId = history.series.flatMap(({ meta }) => (meta.id && recs.readById(meta.id)) ?? []);
    (byId.length === history.series.length ? byId : pointsOf(history.series, all, undefined)).forEach(
      (rec, at) => {
        const tags = { his: MARKER, tz: rec.get("tz") ?? history.zone.name };
        const series = [asItsPointHasIt(history.series[at]!, rec)];
        add(rec, forWrite({ ...history, series }, [dictMerge(rec, tags)], all, undefined, warn).series[0]!);
        tag(rec, tags);
      },
    );
    history.fine?.forEach((ts, time) => fine.set(time, ts));
  }
  for (const history of historiesOf(given.his)) load(withIdOnColumn(history), warnerOf(given));

  return {
    get recs() {
      return current();
    },
    commit: (diffs) => void (recs = current().commit(diffs)),
    read: (filter: Filter) => current().readAll(filter, { isSpec: fits }),
    readByIds(ids: readonly Ref[]) {
      const now = current();
      return ids.flatMap((id) => now.readById(id) ?? []);
    },
    hisRead({ id }: Dict, span: Span): Grid {
      const whole = { name: "val", meta: EMPTY_DICT, ...(samples.get(id!.id) ?? NO_SAMPLES) };
      const series = [
        sliced(whole, ...indexesIn(whole.times, [timeOf(span.start), timeOf(span.end)], false)),
      ];
      return gridOfHistory({ meta: EMPTY_DICT, tsMeta: EMPTY_DICT, zone: zoneNamed(span.tz), series, fine });
    },
    hisWrite(writes: readonly HisWrite[]): void {
      for (const { point, samples: rows } of writes)
        add(point, { times: timesOf(columnOf(rows, "ts"), fine), values: columnOf(rows, "val") });
    },
    pointWriteArray: levelsOf,
    pointWrite({ id }: Dict, level: Dict): void {
      levels.set(
        id!.id,
        (levels.get(id!.id) ?? new Map<number, Dict>()).set(level.require("level", "number").value, level),
      );
      showLevelInControl(id!.id);
    },
  };
}
