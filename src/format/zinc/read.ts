import { keepSpecimen } from "../../cache/specimens";
import { invalidValue, ParseError } from "../../error/errors";
import { isRowTooLong, ROW_TOO_LONG } from "../../error/limits";
import { describe } from "../../error/show";
import type { ReadOptions } from "../../error/warning";
import type { GridSink, Packer } from "../../grid/columns/packer";
import type { Grid } from "../../grid/grid";
import { CellPattern } from "../../grid/repeats/cell-pattern";
import { Codes } from "../../grid/repeats/codes";
import type { Val } from "../../value/kinds";
import { END } from "../../value/literal/cursor";
import type { Reader, TextSink } from "../codec";
import type { TextInput } from "../io/decoder";
import { GridCollector, readWhole } from "../io/in-memory";
import { LineFeed } from "../io/line-feed";
import { ZincScanner } from "./scanner";

function patternsOf(packer: Packer): CellPattern[] {
  const codes = new Codes();
  return Array.from({ length: packer.width }, (_, col) => new CellPattern(packer, col, codes));
}

/** Reads the lines of one grid as they come. */
class ZincParser {
  readonly #sink: GridSink;
  #packer: Packer | undefined;
  #patterns: CellPattern[] | undefined;
  /** How many characters of the last text were whole rows. */
  #used = 0;

  constructor(sink: GridSink) {
    this.#sink = sink;
  }

  consume(scanner: ZincScanner, isLast: boolean): number {
    this.#used = 0;
    try {
      if (!this.#packer) {
        const head = scanner.head();
        this.#advance(scanner);
        this.#packer = this.#sink.head(head);
      }
      this.#readRows(scanner, this.#packer);
    } catch (error) {
      // The head, or a row with a nested grid, may go on in the text that is still to come.
      const ranOut =
        error instanceof ParseError && error.code === "syntax" && scanner.at(scanner.pos) === END;
      if (isLast || !ranOut) throw error;
      this.#packer?.clear();
    }
    return this.#used;
  }

  #readRows(scanner: ZincScanner, packer: Packer): void {
    while (scanner.isAtRow(packer)) {
      if (packer.packedWidth === 0) scanner.row(packer);
      else scanner.row(packer, (this.#patterns ??= patternsOf(packer)));
      this.#advance(scanner);
      packer.endRow();
    }
  }

  #advance(scanner: ZincScanner): void {
    if (isRowTooLong(scanner.text, this.#used, scanner.pos))
      throw scanner.error(ROW_TOO_LONG, this.#used, "limit");
    this.#used = scanner.pos;
  }
}
keepSpecimen(new ZincParser(new GridCollector()));

function openZincParser(sink: GridSink): TextSink {
  const parser = new ZincParser(sink);
  return new LineFeed((text, line, isLast) => parser.consume(new ZincScanner(text, line), isLast));
}

export const zincReader: Reader<ReadOptions> = { parser: () => openZincParser };

/**
 * Reads a Zinc grid, version 3.0 or 2.0. Throws a `ParseError` with the line and column of a fault.
 *
 * @example
 * readZinc('ver:"3.0"\nid,dis\n@ahu1,"AHU-1"\n').at(0)?.dis; // "AHU-1"
 */
export function readZinc(input: TextInput, options?: ReadOptions): Grid {
  return readWhole(zincReader, input, options);
}

/**
 * Reads one value of any kind in Zinc. `N` gives null. A grid may come with or without its `<<` and `>>`.
 *
 * @example
 * parseZinc('{dis:"AHU-1" area:1200ft²}');
 */
export function parseZinc(text: string): Val | null {
  if (typeof text !== "string") throw invalidValue(`parseZinc needs a string, not ${describe(text)}`);
  return scanWholeValue(new ZincScanner(text.replace(/^\ufeff/, "")));
}

/** Reads the one value that is left in a scanner's text. */
export function scanWholeValue(scanner: ZincScanner): Val | null {
  scanner.allowsLineEnds = true;
  scanner.skipBlankLines();
  const val = scanner.isAtVersion() ? scanner.grid() : scanner.value();
  scanner.skipBlankLines();
  scanner.expectEnd();
  return val;
}
