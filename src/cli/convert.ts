import type { Command } from "commander";
import type { Filter } from "../filter/filter";
import { addInputFlags, FILE_ARGUMENT, filtered, filterOption, type InputFlags, withInput } from "./input";
import type { Io } from "./io";
import { addCsvOutputFlags, addOutputFlags, type OutputFlags, writeOutput } from "./output";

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
  addCsvOutputFlags(addInputFlags(addOutputFlags(command)))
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
