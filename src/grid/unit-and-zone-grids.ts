import { unitsById } from "../value/unit/units";
import { listedZones } from "../value/time/zone-names";
import type { Grid } from "./grid";
import { makeListsGrid } from "./make-grid";

/** Every unit, with its `quantity`, `name` and `symbol`: `unitdb().filter('quantity == "power"')`. */
export function unitdb(): Grid {
  const rows = [...new Set(unitsById().values())].map(({ quantity, ids, symbol }) => [
    quantity,
    ids[0],
    symbol,
  ]);
  return makeListsGrid(null, ["quantity", "name", "symbol"], null, rows);
}

/** Every time zone of this runtime, with its Haystack `name` and its IANA `fullName`: `tzdb().size`. */
export function tzdb(): Grid {
  const offsets = Array.from({ length: 27 }, (_, at) => at - 14).map(
    (hours) => `GMT${hours > 0 ? "+" : ""}${hours || ""}`,
  );
  const fixed = ["UTC", "Rel", ...offsets].map((name) => [name, `Etc/${name}`] as const);
  const zones = new Map([...listedZones().map(({ name, iana }) => [name, iana] as const), ...fixed]);
  return makeListsGrid(null, ["name", "fullName"], null, [...zones]).sort("name");
}
