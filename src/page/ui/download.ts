import { type DownloadName, DOWNLOADS } from "../downloads";
import { withDownload } from "../edits";
import type { Context } from "./controls";
import { checkbox, type Choices, field, select } from "./dom";

const DELIMITERS: Choices = [
  [",", "Comma"],
  [";", "Semicolon"],
];
const DECIMALS: Choices = [
  [".", "Dot (1.5)"],
  [",", "Comma (1,5)"],
];

/** The choice of a download's form. Only a history has a long one. */
export function downloadControls(
  { job: { download, result }, change }: Context,
  hasHistory: boolean,
): HTMLElement[] {
  const choice = (part: "name" | "delimiter" | "decimal", choices: Choices): HTMLSelectElement =>
    select(`download ${part}`, choices, download[part], (value) =>
      change((job) => withDownload(job, { [part]: value as DownloadName })),
    );
  const forms = Object.entries(DOWNLOADS).filter(([, { isLong }]) => hasHistory || !isLong);
  const format = Object.assign(
    choice(
      "name",
      forms.map(([name, { label }]) => [name, label] as const),
    ),
    { id: "format" },
  );
  format.setAttribute("aria-label", "Format");
  if (download.name !== "excelCsv") return [format];
  const setBare = (isBare: boolean): void => change((job) => withDownload(job, { isBare }));
  return [
    ...(result === "model"
      ? []
      : [checkbox("Units in the header", download.isBare, setBare, "download bare")]),
    field("Between cells", choice("delimiter", DELIMITERS)),
    field("In numbers", choice("decimal", DECIMALS)),
    format,
  ];
}
