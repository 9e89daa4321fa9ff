import type { PackedColumn } from "../../grid/columns/column";
import type { Packer } from "../../grid/columns/packer";
import { isRealDate } from "../../value/time/calendar";
import { UTC } from "../../value/time/zone";
import { ClockPattern, type OtherDays } from "../../grid/repeats/clock-pattern";
import type { Codes } from "../../grid/repeats/codes";
import type { LastTimestamp, TimestampReader } from "../cells/read-timestamp";
import type { DateOrder } from "../../clock/spelling/date-text";
import { UsualTimeCells } from "../../clock/spelling/time-cell";
import type { SheetSettings } from "../settings";
import { textOf } from "../plan/columns";
import type { Evidence } from "../plan/evidence";
import type { ColumnPlan } from "../plan/plan";
import { trimCell } from "../rows";
import { NO_WORD, type Track } from "./runs";

/** Reads the timestamps of a column that differ only in their clock and their day of the month from the last one that was read as usual. */
export class LikeTimestamps {
  readonly #pattern = new ClockPattern();
  readonly #usual = new UsualTimeCells();
  readonly #plan: ColumnPlan;
  readonly #reader: TimestampReader;
  readonly #evidence: Evidence | undefined;
  readonly #delimiter: string;
  readonly #canLearn: boolean;
  /** Whether the last cell had quotes, and whether the learned one had. */
  #isQuoted = false;
  #learnedQuoted: boolean | undefined;
  /** Of the learned cell: its clock, and the seconds that its half of the day adds to that. */
  #clock = 0;
  #halfSeconds = 0;
  #order: DateOrder = "ymd";

  constructor(
    plan: ColumnPlan,
    reader: TimestampReader,
    evidence: Evidence | undefined,
    { na }: SheetSettings,
    delimiter: string,
  ) {
    const { timeSpelling: spelling, cell, timeCell = cell + 1 } = plan;
    const isUsual =
      spelling.by === "cells" ||
      (spelling.by === "name" && !spelling.hasIntervals && !spelling.hasDecimalHours);
    this.#plan = plan;
    this.#reader = reader;
    this.#evidence = evidence;
    this.#delimiter = delimiter;
    this.#canLearn = isUsual && timeCell === cell + 1 && !na.some((word) => word.includes(":"));
  }

  /** The index after a like cell at `start`, or else -1. */
  scan(codes: Codes, start: number, isQuoted: boolean): number {
    this.#isQuoted = isQuoted;
    return isQuoted === this.#learnedQuoted ? this.#pattern.scan(codes, start) : -1;
  }

  store(packer: Packer, col: number): void {
    const { atZero, epochMillis, zone } = this.#pattern;
    this.#see(epochMillis - atZero);
    packer.setTime(col, epochMillis, zone);
  }

  track(): Track | undefined {
    if (this.#learnedQuoted !== false) return undefined;
    return {
      number: undefined,
      mark: 0,
      clock: this.#pattern,
      no: NO_WORD,
      yes: NO_WORD,
      take: (floats) => this.#take(floats),
    };
  }

  #take(floats: Float64Array): PackedColumn {
    const { zone, atZero } = this.#pattern;
    let kind: "dateTime" | undefined;
    for (let at = 0; at < floats.length; at++) {
      if (Number.isNaN(floats[at])) continue;
      this.#see(floats[at]! - atZero);
      kind = "dateTime";
    }
    return { kind, unit: undefined, zone: kind ? zone : UTC, floats, others: undefined };
  }

  /** `millis` are counted from the time at which the clock of the learned cell would show 0. */
  #see(millis: number): void {
    const seconds = Math.floor(millis / 1000);
    this.#evidence?.seeLikeTime(seconds + this.#halfSeconds, millis > seconds * 1000, this.#order);
    this.#reader.passLike(millis - this.#clock);
  }

  /** The days of a cell's month that would tell its column nothing new, and have its offset. */
  #otherDays({ cell, day: { year, month, day } }: LastTimestamp): OtherDays | undefined {
    const { fixedOrder, lacksYear, days } = cell.date!;
    // In `24/03/01`, the parts of all dates together show which is the year.
    if (lacksYear || (!fixedOrder && days.ymd)) return undefined;
    const allows = (other: number): boolean =>
      isRealDate(year, month, other) &&
      (fixedOrder !== undefined || other > 12 === day > 12) &&
      this.#reader.keepsOffset(other - day);
    return { day, allows };
  }

  /** Is given the last row that was read as usual. A date and a time that are joined are learned as they stand in the text. */
  learn(cells: readonly string[]): void {
    this.#learnedQuoted = undefined;
    const last =
      this.#canLearn && this.#evidence?.onlyCountsTimes !== false ? this.#reader.lastSteady() : undefined;
    if (last?.text !== trimCell(textOf(this.#plan, cells))) return;
    const { cell, timeCell = cell } = this.#plan;
    const parts = cells.slice(cell, timeCell + 1);
    if (parts.some((part) => /["\r\n]/.test(part) || (!this.#isQuoted && part.includes(this.#delimiter))))
      return;
    // What looks like the end of an interval is evidence.
    if (last.cell.end !== undefined || this.#usual.read(last.text)?.kind !== "dateTime") return;
    const text = parts.join(this.#isQuoted ? `"${this.#delimiter}"` : this.#delimiter);
    const from = text.length - parts.at(-1)!.length;
    if (last.text.split(":").length !== text.slice(from).split(":").length) return;
    if (!this.#pattern.learn(text, from, last.val, this.#otherDays(last))) return;
    this.#learnedQuoted = this.#isQuoted;
    this.#order = last.cell.date!.fixedOrder ?? this.#plan.dateOrder!;
    this.#clock = this.#pattern.clock;
    this.#halfSeconds = last.cell.seconds - Math.floor(this.#clock / 1000);
  }
}
