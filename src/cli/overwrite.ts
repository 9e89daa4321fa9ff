import { HaystackError, invalidOption } from "../error/errors";
import { printable } from "../error/show";
import { ignoreWarning, warnerOf } from "../error/warning";
import { HIS_OPTIONS, type HisOptions } from "../his/options";
import { HisRun } from "../his/run";
import { gridOfHistory } from "../his/series/to-grid";
import { isSameFile, statsOf } from "../node/same-file";
import { equals } from "../value/compare";
import { readInput } from "./input";
import type { Io } from "./io";
import { isStandardOutput, type OutputFlags } from "./output";

/** A file of a call: what a message calls it, and its path if it was given. */
export type NamedFile = readonly [role: string, path: string | undefined];

/** The shell may have opened a standard stream on a file. */
const descriptorOf = (stream: object): number | undefined => (stream as { fd?: number }).fd;

/** Refuses an output that would replace one of the inputs. */
export async function refuseOverwrite(
  [flag, output]: NamedFile,
  inputs: readonly NamedFile[],
  io: Io,
): Promise<void> {
  if (isStandardOutput(output) || !statsOf(output!)) return;
  for (const [role, path] of inputs) {
    const input = path === "-" ? descriptorOf(io.stdin) : path;
    if (input !== undefined && (await isSameFile(output!, input)))
      throw invalidOption(
        printable(
          `${flag} ${output} would replace ${role}, ${path === "-" ? "which is standard input" : path}. Name another file with ${flag}`,
        ),
      );
  }
}

/** Refuses an output of `his` on one of its inputs, unless that is a history which only grows by the other exports. */
export async function refuseHisOverwrite(
  files: readonly string[],
  flags: HisOptions & OutputFlags,
  io: Io,
): Promise<void> {
  const onlyMerges = files.length > 1 && !Object.keys(HIS_OPTIONS).some((step) => step in flags);
  for (const file of files) {
    const grows =
      onlyMerges &&
      file !== "-" &&
      (await isSameFile(file, flags.output ?? "")) &&
      (await isHistory(file, io));
    if (!grows) await refuseOverwrite(["-o", flags.output], [["an export", file]], io);
  }
  await refuseOverwrite(["-o", flags.output], [["the model", flags.model]], io);
}

/** Whether `his` would write a file's grid again as it is. */
async function isHistory(file: string, io: Io): Promise<boolean> {
  try {
    const grid = await readInput(file, { strict: true, onHint: ignoreWarning }, io);
    const run = new HisRun({}, warnerOf({ strict: true }));
    run.add(grid);
    return equals(gridOfHistory(run.finish()), grid);
  } catch (error) {
    if (error instanceof HaystackError) return false;
    throw error;
  }
}

/** Refuses two outputs on one file, of which only one would be left. Standard output takes both. */
export async function refuseSharedOutput(first: NamedFile, second: NamedFile, io: Io): Promise<void> {
  if (isStandardOutput(first[1]) && isStandardOutput(second[1])) return;
  const [a, b] = [first, second].map(([, path]) => (isStandardOutput(path) ? descriptorOf(io.stdout) : path));
  const text = ([flag, path]: NamedFile): string =>
    path === undefined ? "Standard output" : `${flag} ${path}`;
  if (a !== undefined && b !== undefined && (await isSameFile(a, b)))
    throw invalidOption(printable(`${text(first)} and ${text(second)} are one file. Give each its own`));
}
