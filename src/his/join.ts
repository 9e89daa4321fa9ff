import { dictFindAll } from "../dict/change";
import { type Dict, EMPTY_DICT } from "../dict/dict";
import { dictMerge } from "../dict/merge";
import type { Grid } from "../grid/grid";
import { checkedGrids } from "../grid/make-grid";
import { equals } from "../value/compare";
import { UTC } from "../value/time/zone";
import { historyOf } from "./series/from-grid";
import { extentOf, type History, rowTimes, unionOf } from "./series/history";
import { gridOfHistory } from "./series/to-grid";

/**
 * The series of some histories side by side, in the zone of the first. If two columns have one name, all are named
 * `v0`, `v1` and so on.
 *
 * @example
 * hisJoin([power, weather]);
 */
export function hisJoin(histories: readonly Grid[]): Grid {
  return gridOfHistory(joinedHistory(checkedGrids(histories).map(historyOf)));
}

export function joinedHistory(histories: readonly History[]): History {
  const all = histories.map(withIdOnColumn);
  const series = all.flatMap((history) => history.series);
  const isDistinct = new Set(series.map(({ name }) => name)).size === series.length;
  return {
    meta: sharedTags(all.map(({ meta }) => meta)),
    tsMeta: all[0]?.tsMeta ?? EMPTY_DICT,
    zone: all.find(extentOf)?.zone ?? UTC,
    series: isDistinct ? series : series.map((each, at) => ({ ...each, name: `v${at}` })),
    times: unionOf(all.map(rowTimes)),
    fine: new Map(all.flatMap(({ fine = [] }) => [...fine])),
  };
}

/** The tags that all of some dicts have, with one value. */
export function sharedTags([first = EMPTY_DICT, ...rest]: readonly Dict[]): Dict {
  return dictFindAll(first, (val, name) => rest.every((dict) => equals(dict.get(name), val)));
}

/** The answer to a single `hisRead` names its point in the grid's meta, and that to a batch in the column's. */
export function withIdOnColumn(history: History): History {
  const { meta, series } = history;
  if (!meta.id || series.length !== 1) return history;
  const own = { ...series[0]!, meta: dictMerge({ id: meta.id }, series[0]!.meta) };
  return { ...history, meta: dictMerge(meta, { id: null }), series: [own] };
}
