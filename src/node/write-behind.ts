import { fdatasync, writeFile } from "node:fs";
import type { FileHandle } from "node:fs/promises";
import { promisify } from "node:util";
import { onFile } from "./file-error";

/** Each write waits for another thread, so they are few. */
const WRITE_SIZE = 1 << 20;
/** The disk is given so many bytes at a time. Else the flush at the end would wait for the whole file. */
const FLUSH_SIZE = 8 << 20;

/** One call at a time in the background. Its failure is thrown by the next `start`, or by awaiting `done`. */
class Background {
  done: Promise<void> = Promise.resolve();

  async start(call: () => Promise<void>): Promise<void> {
    await this.done;
    this.done = call();
    this.done.catch(() => undefined);
  }
}

/**
 * Writes chunks to an open file while the next ones are made. A chunk is copied before the next is asked for. With
 * `flushes`, what has been written is also sent to the disk from time to time.
 */
export async function writeBehind(
  { fd }: FileHandle,
  path: string,
  chunks: AsyncIterable<string | Uint8Array>,
  flushes = false,
): Promise<void> {
  const [writing, flushing] = [new Background(), new Background()];
  let [buffer, spare] = [Buffer.allocUnsafe(WRITE_SIZE), Buffer.allocUnsafe(WRITE_SIZE)];
  let size = 0;
  const write = (bytes: Uint8Array): Promise<void> =>
    writing.start(() => onFile("write", path, () => promisify(writeFile)(fd, bytes)));
  try {
    for await (const chunk of chunks) {
      for (let rest = typeof chunk === "string" ? Buffer.from(chunk) : chunk; rest.length > 0;) {
        const part = rest.subarray(0, WRITE_SIZE - (size % WRITE_SIZE));
        buffer.set(part, size % WRITE_SIZE);
        rest = rest.subarray(part.length);
        if ((size += part.length) % WRITE_SIZE > 0) break;
        await write(buffer);
        [buffer, spare] = [spare, buffer];
        if (flushes && size % FLUSH_SIZE === 0)
          await flushing.start(() => onFile("write", path, () => promisify(fdatasync)(fd)));
      }
    }
    await write(buffer.subarray(0, size % WRITE_SIZE));
  } finally {
    // The file may be closed only when no call is under way.
    await Promise.allSettled([writing.done, flushing.done]);
  }
  await Promise.all([writing.done, flushing.done]);
}
