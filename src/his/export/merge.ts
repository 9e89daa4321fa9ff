import type { Dict } from "../../dict/dict";
import { displayText } from "../../dict/display-name";
import { makeDict } from "../../dict/make-dict";
import { MAX_COLS, overLimit } from "../../error/limits";
import { option, phrase } from "../../error/phrase";
import { listed, printable, quote } from "../../error/show";
import type { Warn } from "../../error/warning";
import { cellOf, type PackedColumn } from "../../grid/columns/column";
import { mergeAll } from "../../grid/verbs/join";
import { headingsOf } from "../../header/column-names";
import { equals } from "../../value/compare";
import { isKind, type Val } from "../../value/kinds";
import { num } from "../../value/num";
import { quantityOf } from "../../value/unit/units";
import { areOfOneQuantity } from "../../value/unit/like-units";
import type { Findings } from "../series/findings";
import { endToEnd, type Knowledge, type Samples, type Series } from "../series/history";
import { concatenated, packed, samplesAt, valsOf } from "../series/samples";

/** Some samples of a point, in the order of the file. Their times may repeat, and none is NaN. */
export interface Piece extends Samples, Knowledge {
  readonly dis: string;
  readonly meta: Dict;
}

function isAscending(times: Float64Array): boolean {
  for (let at = 1; at < times.length; at++) if (!(times[at]! > times[at - 1]!)) return false;
  return true;
}

/** The indexes of some times from the earliest on. Of equal times, the earlier row comes first. */
const orders = new WeakMap<Float64Array, Int32Array | undefined>();

export function orderOf(times: Float64Array): Int32Array | undefined {
  // The sort of a plain array is stable, and takes one pass over rows that run newest first.
  const sorted = (): Int32Array =>
    Int32Array.from(Array.from(times, (_, at) => at).sort((a, b) => times[a]! - times[b]!));
  if (!orders.has(times)) orders.set(times, isAscending(times) ? undefined : sorted());
  return orders.get(times);
}

/** The samples by time, and of those of one instant the last. */
function inOrder(series: Series, conflicts: Findings): Series {
  const { times, values } = series;
  const order = orderOf(times);
  if (!order) return series;
  const kept = order.filter((index, at) => {
    const next = order[at + 1];
    if (next === undefined || times[next] !== times[index]) return true;
    const [old, val] = [cellOf(values, index)!, cellOf(values, next)!];
    if (!equals(old, val))
      conflicts.add(series, times[index]!, () =>
        printable(`is both ${displayText(old).slice(0, 60)} and ${displayText(val).slice(0, 60)}`),
      );
    return false;
  });
  return { ...series, ...samplesAt(series, kept) };
}

/** With every number in a unit. One without a unit is taken to be in it. */
export function inUnit(values: PackedColumn, unit: string | undefined): PackedColumn {
  if (unit === undefined) return values;
  const isOther = (val: Val | undefined): boolean =>
    isKind(val, "number") && val.unit !== unit && !Number.isNaN(val.value);
  if ((values.kind !== "number" || (values.unit ?? unit) === unit) && !values.others?.some(isOther))
    return values.kind === "number" ? { ...values, unit } : values;
  const converted = (val: Val | undefined): Val | undefined =>
    isKind(val, "number") && isOther(val) && areOfOneQuantity(val.unit ?? unit, unit)
      ? val.to(num(0, unit))
      : val;
  return packed(valsOf(values).map(converted));
}

const unitOf = ({ meta }: Pick<Piece, "meta">): string | undefined => meta.get("unit", "str");

/** A name without the unit that it ends in, and what that unit measures: `kWh` and `MWh` are alike in this. */
function stemOf(piece: Piece): string | undefined {
  const [unit, spelled] = [unitOf(piece), headingsOf([piece.dis])[0]!.unitText];
  return unit && spelled && piece.dis.endsWith(spelled)
    ? `${quantityOf(unit)} ${piece.dis.slice(0, -spelled.length)}`
    : undefined;
}

/** An export's pieces, with the names that earlier exports have for them in another unit: `Gas_kWh` for `Gas_MWh`. */
export function renamedLike(pieces: readonly Piece[], earlier: readonly Piece[]): readonly Piece[] {
  if (earlier.length === 0) return pieces;
  const names = new Map(earlier.map((piece) => [stemOf(piece), piece.dis]));
  const [known, own] = [earlier, pieces].map((all) => new Set(all.map(({ dis }) => dis))) as [
    Set<string>,
    Set<string>,
  ];
  return pieces.map((piece) => {
    const stem = known.has(piece.dis) ? undefined : stemOf(piece);
    const dis = stem && names.get(stem);
    return dis && !own.has(dis) ? { ...piece, dis } : piece;
  });
}

/** Makes one series of the pieces that have one name, unless their ids differ or their units measure different things. */
export function merged(pieces: readonly Piece[], conflicts: Findings, warn: Warn): Series[] {
  const byName = new Map<string, Piece[][]>();
  const sets: Piece[][] = [];
  for (const piece of pieces) {
    const named = byName.get(piece.dis) ?? byName.set(piece.dis, []).get(piece.dis)!;
    const [unit, id] = [unitOf(piece), piece.meta.id?.id];
    const fits = (other: Piece): boolean =>
      (!unit || areOfOneQuantity(unit, unitOf(other) ?? unit)) &&
      (id === undefined || id === (other.meta.id?.id ?? id));
    if (!named.find((set) => set.every(fits))?.push(piece)) sets.push(named[named.push([piece]) - 1]!);
  }
  if (sets.length >= MAX_COLS)
    throw overLimit(
      phrase`There are ${sets.length.toLocaleString("en")} series, and a grid has up to 16,384 columns. Is ${option("point")} the column of names?`,
    );

  return sets.map((set, at) => {
    const { dis } = set[0]!;
    const unit = set.map(unitOf).find(Boolean);
    const units = [...new Set(set.flatMap((piece) => unitOf(piece) ?? []))];
    if (units.length > 1 && set.some((piece) => !unitOf(piece) && piece.values.kind === "number")) {
      const message = `${quote(dis)} has samples in ${listed(units)}, and some without a unit, which were taken to be in ${unit!}`;
      warn({ code: "unit", message, line: 1 });
    }
    const isOneOfUnits = byName
      .get(dis)!
      .some((other) => other.some((piece) => unit && !areOfOneQuantity(unit, unitOf(piece) ?? unit)));
    const own = makeDict({ dis: isOneOfUnits ? `${dis} (${unit!})` : dis, unit });
    const meta = mergeAll([own, ...set.map((piece) => piece.meta).reverse(), own]);
    const columns = set.map(({ values }) => inUnit(values, unit));
    const times = set.length === 1 ? set[0]!.times : endToEnd(set.map((piece) => piece.times));
    const edges =
      set.length === 1
        ? set[0]!.edges
        : set.some((piece) => piece.edges)
          ? endToEnd(set.map((piece) => piece.edges ?? piece.times.map(() => NaN)))
          : undefined;
    const [mode, shownStamp] = [
      set.find((piece) => piece.mode)?.mode,
      set.find((piece) => piece.shownStamp)?.shownStamp,
    ];
    return inOrder(
      {
        name: `v${at}`,
        meta,
        times,
        edges,
        mode,
        shownStamp,
        values: set.length === 1 ? columns[0]! : concatenated(columns),
      },
      conflicts,
    );
  });
}
