import { invalidOption } from "../error/errors";
import { askFor, phrase } from "../error/phrase";
import { ignoreWarning, type Notice } from "../error/warning";
import type { Grid } from "../grid/grid";
import type { OpenParser, Reader, TextSink } from "./codec";
import {
  type Format,
  formatNamed,
  type GridReadOptions,
  type GridWriteOptions,
  isWorkbook,
  SNIFF_LENGTH,
  sniffFormat,
} from "./formats";
import { Decoder, piecesOf, type TextInput } from "./io/decoder";
import { optionsOf, readWhole, writeWhole } from "./io/in-memory";
import { readXlsx } from "./xlsx/read/read";

/** Holds a text back until its format is known. Zinc shows itself at once, so a slow stream of it is not held up. */
export function openSniffer(open: (format: Format, doubt: Notice | undefined) => TextSink): TextSink {
  let start = "";
  let sink: TextSink | undefined;
  const begin = (): TextSink => {
    const format = sniffFormat(start);
    const message = phrase`The text was read as ${format.name}, but could be CSV. Name the format with ${askFor("format")}`;
    sink = open(
      format,
      format.claims?.(start.slice(0, SNIFF_LENGTH)) === "maybe"
        ? { code: "format", message, line: 1 }
        : undefined,
    );
    sink.push(start);
    start = "";
    return sink;
  };
  return {
    push(text): void {
      if (sink) return sink.push(text);
      start += text;
      if (
        start.length >= SNIFF_LENGTH ||
        (start.length < 64 + text.length && sniffFormat(start).name === "zinc")
      )
        begin();
    },
    end: () => (sink ?? begin()).end(),
  };
}

/** Takes a text and does nothing with it. */
export const NO_SINK: TextSink = { push: () => undefined, end: () => undefined };

function withDoubt(open: OpenParser, doubt: Notice | undefined): OpenParser {
  return (sink, warn) => {
    if (doubt) warn(doubt);
    return open(sink, warn);
  };
}

const sniffingReader: Reader<GridReadOptions> = {
  parser: (options) => (sink, warn) =>
    openSniffer(({ reader }, doubt) => withDoubt(reader.parser(options), doubt)(sink, warn)),
};

/** The reader of the format that the options name, or one that goes by the content. */
export function readerFor({ format }: GridReadOptions): Reader<GridReadOptions> {
  return format === undefined ? sniffingReader : formatNamed(format).reader;
}

/** The reader that the start of a whole input calls for. */
function readerOfContent(input: TextInput, options: GridReadOptions): Reader<GridReadOptions> {
  let found: Format | undefined;
  const decoder = new Decoder(
    openSniffer((format) => ((found = format), NO_SINK)),
    options.encoding,
    ignoreWarning,
  );
  for (const piece of piecesOf(input)) {
    decoder.push(piece);
    if (found) break;
  }
  if (!found) decoder.end();
  return found!.reader.rereader ? found!.reader : sniffingReader;
}

/**
 * Reads a grid in any format. Without `format`, the content decides.
 *
 * @example
 * readGrid(upload, { tz: "Chicago" });
 */
export function readGrid(input: TextInput, options?: GridReadOptions): Grid {
  const given = optionsOf(options);
  if (isWorkbook(input, given)) return readXlsx(input, given);
  return readWhole(
    given.format === undefined ? readerOfContent(input, given) : readerFor(given),
    input,
    given,
  );
}

/**
 * Writes a grid in any format that is text, Zinc by default.
 *
 * @example
 * writeGrid(grid, { format: "trio" });
 */
export function writeGrid(grid: Grid, options?: GridWriteOptions): string {
  const format = optionsOf(options).format ?? "zinc";
  if (format === "xlsx")
    throw invalidOption("A workbook is no text: write it with writeXlsx, writeGridStream or writeGridFile");
  return writeWhole(formatNamed(format).writer, grid, options);
}
