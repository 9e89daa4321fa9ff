import type { OutputFormatName } from "../../format/formats";
import type { Inspection } from "../../format/inspection";
import type { Client } from "../client";
import { commandOf, type Job, labelsNameOf, outputNameOf } from "../job";
import { errorNote } from "../note";
import type { Survey } from "../worker/survey";
import { ChartView } from "./chart";
import { type Context, settingsOf } from "./controls";
import { button, byId, el, fill } from "./dom";
import { modelOf, offerOf } from "./model";
import type { Progress } from "./progress";
import { columnsOf, factsOf, notesOf } from "./report";
import { TablePanel } from "./table-panel";

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

function save(blob: Blob, name: string): void {
  const link = el("a", { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Shows what follows from a job. An answer of the worker counts only while its job is the latest. */
export class Screen {
  readonly #client: Client;
  readonly #progress: Progress;
  readonly #chart = new ChartView(byId("chart"));
  readonly #table = new TablePanel(byId("table"));
  readonly #format = byId("format") as HTMLSelectElement;
  readonly #download = byId("download") as HTMLButtonElement;
  #zones: readonly string[] = [];
  #job: Job | undefined;
  /** The last one of this file. After a failure, its sheets are still those to choose from. */
  #inspection: Inspection | undefined;
  #downloads = 0;
  /** What is on the page above the table. */
  #drawn: { job: Job; survey: Survey } | undefined;

  constructor(client: Client, progress: Progress) {
    this.#client = client;
    this.#progress = progress;
    this.#format.onchange = () => this.#showCommand();
    this.#download.onclick = () => void this.#saveResult();
  }

  async show(job: Job): Promise<void> {
    const old = this.#job;
    const isReadAnew = old?.serial !== job.serial || old.flags !== job.flags;
    if (isReadAnew && this.#downloads === 0) this.#client.dropWork();
    if (old?.serial !== job.serial) {
      this.#inspection = undefined;
      fill(byId("settings"));
      this.#clear();
    }
    this.#job = job;
    this.#showCommand();
    const work = isReadAnew ? "Reading the file" : job.result === "model" ? "Building the model" : "Working";
    try {
      await this.#progress.during(work, () => this.#showSteps(job));
    } catch (error) {
      if (job === this.#job) this.#showFailure(job, error);
    }
  }

  readonly #change = (change: (latest: Job) => Partial<Job>): void => {
    const old = this.#job!;
    const changed = change(old);
    // Another result has other columns.
    const job = { ...old, ...((changed.result ?? old.result) !== old.result && { filter: "" }), ...changed };
    if (!isSame(job, old)) void this.show(job);
  };

  #contextOf(job: Job): Context {
    return { job, change: this.#change, zones: this.#zones, inspection: this.#inspection };
  }

  async #showSteps(job: Job): Promise<void> {
    const client = this.#client;
    if (this.#zones.length === 0) this.#zones = await client.call("zones");
    if (!this.#drawn || !isSame({ ...this.#drawn.job, filter: job.filter }, job)) {
      const survey = await client.call("survey", job);
      if (job !== this.#job) return;
      if (survey.labelFault !== undefined && this.#drawn) {
        this.#takeBack(survey.labelFault, this.#drawn.job);
        return;
      }
      this.#drawn = { job, survey };
      this.#inspection = survey.inspection;
      this.#showSurvey(this.#contextOf(job), survey);
    }
    const head = await client.call("table", job).catch((error: unknown) => error as Error);
    if (job !== this.#job) return;
    this.#download.disabled = head instanceof Error;
    this.#table.show(this.#contextOf(job), this.#drawn.survey.results, head, (from, to) =>
      client.call("rows", job, from, to),
    );
  }

  #showSurvey(context: Context, { inspection, notes, chart, model, results }: Survey): void {
    const { job } = context;
    const saveLabels = (): void =>
      void this.#client.call("labels", job).then((blob) => save(blob, labelsNameOf(job)));
    fill(byId("settings"), el("h2", {}, "Settings"), el("div", {}, ...settingsOf(context)));
    fill(byId("columns"), ...columnsOf(context, inspection));
    fill(byId("facts"), ...factsOf(inspection, notes.length > 0));
    fill(byId("notes"), notesOf(context, notes));
    fill(
      byId("model"),
      ...(model ? modelOf(context, model, saveLabels) : [results.includes("model") && offerOf(context)]),
    );
    this.#chart.show(context, chart, (...args) => this.#client.call("traces", job, ...args));
  }

  /** A correction that is no list of tags stays in its field, to be mended. */
  #takeBack(message: string, { labels }: Job): void {
    this.#job = { ...this.#job!, labels };
    this.#showCommand();
    byId("model").querySelector(".note")?.remove();
    const note = el("p", { className: "note error", role: "alert" }, message);
    (document.activeElement?.closest(".review li") ?? byId("model")).append(note);
  }

  #clear(): void {
    this.#drawn = undefined;
    this.#download.disabled = true;
    this.#chart.hide();
    this.#table.hide();
    for (const id of ["notes", "model", "columns", "facts"]) fill(byId(id));
  }

  #showFailure(job: Job, error: unknown): void {
    const context = this.#contextOf(job);
    this.#clear();
    const reset = button("Reset the settings", () =>
      this.#change(() => ({ flags: {}, his: {}, result: "file" })),
    );
    fill(byId("settings"), el("h2", {}, "Settings"), el("div", {}, ...settingsOf(context), reset));
    fill(byId("notes"), notesOf(context, [errorNote(error)]));
  }

  #showCommand(): void {
    const job = this.#job!;
    byId("command").querySelector("code")!.textContent = commandOf(
      job,
      this.#format.value as OutputFormatName,
    );
    this.#download.textContent = job.result === "file" ? "Download" : `Download the ${job.result}`;
  }

  async #saveResult(): Promise<void> {
    const job = this.#job!;
    const format = this.#format.value as OutputFormatName;
    this.#downloads++;
    try {
      save(
        await this.#progress.during("Writing the download", () => this.#client.call("download", job, format)),
        outputNameOf(job, format),
      );
    } catch (error) {
      fill(
        byId("notes"),
        notesOf(this.#contextOf(job), [errorNote(error), ...(this.#drawn?.survey.notes ?? [])]),
      );
      byId("notes").scrollIntoView({ block: "end" });
    } finally {
      this.#downloads--;
    }
  }
}
