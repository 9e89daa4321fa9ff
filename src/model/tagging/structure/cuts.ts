import { isSystem, isVerb, type Part } from "./parts";

// Where one name may be cut into its equip and its point, as far as that name alone shows.

/** The stretch of a name that is its equip's. The rest is its point's. */
export interface Cut {
  readonly start: number;
  readonly end: number;
  /** Whether a word for a type of equip or a room stands in it. A cut without one needs the list's support. */
  readonly isNamed: boolean;
  /** Whether it is only taken if no other is. */
  readonly isLastResort?: boolean;
}

/** The index after the number that follows a word for an equip: `VAV 2-B-1`, `VAV-RH 1-1`, `AHU1A`, `Boiler A`. */
function afterNumber(name: string, parts: readonly Part[], from: number): number {
  const sortAt = (at: number): string | undefined => parts[at]?.sort;
  const isShort = (at: number): boolean => at < parts.length && parts[at]!.end - parts[at]!.start <= 2;
  let at = from;
  if (
    isShort(at) &&
    sortAt(at) !== "number" &&
    sortAt(at + 1) === "number" &&
    sortAt(at) !== "motor" &&
    !isVerb(parts[at]!) &&
    /^-?$/.test(name.slice(parts[at - 1]?.end, parts[at]!.start))
  )
    at++;
  for (; at < parts.length; at++) {
    const isTag = sortAt(at) === "letter" || (sortAt(at) === "strange" && isShort(at) && parts[at]!.isJoined);
    const isBound =
      parts[at]!.isJoined || (sortAt(at + 1) === "number" && !parts[at + 1]!.isJoined) || at === from;
    if (sortAt(at) !== "number" && !(isTag && isBound && (at < parts.length - 1 || parts[at]!.isJoined)))
      break;
  }
  return at;
}

/** The cut that gives an equip the parts from `from` up to `to`. */
export const cutOf = (parts: readonly Part[], from: number, to: number, isNamed: boolean): Cut => ({
  start: from === 0 ? 0 : parts[from]!.start,
  end: parts[to - 1]!.end,
  isNamed,
});

/** The last equip of a sort that has a number and stands before the point's words, from `from` on. */
function lastNumbered(
  name: string,
  parts: readonly Part[],
  from: number,
  isWanted: (part: Part) => boolean,
): [number, number] | undefined {
  let found: [number, number] | undefined;
  for (let at = from; at < parts.length && !(found && isVerb(parts[at]!)); at++) {
    const end = isWanted(parts[at]!) ? afterNumber(name, parts, at + 1) : 0;
    // In `AHU-2 AHU2-SAT`, the point repeats its equip.
    const isRepeat = found !== undefined && parts[found[0]]!.meanings.join() === parts[at]!.meanings.join();
    if (end > at + 1 && !isRepeat) found = [at, end];
  }
  return found;
}

/** The cuts of a name without levels, or of the last level from `from` on, the likeliest first. */
export function flatCuts(name: string, parts: readonly Part[], from = 0): Cut[] {
  const isOwnMotor = ({ sort, meanings }: Part): boolean =>
    sort === "motor" && !meanings.includes("supply") && !meanings.includes("return");
  const [at, end] =
    lastNumbered(
      name,
      parts,
      from,
      ({ sort, start, end }) => sort === "equip" || sort === "room" || /^unit$/i.test(name.slice(start, end)),
    ) ??
    lastNumbered(name, parts, from, isOwnMotor) ??
    [];
  if (at !== undefined && end !== undefined) {
    // In `OutsideTempAHU1`, the equip comes last.
    if (parts.slice(from, at).some(isVerb) && !parts.slice(end).some(isVerb))
      return [cutOf(parts, at, end, true)];
    if (end < parts.length) return [cutOf(parts, 0, end, true)];
  }

  // Else the equip is what leads up to the first word of a point, and ends in a number if there is one.
  const firstWord = parts.findIndex(
    (part, index) =>
      index >= from && (part.sort === "point" || part.sort === "motor" || part.sort === "room"),
  );
  const lead = firstWord < 0 ? parts.findLastIndex((part) => part.sort !== "number") : firstWord;
  const lastNumber = parts.findLastIndex(
    (part, index) => index >= from && index < lead && part.sort === "number",
  );
  const cuts: Cut[] = [];
  const named = parts.findLastIndex((part, index) => index >= from && index < lead && part.sort === "equip");
  const afterLast = lastNumber < 0 ? from : Math.min(afterNumber(name, parts, lastNumber), lead);
  if (named > lastNumber) cuts.push(cutOf(parts, 0, named + 1, true));
  for (let to = lead; to > Math.max(afterLast, named + 1); to--)
    if (!parts[to]!.isJoined && parts[to - 1]!.sort !== "filler") cuts.push(cutOf(parts, 0, to, false));
  if (lastNumber >= 0) cuts.push(cutOf(parts, 0, afterLast, false));
  // `Supply_Fan_Meter kW` starts with words that a point's name could have too, and so does `RAH03_SAT`.
  const isEnd = (index: number): boolean => parts[index]?.isJoined === false;
  const firstVerb = parts.findIndex((part, index) => index >= from && isVerb(part));
  const late = parts.findLastIndex(
    (part, index) => index > lead && index < firstVerb && part.sort === "equip" && isEnd(index + 1),
  );
  if (late >= 0) cuts.unshift(cutOf(parts, 0, late + 1, false));
  const numbered =
    lead === from && parts[from + 1]?.sort === "number" ? afterNumber(name, parts, from + 1) : 0;
  if (numbered > 0 && isEnd(numbered) && (firstVerb === from || isSystem([parts[from]!])))
    cuts.push(cutOf(parts, 0, numbered, false));
  // `CHW_Supply_Temp` is a system's, and `Temp_101` a room's.
  if (lead === from && parts.length > from + 1 && !parts[from + 1]!.isJoined && isSystem([parts[from]!]))
    cuts.push(cutOf(parts, 0, from + 1, false));
  const tail = parts.findLastIndex((part) => part.sort !== "number" && part.sort !== "letter") + 1;
  if (lead === from && tail > from && tail < parts.length && parts.at(-1)!.end - parts[tail]!.start > 2)
    cuts.push(cutOf(parts, tail, parts.length, false));
  return cuts;
}
