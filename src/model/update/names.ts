import type { Dict } from "../../dict/dict";
import { idPart } from "../build/records";

// Whether a record still has the name that the list gave it.

const spaced = (text: string): string =>
  ` ${text
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim()} `;

/** Whether the words of a name stand together in a text. */
export const spells = (text: string, name: string): boolean => spaced(text).includes(spaced(name));

const namesOf = (rec: Dict): string[] =>
  [rec.get("navName"), rec.get("dis")].filter((name) => typeof name === "string");

/** Whether a record has a name, or had it when it got its id. */
export const isCalled = (rec: Dict, name: string): boolean =>
  namesOf(rec).includes(name) || isInId(rec, name);

const isInId = ({ id }: Dict, name: string): boolean => id?.id.replace(/^.*\.|:\d+$/g, "") === idPart(name);

/** The name that the list gave a record, unless both its names have been edited. `text` has the cells that named it. */
export const listedNameOf = (rec: Dict, text: string): string | undefined =>
  namesOf(rec).find((name) => spells(text, name) || isInId(rec, name));

/**
 * The name that a record had in the last list. It is the new name unless the cells show a change, since another row may
 * make the same cells be read otherwise.
 */
export function formerName(rec: Dict, name: string, before: string, now: string): string {
  if (before === now) return name;
  const former = listedNameOf(rec, before) ?? name;
  const isRespelled = spaced(former) === spaced(name);
  return !isRespelled && spells(before, name) && spells(now, former) ? name : former;
}
