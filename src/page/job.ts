import { shellWord } from "../error/show";
import type { GridReadOptions } from "../format/formats";
import { flagsText } from "../format/option-table";
import type { HisSteps } from "../his/options";
import type { ModelOptions } from "../model/build/options";
import type { Label } from "../model/tagging/saved-labels";
import { type Download, DOWNLOADS, FIRST_DOWNLOAD, writeOptionsOf } from "./downloads";
import { SETTINGS } from "./settings";

export type { Label };

/** All that the user has chosen. What the page shows follows from it. */
export interface Job {
  readonly file: File;
  /** Tells the file from those that were opened before it. */
  readonly serial: number;
  readonly flags: GridReadOptions;
  readonly his: HisSteps;
  readonly model: Pick<ModelOptions, "site" | "key" | "allObjects">;
  /** What the table shows and a download holds. */
  readonly result: "file" | "history" | "model";
  readonly labels: readonly Label[];
  /** The corrections that were loaded, and their file's name. */
  readonly loaded?: { readonly name: string; readonly labels: readonly Label[] } | undefined;
  /** The last model, and what tells it from those that were loaded before it. */
  readonly last?: { readonly file: File; readonly serial: number } | undefined;
  readonly ontology: boolean;
  readonly filter: string;
  readonly download: Download;
}

export const newJob = (file: File, serial: number, flags: GridReadOptions = {}): Job => ({
  file,
  serial,
  flags,
  his: {},
  model: {},
  result: "file",
  labels: [],
  ontology: false,
  filter: "",
  download: FIRST_DOWNLOAD,
});

export const isLong = ({ result, download }: Job): boolean =>
  result === "history" && DOWNLOADS[download.name].isLong === true;

export const stemOf = ({ name }: File): string => name.replace(/(?<=.)\.[^.]*$/, "");

export const labelsNameOf = ({ file }: Job): string => `${stemOf(file)}-labels.csv`;

export const labelsText = (labels: readonly Label[]): string =>
  JSON.stringify(labels.map(({ name, tags, equip }) => [name, tags, equip]));

/** The file that the corrections came from, or else the one that saves them. */
const labelsFileOf = (job: Job): string =>
  job.loaded && labelsText(job.loaded.labels) === labelsText(job.labels)
    ? job.loaded.name
    : labelsNameOf(job);

/** The name of a download, which is never that of the file. */
export function outputNameOf(job: Job): string {
  const { file, result, download } = job;
  const named = (suffix: string): string => `${stemOf(file)}${suffix}.${DOWNLOADS[download.name].extension}`;
  if (result !== "file") return named(isLong(job) ? "-long" : `-${result}`);
  return named("").toLowerCase() === file.name.toLowerCase() ? named("-converted") : named("");
}

/** The command line that gives the bytes of a download. */
export function commandOf(job: Job): string {
  const { file, flags, his, model, result, labels, last, filter } = job;
  const pathOf = (name: string): string => (name.startsWith("-") ? `./${name}` : name);
  const own = {
    file: {},
    history: { ...his, long: isLong(job) || undefined },
    model: {
      ...model,
      labels: labels.length > 0 ? pathOf(labelsFileOf(job)) : undefined,
      update: last && pathOf(last.file.name),
    },
  };
  const { format, delimiter, decimal, bom, plain } = writeOptionsOf(job);
  const ofCsv = flagsText({}, { plain, bom, outDelimiter: delimiter, outDecimal: decimal });
  const subcommand = { file: "convert", history: "his", model: "model" }[result];
  // `model` has no flags for CSV, and only `convert` has a filter.
  const isPiped = result !== "file" && (filter !== "" || (result === "model" && ofCsv !== ""));
  const words = [
    `hayrick ${subcommand} ${shellWord(pathOf(file.name))}`,
    flagsText(SETTINGS, { ...flags, ...own[result] }),
    isPiped && "| hayrick convert -",
    flagsText({}, { filter: filter || undefined, to: format === "json3" ? format : undefined }),
    ofCsv,
    `-o ${shellWord(pathOf(outputNameOf(job)))}`,
  ];
  return words.filter(Boolean).join(" ");
}
