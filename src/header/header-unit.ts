import { headerUnit } from "../value/unit/unit-spellings";
import {
  isAboutUnit,
  isSymbol,
  isSymbolInPhrase,
  namesUnitOf,
  quantitiesOf,
  takesSymbol,
} from "./unit-words";
import { says } from "./vocabulary";
import { piecesOf, wordsOf } from "./words";

// A header's unit mostly stands in brackets at its end, and `column-names.ts` cuts that off. These rules check a letter
// that was found there, and find the units that stand elsewhere. They give the spelling, and never change a name.

const BRACKETS = /\(([^()]*)\)|\[([^[\]]*)\]/g;
const WRITTEN_OUT = /^[a-z]{4,}s$/i;

/** Whether a letter in brackets is a phase or another label, because the rest of the header names another quantity. */
export function isLabelLetter(letter: string, stem: string): boolean {
  const words = wordsOf(stem);
  if (!/^[A-Z]$/.test(letter) || namesUnitOf(letter, words)) return false;
  const last = words.findLast((word) => !says(word, "qualifier")) ?? "";
  // `Current (F)` is the temperature now.
  if (last === "current" && "FKW".includes(letter)) return false;
  const isPhase =
    "ABCN".includes(letter) &&
    !says(last, "electricalThing") &&
    words.some((word) => quantitiesOf(word).some((each) => each.hasPhases));
  const other = symbolAmong(stem);
  return (
    isPhase ||
    quantitiesOf(last).length > 0 ||
    (other !== undefined && headerUnit(other) !== headerUnit(letter))
  );
}

/** The last symbol in a text that is not the unit of a number before it, as in `500 kW chiller`. */
export function symbolAmong(text: string): string | undefined {
  return piecesOf(text.replace(/(?<=[a-z])(?=[kM](?:Wh?|VA\w*)\b)/g, " ")).findLast(
    (word, at, words) =>
      isSymbolInPhrase(word) && !WRITTEN_OUT.test(word) && !takesSymbol(words[at - 1] ?? "", word),
  );
}

/** Physicists divide a quantity by its unit: `T/°C`, `Power / kW`, `RH/%`. */
function dividingUnit(text: string): string | undefined {
  const [, name = "", unit = ""] = /(\p{L}+) ?\/ ?(%|°[CF]|[kM]?Wh?)$/u.exec(text) ?? [];
  const letter = /[CFW]/.exec(unit)?.[0];
  const fits = letter && namesUnitOf(letter, name === "T" ? ["temp"] : wordsOf(name));
  return unit === "%" || fits ? unit : undefined;
}

/** The unit that is a text's last word, or all of it. */
function lastWordUnit(text: string, isLettered: boolean): string | undefined {
  const [last = "", before] = piecesOf(text).toReversed();
  if (before === undefined) return isSymbol(last) ? last : undefined;
  if (/^deg(?:rees?)? [cfk]$|^(?:sq|cu)\.? (?:ft|m)\.?$/i.test(`${before} ${last}`))
    return `${before} ${last}`;
  // In `irradiance_w_m2`, the last word is a denominator.
  const rate = `${before}/${last}`;
  if (/^(?!ton)\w{1,4}\/(?:m[23²³]|ft[2²]|hr?|s|min)$/i.test(rate) && isSymbol(rate)) return rate;
  if (takesSymbol(before, last)) return undefined;
  if (!/^[a-z]$/i.test(last)) return isSymbolInPhrase(last) ? last : undefined;
  const letter = last.toUpperCase();
  const naming = /#.$/.test(text) ? wordsOf(text) : wordsOf(before).slice(-1);
  return namesUnitOf(letter, naming) && !isLettered ? letter : undefined;
}

/** The unit in brackets that a qualifier follows, as in `[C](Hourly)`. Null if the qualifier makes it another. */
function bracketedUnit(header: string): string | null | undefined {
  for (const { 0: whole, 1: round, 2: square, index } of header.matchAll(BRACKETS)) {
    const inside = (round ?? square!).trim();
    const stem = header.slice(0, index);
    const isUnit = square
      ? headerUnit(inside) && stem !== "" && !isLabelLetter(inside, stem)
      : isSymbol(inside) || (/^[FK]$/.test(inside) && namesUnitOf(inside, wordsOf(stem)));
    const after = header.slice(index + whole.length);
    if (isUnit) return /^\s*(?:\/|[x×*] ?1)/.test(after) || isAboutUnit(after, inside) ? null : inside;
  }
  return undefined;
}

/**
 * The spelling of a unit that does not stand in a header's last brackets. `isLettered` says that another header
 * differs from this one only in a last letter.
 */
export function looseUnitOf(header: string, isLettered: boolean): string | undefined {
  const bracketed = bracketedUnit(header);
  if (bracketed !== undefined) return bracketed ?? undefined;
  const unqualified = header.replace(/\s*(?:\([^()]*\)|\[[^[\]]*\])$/, "");
  // In `Volts (A)`, the word names the quantity.
  const mayQualify = unqualified !== header && !WRITTEN_OUT.test(unqualified);
  const found =
    dividingUnit(header) ??
    lastWordUnit(header, isLettered) ??
    (mayQualify ? lastWordUnit(unqualified, true) : undefined);
  return found === undefined || isAboutUnit(header.replace(found, ""), found) ? undefined : found;
}
