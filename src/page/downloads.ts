import type { GridWriteOptions } from "../format/formats";
import type { Job } from "./job";

interface DownloadForm {
  readonly label: string;
  readonly extension: string;
  readonly options: GridWriteOptions;
  /** Whether it is a history with a row for each sample. */
  readonly isLong?: true;
}

export type DownloadName =
  | "zinc"
  | "csv"
  | "excelCsv"
  | "plainCsv"
  | "xlsx"
  | "parquet"
  | "longCsv"
  | "longParquet"
  | "json"
  | "json3"
  | "trio"
  | "html";

// prettier-ignore
export const DOWNLOADS: Readonly<Record<DownloadName, DownloadForm>> = {
  zinc: { label: "Zinc", extension: "zinc", options: { format: "zinc" } },
  csv: { label: "CSV (Haystack)", extension: "csv", options: { format: "csv" } },
  excelCsv: { label: "CSV for Excel", extension: "csv", options: { format: "csv", bom: true } },
  plainCsv: { label: "Plain CSV", extension: "csv", options: { format: "csv", plain: true } },
  xlsx: { label: "Excel (xlsx)", extension: "xlsx", options: { format: "xlsx" } },
  parquet: { label: "Parquet", extension: "parquet", options: { format: "parquet" } },
  longCsv: { label: "Long form, plain CSV", extension: "csv", options: { format: "csv", plain: true }, isLong: true },
  longParquet: { label: "Long form, Parquet", extension: "parquet", options: { format: "parquet" }, isLong: true },
  json: { label: "JSON (Hayson)", extension: "json", options: { format: "json" } },
  json3: { label: "JSON version 3", extension: "json", options: { format: "json3" } },
  trio: { label: "Trio", extension: "trio", options: { format: "trio" } },
  html: { label: "HTML", extension: "html", options: { format: "html" } },
};

/** The form of a download. The marks are those of CSV for Excel, which goes by the computer's region. */
export interface Download {
  readonly name: DownloadName;
  readonly delimiter: "," | ";";
  readonly decimal: "." | ",";
  /** Whether its units are in the header, so that a spreadsheet takes its cells for numbers. */
  readonly isBare: boolean;
}

const hasDecimalComma = (0.5).toLocaleString().includes(",");

export const FIRST_DOWNLOAD: Download = {
  name: "zinc",
  delimiter: hasDecimalComma ? ";" : ",",
  decimal: hasDecimalComma ? "," : ".",
  isBare: true,
};

/** A model for Excel is never plain, so that it keeps its markers and Refs for the next update. */
export function writeOptionsOf({ download, result }: Job): GridWriteOptions {
  const { name, delimiter, decimal, isBare } = download;
  const { options } = DOWNLOADS[name];
  if (name !== "excelCsv") return options;
  return { ...options, delimiter, decimal, ...(isBare && result !== "model" && { plain: true }) };
}
