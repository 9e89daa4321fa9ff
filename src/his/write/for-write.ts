import { type RecsInput, toRecList } from "../../coerce/to-rec-list";
import { type Dict, EMPTY_DICT } from "../../dict/dict";
import { makeDict } from "../../dict/make-dict";
import { HaystackError } from "../../error/errors";
import { listed } from "../../error/show";
import { optionsOf } from "../../format/io/in-memory";
import type { Grid } from "../../grid/grid";
import { checkedTagName } from "../../text/tag-name";
import { zoneNamed } from "../../value/time/make-time";
import type { Zone } from "../../value/time/zone";
import { withIdOnColumn } from "../join";
import { historyOf } from "../series/from-grid";
import { disOf, type History } from "../series/history";
import { gridOfHistory } from "../series/to-grid";
import { pointsOf } from "./match-points";
import { valuesFor } from "./point-values";

/** How {@link hisForWrite} finds the point of a series. */
export interface HisForWriteOptions {
  /** The tag of a point that holds the name of its series. Default: `id`, `dis`, `name` or `navName`. */
  readonly by?: string;
}

/**
 * The request of a batch `hisWrite`: each series has its point's `id`, and is in its point's kind, unit and zone. A
 * series with no point, with several, or with values that its point cannot hold is an error.
 *
 * @example
 * await fetch(`${server}/hisWrite`, { method: "POST", body: writeZinc(hisForWrite(his, model)) });
 */
export function hisForWrite(his: Grid, points: RecsInput, options?: HisForWriteOptions): Grid {
  return gridOfHistory(forWrite(historyOf(his), toRecList(points), optionsOf(options).by));
}

export function forWrite(given: History, recs: readonly Dict[], by: string | undefined): History {
  const history = withIdOnColumn(given);
  const points = pointsOf(history.series, recs, by === undefined ? by : checkedTagName(by));
  const series = history.series.map((each, at) => {
    const values = valuesFor(points[at]!, each, history);
    const meta = makeDict({ id: points[at]!.id, dis: disOf(each), unit: values.unit });
    return { name: `v${at}`, meta, times: each.times, values };
  });
  return {
    meta: EMPTY_DICT,
    tsMeta: EMPTY_DICT,
    zone: zoneOfPoints(points) ?? history.zone,
    series,
    fine: history.fine,
  };
}

function zoneOfPoints(points: readonly Dict[]): Zone | undefined {
  const zones = points.flatMap((point) => point.get("tz", "str") ?? []).map(zoneNamed);
  const names = [...new Set(zones.map(({ name }) => name))];
  if (names.length < 2) return zones[0];
  throw new HaystackError(
    "tz",
    `The points of one hisWrite must share a zone, and these are in ${listed(names)}. Make a request for each zone`,
  );
}
