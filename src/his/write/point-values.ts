import { type Dict, EMPTY_DICT } from "../../dict/dict";
import { displayText } from "../../dict/display-name";
import { HaystackError, UnitError } from "../../error/errors";
import { option, phrase } from "../../error/phrase";
import { listed, quote } from "../../error/show";
import { cellOf, ColumnBuilder, type PackedColumn } from "../../grid/columns/column";
import { type EnumCodes, ownCodes } from "../../point/enums";
import { BOOL_PAIRS, boolOf, isState } from "../../sheet/cells/words";
import { isKind, kindName, kindOf, type Val } from "../../value/kinds";
import { num } from "../../value/num";
import { convert } from "../../value/unit/unit-math";
import { quantityOf, storedUnit } from "../../value/unit/units";
import { disOf, type History, type Series, timestampAt } from "../series/history";

/** Makes a sample what its point holds, if it can be. */
type Conversion = (val: Val) => Val | undefined;

/** The name that an enum has for a word, in any case. */
function nameOfWord(word: string, { byName }: EnumCodes): string | undefined {
  return byName.has(word)
    ? word
    : [...byName.keys()].find((name) => name.toLowerCase() === word.toLowerCase());
}

/** The code that a point's enum gives a word. */
function codeOfWord(word: string | undefined, point: Dict): number | undefined {
  if (word === undefined || !point.has("enum")) return undefined;
  const codes = ownCodes(point);
  return codes.byName.get(nameOfWord(word, codes) ?? word);
}

/** The code of a state: that of its word in the point's enum, or else a Bool's 0 or 1. */
function codeOf(val: Val, point: Dict, meta: Dict): number | undefined {
  if (isKind(val, "number")) return val.value;
  if (typeof val === "string") {
    const state = boolOf(val, BOOL_PAIRS);
    return codeOfWord(val, point) ?? (state === undefined ? undefined : codeOf(state, point, EMPTY_DICT));
  }
  if (typeof val !== "boolean") return undefined;
  const word = meta.has("enum") ? ownCodes(meta).byCode.get(Number(val)) : undefined;
  // Among three states, nothing says which two a Bool means.
  const isPair = !point.has("enum") || ownCodes(point).byCode.size <= 2;
  return codeOfWord(word, point) ?? (isPair || word === undefined ? Number(val) : undefined);
}

/** Apparent and reactive power have the dimension of real power, and are not that. */
const sortOf = (unit: string): string | undefined => /apparent|reactive/.exec(quantityOf(unit))?.[0];

const CONVERSIONS: Readonly<Record<string, (point: Dict, series: Series) => Conversion>> = {
  Number(point, { meta }) {
    const [unit, usual] = [point, meta].map((dict) => storedUnit(dict.get("unit", "str") ?? ""));
    return (val) => {
      // A state is 0 or 1 only where those are no amount of something.
      if (unit && !isKind(val, "number")) return undefined;
      const [value, from] = [
        codeOf(val, point, meta),
        isKind(val, "number") ? (val.unit ?? usual) : undefined,
      ];
      if (from && unit && sortOf(from) !== sortOf(unit))
        throw new UnitError(`${from} cannot be converted to ${unit}`);
      return value === undefined
        ? undefined
        : num(convert(value, from, unit), Number.isNaN(value) ? null : unit);
    };
  },
  Bool:
    (point, { meta }) =>
    (val) => {
      const code = codeOf(val, point, meta);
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
      if (!words) return displayText(val);
      const codes = ownCodes(words);
      return typeof val === "string"
        ? nameOfWord(val, codes)
        : codes.byCode.get(codeOf(val, point, meta) ?? NaN);
    },
};

/** The values of a series in the kind and the unit of its point. */
export function valuesFor(point: Dict, series: Series, history: History): PackedColumn {
  const { values } = series;
  const kind =
    point.get("kind", "str") ??
    (point.has("unit") ? "Number" : point.has("enum") && values.kind === undefined ? "Str" : undefined);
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
      const wanted =
        kind === "Str"
          ? `is not among ${listed([...ownCodes(point.has("enum") ? point : series.meta).byName.keys()].reverse())}`
          : `is no ${kind}${point.has("unit") ? ` in ${displayText(point.require("unit"))}` : ""}`;
      const mayBeGap = typeof val === "string" ? !isState(val) : isKind(val, "number");
      const advice = mayBeGap
        ? phrase`. If it stands for a missing sample, read it with ${option("na")}`
        : "";
      throw new HaystackError(
        "wrong-kind",
        phrase`${place}: ${quote(displayText(val))}, at ${when}, ${wanted}${advice}`,
      );
    }
    builder.set(at, fitted);
  }
  return builder.finish();
}
