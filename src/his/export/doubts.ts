import type { ClockContext } from "../../clock/read/read-clock";
import { zoneText } from "../../clock/spelling/zone-text";
import { option, phrase } from "../../error/phrase";
import { counted, quote } from "../../error/show";
import type { Warn } from "../../error/warning";
import { isValueHeader } from "../../header/column-names";
import { type Field, isHeaded, textAt } from "../../header/field";
import { DAY_MS } from "../../value/time/calendar";
import { zoneOfOffset } from "../../value/time/zone";
import type { Findings } from "../series/findings";
import type { Series } from "../series/history";
import type { Piece } from "./merge";
import type { Feed } from "./pieces";
import { BAD_STATUS, holdsStatuses } from "./states";

// What an export shows that may make its history wrong, and that no rule can settle.

/** Warns where a column that is left out speaks against the samples or their times. */
export function warnOfLeftOut(left: readonly Field[], [feed]: readonly Feed[], context: ClockContext): void {
  for (const field of left.filter(({ kind }) => kind === "str")) {
    if (isHeaded(field, "zone")) warnOfZone(field, feed!, context);
    else if (isHeaded(field, "remark") || holdsStatuses(field)) warnOfStatus(field, context.warn);
  }
}

function warnOfZone(field: Field, { times, perRow = 1 }: Feed, { tz, warn }: ClockContext): void {
  const { length } = field.cells.floats;
  for (let row = 0; tz && row < length; row += Math.ceil(length / 200)) {
    const [text, time] = [textAt(field, row), times[row * perRow]!];
    const { zone, offset } = zoneText(text) ?? {};
    if (Number.isNaN(time) || (offset ?? zone?.offsetAt(time) ?? tz.offsetAt(time)) === tz.offsetAt(time))
      continue;
    const said = zone ?? zoneOfOffset(offset!);
    const remedy =
      said.offsetAt(time) === (offset ?? said.offsetAt(time)) ? option("tz", said.name) : option("tz");
    const message = phrase`Column ${field.col.name} says ${quote(text)}, but times without an offset were read on the clocks of ${tz.name}. If they are on those of that column, change ${remedy}`;
    return warn({ code: "zone-column", message, line: row + 1, col: field.col.name });
  }
}

function warnOfStatus({ col, cells }: Field, warn: Warn): void {
  const rows = (cells.others ?? []).flatMap((val, row) =>
    typeof val === "string" && val.length < 40 && BAD_STATUS.test(val) ? row : [],
  );
  const [first] = rows;
  if (first === undefined) return;
  const filter = { ...option("filter"), called: "convert the export with a filter" };
  const message = phrase`Column ${col.name} marks ${counted(rows.length, "row")} as faulty, first row ${first + 1} as ${quote(cells.others![first] as string)}. Those samples were kept. To drop them, first ${filter}`;
  warn({ code: "status", message, count: rows.length, line: first + 1, col: col.name });
}

/** A gap of so many years is no gap in a log, but a mistyped year or a clock that was never set. */
const FAR_YEARS = 40;
export const FAR_MS = FAR_YEARS * 365 * DAY_MS;

/** Finds the samples that lie very far from most others of their series. */
export function findFarTimes(all: readonly Series[], found: Findings): void {
  for (const series of all.filter(({ times }) => times.at(-1)! - times[0]! > FAR_MS)) {
    const { times } = series;
    // Of two halves, the one nearer to our time is right.
    const middles = [times[(times.length - 1) >> 1]!, times[times.length >> 1]!];
    const [middle] = middles.sort((a, b) => Math.abs(a - Date.UTC(2020)) - Math.abs(b - Date.UTC(2020)));
    let [first, last] = [times.indexOf(middle!), times.indexOf(middle!)];
    while (times[first]! - times[first - 1]! <= FAR_MS) first--;
    while (times[last + 1]! - times[last]! <= FAR_MS) last++;
    for (const time of [...times.subarray(0, first), ...times.subarray(last + 1)])
      found.add(series, time, () => `has a sample more than ${FAR_YEARS} years from the others`);
  }
}

/** Warns if series that are only called `Value` cover the same time in several exports, with other samples. */
export function warnOfOverlap(exports: readonly (readonly Piece[])[], warn: Warn): void {
  const nameless = exports.flatMap((pieces) => pieces.filter(({ dis }) => isValueHeader(dis, undefined)));
  const endsOf = ({ times }: Piece): number[] => [times[0]!, times.at(-1)!].sort((a, b) => a - b);
  const overlap = (a: Piece, b: Piece): boolean => {
    const [[fromA, toA], [fromB, toB]] = [endsOf(a), endsOf(b)] as [[number, number], [number, number]];
    const shared = Math.min(toA, toB) - Math.max(fromA, fromB);
    if (a.dis !== b.dis || !(shared * 2 > Math.max(toA - fromA, toB - fromB))) return false;
    const samples = new Map(Array.from(a.times, (time, at) => [time, a.values.floats[at]]));
    const same = b.times.filter((time, at) => Object.is(samples.get(time), b.values.floats[at]));
    return same.length * 4 < b.times.length;
  };
  const found = nameless.find((piece, at) => at > 0 && overlap(nameless[at - 1]!, piece));
  if (!found) return;
  const message = `Several exports have a series ${quote(found.dis)} for the same time, and these were made one. If they are different points, put each one's name in its header`;
  warn({ code: "overlap", message, line: 1 });
}
