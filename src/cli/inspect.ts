import type { Command } from "commander";
import { counted, printable, quote } from "../error/show";
import { noticeOf, type Warning } from "../error/warning";
import { type ColumnReport, inspectBatches, type Inspection } from "../format/inspection";
import { untilRead } from "../sheet/read-again";
import { aligned, clipped } from "../text/align";
import { commandText } from "./flags";
import { addInputFlags, FILE_ARGUMENT, type InputFlags, withInput } from "./input";
import { type Io, print } from "./io";

type InspectFlags = InputFlags & { readonly json?: boolean };

const WIDEST_CELL = 40;

const EXAMPLES = `
Examples:
  hayrick inspect trend.csv
  hayrick inspect trend.csv --tz Chicago --json`;

export function addInspect(program: Command, io: Io): void {
  const command = program
    .command("inspect")
    .description("show how a file is understood, without converting it")
    .argument(...FILE_ARGUMENT)
    .option("--json", "print the report as JSON");
  addInputFlags(command)
    .addHelpText("after", EXAMPLES)
    .action((file: string, flags: InspectFlags) => inspect(file, flags, io));
}

async function inspect(file: string, flags: InspectFlags, io: Io): Promise<void> {
  const warnings: Warning[] = [];
  const onWarning = (warning: Warning): void =>
    void warnings.push({ ...warning, message: commandText(noticeOf(warning).message) });
  const report = await withInput(file, { ...flags, onWarning }, io, ({ reader }) =>
    untilRead(() => inspectBatches(reader.batches(), reader, warnings)),
  );
  const lines = flags.json ? JSON.stringify(report, null, 2).split("\n") : reportLines(report);
  await print(io, lines.map(printable).join("\n") + "\n");
}

function reportLines(report: Inspection): string[] {
  const isSheet = report.delimiter !== null || report.sheet !== undefined;
  const sheets = (report.sheets ?? []).map(({ name, hidden, rows, columns }, at) => [
    at === 0 ? "sheets" : "",
    `${at + 1} ${quote(name)}: ${counted(rows, "row")}, ${counted(columns, "column")}${hidden ? ", hidden" : ""}${name === report.sheet ? " (read)" : ""}`,
  ]);
  const facts = [
    ["format", report.format],
    ...sheets,
    ["encoding", report.encoding],
    ["delimiter", report.delimiter === "\t" ? "tab" : report.delimiter],
    ["header", isSheet ? (report.headerLine ? `line ${report.headerLine}` : "none") : null],
    ["preamble", report.preamble && quote(report.preamble)],
    ["banners", report.banners && quote(report.banners)],
    ["footer", report.footer && quote(report.footer)],
    ["rows", String(report.rows)],
  ].flatMap(([name, value]) => (value ? [`${name!.padEnd(11)}${value}`] : []));
  const table = [["header", "name", "kind", "unit", "filled", "example"], ...report.columns.map(columnCells)];
  const warnings = [...report.warnings, ...report.columns.flatMap((column) => column.warnings)]
    .sort((a, b) => a.line - b.line)
    .map(({ line, cell, message }) => `warning${cell === undefined ? `, line ${line}:` : ","} ${message}`);
  return [
    ...facts,
    "",
    ...aligned(table.map((cells) => cells.slice(isSheet ? 0 : 1))),
    "",
    ...(warnings.length > 0 ? warnings : ["No warnings."]),
  ];
}

function columnCells({ header, name, kind, kinds, unit, filled, example, warnings }: ColumnReport): string[] {
  const others = Object.entries(kinds)
    .slice(1)
    .map(([other, count]) => `${count} ${other}`);
  const kindText =
    (kind ?? "empty") +
    (others.length > 0 ? ` (${others.join(", ")})` : "") +
    (warnings.length > 0 ? " !" : "");
  return [
    clipped(printable(header ?? ""), WIDEST_CELL),
    name,
    kindText,
    unit ?? "",
    String(filled),
    clipped(printable(example ?? ""), WIDEST_CELL),
  ];
}
