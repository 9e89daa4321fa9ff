import { shellWord } from "../error/show";
import type { GridReadOptions, OutputFormatName } from "../format/formats";
import { flagsText } from "../format/option-table";
import { type HisSteps, OPTIONS } from "../his/options";

/** A name with its right tags, which settles all names of its kind. */
export interface Label {
  readonly name: string;
  readonly tags: string;
  readonly equip: string | undefined;
}

/** All that the user has chosen. What the page shows follows from it. */
export interface Job {
  readonly file: File;
  /** Tells the file from those that were opened before it. */
  readonly serial: number;
  readonly flags: GridReadOptions;
  readonly his: HisSteps;
  /** What the table shows and a download holds. */
  readonly result: "file" | "history" | "model";
  readonly labels: readonly Label[];
  readonly ontology: boolean;
  readonly filter: string;
}

/** Each format's name for people, and its extension. */
export const DOWNLOADS: Readonly<Record<OutputFormatName, readonly [string, string]>> = {
  zinc: ["Zinc", "zinc"],
  csv: ["CSV", "csv"],
  xlsx: ["Excel (xlsx)", "xlsx"],
  json: ["JSON (Hayson)", "json"],
  json3: ["JSON version 3", "json"],
  trio: ["Trio", "trio"],
  html: ["HTML", "html"],
  parquet: ["Parquet", "parquet"],
};

export const stemOf = ({ name }: File): string => name.replace(/(?<=.)\.[^.]*$/, "");

export const labelsNameOf = ({ file }: Job): string => `${stemOf(file)}-labels.csv`;

/** The name of a download, which is never that of the file. */
export function outputNameOf({ file, result }: Job, format: OutputFormatName): string {
  const named = (suffix: string): string => `${stemOf(file)}${suffix}.${DOWNLOADS[format][1]}`;
  if (result !== "file") return named(`-${result}`);
  return named("").toLowerCase() === file.name.toLowerCase() ? named("-converted") : named("");
}

/** The command line that gives the bytes of a download. */
export function commandOf(job: Job, format: OutputFormatName): string {
  const { file, flags, his, result, labels, filter } = job;
  const pathOf = (name: string): string => (name.startsWith("-") ? `./${name}` : name);
  const own = {
    file: {},
    history: his,
    model: { labels: labels.length > 0 ? pathOf(labelsNameOf(job)) : undefined },
  };
  const subcommand = { file: "convert", history: "his", model: "model" }[result];
  const words = [
    `hayrick ${subcommand} ${shellWord(pathOf(file.name))}`,
    flagsText(OPTIONS, { ...flags, ...own[result] }),
    filter && result !== "file" && "| hayrick convert -",
    flagsText(OPTIONS, { filter: filter || undefined, to: format === "json3" ? format : undefined }),
    `-o ${shellWord(pathOf(outputNameOf(job, format)))}`,
  ];
  return words.filter(Boolean).join(" ");
}
