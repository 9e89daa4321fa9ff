import { toRecList } from "../../coerce/to-rec-list";
import type { Dict } from "../../dict/dict";
import { isKind } from "../../value/kinds";
import { LOG_CELL } from "../build/addresses";
import { shownBy } from "../build/cell-evidence";
import type { PointList } from "../build/point-list";
import type { Draft } from "../build/records";
import { isPlaceColumn } from "../build/spaces";
import { cellOf, isOpenToEdits, isSameCell, isStandard, type ListColumn } from "./cells";
import type { Matching } from "./match";
import type { Candidate } from "./pair-points";

/** A point whose cells are not what its old record has, or to which a label applies. */
export interface ChangedPoint {
  readonly old: Dict;
  readonly now: Candidate;
  /** The columns whose cell has changed. */
  readonly changed: readonly ListColumn[];
  /** Those where the record may have been edited instead. */
  readonly doubtful: readonly ListColumn[];
  /** Whether other tags than the cells themselves may change. */
  readonly isReadAgain: boolean;
}

/** In the order of the last model. `isUnedited` says that no tag which is also a cell has been edited. */
export function changedPoints(
  list: PointList,
  draft: Draft,
  matching: Matching,
  isUnedited: boolean,
): ChangedPoint[] {
  const log = { name: LOG_CELL, source: LOG_CELL, isTaken: true };
  const columns = [...matching.columns, ...(list.options.addresses ? [log] : [])];
  const isIdle = idleTest(list, matching.columns);
  const found: ChangedPoint[] = [];
  for (const { rec: old, partner: now } of matching.olds) {
    if (!now) continue;
    const { entry, isLabelled = false } = draft.points[now.at]!;
    const [changed, doubtful]: [ListColumn[], ListColumn[]] = [[], []];
    for (const column of columns) {
      if (isSameCell(cellOf(old, column), cellOf(now.rec, column))) continue;
      if (column !== log && entry.row.missing(column.name) && mayBeFilledIn(old, column, list)) continue;
      (!isUnedited && mayBeEdit(old, now.rec, column) ? doubtful : changed).push(column);
    }
    if (changed.length + doubtful.length === 0 && !isLabelled) continue;
    const isReadAgain = isLabelled || !changed.every((column) => isIdle(column, old, now.rec));
    found.push({ old, now, changed, doubtful, isReadAgain });
  }
  return found;
}

/** An empty cell takes nothing away that a person may have filled in, such as a description or a unit. */
const mayBeFilledIn = (old: Dict, column: ListColumn, { columns }: PointList): boolean =>
  old.missing(column.source) &&
  (column.name === columns.description ||
    !Object.values(columns).includes(column.name) ||
    isOpenToEdits(old, column));

const mayBeEdit = (old: Dict, now: Dict, column: ListColumn): boolean =>
  isOpenToEdits(old, column) &&
  now.missing(column.source) &&
  (old.has(column.name) || isKind(now.get(column.name), "marker"));

/**
 * Whether nothing is made of a changed cell. Present values change in every row of every list, and reading all those rows
 * again would take longer than the first build.
 */
function idleTest(
  list: PointList,
  columns: readonly ListColumn[],
): (column: ListColumn, old: Dict, now: Dict) => boolean {
  const { options, grid, namer } = list;
  const { value, ...others } = list.columns;
  const rules = toRecList(options.rules);
  const read = [
    ...Object.values(others),
    ...list.namingColumns,
    ...namer.columnsIn([options.unit, options.objectType, options.tz, ...rules.map(String)]),
    ...(options.addresses ? list.addresses.columns : []),
    ...(options.spaces ? grid.colNames.filter(isPlaceColumn) : []),
    ...rules.flatMap((rule) => String(rule).match(/\w+/g) ?? []),
  ];
  const idle = new Set(columns.filter(({ name }) => !read.includes(name) && !isStandard(name)));
  return (column, old, now) => {
    const [was, is] = [cellOf(old, column), cellOf(now, column)];
    if (!idle.has(column) || isKind(was, "marker") || isKind(is, "marker")) return false;
    if (column.name !== value && column.name !== "curVal") return true;
    const [before, after] = [shownBy(was), shownBy(is)];
    return before.unit === after.unit && old.get("kind") === now.get("kind");
  };
}
