import { invalidOption } from "../error/errors";
import { describe } from "../error/show";
import type { Reader, Writer } from "./codec";
import type { CsvReadOptions } from "./csv/options";
import { csvReader } from "./csv/read";
import { type CsvWriteOptions, csvWriter } from "./csv/write";
import { htmlPageWriter, htmlReader } from "./display/html";
import { asBytes } from "./io/decoder";
import { jsonReader, type JsonReadOptions } from "./json/read";
import { type JsonWriteOptions, jsonWriter } from "./json/write";
import type { Replay } from "./flat/surveyed-batches";
import { notText, PARQUET } from "./io/sniff-bytes";
import type { FORMAT_NAMES } from "./options";
import { trioReader } from "./trio/read";
import { looksLikeTrio } from "./trio/sniff";
import { trioWriter } from "./trio/write";
import { looksLikeWorkbook, noWorkbook } from "./xlsx/package/container";
import type { XlsxReadOptions } from "./xlsx/read/read";
import { xlsxWriter } from "./xlsx/write/write";
import { zincReader } from "./zinc/read";
import { zincWriter } from "./zinc/write";

/** The name of a format. `json` is Hayson when written, and either encoding when read. */
export type FormatName = "zinc" | "csv" | "json" | "json3" | "trio" | "xlsx";

/** The name of a format that can be written. `html` is a page with one table. */
export type OutputFormatName = FormatName | "html" | "parquet";

/** How a grid is read, in any format. Each format takes the options that concern it. */
export interface GridReadOptions extends CsvReadOptions, JsonReadOptions, XlsxReadOptions {
  /** Default: what a file's extension says, or else the content. */
  readonly format?: FormatName;
}

/** How a grid is written, in any format. Each format takes the options that concern it. */
export interface GridWriteOptions extends CsvWriteOptions, JsonWriteOptions {
  /** Default: what a file's extension says, or else `zinc`. */
  readonly format?: OutputFormatName;
  /** @internal The batches can be asked for again. */
  readonly replay?: Replay;
  /** @internal The caller is done with a chunk before it asks for the next, so all chunks can share one buffer. */
  readonly reusesChunks?: boolean;
}

export interface Format {
  readonly name: (typeof FORMAT_NAMES)[number];
  /** Each extension, and the options that it implies for writing. */
  readonly extensions: Readonly<Record<string, GridWriteOptions>>;
  readonly mimeTypes: readonly string[];
  readonly reader: Reader<GridReadOptions>;
  readonly writer: Writer<GridWriteOptions>;
  /** Whether the start of a text is in this format. Text that no format claims is CSV. */
  readonly claims?: (start: string) => boolean | "maybe";
}

export const FORMATS: readonly Format[] = [
  {
    name: "zinc",
    extensions: { ".zinc": {} },
    mimeTypes: ["text/zinc"],
    reader: zincReader,
    writer: zincWriter,
    claims: (start) => /^\s*ver *: *(?:"[234](?:\.0)?"|[23]\.0\s)/.test(start),
  },
  {
    name: "csv",
    extensions: { ".csv": {}, ".tsv": { delimiter: "tab" } },
    mimeTypes: ["text/csv"],
    reader: csvReader,
    writer: csvWriter,
  },
  {
    name: "json",
    extensions: { ".json": {}, ".hayson": {} },
    mimeTypes: [
      "application/json",
      "application/vnd.haystack+json",
      "application/vnd.haystack+json;version=4",
    ],
    reader: jsonReader,
    writer: jsonWriter,
    claims: (start) =>
      /^\s*(?:\{\s*(?:"|\}\s*$|\w+\s*:)|\[\s*(?:[{["]|\]\s*$|null|-?[\d.]+\s*,))/.test(start),
  },
  {
    name: "json3",
    extensions: {},
    mimeTypes: ["application/vnd.haystack+json;version=3", "application/json;version=3"],
    reader: { parser: (options) => jsonReader.parser({ ...options, version: 3 }) },
    writer: (head, out) => jsonWriter(head, out, { version: 3 }),
  },
  {
    name: "trio",
    extensions: { ".trio": {} },
    mimeTypes: ["text/trio"],
    reader: trioReader,
    writer: trioWriter,
    claims: looksLikeTrio,
  },
  {
    name: "xlsx",
    extensions: { ".xlsx": {} },
    mimeTypes: [],
    // Its bytes never come this way: `isWorkbook` tells them before they are decoded.
    reader: {
      parser() {
        throw noWorkbook();
      },
    },
    writer: xlsxWriter,
  },
  {
    name: "html",
    extensions: { ".html": {}, ".htm": {} },
    mimeTypes: [],
    reader: htmlReader,
    writer: htmlPageWriter,
  },
  {
    name: "parquet",
    extensions: { ".parquet": {} },
    mimeTypes: [],
    reader: {
      parser() {
        throw notText(...PARQUET);
      },
    },
    // `writeGridStream` has a way of its own for it.
    writer() {
      throw invalidOption("Parquet is no text: write it with writeParquet, writeGridStream or writeGridFile");
    },
  },
];

/** The content decides by this many characters. */
export const SNIFF_LENGTH = 4096;

export function formatNamed(name: unknown): Format {
  const format = FORMATS.find((each) => each.name === name);
  if (format) return format;
  throw invalidOption(
    `${describe(name)} is not a format: use ${FORMATS.map((each) => each.name).join(", ")}`,
  );
}

/** With its dot, and in small letters. */
export const extensionOf = (path: string): string => /\.\w+$/.exec(path)?.[0].toLowerCase() ?? "";

/** The format that a file's extension stands for, and what else the extension implies for writing. */
export function optionsOfPath(path: string): GridWriteOptions {
  const extension = extensionOf(path);
  const format = FORMATS.find((each) => Object.hasOwn(each.extensions, extension));
  return format ? { ...format.extensions[extension], format: format.name } : {};
}

/** The format that a file's extension says that its text is in. Under the name of a workbook, that may be any. */
export function textFormatOfPath(path: string): FormatName | undefined {
  const { format } = optionsOfPath(path);
  return format === "xlsx" ? undefined : (format as FormatName | undefined);
}

/** Whether an input that starts so is to be read as a workbook. */
export function isWorkbook(start: unknown, { format }: GridReadOptions): start is Uint8Array {
  return (
    (ArrayBuffer.isView(start) || start instanceof ArrayBuffer) &&
    (format === undefined ? looksLikeWorkbook(asBytes(start)) : format === "xlsx")
  );
}

/** The format of a text, by its start. */
export function sniffFormat(text: string): Format {
  const start = text.slice(0, SNIFF_LENGTH);
  return FORMATS.find((each) => each.claims?.(start)) ?? formatNamed("csv");
}
