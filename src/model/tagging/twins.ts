import { ROLE_IS_OPEN } from "./meaning/controlled";
import type { Tagged } from "./tag-list";

/** By so much a point must be explained worse than its twin to be doubted for that. */
const CLEARLY_WORSE = 0.45;

/** A name without what differs between the points of one kind. */
export const withoutDigits = (name: string): string => name.toLowerCase().replace(/[^\p{L}%]+/gu, "");

/** The groups of an equip's points that have one key, where there are several. */
export function twinsAmong<T>(points: readonly T[], keyOf: (point: T, at: number) => string): T[][] {
  const groups = new Map<string, T[]>();
  points.forEach((point, at) => {
    const key = keyOf(point, at);
    (groups.get(key) ?? groups.set(key, []).get(key)!).push(point);
  });
  return [...groups.values()].filter((group) => group.length > 1);
}

/**
 * An equip has each point once. So beside `Speed Command`, a bare `Speed` is the feedback, and of two names with the
 * same markers, the one that they explain worse is in doubt.
 */
export function settleTwins(points: readonly Tagged[]): void {
  const known = points.filter(({ choice }) => !choice.isUnknown && !choice.tags.includes("alarm"));
  for (const twins of twinsAmong(known, ({ choice }) => choice.tags.join())) {
    const best = twins.reduce((a, b) => (b.choice.cost < a.choice.cost ? b : a));
    const [{ cost }, bestName] = [best.choice, best.placed.point];
    for (const twin of twins) {
      const { choice } = twin;
      if (choice.cost < cost + CLEARLY_WORSE || withoutDigits(twin.placed.point) === withoutDigits(bestName))
        continue;
      const role = choice.tags.at(-1);
      if (choice.doubts.includes(ROLE_IS_OPEN) && role !== "sp" && !choice.tags.includes("occupied")) {
        const reasons = [
          ...choice.reasons,
          `the equip has the ${role === "cmd" ? "command" : "feedback"} under another name`,
        ];
        twin.choice = {
          ...choice,
          tags: [...choice.tags.slice(0, -1), role === "cmd" ? "sensor" : "cmd"],
          reasons,
          doubts: choice.doubts.filter((doubt) => doubt !== ROLE_IS_OPEN),
        };
      } else if (choice.doubts.length === 0)
        twin.choice = {
          ...choice,
          doubts: ["another point of the equip has the same markers, and fits them better"],
        };
    }
  }
}
