import type { ColumnReport, Inspection } from "../../format/inspection";
import type { Note } from "../note";
import { type Context, kindControl, remediesOf, unitControl } from "./controls";
import { count, el, paged } from "./dom";

// What `hayrick inspect` shows.

const FIRST_NOTES = 4;
const FIRST_COLUMNS = 20;

export function notesOf(context: Context, notes: readonly Note[]): HTMLElement | undefined {
  const item = (note: Note): HTMLElement => {
    const { text, level, line = 1, isOfChart } = note;
    const isError = level === "Error";
    const lead = isOfChart ? "In the chart and the history" : line > 1 ? `${level}, line ${line}` : level;
    return el(
      "li",
      { className: isError ? "note error" : "note" },
      el("p", { role: isError ? "alert" : null }, el("strong", {}, `${lead}: `), text),
      el("div", { className: "controls" }, ...remediesOf(context, note)),
    );
  };
  return notes.length > 0 ? paged(el("ul"), notes, FIRST_NOTES, item, "notes") : undefined;
}

export function factsOf(inspection: Inspection, hasWarnings: boolean): HTMLElement[] {
  const {
    format,
    encoding,
    delimiter,
    headerLine,
    rows,
    columns,
    sheet,
    sheets = [],
    preamble,
    banners,
    footer,
  } = inspection;
  const sheetLines = sheets.map(
    (each) =>
      `${each.name}: ${count(each.rows, "row")}${each.hidden ? ", hidden" : ""}${each.name === sheet ? " (read)" : ""}`,
  );
  const facts = {
    Format: format,
    Sheets: sheetLines.join("\n"),
    Encoding: encoding,
    Delimiter: delimiter === "\t" ? "tab" : delimiter,
    Header: (delimiter ?? sheet) && (headerLine ? `line ${headerLine}` : "none"),
    Size: `${count(rows, "row")}, ${count(columns.length, "column")}`,
    Preamble: preamble,
    Banners: banners,
    Footer: footer,
    Warnings: hasWarnings ? undefined : "none",
  };
  const pairs = Object.entries(facts).flatMap(([name, text]) =>
    text ? [el("dt", {}, name), el("dd", {}, text.slice(0, 300))] : [],
  );
  return [el("h2", {}, "How it was read"), el("dl", {}, ...pairs)];
}

export function columnsOf(context: Context, { columns, format }: Inspection): HTMLElement[] {
  const hasKinds = format === "csv" || format === "xlsx";
  const item = ({ header, name, kind, kinds, unit, filled, example }: ColumnReport): HTMLElement => {
    const others = Object.entries(kinds)
      .slice(1)
      .map(([other, number]) => `${number} ${other}`);
    return el(
      "li",
      {},
      el("span", {}, header ?? "", " ", header !== name && el("code", {}, name)),
      el("span", {}, kind ?? "empty", unit && `, ${unit}`, others.length > 0 && ` (${others.join(", ")})`),
      el("span", { className: "muted" }, `${filled.toLocaleString("en")} filled`),
      el("code", {}, example?.slice(0, 80)),
      hasKinds &&
        el(
          "div",
          { className: "controls" },
          (kind === "number" || context.job.flags.columns?.[name]?.includes(":")) &&
            unitControl(context, name),
          kindControl(context, name),
        ),
    );
  };
  return [
    el("h2", {}, "The file's columns"),
    paged(el("ul", { className: "columns" }), columns, FIRST_COLUMNS, item, "columns"),
  ];
}
