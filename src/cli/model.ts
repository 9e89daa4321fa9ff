import type { Command } from "commander";
import { ParseError } from "../error/errors";
import { printable } from "../error/show";
import type { Warning } from "../format/warning";
import { buildModel, type ModelOptions } from "../model/build/build-model";
import { groupedLines } from "./grouped-warnings";
import { addInputFlags, FILE_ARGUMENT, type InputFlags, LocatedError, readInput } from "./input";
import type { Io } from "./io";
import { addOutputFlags, type OutputFlags, writeOutput } from "./output";

type ModelFlags = InputFlags &
  OutputFlags &
  Omit<ModelOptions, "rules" | "match"> & { readonly rules?: string; readonly match?: readonly string[] };

const EXAMPLES = `
A template is filled from a row's columns and from what --match captures. One without braces is a constant.

Example:
  hayrick model points.csv --match 'name={b}.{e}.{p}' --site '{b}' --equip '{e}' --point '{p}' \\
    --unit '{units}' --object-type '{type}' --tz Chicago -o model.zinc`;

export function addModel(program: Command, io: Io): void {
  const command = program
    .command("model")
    .description("make sites, equips and points of a flat point list")
    .argument(...FILE_ARGUMENT)
    .requiredOption("--site <template>", "the site's name")
    .requiredOption("--equip <template>", "the equip's name")
    .requiredOption("--point <template>", "the point's name")
    .option("--unit <template>", "the point's unit: a spelling or a BACnet code")
    .option("--object-type <template>", "the BACnet object type, which sets kind and sensor, cmd or sp")
    .option("--match <col=pattern>", "take a column apart; repeatable", (text, all?: string[]) => [
      ...(all ?? []),
      text,
    ])
    .option("--rules <file>", "records with a filter or a match pattern, whose other tags are added");
  addInputFlags(addOutputFlags(command))
    .addHelpText("after", EXAMPLES)
    .action((file: string, flags: ModelFlags) => model(file, flags, io));
}

async function model(file: string, flags: ModelFlags, io: Io): Promise<void> {
  // As numbers, the rooms 1.10 and 1.1 would be one.
  const inTemplates = [flags.site, flags.equip, flags.point].flatMap(
    (text) => text.match(/(?<=\{)[^{}]+(?=\})/g) ?? [],
  );
  const textColumns = [...inTemplates, ...(flags.match ?? []).map((text) => text.split("=", 1)[0]!)];
  const list = await readInput(file, { ...flags, textColumns }, io);
  const rules = flags.rules === undefined ? null : await readInput(flags.rules, { strict: flags.strict }, io);
  const warnings: Warning[] = [];
  try {
    const built = buildModel(list, { ...flags, rules, onWarning: (warning) => warnings.push(warning) });
    // These name a row of the list, which is not a line of the file.
    for (const line of groupedLines(warnings)) io.stderr.write(`${printable(file)}: warning: ${line}\n`);
    if (built.size === 0) throw new LocatedError("unmatched", `${printable(file)}: No row gave a point`);
    await writeOutput(built, flags, io);
  } catch (error) {
    throw error instanceof ParseError
      ? new LocatedError(error.code, `${printable(file)}: ${error.reason}`)
      : error;
  }
}
