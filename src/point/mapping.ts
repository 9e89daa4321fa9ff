import { type RecsInput, toRec, toRecList } from "../coerce/to-rec-list";
import { type Dict, EMPTY_DICT } from "../dict/dict";
import { CoerceError } from "../error/errors";
import type { Grid } from "../grid/grid";
import type { RecSource } from "../grid/id-index";
import { gridOfDicts } from "../grid/make-grid";
import type { RecSet } from "../recs/rec-set";
import { childrenOf, type Container, Distinct, type Entity, labelOf, modelOf, parentsOf } from "./links";

/** How far a mapping goes. */
export interface MappingOptions {
  /** Also goes through nested equips and spaces: down to all that a record holds, and up to all that hold it. */
  readonly deep?: boolean;
}

/** What each kind of record is a child of. */
const HOLDERS: Readonly<Record<Entity, readonly Container[]>> = {
  site: [],
  space: ["site"],
  equip: ["site", "space"],
  device: ["site", "space", "equip"],
  point: ["site", "space", "equip", "device"],
};

/** Which Refs lead up to each kind, perhaps by way of others. */
const WAYS_UP: Readonly<Record<Entity, readonly Container[]>> = {
  site: ["site", "equip", "space"],
  space: ["space", "equip"],
  equip: ["equip"],
  device: ["device"],
  point: [],
};

function direct(rec: Dict, target: Entity, model: RecSet): readonly Dict[] {
  if (rec.has(target)) return [rec];
  if (target !== "point" && rec.has(`${target}Ref`)) return parentsOf(rec, target, model);
  const holder = HOLDERS[target].find((container) => rec.has(container));
  return holder ? childrenOf(rec, holder, target, model) : [];
}

function mapTo(
  target: Entity,
  recs: RecsInput,
  source: RecSource,
  { deep = false }: MappingOptions = {},
): Grid {
  const model = modelOf(source);
  const holders = target === "point" || target === "site" ? HOLDERS[target] : [...HOLDERS[target], target];
  const nested = holders.filter(
    (container) => container === "space" || container === "equip" || container === target,
  );
  const down = (rec: Dict): Dict[] =>
    holders.flatMap((container) =>
      [...nested, target].flatMap((marker) => childrenOf(rec, container, marker, model)),
    );
  const up = (rec: Dict): Dict[] => WAYS_UP[target].flatMap((container) => parentsOf(rec, container, model));

  const [found, below, above] = [new Distinct(), new Distinct(), new Distinct()];
  for (const rec of toRecList(recs, model)) {
    for (const each of direct(rec, target, model)) found.add(each);
    if (!deep) continue;
    const further = [...below.reach(rec, down), ...(rec.has(target) ? [] : above.reach(rec, up))];
    for (const each of further) if (each.has(target)) found.add(each);
  }
  return gridOfDicts(EMPTY_DICT, found.recs);
}

/** The sites that records are, or refer to: `toSites(ref("ahu1"), model)`. */
export function toSites(recs: RecsInput, source: RecSource, options?: MappingOptions): Grid {
  return mapTo("site", recs, source, options);
}

/** The spaces that records are, refer to, or hold as a site: `toSpaces(site, model)`. */
export function toSpaces(recs: RecsInput, source: RecSource, options?: MappingOptions): Grid {
  return mapTo("space", recs, source, options);
}

/** The equips that records are, refer to, or hold as a site or a space: `toEquips(points, model)`. */
export function toEquips(recs: RecsInput, source: RecSource, options?: MappingOptions): Grid {
  return mapTo("equip", recs, source, options);
}

/** The devices that records are, refer to, or hold as a site, a space or an equip: `toDevices(point, model)`. */
export function toDevices(recs: RecsInput, source: RecSource, options?: MappingOptions): Grid {
  return mapTo("device", recs, source, options);
}

/** The points that records are or hold: `toPoints(ahu, model, { deep: true })`. */
export function toPoints(recs: RecsInput, source: RecSource, options?: MappingOptions): Grid {
  return mapTo("point", recs, source, options);
}

/** Like {@link toPoints}, for records that must be equips: `equipToPoints(ahu, model)`. */
export function equipToPoints(equips: RecsInput, source: RecSource, options?: MappingOptions): Grid {
  const recs = toRecList(equips, modelOf(source));
  const other = recs.find((rec) => rec.missing("equip"));
  if (other) throw new CoerceError(`${labelOf(other)} is not an equip`);
  return toPoints(recs, source, options);
}

/**
 * The `occupied` point that goes for a record: that of its equip or an equip above it, else of its space or one
 * above it, else the site's `sitePoint`. `undefined` if there is none, or the nearest place has several.
 *
 * @example
 * toOccupied(ref("vav1.temp"), model)?.get("curVal");
 */
export function toOccupied(rec: RecsInput, source: RecSource): Dict | undefined {
  const model = modelOf(source);
  const start = toRec(rec, model);
  const reached = [start];
  for (const container of ["equip", "space", "site"] as const) {
    const seen = new Distinct();
    const places = reached.flatMap((each) => seen.reach(each, (child) => parentsOf(child, container, model)));
    for (const place of places) {
      const points = childrenOf(place, container, "occupied", model).filter(
        (each) => each.has("point") && (container !== "site" || each.has("sitePoint")),
      );
      if (points.length > 0) return points.length === 1 ? points[0] : undefined;
    }
    reached.splice(0, reached.length, ...places);
  }
  return undefined;
}
