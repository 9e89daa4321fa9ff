import { CR, isLineEnd, LF, QUOTE } from "../../text/chars";
import type { Codes } from "../../grid/repeats/codes";
import type { Lanes } from "../../sheet/lanes/lanes";

/**
 * Scans the row at `start` with the lanes of its cells, and gives the index after its line end. Gives -1 for a row that
 * papaparse must split: one with a quote or a line end inside a cell. The text ends in a line end.
 */
export function scanRow(
  codes: Codes,
  start: number,
  delimiter: number,
  { byCell, mostCells }: Lanes,
): number {
  const { array } = codes;
  let pos = start;
  let cell = 0;
  let code: number;
  do {
    const lane = cell < byCell.length ? byCell[cell] : undefined;
    const isQuoted = array[pos]! === QUOTE;
    if (isQuoted) pos++;
    if (lane) pos = lane.scan(codes, pos, isQuoted);
    if (pos < 0 || (isQuoted && array[pos++]! !== QUOTE)) return -1;
    cell += lane ? lane.span : 1;
    code = array[pos++]!;
  } while (code === delimiter && cell < mostCells);
  if (!isLineEnd(code)) return -1;
  for (; cell < byCell.length; cell++) byCell[cell]?.skip();
  return code === CR && pos < codes.text.length && array[pos]! === LF ? pos + 1 : pos;
}
