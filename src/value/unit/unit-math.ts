import { UnitError } from "../../error/errors";
import { type Unit, unitsById } from "./units";

type MaybeUnit = string | undefined;

const DIFFERENCES: ReadonlyMap<MaybeUnit, string> = new Map([
  ["°F", "Δ°F"],
  ["°C", "Δ°C"],
]);

/** Units without a dimension convert only within one of these. Currencies have no fixed rate, and are in none. */
const FAMILIES = ["% %RH ppu ppm ppb g/kg gH₂O/kgAir", "rad deg degPh", "COP EER", "byte kB MB GB TB PB"].map(
  (ids) => ids.split(" "),
);

const powersOf = (unit: Unit): number[] => unit.dimension.split(" ").map(Number);
const isDimensionless = (unit: Unit): boolean => !/[1-9]/.test(unit.dimension);

/** Angular velocity is counted in radians, and frequency in whole turns. */
const perTurn = (unit: Unit): number => (unit.quantity === "angular velocity" ? 2 * Math.PI : 1);

function isConvertible(from: Unit, to: Unit): boolean {
  if (isDimensionless(from))
    return FAMILIES.some((family) => family.includes(from.symbol) && family.includes(to.symbol));
  // A temperature and a difference of temperatures share a dimension, and nothing else.
  return (
    from.dimension === to.dimension && (from.quantity === "temperature") === (to.quantity === "temperature")
  );
}

/** A value in another unit. One without a unit is taken to be in that unit already. */
export function convert(value: number, fromId: MaybeUnit, toId: MaybeUnit): number {
  if (fromId === toId || fromId === undefined) return value;
  const [from, to] = [fromId, toId].map((id) => unitsById().get(id ?? ""));
  if (!from || !to || !isConvertible(from, to))
    throw new UnitError(`${fromId} cannot be converted to ${toId ?? "no unit"}`);
  const turns = perTurn(to) / perTurn(from);
  if (from.offset + to.offset === 0) {
    // A ratio such as 12,000 is freed of its scales' noise first, and divides if it is its inverse that is round.
    const ratio = (from.scale / to.scale) * turns;
    const converted =
      isRound(1 / ratio) && !isRound(ratio) ? value / rounded(1 / ratio) : value * rounded(ratio);
    return Number(converted.toPrecision(15)) + 0;
  }
  // Going by way of kelvin leaves noise in the last digits: 20°C would be 67.99999999999994°F.
  const converted = (value * from.scale + from.offset - to.offset) / to.scale;
  return Number(Math.abs(converted) < 1e4 ? converted.toFixed(10) : converted.toPrecision(15)) + 0;
}

const isRound = (ratio: number): boolean => Math.abs(Number(ratio.toPrecision(12)) / ratio - 1) < 2e-15;
const rounded = (ratio: number): number => (isRound(ratio) ? Number(ratio.toPrecision(12)) : ratio);

export function unitOfSum(a: MaybeUnit, b: MaybeUnit): MaybeUnit {
  if (a === undefined || b === undefined || a === b) return a ?? b;
  if (DIFFERENCES.get(a) === b) return a;
  if (DIFFERENCES.get(b) === a) return b;
  throw new UnitError(`${b} cannot be added to ${a}; convert one of them first`);
}

export function unitOfDifference(a: MaybeUnit, b: MaybeUnit): MaybeUnit {
  if (a === undefined || b === undefined) return a ?? b;
  if (a === b) return DIFFERENCES.get(a) ?? a;
  if (DIFFERENCES.get(a) === b) return a;
  throw new UnitError(`${b} cannot be taken from ${a}; convert one of them first`);
}

/** The unit of a product, or of a quotient if `power` is -1. Where the database has none, Haxall's `_a_b` or `_a/b`. */
export function unitOfProduct(a: MaybeUnit, b: MaybeUnit, power: 1 | -1): MaybeUnit {
  if (a === undefined || b === undefined) return a ?? b;
  if (a === b && power < 0) return undefined;
  const [x, y] = [a, b].map((id) => unitsById().get(id));
  const derived =
    x && y && [x, y].every((unit) => !isDimensionless(unit) && unit.offset === 0)
      ? derivedUnit(x, y, power)
      : undefined;
  return derived?.symbol ?? `_${a.replace(/^_/, "")}${power > 0 ? "_" : "/"}${b.replace(/^_/, "")}`;
}

function derivedUnit(a: Unit, b: Unit, power: number): Unit | undefined {
  const [ofA, ofB] = [powersOf(a), powersOf(b)];
  const dimension = ofA.map((each, at) => each + power * ofB[at]!).join(" ");
  const scale = a.scale * b.scale ** power;
  const fitting = [...new Set(unitsById().values())].filter(
    (unit) =>
      unit.dimension === dimension &&
      !isDimensionless(unit) &&
      unit.offset === 0 &&
      Math.abs(unit.scale / scale - 1) < 1e-5,
  );
  // kW, kVA and kVAR have one dimension and one scale, so the spelling of the operands picks among them.
  const joined =
    power > 0
      ? [a.symbol + b.symbol, a.symbol + "h", b.symbol + "h"]
      : [`${a.symbol}/${b.symbol}`, a.symbol.slice(0, -1)];
  return (
    fitting.find((unit) => joined.includes(unit.symbol)) ??
    fitting.find((unit) => !/apparent|reactive/.test(unit.quantity) && !/_irr$|_dry$|^Nm$/.test(unit.symbol))
  );
}
