import { type Command, Option } from "commander";
import { invalidOption } from "../error/errors";
import { option } from "../error/phrase";
import { printable } from "../error/show";
import { checkedDelimiter } from "../format/csv/options";
import type { GridWriteOptions } from "../format/formats";
import { type Batches, writeGridStream } from "../format/io/write-stream";
import { FORMAT_NAMES } from "../format/options";
import { type ConvertOptions, optionsFor, writeBatchesFile, writeOptionsOf } from "../node/files";
import { refuseForeignExtension } from "../node/output-format";
import { untilRead } from "../sheet/read-again";
import { printers } from "./input";
import { type Io, printWhole } from "./io";

/** The flags of every subcommand that writes a grid. */
export type OutputFlags = Pick<
  ConvertOptions,
  "to" | "outDelimiter" | "outDecimal" | "stripUnits" | "plain" | "bom" | "escapeFormulas" | "strict"
> & { readonly output?: string };

/** Opening these by name fails where standard output is a socket. */
const STANDARD_OUTPUT = ["-", "/dev/stdout", "/dev/fd/1"];

export const isStandardOutput = (path = "-"): boolean => STANDARD_OUTPUT.includes(path);

export function addOutputFlags(command: Command): Command {
  return command
    .option("-o, --output <file>", "write to this file, which is replaced only if all goes well")
    .addOption(
      new Option("--to <format>", "the output's format; default: by the extension of -o, then zinc").choices(
        FORMAT_NAMES,
      ),
    )
    .hook("preAction", () => {
      const { output, to } = command.opts<OutputFlags>();
      if (output !== undefined && to === undefined) refuseForeignExtension(output, option("to"));
    });
}

export function addCsvOutputFlags(command: Command): Command {
  return command
    .optionsGroup("Writing CSV:")
    .option("--out-delimiter <char>", "one character, or tab", (text) =>
      checkedDelimiter(text, "outDelimiter"),
    )
    .addOption(new Option("--out-decimal <mark>", "the decimal mark").choices([".", ","]))
    .option("--plain", "for pandas, DuckDB and Postgres: ISO timestamps, bare numbers, units in the header")
    .option("--strip-units", "write numbers without their units")
    .option("--bom", "start with a byte-order mark, which Excel needs to read UTF-8")
    .option(
      "--no-escape-formulas",
      "leave out the ' that keeps a spreadsheet from running text as a formula",
    );
}

/** How a grid is written to the file of `-o`, or else to standard output. */
export function outputOptions(flags: OutputFlags, io: Io): GridWriteOptions {
  const { output = "-" } = flags;
  const { onWarning } = printers(io, () => (isStandardOutput(output) ? "hayrick" : printable(output)));
  const options = optionsFor(output, writeOptionsOf({ ...flags, onWarning }));
  const binary = { xlsx: "A workbook", parquet: "Parquet" }[options.format as string];
  if (binary && isStandardOutput(output) && io.stdout.isTTY)
    throw invalidOption(`${binary} cannot be shown in a terminal. Name a file with -o`);
  return options;
}

/** Writes a grid to the file of `-o`, or else to standard output. `batches` is called for each pass over an input. */
export function writeOutput(
  batches: () => Batches,
  flags: OutputFlags,
  io: Io,
  onReady: () => void = () => undefined,
): Promise<void> {
  const write = outputOptions(flags, io);
  if (!isStandardOutput(flags.output)) return writeBatchesFile(flags.output!, batches, write);
  return untilRead(() =>
    printWhole(io, writeGridStream(batches(), { ...write, reusesChunks: true }), onReady),
  );
}
