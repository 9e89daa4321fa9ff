import { closeSync, existsSync, openSync, rmSync, type Stats } from "node:fs";
import { type FileHandle, open, readlink, realpath, rename, stat } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { onFile, systemCode } from "./file-error";
import { withCleanUp } from "./on-exit";

/** Writes beside the target and then renames, so that the target is either whole or as it was. */
export async function writeAtomically(path: string, chunks: AsyncIterable<Uint8Array>): Promise<void> {
  const writing = <T>(call: () => T | Promise<T>): Promise<T> => onFile("write", path, call);
  const fill = async (
    file: string,
    flags: string,
    finish?: (handle: FileHandle) => Promise<void>,
  ): Promise<void> => {
    const handle = await writing(() => open(file, flags));
    try {
      for await (const chunk of chunks) await writing(() => handle.writeFile(chunk));
      if (finish) await writing(() => finish(handle));
    } finally {
      await handle.close();
    }
  };

  const old = await stat(path).catch(() => undefined);
  // A device or a pipe cannot be replaced, and the file behind /dev/stdout is its opener's.
  if (old && (!old.isFile() || /^\/dev\/(?:std|fd\/)|^\/proc\//.test(path))) return fill(path, "a");

  const target = await writing(() => followLinks(path));
  const temporary = join(dirname(target), `.hayrick-${crypto.randomUUID()}.tmp`);
  const remove = (): void => {
    if (existsSync(temporary)) rmSync(temporary, { force: true });
  };
  await withCleanUp(remove, async () => {
    // Made without waiting, so that no signal can come between its clean-up and its making.
    await writing(() => closeSync(openSync(temporary, "wx", old ? 0o600 : 0o666)));
    await fill(temporary, "r+", (handle) => seal(handle, old));
    await writing(() => rename(temporary, target));
  });
}

async function seal(handle: FileHandle, old: Stats | undefined): Promise<void> {
  if (old) {
    // Only root may give a file away. For anyone else the new file is their own.
    await handle.chown(old.uid, old.gid).catch(() => undefined);
    await handle.chmod(old.mode & 0o777);
  }
  await handle.datasync();
}

/** A link stays a link: the file that it points to is written, even if that is not there yet. */
async function followLinks(path: string): Promise<string> {
  try {
    return await realpath(path);
  } catch (error) {
    if (systemCode(error) !== "ENOENT") throw error;
    const link = await readlink(path).catch(() => undefined);
    return link === undefined ? path : followLinks(resolve(dirname(path), link));
  }
}
