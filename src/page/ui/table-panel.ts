import { withResult } from "../edits";
import type { Job } from "../job";
import type { TableHead } from "../worker/job-runner";
import type { Context } from "./controls";
import { count, el, field, select } from "./dom";
import { fill } from "./fill";
import { type FetchRows, tableView } from "./table";

const RESULTS = { file: "The file as read", history: "The history", model: "The tagged model" } as const;
/** In milliseconds. A filter is applied when the typing has paused so long. */
const PAUSE = 400;

/** The table with its choice of result and its filter, whose field stays as it is while the rows change. */
export class TablePanel {
  readonly #section: HTMLElement;
  readonly #size = el("small");
  readonly #result = el("div");
  readonly #body = el("div");
  readonly #filter = el("input", {
    type: "search",
    key: "filter",
    spellcheck: false,
    placeholder: "Such as point and temp",
  });
  #context: Context | undefined;

  constructor(section: HTMLElement) {
    this.#section = section;
    const controls = el("div", { className: "controls" }, this.#result, field("Filter", this.#filter));
    section.append(el("div", { className: "bar" }, el("h2", {}, "Table ", this.#size), controls), this.#body);
    let timer: ReturnType<typeof setTimeout> | undefined;
    const apply = (): void => {
      clearTimeout(timer);
      this.#context?.change((job) => ({ ...job, filter: this.#filter.value.trim() }), this.#filter);
    };
    this.#filter.onchange = apply;
    this.#filter.oninput = () => {
      clearTimeout(timer);
      timer = setTimeout(apply, PAUSE);
    };
  }

  hide(): void {
    this.#context = undefined;
    this.#section.hidden = true;
  }

  show(
    context: Context,
    results: readonly Job["result"][],
    head: TableHead | Error,
    fetchRows: FetchRows,
  ): void {
    const isBeingTyped = this.#context !== undefined && document.activeElement === this.#filter;
    const { job, change } = (this.#context = context);
    this.#section.hidden = false;
    if (!isBeingTyped) this.#filter.value = job.filter;
    const choices = results.map((result) => [result, RESULTS[result]] as const);
    const choose = (result: string): void => change((latest) => withResult(latest, result as Job["result"]));
    fill(this.#result, choices.length > 1 && field("Result", select("result", choices, job.result, choose)));
    if (head instanceof Error) {
      this.#size.textContent = "";
      return fill(this.#body, el("p", { className: "note error", role: "alert" }, head.message));
    }
    const { size, total, unshown, hint } = head;
    this.#size.textContent = `${size < total ? `${size.toLocaleString("en")} of ` : ""}${count(total, "row")}`;
    fill(
      this.#body,
      hint !== undefined && el("p", { className: "note", role: "status" }, hint),
      tableView(head, fetchRows),
      unshown > 0 && el("small", {}, `${count(unshown, "more column")} in the download`),
    );
  }
}
