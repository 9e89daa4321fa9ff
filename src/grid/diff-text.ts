import { printable, quote } from "../error/show";
import { clipped } from "../text/align";
import type { Val } from "../value/kinds";
import { literal } from "../value/literal/literal";
import type { GridDiff, PlacedRow } from "./diff";
import type { TagChange } from "./diff-tags";

/** The words in which differences are told. */
export interface Wording {
  readonly added: (what: string) => string;
  readonly removed: (what: string) => string;
  readonly changed: (where: string, before: string, after: string) => string;
}

const LONGEST_VALUE = 100;

/** A value on one line, from `start` on. */
export function valueText(val: Val | undefined, start = 0): string {
  return val === undefined
    ? "nothing"
    : printable(clipped((start > 0 ? "…" : "") + literal(val).slice(start), LONGEST_VALUE));
}

/** One changed tag. Long values are shown from just before the place where they part. */
export function changeText(where: string, { name, before, after }: TagChange, wording: Wording): string {
  const [a, b] = [literal(before ?? null), literal(after ?? null)];
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const start = same > LONGEST_VALUE - 20 ? same - 20 : 0;
  return wording.changed(`${where}${name}`, valueText(before, start), valueText(after, start));
}

/** A row by its key, or else its number, and by its display name. */
export function rowText({ row, index }: PlacedRow, key: readonly string[]): string {
  const keys = key
    .filter((name) => name !== "id" && row.has(name))
    .map((name) => `${name}:${valueText(row.get(name))}`);
  const dis = row.dis && row.dis !== row.id?.id && !key.includes("dis") ? [quote(row.dis)] : [];
  const names = [...(row.id ? [`@${row.id.id}`] : []), ...keys];
  return ["row", ...(names.length > 0 && key.length > 0 ? names : [index + 1, ...names]), ...dis].join(" ");
}

/** How many lines `diffLines` gives. */
export function countDifferences(diff: GridDiff): number {
  const changes = [...diff.changedCols, ...diff.changedRows].reduce(
    (sum, { tags }) => sum + tags.length,
    diff.meta.length,
  );
  return (
    changes +
    diff.addedCols.length +
    diff.removedCols.length +
    diff.addedRows.length +
    diff.removedRows.length
  );
}

/** A line for each difference, made only as it is asked for. */
export function* diffLines(diff: GridDiff, wording: Wording): Generator<string> {
  const whole = (placed: PlacedRow): string =>
    rowText(placed, diff.key) + (placed.row.id ? "" : ` ${valueText(placed.row)}`);
  for (const change of diff.meta) yield changeText("meta, ", change, wording);
  for (const { name } of diff.removedCols) yield wording.removed(`column ${name}`);
  for (const { name } of diff.addedCols) yield wording.added(`column ${name}`);
  for (const { name, tags } of diff.changedCols)
    for (const change of tags) yield changeText(`meta of column ${name}, `, change, wording);
  for (const placed of diff.removedRows) yield wording.removed(whole(placed));
  for (const placed of diff.addedRows) yield wording.added(whole(placed));
  for (const placed of diff.changedRows)
    for (const change of placed.tags) yield changeText(`${rowText(placed, diff.key)}, `, change, wording);
}
