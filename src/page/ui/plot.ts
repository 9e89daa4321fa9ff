import uPlot from "uplot";
import type { Readout } from "../../his/plot";
import { DAY_MS } from "../../value/time/calendar";
import { colourNameOf, dashOf, LANE, type Shown } from "../chart-data";

const HEIGHT = 280;
/** A lane takes this share of the chart. */
const LANE_SHARE = 0.09;
/** The pointer is at a sample if it is within so many pixels of it. */
const REACH = 6;

/** What a chart asks of its owner. */
export interface PlotOwner {
  readonly range: () => readonly [number, number];
  /** Gets the times that were dragged over. */
  readonly onZoom: (from: number, to: number) => void;
  readonly readout: (near: number, reach: number) => Promise<Readout>;
}

const cssValue = (name: string): string => getComputedStyle(document.documentElement).getPropertyValue(name);
const numberText = (value: number): string => value.toLocaleString("en", { maximumSignificantDigits: 12 });

/** Gives `2024-05-14 08:00:00` on a zone's clocks. */
function clockOf(timeZone: string): (time: number) => string {
  const format = new Intl.DateTimeFormat("sv-SE", { timeZone, dateStyle: "short", timeStyle: "medium" });
  return (time) => format.format(time);
}

/** The nearest index on one side at which a line has a sample or a gap. */
function nearest(values: ArrayLike<number | null | undefined>, from: number, step: number): number {
  let at = from;
  while (at >= 0 && at < values.length && values[at] === undefined) at += step;
  return at;
}

/** A sample between two gaps has no line, so it gets a dot. */
function lonePoints(plot: uPlot, series: number): number[] {
  const values = plot.data[series]!;
  const isGap = (at: number, step: number): boolean =>
    (values[nearest(values, at + step, step)] ?? null) === null;
  return Array.from(values, (_, at) => at).filter(
    (at) => typeof values[at] === "number" && isGap(at, -1) && isGap(at, 1),
  );
}

/** Draws lines on their axes, on the clocks of a zone. Only a few samples are drawn, so the legend asks for its values. */
export function makePlot(
  parent: HTMLElement,
  lines: readonly Shown[],
  iana: string,
  owner: PlotOwner,
): uPlot {
  const { range, onZoom } = owner;
  const clock = clockOf(iana);
  const bools = lines.filter(({ states }) => states);
  const numbers = lines.filter(({ states }) => !states);
  const units = [...new Set(numbers.map((line) => line.axis))];
  const boolShare = units.length === 0 ? 1 : Math.min(0.5, bools.length * LANE_SHARE);
  const grid = { stroke: () => cssValue("--rule"), width: 1 };
  const axis = {
    stroke: () => cssValue("--muted"),
    font: `12px ${getComputedStyle(parent).fontFamily}`,
    grid,
    ticks: grid,
  };
  const aboveLanes: uPlot.Range.Function = (_, least: number | null, most: number | null) => {
    const [min, max] = uPlot.rangeNum(least ?? 0, most ?? 1, 0.1, true) as [number, number];
    return [min - ((max - min) * boolShare) / (1 - boolShare), max];
  };
  const timeLabels: uPlot.Axis.Values = (_, ticks, __, ___, step) =>
    ticks.map(clock).map((text, at, all) => {
      const [day = "", time = ""] = text.split(" ");
      if (step >= DAY_MS) return step >= 28 * DAY_MS ? day.slice(0, 7) : day;
      return `${step < 60_000 ? time : time.slice(0, 5)}${all[at - 1]?.startsWith(day) ? "" : `\n${day}`}`;
    });
  const strokeOf =
    ({ look }: Shown) =>
    (): string =>
      cssValue(colourNameOf(look));
  let readout: Readout | undefined;
  let isAsking = false;
  const read = async (plot: uPlot): Promise<void> => {
    const { left = -1 } = plot.cursor;
    if (isAsking) return;
    isAsking = true;
    const [near, far] = [plot.posToVal(left, "x"), plot.posToVal(left + REACH, "x")];
    // A failure means that a newer chart is on its way.
    readout = left < 0 ? undefined : await owner.readout(near, far - near).catch(() => undefined);
    isAsking = false;
    plot.setLegend({}, false);
    if (plot.cursor.left !== left) await read(plot);
  };
  const seriesOf = (line: Shown, at: number): uPlot.Series => {
    const { name, unit = "", states, mode, look } = line;
    const [stroke, dash] = [strokeOf(line), dashOf(look)];
    return {
      label: name,
      scale: states ? "bools" : `in ${line.axis}`,
      stroke,
      width: 1.5,
      ...(dash && { dash }),
      // A lane is filled while it is on, so that a signal that never changes shows which it is.
      ...(states && { fill: () => `${stroke()}40`, fillTo: bools.indexOf(line) * LANE }),
      ...(mode === "cov" && { paths: uPlot.paths.stepped!({ align: 1 }) }),
      points: { show: false, fill: stroke, size: 5, filter: lonePoints },
      value() {
        const value = readout?.values[at] ?? null;
        return value === null ? "–" : (states?.[value] ?? `${numberText(value)} ${unit}`);
      },
    };
  };
  const axisOf = (key: string, at: number): uPlot.Axis => {
    const own = numbers.filter((line) => line.axis === key);
    return {
      ...axis,
      // An axis without a unit shows by its colour whose it is.
      ...(own.length === 1 && own[0]!.unit === undefined && { stroke: strokeOf(own[0]!) }),
      scale: `in ${key}`,
      // eslint-disable-next-line @typescript-eslint/no-unsafe-enum-assignment -- uPlot declares an enum that it does not have.
      side: at % 2 === 0 ? 3 : 1,
      grid: { ...grid, show: at === 0 },
      size: (_, labels: string[] | null) =>
        20 + 7 * Math.max(2, ...(labels ?? []).map((label) => label.length)),
      values: (plot, ticks) => {
        const { min = 0, max = 0 } = plot.scales[`in ${key}`]!;
        return ticks.map((tick) =>
          tick < min + (max - min) * boolShare * 0.999 ? "" : `${numberText(tick)} ${own[0]!.unit ?? ""}`,
        );
      },
    };
  };
  const options: uPlot.Options = {
    width: parent.clientWidth,
    height: HEIGHT,
    ms: 1,
    // Room for half of the last date, where no axis gives it.
    padding: [null, units.length < 2 ? 40 : null, null, null],
    tzDate: (time) => uPlot.tzDate(new Date(time), iana),
    series: [{ label: "Time", value: () => (readout ? clock(readout.time) : "–") }, ...lines.map(seriesOf)],
    scales: {
      x: { range: () => [...range()] },
      bools: { range: [-0.2, (bools.length * LANE) / (boolShare || 1) - 0.2] },
      ...Object.fromEntries(units.map((unit) => [`in ${unit}`, { range: aboveLanes }])),
    },
    axes: [{ ...axis, space: 85, values: timeLabels }, ...units.map(axisOf)],
    cursor: { drag: { setScale: false }, points: { show: false }, y: false },
    legend: {
      markers: { dash: (_, at) => (lines[at - 1] && dashOf(lines[at - 1]!.look) ? "dashed" : "solid") },
    },
    hooks: {
      setCursor: [(plot) => void read(plot)],
      setSelect: [
        (plot) => {
          const { left, width } = plot.select;
          if (width > 4) onZoom(plot.posToVal(left, "x"), plot.posToVal(left + width, "x"));
          plot.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
        },
      ],
    },
  };
  return new uPlot(options, [[], ...lines.map(() => [])], parent);
}
