import { closeSync, constants, existsSync, openSync, rmSync, type Stats } from "node:fs";
import { access, type FileHandle, open, readlink, realpath, rename, stat } from "node:fs/promises";
import { devNull } from "node:os";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import { isatty } from "node:tty";
import { HaystackError } from "../error/errors";
import { printable } from "../error/show";
import { untilRead } from "../sheet/read-again";
import { onFile, systemCode } from "./file-error";
import { withCleanUp } from "./on-exit";
import { heldBack } from "./whole-output";
import { writeBehind } from "./write-behind";

/** The most links that Linux follows. */
const MOST_LINKS = 40;

/** The file behind such a name belongs to the process that opened it. */
const DESCRIPTOR = /^\/(?:dev\/fd|proc)\//;

/**
 * Writes beside the target and then renames, so that the target is either whole or as it was. `chunks` is called again
 * after a `ReadAgain`. If `beforeRename` fails, the target stays as it was; it is not called for a stream.
 */
export async function writeAtomically(
  path: string,
  chunks: () => AsyncIterable<Uint8Array>,
  beforeRename?: () => Promise<void>,
): Promise<void> {
  const writing = <T>(call: () => T | Promise<T>): Promise<T> => onFile("write", path, call);
  const withFile = async (
    file: string,
    flags: string,
    use: (handle: FileHandle) => Promise<void>,
  ): Promise<void> => {
    const handle = await writing(() => open(file, flags));
    await use(handle).finally(() => handle.close());
  };

  const old = await writing(() => oldStats(path));
  const target = old && !old.isFile() ? path : await writing(() => followLinks(path));
  // A device or a pipe cannot be replaced. It is opened at once, so that its reader sees an end even if the run fails.
  if (old && (!old.isFile() || DESCRIPTOR.test(target)))
    return withFile(path, "a", (handle) =>
      untilRead(() =>
        writeBehind(handle, path, path === devNull ? chunks() : heldBack(chunks(), isatty(handle.fd))),
      ),
    );
  if (old) await refuseReadOnly(path, old);

  const temporary = join(dirname(target), `.hayrick-${crypto.randomUUID()}.tmp`);
  const remove = (): void => {
    if (existsSync(temporary)) rmSync(temporary, { force: true });
  };
  await withCleanUp(remove, async () => {
    // Made without waiting, so that no signal can come between its clean-up and its making.
    await writing(() => closeSync(openSync(temporary, "wx", old ? 0o600 : 0o666)));
    await untilRead(() =>
      withFile(temporary, "r+", async (handle) => {
        await writing(() => handle.truncate());
        await writeBehind(handle, path, chunks(), true);
        await writing(() => seal(handle, old));
      }),
    );
    await beforeRename?.();
    await writing(() => rename(temporary, target));
  });
}

/** Whether a path is written to as it is, and not replaced: a device, a pipe, or an open descriptor. */
export async function isStream(path: string): Promise<boolean> {
  const old = await stat(path).catch(() => undefined);
  if (!old || old.isDirectory()) return false;
  return !old.isFile() || DESCRIPTOR.test(await onFile("write", path, () => followLinks(path)));
}

/** Undefined for a file that can be made. A name that no file can have fails here, and not only at the rename. */
async function oldStats(path: string): Promise<Stats | undefined> {
  try {
    return await stat(path);
  } catch (error) {
    if (systemCode(error) !== "ENOENT" || path === "" || path.endsWith(sep)) throw error;
    return undefined;
  }
}

/** A rename needs no right to the file that it replaces, and root has every right. */
async function refuseReadOnly(path: string, { mode }: Stats): Promise<void> {
  if ((mode & 0o222) === 0)
    throw new HaystackError(
      "EACCES",
      printable(`Cannot write ${path}: it is read-only. Allow writing, or remove it first`),
    );
  await onFile("write", path, () => access(path, constants.W_OK));
}

async function seal(handle: FileHandle, old: Stats | undefined): Promise<void> {
  if (old) {
    // Only root may give a file away, but a member of its group may keep that.
    await handle
      .chown(old.uid, old.gid)
      .catch(() => handle.chown(-1, old.gid))
      .catch(() => undefined);
    // Another group gets no more than everybody had.
    const hasGroup = (await handle.stat()).gid === old.gid;
    await handle.chmod(hasGroup ? old.mode & 0o777 : (old.mode & 0o707) | ((old.mode & 0o7) << 3));
  }
  await handle.datasync();
}

/**
 * A link stays a link: the file that it points to is written, even if that is not there yet. As in the kernel, `..`
 * leads out of the folder that was really reached, so no path is tidied as text before its folder is resolved.
 */
export async function followLinks(given: string): Promise<string> {
  let path = given;
  for (let links = 0; links <= MOST_LINKS; links++) {
    const folder = await realpath(dirname(path));
    const file = join(folder, basename(path)) + (path.endsWith(sep) ? sep : "");
    const link = DESCRIPTOR.test(file) ? undefined : await readlink(file).catch(() => undefined);
    if (link === undefined) return file;
    path = isAbsolute(link) ? link : folder + sep + link;
  }
  return realpath(given);
}
