import { invalidValue } from "../error/errors";
import { describe } from "../error/show";
import { CHECKED, type Checked, type Json, Value } from "./value";

/** A place on the earth. Made by {@link coord}. */
export class Coord extends Value {
  readonly kind = "coord";
  /** Degrees north, from -90 to 90. */
  readonly lat: number;
  /** Degrees east, from -180 to 180. */
  readonly lng: number;

  /** @internal */
  constructor(proof: Checked, lat: number, lng: number) {
    super(proof);
    this.lat = lat;
    this.lng = lng;
    Object.freeze(this);
  }

  toString(): string {
    return `C(${degreesText(this.lat)},${degreesText(this.lng)})`;
  }

  toJSON(): Json {
    return { _kind: "coord", lat: this.lat, lng: this.lng };
  }
}

/** Degrees without an exponent, which the grammar of a Coord does not allow. */
export function degreesText(degrees: number): string {
  const [digits = "", exponent] = String(Math.abs(degrees)).split("e-");
  const plain = exponent ? "0." + "0".repeat(Number(exponent) - 1) + digits.replace(".", "") : digits;
  return degrees < 0 ? "-" + plain : plain;
}

function checkedDegrees(degrees: unknown, what: string, most: number): number {
  // Adding zero turns -0 into 0: they are one place.
  if (typeof degrees === "number" && Math.abs(degrees) <= most) return degrees + 0;
  throw invalidValue(`A ${what} must be a number from -${most} to ${most}, not ${describe(degrees)}`);
}

/**
 * Makes a Coord of a latitude and a longitude in degrees.
 *
 * @example
 * coord(37.55, -77.45);
 */
export function coord(lat: number, lng: number): Coord {
  return new Coord(CHECKED, checkedDegrees(lat, "latitude", 90), checkedDegrees(lng, "longitude", 180));
}
