// A spreadsheet runs a cell that starts like a formula. A leading apostrophe keeps it text.

/** Apostrophes that are already there count too, so that taking one off gives the text back. */
const NEEDS_GUARD = /^'*[=+\-@＝＋－＠\t\r\n]/;
const GUARDED = /^'+[=+\-@＝＋－＠\t\r\n]/;
const INNER_FORMULA = /[,;\t|] *[=+\-@＝＋－＠]/;
/** How exporters keep Excel from dropping the zeros of a code. */
const TEXT_FORMULA = /^="([^"]*)"$/;

/** A text as a cell that no spreadsheet runs. */
export function guardText(text: string): string {
  return NEEDS_GUARD.test(text) ? "'" + text : text;
}

/** Whether a spreadsheet that splits at another delimiter than the file's would find a formula in a text. */
export function hasInnerFormula(text: string): boolean {
  return INNER_FORMULA.test(text);
}

/** Whether a Ref with this `dis` could call something. A plain `@id dis` is only a broken formula. */
export function isRiskyDis(dis: string | undefined): boolean {
  return dis !== undefined && /[(|!=]/.test(dis);
}

/** The exact text of a cell that is marked as text, or `undefined` if it is not. */
export function unguard(cell: string): string | undefined {
  const first = cell.charAt(0);
  if (first === "'") return GUARDED.test(cell) ? cell.slice(1) : undefined;
  return first === "=" ? TEXT_FORMULA.exec(cell)?.[1] : undefined;
}
