import { type Command, InvalidArgumentError, Option } from "commander";
import { HaystackError } from "../error/errors";
import type { Warn, Warning } from "../error/warning";
import type { Grid } from "../grid/grid";
import { FOLD_NAMES } from "../his/rollup/folds";
import { type HisFlags, HisRun, readingFlagsOf } from "../his/run";
import { gridOfHistory } from "../his/series/to-grid";
import { summaryOf } from "../his/summary";
import { forWrite } from "../his/write/for-write";
import { addInputFlags, addWord, fileText, LocatedError, placeText, readInput } from "./input";
import type { Io } from "./io";
import { addCsvOutputFlags, addOutputFlags, type OutputFlags, writeOutput } from "./output";

type Flags = HisFlags & OutputFlags;

const EXAMPLES = `
The steps are done in the order of their flags above. An interval is 15min, 1hr, 1day, 1wk, 1mo, 3mo, 1yr or the like.

Examples:
  hayrick his trend.csv --tz Chicago -o trend.zinc
  hayrick his may.csv june.csv --tz Chicago --rollup 1hr --fold avg
  hayrick his readings.csv --tz Berlin --usage --rollup 1mo --fold sum
  hayrick his trend.csv --tz Chicago --summary | hayrick model - --tz Chicago -o model.zinc
  hayrick his trend.csv --tz Chicago --model model.zinc -o write.zinc`;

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
    .action((files: string[], flags: Flags) => his(files, flags, io));
}

function parseReading(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError("It must be a number above 0.");
}

async function his(files: readonly string[], flags: Flags, io: Io): Promise<void> {
  const warnAt = (place: string, { code, message }: Warning): void => {
    if (flags.strict) throw new LocatedError(code, `${place}: ${message}`);
    io.stderr.write(`${place}: warning: ${message}\n`);
  };
  const warn: Warn = (warning) => warnAt(files.length === 1 ? fileText(files[0]!) : "hayrick", warning);
  const run = new HisRun(flags, warn);
  for (const file of files) {
    const read: Warning[] = [];
    const onWarning = (warning: Warning): void => void read.push(warning);
    const grid = await readInput(file, { ...readingFlagsOf(flags), onWarning }, io);
    try {
      run.add(grid, read, (warning, isOfReader) =>
        warnAt(isOfReader ? placeText(file, warning) : fileText(file), warning),
      );
    } catch (error) {
      if (!(error instanceof HaystackError) || error.code !== "no-history") throw error;
      throw new LocatedError(error.code, `${fileText(file)}: ${error.message}`);
    }
  }
  let history = run.finish();
  if (flags.model !== undefined)
    history = forWrite(history, (await readInput(flags.model, { strict: flags.strict }, io)).rows, flags.by);
  const result: Grid = flags.summary ? summaryOf(history) : gridOfHistory(history);
  await writeOutput(() => result, flags, io);
}
