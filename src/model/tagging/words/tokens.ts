import { foldAccents } from "../../../text/tag-name";

/** A run of letters in one case, or of digits, or a percent sign. */
export interface Token {
  /** In lower case, and without accents. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly isNumber: boolean;
  /** Whether nothing stands between it and the token before. */
  readonly isJoined: boolean;
}

/** No real name is longer, and the work on a name grows faster than its length. */
export const LONGEST_NAME = 300;

const TOKEN = /\d+|%|(?<=\s|^)(\p{Lu}{3,})s(?=\s|$)|\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}\p{M}]+/gu;

/** Splits at separators, at digits and where the case changes: `AHU1_HWDifSP` is AHU, 1, HW, Dif, SP. `VAVs` is VAV. */
export function tokensOf(name: string): Token[] {
  const tokens: Token[] = [];
  for (const { 0: found, 1: word = found, index: start } of name.slice(0, LONGEST_NAME).matchAll(TOKEN)) {
    const text = (/^[\0-\x7f]*$/.test(word) ? word : foldAccents(word)).toLowerCase();
    tokens.push({
      text,
      start,
      end: start + found.length,
      isNumber: text[0]! <= "9" && text !== "%",
      isJoined: tokens.at(-1)?.end === start,
    });
  }
  return tokens;
}
