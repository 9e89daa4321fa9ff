import type { Vocabulary } from "../words/vocabulary";
import { isSystem, partsOf } from "./parts";
import type { SplitName } from "./split-names";
import { trimmed } from "./support";

/** A name without its site. */
export interface SitedName extends SplitName {
  readonly site: string | undefined;
}

const COMPASS = /^(?:north|south|east|west|main)$/i;
const FLOOR = /^(?:\d+(?:f|st|nd|rd|th)|l\d+)$/i;

/** Takes the site off the front of the names: a first level that is no equip and no network, or a word that all start with. */
export function withSites(splits: readonly SplitName[], vocabulary: Vocabulary): SitedName[] {
  const sorts = new Map<string, boolean>();
  const maybeSite = (text: string): boolean => {
    if (!sorts.has(text)) {
      const parts = partsOf(text, vocabulary);
      const isBuilding = parts.some(
        ({ meanings }) => meanings.includes("building") || meanings.includes("site"),
      );
      const isOther =
        isSystem(parts) ||
        parts.some(({ sort }) => /equip|motor|room|place/.test(sort)) ||
        (parts.every(({ sort }) => sort === "filler") && !COMPASS.test(text)) ||
        FLOOR.test(text);
      sorts.set(text, isBuilding || !isOther);
    }
    return sorts.get(text)!;
  };
  const paths = splits.map(({ path }) => path).filter((path) => path.length > 0);
  const deep = paths.filter((path) => path.length > 1);
  const tops = new Set(deep.map((path) => path[0]!));
  const equips = new Set(paths.map((path) => path.join("\n"))).size;
  if (
    deep.length * 2 > paths.length &&
    (tops.size === 1 || tops.size * 1.5 <= equips) &&
    [...tops].every(maybeSite)
  ) {
    const only = tops.size === 1 ? [...tops][0] : undefined;
    return splits.map((split) =>
      tops.has(split.path[0] ?? "")
        ? { ...split, site: split.path[0], path: split.path.slice(1) }
        : { ...split, site: only },
    );
  }

  const firstWord = (path: readonly string[] = []): string | undefined =>
    /^[^\s_-]+(?=[\s_-]+\p{L})/u.exec(path[0] ?? "")?.[0];
  const site = firstWord(paths[0]);
  if (site === undefined || !maybeSite(site) || paths.some((path) => firstWord(path) !== site))
    return splits.map((split) => ({ ...split, site: undefined }));
  return splits.map((split) => ({
    ...split,
    site,
    path: split.path.map((level, at) => (at === 0 ? trimmed(level.slice(site.length)) : level)),
  }));
}

/** The deepest level that a column of locations has in common, if it holds paths. */
export function siteOfLocations(locations: readonly (string | undefined)[]): string | undefined {
  const [first = [], ...others] = [...new Set(locations)].flatMap((each) =>
    each?.includes("/") ? [each.split("/")] : [],
  );
  const differsAt = first.findIndex((level, at) => others.some((other) => other[at] !== level));
  return (differsAt < 0 ? first : first.slice(0, differsAt)).at(-1)?.trim() || undefined;
}
