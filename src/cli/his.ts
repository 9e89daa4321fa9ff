import { type Command, InvalidArgumentError, Option } from "commander";
import { HaystackError, invalidOption } from "../error/errors";
import type { Warn, Warning } from "../format/warning";
import type { Grid } from "../grid/grid";
import { clipped } from "../his/clip";
import { HistoryMaker } from "../his/export/to-history";
import { interpolated } from "../his/interpolate";
import { intervalOf, maxGapOf } from "../his/periods";
import { parseRange } from "../his/range";
import { FOLD_NAMES, type HisFoldName } from "../his/rollup/folds";
import { rolledUp } from "../his/rollup/rollup";
import { rulesOf } from "../his/rollup/rules";
import type { History } from "../his/series/history";
import { gridOfHistory } from "../his/series/to-grid";
import { summaryOf } from "../his/summary";
import { rolloverOf, usageOf } from "../his/usage/usage";
import { forWrite } from "../his/write/for-write";
import {
  addInputFlags,
  addWord,
  fileText,
  type InputFlags,
  LocatedError,
  placeText,
  readInput,
} from "./input";
import type { Io } from "./io";
import { addCsvOutputFlags, addOutputFlags, type OutputFlags, writeOutput } from "./output";

interface HisFlags extends InputFlags, OutputFlags {
  readonly point?: string;
  readonly val?: readonly string[];
  readonly range?: string;
  readonly usage?: boolean;
  readonly rollover?: number;
  readonly fill?: string;
  readonly maxGap?: string;
  readonly rollup?: string;
  readonly fold?: HisFoldName;
  readonly stamp?: "start" | "end";
  readonly skipNa?: boolean;
  readonly model?: string;
  readonly by?: string;
  readonly summary?: boolean;
}

const EXAMPLES = `
The steps are done in the order of their flags above. An interval is 15min, 1hr, 1day, 1wk, 1mo, 3mo, 1yr or the like.

Examples:
  hayrick his trend.csv --tz Chicago -o trend.zinc
  hayrick his may.csv june.csv --tz Chicago --rollup 1hr --fold avg
  hayrick his readings.csv --tz Berlin --usage --rollup 1mo --fold sum
  hayrick his trend.csv --tz Chicago --summary | hayrick model - --tz Chicago -o model.zinc
  hayrick his trend.csv --tz Chicago --model model.zinc -o write.zinc`;

/** Each flag that does nothing without one of some others. */
const NEEDS: readonly (readonly [flag: keyof HisFlags, ...others: (keyof HisFlags)[]])[] = [
  ["rollup", "fold"],
  ["fold", "rollup"],
  ["rollover", "usage"],
  ["maxGap", "fill", "rollup"],
  ["by", "model"],
];

/** A reader's warnings that a column's text stays text. */
const KEPT_TEXT = ["misfit", "tz", "skipped-hour", "repeated-hour"];

export function addHis(program: Command, io: Io): void {
  const command = program
    .command("his")
    .description("make a history of trend or meter exports, and roll it up or ready it for a server")
    .argument("<file...>", "the exports, or - for standard input")
    .option("--point <col[,col]>", "the column with the points' names, in a long log")
    .option(
      "--val <col>",
      "a column of values; repeatable; default: all that hold numbers or states",
      addWord,
    )
    .option(
      "--range <range>",
      "keep today, yesterday, lastMonth, a date, or two dates or timestamps with a comma",
    )
    .option("--usage", "turn a meter's readings into their differences")
    .option("--rollover <n>", "the reading at which the meter starts again from zero", parseReading)
    .option(
      "--fill <interval>",
      "a row at each interval, with numbers interpolated, states held and usage shared out",
    )
    .option(
      "--max-gap <duration>",
      "the longest time that --fill bridges, or that a sample holds in --rollup",
    )
    .option("--rollup <interval>", "a row for each period")
    .option("--fold <name>", `what --rollup makes of a period: ${FOLD_NAMES.join(", ")}`)
    .addOption(
      new Option("--stamp <side>", "whether a sample starts its period or ends it; default: start").choices([
        "start",
        "end",
      ]),
    )
    .option("--skip-na", "pass over NA, which otherwise makes its period NA")
    .option("--model <file>", "give the hisWrite request for the points of this model")
    .option("--by <tag>", "the points' tag that holds the series' names; default: id, dis, name or navName")
    .option("--summary", "a row for each series: its range, interval, gaps and flat stretches");
  addCsvOutputFlags(addInputFlags(addOutputFlags(command)))
    .addHelpText("after", EXAMPLES)
    .action((files: string[], flags: HisFlags) => his(files, flags, io));
}

function parseReading(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError("It must be a number above 0.");
}

const flagOf = (name: string): string =>
  "--" + name.replace(/[A-Z]/, (capital) => "-" + capital.toLowerCase());

/** The steps that the flags ask for. They are checked before any file is read. */
function stepsOf(flags: HisFlags, warn: Warn): ((history: History) => History)[] {
  for (const [flag, ...others] of NEEDS) {
    if (flags[flag] !== undefined && others.every((other) => flags[other] === undefined))
      throw invalidOption(
        `${flagOf(flag)} needs ${others.map(flagOf).join(" or ")}${flag === "rollup" ? `: ${FOLD_NAMES.join(", ")}` : ""}`,
      );
  }
  const { range, usage, fill, rollup, fold, skipNa, maxGap } = flags;
  // Usage is stamped with its start, whatever the readings were.
  const stamp = usage ? "start" : flags.stamp;
  if (range !== undefined) parseRange(range);
  const interval = fill === undefined ? undefined : intervalOf(fill);
  const rules = rollup === undefined ? undefined : rulesOf(fold!, rollup, { stamp, skipNa, maxGap });
  const gap = maxGapOf(maxGap);
  // Usage and filled rows at the edges of a range need the samples just outside it.
  const margin = usage || interval ? 1 : 0;
  const clip = (history: History, extra: number): History =>
    range === undefined ? history : clipped(history, range, stamp === "end", extra);
  return [
    (history) => clip(history, margin),
    (history) =>
      usage
        ? usageOf(history, rolloverOf(flags.rollover), warn, interval && { interval, maxGap: gap })
        : interval
          ? interpolated(history, interval, gap)
          : history,
    (history) => (margin > 0 ? clip(history, 0) : history),
    (history) => (rules ? rolledUp(history, rules, warn) : history),
  ];
}

async function his(files: readonly string[], flags: HisFlags, io: Io): Promise<void> {
  const warnAt = (place: string, { code, message }: Warning): void => {
    if (flags.strict) throw new LocatedError(code, `${place}: ${message}`);
    io.stderr.write(`${place}: warning: ${message}\n`);
  };
  const warn: Warn = (warning) => warnAt(files.length === 1 ? fileText(files[0]!) : "hayrick", warning);
  const steps = stepsOf(flags, warn);
  const maker = new HistoryMaker({ tz: flags.tz }, flags.na);
  for (const file of files) {
    const [read, own]: [Warning[], Warning[]] = [[], []];
    // As numbers, the points 1.10 and 1.1 would be one.
    const textColumns = flags.point === undefined ? [] : [flags.point, ...flags.point.split(",")];
    const grid = await readInput(
      file,
      { ...flags, textColumns, strict: false, onWarning: (warning) => read.push(warning) },
      io,
    );
    let settled: ReadonlySet<string | undefined> = new Set();
    try {
      // A sheet's reader has made one column of those that --ts names.
      const ts = flags.ts !== undefined && grid.col("ts") ? "ts" : flags.ts;
      settled = maker.add(grid, (warning) => own.push(warning), { ts, point: flags.point, val: flags.val });
    } catch (error) {
      if (!(error instanceof HaystackError) || error.code !== "no-history") throw error;
      throw new LocatedError(error.code, `${fileText(file)}: ${error.message}`);
    } finally {
      for (const warning of read)
        if (!KEPT_TEXT.includes(warning.code) || !settled.has(warning.col))
          warnAt(placeText(file, warning), warning);
    }
    for (const warning of own) warnAt(fileText(file), warning);
  }
  const made = maker.finish(warn);
  if (flags.rollup !== undefined && !flags.usage) warnOfStamp(maker.stamps, flags.stamp, warn);
  let history = steps.reduce((each, step) => step(each), made);
  if (flags.model !== undefined)
    history = forWrite(history, (await readInput(flags.model, { strict: flags.strict }, io)).rows, flags.by);
  const result: Grid = flags.summary ? summaryOf(history) : gridOfHistory(history);
  await writeOutput(() => result, flags, io);
}

function warnOfStamp(shown: HistoryMaker["stamps"], given: HisFlags["stamp"], warn: Warn): void {
  const message =
    given === undefined && shown.has("end")
      ? "The times look like the ends of their intervals, and were taken as starts. Say which they are with --stamp end or --stamp start"
      : given === "end" && shown.has("start")
        ? "The times are those at which the intervals start, so --stamp end moves each sample one interval back. Leave it out"
        : undefined;
  if (message) warn({ code: "stamp", message, line: 1 });
}
