import { dictSet } from "../../dict/change";
import type { Dict } from "../../dict/dict";
import { makeDict, type ValInput } from "../../dict/make-dict";
import { quote } from "../../error/show";
import type { Warn } from "../../error/warning";
import { capitalize } from "../../text/strings";
import { compare, equals } from "../../value/compare";
import { isKind, kindName, kindOf, type Val } from "../../value/kinds";
import { type Ref, ref } from "../../value/ref";
import { MARKER } from "../../value/singletons";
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
  markers?: readonly string[];
}

/** A row that has its place in the model. */
export interface PlacedPoint {
  readonly entry: Entry;
  readonly equip: Equip;
  readonly point: string;
  /** What tagging has found. */
  found?: { readonly tags: Tags; readonly kind: ObjectKind };
}

/** A row's tags of these names would make a point something else. */
export const RESERVED = ["site", "equip", "space", "device"];

/** A name as part of an id. No two names give the same, since `_` stands only for a space and `~` only starts a code. */
function idPart(name: string): string {
  return name.replace(/[^A-Za-z\d-]/gu, (char) =>
    char === " " ? "_" : `~${char.codePointAt(0)!.toString(16)}~`,
  );
}

const equipId = ({ site, name }: Equip): string => `${idPart(site)}.${idPart(name)}`;

/** Some markers as tags. */
export const marked = (markers: readonly string[] = []): Tags =>
  Object.fromEntries(markers.map((name) => [name, MARKER]));

/** Collects the rows by the id that their names give. */
export class ModelRecords {
  readonly #byId = new Map<string, PlacedPoint[]>();
  readonly #warn: Warn;

  constructor(warn: Warn) {
    this.#warn = warn;
  }

  add(placed: PlacedPoint): void {
    const { entry, equip, point } = placed;
    const id = `${equipId(equip)}.${idPart(point)}`;
    const twins = this.#byId.get(id);
    if (!twins) return void this.#byId.set(id, [placed]);
    twins.push(placed);
    const example = `${equip.site} ${equip.name} ${point}`;
    const message = `Row ${entry.number} has the names of row ${twins[0]!.entry.number}, ${quote(example)}. They stay two points`;
    this.#warn({ code: "repeated-name", message, line: entry.number, example });
  }

  /** The sites, then the equips, then the points, each in the order in which they first come. */
  records(): Dict[] {
    const [sites, equips] = [new Map<string, Dict>(), new Map<string, Dict>()];
    const holder = (all: Map<string, Dict>, id: string, name: string, tags: () => Tags): Ref => {
      if (!all.has(id)) all.set(id, makeDict({ id: ref(id, name), dis: name, navName: name, ...tags() }));
      return all.get(id)!.id!;
    };
    const points = [...this.#byId].flatMap(([id, twins]) =>
      twins
        .map((placed) => ({ placed, ...kindAndRow(placed) }))
        // Twins are numbered by what they hold, so that the order of the rows does not matter.
        .sort((a, b) => compare(a.row, b.row))
        .map(({ placed: { entry, equip, point: name, found }, row, kind }, at) => {
          const { tz, type, unit, hasUnitSource } = entry;
          const siteRef = holder(sites, idPart(equip.site), equip.site, () => ({ site: MARKER, tz }));
          const equipRef = holder(equips, equipId(equip), equip.name, () => ({
            ...marked(equip.markers),
            equip: MARKER,
            siteRef,
            ...(equip.parent && {
              [equip.parentTag ?? "equipRef"]: ref(equipId(equip.parent), equip.parent.name),
            }),
            tz,
          }));
          const hasRole = ROLES.some((role) => kindOf(row.get(role)) === "marker");
          const variant = found?.tags.variant === undefined || at === 0 ? undefined : `${name}:${at + 1}`;
          const made = {
            id: ref(at === 0 ? id : `${id}:${at + 1}`),
            dis: row.get("dis") ?? name,
            navName: name,
            point: MARKER,
            siteRef,
            equipRef,
            tz,
            kind,
            unit: hasUnitSource ? (unit ?? null) : undefined,
            ...(found?.tags ?? (type && !hasRole && { [type.role]: MARKER })),
            ...(variant && { variant }),
          };
          return pointOf(row, made, found !== undefined);
        }),
    );
    return [...sites.values(), ...equips.values(), ...points];
  }
}

/** The kind that the model gives a point, unless its row has one, and the row with a value of that kind. */
function kindAndRow({ entry: { row, type, unit, stateKind }, found }: PlacedPoint): {
  kind: string | undefined;
  row: Dict;
} {
  const shown = kindOf(row.get("curVal"));
  const byRow = unit ? "Number" : shown && shown !== "na" ? kindName(shown) : (stateKind ?? found?.kind);
  const hasOwn = found ? /^(?:Number|Bool|Str)$/.test(String(row.get("kind"))) : row.has("kind");
  return { kind: type?.kind ?? (hasOwn ? undefined : byRow), row: withFittingValue(row, type?.kind, unit) };
}

/** BACnet gives every present value as a bare number. In the model it has the point's kind and unit. */
function withFittingValue(row: Dict, kind: string | undefined, unit: string | null | undefined): Dict {
  const val = row.get("curVal");
  if (!isKind(val, "number") || val.unit !== undefined) return row;
  const isBit = val.value === 0 || val.value === 1;
  return dictSet(
    row,
    "curVal",
    kind === "Str" ? val.toString() : kind === "Bool" && isBit ? val.value === 1 : val.as(unit),
  );
}

/**
 * A row with the model's tags. One of its own that they would replace is kept as `sourceId`, `sourceUnit` and so on,
 * and in a tagged model so is one that has a standard name and another kind.
 */
function pointOf(row: Dict, made: Tags, isTagged: boolean): Dict {
  const tags = new Map<string, ValInput>(Object.entries(made).filter(([, val]) => val !== undefined));
  for (const [name, val] of row) {
    const isTaken =
      RESERVED.includes(name) ||
      (isTagged && !suitsTag(name, val)) ||
      (tags.has(name) && !equals(tags.get(name) as Val | null, val));
    let free = name;
    if (isTaken)
      do free = "source" + capitalize(free);
      while (row.has(free) || tags.has(free));
    if (!tags.has(free)) tags.set(free, val);
  }
  return makeDict(tags);
}
