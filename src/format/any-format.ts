import type { Grid } from "../grid/grid";
import type { OpenParser, Reader, Survey, TextSink } from "./codec";
import type { TextInput } from "./decoder";
import {
  type Format,
  formatNamed,
  type GridReadOptions,
  type GridWriteOptions,
  SNIFF_LENGTH,
  sniffFormat,
} from "./formats";
import { optionsOf, readWhole, writeWhole } from "./whole";

/** Holds a text back until its format is known. Zinc shows itself at once, so a slow stream of it is not held up. */
export function openSniffer(open: (format: Format) => TextSink): TextSink {
  let start = "";
  let sink: TextSink | undefined;
  const begin = (): TextSink => {
    sink = open(sniffFormat(start));
    sink.push(start);
    start = "";
    return sink;
  };
  return {
    push(text) {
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

const NOTHING_TO_SURVEY: TextSink = { push: () => undefined, end: () => undefined };

const sniffingReader: Reader<GridReadOptions> = {
  parser: (options) => (sink, warn) => openSniffer((format) => format.reader.parser(options)(sink, warn)),
  survey(options): Survey {
    let open: OpenParser;
    const sniffer = openSniffer(({ reader }) => {
      const survey = reader.survey?.(options);
      open = survey?.open ?? reader.parser(options);
      return survey ?? NOTHING_TO_SURVEY;
    });
    return { ...sniffer, open: (sink, warn) => open(sink, warn) };
  },
};

/** The reader of the format that the options name, or one that goes by the content. */
export function readerFor({ format }: GridReadOptions): Reader<GridReadOptions> {
  return format === undefined ? sniffingReader : formatNamed(format).reader;
}

/**
 * Reads a grid in any format. Without `format`, the content decides.
 *
 * @example
 * readGrid(upload, { tz: "Chicago" });
 */
export function readGrid(input: TextInput, options?: GridReadOptions): Grid {
  return readWhole(readerFor(optionsOf(options)), input, options);
}

/**
 * Writes a grid in any format, Zinc by default.
 *
 * @example
 * writeGrid(grid, { format: "trio" });
 */
export function writeGrid(grid: Grid, options?: GridWriteOptions): string {
  return writeWhole(formatNamed(optionsOf(options).format ?? "zinc").writer, grid, options);
}
