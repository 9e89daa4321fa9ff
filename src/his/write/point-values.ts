import type { Dict } from "../../dict/dict";
import { displayText } from "../../dict/display-name";
import { HaystackError, UnitError } from "../../error/errors";
import { quote } from "../../error/show";
import { BOOL_PAIRS, boolOf } from "../../format/sheet/cells/words";
import { cellOf, type Column, ColumnBuilder } from "../../grid/columns/column";
import { ownCodes } from "../../point/enums";
import { isKind, kindName, kindOf, type Val } from "../../value/kinds";
import { num } from "../../value/num";
import { convert } from "../../value/unit/unit-math";
import { storedUnit, unitsById } from "../../value/unit/units";
import { disOf, type History, type Series, timestampAt } from "../series/history";

/** Makes a sample what its point holds, if it can be. */
type Conversion = (val: Val) => Val | undefined;

/** The code of a state: a Bool's 0 or 1, or the place of a name in the point's enum. */
function codeOf(val: Val, point: Dict): number | undefined {
  if (isKind(val, "number")) return val.value;
  const named = typeof val === "string" && point.has("enum") ? ownCodes(point).byName.get(val) : undefined;
  const state = typeof val === "string" ? boolOf(val, BOOL_PAIRS) : val;
  return named ?? (typeof state === "boolean" ? Number(state) : undefined);
}

/** Apparent and reactive power have the dimension of real power, and are not that. */
const sortOf = (unit: string): string | undefined =>
  /apparent|reactive/.exec(unitsById().get(unit)?.quantity ?? "")?.[0];

const CONVERSIONS: Readonly<Record<string, (point: Dict, series: Series) => Conversion>> = {
  Number(point, { meta }) {
    const [unit, usual] = [point, meta].map((dict) => storedUnit(dict.get("unit", "str") ?? ""));
    return (val) => {
      const [value, from] = [codeOf(val, point), isKind(val, "number") ? (val.unit ?? usual) : undefined];
      if (from && unit && sortOf(from) !== sortOf(unit))
        throw new UnitError(`${from} cannot be converted to ${unit}`);
      return value === undefined
        ? undefined
        : num(convert(value, from, unit), Number.isNaN(value) ? null : unit);
    };
  },
  Bool: (point) => (val) => {
    const code = codeOf(val, point);
    return code === 0 || code === 1 ? code === 1 : undefined;
  },
  Str:
    (point, { meta }) =>
    (val) => {
      const words = point.has("enum")
        ? point
        : typeof val === "boolean" && meta.has("enum")
          ? meta
          : undefined;
      return typeof val === "string"
        ? val
        : words
          ? ownCodes(words).byCode.get(codeOf(val, point) ?? NaN)
          : displayText(val);
    },
};

/** The values of a series in the kind and the unit of its point. */
export function valuesFor(point: Dict, series: Series, history: History): Column {
  const { values } = series;
  const kind = point.get("kind", "str") ?? (point.has("unit") ? "Number" : undefined);
  if (kind === undefined) return values;
  const conversion: Conversion = Object.hasOwn(CONVERSIONS, kind)
    ? CONVERSIONS[kind]!(point, series)
    : (val) => (kindName(kindOf(val)) === kind ? val : undefined);
  const place = `${quote(disOf(series))} does not fit its point @${point.id!.id}`;
  const builder = new ColumnBuilder(values.floats.length);
  for (let at = 0; at < values.floats.length; at++) {
    const val = cellOf(values, at)!;
    let fitted;
    try {
      fitted = isKind(val, "na") ? val : conversion(val);
    } catch (error) {
      throw error instanceof UnitError
        ? new UnitError(`${place}: ${error.message}. Correct the unit of one of them`)
        : error;
    }
    if (fitted === undefined) {
      const when = timestampAt(history, series.times[at]!).toString();
      throw new HaystackError(
        "wrong-kind",
        `${place}: ${quote(displayText(val))}, at ${when}, is no ${kind}. If it stands for a missing sample, read it with na (--na)`,
      );
    }
    builder.set(at, fitted);
  }
  return builder.finish();
}
