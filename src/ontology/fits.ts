import type { Dict } from "../dict/dict";
import { type DictInput, makeDict } from "../dict/make-dict";
import { HaystackError } from "../error/errors";
import { quote } from "../error/show";
import { checkedText } from "../text/strings";
import { isKind } from "../value/kinds";
import { type Def, defsByName, subtypesOf } from "./defs";
import { ENTITIES, showsSpec, type Spec, specOfRec, specsByName } from "./specs";

type Test = (rec: Dict) => boolean;

/** Has a key only for a name that the standard has. */
const tests = new Map<string, Test>();

/** `ahu`, `^ahu`, or the name of a spec that is a def's in another spelling: `ph::Ahu`, `ElecMeter`. */
function defNamed(given: string): Def | undefined {
  const name = given.replace(/^\^|^ph::(?=[A-Z])/, "");
  const asTag = name.charAt(0).toLowerCase() + name.slice(1);
  const asConjunct = name === asTag ? name : asTag.replace(/[A-Z]/g, (letter) => "-" + letter.toLowerCase());
  return defsByName().get(asTag) ?? defsByName().get(asConjunct);
}

/** Without its library, a name is that of `ph` if there is one, or else of any other. */
function specNamed(name: string): Spec | undefined {
  const specs = specsByName();
  return (
    specs.get(name) ??
    specs.get(`ph::${name}`) ??
    [...specs.values()].find((spec) => spec.name.endsWith(`::${name}`))
  );
}

function defTest({ name }: Def): Test {
  const subtypes = subtypesOf(name);
  return (rec) => subtypes.some(({ parts }) => parts.every((part) => rec.has(part)));
}

function specTest({ name, markers }: Spec, fitsDef: Test | undefined): Test {
  const subtypes = [...specsByName().values()].filter(({ ancestors }) => ancestors.has(name));
  const entity = markers.find((marker) => ENTITIES.includes(marker));
  // A fan's point has the marker `fan`, but a Fan is an equip.
  const isOtherEntity: Test = (rec) =>
    entity !== undefined && rec.missing(entity) && ENTITIES.some((other) => isKind(rec.get(other), "marker"));
  return (rec) =>
    specOfRec(rec)?.ancestors.has(name) === true ||
    subtypes.some((spec) => showsSpec(rec, spec)) ||
    (fitsDef?.(rec) === true && !isOtherEntity(rec));
}

function testOf(name: string): Test {
  const [def, spec] = [defNamed(name), specNamed(name)];
  if (spec) return specTest(spec, def && defTest(def));
  if (def) return defTest(def);
  throw new HaystackError(
    "unknown-spec",
    `${quote(name)} is no def of Project Haystack 4.0.0, and no spec of 5`,
  );
}

/**
 * Whether a record is of a standard type. For a def of Haystack 4, it has that tag, all the tags of that conjunct, or
 * those of a subtype. For a spec of Haystack 5, its `spec` names that type or a subtype, or it has their tags. A name that
 * the standard lacks is an error. As `isSpec`, it answers `^name` and `ph::Name` in a filter.
 *
 * @example
 * fits({ rtu: MARKER }, "airHandlingEquip"); // true
 * model.filter("ph.points::DischargeAirTempSensor", model, { isSpec: fits });
 */
export function fits(rec: DictInput, name: string): boolean {
  const dict = makeDict(rec);
  if (!tests.has(checkedText(name))) tests.set(name, testOf(name));
  return tests.get(name)!(dict);
}
