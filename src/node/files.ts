import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { invalidOption, invalidValue } from "../error/errors";
import { option, phrase } from "../error/phrase";
import { describe } from "../error/show";
import { readGrid } from "../format/any-format";
import type { CsvWriteOptions } from "../format/csv/write";
import {
  type FormatName,
  type GridReadOptions,
  type GridWriteOptions,
  isWorkbook,
  optionsOfPath,
  type OutputFormatName,
  textFormatOfPath,
} from "../format/formats";
import { optionsOf } from "../format/io/in-memory";
import { type Batches, isSurveyed, writeGridStream } from "../format/io/write-stream";
import { SourceReader } from "../format/source-reader";
import type { Grid } from "../grid/grid";
import type { DecimalMark } from "../sheet/settings";
import { fileError } from "./file-error";
import { isForeign, refuseForeignExtension } from "./output-format";
import { fileSource } from "./source";
import { writeAtomically } from "./write-file";

/** How a file is converted. `delimiter`, `decimal`, `header` and `version` concern the input. */
export interface ConvertOptions
  extends Omit<GridReadOptions, "format">, Omit<CsvWriteOptions, "delimiter" | "decimal" | "header"> {
  /** The input's format. Default: what its extension says, or else its content. */
  readonly from?: FormatName;
  /** The output's format. Default: what its extension says, or else `zinc`. */
  readonly to?: OutputFormatName;
  /** The delimiter of CSV output. */
  readonly outDelimiter?: string;
  /** The decimal mark of CSV output. */
  readonly outDecimal?: DecimalMark;
}

/** The path that a caller names. */
export function pathOf(given: unknown): string {
  if (typeof given === "string" && !given.includes("\0")) return given;
  if (given instanceof URL && given.protocol === "file:") return fileURLToPath(given);
  throw invalidValue(`A file is named by a path or a file: URL, not ${describe(given)}`);
}

async function withFile<T>(
  path: string,
  options: GridReadOptions,
  use: (reader: SourceReader) => Promise<T>,
): Promise<T> {
  const source = await fileSource(path);
  try {
    return await use(new SourceReader(source, options));
  } finally {
    await source.close();
  }
}

/**
 * Reads a file as a grid. The format is that of `format`, of the extension, or of the content.
 *
 * @example
 * const points = await readGridFile("points.csv");
 */
export async function readGridFile(path: string | URL, options?: GridReadOptions): Promise<Grid> {
  return withFile(pathOf(path), optionsOf(options), (reader) => reader.grid());
}

/**
 * Writes a grid, or its batches, to a file. The format is that of `format` or of the extension, or else Zinc.
 * Without `format`, the extension of a well-known format that is not written, such as `.xls` or `.pdf`, is an error.
 * The file is replaced only when all is written, and neither an error nor Ctrl-C leaves a temporary file.
 *
 * @example
 * await writeGridFile("model.zinc", model);
 */
export async function writeGridFile(
  path: string | URL,
  grid: Batches,
  options?: GridWriteOptions,
): Promise<void> {
  await writeBatchesFile(path, () => grid, options);
}

/** Some options, with what a file's extension implies where they are silent. */
export function optionsFor(path: string, given: GridWriteOptions): GridWriteOptions {
  const implied = optionsOfPath(path);
  const format = given.format ?? implied.format ?? (given.plain && !isForeign(path) ? "csv" : undefined);
  if (given.plain && format !== undefined && format !== "csv" && format !== "parquet")
    throw invalidOption(phrase`${option("plain", true)} is a form of CSV, and the output is ${format}`);
  return { ...given, format, delimiter: given.delimiter ?? implied.delimiter };
}

/** Like `writeGridFile`, for batches that may have to start again. */
export async function writeBatchesFile(
  path: string | URL,
  batches: () => Batches,
  options?: GridWriteOptions,
): Promise<void> {
  const target = pathOf(path);
  const given = optionsOf(options);
  const all = { ...optionsFor(target, given), reusesChunks: true };
  // A stream is listened to from the start, and closed even if the file cannot be opened.
  let chunks = writeGridStream(batches(), all);
  let passes = 0;
  const next = (): typeof chunks => (passes++ === 0 ? chunks : (chunks = writeGridStream(batches(), all)));
  try {
    if (all.format === undefined) refuseForeignExtension(target, option("format"));
    await writeAtomically(target, next);
  } finally {
    await chunks.return?.();
  }
}

/** The options of a conversion that concern its output. */
export function writeOptionsOf(options: ConvertOptions): GridWriteOptions {
  const { to, outDelimiter, outDecimal, stripUnits, plain, bom, escapeFormulas, onWarning, strict } = options;
  const ofCsv = { delimiter: outDelimiter, decimal: outDecimal, stripUnits, plain, bom, escapeFormulas };
  return { format: to, ...ofCsv, onWarning, strict, replay: {} };
}

/**
 * Converts one file to another. Zinc and CSV of any size are read in constant memory, with the same result as
 * `readGridFile`. The output is written as by `writeGridFile`.
 *
 * @example
 * await convertFile("trend.csv", "trend.zinc", { tz: "Chicago" });
 */
export async function convertFile(
  input: string | URL,
  output: string | URL,
  options?: ConvertOptions,
): Promise<void> {
  const given = optionsOf(options);
  if ("format" in given) throw invalidOption("A conversion has two formats: name them with from and to");
  if (given.to === undefined) refuseForeignExtension(pathOf(output), option("to"));
  const [read, write] = [{ ...given, format: given.from }, writeOptionsOf(given)];
  await withFile(pathOf(input), read, (reader) => {
    reader.keepsInput = isSurveyed(optionsFor(pathOf(output), write));
    return writeBatchesFile(output, () => reader.batches(), write);
  });
}

/** Like `readGridFile`, for a test that cannot wait. */
export function readGridFileSync(given: string | URL, options: GridReadOptions): Grid {
  const path = pathOf(given);
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw fileError("read", path, error);
  }
  const format = options.format ?? (isWorkbook(bytes, options) ? "xlsx" : textFormatOfPath(path));
  return readGrid(bytes, { ...options, format });
}
