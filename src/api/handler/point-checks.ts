// A write must be in its point's kind, unit and zone. Ops.md forbids converting it.
import type { Dict } from "../../dict/dict";
import { displayText } from "../../dict/display-name";
import { HaystackError, UnitError } from "../../error/errors";
import { quote } from "../../error/show";
import { cellOf, ColumnBuilder } from "../../grid/columns/column";
import type { Grid } from "../../grid/grid";
import { labelOf } from "../../point/links";
import { isKind, kindName, kindOf, type Val } from "../../value/kinds";
import { zoneNamed } from "../../value/time/make-time";
import type { Zone } from "../../value/time/zone";
import type { ZonedDateTime } from "../../value/time/zoned-date-time";
import { storedUnit } from "../../value/unit/units";
import { samplesGrid, samplesIn, targetsOf } from "../samples";
import { pointsMarked } from "./op";
import type { HisWrite, Store } from "./store";

export function zoneOfPoint(point: Dict): Zone {
  const tz = point.get("tz", "str");
  if (tz === undefined) throw new HaystackError("tz", `The point ${labelOf(point)} has no tz`);
  return zoneNamed(tz);
}

/** What gives a point's unit to a number without one, and refuses a value of another kind or unit. */
export function fitterFor(point: Dict): (val: Val, ts?: ZonedDateTime) => Val {
  const unit = storedUnit(point.get("unit", "str") ?? "");
  const kind = point.get("kind", "str") ?? (unit && "Number");
  return (val, ts) => {
    if (!kind) return val;
    const fault = (wanted: string): string =>
      `The point ${labelOf(point)} takes ${wanted}, not the ${kindName(kindOf(val))} ${quote(displayText(val))}${ts ? ` at ${ts.toString()}` : ""}`;
    if (kindName(kindOf(val)) !== kind) throw new HaystackError("wrong-kind", fault(`a ${kind}`));
    if (!isKind(val, "number") || val.unit === unit) return val;
    if (val.unit !== undefined) throw new UnitError(fault(unit ?? "numbers without a unit"));
    return Number.isNaN(val.value) ? val : val.as(unit);
  };
}

/** What a `hisWrite` request would store, if all of it fits its points. */
export async function checkedWrites(store: Pick<Store, "readByIds">, request: Grid): Promise<HisWrite[]> {
  const points = await pointsMarked(
    "his",
    store,
    targetsOf(request).map(({ id }) => id),
  );
  return samplesIn(request).map(({ times, values, rows }, index) => {
    const point = points[index]!;
    const [zone, fit] = [zoneOfPoint(point), fitterFor(point)];
    const fitted = new ColumnBuilder(values.floats.length);
    for (let at = 0; at < values.floats.length; at++) {
      const [ts, val] = [cellOf(times, at), cellOf(values, at)!];
      if (!isKind(ts, "dateTime"))
        throw new HaystackError(
          "wrong-kind",
          `There is no timestamp as ts in row ${(rows?.[at] ?? at) + 1} of the request`,
        );
      if (ts.tz !== zone.name)
        throw new HaystackError(
          "tz",
          `The point ${labelOf(point)} takes timestamps in ${zone.name}, not ${ts.toString()}`,
        );
      fitted.set(at, isKind(val, "na") ? val : fit(val, ts));
    }
    return { point, samples: samplesGrid(times, fitted.finish()) };
  });
}
