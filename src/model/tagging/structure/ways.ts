import { mapsByKey, remembered } from "../../../cache/remembered";
import type { Entry } from "../../build/entries";
import { isReadable } from "../meaning/meaning";
import type { Vocabulary } from "../words/vocabulary";
import { wordsOf } from "../words/words";
import { type SitedPath, siteFinder } from "./sites";
import { type Lead, NO_LEAD, type SplitName, splitNames, unescaped } from "./split-names";
import { equipKey, trimmed } from "./support";

// The ways in which a list's rows might be grouped: by their names, by their device, or by a path.

/** A step from a site towards an equip. */
export interface Level {
  readonly name: string;
  /**
   * A `given` one is not weighed. A `column` holds one as its cell, a name as a `level` between separators or among its
   * `words`, and a tree as a `folder`.
   */
  readonly source: "given" | "column" | "level" | "words" | "folder";
}

/** The levels above a row. Its equip is one of them. Rows with the same levels share it. */
export interface Route {
  readonly site: string;
  readonly levels: readonly Level[];
}

/** One way to group the rows. */
export interface Way {
  readonly routes: readonly Route[];
  /** Each row's name without any level. */
  readonly leaves: readonly string[];
  /** A row's name under the equip at a depth of its route, and the folders that lie between them. */
  readonly nameAt: (
    row: number,
    depth: number,
  ) => { readonly point: string; readonly folder?: string | undefined };
}

/** The rows of a list, with their names taken apart. */
interface List {
  readonly entries: readonly Entry[];
  readonly names: readonly string[];
  readonly splits: readonly SplitName[];
  readonly usualSite: string;
  readonly vocabulary: Vocabulary;
}

const NO_LEVELS: readonly string[] = [];

/** `B'A'Ahu1'TSu` */
const IN_TREE = /^[^\s']+'[^\s']+'\S|^\w+'\w+$/;

/** Whether a name has a type of equip with its number: `Boiler 2 Enable`, but not `Is AHU Heating`. */
const isNumbered = ({ isNamed, path }: Lead): boolean => isNamed && /\d/.test(path.at(-1) ?? "");

/** Whether names are mere codes beside their descriptions, whose numbers would make an equip of nearly every row. */
function areSerialNumbers(
  splits: readonly SplitName[],
  entries: readonly Entry[],
  vocabulary: Vocabulary,
): boolean {
  const isCode = remembered((point: string) => !isReadable(wordsOf(point, vocabulary)));
  const coded = splits.filter(({ point }, row) => entries[row]!.description !== undefined && isCode(point));
  return (
    coded.filter(({ lead }) => !lead.isLevel).length * 2 > splits.length &&
    new Set(coded.map(({ lead }) => lead.path.join())).size * 2 > coded.length
  );
}

/** The ways to group a list. The first is by its names and its column of equips. */
export function waysOf(
  entries: readonly Entry[],
  isEquipGiven: boolean,
  usualSite: string,
  vocabulary: Vocabulary,
): Way[] {
  const names = entries.map(
    ({ name, point, description, number }) => name ?? point ?? description ?? `Row ${number}`,
  );
  // An apostrophe parts levels only where most names are written so, since French has it too.
  const areTrees = names.filter((name) => IN_TREE.test(name)).length * 2 > names.length;
  const cut = splitNames(names, vocabulary);
  const areSerials = areSerialNumbers(cut, entries, vocabulary);
  const splits = cut.map((split) =>
    areSerials || (areTrees && IN_TREE.test(split.name))
      ? { name: split.name, lead: NO_LEAD, point: split.name }
      : split,
  );
  const ways = waysFor({ entries, names, splits, usualSite, vocabulary }, isEquipGiven, areTrees);
  // Beside serial numbers, it is the descriptions that show which points repeat.
  const described = areSerials
    ? entries.map(({ description }, row) => description ?? names[row]!)
    : undefined;
  return described ? ways.map((way) => ({ ...way, leaves: described })) : ways;
}

function waysFor(list: List, isEquipGiven: boolean, areTrees: boolean): Way[] {
  const { entries, names } = list;
  if (isEquipGiven) return [byNames(list, ({ equip }) => equip, "given")];
  if (areTrees) return [byTree(list, names, true)];
  const ways = [byNames(list, ({ equip }) => equip, "column")];
  if (entries.some(({ path }) => path !== undefined))
    ways.push(
      byTree(
        list,
        entries.map(({ path }) => path),
        false,
      ),
    );
  if (entries.some(({ device }) => device !== entries[0]!.device))
    ways.push(byNames({ ...list, entries: withSitesOfDevices(entries) }, deviceNamer(entries), "column"));
  return ways;
}

/** References such as `//North/100.AI1` tell sites apart, if they have several. */
function withSitesOfDevices(entries: readonly Entry[]): readonly Entry[] {
  const siteOf = ({ device }: Entry): string | undefined => /^\/\/([^/]+)\//.exec(device ?? "")?.[1];
  const areSeveral = new Set(entries.map(siteOf)).size > 1;
  return areSeveral ? entries.map((entry) => ({ ...entry, site: entry.site ?? siteOf(entry) })) : entries;
}

/** A device goes by the name of its own object, if the list has that. */
function deviceNamer(entries: readonly Entry[]): (entry: Entry) => string | undefined {
  const names = new Map(
    entries.filter(({ otherType }) => otherType === "device").map(({ device, name }) => [device, name]),
  );
  const nameOf = remembered(
    (device: string) => names.get(device) ?? device.replace(/^.*[/:](?=.)/, "").replace(/^\d+$/, "Device $&"),
  );
  return ({ device }) => device && nameOf(device);
}

/** The sites of some paths, of which equal ones are the same list. */
function sitesOf(
  paths: readonly (readonly string[])[],
  vocabulary: Vocabulary,
): (path: readonly string[]) => SitedPath {
  const rowsOf = new Map<readonly string[], number>();
  for (const path of paths) rowsOf.set(path, (rowsOf.get(path) ?? 0) + 1);
  return remembered(siteFinder(rowsOf, vocabulary));
}

/** By the levels and the words of the names, under the equip or the device that a column gives. */
function byNames(
  { entries, names, splits, usualSite, vocabulary }: List,
  holderOf: (entry: Entry) => string | undefined,
  source: "given" | "column",
): Way {
  // Beside a column of equips, names are taken apart only if most of them name an equip too.
  const areNamed =
    splits.filter(({ lead }) => lead.isNamed && lead.path.length > 0).length * 2 > splits.length;
  const holders = entries.map(holderOf);
  const isSplit = (row: number): boolean => holders[row] === undefined || areNamed;
  const sited = sitesOf(
    splits.map(({ lead }, row) => (isSplit(row) ? lead.path : NO_LEVELS)),
    vocabulary,
  );

  const levelsOf = (lead: Lead, holder: string | undefined, location: string | undefined): Level[] => {
    const path =
      holder === undefined || areNamed ? sited(lead.path).path : isNumbered(lead) ? lead.path : NO_LEVELS;
    const isLevel = (at: number): boolean => at < path.length - 1 || lead.isLevel;
    if (holder === undefined) {
      if (path.length === 0 && location !== undefined && !location.endsWith(usualSite))
        return [{ name: location, source: "column" }];
      return path.map((name, at) => ({ name, source: isLevel(at) ? "level" : "words" }));
    }
    const last = path.at(-1);
    const isOwn = last !== undefined && source !== "given" && equipKey(last) !== equipKey(holder);
    return [
      { name: holder, source },
      ...(isOwn ? [{ name: last, source: areNamed ? "level" : "words" } as const] : []),
    ];
  };
  const shared = mapsByKey<string, Lead, Route>();
  const routes = entries.map(({ site, location }, row): Route => {
    const [{ lead }, holder] = [splits[row]!, holders[row]];
    const key =
      site === undefined && location === undefined ? (holder ?? "") : `${site}\n${location}\n${holder}`;
    let route = shared(key).get(lead);
    if (!route) {
      const inName = sited(isSplit(row) ? lead.path : NO_LEVELS).site;
      shared(key).set(
        lead,
        (route = { site: site ?? inName ?? usualSite, levels: levelsOf(lead, holder, location) }),
      );
    }
    return route;
  });
  return {
    routes,
    leaves: splits.map(({ point }, row) =>
      isSplit(row) || isNumbered(splits[row]!.lead) ? point : names[row]!,
    ),
    nameAt: (row, depth) => {
      const [{ name, lead, point }, { length }] = [splits[row]!, routes[row]!.levels];
      if (depth === length && (isSplit(row) || length > 1)) return { point };
      if (holders[row] !== undefined || lead === NO_LEAD) return { point: names[row]! };
      return { point: trimmed(name, lead.starts.at(depth - length)) };
    },
  };
}

/** The levels of a path, by the first of these separators that it has. */
function levelsIn(path: string): string[] {
  const separator = [/'/, /\\/, /[/:.]/, /[>|]/].find((each) =>
    each.test(path.replace(/(?<=\s\p{L})'/gu, "")),
  );
  return (separator ? path.split(separator) : [path])
    .map((level) => unescaped(level).trim().replace(/^#/, ""))
    .filter(Boolean);
}

/** Paths without the levels that differ in nearly every row and are not the last, as an object's id does. */
function withoutSerials(paths: readonly string[][]): readonly string[][] {
  const byDepth: string[][] = [];
  for (const path of paths) path.slice(0, -1).forEach((level, depth) => (byDepth[depth] ??= []).push(level));
  const isSerial = byDepth.map(
    (levels, depth) =>
      depth < byDepth.length - 1 &&
      levels.length * 2 > paths.length &&
      new Set(levels).size > Math.max(levels.length * 0.9, 4),
  );
  return paths.map((path) => path.filter((_, depth) => !isSerial[depth] || depth >= path.length - 2));
}

/** By a tree of folders, in a column of paths or in the names themselves. */
function byTree(
  { entries, names, splits, usualSite, vocabulary }: List,
  texts: readonly (string | undefined)[],
  areNames: boolean,
): Way {
  // Where most paths differ, their last level is the point's own.
  const endsInPoint = areNames || new Set(texts).size > texts.length * 0.8;
  const split = withoutSerials(texts.map((text) => levelsIn(text ?? "")));
  const shared = remembered((key: string) => (key === "" ? NO_LEVELS : key.split("\n")));
  const paths = split.map((levels) => shared((endsInPoint ? levels.slice(0, -1) : levels).join("\n")));
  const sited = sitesOf(paths, vocabulary);
  const ownLevel = (row: number): string | undefined => {
    const [{ lead }, path] = [splits[row]!, paths[row]!];
    const last = lead.path.at(-1);
    const mayBeOwn = areNames ? path.length === 0 : isNumbered(lead);
    return mayBeOwn && last !== undefined && !path.some((level) => equipKey(level) === equipKey(last))
      ? last
      : undefined;
  };
  const routesOf = mapsByKey<readonly string[], string, Route>();
  const routes = entries.map((entry, row): Route => {
    const [own, { site, path }] = [ownLevel(row), sited(paths[row]!)];
    const key = `${entry.site}\n${own}`;
    const levels = (): Level[] => [
      ...path.map((name): Level => ({ name, source: "folder" })),
      ...(own === undefined ? [] : [{ name: own, source: "words" } as const]),
    ];
    const known = routesOf(paths[row]!);
    return (
      known.get(key) ?? known.set(key, { site: entry.site ?? site ?? usualSite, levels: levels() }).get(key)!
    );
  });
  const isInTree = (row: number): boolean => areNames && paths[row]!.length > 0;
  return {
    routes,
    leaves: splits.map(({ point }, row) => (isInTree(row) ? split[row]!.at(-1)! : point)),
    nameAt: (row, depth) => {
      const { levels } = routes[row]!;
      const below = levels.slice(depth).flatMap(({ name, source }) => (source === "folder" ? name : []));
      if (isInTree(row)) return { point: [...below, split[row]!.at(-1)!].join("'") };
      const isCut = depth === levels.length && levels.at(-1)?.source === "words";
      return { point: isCut ? splits[row]!.point : names[row]!, folder: below.join(" ") || undefined };
    },
  };
}
