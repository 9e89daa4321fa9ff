import { invalidValue, ParseError } from "../../error/errors";
import { isRowTooLong, ROW_TOO_LONG } from "../../error/limits";
import { describe } from "../../error/show";
import type { Grid } from "../../grid/grid";

import { END } from "../../value/literal/cursor";
import type { Val } from "../../value/kinds";
import type { GridSink, Reader, TextSink } from "../codec";
import type { TextInput } from "../io/decoder";
import { LineFeed } from "../io/line-feed";
import type { ReadOptions } from "../warning";
import { readWhole } from "../io/in-memory";
import { type Packing, ZincScanner } from "./scanner";

function openZincParser(sink: GridSink): TextSink {
  let packing: Packing | undefined;
  return new LineFeed((text, line, isLast) => {
    const scanner = new ZincScanner(text, line);
    let used = 0;
    const advance = (): void => {
      if (isRowTooLong(text, used, scanner.pos)) throw scanner.error(ROW_TOO_LONG, used, "limit");
      used = scanner.pos;
    };
    try {
      if (!packing) {
        const head = scanner.head();
        advance();
        packing = { packer: sink.head(head), patterns: head.cols.map(() => undefined) };
      }
      const { packer } = packing;
      packer.clear();
      while (scanner.isAtRow(packer)) {
        scanner.row(packer, packer.packedWidth > 0 ? packing : undefined);
        advance();
        packer.endRow();
      }
    } catch (error) {
      // The head, or a row with a nested grid, may go on in the text that is still to come.
      const ranOut =
        error instanceof ParseError && error.code === "syntax" && scanner.at(scanner.pos) === END;
      if (isLast || !ranOut) throw error;
    }
    return used;
  });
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
