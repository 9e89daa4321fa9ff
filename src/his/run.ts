import { invalidOption } from "../error/errors";
import { flagWordOf, type InputFlags } from "../format/options";
import type { Warn, Warning } from "../error/warning";
import type { Grid } from "../grid/grid";
import { clipped } from "./clip";
import { HistoryMaker } from "./export/to-history";
import { interpolated } from "./interpolate";
import { intervalOf, maxGapOf } from "./periods";
import { parseRange } from "./range";
import { FOLD_NAMES, type HisFoldName } from "./rollup/folds";
import { rolledUp } from "./rollup/rollup";
import { rulesOf } from "./rollup/rules";
import type { History } from "./series/history";
import { rolloverOf, usageOf } from "./usage/usage";

/** The flags of `hayrick his`. */
export interface HisFlags extends InputFlags {
  readonly point?: string;
  readonly val?: readonly string[];
  readonly range?: string;
  readonly usage?: boolean;
  readonly rollover?: number;
  readonly fill?: string;
  readonly maxGap?: string;
  readonly rollup?: string;
  readonly fold?: HisFoldName;
  readonly stamp?: "start" | "end";
  readonly skipNa?: boolean;
  readonly model?: string;
  readonly by?: string;
  readonly summary?: boolean;
}

/** Each flag that does nothing without one of some others. */
const NEEDS: readonly (readonly [flag: keyof HisFlags, ...others: (keyof HisFlags)[]])[] = [
  ["rollup", "fold"],
  ["fold", "rollup"],
  ["rollover", "usage"],
  ["maxGap", "fill", "rollup"],
  ["by", "model"],
];

/** A reader's warnings that a column's text stays text. */
const KEPT_TEXT = ["misfit", "tz", "skipped-hour", "repeated-hour"];

/** How an export is read. As numbers, the points 1.10 and 1.1 would be one. */
export function readingFlagsOf(flags: HisFlags): InputFlags {
  const { point } = flags;
  return {
    ...flags,
    strict: false,
    textColumns: point === undefined ? undefined : [point, ...point.split(",")],
  };
}

/** From exports to a history, as the flags say. The command and the page both go this way. */
export class HisRun {
  readonly #flags: HisFlags;
  readonly #warn: Warn;
  readonly #maker: HistoryMaker;
  readonly #steps: ((history: History) => History)[];

  constructor(flags: HisFlags, warn: Warn) {
    this.#flags = flags;
    this.#warn = warn;
    this.#steps = stepsOf(flags, warn);
    this.#maker = new HistoryMaker({ tz: flags.tz }, flags.na);
  }

  /** `warn` gets those of the reader's warnings that still hold, and then the new ones. */
  add(grid: Grid, ofReader: readonly Warning[], warn: (warning: Warning, isOfReader: boolean) => void): void {
    const { ts, point, val } = this.#flags;
    const own: Warning[] = [];
    let settled: ReadonlySet<string | undefined> = new Set();
    try {
      // A sheet's reader has made one column of those that --ts names.
      const columns = { ts: ts !== undefined && grid.col("ts") ? "ts" : ts, point, val };
      settled = this.#maker.add(grid, (warning) => own.push(warning), columns);
    } finally {
      for (const warning of ofReader)
        if (!KEPT_TEXT.includes(warning.code) || !settled.has(warning.col)) warn(warning, true);
    }
    for (const warning of own) warn(warning, false);
  }

  finish(): History {
    const { rollup, usage, stamp } = this.#flags;
    const made = this.#maker.finish(this.#warn);
    if (rollup !== undefined && !usage) warnOfStamp(this.#maker.stamps, stamp, this.#warn);
    return this.#steps.reduce((each, step) => step(each), made);
  }
}

const flagOf = (name: string): string => `--${flagWordOf(name)}`;

/** The steps that the flags ask for. They are checked before any file is read. */
function stepsOf(flags: HisFlags, warn: Warn): ((history: History) => History)[] {
  for (const [flag, ...others] of NEEDS) {
    if (flags[flag] !== undefined && others.every((other) => flags[other] === undefined))
      throw invalidOption(
        `${flagOf(flag)} needs ${others.map(flagOf).join(" or ")}${flag === "rollup" ? `: ${FOLD_NAMES.join(", ")}` : ""}`,
      );
  }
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

function warnOfStamp(shown: HistoryMaker["stamps"], given: HisFlags["stamp"], warn: Warn): void {
  const message =
    given === undefined && shown.has("end")
      ? "The times look like the ends of their intervals, and were taken as starts. Say which they are with --stamp end or --stamp start"
      : given === "end" && shown.has("start")
        ? "The times are those at which the intervals start, so --stamp end moves each sample one interval back. Leave it out"
        : undefined;
  if (message) warn({ code: "stamp", message, line: 1 });
}
