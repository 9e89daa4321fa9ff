import type { Fold } from "../../grid/fold";
import type { DurationInput } from "../../value/time/duration";
import type { TimeAmount } from "../../value/time/time-amount";
import type { HisModeOptions } from "../mode/modes";
import { checkedStamp, type HisStampOptions } from "../mode/stamps";
import { type Interval, intervalOf, maxGapOf } from "../periods";
import type { HisWarningOptions } from "../series/findings";
import type { Stamp } from "../series/history";
import { foldOf, type HisFoldName } from "./folds";

/** How {@link hisRollup} counts samples. */
export interface HisRollupOptions extends HisModeOptions, HisStampOptions, HisWarningOptions {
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
  readonly stamp: Stamp | undefined;
  readonly skipNa: boolean;
  readonly maxGap: number;
}

export const goesByTime = ({ fold }: Rules): boolean => fold === "timeAvg" || fold === "integral";

export function rulesOf(fold: HisFoldName | Fold, interval: TimeAmount, options: HisRollupOptions): Rules {
  const { stamp, skipNa = false, maxGap, weekStart } = options;
  return {
    fold: foldOf(fold),
    interval: intervalOf(interval, weekStart),
    stamp: checkedStamp(stamp),
    skipNa,
    maxGap: maxGapOf(maxGap),
  };
}
