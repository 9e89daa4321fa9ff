import type { Dict } from "../../dict/dict";
import { dictMerge } from "../../dict/merge";
import { UnitError } from "../../error/errors";
import { quote } from "../../error/show";
import { floatOf, othersOf } from "../../grid/columns/column";
import { headerInUnit } from "../../header/column-names";
import { isKind } from "../../value/kinds";
import { areOfOneQuantity } from "../../value/unit/like-units";
import { convert } from "../../value/unit/unit-math";
import { unitsById } from "../../value/unit/units";
import { disOf, type Series } from "./history";

/** A series as plain numbers. */
export interface Numbers {
  /** For each sample a number, or 0 or 1 for a Bool. NaN for NA, text and the like. */
  readonly floats: Float64Array;
  readonly unit: string | undefined;
  readonly isBool: boolean;
}

/** The samples in the unit of the first that has one. A unit that does not convert to that is an error. */
export function numbersOf(series: Series): Numbers {
  const { values, meta } = series;
  const { kind, floats, others } = values;
  const other = othersOf(values).find((val) => isKind(val, "number") && val.unit !== undefined);
  const own = values.unit ?? (isKind(other, "number") ? other.unit : undefined);
  const bare = unitsById().get(meta.get("unit", "str") ?? "")?.symbol;
  const isBool = kind === "bool";
  const unit = isBool ? undefined : (own ?? bare);
  if (!others && kind !== "dateTime") return { floats, unit, isBool };
  // A bare number is in the unit of its column's meta, also among others that have their own.
  const bareUnit = bare && unit && areOfOneQuantity(bare, unit) ? bare : unit;
  const numberAt = (float: number, at: number): number => {
    const val = others?.[at];
    if (val === undefined) return kind === "dateTime" ? NaN : convert(float, values.unit ?? bareUnit, unit);
    if (!isKind(val, "number")) return typeof val === "boolean" ? floatOf(val) : NaN;
    if (val.unit === undefined) return convert(val.value, bareUnit, unit);
    if (unit === undefined || val.unit === unit) return val.value;
    if (areOfOneQuantity(val.unit, unit)) return convert(val.value, val.unit, unit);
    throw new UnitError(
      `${quote(disOf(series))} has samples in ${unit} and in ${val.unit}, which do not convert`,
    );
  };
  return { floats: floats.map(numberAt), unit, isBool };
}

/** The unit of a series' numbers, or else the one that its meta names. */
export const unitOfSeries = ({ values, meta }: Series): string | undefined =>
  values.unit ?? meta.get("unit", "str");

/** The meta of a series that has become numbers in a unit. */
export function metaOfNumbers(meta: Dict, unit: string | undefined): Dict {
  const dis = meta.get("dis", "str");
  return dictMerge(meta, {
    // A writer mends a header by its column's unit, and a count has none.
    ...(dis !== undefined && unit === undefined && meta.has("unit") && { dis: headerInUnit(dis, undefined) }),
    unit: unit ?? null,
    enum: null,
    hisTotalized: null,
    ...(meta.has("kind") && { kind: "Number" }),
  });
}
