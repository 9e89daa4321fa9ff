import { headerUnit, twoMeaningsOf } from "../value/unit/unit-spellings";
import { unitsById } from "../value/unit/units";
import { says, type Sense } from "./vocabulary";
import { wordsOf } from "./words";

// What single words of a header say about its unit.

/** The quantities that a header may name, and the letters that can be their unit. */
const QUANTITIES: readonly { sense: Sense; letters: string; hasPhases?: true }[] = [
  { sense: "voltage", letters: "V", hasPhases: true },
  { sense: "power", letters: "W", hasPhases: true },
  { sense: "energy", letters: "JW", hasPhases: true },
  { sense: "current", letters: "A" },
  { sense: "temperature", letters: "CFK" },
  { sense: "otherQuantity", letters: "" },
];

/** The quantities whose symbols are not also everyday abbreviations. */
const MEASURED =
  /energy|power|^temperature|^pressure|flow$|^volume|^frequency|^electric (?:current|potential)$|^illuminance|^irradiance|^density|^area|velocity$/;
const SHORT_SYMBOLS = /^(?:Wh|[kMG]W|[kMG]J|[km]V|mA|Hz|lx|kg|m[23]|%)$/;
const OTHER_SYMBOLS =
  /^(?:%RH|ppm|ppb|dBA|volts|amps|(?:kilo)?watts|therms|gallons|lit(?:er|re)s|celsius|fahrenheit|lux)$/i;
const ORDINARY_WORDS = /^(?:bars?|ton|cal|pt|qt|atm|acres?|knots?|ach|scf|var|torr?|mph)$/i;

/** Before a unit, these scale it or are divided by it: `MM BTU`, `co2_g_kwh`. */
const BEFORE_NO_UNIT =
  /^(?:m|mm|k|kilo|mega|giga|milli|micro|g|t|w|p|lbs?|tons?|people|persons|occupants|particles)$|\/$/i;

/** The quantities that a word in lower case names. */
export const quantitiesOf = (word = ""): typeof QUANTITIES =>
  QUANTITIES.filter(({ sense }) => says(word, sense));

/** Whether one of some words names a quantity that a letter is a unit of. */
export const namesUnitOf = (letter: string, words: readonly string[]): boolean =>
  words.some((word) => quantitiesOf(word).some(({ letters }) => letters.includes(letter)));

/** Whether a word can be nothing but a unit. */
export function isSymbol(word: string): boolean {
  const unit = unitsById().get(headerUnit(word) ?? "");
  if (!unit) return twoMeaningsOf(word) !== undefined;
  if (SHORT_SYMBOLS.test(word) || OTHER_SYMBOLS.test(word)) return true;
  const isWrittenOut = word.length > 3 && unit.ids[0]!.startsWith(word.toLowerCase().replace(/s$/, ""));
  if (/^[°℃℉]|[²³]/.test(word)) return word !== "°";
  return word.length > 2 && MEASURED.test(unit.quantity) && !isWrittenOut && !ORDINARY_WORDS.test(word);
}

/** Like `isSymbol`, among other words. Alone, `KW` may be a week and `Pa` a phase's power. */
export const isSymbolInPhrase = (word: string): boolean =>
  isSymbol(word) || /^(?:kw|KW|Kw|hz|HZ|Pa|VAR)$/.test(word);

/** Whether the word before a symbol keeps that from being the column's unit. One digit more likely counts meters. */
export function takesSymbol(word: string, symbol: string): boolean {
  const amount = /^[%°]/.test(symbol)
    ? /^[<>]?-?[\d.]+$/
    : /wh$/i.test(symbol)
      ? /^10{2,}$/
      : /^[<>]?[1-9][\d.]+$/;
  return amount.test(word) || BEFORE_NO_UNIT.test(word) || isSymbol(word);
}

/** Whether the rest of a header makes its numbers a price, a count or a multiple, and so not of its unit. */
export function isAboutUnit(rest: string, symbol: string): boolean {
  if (symbol === "%" || /\p{Sc}/u.test(symbol)) return false;
  const isTariff = /(?<![a-z])rate(?![a-z])/i.test(rest) && /wh$|therm/i.test(symbol);
  // A point's own name, such as `OverTemp` or `TotalCount`, is one word here.
  const words = wordsOf(rest.toLowerCase()).join(" ");
  return isTariff || /\p{Sc}|(?<!\p{L})[öø]re\b/iu.test(rest) || says(words, "money", "aboutUnit");
}
