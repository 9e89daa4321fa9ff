import { mapsByKey, remembered } from "../../cache/remembered";
import { dictSet } from "../../dict/change";
import { Dict } from "../../dict/dict";
import { makeDict, type ValInput } from "../../dict/make-dict";
import { internNames } from "../../dict/names";
import { quote } from "../../error/show";
import type { Warn } from "../../error/warning";
import { capitalize } from "../../text/strings";
import { compare, equals } from "../../value/compare";
import { isKind, kindName, kindOf, type Val } from "../../value/kinds";
import { type Ref, ref } from "../../value/ref";
import { MARKER } from "../../value/singletons";
import { CHECKED } from "../../value/value";
import { suitsTag } from "../check/ontology-checks";
import { type ObjectKind, ROLES } from "./bacnet";
import type { Entry } from "./entries";

type Tags = Readonly<Record<string, ValInput>>;

/** An equip that rows have been placed under. */
export interface Equip {
  readonly site: string;
  /** No other equip of the site has it. */
  readonly name: string;
  /** Its name without what only tells it from others. */
  readonly ownName?: string | undefined;
  /** The equip that it is a part of, or for a terminal unit the one that supplies its air. */
  parent?: Equip | undefined;
  parentTag?: "equipRef" | "airRef";
  /** Whether little shows that its points belong together. */
  readonly isGuess?: boolean;
  markers?: readonly string[];
  /** Whether a label has given it those. */
  isLabelled?: true | undefined;
  /** The one air handler of its site, for a terminal unit whose name shows none. */
  supplier?: Equip | undefined;
  space?: Space | undefined;
}

/** A floor or a room of a site. */
export interface Space {
  /** No other space of the site has it. */
  readonly key: string;
  readonly name: string;
  readonly markers: readonly string[];
  readonly floorNum?: number | undefined;
  readonly parent?: Space | undefined;
}

/** What tagging has found of a point. Points of one kind share it. */
export interface Found {
  readonly markers: readonly string[];
  readonly kind: ObjectKind;
  /** `phase`, `stage` or `variant`. */
  readonly values?: Readonly<Record<string, Val>>;
}

/** A row that has its place in the model. */
export interface PlacedPoint {
  readonly entry: Entry;
  readonly equip: Equip;
  readonly point: string;
  /** The levels of its path that lie between its equip and itself. */
  readonly folder?: string | undefined;
  /** An object that is left out still counts among those of one name, so that `allObjects` changes no id. */
  isLeftOut?: boolean;
  found?: Found | undefined;
  /** Whether a label has changed what it or its equip is taken for. */
  isLabelled?: boolean;
  /** The tags by which a connector reaches it. */
  address?: Readonly<Record<string, Val | undefined>> | undefined;
  space?: Space | undefined;
}

/** The records of a list. The last of them are its points, one for each of `points`. */
export interface Draft {
  readonly recs: readonly Dict[];
  readonly points: readonly PlacedPoint[];
}

/** The place of a draft's first point among its records. */
export const firstPointOf = ({ recs, points }: Draft): number => recs.length - points.length;

/** The records of a draft that are no points, by their id. */
export const holdersOf = (draft: Draft): Map<string, Dict> =>
  new Map(draft.recs.slice(0, firstPointOf(draft)).map((rec) => [rec.id!.id, rec]));

/** A row's tags of these names would make a point something else. */
export const RESERVED = ["site", "equip", "space", "device"];

/** A name as part of an id. No two names give the same, since `_` stands only for a space and `~` only starts a code. */
export function idPart(name: string): string {
  return name.replace(/[^A-Za-z\d-]/gu, (char) =>
    char === " " ? "_" : `~${char.codePointAt(0)!.toString(16)}~`,
  );
}

const equipId = ({ site, name }: Equip): string => `${idPart(site)}.${idPart(name)}`;

/** What the points of an equip refer to. */
interface Parents {
  readonly siteRef: Ref;
  readonly equipRef: Ref;
}

/** Collects the rows by the id that their names give. */
export class ModelRecords {
  /** The first row of each name under each equip, and all of them where there are several. */
  readonly #firsts: PlacedPoint[] = [];
  readonly #twins = new Map<PlacedPoint, PlacedPoint[]>();
  readonly #byName = mapsByKey<string, Equip, PlacedPoint>();
  readonly #warn: Warn;
  readonly #sites = new Map<string, Dict>();
  readonly #stations = new Map<string, Dict>();
  readonly #spaces = new Map<string, Dict>();
  readonly #equips: Dict[] = [];
  readonly #parents = new Map<Equip, Parents>();
  readonly #lastNames = new Map<unknown, readonly string[]>();
  readonly #idPart = remembered(idPart);

  constructor(warn: Warn) {
    this.#warn = warn;
  }

  add(placed: PlacedPoint): void {
    const { entry, equip, point } = placed;
    const named = this.#byName(point);
    const earliest = named.get(equip);
    if (!earliest) {
      named.set(equip, placed);
      return void this.#firsts.push(placed);
    }
    const twins = this.#twins.get(earliest) ?? this.#twins.set(earliest, [earliest]).get(earliest)!;
    const first = placed.isLeftOut ? undefined : twins.find(({ isLeftOut }) => !isLeftOut);
    twins.push(placed);
    if (!first) return;
    const example = `${equip.site} ${equip.name} ${point}`;
    const message = `Row ${entry.number} has the names of row ${first.entry.number}, ${quote(example)}. They stay two points`;
    this.#warn({ code: "repeated-name", message, line: entry.number, example });
  }

  /** The sites, their weather stations and spaces, the equips and then the points, each in the order in which they first come. */
  draft(): Draft {
    const points: PlacedPoint[] = [];
    const ofPoints: Dict[] = [];
    for (const first of this.#firsts) {
      const twins = this.#twins.get(first) ?? [first];
      // Twins are numbered by what they hold, so that the order of the rows does not matter.
      if (twins.length > 1)
        twins.sort((a, b) => compare(withFittingValue(a.entry), withFittingValue(b.entry)));
      twins.forEach((placed, at) => {
        if (placed.isLeftOut) return;
        points.push(placed);
        ofPoints.push(this.#point(placed, at));
      });
    }
    const sites = Array.from(this.#sites, ([name, site]) =>
      this.#stations.has(name) ? dictSet(site, "weatherStationRef", this.#stations.get(name)!.id) : site,
    );
    const holders = [...sites, ...this.#stations.values(), ...this.#spaces.values(), ...this.#equips];
    return { recs: holders.concat(ofPoints), points };
  }

  #parentsOf(equip: Equip, tz: string | undefined): Parents {
    const known = this.#parents.get(equip);
    if (known) return known;
    const { site, name, parent, parentTag = "equipRef", markers = [], supplier, space } = equip;
    if (!this.#sites.has(site)) this.#sites.set(site, holder(idPart(site), site, ["site"], { tz }));
    const siteRef = this.#sites.get(site)!.id!;
    const refTo = (other: Equip | undefined): Ref | undefined => other && ref(equipId(other), other.name);
    const own = holder(equipId(equip), name, [...markers, "equip"], {
      siteRef,
      [parentTag]: refTo(parent),
      ...(supplier && { airRef: refTo(supplier) }),
      spaceRef: this.#spaceOf(space, siteRef),
      tz,
    });
    this.#equips.push(own);
    const parents = { siteRef, equipRef: own.id! };
    this.#parents.set(equip, parents);
    return parents;
  }

  #spaceOf(space: Space | undefined, siteRef: Ref): Ref | undefined {
    if (!space) return undefined;
    const { key, name, markers, floorNum, parent } = space;
    const id = `${siteRef.id}:${key}`;
    if (!this.#spaces.has(id)) {
      const spaceRef = this.#spaceOf(parent, siteRef);
      this.#spaces.set(id, holder(id, name, [...markers, "space"], { siteRef, spaceRef, floorNum }));
    }
    return this.#spaces.get(id)!.id;
  }

  /** No name gives an id with a colon after the site's. */
  #stationOf(site: string, tz: string | undefined): Ref {
    if (!this.#stations.has(site))
      this.#stations.set(
        site,
        holder(`${idPart(site)}:weather`, `${site} Weather`, ["weatherStation"], { tz }),
      );
    return this.#stations.get(site)!.id!;
  }

  /** `at` is its place among its twins. */
  #point({ entry, equip, point: name, found, address, space }: PlacedPoint, at: number): Dict {
    const { tz, type, unit, hasUnitSource } = entry;
    const row = withFittingValue(entry);
    const { siteRef, equipRef } = this.#parentsOf(equip, tz);
    const suffix = at === 0 ? "" : `:${at + 1}`;
    const id = ref(`${equipRef.id}.${this.#idPart(name)}${suffix}`);
    const names = ["id", "dis", "navName", "point", "siteRef", "equipRef"];
    const vals: (Val | null)[] = [id, row.get("dis") ?? name, name, MARKER, siteRef, equipRef];
    const add = (tag: string, val: Val | null | undefined): void => {
      if (val === undefined) return;
      names.push(tag);
      vals.push(val);
    };
    add("tz", tz);
    add("kind", kindOfPoint(entry, found));
    if (hasUnitSource) add("unit", unit ?? null);
    if (found) {
      for (const marker of found.markers) add(marker, MARKER);
      for (const tag in found.values) add(tag, tag === "variant" ? name + suffix : found.values[tag]);
      if (found.markers.includes("weather") && row.missing("weatherStationRef"))
        add("weatherStationRef", this.#stationOf(equip.site, tz));
    } else if (type && !ROLES.some((role) => kindOf(row.get(role)) === "marker")) add(type.role, MARKER);
    for (const tag in address) add(tag, address[tag]);
    add("spaceRef", this.#spaceOf(space, siteRef));
    addRowTags(names, vals, row, found !== undefined);
    // Points of one kind mostly have the same tags, and comparing names is cheaper than looking them up.
    const last = this.#lastNames.get(found?.markers);
    const isSame = last?.length === names.length && last.every((tag, index) => tag === names[index]);
    if (!isSame) this.#lastNames.set(found?.markers, internNames(names));
    return new Dict(CHECKED, this.#lastNames.get(found?.markers)!, vals.slice() as Val[]);
  }
}

/** A site, a weather station or an equip. */
function holder(id: string, name: string, markers: readonly string[], tags: Tags): Dict {
  const all = new Map<string, ValInput>().set("id", ref(id, name)).set("dis", name).set("navName", name);
  for (const marker of markers) all.set(marker, MARKER);
  for (const tag in tags) all.set(tag, tags[tag]);
  return makeDict(all);
}

/** The kind that the model gives a point, unless its row has one. */
function kindOfPoint({ row, type, unit, shownKind }: Entry, found: Found | undefined): string | undefined {
  if (type) return type.kind;
  if (found ? /^(?:Number|Bool|Str)$/.test(String(row.get("kind"))) : row.has("kind")) return undefined;
  const shown = kindOf(row.get("curVal"));
  return unit ? "Number" : shown && shown !== "na" ? kindName(shown) : (shownKind ?? found?.kind);
}

/** BACnet gives every present value as a bare number. In the model it has the point's kind and unit. */
function withFittingValue({ row, type, unit }: Entry): Dict {
  const [val, kind] = [row.get("curVal"), type?.kind];
  if (!isKind(val, "number") || val.unit !== undefined) return row;
  const isBit = val.value === 0 || val.value === 1;
  return dictSet(
    row,
    "curVal",
    kind === "Str" ? val.toString() : kind === "Bool" && isBit ? val.value === 1 : val.as(unit),
  );
}

/**
 * Adds a row's tags to the model's. One that those would replace is kept as `sourceId`, `sourceUnit` and so on, and in a
 * tagged model so is one that has a standard name and another kind. A null among the model's keeps its name free.
 */
function addRowTags(names: string[], vals: (Val | null)[], row: Dict, isTagged: boolean): void {
  const made = names.length;
  row.names.forEach((name, at) => {
    const [val, own] = [row.vals[at]!, names.lastIndexOf(name, made - 1)];
    const isTaken =
      RESERVED.includes(name) || (isTagged && !suitsTag(name, val)) || (own >= 0 && !equals(vals[own], val));
    if (own >= 0 && !isTaken) return;
    let free = name;
    if (isTaken)
      do free = "source" + capitalize(free);
      while (row.has(free) || names.includes(free));
    names.push(free);
    vals.push(val);
  });
  const empty = vals.indexOf(null);
  if (empty >= 0) for (const list of [names, vals]) list.splice(empty, 1);
}
