import type { Command } from "commander";
import type { Dict } from "../dict/dict";
import { counted, printable } from "../error/show";
import { detailsOf, markersOf, type OutlineNode, outlineOf } from "../model/outline";
import { type RecSet, recSet } from "../recs/rec-set";
import { addInputFlags, FILE_ARGUMENT, type InputFlags, readInput } from "./input";
import { type Io, print } from "./io";

const WIDEST_INDENT = 120;

export function addTree(program: Command, io: Io): void {
  const command = program
    .command("tree")
    .description("draw a model's sites, equips and points")
    .argument(...FILE_ARGUMENT)
    .option("--tags", "show the markers of each equip and point, and a ? after those that need review");
  addInputFlags(command).action(async (file: string, flags: InputFlags & { tags?: boolean }) => {
    await print(
      io,
      treeLines(recSet(await readInput(file, flags, io)), flags.tags ?? false)
        .map(printable)
        .join("\n") + "\n",
    );
  });
}

const isDoubtful = (rec: Dict): boolean => rec.has("needsReview");

function treeLines(model: RecSet, showsTags: boolean): string[] {
  const { sited, strays } = outlineOf(model);
  const having = (marker: string): Dict[] => model.recs.filter((rec) => rec.has(marker));
  const doubtful = having("point").filter(isDoubtful).length;
  const totals = [
    ...["site", "equip", "point"].map((marker) => counted(having(marker).length, marker)),
    ...(showsTags && doubtful > 0 ? [`${doubtful} marked ? for review`] : []),
  ];
  const strayLines = strays.length > 0 ? ["", "Under no site:", ...linesOf(strays, showsTags)] : [];
  return [...linesOf(sited, showsTags), ...strayLines, "", totals.join(", ")];
}

function linesOf(nodes: readonly OutlineNode[], showsTags: boolean): string[] {
  /** The lines that are drawn before the children of the last node at each depth. */
  const indents = [""];
  return nodes.map((node) => {
    const { depth, isLast, name, rec } = node;
    const drawn = (part: string): string =>
      depth === 0 ? "" : (indents[depth - 1]! + part).slice(-WIDEST_INDENT);
    indents[depth] = drawn(isLast ? "   " : "│  ");
    const tags = showsTags ? [...markersOf(rec), ...(isDoubtful(rec) ? ["?"] : [])].join(" ") : "";
    return drawn(isLast ? "└─ " : "├─ ") + name + detailsOf(node) + (tags && `  ${tags}`);
  });
}
