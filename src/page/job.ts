import { shellWord } from "../error/show";
import { flagWordOf, type InputFlags } from "../format/options";
import type { OutputFormatName } from "../format/formats";
import type { HisFlags } from "../his/run";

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
  readonly flags: InputFlags;
  readonly his: Omit<HisFlags, keyof InputFlags>;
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
};

export const stemOf = ({ name }: File): string => name.replace(/(?<=.)\.[^.]*$/, "");

export const labelsNameOf = ({ file }: Job): string => `${stemOf(file)}-labels.csv`;

/** The name of a download, which is never that of the file. */
export function outputNameOf({ file, result }: Job, format: OutputFormatName): string {
  const named = (suffix: string): string => `${stemOf(file)}${suffix}.${DOWNLOADS[format][1]}`;
  if (result !== "file") return named(`-${result}`);
  return named("").toLowerCase() === file.name.toLowerCase() ? named("-converted") : named("");
}

function flagWords(flags: object): string[] {
  return Object.entries(flags).flatMap(([name, value]: [string, unknown]) => {
    const flag = flagWordOf(name);
    if (typeof value === "boolean") return value ? `--${flag}` : `--no-${flag}`;
    const isRecord = typeof value === "object" && !Array.isArray(value);
    const values = isRecord ? Object.entries(value!).map((pair) => pair.join("=")) : [value ?? []].flat();
    return (values as (string | number)[]).flatMap((each) => [`--${flag}`, String(each)]);
  });
}

/** The command line that gives the bytes of a download. */
export function commandOf(job: Job, format: OutputFormatName): string {
  const { file, flags, his, result, labels, filter } = job;
  const pathOf = (name: string): string => (name.startsWith("-") ? `./${name}` : name);
  const read = [pathOf(file.name), ...flagWords(flags)];
  const first = {
    file: ["convert", ...read],
    history: ["his", ...read, ...flagWords(his)],
    model: ["model", ...read, ...(labels.length > 0 ? ["--labels", pathOf(labelsNameOf(job))] : [])],
  }[result];
  const steps = filter && result !== "file" ? [first, ["convert", "-"]] : [first];
  const to = format === "json3" ? format : undefined;
  steps
    .at(-1)!
    .push(...flagWords({ filter: filter || undefined, to }), "-o", pathOf(outputNameOf(job, format)));
  return steps.map((words) => ["hayrick", ...words].map(shellWord).join(" ")).join(" | ");
}
