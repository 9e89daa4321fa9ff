import { unitsById } from "../../../value/unit/units";
import { headerUnit, twoMeaningsOf } from "../cells/unit-spellings";

// A header's unit mostly stands in brackets at its end, and `column-names.ts` cuts that off. These rules check a letter
// that was found there, and find the units that stand elsewhere. They give the spelling, and never change a name.

/** The quantities that a header may name, and the letters that can be their unit. */
const QUANTITIES: readonly { words: RegExp; letters: string; hasPhases?: true }[] = [
  { words: /^(?:volt(?:s|age)?|tension)$|spannung$/, letters: "V", hasPhases: true },
  { words: /^(?:power|watts?|demand|puissance)$|leistung$/, letters: "W", hasPhases: true },
  { words: /^(?:energy|energie)$|energie$|arbeit$/, letters: "JW", hasPhases: true },
  { words: /^(?:current|amps?|amperes?|amperage|courant|demand)$|strom$/, letters: "A" },
  { words: /^temp(?:s|eratur[ae]?)?$|temperatur$/, letters: "CFK" },
  {
    words: /^(?:freq(?:uency)?|frequenz|factor|pf|thd|angle|phase|pressure|druck|humidity|rh|speed|co2)$/,
    letters: "",
  },
];

/** Words that may follow the name of a quantity without changing it. */
const QUALIFIER = /^(?:avg|average|mean|min|max|total|rms|l\d?|n|ln|ll|[abc]|\d+)$/;

/** The quantities whose symbols are not also everyday abbreviations. */
const MEASURED =
  /energy|power|^temperature|^pressure|flow$|^volume|^frequency|^electric (?:current|potential)$|^illuminance|^irradiance|^density|^area|velocity$/;
const SHORT_SYMBOLS = /^(?:Wh|[kMG]W|[kMG]J|[km]V|mA|Hz|lx|kg|m[23]|%)$/;
const OTHER_SYMBOLS =
  /^(?:%RH|ppm|ppb|dBA|volts|amps|(?:kilo)?watts|therms|gallons|lit(?:er|re)s|celsius|fahrenheit|lux)$/i;
const ORDINARY_WORDS = /^(?:bars?|ton|cal|pt|qt|atm|acres?|knots?|ach|scf|var|torr?|mph)$/i;

/** With one of these, a header's numbers are about a unit and not in it. */
const NOT_IN_THE_UNIT =
  /^(?:per|pro|je|par|por|thousands?|millions?|x?'?1?000s?|x10+|count|flag|status|quality|code|id|factor|multiplier|ratio|share|percent(?:age)?|%|hours?|days|above|below|over|under)$/;
const MONEY =
  /\p{Sc}|(?:^|[^a-z])(?:price|prix|cost|costs|kosten|tariff?|charge|cents?|ct|snt)(?![a-z])|preis/iu;

const BRACKETS = /\(([^()]*)\)|\[([^[\]]*)\]/g;

const wordsOf = (text: string): string[] => text.split(/[\s_#,:()[\]]+/).filter(Boolean);
const lowerWords = (text: string): string[] =>
  text
    .toLowerCase()
    .split(/[^\p{L}\d%']+/u)
    .filter(Boolean);
const quantitiesOf = (word = ""): typeof QUANTITIES => QUANTITIES.filter(({ words }) => words.test(word));
const namesUnitOf = (letter: string, words: readonly string[]): boolean =>
  words.some((word) => quantitiesOf(word).some(({ letters }) => letters.includes(letter)));

/** Whether a word can be nothing but a unit. */
function isSymbol(word: string): boolean {
  const unit = unitsById().get(headerUnit(word) ?? "");
  if (!unit) return twoMeaningsOf(word) !== undefined;
  if (SHORT_SYMBOLS.test(word) || OTHER_SYMBOLS.test(word)) return true;
  const isWrittenOut = word.length > 3 && unit.ids[0]!.startsWith(word.toLowerCase().replace(/s$/, ""));
  if (/^[°℃℉]|[²³]/.test(word)) return word !== "°";
  return word.length > 2 && MEASURED.test(unit.quantity) && !isWrittenOut && !ORDINARY_WORDS.test(word);
}

/** Whether a letter in brackets is a phase or another label, because the rest of the header names another quantity. */
export function isLabelLetter(letter: string, stem: string): boolean {
  const words = lowerWords(stem);
  if (!/^[A-Z]$/.test(letter) || namesUnitOf(letter, words)) return false;
  const isPhase =
    "ABCN".includes(letter) &&
    words.some((word, at) => words[at + 1] !== "supply" && quantitiesOf(word).some((each) => each.hasPhases));
  const other = symbolAmong(stem);
  return (
    isPhase ||
    quantitiesOf(words.findLast((word) => !QUALIFIER.test(word))).length > 0 ||
    (other !== undefined && headerUnit(other) !== headerUnit(letter))
  );
}

/** The last symbol in a text that is not the unit of a number before it, as in `500 kW chiller`. */
export function symbolAmong(text: string): string | undefined {
  return wordsOf(text).findLast(
    (word, at, words) => isSymbol(word) && !/^[a-z]{4,}s$/i.test(word) && !isAmount(words[at - 1], word),
  );
}

/** One digit is more likely to count meters than to be a rating. */
function isAmount(word: string | undefined, symbol: string): boolean {
  return (/^[%°]/.test(symbol) ? /^[<>]?-?[\d.]+$/ : /^[<>]?[1-9][\d.]+$/).test(word ?? "");
}

/** The unit that is a text's last word, or all of it. */
function lastWordUnit(text: string, isLabel: (letter: string) => boolean): string | undefined {
  const words = wordsOf(text);
  const [last = "", before] = words.toReversed();
  // Physicists divide a quantity by its unit.
  if (/^(?:t|temp\w*)\/°[CF]$|\w\/%$/i.test(last)) return last.slice(last.lastIndexOf("/") + 1);
  if (before === undefined) return isSymbol(last) ? last : undefined;
  if (/^deg(?:rees?)?$/i.test(before) && /^[cfk]$/i.test(last)) return `deg${last.toUpperCase()}`;
  // In `irradiance_w_m2`, the last word is a denominator.
  const rate = `${before}/${last}`;
  if (headerUnit(rate) && /^(?:m[23²³]|ft[2²]|h|hr|s|min)$/i.test(last) && before.length < 5)
    return isSymbol(rate) ? rate : undefined;
  if (
    before.endsWith("/") ||
    isAmount(before, last) ||
    isSymbol(before) ||
    /^[A-Z]{3}$/.test(headerUnit(before) ?? "")
  )
    return undefined;
  if (/^[a-z]$/i.test(last)) {
    const letter = last.toUpperCase();
    const naming = /#.$/.test(text) ? lowerWords(text) : [before.toLowerCase()];
    return namesUnitOf(letter, naming) && !isLabel(last) ? letter : undefined;
  }
  return isSymbol(last) || /^(?:kw|KW|Kw|hz|HZ|Pa)$/.test(last) ? last : undefined;
}

/** The unit in brackets that a qualifier follows, or that ends the words in brackets: `[C](Hourly)`, `(in kWh)`. */
function bracketedUnit(header: string): string | undefined {
  for (const { 0: whole, 1: round, 2: square, index } of header.matchAll(BRACKETS)) {
    const inside = (round ?? square!).trim();
    const stem = header.slice(0, index);
    if (/^\s*(?:\/|per\b|[x×*] ?1)/i.test(header.slice(index + whole.length))) return undefined;
    const isLetter = /^[a-z]$/i.test(inside);
    const isUnit = square
      ? headerUnit(inside) && stem !== "" && !isLabelLetter(inside, stem)
      : isSymbol(inside) || (isLetter && /[FK]/.test(inside) && namesUnitOf(inside, lowerWords(stem)));
    if (isUnit) return inside;
  }
  return undefined;
}

/**
 * The spelling of a unit that does not stand in a header's last brackets. `isLabel` tells whether another header
 * differs from this one only in a last letter.
 */
export function looseUnitOf(header: string, isLabel: (letter: string) => boolean): string | undefined {
  const bracketed = bracketedUnit(header);
  if (bracketed !== undefined) return bracketed;
  const unqualified = header.replace(/\s*(?:\([^()]*\)|\[[^[\]]*\])$/, "");
  const found =
    lastWordUnit(header, isLabel) ??
    (unqualified === header ? undefined : lastWordUnit(unqualified, () => true));
  if (
    found === undefined ||
    (unqualified !== header && /^[a-z]{4,}s$/i.test(found) && wordsOf(unqualified).length === 1)
  )
    return undefined;
  if (found === "%") return found;
  const isRate =
    MONEY.test(header) ||
    (/(?<![a-z])rate(?![a-z])/i.test(header) && /h$|therm/i.test(found) && !found.includes("/"));
  return isRate || lowerWords(header.replace(found, "")).some((word) => NOT_IN_THE_UNIT.test(word))
    ? undefined
    : found;
}
