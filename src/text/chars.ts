// Character codes and classes, for the scanners that walk text with charCodeAt. The build puts the codes in place,
// but only for a file that imports nothing.

export const TAB = 9;
export const LF = 10;
export const CR = 13;
export const SPACE = 32;
export const QUOTE = 34;
export const DOLLAR = 36;
export const OPEN_PAREN = 40;
export const CLOSE_PAREN = 41;
export const PLUS = 43;
export const COMMA = 44;
export const MINUS = 45;
export const DOT = 46;
export const ZERO = 48;
export const NINE = 57;
export const COLON = 58;
export const LESS = 60;
export const GREATER = 62;
export const AT = 64;
export const UPPER_M = 77;
export const UPPER_T = 84;
export const UPPER_Z = 90;
export const OPEN_BRACKET = 91;
export const BACKSLASH = 92;
export const CLOSE_BRACKET = 93;
export const CARET = 94;
export const UNDERSCORE = 95;
export const BACKTICK = 96;
export const OPEN_BRACE = 123;
export const CLOSE_BRACE = 125;
export const NO_BREAK_SPACE = 160;

export const isDigit = (code: number): boolean => code >= 48 && code <= 57;
export const isUpper = (code: number): boolean => code >= 65 && code <= 90;
export const isLower = (code: number): boolean => code >= 97 && code <= 122;
export const isLetter = (code: number): boolean => isLower(code) || isUpper(code);
export const isLineEnd = (code: number): boolean => code === LF || code === CR;
export const isNameChar = (code: number): boolean => isLetter(code) || isDigit(code) || code === UNDERSCORE;

/** Letters, digits and `_ : - . ~`: what a Ref's id and a Symbol are made of. */
export const isIdChar = (code: number): boolean =>
  isNameChar(code) || code === MINUS || code === COLON || code === DOT || code === 126;

/** Letters, `% _ / $` and everything beyond ASCII. */
export const isUnitChar = (code: number): boolean =>
  isLetter(code) ||
  code > NO_BREAK_SPACE ||
  code === 37 ||
  code === 47 ||
  code === DOLLAR ||
  code === UNDERSCORE;

/** A class of characters as a table, which is faster than a chain of tests. Code 255 stands for all above it. */
export type CharSet = Readonly<Uint8Array>;

export function charSet(isMember: (code: number) => boolean): CharSet {
  return new Uint8Array(256).map((_, code) => Number(isMember(code)));
}
