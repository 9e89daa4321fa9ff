import type { Field } from "../../header/field";
import { says } from "../../header/vocabulary";
import { DAY_MS } from "../../value/time/calendar";
import { headerUnit } from "../../value/unit/unit-spellings";
import { plainSpaces } from "../spelling/time-cell";
import { clockOfText, stepOfCount } from "./time-parts";

/** The columns of an export that has a row for each day. */
export interface DayColumns {
  readonly fields: readonly Field[];
  /** For each, the milliseconds since midnight. */
  readonly clocks: readonly number[];
  /** The length of a period, if the headers number those. */
  readonly step?: number;
  readonly stamp: "start" | "end" | undefined;
  /** What each header says beside its time, such as `kWh`. */
  readonly label: string;
}

const CLOCK = /\d\d?(?:[:h]\d\d(?::\d\d)?(?: ?[ap]\.?m\b\.?)?| ?[ap]\.?m\b\.?)/.source;
const IN_HEADER = new RegExp(
  `(?<![\\d:])${CLOCK}(?: ?(?:-|–|to|bis) ?${CLOCK})?(?![\\d:])|^\\d\\d? ?[-–] ?\\d\\d?$|^\\d\\d\\.\\d\\d$|(?<!\\d)(?:[01]\\d|2[0-4])[0-5][05]$`,
  "i",
);

/** The greatest set of headers that differ only in the part that a pattern finds. */
function alike(fields: readonly Field[], pattern: RegExp): { label: string; found: [Field, string][] } {
  const sets = new Map<string, [Field, string][]>();
  for (const field of fields) {
    const header = plainSpaces(field.col.dis);
    const [part] = pattern.exec(header) ?? [];
    const label = header
      .replace(pattern, " ")
      .replace(/[\s_()[\]]+/g, " ")
      .trim();
    if (part !== undefined && !sets.get(label)?.push([field, part])) sets.set(label, [[field, part]]);
  }
  const worth = (found: [Field, string][]): number => found.filter(([{ kind }]) => kind !== "str").length;
  const [label, found] = [...sets].sort((a, b) => worth(b[1]) - worth(a[1]))[0] ?? ["", []];
  return { label, found };
}

function byClock(fields: readonly Field[]): DayColumns | undefined {
  const { label, found } = alike(fields, IN_HEADER);
  const read = found.map(([, part]) => clockOfText(part.replace(/^(\d\d)(\d\d)$/, "$1:$2")));
  // `Zone 0100` and `Zone 0200` are no times. A whole day of such digits is.
  const least = found.some(([, part]) => /^[\d.–-]+$/.test(part)) ? 23 : 2;
  if (found.length < least || !read.every((each) => each !== undefined)) return undefined;
  const clocks = read.map(({ millis }) => millis);
  const isStart = read.some((each) => each.isStart);
  const midnight = clocks.findLastIndex((millis, at) => at > 0 && millis % DAY_MS === 0);
  if (midnight > 0 && !isStart) clocks[midnight] = DAY_MS;
  const stamp = isStart ? "start" : clocks.includes(DAY_MS) && !clocks.includes(0) ? "end" : undefined;
  return { fields: found.map(([field]) => field), clocks, stamp, label };
}

function byNumber(fields: readonly Field[]): DayColumns | undefined {
  const { label, found } = alike(fields, /(?<![\d.])\d{1,3}(?![\d.])/);
  const numbers = found.map(([, part]) => Number(part));
  const [first = 2] = numbers;
  const step = stepOfCount(numbers.length);
  const words = label
    .split(" ")
    .filter((word) => word.length < 2 || !headerUnit(word) || says(word.toLowerCase(), "periodPrefix"));
  if (
    !step ||
    first > 1 ||
    !(words.join("") === "" || says(words.join(" ").toLowerCase(), "periodPrefix")) ||
    numbers.some((each, at) => each !== first + at)
  )
    return undefined;
  return {
    fields: found.map(([field]) => field),
    clocks: numbers.map((each) => each * step),
    step,
    stamp: first === 1 ? "end" : undefined,
    label: label
      .split(" ")
      .filter((word) => !words.includes(word))
      .join(" "),
  };
}

/** Each set of columns that are headed by times of day, or that number a whole day's periods. */
export function dayColumnsOf(fields: readonly Field[]): DayColumns[] {
  const set = byClock(fields) ?? byNumber(fields);
  if (!set) return [];
  // Active and reactive energy may each have a day's columns, and so may their flags.
  const others = dayColumnsOf(fields.filter((field) => !set.fields.includes(field)));
  return [set, ...others.filter((each) => each.fields.some(({ kind }) => kind === "number"))];
}
