import { quote } from "../../error/show";
import { ownCopy } from "../../cache/own-copy";
import type { Val } from "../../value/kinds";
import type { Warn } from "../../error/warning";
import type { ColumnPlan } from "../plan/plan";

/** A cell whose value depends on rows that are still to come. */
export class Pending {
  val: Val | null = null;
}

/** Reads the cells of one column. */
export interface ColumnReader {
  /** Reads a cell that is trimmed, and neither empty nor `✓`. `undefined` means that it does not fit. */
  read(text: string, line: number): Val | null | Pending | undefined;
  /** Whether a `Pending` that it gave has no value yet. */
  isWaiting?(): boolean;
  /** Gives every `Pending` its value. */
  settle?(): void;
}

/** Gives the warnings of one column, each cause once. */
export class ColumnWarner {
  readonly #plan: ColumnPlan;
  readonly #warn: Warn;
  readonly #given = new Set<string>();

  constructor(plan: ColumnPlan, warn: Warn) {
    this.#plan = plan;
    this.#warn = warn;
  }

  /** `says` goes on from `In column temp, "text"`. */
  warn(code: string, text: string, line: number, says: string): void {
    if (this.#given.has(code)) return;
    this.#given.add(code);
    const { name, cell } = this.#plan;
    this.#warn({
      code,
      message: `In column ${name}, ${quote(text)} ${says}`,
      line,
      col: name,
      column: cell + 1,
    });
  }

  /** Warns that a cell stays text, and returns that text. */
  keep(code: string, text: string, line: number, why: string, remedy: string): string {
    if (!this.#given.has(code))
      this.warn(code, text, line, `${why}, so it and any like it stay text. ${remedy}`);
    return ownCopy(text);
  }
}
