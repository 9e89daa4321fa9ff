import { HaystackError } from "../error/errors";
import { printable } from "../error/show";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "part of its path is not a folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  ELOOP: "its links go round in a ring",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
};

/** The system's code for an error, such as `ENOENT`. */
export function systemCode(error: unknown): string | undefined {
  const { code } = (error ?? {}) as { code?: unknown };
  return typeof code === "string" && /^E[A-Z]+$/.test(code) ? code : undefined;
}

/** An error of the file system as a `HaystackError` that keeps the system's code. Any other stays as it is. */
export function fileError(verb: "read" | "write", path: string, error: unknown): unknown {
  const code = systemCode(error);
  if (code === undefined) return error;
  const why = CAUSES[code] ?? (error as Error).message;
  return new HaystackError(code, printable(`Cannot ${verb} ${path}: ${why}`), { cause: error });
}

/** Runs a call of the file system. Its failure becomes a `fileError`. */
export async function onFile<T>(
  verb: "read" | "write",
  path: string,
  call: () => T | Promise<T>,
): Promise<T> {
  try {
    return await call();
  } catch (error) {
    throw fileError(verb, path, error);
  }
}
