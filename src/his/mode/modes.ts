import type { Dict } from "../../dict/dict";
import { dictMerge } from "../../dict/merge";
import { invalidOption } from "../../error/errors";
import { option, phrase } from "../../error/phrase";
import { listed, quote } from "../../error/show";
import type { Warn } from "../../error/warning";
import { wrongValue } from "../../format/option-table";
import { headingsOf } from "../../header/column-names";
import { findColumn } from "../../header/find-column";
import { tellOf } from "../series/findings";
import { disOf, type HisMode, type History, type Series } from "../series/history";
import { signsOf, type Verdict } from "./signs";

export const MODES: readonly HisMode[] = ["sampled", "cov", "consumption", "totalized"];

/** Overrules what the samples of a history are taken to mean. */
export interface HisModeOptions {
  /**
   * The mode of every series of numbers, or that of some by their names: `{ Gas: "totalized" }`. A text may be
   * `NAME=MODE`. Default: what a column's meta says, or else what its unit, name and values show.
   */
  readonly mode?: ModeInput | readonly ModeInput[];
}

type ModeInput = HisMode | `${string}=${HisMode}` | Readonly<Record<string, HisMode>>;

/** A caller's `mode` as pairs of a name and a mode. One without a name is for all series. */
export function namedModes(given: unknown): [name: string | undefined, mode: HisMode][] {
  const pairs = [given ?? []].flat().flatMap((each: unknown): [string | undefined, unknown][] => {
    if (typeof each === "object" && each !== null) return Object.entries(each);
    const equals = typeof each === "string" ? each.lastIndexOf("=") : -1;
    return [
      equals < 0
        ? [undefined, each]
        : [(each as string).slice(0, equals), (each as string).slice(equals + 1)],
    ];
  });
  return pairs.map(([name, mode]) => {
    if (MODES.includes(mode as HisMode)) return [name, mode as HisMode];
    throw wrongValue("mode", `one of ${MODES.join(", ")}`, mode);
  });
}

/** A series goes by its name or its column's, or by the header or the tag name that it had in its export. */
function seriesNamed(all: readonly Series[], key: string): Series {
  const columns = all.map((series) => ({ name: series.name, dis: disOf(series), series }));
  const tagNameOf = (header: string): string => headingsOf([header])[0]!.name;
  const found =
    findColumn(columns, key) ??
    findColumn(
      columns.map((each) => ({ ...each, name: tagNameOf(each.dis) })),
      tagNameOf(key),
    );
  if (found) return found.series;
  throw invalidOption(
    phrase`${option("mode")} names ${quote(key)}, but the series are ${listed(all.map(disOf), 30)}`,
  );
}

/** A history whose series have the modes that a caller names. */
export function withModes(history: History, given: HisModeOptions["mode"]): History {
  const pairs = namedModes(given);
  if (pairs.length === 0) return history;
  const modes = new Map(
    pairs.map(([name, mode]) => [name === undefined ? undefined : seriesNamed(history.series, name), mode]),
  );
  const modeFor = (series: Series): HisMode | undefined =>
    series.values.kind === "number" ? (modes.get(series) ?? modes.get(undefined)) : undefined;
  return {
    ...history,
    series: history.series.map((each) => ({ ...each, mode: modeFor(each) ?? each.mode })),
  };
}

/** The mode that the tags of a point or a column give. */
export function modeOfTags(tags: Dict): HisMode | undefined {
  return tags.has("hisTotalized") ? "totalized" : MODES.find((mode) => mode === tags.get("hisMode"));
}

/** The mode that an option, a point, a step or the meta has settled. A single `hisRead` has its tags in the grid's. */
export const settledMode = (series: Series, { meta }: History): HisMode | undefined =>
  series.mode ?? modeOfTags(series.meta) ?? modeOfTags(meta);

/** What a series' samples mean. `isSummed` says that their sum is asked for. */
export function verdictOf(series: Series, history: History, isSummed = false): Verdict {
  const mode = settledMode(series, history);
  const isNumeric = series.values.kind === "number";
  if (mode && isNumeric) return { mode };
  const signs = signsOf(series, isSummed);
  return signs.mode === "cov" || !mode ? signs : { mode };
}

const MEANINGS: Partial<Record<HisMode, string>> = {
  consumption: "the amounts of intervals",
  totalized: "the readings of a register",
};

/** Warns of the series whose signs leave a doubt, for a step whose result depends on it. */
export function warnOfDoubts(verdicts: ReadonlyMap<Series, Verdict>, warn: Warn): void {
  const doubtful = [...verdicts.keys()].filter((series) => verdicts.get(series)!.rival);
  tellOf(doubtful, warn, { code: "mode" }, (series) => {
    const { mode, rival } = verdicts.get(series)!;
    const choices = [mode, rival!].map((each) => ({ [disOf(series)]: each }));
    return phrase`was taken as ${MEANINGS[mode]!}, and may be ${MEANINGS[rival!]!}. Say which with ${option("mode", ...choices)}`;
  });
}

/** The meta of a result that is stamped with its start, which the standard's `consumption` is not. */
export const stampedAtStart = (meta: Dict): Dict =>
  meta.get("hisMode") === "consumption" ? dictMerge(meta, { hisMode: null }) : meta;
