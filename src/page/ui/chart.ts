import type uPlot from "uplot";
import type { Trace } from "../../his/plot";
import { FOLD_NAMES } from "../../his/rollup/folds";
import type { Job } from "../job";
import type { Chart } from "../worker/job-runner";
import type { Context } from "./controls";
import { button, checkbox, el, field, fill, select } from "./dom";
import { joined, makePlot } from "./plot";
import { firstChosen, seriesChooser } from "./series-chooser";

type Range = readonly [number, number];
export type FetchTraces = (
  lines: readonly number[],
  from: number,
  to: number,
  columns: number,
) => Promise<Trace[]>;

const SHORTEST_RANGE = 1000;
const INTERVALS = ["15min", "1hr", "1day", "1wk", "1mo", "1yr"];

/** The chart of a history. The choice of series and the zoom last while the series stay the same. */
export class ChartView {
  readonly #section: HTMLElement;
  readonly #canvas = el("div", { className: "plot" });
  #names = "";
  #chosen = new Set<number>();
  #zoom: Range | undefined;
  #plot: uPlot | undefined;
  #refresh = (): void => undefined;

  constructor(section: HTMLElement) {
    this.#section = section;
    new ResizeObserver(() => {
      const { clientWidth: width } = this.#canvas;
      if (width === 0 || !this.#plot || width === this.#plot.width) return;
      this.#plot.setSize({ width, height: this.#plot.height });
      this.#refresh();
    }).observe(this.#canvas);
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => this.#plot?.redraw());
  }

  hide(): void {
    this.#plot?.destroy();
    this.#plot = undefined;
    fill(this.#section);
  }

  /** Without a chart, the controls stay if they are what has made it fail. */
  show(context: Context, chart: Chart | undefined, fetchTraces: FetchTraces): void {
    this.#plot?.destroy();
    this.#plot = undefined;
    const { job } = context;
    if (!chart)
      return fill(
        this.#section,
        (job.his.rollup ?? job.his.usage) &&
          el("div", { className: "bar" }, el("h2", {}, "Chart"), stepControls(context)),
      );
    const names = JSON.stringify([job.serial, chart.tz, chart.lines.map(({ name }) => name)]);
    if (names !== this.#names) [this.#chosen, this.#zoom] = [firstChosen(chart.lines), undefined];
    this.#names = names;
    const [first, last] = chart.extent;
    const whole: Range = first < last ? chart.extent : [first - 3_600_000, last + 3_600_000];
    const range = (): Range => this.#zoom ?? whole;
    const zoomTo = (from: number, to: number): void => {
      const length = Math.min(Math.max(to - from, SHORTEST_RANGE), whole[1] - whole[0]);
      const start = Math.min(Math.max(from, whole[0]), whole[1] - length);
      this.#zoom = [start, start + length];
      this.#refresh();
    };
    const mover = (text: string, fromShare: number, toShare: number): HTMLElement =>
      button(
        text,
        () => {
          const [from, to] = range();
          zoomTo(from + (to - from) * fromShare, from + (to - from) * toShare);
        },
        "quiet",
      );
    const draw = (): void => {
      const lines = [...this.#chosen]
        .sort((a, b) => a - b)
        .map((index) => ({ ...chart.lines[index]!, index }));
      this.#plot?.destroy();
      const plot = (this.#plot = makePlot(this.#canvas, lines, chart.iana, range, zoomTo));
      plot.over.ondblclick = () => zoomTo(...whole);
      this.#refresh = () => {
        const asked = range();
        fetchTraces(
          lines.map(({ index }) => index),
          ...asked,
          Math.max(1, plot.width),
        ).then(
          (traces) => plot === this.#plot && asked === range() && plot.setData(joined(traces, lines)),
          // A newer chart is on its way.
          () => undefined,
        );
      };
      this.#refresh();
    };
    const zooms = [
      mover("Zoom in", 0.25, 0.75),
      mover("Zoom out", -0.5, 1.5),
      mover("Earlier", -0.5, 0.5),
      mover("Later", 0.5, 1.5),
    ];
    fill(
      this.#section,
      el(
        "div",
        { className: "bar" },
        el("h2", {}, "Chart ", el("small", {}, `in ${chart.tz} time`)),
        stepControls(context),
      ),
      seriesChooser(chart.lines, this.#chosen, draw),
      this.#canvas,
      el(
        "div",
        { className: "controls" },
        ...zooms,
        button("Reset zoom", () => zoomTo(...whole), "quiet"),
        el("small", {}, "or drag over the chart"),
      ),
    );
    draw();
  }
}

/** The steps from samples to periods. Choosing one makes the history the result. */
function stepControls({ job: { his }, change }: Context): HTMLElement {
  const set = (own: (latest: Job["his"]) => Job["his"]): void =>
    change((job) => ({ his: { ...job.his, ...own(job.his) }, result: "history" }));
  const setInterval = (rollup: string): void =>
    set(({ fold, usage }) =>
      rollup ? { rollup, fold: fold ?? (usage ? "sum" : "avg") } : { rollup: undefined, fold: undefined },
    );
  return el(
    "div",
    { className: "controls" },
    checkbox("Meter readings as usage", his.usage ?? false, (isOn) =>
      set(() => ({ usage: isOn || undefined, rollover: undefined, net: undefined, resets: undefined })),
    ),
    field("Roll-up", select("rollup", [["", "None"], ...INTERVALS], his.rollup ?? "", setInterval)),
    his.fold &&
      field(
        "Fold",
        select("fold", FOLD_NAMES, his.fold, (fold) => set(() => ({ fold: fold as typeof his.fold }))),
      ),
  );
}
