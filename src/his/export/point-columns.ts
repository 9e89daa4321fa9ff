import { displayText } from "../../dict/display-name";
import { cellOf } from "../../grid/columns/column";
import { type Field, isAboutIds, isHeaded, isMostly, textAt, wholeNumbersOf } from "../../header/field";
import { isKind } from "../../value/kinds";
import type { Ref } from "../../value/ref";
import { stepsOf } from "../series/steps";
import { holdsStatuses } from "./states";

/** Rows in groups, which are numbered in the order in which they first come. */
export interface Groups {
  readonly codes: Int32Array;
  /** The first row of each group. */
  readonly firsts: readonly number[];
}

/** The columns that tell the points of a long log apart, and the rows of each point. */
export interface Points extends Groups {
  readonly fields: readonly Field[];
  /** The column with each point's Ref. */
  readonly ids?: Field | undefined;
}

/** What the header of a column of names may say, from the surest down. */
const NAMES = ["point", "owner", "pointId"] as const;

/** Repeats are counted among the rows of so many times. */
const SAMPLED_TIMES = 200;

export function groupsBy(size: number, keyAt: (row: number) => unknown): Groups {
  const known = new Map<unknown, number>();
  const codes = new Int32Array(size);
  const firsts: number[] = [];
  for (let row = 0; row < size; row++) {
    const key = keyAt(row);
    codes[row] = known.get(key) ?? known.set(key, firsts.push(row) - 1).get(key)!;
  }
  return { codes, firsts };
}

const known = new WeakMap<Field, Groups>();

/** The rows by their cell in a field. */
export function groupsOf(field: Field): Groups {
  const { floats, others } = field.cells;
  const keyAt = (row: number): unknown => {
    const val = others?.[row];
    return val === undefined ? floats[row] : isKind(val, "ref") ? val.id : displayText(val);
  };
  return known.get(field) ?? known.set(field, groupsBy(floats.length, keyAt)).get(field)!;
}

/** Groups, parted further by others. */
export function parted(groups: Groups | undefined, by: Groups): Groups {
  if (!groups || by.firsts.length < 2) return groups ?? by;
  return groupsBy(by.codes.length, (row) => groups.codes[row]! * by.firsts.length + by.codes[row]!);
}

/** Counts, among the rows of some of the times, those that have the time and the group of an earlier one. */
function repeatCounter(times: Float64Array): {
  rows: number;
  times: number;
  repeats: (groups?: Groups) => number;
} {
  const stride = Math.max(1, times.length / SAMPLED_TIMES);
  const sampled = new Set(
    Array.from({ length: Math.min(times.length, SAMPLED_TIMES) }, (_, at) => times[Math.floor(at * stride)]!),
  );
  sampled.delete(NaN);
  const rows: number[] = [];
  times.forEach((time, row) => sampled.has(time) && rows.push(row));
  return {
    rows: rows.length,
    times: sampled.size,
    repeats: (groups) =>
      rows.length - new Set(rows.map((row) => `${times[row]!} ${groups?.codes[row] ?? 0}`)).size,
  };
}

/** Whether times run one way at a regular step. */
function isOneClock(times: Float64Array): boolean {
  const ascending = times[0]! > times.at(-1)! ? times.toReversed() : times;
  return ascending.every((time, row) => !(time < ascending[row - 1]!)) && stepsOf(ascending).isRegular;
}

/** How surely a header is that of names: 0 is the surest, and `NAMES.length` says nothing. */
function rankOf(field: Field): number {
  const rank = NAMES.findIndex((sense) => isHeaded(field, sense));
  return rank >= 0 ? rank : isAboutIds(field) ? NAMES.length - 1 : NAMES.length;
}

function mayName(field: Field, isBesideDays: boolean): boolean {
  const isSaid = rankOf(field) < NAMES.length;
  if (field.kind === "number")
    return (isSaid || isBesideDays) && field.cells.unit === undefined && wholeNumbersOf(field) !== undefined;
  const isRemark = (!isSaid && isHeaded(field, "remark")) || holdsStatuses(field);
  return field.kind === "ref" || (field.kind === "str" && !isRemark);
}

/** What speaks for a column of names where the times do not. */
interface Signs {
  /** Whether the values are under a header that names no point, such as `Value` or `kWh`. */
  readonly lacksNames: boolean;
  /** Whether another column of names has been found. */
  readonly isFurther: boolean;
  readonly varies: boolean;
  /** Whether it differs in every row, as the ids of samples do. */
  readonly isOfRows: boolean;
  /** Whether the rows keep one clock, and the column changes only now and then. */
  readonly isOfOneSeries: boolean;
}

/** Whether a column names points that keep their own clocks, or the only point. */
function looksLikeNames(
  field: Field,
  { lacksNames, isFurther, varies, isOfRows, isOfOneSeries }: Signs,
): boolean {
  const rank = rankOf(field);
  const isText = field.kind !== "number" && isMostly(field, (val) => /\p{L}/u.test(displayText(val)));
  if (rank === 0) return isText || (lacksNames && !isOfRows);
  if (rank === NAMES.length)
    return (
      lacksNames &&
      varies &&
      !isFurther &&
      !isOfOneSeries &&
      !isHeaded(field, "circumstance") &&
      isText &&
      isMostly(field, (val) => displayText(val).length > 1)
    );
  // `Room` and `Meter` also head what was measured there.
  return (
    !isOfRows &&
    (field.kind !== "number" || isAboutIds(field) || rank === NAMES.length - 1) &&
    (lacksNames || varies)
  );
}

const changesOf = ({ codes }: Groups): number =>
  codes.reduce((count, code, row) => count + Number(code !== codes[row - 1]), 0);

/** The columns that name the points, if there are any. Each must tell some rows apart. */
export function pointsOf(
  fields: readonly Field[],
  times: Float64Array,
  lacksNames: boolean,
  isBesideDays: boolean,
): Points | undefined {
  const candidates = fields.filter((field) => mayName(field, isBesideDays));
  if (candidates.length === 0) return undefined;
  const counter = repeatCounter(times);
  const chosen: Field[] = [];
  let groups: Groups | undefined;
  const order = (field: Field): number => rankOf(field) + (field.kind === "number" ? 0.5 : 0);
  for (const field of candidates.toSorted((a, b) => order(a) - order(b))) {
    const own = groupsOf(field);
    const finer = parted(groups, own);
    if (groups && finer.firsts.length === groups.firsts.length) continue;
    const [before, after] = [counter.repeats(groups), counter.repeats(finer)];
    const isOfRows = own.firsts.length === times.length && counter.times > 1;
    const tellsApart = (before - after) * 4 >= counter.rows && after * 4 < before * 3 && !isOfRows;
    const isOfOneSeries = before === 0 && changesOf(own) * 2 <= times.length && isOneClock(times);
    const signs = {
      isOfOneSeries,
      lacksNames,
      isFurther: groups !== undefined,
      varies: own.firsts.length > 1,
      isOfRows,
    };
    if (!tellsApart && !looksLikeNames(field, signs)) continue;
    chosen.push(field);
    groups = finer;
  }
  return groups && withIds({ ...groups, fields: chosen.sort((a, b) => a.index - b.index) }, fields);
}

/** The points that some columns name. */
export function pointsNamedBy(named: readonly Field[], fields: readonly Field[]): Points {
  return withIds({ ...named.map(groupsOf).reduce(parted), fields: named }, fields);
}

function withIds(points: Points, fields: readonly Field[]): Points {
  const isOfPoints = (field: Field): boolean =>
    field.kind === "ref" &&
    (points.fields.includes(field) || /^(?:id|point(?:Ref)?)$/.test(field.col.name)) &&
    [groupsOf(field), parted(points, groupsOf(field))].every(
      ({ firsts }) => firsts.length === points.firsts.length,
    );
  return { ...points, ids: fields.find(isOfPoints) };
}

/** The name and the Ref of a row's point. */
export function pointAt({ fields, ids }: Points, row: number): { name: string; id: Ref | undefined } {
  const id = ids && cellOf(ids.cells, row);
  return {
    name: fields
      .map((field) => textAt(field, row))
      .filter(Boolean)
      .join(" "),
    id: isKind(id, "ref") ? id : undefined,
  };
}
