import type { Writable } from "node:stream";
import { unicodeEscape } from "../error/show";
import { onFile } from "../node/file-error";
import { Spool } from "../node/spool";

export type Output = Writable & { readonly isTTY?: boolean; readonly columns?: number };

/** All that the command touches, apart from files. */
export interface Io {
  readonly stdin: AsyncIterable<Uint8Array>;
  readonly stdout: Output;
  readonly stderr: Output;
}

/** Writes to standard output, and waits until it has been taken. */
export function print(io: Io, chunk: string | Uint8Array): Promise<void> {
  const write = (): Promise<void> =>
    new Promise((done, fail) => io.stdout.write(chunk, (error) => (error ? fail(error) : done())));
  return onFile("write", "to standard output", write);
}

/**
 * Prints data once all of it is known to be good: the first rows of a failed run would look like a whole file.
 * A terminal gets control characters as escapes.
 */
export async function printWhole(
  io: Io,
  chunks: AsyncIterable<Uint8Array>,
  onReady: () => void,
): Promise<void> {
  const spool = new Spool();
  const decoder = new TextDecoder();
  const harmless = (chunk: Uint8Array): string =>
    decoder.decode(chunk, { stream: true }).replace(/[\x00-\x08\x0b-\x1f\x7f-\x9f]/g, unicodeEscape);
  try {
    for await (const chunk of chunks) await spool.add(chunk);
    onReady();
    for await (const chunk of spool.chunks()) await print(io, io.stdout.isTTY ? harmless(chunk) : chunk);
  } finally {
    spool.close();
  }
}

/** Ends a subcommand that has printed what it found, with exit status 1. */
export class SomethingFound extends Error {}
