import type { ColumnSource, SchemaElement } from "hyparquet-writer";
import { invalidValue } from "../../error/errors";
import { quote } from "../../error/show";
import { cellOf, hasNaN, type PackedColumn } from "../../grid/columns/column";
import { isKind, type Kind, type KindTypes, type Val } from "../../value/kinds";
import { DAY_MS } from "../../value/time/calendar";
import { wallOfDate } from "../../value/time/plain-date";
import { secondOfDay } from "../../value/time/plain-time";
import { epochNanos } from "../../value/time/zoned-date-time";
import { type ColumnSurvey, mixText } from "../flat/survey";
import { toZinc } from "../zinc/write";

// The type of each kind in Parquet, and its cells as the library takes them.

type Element = Omit<SchemaElement, "name">;

/** How the cells of a column are stored. */
export interface ParquetType {
  /** The kind of its cells, or `zinc` for text that is Zinc. */
  readonly kind: Kind | "zinc";
  readonly element: Element;
  readonly source?: Partial<ColumnSource>;
  readonly cell: (val: Val) => unknown;
  /** The cells of a packed column that has nothing but floats, if those can be taken without making their values. */
  readonly floats?: (column: PackedColumn) => ColumnSource["data"] | undefined;
}

const TEXT: Element = { type: "BYTE_ARRAY", converted_type: "UTF8", logical_type: { type: "STRING" } };
const ZINC: ParquetType = { kind: "zinc", element: TEXT, cell: toZinc };

const typeOf = <K extends Kind>(
  kind: K,
  element: Element,
  cell: (val: KindTypes[K]) => unknown,
): ParquetType => ({
  kind,
  element,
  cell: cell as ParquetType["cell"],
});

function listOf(floats: Float64Array, cell: (float: number) => unknown): unknown[] {
  const cells = new Array<unknown>(floats.length);
  for (let at = 0; at < floats.length; at++) cells[at] = Number.isNaN(floats[at]) ? null : cell(floats[at]!);
  return cells;
}

/** Spark reads no nanoseconds, so they are stored only where a time has them. */
function timeType(kind: "time" | "dateTime", { col, isFine }: ColumnSurvey): ParquetType {
  const [unit, divisor] = isFine ? (["NANOS", 1n] as const) : (["MICROS", 1000n] as const);
  if (kind === "time") {
    const element: Element = { type: "INT64", logical_type: { type: "TIME", unit, isAdjustedToUTC: false } };
    return typeOf(kind, element, (val) => BigInt(secondOfDay(val) * 1e9 + val.nanosecond) / divisor);
  }
  const element: Element = {
    type: "INT64",
    logical_type: { type: "TIMESTAMP", unit, isAdjustedToUTC: true },
  };
  const scale = 1_000_000n / divisor;
  const inRange = (count: bigint): bigint => {
    if (!isFine || BigInt.asIntN(64, count) === count) return count;
    throw invalidValue(
      `The column ${quote(col.dis)} has nanoseconds, with which Parquet holds only the years 1678 to 2261`,
    );
  };
  return {
    ...typeOf(kind, element, (val) => inRange(epochNanos(val) / divisor)),
    source: { encoding: "DELTA_BINARY_PACKED" },
    floats: ({ floats }) => listOf(floats, (millis) => inRange(BigInt(millis) * scale)),
  };
}

function numberType(column: ColumnSurvey): ParquetType {
  return {
    ...typeOf("number", { type: "DOUBLE" }, (val) => column.bare(val)),
    source: { statistics: false },
    floats({ floats, unit = column.bareUnit }) {
      if (unit !== column.unit) return undefined;
      return hasNaN(floats) ? listOf(floats, (float) => float) : floats;
    },
  };
}

const TYPES: Partial<Record<Kind, (column: ColumnSurvey) => ParquetType>> = {
  number: numberType,
  bool: () => ({
    ...typeOf("bool", { type: "BOOLEAN" }, (val) => val),
    source: { statistics: false },
    floats: ({ floats }) => listOf(floats, (float) => float === 1),
  }),
  marker: () => typeOf("marker", { type: "BOOLEAN" }, () => true),
  str: () => typeOf("str", TEXT, (val) => val),
  uri: () => typeOf("uri", TEXT, (val) => val.value),
  symbol: () => typeOf("symbol", TEXT, (val) => val.value),
  ref: () => typeOf("ref", TEXT, (val) => val.id),
  date: () =>
    typeOf(
      "date",
      { type: "INT32", converted_type: "DATE", logical_type: { type: "DATE" } },
      (val) => wallOfDate(val) / DAY_MS,
    ),
  time: (column) => timeType("time", column),
  dateTime: (column) => timeType("dateTime", column),
};

/** A kind that Parquet has no type for is Zinc, and so is a column that is not of one type. */
export function parquetTypeOf(column: ColumnSurvey): ParquetType {
  return (column.kind === "mixed" || mixText(column) ? undefined : TYPES[column.kind]?.(column)) ?? ZINC;
}

/** All that the schema and the metadata say of a column. */
export function parquetLayout(column: ColumnSurvey): string {
  const { kind, element } = parquetTypeOf(column);
  return `${kind} ${JSON.stringify(element)} ${kind === "number" && column.unit}`;
}

/** The cells of a column. NA is null. */
export function cellsFor({ cell, floats }: ParquetType, column: PackedColumn): ColumnSource["data"] {
  const isOnlyFloats = column.others?.every((val) => val === undefined || isKind(val, "na")) ?? true;
  const cellAt = (_: number, at: number): unknown => {
    const val = cellOf(column, at);
    return val === undefined || isKind(val, "na") ? null : cell(val);
  };
  return (isOnlyFloats ? floats?.(column) : undefined) ?? Array.from(column.floats, cellAt);
}
