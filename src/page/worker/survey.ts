import { noticeOf, type Warning } from "../../error/warning";
import type { Inspection } from "../../format/inspection";
import { groupedLines } from "../../model/build/grouped-warnings";
import { groupBy } from "../../model/group-by";
import type { Job } from "../job";
import { errorNote, type Note, noteOf } from "../note";
import type { Chart } from "./chart";
import type { JobRunner, Model } from "./job-runner";

/** What there is to show of a job, apart from its table. */
export interface Survey {
  readonly inspection: Inspection;
  readonly notes: readonly Note[];
  readonly chart: Chart | undefined;
  readonly model: Model | undefined;
  /** What the file can be made into. */
  readonly results: readonly Job["result"][];
}

/** The options that mend an error of a history. Any other error means that the file is none. */
const MENDING = ["tz", "dateOrder", "year"];

const orNote = <T>(step: Promise<T>): Promise<T | Note> => step.catch(errorNote);
const isNote = (outcome: object | undefined): outcome is Note => outcome !== undefined && "level" in outcome;
const names = (note: Note, ...options: string[]): boolean =>
  note.remedies.some(({ option }) => options.includes(option));

export async function surveyOf(runner: JobRunner, job: Job): Promise<Survey> {
  const { inspection, warnings, isModel } = await runner.inspect(job);
  const ofFile = withJoinOffer(warnings.map(noteOf), inspection, job);
  const history = isModel ? undefined : await orNote(runner.chart(job));
  const isWanted = job.result === "history";
  const needsSetting = isNote(history) && (isWanted || names(history, ...MENDING));
  const made = isNote(history) ? undefined : history;
  const isList = !isModel && (await runner.isPointList(job, made !== undefined || needsSetting));
  const chart = made && made.lines.length > 0 && (isWanted || !isList) ? made : undefined;
  const model = isModel || job.result === "model" ? await orNote(runner.model(job)) : undefined;
  const ofModel = isNote(model) ? [model] : notesOfModel(model?.warnings ?? []);
  const isOfHistory = isWanted || (!isList && (needsSetting || chart !== undefined));
  return {
    inspection,
    notes: [...ofModel, ...(isOfHistory && history ? notesOfHistory(ofFile, history, isWanted) : ofFile)],
    chart,
    model: isNote(model) ? undefined : model,
    results: (["file", "history", "model"] as const).filter(
      (each) => each === job.result || { file: true, history: made, model: isList }[each],
    ),
  };
}

/** Offers to join a column of dates and one of times, in a warning that asks for that or else in a hint. */
function withJoinOffer(notes: readonly Note[], { format, columns }: Inspection, job: Job): readonly Note[] {
  const [date, time] = (["date", "time"] as const).map((kind) =>
    columns.find((column) => column.kind === kind),
  );
  const isSheet = format === "csv" || format === "xlsx";
  if (!date || !time || !isSheet || job.flags.timestamp !== undefined || job.result !== "file") return notes;
  const remedy = { option: "timestamp", value: `${date.name},${time.name}` };
  const asking = notes.find((note) => names(note, "timestamp"));
  if (asking)
    return notes.map((note) => (note === asking ? { ...note, remedies: [remedy, ...note.remedies] } : note));
  const text = `"${date.header ?? date.name}" and "${time.header ?? time.name}" can be joined into one timestamp`;
  return [...notes, { text, remedies: [remedy], level: "Hint" }];
}

/** The warnings of a history hold for its chart too, but the columns that it leaves out are still in the file's table. */
function notesOfHistory(ofFile: readonly Note[], history: Chart | Note, isResult: boolean): readonly Note[] {
  if (isNote(history)) {
    const isTold = MENDING.some(
      (option) => names(history, option) && ofFile.some((note) => names(note, option)),
    );
    return isTold
      ? ofFile
      : [isResult ? history : { ...history, level: "Warning", isOfChart: true }, ...ofFile];
  }
  if (isResult) return [...history.ofReader, ...history.ofHistory];
  const isNew = (note: Note): boolean =>
    !names(note, "val") && !(note.code === "stray" && ofFile.some(({ col }) => col === note.col));
  return [...ofFile, ...history.ofHistory.filter(isNew).map((note) => ({ ...note, isOfChart: true }))];
}

/** A note for each cause. They name rows of the list, which are not lines of the file. */
function notesOfModel(all: readonly Warning[]): Note[] {
  return (["Warning", "Hint"] as const).flatMap((level) => {
    const some = all.filter((each) => (noticeOf(each).isHint ? "Hint" : "Warning") === level);
    return [...groupBy(some, ({ code }) => code).values()].flatMap((own) =>
      groupedLines(own, (each) => noteOf(each).text).map((text) => ({
        text,
        remedies: own[0]!.remedies,
        level,
      })),
    );
  });
}
