import { type DictInput, makeDict } from "../dict/make-dict";
import { HaystackError } from "../error/errors";
import { quote } from "../error/show";
import { checkedText } from "../text/strings";
import { type Def, defsByName, subtypesOf } from "./defs";

/** Has a key only for the name of a def. */
const subtypes = new Map<string, readonly Def[]>();

/** `ahu`, `^ahu`, or the name of a spec that is a def's in another spelling: `ph::Ahu`, `ElecMeter`. */
function defNamed(given: string): Def {
  const defs = defsByName();
  const name = checkedText(given).replace(/^\^|^ph::(?=[A-Z])/, "");
  const asTag = name.charAt(0).toLowerCase() + name.slice(1);
  const asConjunct = name === asTag ? name : asTag.replace(/[A-Z]/g, (letter) => "-" + letter.toLowerCase());
  const def = defs.get(asTag) ?? defs.get(asConjunct);
  if (!def) throw new HaystackError("unknown-spec", `${quote(given)} is no def of Project Haystack 4.0.0`);
  return def;
}

/**
 * Whether a record is of a standard type: it has that tag, all the tags of that conjunct, or those of a subtype. A
 * name that the standard lacks is an error. As `isSpec`, it answers `^name` in a filter.
 *
 * @example
 * fits({ rtu: MARKER }, "airHandlingEquip"); // true
 * model.filter("^hot-water-plant", model, { isSpec: fits });
 */
export function fits(rec: DictInput, name: string): boolean {
  const dict = makeDict(rec);
  const def = defNamed(name);
  if (!subtypes.has(def.name)) subtypes.set(def.name, subtypesOf(def.name));
  return subtypes.get(def.name)!.some(({ parts }) => parts.every((part) => dict.has(part)));
}
