import type { GridReadOptions } from "../format/formats";
import type { Inspection } from "../format/inspection";
import { checkedOptions } from "../format/option-table";
import { settingsOf } from "../format/options";
import { type Download, DOWNLOADS } from "./downloads";
import type { Job, Label } from "./job";
import { errorNote } from "./note";
import { labelOf, partOf, SETTINGS } from "./settings";

// What each control does to a job.

const givenIn = (options: object): string[] =>
  Object.entries(options).flatMap(([name, value]) => (value === undefined ? [] : name));

/** Whether a value is the one that the file has been read with, though nobody had said so. */
function isInUse(name: string, value: unknown, { headerLine, delimiter, sheet }: Inspection): boolean {
  if (name === "header") return value === (headerLine ?? false);
  return name === "delimiter"
    ? (value === "tab" ? "\t" : value) === delimiter
    : name === "sheet" && value === sheet;
}

/** Another result has other columns, so it has no filter. Only a history has a long form. */
export function withResult(job: Job, result: Job["result"]): Job {
  if (result === job.result) return job;
  const { name } = job.download;
  const wide = name === "longParquet" ? "parquet" : "plainCsv";
  return {
    ...job,
    result,
    filter: "",
    download: { ...job.download, name: DOWNLOADS[name].isLong ? wide : name },
  };
}

/**
 * Sets an option, or with `undefined` puts it back to its default. One that gives another table clears what was said of the
 * old one, but confirming a guess clears nothing.
 */
export function withSetting(job: Job, name: string, value: unknown, inspection?: Inspection): Job {
  const part = partOf(name);
  const changed = { ...job, [part]: { ...job[part], [name]: value } };
  if (part !== "flags") return withResult(changed, part === "his" ? "history" : "model");
  const { resets = [] } = SETTINGS[name]!.control!;
  if (resets.length === 0 || (inspection && isInUse(name, value, inspection))) return changed;
  const flags = { ...changed.flags, ...Object.fromEntries(resets.map((each) => [each, undefined])) };
  return { ...withResult(changed, "file"), flags, his: {}, filter: "" };
}

/** Gives a column a kind such as `number:kW`, or with an empty one leaves that to the file. */
export function withKind(job: Job, col: string, kind: string): Job {
  const kinds = Object.entries({ ...job.flags.columns, [col]: kind }).filter(([, each]) => each !== "");
  const columns = kinds.length > 0 ? (Object.fromEntries(kinds) as GridReadOptions["columns"]) : undefined;
  return { ...job, flags: { ...job.flags, columns } };
}

const withSteps = (job: Job, steps: Job["his"]): Job =>
  withResult({ ...job, his: { ...job.his, ...steps } }, "history");

/** Amounts are summed, and anything else averaged. */
const usualFold = (areAmounts: boolean | undefined): "sum" | "avg" => (areAmounts ? "sum" : "avg");

export function withRollup(job: Job, rollup: string, areAmounts = false): Job {
  const { fold = usualFold(job.his.usage ?? areAmounts) } = job.his;
  return withSteps(
    job,
    rollup ? { rollup, fold } : { rollup: undefined, fold: undefined, maxGap: undefined },
  );
}

/** A fold that was the usual one becomes the other usual one. */
export function withUsage(job: Job, isOn: boolean): Job {
  const fold = job.his.fold === usualFold(job.his.usage) ? usualFold(isOn) : job.his.fold;
  return withSteps(job, {
    usage: isOn || undefined,
    fold,
    rollover: undefined,
    net: undefined,
    resets: undefined,
  });
}

export const modesOf = ({ his }: Job): Readonly<Record<string, string>> =>
  (his.mode ?? {}) as Record<string, string>;

export function withMode(job: Job, series: string, mode: string): Job {
  const modes = Object.entries({ ...modesOf(job), [series]: mode }).filter(([, each]) => each !== "");
  return withSetting(job, "mode", modes.length > 0 ? Object.fromEntries(modes) : undefined);
}

/** The long form is of the history, and has other columns than that. */
export function withDownload(job: Job, change: Partial<Download>): Job {
  const download = { ...job.download, ...change };
  const [was, is] = [job.download, download].map(({ name }) => DOWNLOADS[name].isLong);
  return { ...(is ? withResult(job, "history") : job), download, ...(was !== is && { filter: "" }) };
}

export function withoutLabel(job: Job, { name, equip }: Label): Job {
  return { ...job, labels: job.labels.filter((each) => each.name !== name || each.equip !== equip) };
}

/** Later labels take the place of earlier ones for the same name. */
export function withLabels(job: Job, labels: readonly Label[]): Job {
  const rest = labels.reduce(withoutLabel, job);
  return withResult({ ...rest, labels: [...rest.labels, ...labels] }, "model");
}

/** What a change has taken away beside the settings that it was about, as the page calls that. */
export function clearedBy(old: Job, job: Job, own: readonly string[]): string[] {
  const lost = (["flags", "his"] as const).flatMap((part) =>
    givenIn(old[part]).filter((name) => !givenIn(job[part]).includes(name)),
  );
  const all = [...lost.filter((name) => name !== "fold"), ...(old.filter && !job.filter ? ["filter"] : [])];
  const names = all
    .filter((name) => !own.includes(name))
    .map((name) => (name === "columns" ? "the columns' kinds and units" : `“${labelOf(name) ?? name}”`));
  const hasLostModel = old.result === "model" && job.result === "file" && old.flags !== job.flags;
  return hasLostModel ? [...names, "the model, which keeps its corrections when it is built again"] : names;
}

/** Why a job's settings are wrong for any file, if they are. */
export function faultOf({ flags, his }: Job): string | undefined {
  try {
    settingsOf(flags);
    checkedOptions(SETTINGS, his);
    return undefined;
  } catch (error) {
    return errorNote(error).text;
  }
}
