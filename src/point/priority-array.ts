import { type RecsInput, toRecList } from "../coerce/to-rec-list";
import type { Dict } from "../dict/dict";
import { displayText } from "../dict/display-name";
import { toVal, type ValInput } from "../dict/make-dict";
import { HaystackError, invalidValue } from "../error/errors";
import { describe } from "../error/show";
import type { Grid } from "../grid/grid";
import { makeListsGrid } from "../grid/make-grid";
import { isKind, type Val } from "../value/kinds";
import { type Num, toNum } from "../value/num";
import { now, type TimeOptions } from "../value/time/clock";
import { duration, type DurationInput } from "../value/time/duration";
import type { ZonedDateTime } from "../value/time/zoned-date-time";
import { CHECKED, type Checked } from "../value/value";

/** What one level of a priority array holds. */
export interface PriorityLevel {
  /** From 1, the highest, to 17, the default. */
  readonly level: number;
  /** The value, or null if the level is free. */
  readonly val: Val | null;
  /** Who last wrote or freed it. */
  readonly who: string | undefined;
  /** When a timed override ends. */
  readonly expires: ZonedDateTime | undefined;
}

/** Who writes, and when. */
export interface PointWriteOptions extends TimeOptions {
  /** The person or program that writes. */
  readonly who?: string;
}

const EMERGENCY = 1;
export const MANUAL = 8;
const DEFAULT = 17;
const LEVEL_NAMES: Readonly<Record<number, string>> = {
  [EMERGENCY]: "1 (emergency)",
  [MANUAL]: "8 (manual)",
  [DEFAULT]: "def",
};

/** The 17 levels of a writable point. It is immutable. Made by {@link priorityArray}. */
export class PriorityArray {
  /** The levels as they were written, whether or not an override has run out. */
  readonly levels: readonly PriorityLevel[];

  /** @internal */
  constructor(proof: Checked, levels: PriorityLevel[]) {
    if ((proof as unknown) !== CHECKED) throw invalidValue("Use priorityArray, not new");
    this.levels = Object.freeze(levels.map((level) => Object.freeze(level)));
    Object.freeze(this);
  }

  /** The level that is in control, if any holds a value: `array.effective({ clock })?.val`. */
  effective(options?: TimeOptions): PriorityLevel | undefined {
    return levelsAt(this, options).find(({ val }) => val !== null);
  }
}

function levelsAt({ levels }: PriorityArray, options: TimeOptions | undefined): PriorityLevel[] {
  const hasRunOut = ({ expires }: PriorityLevel): boolean =>
    expires !== undefined && expires.minus(now(options)).ticks <= 0n;
  return levels.map((each) => (hasRunOut(each) ? { ...each, val: null, expires: undefined } : each));
}

/**
 * An array in which every level is free, or one that is restored from what {@link pointWriteArray} gave. Levels that
 * have no row are free.
 *
 * @example
 * pointSetDef(priorityArray(), 70);
 * priorityArray(readZinc(saved));
 */
// eslint-disable-next-line @typescript-eslint/unified-signatures -- only a signature with no parameter is a callback for any item
export function priorityArray(saved?: RecsInput): PriorityArray;
/** An array in which every level is free. It can be a callback: `points.map(priorityArray)`. */
export function priorityArray(): PriorityArray;
export function priorityArray(saved?: RecsInput, index?: unknown): PriorityArray {
  // As a callback it is given an item and its index. An item such as a point or an id is no saved array.
  const isSaved = index === undefined || isKind(saved, "grid") || Array.isArray(saved);
  const free = Array.from({ length: DEFAULT }, (_, at) => ({
    level: at + 1,
    val: null,
    who: undefined,
    expires: undefined,
  }));
  const seen = new Set<number>();
  return toRecList(isSaved ? saved : null).reduce(
    (array, row, at) => {
      try {
        const entry = levelOf(row);
        if (seen.has(entry.level)) throw invalidValue(`An earlier row has level ${entry.level} too`);
        seen.add(entry.level);
        return written(array, entry);
      } catch (error) {
        throw error instanceof HaystackError
          ? invalidValue(`Row ${at + 1} of the priority array: ${error.message}`)
          : error;
      }
    },
    new PriorityArray(CHECKED, free),
  );
}

function levelOf(row: Dict): PriorityLevel {
  const [val = null, who] = [row.get("val"), row.get("who")];
  return {
    level: row.require("level", "number").value,
    val,
    who: who === undefined ? undefined : displayText(who),
    expires: row.get("expires", "dateTime"),
  };
}

function written(array: PriorityArray, entry: PriorityLevel): PriorityArray {
  const { level } = entry;
  if (!Number.isInteger(level) || level < 1 || level > DEFAULT)
    throw invalidValue(`A level is from 1 to 17, not ${describe(level)}`);
  if (!Array.isArray((array as Partial<PriorityArray> | null)?.levels))
    throw invalidValue(`Expected what priorityArray makes, not ${describe(array)}`);
  return new PriorityArray(CHECKED, array.levels.with(level - 1, entry));
}

/** The array with a value at a level from 1 to 17. Null frees the level: `pointWrite(array, 72, 14, "schedule")`. */
export function pointWrite(
  array: PriorityArray,
  val: ValInput,
  level: number | Num,
  who?: string,
): PriorityArray {
  return written(array, { level: toNum(level).value, val: toVal(val), who, expires: undefined });
}

/** Writes level 8, for good or for a time: `pointOverride(array, 68, "2hr", { clock, who: "operator" })`. */
export function pointOverride(
  array: PriorityArray,
  value: ValInput,
  length?: DurationInput | null,
  options: PointWriteOptions = {},
): PriorityArray {
  const val = toVal(value);
  const lasting = length === null || length === undefined ? undefined : duration(length);
  if (lasting && lasting.ticks <= 0n) throw invalidValue("An override must last some time");
  const expires = lasting && val !== null ? now(options).plus(lasting) : undefined;
  return written(array, { level: MANUAL, val, who: options.who, expires });
}

/** Frees level 8: `pointAuto(array)`. */
export function pointAuto(array: PriorityArray, who?: string): PriorityArray {
  return pointWrite(array, null, MANUAL, who);
}

/** Writes level 1: `pointEmergencyOverride(array, false)`. */
export function pointEmergencyOverride(array: PriorityArray, val: ValInput, who?: string): PriorityArray {
  return pointWrite(array, val, EMERGENCY, who);
}

/** Frees level 1: `pointEmergencyAuto(array)`. */
export function pointEmergencyAuto(array: PriorityArray, who?: string): PriorityArray {
  return pointWrite(array, null, EMERGENCY, who);
}

/** Writes level 17, the default: `pointSetDef(array, 70)`. */
export function pointSetDef(array: PriorityArray, val: ValInput, who?: string): PriorityArray {
  return pointWrite(array, val, DEFAULT, who);
}

/** The 17 levels as they stand, with `level`, `levelDis`, `val`, `who` and `expires`: `pointWriteArray(array, { clock })`. */
export function pointWriteArray(array: PriorityArray, options?: TimeOptions): Grid {
  const rows = levelsAt(array, options).map(({ level, val, who, expires }) => [
    level,
    LEVEL_NAMES[level] ?? String(level),
    val,
    who,
    expires,
  ]);
  return makeListsGrid(null, ["level", "levelDis", "val", "who", "expires"], null, rows);
}
