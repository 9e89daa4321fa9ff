import { attempt } from "../../error/errors";
import { isRiskyDis } from "../../text/formula-guard";
import type { Val } from "../../value/kinds";
import { sharedRef } from "../../value/recent-values";
import { isId, type Ref } from "../../value/ref";
import type { SheetSettings } from "../settings";

/** The starts and ends of the Zinc literals that show their kind: lists, dicts, grids, symbols, XStrs, Coords. */
const LITERAL = /^(?:\[.*\]|\{.*\}|<<.*>>|\^\S+|C\(.*\)|[A-Z]\w*\(".*"\))$/s;

/** Reads `@id` or `@id dis`. */
function refCell(text: string): Ref | undefined {
  if (!text.startsWith("@")) return undefined;
  const space = text.indexOf(" ");
  const id = space < 0 ? text.slice(1) : text.slice(1, space);
  return isId(id) ? sharedRef(id, space < 0 ? undefined : text.slice(space + 1)) : undefined;
}

/** Reads a cell's text after its guard as a Ref, if a writer would have guarded that Ref. */
export function guardedRefCell(text: string): Ref | undefined {
  const ref = refCell(text);
  return isRiskyDis(ref?.dis) ? ref : undefined;
}

/** Reads a cell of a column that is known to hold Refs: with or without `@`, or a list of Refs. */
export function idCell(text: string, settings: SheetSettings): Val | undefined {
  // Dashes and `null` would be legal ids, but they say that there is none.
  if (isId(text)) return /^(?:-+|null)$/i.test(text) ? undefined : sharedRef(text, undefined);
  return text.startsWith("[@") ? literalCell(text, settings) : refCell(text);
}

/** Reads a cell whose spelling shows its kind. */
export function literalCell(text: string, { parseLiteral }: SheetSettings): Val | undefined {
  return LITERAL.test(text) ? (attempt(() => parseLiteral(text)) ?? undefined) : refCell(text);
}
