import { subjectOf } from "../../header/subject";
import { says } from "../../header/vocabulary";
import { isTagName } from "../../text/tag-name";
import type { Contrast, RowProfile } from "./row-profile";

const hasDigit = (cell: string): boolean => /\d/.test(cell);
/** `AHU-12` → `AHU-9`. A dash may stand for a number, as in `2/-/-`. */
const withoutNumbers = (cell: string): string => cell.replace(/\d+|(?<=[/.])[-*](?![^/.])/g, "9");
/** `AHU-12.SAT` → `a-9.a` */
const shapeOf = (cell: string): string => withoutNumbers(cell).replace(/\p{L}+/gu, "a");

/** 1 if a cell of text is like those under it, a half if only in its shape, -1 if it is like their name, and else 0. */
function voteOf(cell: string, column: readonly string[]): number {
  if (says(cell.toLowerCase(), "usualHeader")) return -1;
  if (column.includes(cell)) return 1;
  if (!hasDigit(cell)) {
    const isCoded = column.length > 0 && column.every(hasDigit);
    return isCoded || (!cell.includes(" ") && subjectOf(cell) === "id") ? -1 : 0;
  }
  const shape = shapeOf(cell);
  const sameShape = /[^a9 ]/.test(shape) ? column.filter((each) => shapeOf(each) === shape) : [];
  const stem = withoutNumbers(cell);
  if (column.some((each) => withoutNumbers(each) === stem)) return 1;
  return sameShape.length * 2 > column.length ? 0.5 : 0;
}

/** Compares the text of a first row with the text under it. Types alone cannot tell a list that has no header. */
export function likenessOf(
  row: RowProfile,
  all: readonly RowProfile[],
  { unlike: namesOverValues }: Contrast,
): "data" | "doubtful" | "names" {
  const below = all.filter((each) => each.cells.join() !== row.cells.join());
  const votes = row.cells.map((cell, col) =>
    row.types[col] === "text" ? voteOf(cell, below.map((each) => each.cells[col] ?? "").filter(Boolean)) : 0,
  );
  const like = votes.filter((vote) => vote > 0).length;
  const unlike = Math.max(namesOverValues, votes.filter((vote) => vote < 0).length);
  // Haystack's own CSV has tag names for a header, whatever its cells are.
  if (like <= unlike || row.cells.every((cell) => isTagName(cell) && !hasDigit(cell))) return "names";
  return unlike === 0 && votes.includes(1) && (like > 1 || like * 2 >= row.filled) ? "data" : "doubtful";
}
