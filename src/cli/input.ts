import { type Command, InvalidArgumentError, Option } from "commander";
import { HaystackError, invalidOption, ParseError, reasonOf } from "../error/errors";
import { printable } from "../error/show";
import { type InputFlags, readOptionsOf } from "../format/options";
import { FORMATS } from "../format/formats";
import type { Warning } from "../error/warning";
import type { Filter, FilterNode } from "../filter/filter";
import { parseFilter } from "../filter/parse";
import { joinBatches } from "../format/io/in-memory";
import { untilRead } from "../sheet/read-again";
import { fits } from "../ontology/fits";
import type { Grid } from "../grid/grid";
import { fileSource, streamSource } from "../node/source";
import { type Source, SourceReader } from "../format/source-reader";
import type { Io } from "./io";
import { ProgressBar } from "./progress";

export type { InputFlags };

type ReadFlags = InputFlags & { readonly onWarning?: (warning: Warning) => void };

/** An error whose message already names its file and line. */
export class LocatedError extends HaystackError {}

export const FILE_ARGUMENT = ["<file>", "the file to read, or - for standard input"] as const;

export const formatOption = (flags: string, description: string): Option =>
  new Option(flags, description).choices(FORMATS.map((format) => format.name));

/** Adds the flags that say how a file is read. */
export function addInputFlags(command: Command): Command {
  return command
    .optionsGroup("Reading:")
    .addOption(formatOption("--from <format>", "the input's format; default: by extension, then by content"))
    .option("--strict", "treat a warning as an error")
    .option("--encoding <label>", "the input's encoding, such as windows-1252")
    .addOption(
      new Option("--json-version <n>", "read JSON as version 3, or as 4, which is Hayson").choices([
        "3",
        "4",
      ]),
    )
    .optionsGroup("Reading CSV and workbooks (each flag settles what is otherwise taken from the file):")
    .option("--sheet <name|n>", "a workbook's sheet; default: the visible one with the largest table")
    .option("--tz <zone>", "zone of the timestamps: New_York or America/New_York")
    .addOption(new Option("--date-order <order>", "how to read 03/04/24").choices(["mdy", "dmy", "ymd"]))
    .option("--time-format <pattern>", "how times are written, such as \"DD.MM.YYYY hh'h'mm\"")
    .option("--year <year>", "the year of the first row, for dates without one", parseYear)
    .addOption(new Option("--decimal <mark>", "the decimal mark").choices([".", ","]))
    .option("--na <word>", "a word or number for a missing sample; repeatable", addWord)
    .option("--delimiter <char>", "one character, or tab")
    .option("--header <line>", "the header's line, from 1", parseLine)
    .option("--no-header", "the file has no header")
    .option("--data-line <line>", "the line of the first row of data", parseLine)
    .option(
      "--col <name=kind[:unit]>",
      "a column's kind, such as room=str or flow=number:cfm; repeatable",
      addColumn,
    )
    .option(
      "--ts <col[,col]>",
      "replace a timestamp column, or a date and a time column, by a first column ts",
    )
    .option("--no-infer", "keep every cell as its exact text");
}

function parseLine(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a line number from 1.");
}

function parseYear(text: string): number {
  if (/^[1-9]\d{3}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must have four digits.");
}

export function addWord(word: string, earlier: string[] | undefined): string[] {
  return [...(earlier ?? []), word];
}

function addColumn(text: string, earlier: Record<string, string> | undefined): Record<string, string> {
  const equals = text.lastIndexOf("=");
  if (equals < 1) throw new InvalidArgumentError("Write NAME=KIND, such as room=str.");
  return { ...earlier, [text.slice(0, equals)]: text.slice(equals + 1) };
}

/** `file:line:column`. A message about a workbook names its own cell. */
export function placeText(
  file: string,
  { line, column = 1, cell }: Pick<Warning, "line" | "column" | "cell">,
): string {
  return cell === undefined ? `${fileText(file)}:${line}:${column}` : fileText(file);
}

export const fileText = (file: string): string => (file === "-" ? "<stdin>" : printable(file));

/** A file that is being read. */
export interface Input {
  readonly reader: SourceReader;
  readonly bar: ProgressBar;
}

/** A file, or standard input for `-`. */
export async function openSource(file: string, io: Io): Promise<Source> {
  return file === "-" ? streamSource(io.stdin) : fileSource(file);
}

/** Opens a file, or standard input for `-`, for the time of `use`. Warnings are printed unless `onWarning` takes them. */
export async function withInput<T>(
  file: string,
  flags: ReadFlags,
  io: Io,
  use: (input: Input) => Promise<T>,
): Promise<T> {
  const bar = new ProgressBar(io.stderr);
  const printWarning = (warning: Warning): void => {
    bar.clear();
    io.stderr.write(`${placeText(file, warning)}: warning: ${warning.message}\n`);
  };
  const options = { ...readOptionsOf(flags), onWarning: flags.onWarning ?? printWarning };
  const source = await openSource(file, io);
  try {
    return await use({
      reader: new SourceReader(source, options, (done, total) => bar.update(done, total)),
      bar,
    });
  } catch (error) {
    throw error instanceof ParseError
      ? new LocatedError(error.code, `${placeText(file, error)}: ${error.reason}`)
      : error;
  } finally {
    bar.clear();
    await source.close();
  }
}

/** Reads a whole file, or standard input for `-`. */
export function readInput(file: string, flags: ReadFlags, io: Io): Promise<Grid> {
  return withInput(file, flags, io, ({ reader }) => untilRead(() => joinBatches(reader.batches())));
}

/** The filter of a `--filter` flag. A fault in it is a wrong call. */
export function filterOption(): Option {
  return new Option("--filter <filter>", "keep only the rows that a Haystack filter matches").argParser(
    (text) => {
      try {
        const filter = parseFilter(text);
        checkNames(filter.root);
        return filter;
      } catch (error) {
        throw error instanceof HaystackError ? invalidOption(`--filter: ${reasonOf(error)}`) : error;
      }
    },
  );
}

/** Refuses a def or a spec that the standard lacks, before any row is read. */
function checkNames(node: FilterNode): void {
  if (node.type === "spec") fits({}, node.name);
  else if ("terms" in node) node.terms.forEach(checkNames);
}

/** The rows that a filter matches. One with `->` may lead to any row, so then the input is read whole. */
export async function* filtered(
  batches: AsyncIterable<Grid>,
  filter: Filter | undefined,
): AsyncGenerator<Grid> {
  const kept = (grid: Grid): Grid => (filter ? grid.filter(filter, grid, { isSpec: fits }) : grid);
  if (filter?.toString().includes("->")) yield kept(await joinBatches(batches));
  else for await (const batch of batches) yield kept(batch);
}

/** Reads a flag that takes names parted by commas, and may be repeated. */
export function addNames(text: string, earlier: string[] | undefined): string[] {
  return [...(earlier ?? []), ...text.split(",").map((name) => name.trim())];
}
