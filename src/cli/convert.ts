import type { Command } from "commander";
import type { Filter } from "../filter/filter";
import type { Grid } from "../grid/grid";
import { isSurveyed } from "../format/io/write-stream";
import { isSameFile } from "../node/same-file";
import {
  addInputFlags,
  FILE_ARGUMENT,
  filtered,
  filterOption,
  hasOtherSheets,
  type InputFlags,
  withInput,
} from "./input";
import type { Io } from "./io";
import { addCsvOutputFlags, addOutputFlags, type OutputFlags, outputOptions, writeOutput } from "./output";
import { refuseOverwrite } from "./overwrite";

type ConvertFlags = InputFlags & OutputFlags & { readonly filter?: Filter };

const EXAMPLES = `
Examples:
  hayrick convert points.csv                          Zinc on standard output
  hayrick convert trend.csv --tz Chicago -o trend.zinc
  hayrick convert meter.csv --ts Datum,Zeit --tz Berlin
  hayrick convert model.zinc --bom -o model.csv       CSV for Excel
  hayrick convert trend.zinc -o trend.parquet         for DuckDB, pandas or Spark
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

async function convert(file: string, flags: ConvertFlags, io: Io): Promise<void> {
  const isInPlace = flags.output !== undefined && (await isSameFile(file, flags.output));
  return withInput(file, flags, io, (input) => {
    input.reader.keepsInput = isSurveyed(outputOptions(flags, io));
    async function* batches(): AsyncGenerator<Grid> {
      yield* filtered(input, flags.filter);
      // A file may be converted in place, but of a workbook only one sheet would be left.
      if (isInPlace && hasOtherSheets(input.reader))
        await refuseOverwrite(["-o", flags.output], [["a workbook that has other sheets", file]], io);
    }
    return writeOutput(batches, flags, io, () => input.bar.clear());
  });
}
