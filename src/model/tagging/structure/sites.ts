import { remembered } from "../../../cache/remembered";
import { withoutDigits } from "../twins";
import type { Vocabulary } from "../words/vocabulary";
import { isSystem, partsOf } from "./parts";
import { trimmed } from "./support";

/** The levels that lead to an equip, the outermost first. */
type Path = readonly string[];

/** A path without its site. */
export interface SitedPath {
  readonly site: string | undefined;
  readonly path: Path;
}

const COMPASS = /^(?:north|south|east|west|main)$/i;
const FLOOR = /^(?:\d+(?:f|st|nd|rd|th)|l\d+)$/i;

/** A few odd rows do not change how the rest is read: so many of the rows are enough. */
const NEARLY_ALL = 0.85;

const firstWord = (path: Path): string | undefined => /^[^\s_-]+(?=[\s_-]+\p{L})/u.exec(path[0] ?? "")?.[0];

/**
 * What takes the site off the front of a list's paths: a first level that is no equip and no network, or a word that
 * nearly all start with. `rowsOf` has the count of rows for each path.
 */
export function siteFinder(
  rowsOf: ReadonlyMap<Path, number>,
  vocabulary: Vocabulary,
): (path: Path) => SitedPath {
  const maybeSite = remembered((text: string): boolean => {
    const parts = partsOf(text, vocabulary);
    const isBuilding = parts.some(
      ({ meanings }) => meanings.includes("building") || meanings.includes("site"),
    );
    const isOther =
      isSystem(parts) ||
      parts.some(({ sort }) => /equip|motor|room|place/.test(sort)) ||
      (parts.every(({ sort }) => sort === "filler") && !COMPASS.test(text)) ||
      FLOOR.test(text);
    return isBuilding || !isOther;
  });
  const rowsBy = <Key>(keyOf: (path: Path) => Key | undefined): [Key, number][] => {
    const counts = new Map<Key, number>();
    for (const [path, rows] of rowsOf) {
      const key = keyOf(path);
      if (key !== undefined) counts.set(key, (counts.get(key) ?? 0) + rows);
    }
    return [...counts].sort((a, b) => b[1] - a[1]);
  };
  const total = (counts: readonly [unknown, number][]): number =>
    counts.reduce((sum, [, rows]) => sum + rows, 0);
  const [all, placed] = [total(rowsBy(() => true)), total(rowsBy((path) => path.length > 0 || undefined))];

  const tops = rowsBy((path) => (path.length > 1 ? path[0] : undefined));
  const sites = new Map(tops.filter(([top]) => maybeSite(top)));
  const isMostlyOne = tops.length > 0 && sites.has(tops[0]![0]) && tops[0]![1] >= total(tops) * NEARLY_ALL;
  const haveEquips = (): boolean =>
    tops.length * 1.5 <= rowsBy((path) => path.join("\n") || undefined).length;
  if (
    total(tops) * 2 > placed &&
    (isMostlyOne || (total([...sites]) >= total(tops) * NEARLY_ALL && haveEquips()))
  ) {
    const usual = isMostlyOne ? tops[0]![0] : undefined;
    // Beside one large site, a few rows are another only if they have an equip, or one like the large site's.
    const underUsual = new Set(
      rowsBy((path) => (path[0] === usual ? withoutDigits(path[1] ?? "") : undefined)).map(([name]) => name),
    );
    const hasEquip = (path: Path): boolean =>
      path
        .slice(1)
        .some(
          (level) =>
            underUsual.has(withoutDigits(level)) ||
            partsOf(level, vocabulary).some(({ sort }) => /equip|motor|room/.test(sort)),
        );
    const withEquips = new Map(
      rowsBy((path) => (usual !== undefined && path[0] !== usual && hasEquip(path) ? path[0] : undefined)),
    );
    if (usual !== undefined)
      for (const top of sites.keys()) if (top !== usual && !withEquips.has(top)) sites.delete(top);
    return (path) =>
      sites.has(path[0] ?? "") ? { site: path[0], path: path.slice(1) } : { site: usual, path };
  }

  const [[site, rows] = ["", 0]] = rowsBy(firstWord);
  const isOdd = (path: Path): boolean => path.length > 0 && firstWord(path) !== site;
  if (rows * 2 <= all || rows < placed * 0.97 || !maybeSite(site))
    return (path) => ({ site: undefined, path });
  return (path) => ({
    site,
    path: isOdd(path) ? path : path.map((level, at) => (at === 0 ? trimmed(level, site.length) : level)),
  });
}

/** The deepest level that a column of locations has in common, if it holds paths. */
export function siteOfLocations(locations: readonly (string | undefined)[]): string | undefined {
  const [first = [], ...others] = [...new Set(locations)].flatMap((each) =>
    each?.includes("/") && !/^n\/a$/i.test(each) ? [each.split("/")] : [],
  );
  const differsAt = first.findIndex((level, at) => others.some((other) => other[at] !== level));
  return (differsAt < 0 ? first : first.slice(0, differsAt)).at(-1)?.trim() || undefined;
}
