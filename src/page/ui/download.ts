import { type Download, type DownloadName, DOWNLOADS } from "../downloads";
import { withDownload } from "../edits";
import type { Context } from "./controls";
import { type Choices, field, select } from "./dom";

const DELIMITERS: Choices = [
  [",", "Comma"],
  [";", "Semicolon"],
];
const DECIMALS: Choices = [
  [".", "Dot (1.5)"],
  [",", "Comma (1,5)"],
];

/** The choice of a download's form. Only a history has a long one. */
export function downloadControls({ job: { download }, change }: Context, hasHistory: boolean): HTMLElement[] {
  const choice = (part: keyof Download, choices: Choices): HTMLSelectElement =>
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
  return [
    field("Between cells", choice("delimiter", DELIMITERS)),
    field("In numbers", choice("decimal", DECIMALS)),
    format,
  ];
}
