import type { Command } from "commander";
import { checkedDelimiter } from "../format/csv/options";
import { writeGridStream } from "../format/write-stream";
import { type ConvertOptions, partOptions, writeGridFile } from "../node/files";
import { addInputFlags, formatOption, type InputFlags, withInput } from "./input";
import { type Io, printWhole } from "./io";

type ConvertFlags = InputFlags & ConvertOptions & { readonly output?: string };

const EXAMPLES = `
Examples:
  hayrick convert points.csv                          Zinc on standard output
  hayrick convert trend.csv --tz Chicago -o trend.zinc
  hayrick convert meter.csv --ts Datum,Zeit --tz Berlin
  hayrick convert model.zinc --bom -o model.csv       CSV for Excel
  cat model.trio | hayrick convert - --to json`;

export function addConvert(program: Command, io: Io): void {
  const command = program
    .command("convert")
    .description("convert a grid from one format to another")
    .argument("<file>", "the file to read, or - for standard input")
    .option("-o, --output <file>", "write to this file, which is replaced only if all goes well")
    .addOption(
      formatOption("--to <format>", "the output's format; default: by the extension of -o, then zinc"),
    );
  addInputFlags(command)
    .optionsGroup("Writing CSV:")
    .option("--out-delimiter <char>", "one character, or tab", checkedDelimiter)
    .option("--strip-units", "write numbers without their units")
    .option("--bom", "start with a byte-order mark, which Excel needs to read UTF-8")
    .option("--no-escape-formulas", "leave out the ' that keeps a spreadsheet from running text as a formula")
    .addHelpText("after", EXAMPLES)
    .action((file: string, flags: ConvertFlags) => convert(file, flags, io));
}

function convert(file: string, flags: ConvertFlags, io: Io): Promise<void> {
  const { write } = partOptions(flags);
  return withInput(file, flags, io, ({ reader, bar }) =>
    flags.output === undefined || flags.output === "-"
      ? printWhole(io, writeGridStream(reader.batches(), write), () => bar.clear())
      : writeGridFile(flags.output, reader.batches(), write),
  );
}
