import { invalidOption } from "../../error/errors";
import { describe } from "../../error/show";
import type { Fold } from "../../grid/fold";
import type { DurationInput } from "../../value/time/duration";
import type { TimeAmount } from "../../value/time/time-amount";
import { type Interval, intervalOf, maxGapOf } from "../periods";
import type { HisWarningOptions } from "../series/findings";
import { foldOf, type HisFoldName } from "./folds";

/** How {@link hisRollup} counts samples. */
export interface HisRollupOptions extends HisWarningOptions {
  /** Whether a sample belongs to the period that it starts, which is the default, or to the one that it ends. */
  readonly stamp?: "start" | "end";
  /** Passes over NA, which otherwise makes its period NA. */
  readonly skipNa?: boolean;
  /** The longest that a sample holds, for `timeAvg` and `integral`. Default: until the next. */
  readonly maxGap?: DurationInput;
  /** The first day of the week, from 0 for Sunday, which is the default. */
  readonly weekStart?: number;
}

/** The arguments of a roll-up, checked. */
export interface Rules {
  readonly fold: HisFoldName | Fold;
  readonly interval: Interval;
  readonly isAtEnd: boolean;
  readonly skipNa: boolean;
  readonly maxGap: number;
}

export function rulesOf(fold: HisFoldName | Fold, interval: TimeAmount, options: HisRollupOptions): Rules {
  const { stamp = "start", skipNa = false, maxGap, weekStart } = options;
  if (!["start", "end"].includes(stamp))
    throw invalidOption(`stamp must be "start" or "end", not ${describe(stamp)}`);
  return {
    fold: foldOf(fold),
    interval: intervalOf(interval, weekStart),
    isAtEnd: stamp === "end",
    skipNa,
    maxGap: maxGapOf(maxGap),
  };
}
