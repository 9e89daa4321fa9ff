import type { Writable } from "node:stream";
import { onFile } from "../node/file-error";
import { heldBack } from "../node/whole-output";

export type Output = Writable & { readonly isTTY?: boolean; readonly columns?: number };

/** All that the command touches, apart from files. */
export interface Io {
  readonly stdin: AsyncIterable<Uint8Array>;
  readonly stdout: Output;
  readonly stderr: Output;
  readonly env?: Readonly<Record<string, string | undefined>>;
  /** Stands for Ctrl-C, in a subcommand that has something to do before it ends. */
  readonly signal?: AbortSignal;
}

/** Writes to standard output, and waits until it has been taken. */
export function print(io: Io, chunk: string | Uint8Array): Promise<void> {
  const write = (): Promise<void> =>
    new Promise((done, fail) => io.stdout.write(chunk, (error) => (error ? fail(error) : done())));
  return onFile("write", "to standard output", write);
}

/** Prints data once all of it is known to be good. `onReady` is called before anything is printed. */
export async function printWhole(
  io: Io,
  chunks: AsyncIterable<Uint8Array>,
  onReady: () => void,
): Promise<void> {
  for await (const chunk of heldBack(chunks, io.stdout.isTTY ?? false)) {
    onReady();
    await print(io, chunk);
  }
}

/** Ends a subcommand that has printed what it found, with exit status 1. */
export class SomethingFound extends Error {}
