import { ownCopy } from "../../cache/own-copy";
import { EXACT_SCALES } from "./exact-scales";
import { UNIT_TABLE } from "./unit-table";

/** One unit of the Haystack database. */
export interface Unit {
  /** The full name first, the symbol last. */
  readonly ids: readonly string[];
  readonly symbol: string;
  readonly quantity: string;
  /** The powers of the SI base units, parted by spaces. */
  readonly dimension: string;
  /** A value times `scale`, plus `offset`, is that value in base units. */
  readonly scale: number;
  readonly offset: number;
}

const LEGAL_UNIT = /^(?!_+$)(?:[a-zA-Z%_/$]|[^\0-\xa0\s\p{Surrogate}])+$/u;
const LONGEST_UNIT = 256;

function unitOf(row: string, quantity: string): Unit {
  const parts = row.split(";");
  const ids = parts[0]!.split(" ");
  const symbol = ids.at(-1)!;
  const scale = EXACT_SCALES[symbol] ?? Number(parts[2]);
  return { ids, symbol, quantity, dimension: parts[1]!, scale, offset: Number(parts[3]) };
}

let byId: Map<string, Unit> | undefined;

/** Every unit of the database, under each of its ids. */
export function unitsById(): ReadonlyMap<string, Unit> {
  if (byId) return byId;
  byId = new Map();
  for (const [quantity, units] of Object.entries(UNIT_TABLE)) {
    for (const row of units) {
      const unit = unitOf(row, quantity);
      for (const id of unit.ids) byId.set(id, unit);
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

/** What a unit measures, such as `energy`, or `""` if that is not known. */
export const quantityOf = (unit: string | undefined): string => unitsById().get(unit ?? "")?.quantity ?? "";
