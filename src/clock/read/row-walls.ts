import { displayText } from "../../dict/display-name";
import { noHistory } from "../../error/errors";
import { phrase } from "../../error/phrase";
import { quote } from "../../error/show";
import { cellOf, othersOf } from "../../grid/columns/column";
import type { Field } from "../../header/field";
import { spelledOrder } from "../../header/subject";
import { isKind, type Val } from "../../value/kinds";
import { wallMillis } from "../../value/time/calendar";
import { fixedZone, UTC, type Zone } from "../../value/time/zone";
import { zoneOf } from "../../value/time/zoned-date-time";
import { epochDigitsOf, holdsSerials } from "../choose/counts";
import { ORIGINS, WALL } from "../origin";
import type { DateOrder } from "../spelling/date-text";
import { epochTime } from "../spelling/epoch";
import { TimeEvidence } from "../spelling/time-evidence";
import { headerZone, type ZoneText } from "../spelling/zone-text";
import { type Lack, type TimeOptions, WallReader } from "./wall-reader";

/** A cell as it was written, near enough: text, the digits of a number, or a time on the wall. */
export function writtenOf(val: Val): string {
  if (isKind(val, "dateTime") && val.tz === WALL.name) return `${val.date.toString()} ${val.time.toString()}`;
  // By itself, the day `14.10` would be read as a time of day.
  return isKind(val, "number") ? String(val.value) : displayText(val).replace(/^\d\d?\.\d\d?$/, "$&.");
}

/** What the caller has said of the times. A sheet's reader has used it already, and that of Zinc or JSON has not. */
export interface ToldOfTimes extends TimeOptions {
  readonly dateOrder?: DateOrder | undefined;
  readonly timeFormat?: string | undefined;
}

/** A reader for what a column holds that is not typed as a time. What its sheet's reader was told or found still holds. */
function readerOf(field: Field, zone: ZoneText | undefined, told: ToldOfTimes): WallReader {
  const { tz, year, dateOrder, timeFormat: pattern } = told;
  const origin = ORIGINS.get(field.col);
  const given =
    origin?.timeSpelling ?? (pattern === undefined ? undefined : ({ by: "pattern", pattern } as const));
  const own = holdsSerials(field) ? ({ by: "serial" } as const) : given;
  const evidence = new TimeEvidence(
    own?.by === "pattern" || own?.by === "serial" ? own : { by: "name", isClock: false },
  );
  if (field.kind === "number") for (const val of field.sample) evidence.see(writtenOf(val));
  else for (const val of othersOf(field.cells)) if (typeof val === "string") evidence.see(writtenOf(val));
  const habits = {
    timeSpelling: evidence.spelling,
    dateOrder: origin?.dateOrder ?? dateOrder ?? evidence.orderUnder(spelledOrder(field.col.dis)),
    hasMixedOrders: evidence.hasMixedOrders,
    abbreviations: [...evidence.abbreviations],
    zone,
  };
  return new WallReader(habits, { tz, year: origin?.year ?? year });
}

/** Gathers the time on the wall of each row of a table, and the zone whose clocks show it. */
export class RowWalls {
  walls: Float64Array;
  zone: Zone = UTC;
  readonly zones: (Zone | undefined)[] = [];
  /** The nanoseconds after the millisecond, for the rows that have any. */
  readonly nanos = new Map<number, number>();
  /** Whether it takes the ends of intervals in place of their starts. */
  readsEnds = false;
  /** The rows that have a date alone, among timestamps. */
  readonly bareDates: number[] = [];
  /** The first cell that lacked something, and what. */
  lack: (Lack & { readonly text: string }) | undefined;
  readonly #fields: readonly Field[];
  readonly #reader: WallReader;
  readonly #shown: Map<string, Zone>;
  readonly #fixed = new Map<number, Zone>([[0, UTC]]);

  /** `fields` are the columns of a clock. `shown` takes the zones that their times come in, by name. */
  constructor(fields: readonly Field[], told: ToldOfTimes, shown: Map<string, Zone>) {
    const header = fields.map(({ col }) => ORIGINS.get(col)?.zone ?? headerZone(col.dis)).findLast(Boolean);
    this.walls = new Float64Array(0);
    this.#fields = fields;
    this.#reader = readerOf(fields[0]!, header, told);
    this.#shown = shown;
  }

  /** The zone whose clocks show the times that name none. It is an error if nothing names it. */
  localZone(wall: number): Zone {
    const found = this.#clocksOf({}, wall);
    if (!("why" in found)) return found;
    const headers = this.#fields.map(({ col }) => quote(col.dis)).join(" and ");
    throw noHistory(phrase`The time in ${headers} ${found.why}. ${found.advice()}`);
  }

  /** Puts a row's time on the clocks of the zone that its cell names, or else on the local ones. */
  place(row: number, text: string, own: ZoneText): void {
    const found = this.#clocksOf(own, this.walls[row]!);
    if ("why" in found) this.#fail(row, text, found);
    else if (found !== this.zone) this.zones[row] = found;
  }

  /** Reads a column that holds whole times. With `asDays`, they are left on the wall whatever their zone. */
  readColumn(field: Field, asDays = false): void {
    const { kind, floats, zone, others } = field.cells;
    const digits = epochDigitsOf(field);
    if (digits !== undefined && digits >= 6 && field.kind === "number")
      return void (this.walls = floats.map((count) => Math.round(count * 10 ** (digits - 6))));
    const isOnWall = (name: string): boolean =>
      name === WALL.name && ORIGINS.get(field.col)?.hasWalls === true;
    const areWalls = kind === "dateTime" && isOnWall(zone.name);
    const clocks = areWalls && !asDays ? this.#clocksOf({}, floats.find(Number.isFinite) ?? 0) : UTC;
    // Without a zone, each local time fails by itself below.
    const isPacked = kind === "dateTime" && !("why" in clocks);
    this.walls = isPacked && !others ? floats : floats.map((float) => (isPacked ? float : NaN));
    if (!("why" in clocks)) this.zone = clocks;
    if (isPacked && !areWalls) this.#shown.set(zone.name, zone);
    for (let row = 0; row < floats.length && this.walls !== floats; row++) {
      const cell = Number.isNaN(this.walls[row]) ? cellOf(field.cells, row) : undefined;
      if (cell === undefined) continue;
      const val = digits === undefined ? cell : epochTime(writtenOf(cell), digits);
      if (!isKind(val, "dateTime")) {
        if (val !== undefined) this.#readText(row, writtenOf(val), asDays);
        continue;
      }
      this.set(row, val.epochMillis, val.extraNanos);
      if (isOnWall(val.tz)) this.place(row, writtenOf(val), {});
      else if (this.zone !== UTC) this.zones[row] = UTC;
      if (digits === undefined && !isOnWall(val.tz) && !this.#shown.has(val.tz))
        this.#shown.set(val.tz, zoneOf(val));
    }
  }

  set(row: number, wall: number, nanos: number): void {
    this.walls[row] = wall + Math.floor(nanos / 1e6);
    if (nanos % 1e6 > 0) this.nanos.set(row, nanos % 1e6);
  }

  #readText(row: number, text: string, asDays: boolean): void {
    const written = this.#reader.cells.read(text);
    const cell = this.readsEnds ? written?.until : written;
    const day = cell?.date && this.#reader.dayOf(cell);
    if (!day || Number.isNaN(cell.seconds)) return;
    if ("why" in day) return this.#fail(row, text, day);
    this.set(row, wallMillis(day.year, day.month, day.day, cell.seconds), cell.nanos);
    if (asDays) return;
    this.place(row, text, cell.zone);
    if (cell.kind === "date" && this.#fields[0]!.kind === "dateTime") this.bareDates.push(row);
  }

  #clocksOf(own: ZoneText, wall: number): Zone | Lack {
    const found = this.#reader.whereabouts(own, wall);
    if ("why" in found) return found;
    const { zone, offset, rules } = found;
    this.#shown.set(zone.name, zone);
    if (offset === undefined) return rules!;
    return this.#fixed.get(offset) ?? this.#fixed.set(offset, fixedZone("", offset)).get(offset)!;
  }

  #fail(row: number, text: string, lack: Lack): void {
    this.walls[row] = NaN;
    this.lack ??= { ...lack, text };
  }
}
