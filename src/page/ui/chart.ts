import type uPlot from "uplot";
import type { Readout } from "../../his/plot";
import { FOLD_NAMES } from "../../his/rollup/folds";
import { chosenAgain, joined, Looks, type Shown, stepsText } from "../chart-data";
import { withRollup, withSetting, withUsage } from "../edits";
import type { Chart } from "../worker/chart";
import { zoneText } from "../zones";
import { type Context, control, modeControl } from "./controls";
import { button, checkbox, el, field, select } from "./dom";
import { fill } from "./fill";
import { makePlot } from "./plot";
import { seriesChooser } from "./series-chooser";

type Range = readonly [number, number];

const SHORTEST_RANGE = 1000;
const INTERVALS = ["15min", "1hr", "1day", "1wk", "1mo", "1yr"];

/** The chart of a history. The choice of series lasts as long as the file, and the zoom while their times stay the same. */
export class ChartView {
  readonly #section: HTMLElement;
  readonly #canvas = el("div", { className: "plot" });
  #names = "";
  #times = "";
  #chosen = new Looks();
  /** The user's last choice, which outlasts a step that takes a series away. */
  #wanted = { serial: 0, names: new Set<string>() };
  readonly #search = { text: "" };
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
  show(context: Context, chart: Chart | undefined): void {
    this.#plot?.destroy();
    this.#plot = undefined;
    const { job, client } = context;
    if (!chart)
      return fill(
        this.#section,
        (job.his.rollup ?? job.his.usage ?? job.his.stamp) &&
          el("div", { className: "bar" }, el("h2", {}, "Chart"), stepControls(context)),
      );
    const names = JSON.stringify([job.serial, chart.lines.map(({ name }) => name)]);
    const times = JSON.stringify([names, chart.tz, chart.extent, job.his.rollup]);
    if (job.serial !== this.#wanted.serial) this.#wanted = { serial: job.serial, names: new Set() };
    if (names !== this.#names)
      [this.#chosen, this.#search.text] = [chosenAgain(chart.lines, this.#wanted.names, innerWidth), ""];
    if (times !== this.#times) this.#zoom = undefined;
    [this.#names, this.#times] = [names, times];
    const modes = el("div");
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
      const lines = Array.from(this.#chosen, ([index, look]) => ({
        ...chart.lines[index]!,
        index,
        look,
      })).sort((a, b) => a.index - b.index);
      const indexes = lines.map(({ index }) => index);
      const readout = (near: number, reach: number): Promise<Readout> =>
        client.call("readout", job, indexes, near, reach);
      fill(modes, this.#modeControls(context, lines));
      this.#plot?.destroy();
      const plot = (this.#plot = makePlot(this.#canvas, lines, chart.iana, {
        range,
        onZoom: zoomTo,
        readout,
      }));
      plot.over.ondblclick = () => zoomTo(...whole);
      this.#refresh = () => {
        const asked = range();
        client.call("traces", job, indexes, ...asked, Math.max(1, plot.width)).then(
          (traces) => plot === this.#plot && asked === range() && plot.setData(joined(traces, lines)),
          // A newer chart is on its way.
          () => undefined,
        );
      };
      this.#refresh();
    };
    const choose = (): void => {
      this.#wanted.names = new Set(Array.from(this.#chosen.keys(), (at) => chart.lines[at]!.name));
      draw();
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
        el("h2", {}, "Chart ", el("small", {}, `in ${zoneText(chart.tz)} time${stepsText(job.his)}`)),
        stepControls(
          context,
          chart.lines.every(({ mode }) => mode === "consumption"),
        ),
      ),
      seriesChooser(chart.lines, this.#chosen, this.#search, choose),
      modes,
      this.#canvas,
      el(
        "div",
        { className: "controls" },
        ...zooms,
        button("Reset zoom", () => zoomTo(...whole), "quiet"),
        el("small", {}, "or drag over the chart"),
      ),
      chart.undrawn.length > 0 &&
        el(
          "p",
          { className: "undrawn muted" },
          `Not drawn, as they give no series of numbers or Bools: ${chart.undrawn.join(", ")}. The file's table has them.`,
        ),
    );
    draw();
  }

  /** The mode of a step's result is not that of the file's samples. */
  #modeControls(context: Context, lines: readonly Shown[]): HTMLElement | false {
    const { usage, rollup, fill: filling } = context.job.his;
    const fields = lines
      .filter(({ isNumeric }) => isNumeric)
      .map(({ name, mode }) =>
        el(
          "label",
          { className: "field" },
          name,
          modeControl(context, name, (usage ?? rollup ?? filling) ? undefined : mode),
        ),
      );
    return (
      fields.length > 0 &&
      el("div", { className: "controls modes" }, el("span", { className: "muted" }, "A sample is"), ...fields)
    );
  }
}

/** The steps from samples to periods. Choosing one makes the history the result. */
function stepControls(context: Context, areAmounts = false): HTMLElement {
  const {
    job: { his },
    change,
  } = context;
  const setFold = (fold: string, own: HTMLElement): void =>
    change((job) => withSetting(job, "fold", fold), own);
  const usage: HTMLLabelElement = checkbox(
    "Meter readings as usage",
    his.usage ?? false,
    (isOn) => change((job) => withUsage(job, isOn), usage.querySelector("input")!),
    "usage",
  );
  return el(
    "div",
    { className: "controls" },
    usage,
    field(
      "Roll-up",
      select("rollup", [["", "None"], ...INTERVALS], his.rollup ?? "", (rollup, own) =>
        change((job) => withRollup(job, rollup, areAmounts), own),
      ),
    ),
    his.fold && field("Fold", select("fold", FOLD_NAMES, his.fold, setFold)),
    control(context, "stamp"),
  );
}
