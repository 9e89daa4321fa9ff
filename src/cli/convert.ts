import { type Command, Option } from "commander";
import { checkedDelimiter } from "../format/csv/options";
import type { Filter } from "../filter/filter";
import { addInputFlags, FILE_ARGUMENT, filtered, filterOption, type InputFlags, withInput } from "./input";
import type { Io } from "./io";
import { addOutputFlags, type OutputFlags, writeOutput } from "./output";

type ConvertFlags = InputFlags & OutputFlags & { readonly filter?: Filter };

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
    .argument(...FILE_ARGUMENT)
    .addOption(filterOption());
  addInputFlags(addOutputFlags(command))
    .optionsGroup("Writing CSV:")
    .option("--out-delimiter <char>", "one character, or tab", checkedDelimiter)
    .addOption(new Option("--out-decimal <mark>", "the decimal mark").choices([".", ","]))
    .option("--strip-units", "write numbers without their units")
    .option("--bom", "start with a byte-order mark, which Excel needs to read UTF-8")
    .option("--no-escape-formulas", "leave out the ' that keeps a spreadsheet from running text as a formula")
    .addHelpText("after", EXAMPLES)
    .action((file: string, flags: ConvertFlags) => convert(file, flags, io));
}

function convert(file: string, flags: ConvertFlags, io: Io): Promise<void> {
  return withInput(file, flags, io, ({ reader, bar }) =>
    writeOutput(
      () => filtered(reader.batches(), flags.filter),
      flags,
      io,
      () => bar.clear(),
    ),
  );
}
