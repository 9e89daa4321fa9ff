import { convert } from "./unit-math";
import { unitsById } from "./units";

/** Whether two units measure the same thing. kW and kVA have one dimension, and do not. */
export function areOfOneQuantity(a: string, b: string): boolean {
  const [x, y] = [a, b].map((id) => unitsById().get(id)?.quantity);
  if (a === b || x === undefined || x !== y) return a === b;
  try {
    return !Number.isNaN(convert(1, a, b));
  } catch {
    return false;
  }
}

/** Whether numbers of one unit can stand among those of another. A bare number can only among bare ones. */
export const areAlike = (a: string | undefined, b: string | undefined): boolean =>
  a && b ? areOfOneQuantity(a, b) : a === b;
