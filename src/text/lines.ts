import type { Place } from "../error/errors";
import { excerpt } from "../error/show";
import { CR, isLineEnd, LF } from "./chars";

// A line ends at LF, CRLF or a lone CR, and one text may mix them.

/** How many lines end in a text. */
export function countLineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  for (let at = text.indexOf("\r"); at >= 0; at = text.indexOf("\r", at + 1)) {
    if (text.charCodeAt(at + 1) !== LF) count++;
  }
  return count;
}

/** The index at which the line that holds `index` starts. */
export function lineStart(text: string, index: number): number {
  while (index > 0 && !isLineEnd(text.charCodeAt(index - 1))) index--;
  return index;
}

/** The index of the first line end at or after `index`, or the text's length. */
export function lineEnd(text: string, index: number): number {
  while (index < text.length && !isLineEnd(text.charCodeAt(index))) index++;
  return index;
}

/** The index at which the line after the one that holds `index` starts, or the text's length. */
export function nextLineStart(text: string, index: number): number {
  const end = lineEnd(text, index);
  return Math.min(
    text.length,
    text.charCodeAt(end) === CR && text.charCodeAt(end + 1) === LF ? end + 2 : end + 1,
  );
}

/** The index at which a line starts, counted from 1. */
export function startOfLine(text: string, line: number): number {
  let index = 0;
  for (let at = 1; at < line && index < text.length; at++) index = nextLineStart(text, index);
  return index;
}

/** The line, column and excerpt of an index, in a text that starts on `firstLine`. */
export function placeOf(text: string, index: number, firstLine = 1): Place & { column: number } {
  const start = lineStart(text, index);
  const line = text.slice(start, lineEnd(text, index));
  return {
    line: firstLine + countLineEnds(text.slice(0, start)),
    column: index - start + 1,
    excerpt: line && excerpt(line, index - start),
  };
}
