import { attempt, invalidOption } from "../../error/errors";
import { option, phrase } from "../../error/phrase";
import { listed, quote } from "../../error/show";
import type { Warn } from "../../error/warning";
import { termsOf } from "../../filter/filter";
import { MismatchWatch } from "../../filter/mismatch";
import { type FilterInput, parseFilter } from "../../filter/parse";
import { contextOf, type RowTest, testOf } from "../../grid/filter-func";
import { disOf, type History } from "../series/history";
import { blockOf, filterNames, seriesFinder, SeriesRow } from "./held-rows";
import { type Held, heldOf } from "./holding";

/** Gives the series that a row's verdict rests on if it passes, and else nothing. */
export type RowJudge = (index: number) => readonly Held[] | undefined;

export function functionJudge(
  history: History,
  test: Exclude<RowTest, FilterInput>,
  maxGap: number,
): RowJudge {
  const all = new Map(history.series.map((series) => [series, heldOf(series, history, maxGap)]));
  const block = blockOf(
    history,
    Array.from(all.values(), ({ series, indexes }) => [series.name, series, indexes]),
  );
  const [find, passes] = [seriesFinder(history, false), testOf(test, null)];
  return (index) => {
    const used: Held[] = [];
    return passes(new SeriesRow(block.newRow(index), find, (series) => used.push(all.get(series)!)), index)
      ? used
      : undefined;
  };
}

/** For the command, a name that is no series' is an error, and `v1` is the series `V1` if there is one. */
export function filterJudge(
  history: History,
  test: FilterInput,
  maxGap: number,
  isOfCommand: boolean,
  warn: Warn,
): RowJudge {
  const filter = parseFilter(test);
  const [terms, find] = [termsOf(filter.root), seriesFinder(history, isOfCommand)];
  const names = [...new Set(terms.map(({ path }) => path[0]!))].filter((name) => name !== "ts");
  const unknown = names.find((name) => !find(name));
  if (unknown !== undefined) {
    const message = `has ${unknown}, but the series are ${listed(filterNames(history, find), 30)}`;
    if (isOfCommand) throw invalidOption(phrase`${option("where")} ${message}`);
    warn({ code: "filter", isHint: true, line: 1, message: `The filter ${message}` });
  }
  const byDis = seriesFinder(history, true);
  const clash = names.find((name) => attempt(() => byDis(name) !== find(name)));
  if (clash !== undefined) {
    const message = `In the filter, ${clash} is the column of ${quote(disOf(find(clash)!))}. The series ${quote(disOf(byDis(clash)!))} is the column ${byDis(clash)!.name}`;
    warn({ code: "filter", isHint: true, line: 1, message });
  }
  const bare = terms.find(({ type, path }) => type !== "compare" && find(path[0]!)?.values.kind === "bool");
  if (bare) {
    const [name, wanted] = [bare.path[0]!, bare.type === "has"];
    const message = `In a filter, ${wanted ? "" : "not "}${name} asks whether a row has a sample of it. For its state, write ${name} == ${wanted}`;
    warn({ code: "filter", isHint: true, line: 1, message });
  }
  const columns = names.flatMap((name) => {
    const series = find(name);
    // A filter that only asks whether a series has a value sees its own samples.
    const holds = terms.some(({ type, path }) => path[0] === name && type === "compare");
    return series ? [{ name, held: heldOf(series, history, maxGap, holds) }] : [];
  });
  const block = blockOf(
    history,
    columns.map(({ name, held }) => [name, held.series, held.indexes]),
  );
  const [passes, used, watch] = [
    testOf(filter, null),
    columns.map(({ held }) => held),
    new MismatchWatch(filter),
  ];
  return (index) => {
    const row = block.newRow(index);
    watch.add([row], contextOf(null));
    const hint = index === block.length - 1 && watch.hint();
    if (hint) warn(hint);
    return passes(row, index) ? used : undefined;
  };
}
