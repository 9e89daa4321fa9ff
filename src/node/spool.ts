import { closeSync, openSync, read, unlinkSync, writeFile } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { PIECE_SIZE } from "../format/codec";
import { onFile } from "./file-error";

const IN_MEMORY = 8 << 20;
/** Each read waits for another thread, so they are few. */
const READ_SIZE = 16 * PIECE_SIZE;

/** Reads an open file from its start, up to `size` bytes. Later reads overwrite a chunk, unless it `isKept`. */
export async function* chunksOf(
  fd: number,
  size: number,
  path: string,
  isKept = false,
): AsyncGenerator<Uint8Array> {
  const buffers: Buffer[] = [];
  const readAt = async (position: number): Promise<Buffer> => {
    const length = Math.min(READ_SIZE, size - position);
    // New buffers are garbage that only a full collection finds.
    const buffer = buffers.length === 2 ? buffers.shift()! : Buffer.allocUnsafe(length);
    if (!isKept) buffers.push(buffer);
    if (length === 0) return buffer.subarray(0, 0);
    const { bytesRead } = await onFile("read", path, () => promisify(read)(fd, buffer, 0, length, position));
    return buffer.subarray(0, bytesRead);
  };
  let position = 0;
  let next = readAt(0);
  try {
    for (let bytes = await next; bytes.length > 0; bytes = await next) {
      // The next bytes are read while these are worked on. A failure is thrown when they are asked for.
      next = readAt((position += bytes.length));
      next.catch(() => undefined);
      yield bytes;
    }
  } finally {
    // The file may be closed only when no read is under way.
    await next.catch(() => undefined);
  }
}

/** Keeps bytes to be read again: the first in memory, the rest in a temporary file that has no name. */
export class Spool {
  readonly #first: Uint8Array[] = [];
  #firstSize = 0;
  #fd: number | undefined;
  #fileSize = 0;

  get size(): number {
    return this.#firstSize + this.#fileSize;
  }

  async add(chunk: Uint8Array): Promise<void> {
    if (this.#firstSize < IN_MEMORY) {
      this.#first.push(new Uint8Array(chunk));
      this.#firstSize += chunk.length;
      return;
    }
    await onFile("write", `a temporary file in ${tmpdir()}`, async () => {
      this.#fd ??= openNameless();
      await promisify(writeFile)(this.#fd, chunk);
    });
    this.#fileSize += chunk.length;
  }

  async *chunks(): AsyncGenerator<Uint8Array> {
    yield* this.#first;
    if (this.#fd !== undefined) yield* chunksOf(this.#fd, this.#fileSize, "a temporary file", true);
  }

  close(): void {
    if (this.#fd !== undefined) closeSync(this.#fd);
    this.#fd = undefined;
  }
}

/** The file's name is removed at once, so that nothing is left however the process ends. */
function openNameless(): number {
  const path = join(tmpdir(), `hayrick-${crypto.randomUUID()}`);
  const fd = openSync(path, "wx+", 0o600);
  unlinkSync(path);
  return fd;
}
