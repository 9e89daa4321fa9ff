import { dictSet } from "../dict/change";
import type { Dict } from "../dict/dict";
import { makeDict, type Tags } from "../dict/make-dict";
import { readZinc } from "../format/zinc/read";
import type { Grid } from "../grid/grid";
import { isRecSet, type RecSource } from "../grid/id-index";
import { makeListGrid, makeListsGrid } from "../grid/make-grid";
import { split } from "../text/strings";
import { isKind, type Val } from "../value/kinds";

/** Where enums are defined: a record whose tags are grids of `name` and `code`, or a model that has one marked `enumMeta`. */
export type EnumSource = Dict | Tags | RecSource;

/** A model is searched once for its definitions. */
const definitions = new WeakMap<object, Dict>();

function definitionsIn(source: EnumSource): Dict {
  if (!isRecSet(source) && !isKind(source, "grid")) return makeDict(source);
  if (!definitions.has(source))
    definitions.set(source, makeDict([...source].find((rec) => rec.has("enumMeta"))));
  return definitions.get(source)!;
}

function asGrid(val: Val | undefined): Grid | undefined {
  return isKind(val, "grid")
    ? val
    : typeof val === "string" && val.startsWith("ver:")
      ? readZinc(val)
      : undefined;
}

/** A row's code is its index, unless it has one. */
function withCodes(grid: Grid): Grid {
  return grid.map((row, index) => dictSet(row, "code", row.get("code", "number") ?? index));
}

/** The `name` and `code` of each value of an enum, if it is defined: `enumDef("speed", model)`. */
export function enumDef(id: string, source: EnumSource): Grid | undefined {
  const grid = asGrid(definitionsIn(source).get(id));
  return grid && withCodes(grid);
}

/** The `id` and `size` of each enum that is defined: `enumDefs(model)`. */
export function enumDefs(source: EnumSource): Grid {
  const rows = [...definitionsIn(source)].map(([id, val]) => [id, asGrid(val)?.size]);
  return makeListsGrid(null, ["id", "size"], null, rows).filter("size").sort("id");
}

/** The enum in a point's own `enum` tag: names parted by commas, or a grid. */
export function ownEnum(point: Dict): Grid {
  return withCodes(
    asGrid(point.get("enum")) ?? makeListGrid(null, "name", null, split(point.require("enum", "str"), ",")),
  );
}
