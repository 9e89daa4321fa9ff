import { isKind, isList } from "../value/kinds";
import { type Def, defsByName, subtypesOf, symbolsIn } from "./defs";

// Which markers go together.

/** A choice, and the markers of each of its options. */
interface Choice {
  readonly name: string;
  readonly options: readonly Def[];
}

/** An equip may have several of these at once. A point's function has a rule of its own. */
const NOT_EXCLUSIVE = ["heatingProcess", "coolingProcess", "pointFunction"];

/** Choices of any subtype of a def, narrowed to the options that no point has together. */
const OF_A_POINT: Readonly<Record<string, readonly string[]>> = {
  pointQuantity: ["temp", "humidity", "pressure", "flow", "power", "energy", "concentration"],
  pointSubject: ["air", "water", "steam", "refrig"],
};

let choices: readonly Choice[] | undefined;
let prototypes: readonly (readonly string[])[] | undefined;

function allChoices(): readonly Choice[] {
  const isUnder = (def: Def, name: string): boolean => symbolsIn(def.dict, "is").includes(name);
  return (choices ??= subtypesOf("choice")
    .filter((def) => isUnder(def, "choice") && !NOT_EXCLUSIVE.includes(def.name))
    .map(({ name }) => ({
      name,
      options:
        OF_A_POINT[name]?.map((each) => defsByName().get(each)!) ??
        subtypesOf(name).filter((def) => def.name !== name),
    })));
}

/** The choices of which some markers hold more than one option, with those options. */
export function clashesOf(has: (marker: string) => boolean): { choice: string; options: string[] }[] {
  return allChoices().flatMap(({ name, options }) => {
    if (name in OF_A_POINT && !has("point")) return [];
    const taken = options.filter(({ parts }) => parts.every(has)).map((def) => def.name);
    return taken.length > 1 ? [{ choice: name, options: taken }] : [];
  });
}

/** What the standard's points must have, without their function: each prototype's markers, and each quantity's. */
function allPrototypes(): readonly (readonly string[])[] {
  return (prototypes ??= [...defsByName().values()]
    .flatMap(({ dict, ancestors, parts }) => {
      const children = dict.get("children");
      const points = (isList(children) ? children : []).flatMap((child) =>
        isKind(child, "dict") && child.has("point") ? [child] : [],
      );
      const markers = points.map((point) => point.names.filter((name) => isKind(point.get(name), "marker")));
      return ancestors.has("quantity") ? [...markers, parts] : markers;
    })
    .map((markers) => markers.filter((name) => !["point", "sensor", "cmd", "sp"].includes(name)))
    .filter((markers) => markers.length > 0));
}

/** Whether one of the standard's points has a tag as a marker, as they have `evseStatus` though its def is a Str. */
export const isPrototypeMarker = (name: string): boolean =>
  allPrototypes().some((prototype) => prototype.includes(name));

/** Whether markers are all standard, break no choice, and hold one of the standard's prototypes or quantities. */
export function isStandardPoint(markers: readonly string[]): boolean {
  const has = (marker: string): boolean => marker === "point" || markers.includes(marker);
  return (
    markers.every((marker) => defsByName().has(marker)) &&
    clashesOf(has).length === 0 &&
    allPrototypes().some((prototype) => prototype.every(has))
  );
}
