// Text in the columns of a terminal.

const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/u;
const ZERO_WIDTH = /[\p{Mark}\p{Format}]/u;

const widthOfChar = (char: string): number =>
  char < "\u0300" ? 1 : ZERO_WIDTH.test(char) ? 0 : WIDE.test(char) ? 2 : 1;

/** How many columns a text takes. East Asian letters and emoji take two, and accents none. */
export function displayWidth(text: string): number {
  let width = 0;
  for (const char of text) width += widthOfChar(char);
  return width;
}

/** A text cut to a width, with `…` where it was cut. */
export function clipped(text: string, width: number): string {
  let kept = "";
  let used = 0;
  for (const char of text) {
    used += widthOfChar(char);
    if (used > width) return kept + "…";
    if (used < width) kept += char;
  }
  return text;
}

/** Rows of cells as lines, with two spaces between the columns. */
export function aligned(rows: readonly (readonly string[])[], isRight: readonly boolean[] = []): string[] {
  const widths = (rows[0] ?? []).map((_, col) =>
    rows.reduce((most, cells) => Math.max(most, displayWidth(cells[col]!)), 0),
  );
  const padded = (cell: string, col: number): string => {
    const padding = " ".repeat(widths[col]! - displayWidth(cell));
    return isRight[col] ? padding + cell : cell + padding;
  };
  return rows.map((cells) => cells.map(padded).join("  ").trimEnd());
}
