import { remembered } from "../cache/remembered";
import type { Dict } from "../dict/dict";
import { isKind } from "../value/kinds";
import { quantityOf, storedUnit } from "../value/unit/units";
import { SPEC_TABLE, SPEC_TAGS } from "./spec-table";

/** One type of Haystack 5, with all that it inherits. */
export interface Spec {
  /** With its library: `ph::Ahu`. */
  readonly name: string;
  readonly isAbstract: boolean;
  /** Its own name, and those of all its supertypes. */
  readonly ancestors: ReadonlySet<string>;
  readonly markers: readonly string[];
  readonly kind?: string | undefined;
  /** The one unit that it allows. */
  readonly unit?: string | undefined;
  /** A unit of the quantity that it allows. */
  readonly like?: string | undefined;
  /** A tag with a value that it needs. */
  readonly has?: string | undefined;
  /** Whether it asks more than each of its bases. If not, no record's tags can show that it is one. */
  readonly isDistinct: boolean;
}

/** The markers of which each record has one, to say what it is. */
export const ENTITIES = ["site", "space", "equip", "point", "device", "system", "weatherStation", "network"];

/** The specs ask for these markers, which go without saying: the standard's own examples leave them out. */
const IMPLIED: Readonly<Record<string, readonly string[]>> = {
  air: ["fan", "damper"],
  motor: ["fan", "pump"],
  modulating: ["speed", "cool", "heat"],
  voltage: ["volt"],
  avg: ["power"],
  magnitude: ["power", "volt", "current"],
  rootMeanSquare: ["magnitude"],
};

/** The unit database has two quantities for this one. */
const SAME_QUANTITY: Readonly<Record<string, string>> = { irradiance: "power by area" };

let byName: ReadonlyMap<string, Spec> | undefined;
let tags: ReadonlySet<string> | undefined;

/** Every spec by its name. The table is read on the first call. */
export function specsByName(): ReadonlyMap<string, Spec> {
  if (byName) return byName;
  const lines = new Map(SPEC_TABLE.split("\n").map((line) => [/^[^ ?]+/.exec(line)![0], line.split(" ")]));
  const specOf: (name: string) => Spec = remembered((name: string): Spec => {
    const [head, baseNames, ...own] = lines.get(name)!;
    const bases = baseNames === "-" ? [] : baseNames!.split("&").map(specOf);
    const fact = (key: "kind" | "unit" | "like" | "has"): string | undefined =>
      own.find((each) => each.startsWith(`${key}=`))?.slice(key.length + 1) ??
      bases.find((base) => base[key] !== undefined)?.[key];
    const added = own.filter((each) => !each.includes("="));
    const markers = [...new Set([...bases.flatMap((base) => base.markers), ...added])];
    const [kind, has] = [fact("kind"), fact("has")];
    return {
      name,
      isAbstract: head!.endsWith("?"),
      ancestors: new Set([name, ...bases.flatMap(({ ancestors }) => [...ancestors])]),
      markers,
      kind,
      unit: fact("unit"),
      like: fact("like"),
      has,
      isDistinct:
        markers.length > 0 &&
        bases.every((base) => base.markers.length < markers.length || base.kind !== kind || base.has !== has),
    };
  });
  return (byName = new Map(Array.from(lines.keys(), (name) => [name, specOf(name)])));
}

/** Whether Haystack 5 declares a tag, or one of its specs has that marker. */
export function isSpecTag(name: string): boolean {
  tags ??= new Set([
    ...SPEC_TAGS.split(/\s/),
    ...[...specsByName().values()].flatMap((spec) => spec.markers),
  ]);
  return tags.has(name);
}

/** The standard spec that a record's `spec` names. */
export function specOfRec(rec: Dict): Spec | undefined {
  const spec = rec.get("spec");
  return isKind(spec, "ref") ? specsByName().get(spec.id) : undefined;
}

/** The markers and the tag that a spec asks for and a record lacks, but for those that its other markers imply. */
export function lackedTags(rec: Dict, { markers, has }: Spec): string[] {
  const isMarked = (name: string): boolean => isKind(rec.get(name), "marker");
  const lacked = markers.filter((marker) => !isMarked(marker) && !IMPLIED[marker]?.some(isMarked));
  return has === undefined || rec.has(has) ? lacked : [...lacked, has];
}

/** The tag whose value a spec does not allow, if there is one. A record that lacks the tag may still get it. */
export function refusedTag(rec: Dict, { kind, unit, like }: Spec): "kind" | "unit" | undefined {
  if (kind !== undefined && (rec.get("kind") ?? kind) !== kind) return "kind";
  const given = rec.get("unit");
  const own = typeof given === "string" ? storedUnit(given) : undefined;
  if (own === undefined) return undefined;
  const quantity = (id: string): string => SAME_QUANTITY[quantityOf(id)] ?? quantityOf(id);
  const isAllowed = unit ? own === unit : !like || quantity(own) === quantity(storedUnit(like) ?? like);
  return isAllowed ? undefined : "unit";
}

/** Whether a record's tags show that it is of a spec. */
export const showsSpec = (rec: Dict, spec: Spec): boolean =>
  spec.isDistinct &&
  (spec.kind === undefined || rec.has("kind")) &&
  lackedTags(rec, spec).length === 0 &&
  refusedTag(rec, spec) === undefined;

/** The most specific spec that a record's tags show. A type that can have instances wins over an abstract one. */
export function bestSpec(rec: Dict): Spec | undefined {
  const worth = ({ markers, kind, has, isAbstract, ancestors }: Spec): number =>
    (markers.filter((marker) => rec.has(marker)).length + Number(!!kind) * 1.1 + Number(!!has)) * 100 +
    Number(!isAbstract) * 150 +
    ancestors.size;
  return [...specsByName().values()]
    .filter((spec) => spec.markers.some((marker) => ENTITIES.includes(marker)) && showsSpec(rec, spec))
    .filter((spec) => !spec.isAbstract || spec.markers.every((marker) => rec.has(marker)))
    .reduce<Spec | undefined>((best, spec) => (!best || worth(spec) > worth(best) ? spec : best), undefined);
}
