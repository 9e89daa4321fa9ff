import { areOfOneQuantity } from "../../value/unit/like-units";
import { ORIGINS } from "../../clock/origin";
import type { Dict } from "../../dict/dict";
import { isValueHeader, withoutUnit } from "../../header/column-names";
import type { Field } from "../../header/field";
import { splitLines } from "../../text/strings";

/** A header, and after it the first cell that is not empty: `Point_1:,"AHU1.SAT",,5 minutes`. */
const KEY_LINE = /^"?([^",;\t|:]+?)(?::"?\s*[,;\t|]*|"?\s*[,;\t|=]+)\s*(?:"((?:[^"]|"")+)"|([^,;\t|]+))/;
/** A title that is the path of one point: `history:Station/AHU1_SAT`, `Campus / AHU-1 / Supply Temp`. */
const PATH =
  /^(?!.*\d[-/.:]\d+[-/.:]\d)(?:history:|slot:)?\/?([^,;\t\n]*[\p{L}\d](?: ?[/\\] ?|\.)\p{L}[^,;\t\n]*)[,;\t]*$/u;

/** The names that the lines above a table give to its headers. */
function keyOf(preamble: string): Map<string, string> {
  const key = new Map<string, string>();
  for (const line of splitLines(preamble)) {
    const [, header, quoted, bare] = KEY_LINE.exec(line.slice(0, 1000)) ?? [];
    const name = (quoted?.replaceAll('""', '"') ?? bare)?.trim();
    if (header !== undefined && name && /\p{L}/u.test(name) && !/^[-+]?[\d.,]+ ?\S{0,6}$/.test(name))
      key.set(header.trim(), name);
  }
  return key;
}

const metaText = ({ col }: Field, tag: string): string =>
  (col.meta.get(tag, "str") ?? "").replaceAll("\n", " ");
const joined = (...parts: string[]): string => parts.filter(Boolean).join(" ");

/** Whether a header says no more than `Value`. */
export const isNameless = ({ col }: Field): boolean => isValueHeader(col.dis, col.meta.get("unit", "str"));

/**
 * The name of the series in each of some columns. `timeOf` gives the header of the column's own time, in an export
 * that has several.
 */
export function namesOf(
  fields: readonly Field[],
  meta: Dict,
  timeOf: (field: Field) => string | undefined,
): string[] {
  const preamble = meta.get("preamble");
  const title = typeof preamble === "string" ? preamble : "";
  const key = keyOf(title);
  const isKeyed = fields.filter(({ col }) => key.has(col.dis)).length * 2 > fields.length;
  const nameOf = (field: Field): string => {
    const { dis, meta: own } = field.col;
    const [name, group] = [withoutUnit(dis, own.get("unit", "str")), metaText(field, "group")];
    if (isKeyed && key.has(dis)) return key.get(dis)!;
    if (own.id && !own.has("dis")) return own.id.dis ?? own.id.id;
    const owner = timeOf(field)?.replace(
      /[\s_.:-]*\(?(?:date[ /]?time|time ?stamp|time|date|ts|zeit)\)?(?:[ _]?\d+)?$/i,
      "",
    );
    if (isNameless(field))
      return group || owner || (fields.length === 1 && PATH.exec(title.slice(0, 300))?.[1]?.trim()) || name;
    const isOwners = owner && name.startsWith(owner) && isValueHeader(name.slice(owner.length), undefined);
    return joined(group, isOwners ? owner : name);
  };

  const own = fields.map(nameOf);
  // A later table may go on with a series in another unit.
  const goesOn = (first: number, at: number): boolean => {
    const [unit, other] = [first, at].map((each) => metaText(fields[each]!, "unit")) as [string, string];
    return ORIGINS.get(fields[at]!.col)?.isLater === true && unit !== other && areOfOneQuantity(unit, other);
  };
  // Names that are alike get more of their header, until they differ.
  const fuller: ((field: Field, name: string, count: number) => string)[] = [
    (field, name) => joined(name, metaText(field, "detail")),
    (field, name) => joined(name, metaText(field, "unit") && `(${metaText(field, "unit")})`),
    (_, name, count) => (count > 1 ? `${name} ${count}` : name),
  ];
  return fuller.reduce((names, extend) => {
    const sets = new Map<string, number[]>();
    names.forEach((name, at) => sets.get(name)?.push(at) ?? sets.set(name, [at]));
    const extended = names.slice();
    for (const [name, places] of sets) {
      if (places.slice(1).every((at) => goesOn(places[0]!, at))) continue;
      const longer = places.map((at, index) => extend(fields[at]!, name, index + 1));
      if (new Set(longer).size > 1) places.forEach((at, index) => (extended[at] = longer[index]!));
    }
    return extended;
  }, own);
}
