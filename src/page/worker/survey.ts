import type { Inspection } from "../../format/inspection";
import type { Warning } from "../../error/warning";
import { groupedLines } from "../../model/build/grouped-warnings";
import type { Job } from "../job";
import type { Chart, JobRunner, Model } from "./job-runner";

/** A warning, or an error, which has no line of its own. */
export type Note = Pick<Warning, "message" | "col" | "cell"> & {
  readonly line?: number;
  readonly isError?: boolean;
  /** Whether it concerns the history alone, while that is not the result. */
  readonly isOfChart?: boolean;
};

/** What there is to show of a job, apart from its table. */
export interface Survey {
  readonly inspection: Inspection;
  readonly notes: readonly Note[];
  readonly chart: Chart | undefined;
  readonly model: Model | undefined;
  /** What the file can be made into. */
  readonly results: readonly Job["result"][];
  /** Why a correction cannot be applied. */
  readonly labelFault: string | undefined;
}

/** The errors of a history that a setting mends. Any other means that the file is none. */
const MENDABLE = /--(?:tz|date-order|year)\b/;

const orError = <T>(step: Promise<T>): Promise<T | Error> => step.catch((error: unknown) => error as Error);
const orNothing = <T>(outcome: T | Error): T | undefined => (outcome instanceof Error ? undefined : outcome);

export async function surveyOf(runner: JobRunner, job: Job): Promise<Survey> {
  const { inspection, warnings, isModel } = await runner.inspect(job);
  const history = isModel ? undefined : await orError(runner.chart(job));
  const isWanted = job.result === "history";
  const needsSetting = history instanceof Error && (isWanted || MENDABLE.test(history.message));
  const made = orNothing(history);
  const isList = !isModel && (await runner.isPointList(job, made !== undefined || needsSetting));
  const chart = made && made.lines.length > 0 && (isWanted || !isList) ? made : undefined;
  const model = isModel || job.result === "model" ? await orError(runner.model(job)) : undefined;
  const ofModel =
    model instanceof Error
      ? [{ message: model.message, isError: true }]
      : groupedLines(model?.warnings ?? []).map((message) => ({ message }));
  const isOfHistory = isWanted || (!isList && (needsSetting || chart !== undefined));
  return {
    inspection,
    notes: [...ofModel, ...(isOfHistory && history ? notesOfHistory(warnings, history, isWanted) : warnings)],
    chart,
    model: orNothing(model),
    results: (["file", "history", "model"] as const).filter(
      (each) => each === job.result || { file: true, history: made, model: isList }[each],
    ),
    labelFault: model instanceof Error && model.message.startsWith("Label ") ? model.message : undefined,
  };
}

/** The warnings of a history hold for its chart too, but the columns that it leaves out are still in the file's table. */
function notesOfHistory(
  ofReader: readonly Warning[],
  history: Chart | Error,
  isResult: boolean,
): readonly Note[] {
  if (history instanceof Error) {
    const flag = MENDABLE.exec(history.message)?.[0];
    const isTold = flag !== undefined && ofReader.some(({ message }) => message.includes(flag));
    return isTold
      ? ofReader
      : [{ message: history.message, isError: isResult, isOfChart: !isResult }, ...ofReader];
  }
  const own = history.warnings
    .filter((warning) => !ofReader.includes(warning))
    .map((warning) => ({ ...warning, line: undefined, isOfChart: !isResult }));
  return isResult
    ? [...history.warnings.filter((warning) => ofReader.includes(warning)), ...own]
    : [...ofReader, ...own.filter(({ message }) => !message.startsWith("Left out the column"))];
}
