import { option, phrase } from "../error/phrase";
import type { Warn } from "../error/warning";
import type { Grid } from "../grid/grid";
import { clipped } from "./clip";
import { columnsIn, exportOptionsOf } from "./export/read-history";
import { HistoryMaker } from "./export/to-history";
import { interpolated } from "./interpolate";
import type { HisOptions } from "./options";
import { intervalOf, maxGapOf } from "./periods";
import { parseRange } from "./range";
import { rolledUp } from "./rollup/rollup";
import { rulesOf } from "./rollup/rules";
import type { History } from "./series/history";
import { rolloverOf, usageOf } from "./usage/usage";

/** From exports to a history, as the options say. The command and the page both go this way. */
export class HisRun {
  readonly #flags: HisOptions;
  readonly #warn: Warn;
  readonly #maker: HistoryMaker;
  readonly #steps: ((history: History) => History)[];

  constructor(flags: HisOptions, warn: Warn) {
    this.#flags = flags;
    this.#warn = warn;
    this.#steps = stepsOf(flags, warn);
    this.#maker = new HistoryMaker(flags, exportOptionsOf(flags));
  }

  /** Takes an export that was read with `exportOptionsOf`. */
  add(grid: Grid, warn: Warn = this.#warn): void {
    this.#maker.add(grid, warn, columnsIn(grid, this.#flags));
  }

  finish(): History {
    const { rollup, usage, stamp } = this.#flags;
    const made = this.#maker.finish(this.#warn);
    if (rollup !== undefined && !usage) warnOfStamp(this.#maker.stamps, stamp, this.#warn);
    return this.#steps.reduce((each, step) => step(each), made);
  }
}

/** The steps that the options ask for. They are checked before any file is read. */
function stepsOf(flags: HisOptions, warn: Warn): ((history: History) => History)[] {
  const { range, usage, fill, rollup, fold, skipNa, maxGap } = flags;
  // Usage is stamped with its start, whatever the readings were.
  const stamp = usage ? "start" : flags.stamp;
  if (range !== undefined) parseRange(range);
  const interval = fill === undefined ? undefined : intervalOf(fill);
  const rules = rollup === undefined ? undefined : rulesOf(fold!, rollup, { stamp, skipNa, maxGap });
  const gap = maxGapOf(maxGap);
  // Usage and filled rows at the edges of a range need the samples just outside it.
  const margin = usage || interval ? 1 : 0;
  const clip = (history: History, extra: number): History =>
    range === undefined ? history : clipped(history, range, stamp === "end", extra);
  return [
    (history) => clip(history, margin),
    (history) =>
      usage
        ? usageOf(history, rolloverOf(flags.rollover), warn, interval && { interval, maxGap: gap })
        : interval
          ? interpolated(history, interval, gap)
          : history,
    (history) => (margin > 0 ? clip(history, 0) : history),
    (history) => (rules ? rolledUp(history, rules, warn) : history),
  ];
}

function warnOfStamp(shown: HistoryMaker["stamps"], given: HisOptions["stamp"], warn: Warn): void {
  const message =
    given === undefined && shown.has("end")
      ? phrase`The times look like the ends of their intervals, and were taken as starts. Say which they are with ${option("stamp", "end", "start")}`
      : given === "end" && shown.has("start")
        ? phrase`The times are those at which the intervals start, and were taken as ends, which moves each sample one interval back. That is what ${option("stamp")} says. Leave it out`
        : undefined;
  if (message) warn({ code: "stamp", message, line: 1 });
}
