import { quote } from "../../error/show";
import type { Notice, ReadOptions } from "../../error/warning";
import type { Col } from "../../grid/col";
import type { PackedColumn } from "../../grid/columns/column";
import { walkColumn } from "../../grid/columns/parts";
import type { Grid } from "../../grid/grid";
import { type Kind, kindName, kindOf, KINDS, isKind, type Val } from "../../value/kinds";
import type { Num } from "../../value/num";
import { tidy } from "../../value/tidy";
import { areAlike } from "../../value/unit/like-units";
import { convert } from "../../value/unit/unit-math";
import { unitsById } from "../../value/unit/units";

// Plain CSV and Parquet give a column one type and one unit, which must be known before its first row is written.

/** What one column holds. The rows count from 1. */
export class ColumnSurvey {
  readonly col: Col;
  /** The first row of each kind. NA is none. */
  readonly kinds = new Map<Kind, number>();
  /** The first row of each unit among the finite numbers. A bare number is in the unit of the column's meta. */
  readonly units = new Map<string | undefined, number>();
  readonly zones = new Set<string>();
  /** Whether a time has a part of a microsecond. */
  isFine = false;
  readonly bareUnit: string | undefined;

  constructor(col: Col) {
    const unit = col.meta.get("unit");
    this.col = col;
    this.bareUnit = typeof unit === "string" ? (unitsById().get(unit)?.symbol ?? unit) : undefined;
  }

  /** The unit that all its numbers are converted to. */
  get unit(): string | undefined {
    return this.units.size > 0 ? this.units.keys().next().value : this.bareUnit;
  }

  /** The first unit that does not convert to that, and its row. */
  get strayUnit(): [unit: string | undefined, row: number] | undefined {
    const { unit } = this;
    return [...this.units].find(([other]) => !areAlike(other, unit));
  }

  /** Its one kind. Without any cell it is what its meta or its name suggests, and with several kinds `mixed`. */
  get kind(): Kind | "mixed" {
    const [first, second] = this.kinds.keys();
    if (first) return second ? "mixed" : first;
    const { name, meta } = this.col;
    const named = KINDS.find((kind) => kindName(kind) === meta.get("kind"));
    return (
      named ?? (name === "ts" ? "dateTime" : name === "val" || this.bareUnit !== undefined ? "number" : "str")
    );
  }

  /** One of its numbers, in its unit. */
  bare({ value, unit = this.bareUnit }: Pick<Num, "value" | "unit">): number {
    const wanted = this.unit;
    return unit === wanted || !Number.isFinite(value) ? value : tidy(convert(value, unit, wanted));
  }

  /** Takes its cells in some rows, of which so many come before. */
  add(grid: Grid, before: number): void {
    const addPacked = (start: number, { kind, unit, zone, floats, others }: PackedColumn): void => {
      const first = kind === undefined ? -1 : floats.findIndex((float) => !Number.isNaN(float));
      const addOthers = (from: number, to: number): void =>
        others?.forEach(
          (val, at) => val !== undefined && at >= from && at < to && this.#addCell(before + start + at, val),
        );
      // The cells are taken in their order, as the first sets the unit.
      if (first < 0) return addOthers(0, Infinity);
      addOthers(0, first);
      this.#note(kind!, before + start + first + 1, unit, zone.name);
      addOthers(first, Infinity);
    };
    walkColumn(grid, this.col.name, addPacked, (index, val) => this.#addCell(before + index, val));
  }

  #addCell(index: number, val: Val): void {
    const kind = kindOf(val);
    if (kind === "na") return;
    if (isKind(val, "number") && !Number.isFinite(val.value)) return this.#noteKind(kind, index + 1);
    this.isFine ||=
      (isKind(val, "dateTime") && val.extraNanos % 1000 > 0) ||
      (isKind(val, "time") && val.nanosecond % 1000 > 0);
    this.#note(
      kind,
      index + 1,
      isKind(val, "number") ? val.unit : undefined,
      isKind(val, "dateTime") ? val.tz : "",
    );
  }

  #noteKind(kind: Kind, row: number): void {
    if (!this.kinds.has(kind)) this.kinds.set(kind, row);
  }

  #note(kind: Kind, row: number, own: string | undefined, zone: string): void {
    const unit = own ?? this.bareUnit;
    this.#noteKind(kind, row);
    if (kind === "number" && !this.units.has(unit)) this.units.set(unit, row);
    if (kind === "dateTime") this.zones.add(zone);
  }
}

/** What each column of a grid holds, as far as its rows have been seen. */
export class Survey {
  readonly columns: readonly ColumnSurvey[];
  #size = 0;

  constructor(grid: Grid) {
    this.columns = grid.cols.map((col) => new ColumnSurvey(col));
    this.add(grid);
  }

  add(grid: Grid): void {
    for (const column of this.columns) column.add(grid, this.#size);
    this.#size += grid.size;
  }
}

/** What the writers of such formats are given. */
export interface SurveyOptions extends Pick<ReadOptions, "onWarning" | "strict"> {
  /** @internal What the columns hold, where the rows come in batches. */
  readonly survey?: Survey;
}

const unitText = (unit: string | undefined): string => (unit === undefined ? "without a unit" : `in ${unit}`);

/** The units of a column that do not convert to each other, and the row of the second. */
export function unitsText({ col, unit, strayUnit }: ColumnSurvey): [text: string, row: number] | undefined {
  const [other, row] = strayUnit ?? [];
  const text = `The column ${quote(col.dis)} has numbers ${unitText(unit)}, but in row ${row} one ${unitText(other)}`;
  return row === undefined ? undefined : [text, row];
}

/** What keeps a column from having one type, if anything does. */
export function mixText(column: ColumnSurvey): [text: string, row: number] | undefined {
  const [first, second] = Array.from(column.kinds, ([kind, row]) => ({
    text: `a ${kindName(kind)} in row ${row}`,
    row,
  }));
  return second
    ? [`The column ${quote(column.col.dis)} has ${first!.text} and ${second.text}`, second.row]
    : unitsText(column);
}

/** One warning for all the columns that are not of one type. `outcome` says what becomes of them. */
export function mixedNotice(columns: readonly ColumnSurvey[], outcome: string): Notice | undefined {
  const [first, ...others] = columns.filter(mixText);
  if (!first) return undefined;
  const [text, line] = mixText(first)!;
  const more =
    others.length > 0 ? `. The same goes for ${others.map(({ col }) => quote(col.dis)).join(", ")}` : "";
  return {
    code: "mixed-kinds",
    message: `${text}, so ${outcome}${more}`,
    line,
    count: others.length + 1,
    col: first.col.name,
  };
}
