import type { Command } from "commander";
import type { Dict } from "../dict/dict";
import { counted, printable, quote } from "../error/show";
import type { Grid } from "../grid/grid";
import { checkModel } from "../model/check/check-model";
import { addInputFlags, FILE_ARGUMENT, type InputFlags, readInput } from "./input";
import { type Io, print, SomethingFound } from "./io";

const SHOWN_PER_GROUP = 10;

export function addCheck(program: Command, io: Io): void {
  const command = program
    .command("check")
    .description("report what is wrong with a model; exit status 1 for an error")
    .argument(...FILE_ARGUMENT)
    .option("--ontology", "add the rules of Project Haystack's ontology")
    .option("--all", `show every finding, not only the first ${SHOWN_PER_GROUP} of each group`);
  addInputFlags(command).action(
    async (file: string, flags: InputFlags & { all?: boolean; ontology?: boolean }) => {
      const model = await readInput(file, flags, io);
      const findings = checkModel(model, { ontology: flags.ontology }).sort("severity");
      const errors = findings.filter('severity == "error"').size;
      const groups = findings
        .groupBy(["severity", "code"])
        .flatMap(([, group]) => groupLines(group, flags.all ? Infinity : SHOWN_PER_GROUP));
      const totals = `${counted(model.size, "record")}: ${counted(errors, "error")}, ${counted(findings.size - errors, "warning")}`;
      await print(io, [...groups, totals].map(printable).join("\n") + "\n");
      if (errors > 0 || (flags.strict && findings.size > 0)) throw new SomethingFound();
    },
  );
}

function groupLines(group: Grid, most: number): string[] {
  const text = (finding: Dict, tag: string): string => finding.get(tag, "str") ?? "";
  const line = (finding: Dict): string => {
    const who = finding.id ? `@${finding.id.id}` : `row ${finding.require("row", "number").value}`;
    const name = finding.has("dis") ? ` ${quote(text(finding, "dis"))}` : "";
    const equip = finding.has("equip") ? ` (equip ${quote(text(finding, "equip"))})` : "";
    return `  ${who}${name}: ${text(finding, "message")}${equip}`;
  };
  const first = group.at(0)!;
  const more = group.size > most ? [`  … and ${group.size - most} more; --all shows them`] : [];
  return [
    `${text(first, "severity")}: ${text(first, "code")} (${group.size})`,
    ...group.rows.slice(0, most).map(line),
    ...more,
    "",
  ];
}
