import { IANAZone } from "luxon";

/** A zone's name in Haystack, which is its city, and in the IANA database. */
export interface ZoneName {
  readonly name: string;
  readonly iana: string;
}

/** Zones that `Intl` lists under an old name: that city, and the current IANA name. */
const RENAMED: ReadonlyMap<string, string> = new Map([
  ["Calcutta", "Asia/Kolkata"],
  ["Enderbury", "Pacific/Kanton"],
  ["Faeroe", "Atlantic/Faroe"],
  ["Godthab", "America/Nuuk"],
  ["Katmandu", "Asia/Kathmandu"],
  ["Kiev", "Europe/Kyiv"],
  ["Rangoon", "Asia/Yangon"],
  ["Saigon", "Asia/Ho_Chi_Minh"],
]);

// prettier-ignore
const REGIONS = ["America", "Europe", "Asia", "Africa", "Australia", "Pacific", "Atlantic", "Indian", "Antarctica"];

/** `Intl` takes other three-letter names too, in surprising senses: its `BST` is Bangladesh. */
const SHORT_NAMES = ["CET", "EET", "EST", "HST", "MET", "MST", "WET"];

const COUNTRY_NAMES = ["GB", "NZ", "PRC", "ROC", "ROK", "UCT"];

let byCity: Map<string, ZoneName> | undefined;

const cityOf = (iana: string): string => iana.slice(iana.lastIndexOf("/") + 1);

/** The zones that this runtime lists, under their current names. */
export function listedZones(): ZoneName[] {
  return [...zonesByCity().values()].filter(({ name }) => !RENAMED.has(name));
}

const listedZone = (city: string): ZoneName | undefined => zonesByCity().get(city.toLowerCase());

function zonesByCity(): ReadonlyMap<string, ZoneName> {
  byCity ??= new Map(
    [...Intl.supportedValuesOf("timeZone"), ...RENAMED.values()].map((iana) => [
      cityOf(iana).toLowerCase(),
      { name: cityOf(iana), iana },
    ]),
  );
  return byCity;
}

/**
 * Finds a zone by its city or by an IANA name. A city stays as the data has it, even an old one, since the
 * server that wrote it may know no other. An IANA name becomes the current city.
 */
export function findZoneName(given: string): ZoneName | undefined {
  if (COUNTRY_NAMES.includes(given)) return fromIana(given);
  if (!/^[a-z][\w/+-]{2,63}$/i.test(given)) return undefined;
  if (given.includes("/")) return IANAZone.isValidZone(given) ? fromIana(given) : undefined;
  const listed = listedZone(given);
  if (listed) return listed;
  if (!/^[A-Z]/.test(given) || (given.length === 3 && !SHORT_NAMES.includes(given))) return undefined;
  const iana = [given, ...REGIONS.map((region) => `${region}/${given}`)].find((id) =>
    IANAZone.isValidZone(id),
  );
  return iana === undefined ? undefined : { name: given, iana };
}

function fromIana(given: string): ZoneName {
  // An alias such as US/Eastern has no city of its own.
  const resolved = new Intl.DateTimeFormat("en", { timeZone: given }).resolvedOptions().timeZone;
  const { name, iana } = listedZone(cityOf(given)) ?? { name: cityOf(resolved), iana: resolved };
  const current = RENAMED.get(name) ?? iana;
  return { name: cityOf(current), iana: current };
}
