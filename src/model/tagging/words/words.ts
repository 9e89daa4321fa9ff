import { COMPONENT_CODES, COMPONENT_PLACES } from "./lexicon-europe";
import { MEASURED } from "./meanings";
import { type Token, tokensOf } from "./tokens";
import type { Vocabulary, Word } from "./vocabulary";

/** A word, and the tokens of the name that it comes from. A number has no word. */
export interface PlacedWord {
  readonly word: Word | undefined;
  readonly first: Token;
  readonly last: Token;
}

const LONGEST_PHRASE = 3;

const wordOf = (text: string, ...meanings: string[]): Word => ({ text, senses: [{ meanings }] });
export const isKnown = (word: Word | undefined): boolean => word !== undefined && word.senses.length > 0;

/** The words and numbers of a name, in order. */
export function placedWordsOf(name: string, vocabulary: Vocabulary): PlacedWord[] {
  const tokens = tokensOf(name);
  const placed: PlacedWord[] = [];
  for (let at = 0; at < tokens.length;) {
    const { words, count } =
      phraseAt(tokens, at, name, vocabulary) ?? codeAt(tokens, at) ?? runAt(tokens, at, vocabulary);
    const [first, last] = [tokens[at]!, tokens[at + count - 1]!];
    for (const word of words) placed.push({ word, first, last });
    at += count;
  }
  return placed;
}

/** The words of a point's name. A letter by itself counts only where it can be an abbreviation. */
export function wordsOf(name: string, vocabulary: Vocabulary): Word[] {
  const all = placedWordsOf(name, vocabulary).filter(({ word }) => word !== undefined);
  return all.flatMap(({ word, first }, at) => {
    // Between two words of a sentence, `in` is no inlet.
    if (name.slice(first.start - 1, first.end + 1) === " in " && at < all.length - 1) return [];
    if (word!.text.length > 1 || isKnown(word) || word!.isLoose) return [word!];
    const isLast = at === all.length - 1 || /^(?:sp|stpt|set|max|min)/.test(all[at + 1]!.word!.text);
    // In `Phase A` and `Power Meter C`, it is a label.
    const followsQuantity = all
      .slice(0, at)
      .some((each) => MEASURED.includes(each.word!.senses[0]?.meanings.at(-1) ?? ""));
    const isPhase =
      /^(?:phase|ph|line)$/.test(all[at - 1]?.word!.text ?? "") ||
      (followsQuantity && name[first.start - 1] === " ");
    // In `P1` and `2A`, the letter is part of a number.
    const isNumbered =
      (first.isJoined && /\d/.test(name[first.start - 1]!)) || /\d/.test(name[first.end] ?? "");
    if (word!.text === "p" && isNumbered && !isLast) return [wordOf("p", "pump")];
    const isTemp = word!.text === "t" && !first.isJoined;
    const letter =
      isTemp || (isLast && !isPhase && !(isNumbered && first.isJoined))
        ? vocabulary.letter(word!.text, "last")
        : undefined;
    // It may always be a mere label.
    return letter ? [{ ...letter, senses: [...letter.senses, { meanings: ["filler"], isRare: true }] }] : [];
  });
}

interface Found {
  readonly words: readonly (Word | undefined)[];
  readonly count: number;
}

/** `Set Point`, `S/S`, `CO2` */
function phraseAt(
  tokens: readonly Token[],
  at: number,
  name: string,
  vocabulary: Vocabulary,
): Found | undefined {
  for (let count = Math.min(LONGEST_PHRASE, tokens.length - at); count > 1; count--) {
    const parts = tokens.slice(at, at + count);
    if (
      parts.some(
        (token, index) => token.isNumber && (index === 0 || !(token.isJoined || parts[0]!.text === "pm")),
      )
    )
      continue;
    const word = vocabulary.exact(parts.map((token) => token.text).join(""));
    // `SA-T` is SAT, but `CH W` and `M IN` only happen to be words.
    const isChance =
      word &&
      word.text.length < 5 &&
      parts.some((token, index) => index > 0 && !token.isJoined && !token.isNumber) &&
      !/^\w[/_&]\w$/.test(name.slice(parts[0]!.start, parts.at(-1)!.end));
    if (word && !isChance) return { words: [word], count };
  }
  return undefined;
}

/** `RT401`, `GT11` */
function codeAt(tokens: readonly Token[], at: number): Found | undefined {
  const [{ text }, number] = [tokens[at]!, tokens[at + 1]];
  const meanings =
    Object.hasOwn(COMPONENT_CODES, text) && number?.isNumber && number.isJoined
      ? COMPONENT_CODES[text]
      : undefined;
  if (!meanings || !(text.startsWith("g") || /^[4569]\d\d$/.test(number!.text))) return undefined;
  const place = number!.text.length === 3 ? COMPONENT_PLACES[number!.text[0]!] : undefined;
  return {
    words: [wordOf(text + number!.text, ...meanings.split(" "), ...(place ? [place] : []))],
    count: 2,
  };
}

/** One token, or all the letters up to the next separator if their case misleads, as in `CLGMiNFLO`. */
function runAt(tokens: readonly Token[], at: number, vocabulary: Vocabulary): Found {
  const token = tokens[at]!;
  if (token.isNumber) return { words: [undefined], count: 1 };
  if (token.text === "%") return { words: [wordOf("%", "percent")], count: 1 };
  const isLetters = (each: Token | undefined): boolean =>
    each !== undefined && each.isJoined && !each.isNumber && each.text !== "%";
  let end = at + 1;
  while (isLetters(tokens[end])) end++;
  const own = vocabulary.wordsIn(token.text);
  const run = tokens.slice(at, end).map(({ text }) => text);
  const isClear = (words: readonly Word[]): boolean => words.every((word) => isKnown(word) && !word.isLoose);
  if (run.length === 1 || run.every((text) => isClear(vocabulary.wordsIn(text))))
    return { words: own, count: 1 };
  const whole = vocabulary.wordsIn(run.join(""));
  return isClear(whole) ? { words: whole, count: run.length } : { words: own, count: 1 };
}
