import { IANAZone } from "luxon";
import { describe } from "../../error/show";
import { BoundedCache } from "../../cache/bounded-cache";
import { ownCopy } from "../../cache/own-copy";
import { DAY_MS, MINUTE_MS } from "./calendar";
import { findZoneName } from "./zone-names";

/** A time zone: a Haystack name, and its rules. Offsets are whole minutes east of UTC, as Zinc writes them. */
export interface Zone {
  readonly name: string;
  /** The IANA name, unless the offset is fixed. */
  readonly iana?: string;
  offsetAt(epochMillis: number): number;
}

/** A stretch of time in which the offset changes at most once. */
interface Period {
  readonly index: number;
  readonly before: number;
  readonly changesAt: number;
  readonly after: number;
}

/** No zone has changed its offset twice within this time. */
const PERIOD_MS = 3 * DAY_MS;
/** The start of 1800, before every zone's first rule. */
const EARLIEST_RULE = -5_364_662_400_000;

/** A zone whose offset changes. A look-up in luxon costs microseconds, so each period is asked about once. */
class RuledZone implements Zone {
  readonly name: string;
  readonly iana: string;
  readonly #periods = new BoundedCache<number, Period>(2048);
  /** The next timestamp is mostly in the period of the last. */
  #last: Period | undefined;

  constructor(name: string, iana: string) {
    this.name = name;
    this.iana = iana;
  }

  offsetAt(epochMillis: number): number {
    const index = Math.floor(Math.max(epochMillis, EARLIEST_RULE) / PERIOD_MS);
    if (this.#last?.index !== index)
      this.#last = this.#periods.get(index) ?? this.#periods.keep(index, this.#findPeriod(index));
    const period = this.#last;
    return epochMillis < period.changesAt ? period.before : period.after;
  }

  #findPeriod(index: number): Period {
    const rules = IANAZone.create(this.iana);
    const offsetAt = (second: number): number => Math.round(rules.offset(second * 1000)) | 0;
    let low = (index * PERIOD_MS) / 1000;
    let high = low + PERIOD_MS / 1000;
    const before = this.#periods.get(index - 1)?.after ?? offsetAt(low);
    const after = offsetAt(high);
    while (before !== after && high - low > 1) {
      const middle = Math.floor((low + high) / 2);
      if (offsetAt(middle) === before) low = middle;
      else high = middle;
    }
    return { index, before, changesAt: high * 1000, after };
  }
}

/** A zone that always has one offset. */
export function fixedZone(name: string, offset: number): Zone {
  return { name, offsetAt: () => offset };
}

export const UTC: Zone = fixedZone("UTC", 0);

const zones = new BoundedCache<string, Zone | null>(1024);

/** The zone with a Haystack or IANA name, if this runtime has it. */
export function findZone(name: string): Zone | undefined {
  if (name.length > 64) return undefined;
  const known = zones.get(name);
  if (known !== undefined) return known ?? undefined;
  const key = ownCopy(name);
  return zones.keep(key, makeZone(key) ?? null) ?? undefined;
}

function makeZone(given: string): Zone | undefined {
  const name = given.replace(/^Etc\//, "");
  if (name.toUpperCase() === "UTC") return UTC;
  if (name === "GMT" || name === "Rel") return fixedZone(name, 0);
  // As in the IANA database, GMT+5 is five hours behind UTC.
  if (/^GMT(\+([1-9]|1[0-2])|-([1-9]|1[0-4]))$/.test(name))
    return fixedZone(name, -60 * Number(name.slice(3)));
  const found = findZoneName(given);
  return found?.name === "UTC" ? UTC : found && new RuledZone(found.name, found.iana);
}

/** The zone for a timestamp that has only an offset: `GMT+5` and so on, or UTC where Haystack has no such zone. */
export function zoneOfOffset(offset: number): Zone {
  if (offset === 0 || offset % 60 !== 0) return UTC;
  return findZone(`GMT${offset < 0 ? "+" : ""}${-offset / 60}`) ?? UTC;
}

/** The instants at which a zone's clocks show `wall`: none in a skipped hour, two in a repeated one. */
export function instantsAt(wall: number, zone: Zone): number[] {
  const before = zone.offsetAt(wall - DAY_MS);
  const after = zone.offsetAt(wall + DAY_MS);
  if (before === after) return [wall - before * MINUTE_MS];
  return [before, after]
    .filter((offset) => zone.offsetAt(wall - offset * MINUTE_MS) === offset)
    .map((offset) => wall - offset * MINUTE_MS);
}

/** The message for a name that `findZone` does not know. */
export function unknownZone(name: unknown): string {
  return `${describe(name)} is not a time zone: use a name such as New_York or America/New_York`;
}
