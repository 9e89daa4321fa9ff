import { partsOf } from "../../grid/columns/parts";
import type { Grid } from "../../grid/grid";
import type { OpenParser } from "../codec";
import type { Warn } from "../../error/warning";
import { appendText } from "./in-memory";

/** A parser for a format whose columns are known only at its end, and which is therefore read whole. */
export function wholeTextParser(read: (text: string, warn: Warn) => Grid): OpenParser {
  return (sink, warn) => {
    let text = "";
    return {
      push(piece) {
        text = appendText(text, piece, "readGridStream, as Zinc or CSV: JSON and Trio are read whole");
      },
      end() {
        const grid = read(text, warn);
        sink.head(grid).addParts(partsOf(grid));
      },
    };
  };
}
