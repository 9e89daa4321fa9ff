import type { Dict } from "../../dict/dict";
import { refsIn } from "../../recs/rec-index";
import { Ref } from "../../value/ref";

/** Records by their id. */
export type ById = ReadonlyMap<string, Dict>;

/** The Refs by which a model holds together. */
export const LINKS = ["siteRef", "equipRef", "airRef", "spaceRef", "weatherStationRef"];

/** The id of a floor, a room or a weather station that a list has given. */
export const OUR_SPACE = /^[^.:]+(?::\d+)?:(?:floor|basement|roof|room|mezzanine|penthouse|weather)/;

/** The id that a tag leads to, or the first of several. */
export function linkOf(rec: Dict, tag: string): string | undefined {
  const val = rec.get(tag);
  return val instanceof Ref ? val.id : val === undefined ? undefined : refsIn(val)[0]?.id;
}
