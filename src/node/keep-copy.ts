import { constants } from "node:fs";
import { copyFile } from "node:fs/promises";
import { extname } from "node:path";
import { fileError, systemCode } from "./file-error";
import { isSameFile } from "./same-file";

/**
 * Copies `review.csv` to the first free name of `review.old.csv`, `review.old2.csv` and so on, and returns that name.
 * `reserved` is a file that is about to be written.
 */
export async function keepCopy(path: string, reserved: string | undefined): Promise<string> {
  const extension = extname(path);
  const stem = path.slice(0, path.length - extension.length);
  for (let number = 1; ; number++) {
    const copy = `${stem}.old${number > 1 ? number : ""}${extension}`;
    if (reserved !== undefined && (await isSameFile(copy, reserved))) continue;
    try {
      await copyFile(path, copy, constants.COPYFILE_EXCL);
      return copy;
    } catch (error) {
      if (systemCode(error) !== "EEXIST") throw fileError("write", copy, error);
    }
  }
}
