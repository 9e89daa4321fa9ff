import { withLabels, withResult } from "../edits";
import { type Job, type Label, labelsNameOf, labelsText } from "../job";
import { errorNote } from "../note";
import type { Model } from "../worker/job-runner";
import type { Context } from "./controls";
import { button, el, fileButton, save, showFault, singleButton } from "./dom";
import { fill } from "./fill";
import { correctionsOf, ReviewView } from "./review";
import { TreeView } from "./tree";

/** The part of the page for a point list or a model. There is one for each file that is opened. */
export class ModelView {
  readonly #section: HTMLElement;
  readonly #tree = new TreeView();
  readonly #review = new ReviewView();
  /** The corrections that are in a file. */
  #saved: string;
  readonly #onSave: () => void;
  #loads = 0;

  constructor(section: HTMLElement, saved: readonly Label[], onSave: () => void) {
    this.#onSave = onSave;
    this.#section = section;
    this.#saved = labelsText(saved);
  }

  hasUnsaved({ labels }: Job): boolean {
    return labels.length > 0 && labelsText(labels) !== this.#saved;
  }

  /** If a model was asked for and has failed, the corrections and the last model stay, as they may be why. */
  show(context: Context, model: Model | undefined, isList: boolean): void {
    const isBuilt = context.job.result === "model";
    fill(
      this.#section,
      isBuilt ? this.#tools(context) : isList && offerOf(context),
      ...(model?.changes ?? []).map((line) => el("p", { className: "changes", role: "status" }, line)),
      model?.kinds && this.#review.part(context, model.kinds),
      isBuilt && correctionsOf(context, model?.effects ?? []),
      ...(model ? this.#tree.parts(context, model) : []),
    );
    this.#tree.restore();
  }

  #tools({ job, client, change }: Context): HTMLElement {
    const saveLabels = async (): Promise<void> => {
      save(await client.call("labels", job), labelsNameOf(job));
      this.#saved = labelsText(job.labels);
      this.#onSave();
    };
    const loadLabels = (file: File, control: HTMLElement): void =>
      void client.call("loadLabels", file).then(
        (labels) => {
          this.#saved = labelsText(labels);
          if (labels.length === 0) showFault(control, `${file.name} has no corrections`);
          else change((latest) => ({ ...withLabels(latest, labels), loaded: { name: file.name, labels } }));
        },
        (error: unknown) => showFault(control, `${file.name}: ${errorNote(error).text}`),
      );
    const setLast = (file?: File): void =>
      change((latest) => ({ ...latest, last: file && { file, serial: ++this.#loads } }));
    return el(
      "div",
      { className: "controls tools" },
      fileButton("Load corrections", loadLabels),
      job.labels.length > 0 && button("Save the corrections", () => void saveLabels()),
      fileButton("Load the last model", setLast),
      job.last && el("span", {}, `Updating ${job.last.file.name}`),
      job.last && singleButton("Build anew", () => setLast(), "quiet", "Load the last model"),
    );
  }
}

/** What a point list has in place of a tree. */
function offerOf({ change }: Context): HTMLElement {
  return el(
    "div",
    { className: "bar" },
    el(
      "p",
      {},
      "If this is a point list, its names can become sites, equips and points with Haystack's markers.",
    ),
    button("Build the tagged model", () => change((job) => withResult(job, "model")), "primary", "ontology"),
  );
}
