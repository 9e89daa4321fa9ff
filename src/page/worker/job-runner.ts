import { toGrid } from "../../coerce/to-grid";
import { spell } from "../../error/phrase";
import { warnerOf, type Warning } from "../../error/warning";
import { MismatchWatch } from "../../filter/mismatch";
import { parseFilter } from "../../filter/parse";
import { writeCsv } from "../../format/csv/write";
import type { GridReadOptions, OutputFormatName } from "../../format/formats";
import type { Inspection } from "../../format/inspection";
import { writeGridStream } from "../../format/io/write-stream";
import { contextOf } from "../../grid/filter-func";
import type { Grid } from "../../grid/grid";
import { exportOptionsOf } from "../../his/export/read-history";
import { type Line, lineOf, plottedOf, type Trace, traceOf } from "../../his/plot";
import { HisRun } from "../../his/run";
import { extentOf, type History } from "../../his/series/history";
import { gridOfHistory } from "../../his/series/to-grid";
import { buildModel } from "../../model/build/build-model";
import { isModel, isPointList } from "../../model/recognise";
import { fits } from "../../ontology/fits";
import { zoneOfOffset } from "../../value/time/zone";
import { findZoneName, listedZones } from "../../value/time/zone-names";
import { type Job, stemOf } from "../job";
import { type Note, noteOf } from "../note";
import { type Finding, kindsOf, type NameKind, type TreeNode, treeOf } from "./model";
import { type Read, readFile } from "./read-file";
import { type Survey, surveyOf } from "./survey";
import { type Heading, Table } from "./table";

export interface Chart {
  readonly lines: readonly Line[];
  /** The history's zone, in Haystack's name and in the IANA database's. */
  readonly tz: string;
  readonly iana: string;
  readonly extent: readonly [number, number];
  /** The warnings of reading the file for a history, and those of making one. */
  readonly ofReader: readonly Note[];
  readonly ofHistory: readonly Note[];
}

export interface Model {
  readonly nodes: readonly TreeNode[];
  readonly findings: readonly Finding[];
  /** If it was built of a point list. */
  readonly kinds: readonly NameKind[] | undefined;
  readonly warnings: readonly Warning[];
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

  constructor(onProgress: (share: number) => void) {
    this.#onProgress = onProgress;
  }

  zones(): string[] {
    const fixed = Array.from({ length: 27 }, (_, at) => zoneOfOffset((at - 12) * 60).name);
    return [
      ...new Set([
        ...listedZones()
          .map(({ name }) => name)
          .sort(),
        ...fixed,
        "GMT",
      ]),
    ];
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
    const { history, ...notes } = await this.#history(job);
    const tz = history.zone.name;
    const iana = tz.startsWith("GMT") ? `Etc/${tz}` : (findZoneName(tz)?.iana ?? "UTC");
    return {
      lines: plottedOf(history).map((series) => lineOf(series, history)),
      tz,
      iana,
      extent: extentOf(history) ?? [0, 0],
      ...notes,
    };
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

  async model(job: Job): Promise<Model> {
    const built = job.result === "model" ? await this.#built(job) : undefined;
    const tree = treeOf(built?.grid ?? (await this.#read(job)).grid, job.ontology);
    return { ...tree, kinds: built?.kinds, warnings: built?.warnings ?? [] };
  }

  labels({ labels }: Job): Blob {
    return new Blob([writeCsv(toGrid(labels.map((label) => ({ ...label }))))]);
  }

  async download(job: Job, format: OutputFormatName): Promise<Blob> {
    const chunks: BlobPart[] = [];
    for await (const chunk of writeGridStream((await this.#table(job)).grid, { format }))
      chunks.push(chunk as BlobPart);
    return new Blob(chunks, { type: "application/octet-stream" });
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

  #history(job: Job): Promise<{ history: History; ofReader: Note[]; ofHistory: Note[] }> {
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

  #built(job: Job): Promise<{ grid: Grid; kinds: NameKind[]; warnings: Warning[] }> {
    return this.#keep("built", job, job.labels, async () => {
      const warnings: Warning[] = [];
      let kinds: NameKind[] = [];
      const grid = buildModel((await this.#read(job)).grid, {
        tz: job.flags.tz,
        labels: job.labels.map((label) => ({ ...label })),
        defaultSite: stemOf(job.file),
        onWarning: (warning) => warnings.push(warning),
        onHint: (hint) => warnings.push(hint),
        onReview: (review) => (kinds = kindsOf(review)),
      });
      return { grid, kinds, warnings };
    });
  }

  #result(job: Job): Promise<Grid> {
    return this.#keep("result", job, choiceOf(job), async () => {
      if (job.result === "history") return gridOfHistory((await this.#history(job)).history);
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

function filterHint(filter: string, grid: Grid): string | undefined {
  if (!filter) return undefined;
  const watch = new MismatchWatch(parseFilter(filter));
  watch.add(grid.rows, contextOf(grid));
  const hint = watch.hint();
  return hint && spell(hint.message);
}

const choiceOf = ({ result, his, labels }: Job): unknown => [
  result,
  { file: null, history: his, model: labels }[result],
];
