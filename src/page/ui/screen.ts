import type { Inspection } from "../../format/inspection";
import type { Client } from "../client";
import { clearedBy, faultOf } from "../edits";
import { commandOf, type Job, outputNameOf } from "../job";
import { errorNote, type Note } from "../note";
import type { Survey } from "../worker/survey";
import { ChartView } from "./chart";
import { type Context, settingsOf } from "./controls";
import { button, byId, el, listLengths, save, showFault } from "./dom";
import { downloadControls } from "./download";
import { afterClick, controlOf, fill } from "./fill";
import { ModelView } from "./model";
import type { Progress } from "./progress";
import { columnsOf, factsOf, notesOf } from "./report";
import { TablePanel } from "./table-panel";

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Shows what follows from a job. An answer of the worker counts only while its job is the latest. */
export class Screen {
  readonly #client: Client;
  readonly #progress: Progress;
  readonly #chart = new ChartView(byId("chart"));
  readonly #table = new TablePanel(byId("table"));
  readonly #download = byId("download") as HTMLButtonElement;
  #model: ModelView | undefined;
  #job: Job | undefined;
  /** The last one of this file. After a failure, its sheets and columns are still those to choose from. */
  #inspection: Inspection | undefined;
  #downloads = 0;
  /** What is on the page above the table. */
  #drawn: { job: Job; survey: Survey } | undefined;
  /** The last change of how the file is read, which is taken back if the file refuses it. */
  #lastChange: { control: HTMLElement; flags: Job["flags"] } | undefined;

  constructor(client: Client, progress: Progress) {
    this.#client = client;
    this.#progress = progress;
    this.#download.onclick = () => void this.#saveResult();
  }

  /** Whether closing the file would lose corrections. */
  get hasUnsaved(): boolean {
    return this.#model?.hasUnsaved(this.#job!) ?? false;
  }

  async show(job: Job): Promise<void> {
    const old = this.#job;
    const isReadAnew = old?.serial !== job.serial || old.flags !== job.flags;
    if (isReadAnew && this.#downloads === 0) this.#client.dropWork();
    if (old?.serial !== job.serial) {
      this.#inspection = this.#lastChange = undefined;
      this.#model = new ModelView(byId("model"), job.labels, () => this.#showCommand());
      listLengths.clear();
      for (const id of ["settings", "columns", "cleared"]) fill(byId(id));
      this.#clear();
    }
    this.#job = job;
    this.#showCommand();
    const work = isReadAnew ? "Reading the file" : job.result === "model" ? "Building the model" : "Working";
    await this.#progress.during(work, () =>
      this.#showSteps(job).catch(async (error: unknown) => {
        await afterClick();
        if (job === this.#job) await this.#showFailure(job, errorNote(error));
      }),
    );
  }

  readonly #change: Context["change"] = (edit, control) => {
    const old = this.#job!;
    const job = edit(old);
    const fault = faultOf(job);
    if (fault !== undefined && control) return showFault(control, fault);
    if (isSame(job, old)) return;
    if (job.flags !== old.flags) this.#lastChange = control && { control, flags: old.flags };
    this.#showCleared(old, job, control?.dataset.key ?? "");
    void this.show(job);
  };

  #showCleared(old: Job, job: Job, key: string): void {
    const cleared = clearedBy(old, job, [/^(?:kind|unit) /.test(key) ? "columns" : key.split(" ", 1)[0]!]);
    const undo = (): void => {
      fill(byId("cleared"));
      void this.show(old);
    };
    const parts = [
      el("span", { role: "status" }, `That change has cleared ${cleared.join(", ")}.`),
      button("Undo", undo, "quiet"),
    ];
    fill(byId("cleared"), ...(cleared.length > 0 ? parts : []));
  }

  #contextOf(job: Job): Context {
    return { job, change: this.#change, client: this.#client, inspection: this.#inspection };
  }

  async #showSteps(job: Job): Promise<void> {
    const client = this.#client;
    const isLatest = async (): Promise<boolean> => (await afterClick(), job === this.#job);
    if (!this.#drawn || !isSame({ ...this.#drawn.job, filter: job.filter, download: job.download }, job)) {
      const survey = await client.call("survey", job);
      if (!(await isLatest())) return;
      this.#drawn = { job, survey };
      this.#inspection = survey.inspection;
      this.#lastChange = undefined;
      this.#showSurvey(this.#contextOf(job), survey);
    }
    const head = await client.call("table", job).catch((error: unknown) => error as Error);
    if (!(await isLatest())) return;
    const [context, { results }] = [this.#contextOf(job), this.#drawn.survey];
    this.#download.disabled = head instanceof Error;
    fill(byId("forms"), ...downloadControls(context, results.includes("history")));
    this.#table.show(context, results, head, (from, to) => client.call("rows", job, from, to));
  }

  #showSurvey(context: Context, { inspection, notes, chart, model, results }: Survey): void {
    fill(byId("settings"), el("h2", {}, "Settings"), el("div", {}, ...settingsOf(context)));
    fill(byId("columns"), ...columnsOf(context, inspection));
    fill(byId("facts"), ...factsOf(inspection, notes.length > 0));
    fill(byId("notes"), notesOf(context, notes));
    this.#model!.show(context, model, results.includes("model"));
    this.#chart.show(context, chart);
  }

  #clear(): void {
    this.#drawn = undefined;
    this.#download.disabled = true;
    this.#chart.hide();
    this.#table.hide();
    for (const id of ["notes", "model", "facts"]) fill(byId(id));
  }

  /** A setting that does not fit the file is taken back. After any other failure, all controls stay, to mend it with. */
  async #showFailure(job: Job, note: Note): Promise<void> {
    const last = this.#lastChange;
    this.#lastChange = undefined;
    if (last && this.#drawn && note.code === "invalid-option") {
      const { control, flags } = last;
      showFault(
        control.isConnected ? control : (controlOf(control.dataset.key ?? "") ?? byId("notes")),
        note.text,
      );
      return this.show({ ...job, flags });
    }
    const context = this.#contextOf(job);
    this.#clear();
    const reset = button("Reset the settings", () =>
      this.#change((latest) => ({ ...latest, flags: {}, his: {}, result: "file" })),
    );
    fill(byId("settings"), el("h2", {}, "Settings"), el("div", {}, ...settingsOf(context), reset));
    if (this.#inspection) fill(byId("columns"), ...columnsOf(context, this.#inspection));
    fill(byId("notes"), notesOf(context, [note]));
  }

  #showCommand(): void {
    const job = this.#job!;
    byId("command").querySelector("code")!.textContent = commandOf(job);
    byId("unsaved").hidden = job.result !== "model" || !this.hasUnsaved;
    this.#download.textContent = job.result === "file" ? "Download" : `Download the ${job.result}`;
  }

  async #saveResult(): Promise<void> {
    const job = this.#job!;
    let notes: readonly Note[];
    this.#downloads++;
    try {
      const written = await this.#progress.during("Writing the download", () =>
        this.#client.call("download", job),
      );
      save(written.blob, outputNameOf(job));
      notes = written.notes;
    } catch (error) {
      notes = [errorNote(error)];
    } finally {
      this.#downloads--;
    }
    if (notes.length === 0 || job !== this.#job) return;
    fill(byId("notes"), notesOf(this.#contextOf(job), [...notes, ...(this.#drawn?.survey.notes ?? [])]));
    byId("notes").scrollIntoView({ block: "end" });
  }
}
