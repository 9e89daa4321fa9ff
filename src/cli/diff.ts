import type { Command } from "commander";
import { invalidOption } from "../error/errors";
import { counted } from "../error/show";
import { diffGrids, type DiffOptions } from "../grid/diff";
import { countDifferences, diffLines, type Wording } from "../grid/diff-text";
import { addInputFlags, addNames, type InputFlags, readInput } from "./input";
import { type Io, print, SomethingFound } from "./io";

const WORDING: Wording = {
  added: (what) => `+ ${what}`,
  removed: (what) => `- ${what}`,
  changed: (where, before, after) => `~ ${where}: ${before} → ${after}`,
};

export function addDiff(program: Command, io: Io): void {
  const command = program
    .command("diff")
    .description("show how two grids differ, in any formats; exit status 1 if they do")
    .argument("<a>", "the first file, or - for standard input")
    .argument("<b>", "the second file")
    .option("--key <cols>", "match rows by these columns; default: id, or else the position", addNames)
    .option("--ignore <tags>", "tags that do not count, such as mod", addNames)
    .option("--ignore-meta", "leave out the meta of the grids and their columns")
    .option("--ignore-row-order", "without a key, match rows by what they hold")
    .option("--tolerance <number>", "how far apart two numbers may be", Number);
  addInputFlags(command).action(async (a: string, b: string, flags: InputFlags & DiffOptions) => {
    if (a === "-" && b === "-") throw invalidOption("Only one of the two files can be standard input");
    const diff = diffGrids(await readInput(a, flags, io), await readInput(b, flags, io), flags);
    if (diff.isEqual) return;
    await print(
      io,
      [...diffLines(diff, WORDING), counted(countDifferences(diff), "difference")].join("\n") + "\n",
    );
    throw new SomethingFound();
  });
}
