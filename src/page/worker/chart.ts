import { type Line, lineOf, plottedOf } from "../../his/plot";
import { disOf, extentOf, type History } from "../../his/series/history";
import { findZoneName } from "../../value/time/zone-names";
import type { Note } from "../note";

/** A history, with the warnings of reading the file for it and those of making it. */
export interface MadeHistory {
  readonly history: History;
  readonly ofReader: readonly Note[];
  readonly ofHistory: readonly Note[];
}

export interface Chart extends Omit<MadeHistory, "history"> {
  readonly lines: readonly Line[];
  /** The series and the columns that are not drawn, each in quotes. */
  readonly undrawn: readonly string[];
  /** The history's zone, in Haystack's name and in the IANA database's. */
  readonly tz: string;
  readonly iana: string;
  readonly extent: readonly [number, number];
}

export function chartOf({ history, ofReader, ofHistory }: MadeHistory): Chart {
  const [tz, plotted] = [history.zone.name, plottedOf(history)];
  const drawn = new Set(plotted);
  return {
    lines: plotted.map((series) => lineOf(series, history)),
    undrawn: [
      ...history.series.filter((series) => !drawn.has(series)).map((series) => `"${disOf(series)}"`),
      ...ofHistory.flatMap(({ code, example }) => (code === "left-out" && example) || []),
    ],
    tz,
    iana: tz.startsWith("GMT") ? `Etc/${tz}` : (findZoneName(tz)?.iana ?? "UTC"),
    extent: extentOf(history) ?? [0, 0],
    ofReader,
    ofHistory,
  };
}
