import type { Dict } from "../../dict/dict";
import { displayText } from "../../dict/display-name";
import { invalidOption } from "../../error/errors";
import type { Grid } from "../../grid/grid";
import { guessIn, sameTags, splitTags } from "./review-rows";

/** A name with its right tags, which settles all names of its kind. One from a review may have that row's verdict too. */
export interface Label {
  readonly name: string;
  readonly tags: string;
  readonly equip?: string | undefined;
  readonly sure?: boolean | undefined;
  readonly why?: string | undefined;
}

/** A file for `labelsIn` is read with these columns as text. */
export const LABEL_COLUMNS = ["name", "tags", "equip"];

/** The corrections in a saved file, or in a review. A doubtful row that nobody has touched is none. */
export function labelsIn(grid: Grid): Label[] {
  if (!grid.col("name") || !grid.col("tags"))
    throw invalidOption("A file of corrections has the columns name and tags");
  const textOf = (row: Dict, tag: string): string | undefined =>
    row.has(tag) ? displayText(row.require(tag)).trim() : undefined;
  return grid.rows.flatMap((row) => {
    const [name, tags, equip, why] = ["name", "tags", "equip", "why"].map((tag) => textOf(row, tag));
    if (!name || !tags) return [];
    if (row.get("sure") !== false) return [{ name, tags, equip }];
    return sameTags(guessIn(row) ?? [], splitTags(tags)) ? [] : [{ name, tags, equip, sure: false, why }];
  });
}
