import type { Warning } from "../../error/warning";
import type { GridReadOptions } from "../../format/formats";
import { inspectBatches, type Inspection } from "../../format/inspection";
import { settingsOf } from "../../format/options";
import { type Source, SourceReader } from "../../format/source-reader";
import type { Grid } from "../../grid/grid";

export interface Read {
  readonly grid: Grid;
  readonly inspection: Inspection;
  readonly warnings: readonly Warning[];
}

const CHUNK_SIZE = 1 << 20;

function unreadable(): never {
  throw new Error("The file cannot be read, perhaps because it has changed or moved. Open it again");
}

function sourceOf(file: File): Source {
  return {
    path: file.name,
    size: () => file.size,
    async *chunks() {
      for (let at = 0; at < file.size; at += CHUNK_SIZE)
        yield new Uint8Array(
          await file
            .slice(at, at + CHUNK_SIZE)
            .arrayBuffer()
            .catch(unreadable),
        );
    },
    close: () => Promise.resolve(),
  };
}

/** Reads a file as the command does. */
export async function readFile(
  file: File,
  flags: GridReadOptions,
  onProgress: (share: number) => void,
): Promise<Read> {
  const warnings: Warning[] = [];
  const keep = (warning: Warning): void => void warnings.push(warning);
  const options = { ...flags, onWarning: keep, onHint: keep };
  settingsOf(options);
  const reader = new SourceReader(sourceOf(file), options, (done) => onProgress(done / file.size));
  const grid = await reader.grid();
  return { grid, warnings, inspection: await inspectBatches([grid], reader, warnings) };
}
