import { DEVICES } from "../words/meanings";
import { type Cut, cutOf, flatCuts } from "./cuts";
import { isSystem, isVerb, type Part } from "./parts";

// Where a name with levels, such as `Site.AHU1.SAT`, may be cut.

const SEPARATOR = /[/\\.:|>]/;

/** The indexes of the parts that start a level of a path. `S/S` is one part, and `1/3 Valve`, `360.001-RT401` and `Pos. %` have no levels. */
export function levelStarts(name: string, parts: readonly Part[]): number[] {
  return parts.flatMap((part, at) => {
    const before = parts[at - 1];
    const gap = name.slice(before?.end ?? part.start, part.start);
    const isOneNumber =
      before?.sort === "number" &&
      part.sort === "number" &&
      (name[part.end] === " "
        ? SEPARATOR.test(name[before.start - 1] ?? "")
        : gap === "." && name[part.end] === "-");
    return SEPARATOR.test(gap) && gap !== ". " && !isOneNumber ? [at] : [];
  });
}

/** Whether a level of a path is part of the point's name: `RET` in `RET/REL DAMPER`, `DAT` in `DAT.SP`. */
function isOfPoint(level: readonly Part[]): boolean {
  const has = (sort: string): boolean => level.some((part) => part.sort === sort);
  if (has("equip") || isSystem(level) || ((has("room") || has("place")) && !level.some(isVerb))) return false;
  if (has("motor")) return level.some(isVerb);
  return has("point") && (!has("strange") || level.some(isVerb)) && !(has("number") && !level.some(isVerb));
}

const typesOf = (parts: readonly Part[]): string[] =>
  parts.flatMap((part) =>
    part.sort === "equip" || part.sort === "motor" || part.sort === "room" ? part.meanings : [],
  );

/** The cuts of a path, the likeliest first. `isRooted` says that its first level is the whole list's. */
export function pathCuts(
  name: string,
  parts: readonly Part[],
  starts: readonly number[],
  isRooted: boolean,
): Cut[] {
  const levelBefore = (index: number): Part[] => parts.slice(starts[index - 1] ?? 0, starts[index]);
  const hasWords = (from: number): boolean => parts.slice(from).some(({ sort }) => sort !== "number");
  let index = starts.length - 1;
  while (index > 0 && (isOfPoint(levelBefore(index)) || !hasWords(starts[index]!))) index--;
  const [level, last] = [levelBefore(index), starts[index]!];
  const own = cutOf(parts, 0, last, !isOfPoint(level));
  if (index === 0 && isRooted) return [...flatCuts(name, parts, last), { ...own, isLastResort: true }];

  const cuts = [own];
  if (index > 0 && level.some(({ sort }) => sort === "motor"))
    cuts.push(cutOf(parts, 0, starts[index - 1]!, true));
  // The point's name may start within the equip's level: `AHU1_SAT.SP`.
  const [early] = flatCuts(name, parts.slice(0, last + 1), starts[index - 1]);
  const rest = early?.isNamed && early.start === 0 ? level.filter(({ start }) => start >= early.end) : [];
  if (
    rest.some(
      (part) =>
        (isVerb(part) && !part.meanings.includes("co2")) ||
        part.meanings.some((meaning) => DEVICES.includes(meaning) && part.sort === "point"),
    )
  )
    cuts.unshift(early!);
  else if (isSystem(rest)) cuts.push(early!);
  // And the last level may start with an equip of its own: `Floor1.AHU1_SAT`, `AHU1.VAV3_ZNT`.
  const [late] = flatCuts(name, parts, last);
  if (
    late?.start === 0 &&
    late.isNamed &&
    isOtherEquip(
      parts.slice(last).filter(({ end }) => end <= late.end),
      level,
    )
  )
    cuts.unshift(late);
  return cuts;
}

/** Whether some parts name another equip than the level above them does. */
function isOtherEquip(inner: readonly Part[], level: readonly Part[]): boolean {
  const has = (parts: readonly Part[], wanted: string): boolean => parts.some(({ sort }) => sort === wanted);
  const above = typesOf(level);
  if (above.length === 0 && !isSystem(level)) return !has(level, "strange") || has(inner, "equip");
  const isOther = ({ sort, meanings: [type = ""] }: Part): boolean =>
    sort === "equip" && !above.includes(type) && (!has(level, "equip") || type === "vav");
  return has(inner, "number") && inner.some(isOther);
}
