export const MAX_SHEET_ROWS = 1_048_576;

/** The letters of a column, counted from 0: 27 is `AB`. */
export const lettersOf = (col: number): string =>
  (col >= 26 ? lettersOf(Math.floor(col / 26) - 1) : "") + String.fromCharCode(65 + (col % 26));

function colOf(letters: string): number {
  let col = 0;
  for (let at = 0; at < letters.length; at++) col = col * 26 + (letters.charCodeAt(at) & 31);
  return col - 1;
}

/** The column from 0 and the line from 1 of `C17`. */
export function placeOf(address: string): { col: number; line: number } | undefined {
  const [, letters, digits] = /^\$?([A-Za-z]{1,3})\$?(\d+)$/.exec(address) ?? [];
  return letters === undefined ? undefined : { col: colOf(letters), line: Number(digits) };
}

/** `Points!C17`, or `'Meter Entries'!C17`. */
export function addressOf(sheet: string, col: number, line: number): string {
  const name = /^[\p{L}_][\p{L}\d_.]*$/u.test(sheet) ? sheet : `'${sheet.replaceAll("'", "''")}'`;
  return `${name}!${lettersOf(col)}${line}`;
}
