import { groupBy } from "../group-by";
import { type Choice, doubted } from "./meaning/choose";
import { CLEARLY_WORSE } from "./meaning/doubts";
import type { Tagged } from "./tag-list";

/** A name without what differs between the points of one kind. */
export const withoutDigits = (name: string): string => name.toLowerCase().replace(/[^\p{L}%]+/gu, "");

const keys = new WeakMap<Choice, string>();

/** The same for choices with the same markers. */
export function markersKey(choice: Choice): string {
  let key = keys.get(choice);
  if (key === undefined) keys.set(choice, (key = choice.tags.toSorted().join()));
  return key;
}

/** The groups of an equip's points that have one key, where there are several. */
export function twinsAmong<Point>(points: readonly Point[], keyOf: (point: Point) => string): Point[][] {
  if (new Set(points.map(keyOf)).size === points.length) return [];
  return [...groupBy(points, keyOf).values()].filter((group) => group.length > 1);
}

/**
 * An equip has each point once. So beside `Speed Command`, a bare `Speed` is the feedback, and of two names with the
 * same markers, the one that they explain worse is in doubt.
 */
export function settleTwins(points: readonly Tagged[]): void {
  const known = points.filter(({ choice }) => !choice.isUnknown && !choice.tags.includes("alarm"));
  for (const twins of twinsAmong(known, ({ choice }) => markersKey(choice))) {
    const best = twins.reduce((a, b) => (b.choice.cost < a.choice.cost ? b : a));
    const [{ cost }, bestName] = [best.choice, withoutDigits(best.placed.point)];
    for (const twin of twins) {
      const { choice } = twin;
      if (choice.cost < cost + CLEARLY_WORSE || withoutDigits(twin.placed.point) === bestName) continue;
      const role = choice.tags.at(-1);
      if (
        choice.doubts.some(({ code }) => code === "role") &&
        role !== "sp" &&
        !choice.tags.includes("occupied")
      ) {
        twin.choice = {
          ...choice,
          tags: [...choice.tags.slice(0, -1), role === "cmd" ? "sensor" : "cmd"],
          reasons: [
            ...choice.reasons,
            `the equip has the ${role === "cmd" ? "command" : "feedback"} under another name`,
          ],
          doubts: choice.doubts.filter(({ code }) => code !== "role"),
        };
      } else if (choice.doubts.length === 0) twin.choice = doubted(choice, { code: "twin" });
    }
  }
}
