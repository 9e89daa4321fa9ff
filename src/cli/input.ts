import { type Command, Option } from "commander";
import { HaystackError, invalidOption, ParseError, reasonOf } from "../error/errors";
import { printable } from "../error/show";
import { noticeOf, type Warn, warnerOf, type Warning } from "../error/warning";
import type { Filter, FilterNode } from "../filter/filter";
import { MismatchWatch } from "../filter/mismatch";
import { parseFilter } from "../filter/parse";
import type { GridReadOptions } from "../format/formats";
import { joinBatches } from "../format/io/in-memory";
import { READ_OPTIONS, settingsOf } from "../format/options";
import { type Source, SourceReader } from "../format/source-reader";
import { contextOf } from "../grid/filter-func";
import type { Grid } from "../grid/grid";
import { fileSource, streamSource } from "../node/source";
import { fits } from "../ontology/fits";
import { addFlags, commandText } from "./flags";
import type { Io } from "./io";
import { ProgressBar } from "./progress";

/** The flags of every subcommand that reads a file go by the names of their options. */
export type InputFlags = GridReadOptions;

/** An error whose message already names its file and line. */
export class LocatedError extends HaystackError {}

export const FILE_ARGUMENT = ["<file>", "the file to read, or - for standard input"] as const;

/** Adds the flags that say how a file is read. */
export const addInputFlags = (command: Command): Command => addFlags(command, READ_OPTIONS);

/** What prints warnings and hints, each after its place. */
export function printers(
  io: Io,
  placeOf: (warning: Warning) => string,
): Pick<InputFlags, "onWarning" | "onHint"> {
  const printer = (label: string) => (warning: Warning) =>
    void io.stderr.write(`${placeOf(warning)}: ${label}: ${commandText(noticeOf(warning).message)}\n`);
  return { onWarning: printer("warning"), onHint: printer("hint") };
}

/** `file:line:column`. A message about a workbook names its own cell. */
function placeText(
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
  /** Prints a notice about the file as a whole. */
  readonly warn: Warn;
}

/** A file, or standard input for `-`. */
export async function openSource(file: string, io: Io): Promise<Source> {
  return file === "-" ? streamSource(io.stdin) : fileSource(file);
}

/** Opens a file, or standard input for `-`, for the time of `use`. Warnings are printed unless `onWarning` takes them. */
export async function withInput<T>(
  file: string,
  flags: InputFlags,
  io: Io,
  use: (input: Input) => Promise<T>,
): Promise<T> {
  const bar = new ProgressBar(io.stderr);
  const options = { ...printers(io, (warning) => (bar.clear(), placeText(file, warning))), ...flags };
  // A wrong flag is a wrong call, whatever the file's format turns out to be.
  settingsOf(options);
  const source = await openSource(file, io);
  try {
    return await use({
      reader: new SourceReader(source, options, (done, total) => bar.update(done, total)),
      bar,
      warn: warnerOf(printers(io, () => (bar.clear(), fileText(file)))),
    });
  } catch (error) {
    throw error instanceof ParseError
      ? new LocatedError(error.code, [`${placeText(file, error)}: `, error.reasonPhrase])
      : error;
  } finally {
    bar.clear();
    await source.close();
  }
}

/** Reads a whole file, or standard input for `-`. */
export function readInput(file: string, flags: InputFlags, io: Io): Promise<Grid> {
  return withInput(file, flags, io, ({ reader }) => reader.grid());
}

/** Whether what has been read is a workbook with cells on more than one sheet. */
export const hasOtherSheets = ({ workbook }: SourceReader): boolean =>
  (workbook?.sheets() ?? []).filter(({ rows }) => rows !== 0).length > 1;

/** A `--filter` flag for the rows of a file. A fault in it is a wrong call. */
export function filterOption(): Option {
  return new Option("--filter <filter>", "keep only the rows that a Haystack filter matches").argParser(
    (text) => filterOfFlag(text, ({ root }) => checkNames(root)),
  );
}

/** A flag's filter, which may have to pass a check. */
export function filterOfFlag(text: string, check?: (filter: Filter) => void, flag = "--filter"): Filter {
  try {
    const filter = parseFilter(text);
    check?.(filter);
    return filter;
  } catch (error) {
    throw error instanceof HaystackError ? invalidOption(`${flag}: ${reasonOf(error)}`) : error;
  }
}

/** Refuses a def or a spec that the standard lacks, before any row is read. */
function checkNames(node: FilterNode): void {
  if (node.type === "spec") fits({}, node.name);
  else if ("terms" in node) node.terms.forEach(checkNames);
}

/**
 * One pass over the rows that a filter matches. One with `->` may lead to any row, so then the input is read whole.
 * A hint is given by the first pass that comes to its end.
 */
export async function* filtered({ reader, warn }: Input, filter: Filter | undefined): AsyncGenerator<Grid> {
  if (!filter) {
    yield* reader.batches();
    return;
  }
  const [watch, isHinted] = [new MismatchWatch(filter), reader.isRead];
  const batches = filter.text.includes("->") ? [await joinBatches(reader.batches())] : reader.batches();
  for await (const batch of batches) {
    watch.add(batch.rows, contextOf(batch));
    yield batch.filter(filter, batch, { isSpec: fits });
  }
  const hint = watch.hint();
  if (hint && !isHinted) warn(hint);
}

/** Reads a flag that takes names parted by commas, and may be repeated. */
export function addNames(text: string, earlier: string[] | undefined): string[] {
  return [...(earlier ?? []), ...text.split(",").map((name) => name.trim())];
}
