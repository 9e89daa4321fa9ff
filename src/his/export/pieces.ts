import type { Dict } from "../../dict/dict";
import { dictMerge } from "../../dict/merge";
import { phrase, unitFor } from "../../error/phrase";
import { listed, quote } from "../../error/show";
import type { Notice, Warn } from "../../error/warning";
import { hasNaN, isFilled, othersOf, type PackedColumn } from "../../grid/columns/column";
import { type Field, textAt } from "../../header/field";
import { strayAdvice } from "../../sheet/cells/misfit-advice";
import type { GapOf } from "../../sheet/cells/words";
import { isKind } from "../../value/kinds";
import { headerUnit } from "../../value/unit/unit-spellings";
import { storedUnit } from "../../value/unit/units";
import { areOfOneQuantity } from "../../value/unit/like-units";
import type { Knowledge, Samples } from "../series/history";
import { repacked, samplesAt, withoutNulls } from "../series/samples";
import { inUnit, type Piece } from "./merge";
import { type Groups, groupsBy, groupsOf, parted, pointAt, type Points } from "./point-columns";
import { type Retyped, retyped } from "./states";

/** A column of values, with a time for each cell. */
export interface Feed extends Pick<Samples, "edges"> {
  readonly known?: Knowledge;
  /** NaN where a cell has none. */
  readonly times: Float64Array;
  readonly values: PackedColumn;
  /** How many of its cells a row of the export has. */
  readonly perRow?: number;
  /** The name of the column in the export. */
  readonly col: string;
  /** The name of its series, and what follows a point's name where there are `points`. */
  readonly name: string;
  readonly suffix?: string;
  readonly meta: Dict;
  /** Whether its text is known to be text. */
  readonly isTyped?: boolean;
  /** Whether its reader has said nothing of text among its values. */
  readonly leavesMisfits?: boolean | undefined;
  readonly points?: Points | undefined;
  readonly units?: Field | undefined;
}

const NO_UNIT =
  /^(?:[-–—]*|none|no[ -]?units?|unitless|n\/?a|null|bool(?:ean)?|binary|enum|on\/off|off\/on|count)$/i;

/** The columns of a wide export share their times. */
const timed = new WeakMap<Float64Array, boolean>();

function areAllTimed(times: Float64Array): boolean {
  if (!timed.has(times)) timed.set(times, !hasNaN(times));
  return timed.get(times)!;
}

/** The samples of each group of rows, by a counting sort. */
function samplesByGroup({ times, values, edges, perRow = 1 }: Feed, groups: Groups | undefined): Samples[] {
  if (!groups && areAllTimed(times)) return [withoutNulls({ times, values, edges })];
  const groupAt = (at: number): number =>
    Number.isNaN(times[at]) || !isFilled(values, at) ? -1 : (groups?.codes[Math.floor(at / perRow)] ?? 0);
  const sizes = new Int32Array(groups?.firsts.length ?? 1);
  for (let at = 0; at < times.length; at++) if (groupAt(at) >= 0) sizes[groupAt(at)]!++;
  const indexes = Array.from(sizes, (size) => new Int32Array(size));
  for (let at = times.length - 1; at >= 0; at--) {
    const group = groupAt(at);
    if (group >= 0) indexes[group]![--sizes[group]!] = at;
  }
  return indexes.map((each) => samplesAt({ times, values, edges }, each));
}

/** The rows by the unit that their own cell has, if those differ. */
function groupsByOwnUnit({ values, perRow = 1 }: Feed): Groups | undefined {
  if (perRow > 1 || !othersOf(values).some((val) => isKind(val, "number"))) return undefined;
  return groupsBy(values.floats.length, (row) => {
    const val = values.others?.[row];
    return isKind(val, "number") ? val.unit : values.unit;
  });
}

/** The samples of a feed, by point and unit. */
export function piecesOf(feed: Feed, gapOf: GapOf, warn: Warn): Piece[] {
  const { points, units, meta } = feed;
  const parts = [points, units && groupsOf(units), points && groupsByOwnUnit(feed)].filter(
    (each) => each !== undefined,
  );
  const groups = parts.length > 0 ? parts.reduce(parted) : undefined;
  const unknown = new Set<string>();
  const strays: { dis: string; texts: string[] }[] = [];
  const pieces = samplesByGroup(feed, groups).flatMap((samples, group): Piece[] => {
    if (samples.times.length === 0 && groups) return [];
    const row = groups?.firsts[group] ?? 0;
    const point = points && pointAt(points, row);
    if (point?.name === "") warn(namelessWarning(points!, row, feed.name));
    const spelling = units ? textAt(units, row) : "";
    const named = NO_UNIT.test(spelling) ? undefined : headerUnit(spelling);
    const typed: Retyped = feed.isTyped ? samples : retyped(repacked(samples.values), gapOf);
    const { kind, unit: typedUnit } = typed.values;
    // A row's own word on its unit counts before the header's.
    const isOfHeader =
      typedUnit === meta.get("unit") && named && typedUnit && areOfOneQuantity(named, typedUnit);
    const own = isOfHeader ? named : typedUnit;
    if (!named && !NO_UNIT.test(spelling) && kind === "number") unknown.add(spelling);

    const unit =
      kind === "bool" || (kind === undefined && points)
        ? undefined
        : (own ?? named ?? storedUnit(meta.get("unit", "str") ?? ""));
    const dis = point?.name ? [point.name, feed.suffix].filter(Boolean).join(" ") : feed.name;
    const isUntold = feed.leavesMisfits === true || points !== undefined || samples.values.kind === undefined;
    const texts = isUntold && !feed.isTyped ? straysOf(typed.values) : [];
    if (texts.length > 0) strays.push({ dis, texts });
    const changes = { unit: unit ?? null, enum: typed.enum, id: feed.suffix ? undefined : point?.id };
    const values = inUnit({ ...typed.values, unit: own }, unit);
    return [{ ...feed.known, dis, meta: dictMerge(meta, changes), ...withoutNulls({ ...samples, values }) }];
  });
  if (strays[0]) {
    const all = strays.flatMap(({ texts }) => texts);
    const message = phrase`${quote(strays[0].dis)} has ${quote(all[0]!)} among its values, so it and any like it stay text. ${strayAdvice(all)}`;
    warn({ code: "stray", message, count: all.length, line: 1, col: feed.col });
  }
  if (unknown.size > 0) {
    const message = phrase`In column ${units!.col.name}, ${listed([...unknown])} ${unknown.size > 1 ? "are no known units" : "is no known unit"}, so those numbers have none. If all have one, name it with ${unitFor(feed.col)}`;
    warn({ code: "unit", message, count: unknown.size, line: 1, col: units!.col.name });
  }
  return pieces;
}

/** The texts among a series' numbers or Bools. A series of states may have a few that are numbers. */
function straysOf(values: PackedColumn): string[] {
  const texts = values.kind ? othersOf(values).filter((val) => typeof val === "string") : [];
  return texts.length > 0 && values.floats.filter(Number.isFinite).length >= new Set(texts).size ? texts : [];
}

function namelessWarning({ fields }: Points, row: number, name: string): Notice {
  const message = `Row ${row + 1} names no point in ${listed(fields.map(({ col }) => col.dis))}, so it and any like it are the series ${quote(name)}`;
  return { code: "no-name", message, line: row + 1, col: fields[0]!.col.name };
}
