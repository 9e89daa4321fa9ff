import { nearestNames } from "../text/edit-distance";
import { findZone, zoneOfOffset } from "../value/time/zone";
import { listedZones } from "../value/time/zone-names";
import { offsetText } from "../value/time/zoned-date-time";

// Time zones as people write them.

/** Large cities and countries that no zone is named after, by their zone. */
const PLACES = `
Berlin: Germany Deutschland Munich Munchen Hamburg Frankfurt Cologne Koln Stuttgart Dusseldorf Leipzig Dresden
Zurich: Switzerland Schweiz Geneva Basel Bern
Vienna: Austria Osterreich Wien Graz Salzburg
Paris: France Lyon Marseille Toulouse Lille
Rome: Italy Italia Roma Milan Milano Turin Naples
Madrid: Barcelona Valencia Seville
Amsterdam: Netherlands Nederland Rotterdam Utrecht Eindhoven The_Hague
Brussels: Belgium Antwerp Ghent
Stockholm: Sweden Gothenburg Malmo
London: England Scotland Wales United_Kingdom UK Manchester Birmingham Edinburgh Glasgow Bristol Leeds
New_York: Eastern EDT Boston Washington Philadelphia Atlanta Miami Baltimore Charlotte Pittsburgh
Chicago: Central CDT Houston Dallas Austin Minneapolis Nashville New_Orleans St_Louis Kansas_City Milwaukee
Denver: Mountain MDT Salt_Lake_City Albuquerque
Los_Angeles: Pacific PST PDT Portland San_Francisco Seattle San_Diego San_Jose Las_Vegas Sacramento
Toronto: Ottawa Montreal
Edmonton: Calgary
Kolkata: India Delhi New_Delhi Mumbai Bangalore Bengaluru Chennai Hyderabad Pune
Shanghai: Beijing Shenzhen Guangzhou
Tokyo: Osaka
Sydney: Canberra
Auckland: Wellington
Dubai: Abu_Dhabi
Johannesburg: Cape_Town
Sao_Paulo: Rio_de_Janeiro`;

const places = (): [place: string, zone: string][] =>
  PLACES.trim()
    .split("\n")
    .flatMap((line) => {
      const [zone, all] = line.split(": ") as [string, string];
      return all.split(" ").map((place): [string, string] => [place, zone]);
    });

/** What the field suggests. */
export const zoneNames = (): string[] => [
  ...new Set([
    ...listedZones()
      .map(({ name }) => name)
      .sort(),
    "UTC",
  ]),
];

/** A zone's offsets in January and in July of a year, the lesser first. */
function offsetsOf(name: string, year: number): number[] {
  const zone = findZone(name);
  return zone
    ? [...new Set([0, 6].map((month) => zone.offsetAt(Date.UTC(year, month, 15))))].sort((a, b) => a - b)
    : [];
}

const utcText = (offset: number): string => `UTC${offset === 0 ? "+00:00" : offsetText(offset)}`;

/**
 * Haystack's name for a zone, or why there is none. As people write it, `GMT+1` is an hour ahead of UTC, and Haystack calls
 * that `GMT-1`.
 */
export function zoneOfText(
  given: string,
  year = new Date().getFullYear(),
): { tz: string } | { fault: string } {
  const text = given.trim().replace(/[−–]/, "-");
  const [, sign, hours, minutes = "0"] = /^(?:utc|gmt)? ?([+-]) ?(\d\d?)(?::?(\d\d))?$/i.exec(text) ?? [];
  if (sign) {
    const offset = (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
    const fixed = zoneOfOffset(offset);
    if (fixed.offsetAt(0) === offset) return { tz: fixed.name };
    const cities = zoneNames().filter((name) => offsetsOf(name, year).includes(offset));
    return {
      fault: `Haystack has no fixed zone for ${utcText(offset)}. ${cities.length > 0 ? `Choose a city: ${cities.join(", ")}` : "Type a city"}`,
    };
  }
  const name = text.normalize("NFD").replace(/\p{M}/gu, "").replace(/\s+/g, "_");
  const tz =
    (findZone(name) ?? findZone(name.toUpperCase()))?.name ??
    places().find(([place]) => place.toLowerCase() === name.toLowerCase())?.[1];
  if (tz !== undefined) return { tz };
  const near = nearestNames(name, [...zoneNames(), ...places().map(([place]) => place)]).join(", ");
  return {
    fault: `No time zone is known for “${text}”. Type the nearest large city, or an offset such as UTC+1. Similar names: ${near}`,
  };
}

/** A zone as its field shows it, so that it reads back as the same. */
export const zoneText = (tz: string): string =>
  /^(?:Etc\/)?GMT[+-]/.test(tz) && findZone(tz) ? utcText(findZone(tz)!.offsetAt(0)) : tz;

/** `UTC+01:00, and UTC+02:00 in summer` */
export function offsetsText(tz: string, year = new Date().getFullYear()): string {
  const [least, most] = offsetsOf(tz, year).map(utcText);
  return least === undefined
    ? ""
    : most === undefined
      ? `${least} all year`
      : `${least}, and ${most} in summer`;
}
