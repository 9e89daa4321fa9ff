import type { GridSink } from "../grid/columns/packer";
import { partsOf } from "../grid/columns/parts";
import { type GridReadOptions, isWorkbook } from "./formats";
import { asBytes, concatBytes } from "./io/decoder";
import { SIGNATURE_LENGTH } from "./xlsx/package/container";
import { readXlsx } from "./xlsx/read/read";

/** Takes the chunks of an input. */
export interface Intake {
  push(chunk: unknown): void;
  end(): void;
}

/** Gathers a workbook, whose directory is at its end. Any other input goes on to the intake of text. */
export function workbookOr(openText: () => Intake, sink: GridSink, options: GridReadOptions): Intake {
  const held: Uint8Array[] = [];
  let text = options.format === undefined || options.format === "xlsx" ? undefined : openText();
  let isSettled = false;
  const startText = (): Intake => {
    const started = (text = openText());
    for (const chunk of held.splice(0)) started.push(chunk);
    return started;
  };
  return {
    push(chunk) {
      if (typeof chunk === "string") text ??= startText();
      if (text) {
        text.push(chunk);
        return;
      }
      // A source may fill its buffer again.
      held.push(new Uint8Array(asBytes(chunk)));
      if (isSettled) return;
      const start = concatBytes(held);
      isSettled = start.length >= SIGNATURE_LENGTH;
      if (isSettled && !isWorkbook(start, options)) startText();
    },
    end() {
      if (!isSettled) text ??= startText();
      if (text) {
        text.end();
        return;
      }
      const grid = readXlsx(concatBytes(held.splice(0)), options);
      sink.head(grid).addParts(partsOf(grid));
    },
  };
}
