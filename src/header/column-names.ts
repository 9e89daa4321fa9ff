import type { Col } from "../grid/col";
import { unguard } from "../text/formula-guard";
import { foldAccents, isTagName } from "../text/tag-name";
import { headerUnit, twoMeaningsOf } from "../value/unit/unit-spellings";
import { isLabelLetter, looseUnitOf, symbolAmong } from "./header-unit";
import { scaledUnit } from "./multiplier";
import { says } from "./vocabulary";
import { namingWords, wordsOf } from "./words";

/** What a header says. */
export interface Heading {
  /** The header's text, trimmed and without its guard. */
  readonly header: string;
  /** The tag name that it gives, which may still be a repeat. */
  readonly name: string;
  readonly unit: string | undefined;
  /** The unit as it is written, also if it is none that is known. */
  readonly unitText: string | undefined;
}

/** A header without its last part, and that part. */
interface Split {
  readonly stem: string;
  readonly tail: string;
}

const LONGEST_TAIL = 200;
const IN_BRACKETS = /(?:\(([^()]*)\)|\[([^[\]]*)\]|\{([^{}]*)\}|（([^（）]*)）)$/;
/** Units that are also labels: `(A)` beside `(B)` is a phase, and `(min)` beside `(max)` a minimum. */
const ALSO_LABEL = /^(?:[a-z]|min|in|sec|rad|cal)$/i;

/** Whether a header makes `s` and `min` units. */
export const namesDuration = (header: string): boolean => says(wordsOf(header).join(" "), "duration");

/** Reads the headers of a table. */
export function headingsOf(cells: readonly string[]): Heading[] {
  const headers = cells.map((cell) => unguard(cell) ?? cell.trim());
  const splits = headers.map(splitTail);
  const labelled = new Set(splits.filter(({ tail }) => tail && !headerUnit(tail)).map(({ stem }) => stem));
  const lettered = repeatedStems(headers);
  return headers.map((header, index) => {
    if (header === "") return { header, name: "blank", unit: undefined, unitText: undefined };
    const { stem, tail } = splits[index]!;
    const isCut =
      headerUnit(tail) !== undefined &&
      !(labelled.has(stem) && ALSO_LABEL.test(tail)) &&
      !isNoDuration(header, tail);
    const words = isCut && stem ? stem : withoutSerial(header);
    const short = (text: string): string => text.slice(-LONGEST_TAIL);
    // Beside `Target (C)`, `Current (C)` is the temperature now.
    const isAdjective =
      /^current$/i.test(stem) &&
      splits.some((each) => each.tail === tail && !isLabelLetter(tail, short(each.stem)));
    const found =
      isCut || twoMeaningsOf(tail)
        ? unitInTail(isAdjective ? "" : short(stem), tail)
        : looseUnitOf(short(words), lettered.has(header.slice(0, -1)));
    const unitText = scaledUnit(short(withoutSerial(header)), found);
    const name = isTagName(words) ? words : camelCase(words) || `v${index}`;
    return { header, name, unit: unitText && headerUnit(unitText), unitText };
  });
}

/** A header without the unit that its column has, where that stands apart from the name. */
export function withoutUnit(header: string, unit: string | undefined): string {
  const text = withoutSerial(header);
  if (unit === undefined) return text;
  const { stem, tail } = splitTail(header);
  if (stem && headerUnit(tail) === unit) return stem;
  const apart = [...text.matchAll(/ *[([]([^()[\]]+)[)\]]|(?: +(?:[-/] |in )?| *#)((?:deg\w* )?\S+)$/gi)];
  const found = apart.find(([, inBrackets, last]) => headerUnit(inBrackets ?? last!) === unit);
  return found?.index
    ? `${text.slice(0, found.index)} ${text.slice(found.index + found[0].length).trim()}`.trim()
    : text;
}

/** A header that names no other unit than the one that its column has. */
export function headerInUnit(header: string, unit: string | undefined): string {
  const [{ unit: named, unitText = "" }] = headingsOf([header]) as [Heading];
  if (named === undefined || named === unit) return header;
  if (header.trim() === unitText) return unit ?? "Value";
  // The `A` of `Load (A)` may be a phase, and the `KW` of `AHU1_KW` is part of a point's name.
  const stem = /^[ABC]$/.test(unitText) ? header : withoutUnit(header, named);
  return unit === undefined ? stem : `${stem} (${unit})`;
}

/** The header that a grid's column is written under. */
export function writtenHeader({ name, dis, meta }: Col): string {
  const [header, unit] = [dis.trim() === "" ? name : dis, meta.get("unit")];
  return typeof unit === "string" ? headerInUnit(header, headerUnit(unit) ?? unit) : header;
}

/** Whether a header says no more than `Value`. */
export const isValueHeader = (header: string, unit: string | undefined): boolean =>
  says(namingWords(withoutUnit(header, unit)), "value");

/** In `Import kWh (A)`, the tail is a phase and the unit stands before it. */
function unitInTail(stem: string, tail: string): string | undefined {
  if (!isLabelLetter(tail, stem)) return tail;
  return looseUnitOf(stem, true) ?? symbolAmong(stem);
}

/** What stands before the last letter of several headers, one of which ends in `A` or `B`: `Temp B`, `Temp C`. */
function repeatedStems(headers: readonly string[]): Set<string> {
  const all = new Set(headers);
  const isLettered = (header: string): boolean =>
    ["A", "B", "a", "b"].some((letter) => !header.endsWith(letter) && all.has(header.slice(0, -1) + letter));
  return new Set(headers.filter(isLettered).map((header) => header.slice(0, -1)));
}

/** `Floor(s)` is a plural and `Temp (min)` a minimum. */
function isNoDuration(header: string, tail: string): boolean {
  if (!/^(?:s|min)$/i.test(tail) || namesDuration(header)) return false;
  return tail === "s" ? /[a-z]\(s\)$/i.test(header) : says(wordsOf(header).join(" "), "hasMinimum");
}

/** Cuts off what may be a unit: in brackets, or after a comma. */
function splitTail(header: string): Split {
  const text = withoutSerial(header);
  const inBrackets = splitAt(text, IN_BRACKETS);
  if (inBrackets && headerUnit(inBrackets.tail)) return inBrackets;
  // `Batt, V` is how loggers write a unit. Without their serial number, it is as likely a phase or a wing.
  const afterComma = splitAt(text, /, *([^,]+)$/);
  const isUnit =
    afterComma && headerUnit(afterComma.tail) && (text !== header || !ALSO_LABEL.test(afterComma.tail));
  return isUnit ? afterComma : (inBrackets ?? { stem: header, tail: "" });
}

/** Data loggers end each header in a note of their serial number, which is no part of the name. */
function withoutSerial(header: string): string {
  const note = splitAt(header, IN_BRACKETS);
  return note?.stem && /\bS\/N: ?\d/.test(note.tail) ? note.stem : header;
}

function splitAt(header: string, pattern: RegExp): Split | undefined {
  const from = Math.max(0, header.length - LONGEST_TAIL);
  const match = pattern.exec(header.slice(from));
  if (!match) return undefined;
  const tail = match.slice(1).join("").trim();
  return { stem: header.slice(0, from + match.index).trimEnd(), tail };
}

/** `SITE REF` → `siteRef`, `AHUState` → `ahuState`. Empty if the text has no ASCII letter or digit. */
function camelCase(text: string): string {
  const words =
    foldAccents(text)
      .replace(/(?<=[a-z])['’](?=s\b)/gi, "")
      .replaceAll("BACnet", "Bacnet")
      .match(/[a-z\d]+/gi) ?? [];
  const name = words
    .map((word) => (/[a-z]/.test(word) ? word : word.toLowerCase()))
    .map((word, index) =>
      index === 0
        ? word.replace(/^[A-Z]+(?=[A-Z][a-z]{2})|^[A-Z]+/, (capitals) => capitals.toLowerCase())
        : word.charAt(0).toUpperCase() + word.slice(1),
    )
    .join("");
  return /^\d/.test(name) ? "v" + name : name;
}

/** Gives each repeat of a name `_1`, `_2` and so on, without taking a name that another column has. */
export function distinctNames(names: readonly string[]): string[] {
  const taken = new Set(names);
  const repeats = new Map<string, number>();
  return names.map((name) => {
    let count = repeats.get(name);
    if (count === undefined) {
      repeats.set(name, 0);
      return name;
    }
    // A name in Haxall's escaped form can only go on with hex digits.
    const stem = name.startsWith("__") ? "v" + name : name;
    do count++;
    while (taken.has(`${stem}_${count}`));
    repeats.set(name, count);
    taken.add(`${stem}_${count}`);
    return `${stem}_${count}`;
  });
}
