import { type Interval, periodBounds } from "../periods";
import { countBefore, type History } from "../series/history";
import { tidy } from "../series/numbers";

/** What was used between two times. NaN stands for NA. */
export interface UsageSpan {
  readonly from: number;
  readonly to: number;
  readonly used: number;
}

/** The periods to share usage out among, and the longest time between readings that is shared out. */
export interface Fill {
  readonly interval: Interval;
  readonly maxGap: number;
}

/** The usage of each period, as if it ran evenly between readings. A span longer than `maxGap` stays whole in its first. */
export function sharedOut(spans: readonly UsageSpan[], fill: Fill, { zone, series }: History): UsageSpan[] {
  if (spans.length === 0) return [];
  const bounds = periodBounds(fill.interval, spans[0]!.from, spans.at(-1)!.to, zone, series.length);
  const shares = new Map<number, number>();
  for (const { from, to, used } of spans) {
    const isWhole = to - from > fill.maxGap;
    for (let period = countBefore(bounds, from, true) - 1; bounds[period]! < to; period++) {
      const covered = Math.min(to, bounds[period + 1]!) - Math.max(from, bounds[period]!);
      shares.set(period, (shares.get(period) ?? 0) + (isWhole ? used : (used * covered) / (to - from)));
      if (isWhole) break;
    }
  }
  return Array.from(shares, ([period, used]) => ({
    from: bounds[period]!,
    to: bounds[period + 1]!,
    used: tidy(used),
  }));
}
