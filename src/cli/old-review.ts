import { readFile } from "node:fs/promises";
import type { Dict } from "../dict/dict";
import { displayText } from "../dict/display-name";
import { HaystackError } from "../error/errors";
import { ignoreWarning } from "../error/warning";
import { inspectBatches } from "../format/inspection";
import type { Grid } from "../grid/grid";
import { groupBy } from "../model/group-by";
import { LABELLED } from "../model/tagging/review-rows";
import { onFile } from "../node/file-error";
import { statsOf } from "../node/same-file";
import { isStream } from "../node/write-file";
import { hasOtherSheets, withInput } from "./input";
import type { Io } from "./io";
import { isStandardOutput } from "./output";
import type { Encoded } from "./write-together";

/** Makes the review that the list has with some labels. */
type ReviewWith = (labels: readonly Dict[]) => Grid;

const TEXT_COLUMNS = ["name", "tags", "why", "equip"];
const COLUMNS = [...TEXT_COLUMNS, "count", "sure"];

/** Whether the file that a new review replaces may hold something of the user's that the new one lacks. In doubt, it does. */
export async function wouldLoseEdits(
  { path, bytes }: Encoded,
  review: Grid,
  reviewWith: ReviewWith,
  io: Io,
): Promise<boolean> {
  const stats = isStandardOutput(path) || (await isStream(path)) ? undefined : statsOf(path);
  if (!stats?.isFile() || stats.size === 0n) return false;
  if (Number(stats.size) === bytes.length && bytes.equals(await onFile("read", path, () => readFile(path))))
    return false;
  try {
    const old = await readBareReview(path, io);
    return !old || hasLostRow(old, review, reviewWith);
  } catch (error) {
    if (error instanceof HaystackError) return true;
    throw error;
  }
}

/** The rows of a file that is a review and nothing more: it has no other column or sheet, and no note around its table. */
function readBareReview(path: string, io: Io): Promise<readonly Dict[] | undefined> {
  const options = { strict: true, textColumns: TEXT_COLUMNS, onHint: ignoreWarning };
  return withInput(path, options, io, async ({ reader }) => {
    const grid = await reader.grid();
    const { format, preamble, banners, footer } = await inspectBatches([grid], reader, []);
    const isBare =
      // The reader of Trio passes over comments.
      format !== "trio" &&
      !(preamble ?? banners ?? footer) &&
      grid.meta.names.length === 0 &&
      !hasOtherSheets(reader) &&
      grid.colNames.every((name) => COLUMNS.includes(name));
    return isBare && grid.col("name") && grid.col("tags") ? grid.rows : undefined;
  });
}

const textOf = (row: Dict, tag: string): string => displayText(row.get(tag) ?? "").trim();
const tagsOf = (row: Dict): string => [...new Set(textOf(row, "tags").match(/[^\s,;]+/g))].sort().join();
const isLabelled = (row: Dict): boolean => row.get("why") === LABELLED;

/** Finds the rows of a review that are about the same name as a given row. */
function finderIn(review: Grid): (row: Dict) => Dict[] {
  const byName = groupBy(review.rows, (row) => textOf(row, "name"));
  return (row) =>
    (byName.get(textOf(row, "name")) ?? []).filter(
      (each) => !row.has("equip") || textOf(each, "equip") === textOf(row, "equip"),
    );
}

/** A row is not lost if the new review says the same, or if it is still as it was written. */
function hasLostRow(old: readonly Dict[], review: Grid, reviewWith: ReviewWith): boolean {
  const inNew = finderIn(review);
  // The old review is made again of the labels that it shows, but only if the new one leaves a doubt.
  let finder: typeof inNew | undefined;
  const asWritten: typeof inNew = (row) => (finder ??= finderIn(reviewWith(old.filter(isLabelled))))(row);
  return old.some((row) => {
    const hasTags = (other: Dict): boolean => tagsOf(other) === tagsOf(row);
    const hasSure = (other: Dict): boolean => other.get("sure") === row.get("sure");
    const hasWhy = (other: Dict): boolean => textOf(other, "why") === textOf(row, "why");
    const isPlain =
      (!row.has("count") || row.get("count", "number") !== undefined) &&
      (!row.has("sure") || typeof row.get("sure") === "boolean");
    const isCarried = inNew(row).some((other) => hasTags(other) && (hasSure(other) || isLabelled(other)));
    if (!isPlain) return true;
    if (isCarried)
      return row.has("why") && !isLabelled(row) && !inNew(row).some(hasWhy) && !asWritten(row).some(hasWhy);
    return (
      isLabelled(row) || !asWritten(row).some((other) => hasTags(other) && hasSure(other) && hasWhy(other))
    );
  });
}
