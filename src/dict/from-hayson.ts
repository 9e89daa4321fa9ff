import { invalidValue } from "../error/errors";
import { MAX_DEPTH, overLimit, TOO_DEEP } from "../error/limits";
import { describe } from "../error/show";
import type { Grid } from "../grid/grid";
import { HAYSON_SCALARS, type JsonObject } from "../value/literal/hayson-scalars";
import { isPlainObject } from "../value/plain-data";
import { fromJsonKey } from "./json-key";

type GridMaker = (parts: ReadonlyMap<string, unknown>) => Grid;

let makeGrid: GridMaker = () => {
  throw invalidValue("A grid among a dict's tags must first be converted with toGrid");
};

/** Grids lie above dicts, and a program that uses none is bundled without them. So their folder hands this down. */
export function makeGridsWith(maker: GridMaker): void {
  makeGrid = maker;
}

/**
 * Data in which each Hayson scalar and grid is replaced by its value, and each other object by a Map. It is for
 * values that are in memory. `format/json` reads documents, and says where in them a fault lies.
 */
export function withoutHayson(json: unknown, depth = 0): unknown {
  if (!Array.isArray(json) && !isPlainObject(json)) return json;
  // A grid is three levels of JSON.
  if (depth > MAX_DEPTH * 3) throw overLimit(TOO_DEEP);
  if (Array.isArray(json)) return json.map((item) => withoutHayson(item, depth + 1));
  const { _kind: kind = "dict", ...rest } = json as JsonObject;
  const scalar = typeof kind === "string" ? HAYSON_SCALARS.get(kind) : undefined;
  if (scalar) return scalar.read(json as JsonObject);
  if (kind !== "dict" && kind !== "grid") throw invalidValue(`${describe(kind)} is no _kind of Hayson`);
  const parts = new Map(
    Object.entries(rest).map(([name, val]) => [fromJsonKey(name, "_kind"), withoutHayson(val, depth + 1)]),
  );
  return kind === "grid" ? makeGrid(parts) : parts;
}
