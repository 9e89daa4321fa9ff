import type { GridWriteOptions } from "../format/formats";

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
}

const hasDecimalComma = (0.5).toLocaleString().includes(",");

export const FIRST_DOWNLOAD: Download = {
  name: "zinc",
  delimiter: hasDecimalComma ? ";" : ",",
  decimal: hasDecimalComma ? "," : ".",
};

export const writeOptionsOf = ({ name, delimiter, decimal }: Download): GridWriteOptions =>
  name === "excelCsv" ? { ...DOWNLOADS[name].options, delimiter, decimal } : DOWNLOADS[name].options;
