import { tidy } from "../../value/tidy";
import { invalidOption } from "../../error/errors";
import { describe } from "../../error/show";
import type { Tally } from "../../grid/columns/fold-column";
import { avg, count, type Fold, max, min, spread, sum } from "../../grid/fold";
import { unitOfDifference } from "../../value/unit/unit-math";

/** The folds of {@link hisRollup} that go by a name. */
export type HisFoldName =
  "avg" | "sum" | "min" | "max" | "spread" | "count" | "first" | "last" | "timeAvg" | "integral";

// prettier-ignore
export const FOLD_NAMES: readonly HisFoldName[] = [
  "avg", "sum", "min", "max", "spread", "count", "first", "last", "timeAvg", "integral",
];

const NAME_OF = new Map<unknown, HisFoldName>([
  [avg, "avg"],
  [sum, "sum"],
  [min, "min"],
  [max, "max"],
  [spread, "spread"],
  [count, "count"],
]);

/** A caller's fold, by its name if it has one. */
export function foldOf(given: HisFoldName | Fold): HisFoldName | Fold {
  if (typeof given === "function") return NAME_OF.get(given) ?? given;
  if (FOLD_NAMES.includes(given)) return given;
  throw invalidOption(`${describe(given)} is no fold: use ${FOLD_NAMES.join(", ")}`);
}

/** A fold that needs only the tally of a period's numbers. */
interface TallyFold {
  readonly of: (tally: Tally) => number;
  /** Whether it reads the least or the most, which take time to find. */
  readonly needsRange: boolean;
  readonly unitOf?: (unit: string | undefined) => string | undefined;
}

export const TALLY_FOLDS: Partial<Record<HisFoldName, TallyFold>> = {
  avg: { of: ({ total, size }) => tidy(total / size), needsRange: false },
  sum: { of: ({ total }) => tidy(total), needsRange: false },
  min: { of: ({ least }) => least, needsRange: true },
  max: { of: ({ most }) => most, needsRange: true },
  spread: {
    of: ({ least, most }) => tidy(most - least),
    needsRange: true,
    unitOf: (unit) => unitOfDifference(unit, unit),
  },
};
