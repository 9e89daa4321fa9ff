import { type RecsInput, toRecList } from "../../coerce/to-rec-list";
import { dictSet } from "../../dict/change";
import { type Dict, EMPTY_DICT } from "../../dict/dict";
import { makeDict } from "../../dict/make-dict";
import { HaystackError } from "../../error/errors";
import { option, phrase } from "../../error/phrase";
import { listed, quote } from "../../error/show";
import { type Warn, warnerOf } from "../../error/warning";
import { optionsOf } from "../../format/io/in-memory";
import type { Grid } from "../../grid/grid";
import { zoneNamed } from "../../value/time/make-time";
import type { Zone } from "../../value/time/zone";
import { withIdOnColumn } from "../join";
import { amountEdges } from "../mode/intervals";
import { type HisModeOptions, modeOfTags, settledMode, withModes } from "../mode/modes";
import { checkedStamp, type HisStampOptions, isAtEnd, runsToMidnight, warnOfStamps } from "../mode/stamps";
import { type HisWarningOptions, tellOf } from "../series/findings";
import { historyOf } from "../series/from-grid";
import { disOf, type History, type Series, type Stamp } from "../series/history";
import { gridOfHistory } from "../series/to-grid";
import { checkPoints, withOwnEnum } from "./check-points";
import { pointsOf } from "./match-points";
import { valuesFor } from "./point-values";

/** How {@link hisForWrite} finds the point of a series. */
export interface HisForWriteOptions extends HisModeOptions, HisStampOptions, HisWarningOptions {
  /** The tag of a point that holds the name of its series. Default: `id`, `dis`, `name` or `navName`. */
  readonly by?: string;
}

/**
 * The request of a batch `hisWrite`: each series has its point's `id`, and is in its point's kind, unit and zone. A
 * series with no point, with several, or with values that its point cannot hold is an error. For a point with
 * `hisMode: "consumption"`, each amount is stamped with the end of its interval.
 *
 * @example
 * await client.hisWrite(hisForWrite(his, await client.read("point and his")));
 */
export function hisForWrite(his: Grid, points: RecsInput, options?: HisForWriteOptions): Grid {
  const given = optionsOf(options);
  const [history, recs] = [withIdOnColumn(withModes(historyOf(his), given.mode)), toRecList(points)];
  const own = pointsOf(history.series, recs, given.by);
  const series = history.series.map((each, at) => asItsPointHasIt(each, own[at]!));
  return gridOfHistory(
    forWrite({ ...history, series }, own, recs, checkedStamp(given.stamp), warnerOf(given)),
  );
}

/** A series with its point's id comes from the server, which stamps consumption with its end. */
export function asItsPointHasIt(series: Series, point: Dict): Series {
  const isOwn = series.meta.id?.id === point.id!.id && !series.shownStamp && !modeOfTags(series.meta);
  return isOwn && modeOfTags(point) === "consumption"
    ? { ...series, meta: dictSet(series.meta, "hisMode", "consumption") }
    : series;
}

/** `points` has the point of each series, and `recs` all records of the model. */
export function forWrite(
  history: History,
  points: readonly Dict[],
  recs: readonly Dict[],
  stamp: Stamp | undefined,
  warn: Warn,
): History {
  const zone = zoneOfPoints(points) ?? history.zone;
  checkPoints(history, points, warn);
  // An export that calls its times ends has them where the point wants them.
  const moved = new Set(
    history.series.filter(
      (each, at) =>
        modeOfTags(points[at]!) === "consumption" &&
        !isAtEnd(each, history, stamp ?? (each.shownStamp === "end" ? "end" : undefined)),
    ),
  );
  warnOfStamps({ ...history, series: [...moved] }, stamp, warn);
  tellOf(
    [...moved].filter((each) => !stamp && !each.edges && !each.shownStamp && !runsToMidnight(each, history)),
    warn,
    { code: "stamp", isHint: true },
    () =>
      phrase`is for a point that takes each amount at the end of its interval, so its times were taken as starts and moved there. If they are ends already, say so with ${option("stamp", "end")}`,
  );
  const series = history.series.map((each, at): Series => {
    const point = withOwnEnum(points[at]!, recs, warn);
    const values = valuesFor(point, each, history);
    const isMoved = moved.has(each);
    const meta = makeDict({
      id: point.id,
      dis: disOf(each),
      unit: values.unit,
      hisMode: isMoved ? "consumption" : null,
    });
    const mode = modeOfTags(point) ?? settledMode(each, history);
    return { name: `v${at}`, meta, times: isMoved ? endsOf(each, history) : each.times, values, mode };
  });
  return { meta: EMPTY_DICT, tsMeta: EMPTY_DICT, zone, series, fine: history.fine };
}

/** The end of each amount's interval. */
function endsOf(series: Series, { zone }: History): Float64Array {
  const ends = amountEdges(series, false, zone);
  if (ends.every((end, at) => end > series.times[at]! && !(end <= ends[at - 1]!))) return ends;
  const why = ends.length === 1 ? "nothing shows how long its only interval is" : "its intervals overlap";
  throw new HaystackError(
    "wrong-mode",
    phrase`${quote(disOf(series))} is for a point that takes each amount at the end of its interval, but ${why}. If its times are ends already, say so with ${option("stamp", "end")}`,
  );
}

/** The zone that some points share, if they name one. */
export function zoneOfPoints(points: readonly Dict[]): Zone | undefined {
  const zones = points.flatMap((point) => point.get("tz", "str") ?? []).map(zoneNamed);
  const names = [...new Set(zones.map(({ name }) => name))];
  if (names.length < 2) return zones[0];
  throw new HaystackError(
    "tz",
    `The points of one hisWrite must share a zone, and these are in ${listed(names)}. Make a request for each zone`,
  );
}
