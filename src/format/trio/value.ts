import { ParseError } from "../../error/errors";
import { quote } from "../../error/show";
import { END } from "../../value/literal/cursor";
import { isKind, type Val } from "../../value/kinds";
import type { Warn } from "../../error/warning";
import { ZincScanner } from "../zinc/scanner";

/** The words that are not text when they stand alone. */
export const KEYWORD = /^(?:true|false|T|F|M|N|R|NA|NaN|-?INF)$/;

/** What can only be meant as Zinc, so that a fault in it is an error. */
const PLAINLY_ZINC =
  /^(?:["`@^[{]|<<|[A-Z]\w*\(".*\)$|C\([\d\s.,-]*\)$|Bin\(\w+\/.*\)$|\d{4}-\d\d-\d\d(?:$|T\d)|-?\d[\d.]*e\+?\d{3,}$)/s;

const BEFORE_COMMENT = /^(\S+|[A-Z]\w*\(.*\)|\d{4}-\S+ \S+)[ \t]+\/\//;

/** Reads what follows the colon on a tag's line, from the index `start`: a Zinc value, or else unquoted text. */
export function readInline(
  source: string,
  start: number,
  line: number,
  depth: number,
  warn: Warn,
): Val | null {
  const whole = source.slice(start).trim();
  // A comment may follow a Zinc value. In unquoted text, slashes are text.
  const text = (whole.includes("//") ? BEFORE_COMMENT.exec(whole)?.[1] : undefined) ?? whole;
  if (text === "true" || text === "false") return text === "true";
  const isPlainlyZinc = PLAINLY_ZINC.test(text) || KEYWORD.test(text);
  // `5 Main St` is text.
  if (!isPlainlyZinc && !/^-?\d\S*$/.test(text)) return whole;

  const scanner = new ZincScanner(source, line);
  scanner.pos = start;
  scanner.depth = depth;
  scanner.allowsLineEnds = true;
  try {
    const val = scanner.value();
    if (scanner.skipBlankLines() !== END && !/^\s\/\/[^\n]*$/.test(source.slice(scanner.pos - 1).trimEnd()))
      scanner.expectEnd();
    const doubt = doubtAbout(val, text);
    if (doubt)
      warn({ code: "unquoted", message: `${quote(text)} ${doubt}. If it is text, put it in quotes`, line });
    return val;
  } catch (error) {
    if (isPlainlyZinc || !(error instanceof ParseError) || error.code !== "syntax") throw error;
    return whole;
  }
}

/** Why a value that is legal Zinc may have been meant as text. */
function doubtAbout(val: Val | null, text: string): string | undefined {
  if (val === null) return "was read as null, so the tag is absent";
  if (!isKind(val, "number")) return undefined;
  if (/^-?0\d|^\d{16,}$/.test(text) && val.toString() !== text)
    return `was read as the number ${val.toString()}`;
  return /^(?:st|nd|rd|th)$/.test(val.unit ?? "") ? "was read as a number with a unit" : undefined;
}
