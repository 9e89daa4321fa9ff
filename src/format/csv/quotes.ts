import { isLineEnd, QUOTE, SPACE, TAB } from "../../text/chars";
import { lineStart } from "../../text/lines";
import { quoteCell } from "../../sheet/rows";

// papaparse knows one kind of line end at a time, and after a stray quote it joins rows in silence. This stage
// hands it text in which rows end in LF and every quoted cell is well formed.

/** A quote that opens a cell and is not closed. */
export interface OpenQuote {
  readonly index: number;
  /** Whether the closing quote could still come in later text. */
  readonly mayClose: boolean;
}

/** The whole rows at the start of a text, made regular. */
export interface RegularText {
  readonly text: string;
  /** How many characters of the input these rows took. */
  readonly used: number;
  readonly hasLineEndsInCells: boolean;
  /** Where the first cell starts whose inner quotes were not doubled, or -1. */
  readonly strayQuote: number;
  /** What stopped the reading before the end of the input. */
  readonly openQuote?: OpenQuote;
}

const LINE_END = /[\r\n]/;

const withLf = (text: string): string => (text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text);

/** Makes a text regular that ends in a line end. */
export function regularize(text: string, delimiter: string): RegularText {
  const separator = delimiter.charCodeAt(0);
  const isPadding = (code: number): boolean => (code === SPACE || code === TAB) && code !== separator;
  const isEdge = (code: number): boolean => code === separator || isLineEnd(code);
  let regular = "";
  let copied = 0;
  let strayQuote = -1;
  // The last cell that spans lines: where its row starts, and where it ends.
  let longRowStart = 0;
  let longCellEnd = -1;
  const rowStartAt = (index: number): number => {
    const start = lineStart(text, index);
    return start <= longCellEnd ? longRowStart : start;
  };

  for (let open = text.indexOf('"'); open >= 0; open = text.indexOf('"', open + 1)) {
    let start = open;
    while (start > 0 && isPadding(text.charCodeAt(start - 1))) start--;
    // A logger that loses power leaves NULs before its next row.
    if (text.startsWith("\0\0", start - 2) && start > 1) while (text.charCodeAt(start - 1) === 0) start--;
    if (start > 0 && !isEdge(text.charCodeAt(start - 1))) continue;

    const close = closingQuote(text, open);
    let end = close + 1;
    while (close >= 0 && isPadding(text.charCodeAt(end))) end++;
    const isClosed = close >= 0 && isEdge(text.charCodeAt(end));
    const spansLines = close >= 0 && LINE_END.test(text.slice(open, close));
    if (!isClosed && (close < 0 || spansLines)) {
      const rows = regularize(text.slice(0, rowStartAt(open)), delimiter);
      return { ...rows, openQuote: { index: open, mayClose: close < 0 } };
    }

    let cell: string | undefined;
    if (!isClosed) {
      while (!isEdge(text.charCodeAt(end))) end++;
      cell = quoteCell(strayCellText(text.slice(open, end).trimEnd()));
      if (strayQuote < 0) strayQuote = open;
    } else if (spansLines || start < open || end > close + 1) {
      cell = text.slice(open, close + 1);
    }
    if (spansLines) {
      longRowStart = rowStartAt(open);
      longCellEnd = close;
    }
    if (cell !== undefined) {
      regular += withLf(text.slice(copied, start)) + cell;
      copied = end;
    }
    open = end;
  }
  regular += withLf(text.slice(copied));
  return { text: regular, used: text.length, hasLineEndsInCells: longCellEnd >= 0, strayQuote };
}

/** The first quote after `open` that is not doubled, or -1. */
export function closingQuote(text: string, open: number): number {
  let close = text.indexOf('"', open + 1);
  while (close >= 0 && text.charCodeAt(close + 1) === QUOTE) close = text.indexOf('"', close + 2);
  return close;
}

/** `"Duct 12" round"` loses its outer quotes, and `"Big" room` stays as it is. */
function strayCellText(raw: string): string {
  return raw.endsWith('"') ? raw.slice(1, -1) : raw;
}
