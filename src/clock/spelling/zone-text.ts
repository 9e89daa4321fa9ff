import { zoneAsWritten } from "../../value/literal/scan-time";
import { findZone, type Zone } from "../../value/time/zone";

/** What a cell or a header says of its time zone. */
export interface ZoneText {
  /** A zone that is named. */
  readonly zone?: Zone | undefined;
  /** Whether that zone only stands in for any with the same rules, as Brussels does for `CET/CEST`. */
  readonly isStandIn?: boolean;
  /** Minutes east of UTC. */
  readonly offset?: number | undefined;
  /** An abbreviation with several meanings or none that is known. */
  readonly abbreviation?: string;
}

/** Whether a cell says nothing of its zone. */
export const isLocal = ({ offset, zone, abbreviation }: ZoneText): boolean =>
  (offset ?? zone ?? abbreviation) === undefined;

/** Hours east of UTC, for the abbreviations that have one meaning. */
// prettier-ignore
const HOURS: Readonly<Record<string, number>> = {
  Z: 0, UTC: 0, GMT: 0,
  EST: -5, EDT: -4, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7, AKST: -9, AKDT: -8, HST: -10, HDT: -9,
  ADT: -3, NST: -3.5, NDT: -2.5, BRT: -3,
  WET: 0, WEST: 1, CET: 1, CEST: 2, MEZ: 1, MESZ: 2, EET: 2, EEST: 3, MSK: 3, WAT: 1, CAT: 2, SAST: 2, EAT: 3,
  PKT: 5, ICT: 7, WIB: 7, SGT: 8, HKT: 8, JST: 9, KST: 9,
  AWST: 8, ACST: 9.5, ACDT: 10.5, AEST: 10, AEDT: 11, NZST: 12, NZDT: 13,
};

/** The abbreviations with several meanings. A `partner` in the same column settles on the first. */
const SEVERAL: Readonly<Record<string, { hours: readonly number[]; partner?: string }>> = {
  CST: { hours: [-6, 8], partner: "CDT" },
  AST: { hours: [-4, 3], partner: "ADT" },
  BST: { hours: [1, 6], partner: "GMT" },
  IST: { hours: [5.5, 1, 2] },
  IDT: { hours: [3] },
  GST: { hours: [4, -2] },
};

/** A zone for each pair of abbreviations by which a header says that the clock follows daylight saving. */
// prettier-ignore
const SEASONAL: Readonly<Record<string, string>> = {
  "GMT/BST": "London", "GMT STANDARD TIME": "London", "WET/WEST": "Lisbon", "CET/CEST": "Brussels", "MEZ/MESZ": "Berlin",
  "EET/EEST": "Athens", "EST/EDT": "New_York", "CST/CDT": "Chicago", "MST/MDT": "Denver", "PST/PDT": "Los_Angeles",
  "AEST/AEDT": "Sydney", "NZST/NZDT": "Auckland",
};

const OFFSET = /^(?:(?:UTC|GMT) ?)?([+\-−])(\d\d?)(?::?(\d\d))?(?![\d:])/i;
const ABBREVIATION = /^[A-Z]{1,5}$/;

/** Reads what follows a timestamp's clock: `Z`, `-05:00 New_York`, `EST`, `GMT-08:00`. */
export function zoneText(text: string): ZoneText | undefined {
  if (text === "") return {};
  const [found = /^z(?![\w/])/i.exec(text)?.[0] ?? "", sign, hours = "0", minutes = "0"] =
    OFFSET.exec(text) ?? [];
  if (Number(hours) > 18 || Number(minutes) > 59) return undefined;
  const size = Number(hours) * 60 + Number(minutes);
  const offset = found === "" ? undefined : sign === "+" ? size : 0 - size;
  const name = text
    .slice(found.length)
    .trim()
    .replace(/^[[(](.*)[\])]$/, "$1");
  if (name === "") return offset === undefined ? undefined : { offset };

  const known = Object.hasOwn(HOURS, name.toUpperCase()) ? HOURS[name.toUpperCase()] : undefined;
  // After an offset, UTC and GMT are Haystack's zones. Any other abbreviation only repeats the offset.
  if (offset !== undefined) {
    if (ABBREVIATION.test(name) && name !== "UTC" && name !== "GMT") return { offset };
    const zone = zoneAsWritten(name, offset);
    return zone && { zone, offset };
  }
  if (known !== undefined) return { offset: known * 60, abbreviation: name.toUpperCase() };
  if (ABBREVIATION.test(name)) return { abbreviation: name };
  if (Object.hasOwn(SEASONAL, name)) return { zone: findZone(SEASONAL[name]!), isStandIn: true };
  const zone = findZone(name);
  return zone && { zone };
}

/** The offsets that an abbreviation may stand for, given the others in its column. */
export function meaningsOf(abbreviation: string, others: readonly string[]): readonly number[] {
  const { hours = [], partner = "" } = SEVERAL[abbreviation] ?? {};
  return (others.includes(partner) ? hours.slice(0, 1) : hours).map((each) => each * 60);
}

/** The zone or offset that a header gives its timestamps: `Time (UTC)`, `Date Time, GMT-08:00`, `utc_time`. */
export function headerZone(header: string): ZoneText | undefined {
  const seasonal = Object.keys(SEASONAL).find((pair) => header.toUpperCase().includes(pair));
  if (seasonal) return { zone: findZone(SEASONAL[seasonal]!) };
  const offset = /(?<![a-z])(?:UTC|GMT) ?[+\-−]\d[\d:]*/i.exec(header)?.[0];
  if (offset) return zoneText(offset);
  const bracketed = /[[(]([^()[\]]{3,40})[\])]$/.exec(header)?.[1];
  const last = bracketed ?? /(?<=[\s,_])[A-Z]{3,4}$/.exec(header)?.[0];
  // A city alone in brackets is more likely the site than the zone, unless it is spelled as only zones are.
  const found = last !== undefined && /^[A-Z]+$|^[+\-−]|[/_]/.test(last) ? zoneText(last) : undefined;
  if (found?.zone !== undefined || found?.offset !== undefined || Object.hasOwn(SEVERAL, last ?? ""))
    return found;
  return /(?<![a-z])(?:utc|gmt)(?![a-z])/i.test(header) || /(?:Utc|UTC)$/.test(header)
    ? { offset: 0 }
    : undefined;
}
