import type { Command } from "commander";
import { HaystackError } from "../error/errors";
import { type Warn, warnerOf } from "../error/warning";
import { exportOptionsOf } from "../his/export/read-history";
import { isSurveyed } from "../format/io/write-stream";
import { HIS_OPTIONS, type HisOptions } from "../his/options";
import { HisRun } from "../his/run";
import { addFlags, checkFlags } from "./flags";
import { addInputFlags, fileText, filterOfFlag, LocatedError, printers, readInput, withInput } from "./input";
import type { Io } from "./io";
import { addCsvOutputFlags, addOutputFlags, type OutputFlags, outputOptions, writeOutput } from "./output";
import { refuseHisOverwrite } from "./overwrite";

type Flags = HisOptions & OutputFlags;

const EXAMPLES = `
The steps are --usage, --fill and --rollup, in that order, and --range selects from their result.
An interval is 15min, 1hr, 1day, 1wk, 1mo, 3mo, 1yr or the like.

Examples:
  hayrick his trend.csv --tz Chicago -o trend.zinc
  hayrick his may.csv june.csv --tz Chicago --rollup 1hr --fold avg
  hayrick his readings.csv --tz Berlin --usage --rollup 1mo --fold sum
  hayrick his bills.csv --tz Denver --fill 1day --rollup 1mo --fold sum
  hayrick his trend.csv --tz Chicago --where 'zoneTemp > 78°F' --max-gap 1hr
  hayrick his trend.csv --tz Chicago --long -o trend.parquet
  hayrick his trend.csv --tz Chicago --summary | hayrick model - --tz Chicago -o model.zinc
  hayrick his trend.csv --tz Chicago --model model.zinc -o write.zinc`;

export function addHis(program: Command, io: Io): void {
  const command = program
    .command("his")
    .description("make a history of trend or meter exports, and roll it up or ready it for a server")
    .argument("<file...>", "the exports, or - for standard input");
  addCsvOutputFlags(addInputFlags(addOutputFlags(addFlags(command, HIS_OPTIONS))))
    .addHelpText("after", EXAMPLES)
    .action((files: string[], flags: Flags) => his(files, flags, io));
}

/** A run that has taken some exports. */
export async function runOver(files: readonly string[], flags: HisOptions, io: Io): Promise<HisRun> {
  // These messages are about rows and samples, and have no line in a file.
  const warnerAt = (place: string): Warn => {
    const warn = warnerOf(printers(io, () => place));
    return (notice) => {
      if (flags.strict && !notice.isHint) throw new LocatedError(notice.code, [`${place}: `, notice.message]);
      warn(notice);
    };
  };
  const run = new HisRun(flags, warnerAt(files.length === 1 ? fileText(files[0]!) : "hayrick"));
  for (const file of files) {
    const grid = await withInput(file, exportOptionsOf(flags), io, ({ reader }) =>
      files.length === 1 && flags.model === undefined ? run.readAlone(reader) : reader.grid(),
    );
    try {
      if (grid) run.add(grid, warnerAt(fileText(file)));
    } catch (error) {
      if (!(error instanceof HaystackError) || error.code !== "no-history") throw error;
      throw new LocatedError(error.code, [`${fileText(file)}: `, error.phrase]);
    }
  }
  return run;
}

async function his(files: readonly string[], flags: Flags, io: Io): Promise<void> {
  checkFlags(HIS_OPTIONS, flags);
  if (flags.where !== undefined) filterOfFlag(flags.where, undefined, "--where");
  await refuseHisOverwrite(files, flags, io);
  const run = await runOver(files, flags, io);
  const model =
    flags.model === undefined ? undefined : await readInput(flags.model, { strict: flags.strict }, io);
  const result = run.result(model?.rows, isSurveyed(outputOptions(flags, io)));
  await writeOutput(() => result, flags, io);
}
