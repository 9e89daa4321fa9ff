import { toGrid } from "../../coerce/to-grid";
import { warnerOf, type Warning } from "../../error/warning";
import { writeCsv } from "../../format/csv/write";
import type { GridReadOptions } from "../../format/formats";
import type { Inspection } from "../../format/inspection";
import { writeGridStream } from "../../format/io/write-stream";
import type { Grid } from "../../grid/grid";
import { longOf } from "../../his/analysis/to-long";
import { exportOptionsOf } from "../../his/export/read-history";
import { plottedOf, type Readout, readoutOf, type Trace, traceOf } from "../../his/plot";
import { HisRun } from "../../his/run";
import { gridOfHistory } from "../../his/series/to-grid";
import { buildModel } from "../../model/build/build-model";
import { isModel, isPointList } from "../../model/recognise";
import { LABEL_COLUMNS, labelsIn } from "../../model/tagging/saved-labels";
import { changeLines } from "../../model/update/changes";
import { withRetiredKept } from "../../model/update/new-ids";
import { fits } from "../../ontology/fits";
import { writeOptionsOf } from "../downloads";
import { isLong, type Job, type Label, stemOf } from "../job";
import { type Note, noteOf } from "../note";
import { type Chart, chartOf, type MadeHistory } from "./chart";
import { filterHint } from "./filter-hint";
import { type LabelFault, labelFaultOf, standardMarkers } from "./markers";
import { type Finding, tagsOf, type TreeNode, treeOf } from "./model";
import { type Read, readFile } from "./read-file";
import { type Effect, effectsOf, kindsOf, type NameKind } from "./review";
import { type Survey, surveyOf } from "./survey";
import { type Heading, Table } from "./table";

/** A model that was built of a point list. */
interface Built {
  readonly grid: Grid;
  readonly kinds: readonly NameKind[];
  readonly warnings: readonly Warning[];
  /** What an update has changed, in sentences. */
  readonly changes: readonly string[];
}

export interface Model extends Partial<Omit<Built, "grid">> {
  readonly nodes: readonly TreeNode[];
  readonly findings: readonly Finding[];
  /** For each label, what else it has changed when it was made. */
  readonly effects: readonly (readonly Effect[])[];
}

export interface TableHead {
  readonly headings: readonly Heading[];
  readonly unshown: number;
  readonly size: number;
  /** The rows before the filter. */
  readonly total: number;
  /** Why no row can pass a comparison of the filter. */
  readonly hint: string | undefined;
}

/** Answers the page's questions about a job. It keeps the last result of each step, so a change costs only what follows it. */
export class JobRunner {
  readonly #onProgress: (share: number) => void;
  readonly #kept = new Map<string, { key: string; value: Promise<unknown> }>();
  readonly #effects = new Map<string, readonly Effect[]>();

  constructor(onProgress: (share: number) => void) {
    this.#onProgress = onProgress;
  }

  survey(job: Job): Promise<Survey> {
    return surveyOf(this, job);
  }

  async inspect(
    job: Job,
  ): Promise<{ inspection: Inspection; warnings: readonly Warning[]; isModel: boolean }> {
    const { grid, inspection, warnings } = await this.#read(job);
    return { inspection, warnings, isModel: isModel(grid) };
  }

  async isPointList(job: Job, isHistory: boolean): Promise<boolean> {
    return isPointList((await this.#read(job)).grid, isHistory);
  }

  async table(job: Job): Promise<TableHead> {
    const { headings, unshown, grid } = await this.#table(job);
    const all = await this.#result(job);
    return { headings, unshown, size: grid.size, total: all.size, hint: filterHint(job.filter, all) };
  }

  async rows(job: Job, from: number, to: number): Promise<string[][]> {
    return (await this.#table(job)).rows(from, to);
  }

  async chart(job: Job): Promise<Chart> {
    return chartOf(await this.#history(job));
  }

  async traces(
    job: Job,
    lines: readonly number[],
    from: number,
    to: number,
    columns: number,
  ): Promise<Trace[]> {
    const { history } = await this.#history(job);
    const plotted = plottedOf(history);
    return lines.map((at) => traceOf(history, plotted[at]!, from, to, columns));
  }

  async readout(job: Job, lines: readonly number[], near: number, reach: number): Promise<Readout> {
    const { history } = await this.#history(job);
    const plotted = plottedOf(history);
    return readoutOf(
      history,
      lines.map((at) => plotted[at]!),
      near,
      reach,
    );
  }

  async model(job: Job): Promise<Model> {
    if (job.result !== "model") return { ...treeOf((await this.#read(job)).grid, job.ontology), effects: [] };
    const effects = await this.#effectsOf(job);
    const { grid, ...rest } = await this.#built(job);
    return { ...treeOf(grid, job.ontology), ...rest, effects };
  }

  /** The tags of the record at an index of the model. */
  async tags(job: Job, row: number): Promise<[name: string, text: string][]> {
    return tagsOf((await (job.result === "model" ? this.#built(job) : this.#read(job))).grid.at(row)!);
  }

  markers(): string[] {
    return standardMarkers();
  }

  labelFault(tags: string): LabelFault | undefined {
    return labelFaultOf(tags);
  }

  async loadLabels(file: File): Promise<Label[]> {
    return labelsIn((await readFile(file, { textColumns: LABEL_COLUMNS }, this.#onProgress)).grid);
  }

  labels({ labels }: Job): Blob {
    return new Blob([writeCsv(toGrid(labels.map((label) => ({ ...label }))))]);
  }

  async download(job: Job): Promise<{ blob: Blob; notes: Note[] }> {
    const [chunks, notes]: [BlobPart[], Note[]] = [[], []];
    const options = {
      ...writeOptionsOf(job),
      onWarning: (each: Warning) => notes.push({ ...noteOf(each), line: undefined }),
    };
    const { grid } = await this.#table(job);
    for await (const chunk of writeGridStream(
      job.result === "model" ? withRetiredKept(grid, options.format) : grid,
      options,
    ))
      chunks.push(chunk as BlobPart);
    return { blob: new Blob(chunks, { type: "application/octet-stream" }), notes };
  }

  #keep<T>(step: string, { serial, flags }: Job, more: unknown, make: () => Promise<T>): Promise<T> {
    const key = JSON.stringify([serial, flags, more]);
    if (this.#kept.get(step)?.key !== key) {
      if (step === "read") this.#kept.clear();
      this.#kept.set(step, { key, value: make() });
    }
    return this.#kept.get(step)!.value as Promise<T>;
  }

  /** A history has a reading of its own, with other `flags`. */
  #read(job: Job, flags?: GridReadOptions): Promise<Read> {
    const read = (): Promise<Read> => readFile(job.file, flags ?? job.flags, this.#onProgress);
    return this.#keep(flags ? "export" : "read", job, flags?.roles, read);
  }

  #history(job: Job): Promise<MadeHistory> {
    return this.#keep("history", job, job.his, async () => {
      const flags = { ...job.flags, ...job.his };
      const { grid, warnings } = await this.#read(job, exportOptionsOf(flags));
      const ofHistory: Note[] = [];
      // These are about rows and samples, and have no line in the file.
      const keep = (warning: Warning): void => void ofHistory.push({ ...noteOf(warning), line: undefined });
      const run = new HisRun(flags, warnerOf({ onWarning: keep, onHint: keep }));
      run.add(grid);
      return { history: run.finish(), ofReader: warnings.map(noteOf), ofHistory };
    });
  }

  #built(job: Job): Promise<Built> {
    return this.#keep("built", job, modelChoiceOf(job), async () => {
      const { last } = job;
      const lastRead =
        last && this.#keep("last", job, last.serial, () => readFile(last.file, {}, this.#onProgress));
      const warnings: Warning[] = [];
      let [kinds, changes]: [NameKind[], string[]] = [[], []];
      const grid = buildModel((await this.#read(job)).grid, {
        ...job.model,
        tz: job.flags.tz,
        labels: job.labels.map((label) => ({ ...label })),
        update: (await lastRead)?.grid,
        defaultSite: stemOf(job.file),
        onWarning: (warning) => warnings.push(warning),
        onHint: (hint) => warnings.push(hint),
        onReview: (review) => (kinds = kindsOf(review)),
        onChanges: last && ((all) => (changes = changeLines(all))),
      });
      return { grid, kinds, warnings, changes };
    });
  }

  /** The model without the last label is mostly the one that is kept, so this costs no build. */
  async #effectsOf(job: Job): Promise<(readonly Effect[])[]> {
    const { serial, labels } = job;
    const keyOf = (label: Label): string => JSON.stringify([serial, label]);
    const label = labels.at(-1);
    if (label && !this.#effects.has(keyOf(label))) {
      const before = await this.#built({ ...job, labels: labels.slice(0, -1) });
      this.#effects.set(keyOf(label), effectsOf(label, before.grid, (await this.#built(job)).grid));
    }
    return labels.map((each) => this.#effects.get(keyOf(each)) ?? []);
  }

  #result(job: Job): Promise<Grid> {
    return this.#keep("result", job, choiceOf(job), async () => {
      if (job.result === "history")
        return (isLong(job) ? longOf : gridOfHistory)((await this.#history(job)).history);
      return (await (job.result === "model" ? this.#built(job) : this.#read(job))).grid;
    });
  }

  #table(job: Job): Promise<Table> {
    return this.#keep("table", job, [choiceOf(job), job.filter], async () => {
      const grid = await this.#result(job);
      return new Table(
        job.filter ? grid.filter(job.filter, grid, { isSpec: fits }) : grid,
        job.result === "history" && job.his.rollup !== undefined,
      );
    });
  }
}

const modelChoiceOf = ({ labels, model, last }: Job): unknown => [labels, model, last?.serial];

const choiceOf = (job: Job): unknown => [
  job.result,
  { file: null, history: [job.his, isLong(job)], model: modelChoiceOf(job) }[job.result],
];
