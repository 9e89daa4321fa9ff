import { open } from "node:fs/promises";
import type { Source } from "../format/source-reader";
import { onFile } from "./file-error";
import { chunksOf, Spool } from "./spool";

/** Opens a file. Every pass reads it as long as it is now, even if a logger goes on writing to it. */
export async function fileSource(path: string): Promise<Source> {
  const handle = await onFile("read", path, () => open(path, "r"));
  const stats = await handle.stat();
  // A pipe has no start to go back to, and a virtual file gives its size as 0.
  if (!stats.isFile() || stats.size === 0) return streamSource(handle.createReadStream(), path);
  return {
    path,
    size: () => stats.size,
    chunks: () => chunksOf(handle.fd, stats.size, path),
    close: () => handle.close(),
  };
}

/** Makes a stream readable again by keeping what has been read of it. */
export function streamSource(stream: AsyncIterable<Uint8Array>, path?: string): Source {
  const iterator = stream[Symbol.asyncIterator]();
  const spool = new Spool();
  let size: number | undefined;
  return {
    path,
    size: () => size,
    async *chunks(isLast) {
      yield* spool.chunks();
      while (size === undefined) {
        const next = await onFile("read", path ?? "standard input", () => iterator.next());
        if (next.done) {
          size = spool.size;
        } else {
          if (!isLast) await spool.add(next.value);
          yield next.value;
        }
      }
    },
    async close() {
      spool.close();
      await iterator.return?.();
    },
  };
}
