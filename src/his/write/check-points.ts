import { dictSet } from "../../dict/change";
import type { Dict } from "../../dict/dict";
import { HaystackError } from "../../error/errors";
import { option, phrase } from "../../error/phrase";
import { listed, quote } from "../../error/show";
import type { Warn } from "../../error/warning";
import { tagDef } from "../../ontology/defs";
import { enumDef } from "../../point/enums";
import { isKind, type Val } from "../../value/kinds";
import { modeOfTags, settledMode } from "../mode/modes";
import { courseOf, signsOf } from "../mode/signs";
import { Findings, tellOf } from "../series/findings";
import { countBefore, disOf, type History, type Series } from "../series/history";
import { numbersOf } from "../series/numbers";

/** What keeps a Haxall server from taking a point's history. */
const REFUSED: readonly (readonly [says: string, isSo: (point: Dict) => boolean])[] = [
  ["without the marker his", (point) => point.missing("his")],
  ["without a tz", (point) => point.missing("tz")],
  ["without a kind", (point) => point.missing("kind")],
  ["marked aux or trash", (point) => point.has("aux") || point.has("trash")],
];
const FIRST_TIME = Date.UTC(1950, 0, 1);

/** Refuses what a server would store wrongly, and tells of what it may refuse or lose. */
export function checkPoints(history: History, points: readonly Dict[], warn: Warn): void {
  const pointOf = new Map(history.series.map((series, at) => [series, points[at]!]));
  const under = (mode: string): Series[] =>
    history.series.filter(
      (series) => series.values.kind === "number" && modeOfTags(pointOf.get(series)!) === mode,
    );
  const usage = under("totalized").find((series) => settledMode(series, history) === "consumption");
  if (usage)
    throw new HaystackError(
      "wrong-mode",
      `${quote(disOf(usage))} is usage, and its point @${pointOf.get(usage)!.id!.id} is a register, as it has hisTotalized. Write the readings to it, or the usage to another point`,
    );
  const looksUsed = (series: Series): boolean => {
    const { rises, falls, share } = courseOf(numbersOf(series).floats);
    return falls > 1 && falls * 2 >= rises && share > 0.05;
  };
  tellOf(
    under("totalized").filter(looksUsed),
    warn,
    { code: "mode" },
    () => "goes up and down like usage, but its point is a register, as it has hisTotalized",
  );
  warnOfRegisters(history.series, points, warn);

  for (const [says, isSo] of REFUSED) {
    const ids = points.filter(isSo).map(({ id }) => `@${id!.id}`);
    const message = `A server such as Haxall refuses a history for a point ${says}: ${listed(ids, 3)}`;
    if (ids.length > 0) warn({ code: "server", message, count: ids.length, line: 1, isHint: true });
  }
  const [early, close] = [new Findings(history), new Findings(history)];
  for (const [series, point] of pointOf) {
    const { times } = series;
    for (const time of times.subarray(0, countBefore(times, FIRST_TIME)))
      early.add(series, time, () => "has a sample before 1950");
    const precision = point.get("hisTsPrecision", "number")?.unit === "ms" ? 1 : 1000;
    for (let at = 1; at < times.length; at++)
      if (Math.floor(times[at]! / precision) === Math.floor(times[at - 1]! / precision))
        close.add(
          series,
          times[at]!,
          () => `has two samples in one ${precision > 1 ? "second" : "millisecond"}`,
        );
  }
  early.report(warn, "server", "A server such as Haxall refuses that", true);
  close.report(
    warn,
    "server",
    "A server such as Haxall keeps only the later, unless the point's hisTsPrecision is fine enough",
    true,
  );
}

/** Warns of readings whose point takes amounts, unless their mode has been named. */
export function warnOfRegisters(
  all: readonly Series[],
  points: readonly (Dict | undefined)[],
  warn: Warn,
): void {
  const registers = all.filter((series, at) => {
    if (
      series.mode === "consumption" ||
      series.edges ||
      !points[at] ||
      modeOfTags(points[at]) !== "consumption"
    )
      return false;
    const { mode, rival } = signsOf(series);
    return mode === "totalized" && !rival;
  });
  tellOf(
    registers,
    warn,
    { code: "mode" },
    () =>
      phrase`looks like the readings of a register, but its point takes amounts. For their differences, use ${option("usage", true)}`,
  );
}

/** The names of an enum of the standard, such as `ph::WeatherCondEnum`, which are those of its tag. */
function standardEnum(id: string): Val | undefined {
  const [, initial, rest] = /^ph(?:\.\w+)?::([A-Z])(\w+?)(?:Enum)?$/.exec(id) ?? [];
  return initial === undefined ? undefined : tagDef(initial.toLowerCase() + rest!)?.get("enum");
}

/** A point with the names of its enum in place of a Ref to them. If neither the model nor the standard has those, it has no enum. */
export function withOwnEnum(point: Dict, recs: readonly Dict[], warn: Warn): Dict {
  const ref = point.get("enum");
  if (!isKind(ref, "ref")) return point;
  const own = recs.find(({ id }) => id?.id === ref.id)?.get("enum");
  const defs = recs.find((rec) => rec.has("enumMeta"));
  const names = isKind(own, "ref")
    ? undefined
    : (own ?? (defs && enumDef(ref.id.replace(/^.*:/, ""), defs)) ?? standardEnum(ref.id));
  const message = `The enum @${ref.id} of the point @${point.id!.id} is not in the model, so its values were not checked`;
  if (names === undefined) warn({ code: "server", message, line: 1, isHint: true });
  return dictSet(point, "enum", names ?? null);
}
