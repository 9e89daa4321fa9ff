import { MAX_COLS } from "../../error/limits";
import { isLineEnd, QUOTE, SPACE } from "../../text/chars";
import { PIECE_SIZE } from "../codec";
import { closingQuote } from "./quotes";

/** Splitting so much text costs little, however many cells it has. */
const SHORT = 4 * PIECE_SIZE;

/** Where the first cell past the column limit starts in a long text, or -1. It finds that without making a cell. */
export function pastColumnLimit(text: string, delimiter: string): number {
  if (text.length <= SHORT) return -1;
  const separator = delimiter.charCodeAt(0);
  let cells = 1;
  let isCellStart = true;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === separator && ++cells > MAX_COLS) return at + 1;
    if (isLineEnd(code)) cells = 1;
    if (code === QUOTE && isCellStart) at = closingQuote(text, at);
    if (at < 0) break;
    isCellStart = code === separator || isLineEnd(code) || (isCellStart && code === SPACE);
  }
  return -1;
}
