import { keepSpecimen } from "../../cache/specimens";
import { isKind, type Val } from "../../value/kinds";
import { sharedNum } from "../../value/recent-values";
import { findZone, UTC, type Zone } from "../../value/time/zone";
import { ZonedDateTime } from "../../value/time/zoned-date-time";
import { CHECKED } from "../../value/value";

/** The kinds that a float can stand for. */
export type PackedKind = "number" | "bool" | "dateTime";

/** The cells of one column. Nothing changes it once it is made, and no user can reach it. */
export interface PackedColumn {
  /** What the floats stand for, if there are any. */
  readonly kind: PackedKind | undefined;
  readonly unit: string | undefined;
  readonly zone: Zone;
  /** A finite number, 0 or 1, or epoch milliseconds for each cell of that kind, unit and zone. NaN for any other. */
  readonly floats: Float64Array;
  /** Those other cells by their index, if some are not null. */
  readonly others: readonly (Val | undefined)[] | undefined;
}

/** The value that a float of a column stands for. */
export function unpacked({ kind, unit, zone }: PackedColumn, float: number): Val {
  if (kind === "number") return sharedNum(float, unit);
  return kind === "bool"
    ? float === 1
    : new ZonedDateTime(CHECKED, float, 0, zone.name, zone.offsetAt(float));
}

/** A cell, or `undefined` if it is null. */
export function cellOf(column: PackedColumn, index: number): Val | undefined {
  const float = column.floats[index]!;
  return Number.isNaN(float) ? column.others?.[index] : unpacked(column, float);
}

/** Whether a cell has a value. */
export const isFilled = ({ floats, others }: PackedColumn, index: number): boolean =>
  !Number.isNaN(floats[index]) || others?.[index] !== undefined;

/** `floats.includes(NaN)`, which V8 runs more slowly than this loop. */
export function hasNaN(floats: Float64Array): boolean {
  for (let at = 0; at < floats.length; at++) if (Number.isNaN(floats[at])) return true;
  return false;
}

/** The cells that no float stands for. */
export const othersOf = ({ others = [] }: PackedColumn): Val[] => others.filter((val) => val !== undefined);

/** A number without its unit, a Bool as 0 or 1, a timestamp as epoch milliseconds, or else NaN. */
export function floatOf(val: Val | undefined): number {
  if (typeof val === "boolean") return Number(val);
  return isKind(val, "number") ? val.value : isKind(val, "dateTime") ? val.epochMillis : NaN;
}

/** Whether equal floats of two columns stand for equal values. */
export const areAlike = (a: PackedColumn, b: PackedColumn): boolean =>
  a.kind === b.kind && a.unit === b.unit && a.zone.name === b.zone.name;

/** The cells at some indexes, with null for -1. */
export function gathered(column: PackedColumn, indexes: Int32Array): PackedColumn {
  const { kind, unit, zone } = column;
  const floats = new Float64Array(indexes.length);
  for (let at = 0; at < indexes.length; at++)
    floats[at] = indexes[at]! < 0 ? NaN : column.floats[indexes[at]!]!;
  let others: (Val | undefined)[] | undefined;
  for (let at = 0; column.others && at < indexes.length; at++) {
    const val = indexes[at]! < 0 ? undefined : column.others[indexes[at]!];
    if (val !== undefined) (others ??= new Array<Val | undefined>(indexes.length))[at] = val;
  }
  return { kind, unit, zone, floats, others };
}

/** Makes a column cell by cell, in any order. The first cell that a float can stand for sets its kind. */
export class ColumnBuilder {
  #kind: PackedKind | undefined;
  #unit: string | undefined;
  #zone: Zone = UTC;
  readonly #floats: Float64Array;
  #others: (Val | undefined)[] | undefined;

  constructor(capacity: number) {
    this.#floats = new Float64Array(capacity).fill(NaN);
  }

  /** Sets a null cell to a finite number in a stored unit. */
  setNumber(index: number, value: number, unit: string | undefined): void {
    if (this.#kind === "number" && this.#unit === unit) this.#floats[index] = value;
    else this.set(index, sharedNum(value, unit));
  }

  /** Sets a null cell to a whole millisecond within the calendar. */
  setTime(index: number, epochMillis: number, zone: Zone): void {
    if (this.#kind === "dateTime" && (this.#zone === zone || this.#zone.name === zone.name))
      this.#floats[index] = epochMillis;
    else this.set(index, new ZonedDateTime(CHECKED, epochMillis, 0, zone.name, zone.offsetAt(epochMillis)));
  }

  /** Sets a null cell. */
  set(index: number, val: Val): void {
    if (this.#holds(val)) this.#floats[index] = val === true ? 1 : val === false ? 0 : floatOf(val);
    else (this.#others ??= new Array<Val | undefined>(this.#floats.length))[index] = val;
  }

  /** Sets null cells from `start` on to those of a column. */
  setAll(start: number, column: PackedColumn): void {
    const { kind, unit, zone, floats, others } = column;
    if (this.#kind === undefined) this.#start(kind, unit, zone);
    const isAlike =
      kind === undefined || (kind === this.#kind && unit === this.#unit && zone.name === this.#zone.name);
    if (isAlike) this.#floats.set(floats, start);
    for (let index = 0; index < floats.length && (others || !isAlike); index++) {
      const val = isAlike ? others![index] : cellOf(column, index);
      if (val !== undefined) this.set(start + index, val);
    }
  }

  /** Makes a cell null again. */
  clear(index: number): void {
    this.#floats[index] = NaN;
    if (this.#others) this.#others[index] = undefined;
  }

  /** All the cells. The builder is then used up. */
  finish(): PackedColumn {
    return {
      kind: this.#kind,
      unit: this.#unit,
      zone: this.#zone,
      floats: this.#floats,
      others: this.#others,
    };
  }

  /** The first cells. The builder then starts afresh. */
  take(size: number): PackedColumn {
    const [floats, others] = [this.#floats.slice(0, size), this.#others?.slice(0, size)];
    const column = { kind: this.#kind, unit: this.#unit, zone: this.#zone, floats, others };
    this.#floats.fill(NaN, 0, size);
    this.#others = undefined;
    this.#start(undefined, undefined, UTC);
    return column;
  }

  #start(kind: PackedKind | undefined, unit: string | undefined, zone: Zone): void {
    this.#kind = kind;
    this.#unit = unit;
    this.#zone = zone;
  }

  #holds(val: Val): boolean {
    if (typeof val === "boolean") return (this.#kind ??= "bool") === "bool";
    if (typeof val === "string") return false;
    if (isKind(val, "number")) {
      if (!Number.isFinite(val.value)) return false;
      if (this.#kind === undefined) this.#start("number", val.unit, UTC);
      return this.#kind === "number" && this.#unit === val.unit;
    }
    if (!isKind(val, "dateTime") || val.extraNanos !== 0) return false;
    const zone =
      this.#kind === undefined ? findZone(val.tz) : this.#kind === "dateTime" ? this.#zone : undefined;
    if (zone?.name !== val.tz || zone.offsetAt(val.epochMillis) !== val.offsetMinutes) return false;
    this.#start("dateTime", undefined, zone);
    return true;
  }
}
keepSpecimen(new ColumnBuilder(0));
