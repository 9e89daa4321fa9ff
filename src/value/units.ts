import { ownCopy } from "../text/own-copy";
import { UNIT_TABLE } from "./unit-table";

/** One unit of the Haystack database. */
export interface Unit {
  /** The full name first, the symbol last. */
  readonly ids: readonly string[];
  readonly symbol: string;
  readonly quantity: string;
}

const LEGAL_UNIT = /^(?!_+$)(?:[a-zA-Z%_/$]|[^\0-\xa0\s\p{Surrogate}])+$/u;
const LONGEST_UNIT = 256;

let byId: Map<string, Unit> | undefined;

/** Every unit of the database, under each of its ids. */
export function unitsById(): ReadonlyMap<string, Unit> {
  if (byId) return byId;
  byId = new Map();
  for (const [quantity, units] of Object.entries(UNIT_TABLE)) {
    for (const ids of units.map((unit) => unit.split(" "))) {
      const unit = { ids, symbol: ids.at(-1)!, quantity };
      for (const id of ids) byId.set(id, unit);
    }
  }
  return byId;
}

/** How a unit is stored: its symbol, or as written if the database lacks it. `undefined` if Zinc cannot hold it. */
export function storedUnit(id: string): string | undefined {
  return (
    unitsById().get(id)?.symbol ??
    (id.length <= LONGEST_UNIT && LEGAL_UNIT.test(id) ? ownCopy(id) : undefined)
  );
}
