import type { ObjectKind } from "../build/bacnet";
import type { Choice } from "./meaning/choose";
import type { Tagged } from "./tag-list";
import { twinsAmong } from "./twins";

// The tags of a point that are no markers.

const STATES = ["run", "enable", "alarm", "occupied", "freezeStat", "economizing"];
const PHASE =
  /(?:(?<![a-z])L([123])(?!\d)(?:[-_ ]?L([123]))?|(?:ph(?:ase)?[-_ ]?|[-_ ])([ABC]{1,2})N?(?![a-z\d]))/i;

/** The kind of a point whose list gives neither its type nor its unit. */
export function kindOfChoice({ tags }: Choice): ObjectKind {
  if (tags.includes("hvacMode")) return "Str";
  return STATES.some((state) => tags.includes(state)) ||
    (tags.includes("filter") && !tags.includes("pressure"))
    ? "Bool"
    : "Number";
}

function ownValues({ placed: { point }, choice: { tags } }: Tagged): Record<string, string | number> {
  if (tags.includes("elec")) {
    const [, line, otherLine = "", letters] = PHASE.exec(point) ?? [];
    const phase =
      letters?.toUpperCase() ??
      (line && (line + otherLine).replace(/\d/g, (digit) => "ABC"[Number(digit) - 1]!));
    return phase ? { phase } : {};
  }
  const isStaged =
    tags.includes("run") && ["heat", "cool", "reheat", "compressor"].some((tag) => tags.includes(tag));
  const stage = isStaged ? /(?<!\d)\d(?!\d)/.exec(point)?.[0] : undefined;
  return stage ? { stage: Number(stage) } : {};
}

/** For the points of one equip: `phase`, `stage`, and for those that no other tag tells apart, their name as `variant`. */
export function valueTagsOf(points: readonly Tagged[]): Record<string, string | number>[] {
  const values = points.map(ownValues);
  const known = [...points.keys()].filter(
    (at) => points[at]!.choice.tags.length > 1 || points[at]!.choice.doubts.length === 0,
  );
  for (const twins of twinsAmong(known, (at) =>
    [points[at]!.choice.tags.toSorted(), Object.values(values[at]!)].join(),
  ))
    for (const at of twins) values[at]!.variant = points[at]!.placed.point;
  return values;
}
