import { Readable } from "node:stream";
import { writeGridStream } from "../format/io/write-stream";
import type { Grid } from "../grid/grid";
import { systemCode } from "../node/file-error";
import { isStream, writeAtomically } from "../node/write-file";
import { type Io, printWhole } from "./io";
import { isStandardOutput, type OutputFlags, outputOptions } from "./output";

/** The bytes of an output, and where they go. */
export interface Encoded {
  readonly path: string;
  readonly bytes: Buffer;
}

/** Makes the bytes that `writeOutput` would write, so that a grid which its format cannot hold fails first. */
export async function encode(grid: Grid, flags: OutputFlags, io: Io): Promise<Encoded> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of writeGridStream(grid, outputOptions(flags, io))) chunks.push(chunk);
  return { path: flags.output ?? "-", bytes: Buffer.concat(chunks) };
}

/**
 * Writes all of some outputs or none. Each file is first made beside its target. Then come the streams, which cannot be
 * taken back, and only then are the files replaced, the first of them last.
 */
export async function writeTogether(outputs: readonly Encoded[], io: Io): Promise<void> {
  const [files, streams]: [Encoded[], Encoded[]] = [[], []];
  for (const each of outputs)
    (isStandardOutput(each.path) || (await isStream(each.path)) ? streams : files).push(each);
  const writeFrom = async (at: number): Promise<void> => {
    const file = files[at];
    if (!file) for (const stream of streams) await writeStream(stream, io);
    else
      await writeAtomically(
        file.path,
        () => Readable.from([file.bytes]),
        () => writeFrom(at + 1),
      );
  };
  await writeFrom(0);
}

async function writeStream({ path, bytes }: Encoded, io: Io): Promise<void> {
  const chunks = (): Readable => Readable.from([bytes]);
  try {
    await (isStandardOutput(path)
      ? printWhole(io, chunks(), () => undefined)
      : writeAtomically(path, chunks));
  } catch (error) {
    // Whoever closed the pipe has all they wanted, and the other outputs are still due.
    if (systemCode(error) !== "EPIPE") throw error;
  }
}
