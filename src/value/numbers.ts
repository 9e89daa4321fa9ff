import { invalidValue, UnitError } from "../error/errors";
import { describe } from "../error/show";
import { checkedText, unparsable } from "../text/strings";
import type { Coord } from "./coord";
import { isKind } from "./kinds";
import { scanWhole } from "./time/make-time";
import { type Num, num } from "./num";
import { scanScalar } from "./literal/scan-scalar";
import { unitsById } from "./unit/units";

const EARTH_RADIUS_METERS = 6_371_000;

/**
 * Reads a number and its unit as Zinc writes them. A space may part the two.
 *
 * @example
 * parseNumber("72.5 °F");
 */
export function parseNumber(text: string): Num {
  const joined = checkedText(text)
    .trim()
    .replace(/^\+(?=\d)|(?<=\d) (?=[^\d\s.])/g, "");
  const val = scanWhole(joined, "parseNumber", (cursor) => scanScalar(cursor, cursor.skipSpaces()));
  if (!isKind(val, "number")) throw unparsable(text, "a number");
  return val;
}

/**
 * The symbol of a unit in the database. Any other text is a `UnitError`.
 *
 * @example
 * parseUnit("kilowatt"); // "kW"
 */
export function parseUnit(id: string): string {
  const unit = unitsById().get(id);
  if (!unit) throw new UnitError(`${describe(id)} is not in the unit database`);
  return unit.symbol;
}

/**
 * The distance between two places along the earth's surface, in meters.
 *
 * @example
 * coordDist(coord(0, 0), coord(0, 1)).to("km");
 */
export function coordDist(a: Coord, b: Coord): Num {
  for (const each of [a, b] as unknown[])
    if (!isKind(each, "coord")) throw invalidValue(`Expected a Coord, not ${describe(each)}`);
  const radians = (degrees: number): number => (degrees * Math.PI) / 180;
  const haversine = (degrees: number): number => Math.sin(radians(degrees) / 2) ** 2;
  const h =
    haversine(b.lat - a.lat) + Math.cos(radians(a.lat)) * Math.cos(radians(b.lat)) * haversine(b.lng - a.lng);
  return num(2 * EARTH_RADIUS_METERS * Math.asin(Math.sqrt(Math.min(1, h))), "m");
}
