import { type BigIntStats, fstatSync, statSync } from "node:fs";
import { followLinks } from "./write-file";

/** Their usual file systems take `A` and `a` for one name. */
const CASELESS_PLATFORMS = ["darwin", "win32"];

/** What a path or a descriptor leads to, if anything. */
export function statsOf(file: string | number): BigIntStats | undefined {
  try {
    return typeof file === "number" ? fstatSync(file, { bigint: true }) : statSync(file, { bigint: true });
  } catch {
    return undefined;
  }
}

/** A device or a pipe has none, as writing to it replaces nothing. A file that is not there yet goes by its real path. */
async function identityOf(file: string | number): Promise<string | undefined> {
  const stats = statsOf(file);
  if (stats && !stats.isFile()) return undefined;
  // Some network drives number every file 0.
  if (stats?.ino) return `${stats.dev}:${stats.ino}`;
  const path = typeof file === "string" ? await followLinks(file).catch(() => undefined) : undefined;
  return CASELESS_PLATFORMS.includes(process.platform) ? path?.toLowerCase() : path;
}

/** Whether two paths or descriptors lead to one regular file, by whatever links and spellings. */
export async function isSameFile(a: string | number, b: string | number): Promise<boolean> {
  const identity = await identityOf(a);
  return identity !== undefined && identity === (await identityOf(b));
}
