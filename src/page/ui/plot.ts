import uPlot from "uplot";
import type { Line, Trace } from "../../his/plot";
import { DAY_MS } from "../../value/time/calendar";

const HEIGHT = 280;
const COLOURS = 8;
/** A Bool has a lane of its own under the numbers. A lane is so high, in Bools, and takes this share of the chart. */
const [LANE, LANE_SHARE] = [1.5, 0.09];

/** A line that is shown, and its place among all. */
export type Shown = Line & { readonly index: number };

const cssValue = (name: string): string => getComputedStyle(document.documentElement).getPropertyValue(name);
export const colourNameOf = (index: number): string => `--line-${index % COLOURS}`;
const numberText = (value: number): string => value.toLocaleString("en", { maximumSignificantDigits: 8 });

/** Gives `2024-05-14 08:00:00` on a zone's clocks. */
function clockOf(timeZone: string): (time: number) => string {
  const format = new Intl.DateTimeFormat("sv-SE", { timeZone, dateStyle: "short", timeStyle: "medium" });
  return (time) => format.format(time);
}

/** The data of lines that keep their own clocks, on one. */
export function joined(traces: readonly Trace[], lines: readonly Shown[]): uPlot.AlignedData {
  const bools = lines.filter(({ states }) => states);
  const tables = traces.map(({ times, values }, at): uPlot.AlignedData => {
    const lane = Math.max(0, bools.indexOf(lines[at]!)) * LANE;
    return [times, values.map((value) => (value === null ? null : value + lane))];
  });
  return tables.length > 0 ? uPlot.join(tables) : [[]];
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

/** Draws lines with an axis for each unit, on the clocks of a zone. `onZoom` gets the times that were dragged over. */
export function makePlot(
  parent: HTMLElement,
  lines: readonly Shown[],
  iana: string,
  range: () => readonly [number, number],
  onZoom: (from: number, to: number) => void,
): uPlot {
  const clock = clockOf(iana);
  const bools = lines.filter(({ states }) => states);
  const units = [...new Set(lines.filter(({ states }) => !states).map(({ unit }) => unit ?? ""))];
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
  const seriesOf = (line: Shown): uPlot.Series => {
    const { name, unit = "", states, isHeld, index } = line;
    const lane = bools.indexOf(line) * LANE;
    const stroke = (): string => cssValue(colourNameOf(index));
    return {
      label: name,
      scale: states ? "bools" : `in ${unit}`,
      stroke,
      width: 1.5,
      ...(isHeld && { paths: uPlot.paths.stepped!({ align: 1 }) }),
      points: { show: false, fill: stroke, size: 5, filter: lonePoints },
      value: (_, value: number | null | undefined) =>
        typeof value !== "number"
          ? "–"
          : (states?.[Math.round(value - lane)] ?? `${numberText(value)} ${unit}`),
    };
  };
  const options: uPlot.Options = {
    width: parent.clientWidth,
    height: HEIGHT,
    ms: 1,
    tzDate: (time) => uPlot.tzDate(new Date(time), iana),
    series: [
      { label: "Time", value: (_, time: number | null) => (time === null ? "–" : clock(time)) },
      ...lines.map(seriesOf),
    ],
    scales: {
      x: { range: () => [...range()] },
      bools: { range: [-0.2, (bools.length * LANE) / (boolShare || 1) - 0.2] },
      ...Object.fromEntries(units.map((unit) => [`in ${unit}`, { range: aboveLanes }])),
    },
    axes: [
      { ...axis, space: 85, values: timeLabels },
      ...units.map((unit, at): uPlot.Axis => ({
        ...axis,
        scale: `in ${unit}`,
        // eslint-disable-next-line @typescript-eslint/no-unsafe-enum-assignment -- uPlot declares an enum that it does not have.
        side: at % 2 === 0 ? 3 : 1,
        grid: { ...grid, show: at === 0 },
        size: (_, labels: string[] | null) =>
          20 + 7 * Math.max(2, ...(labels ?? []).map((label) => label.length)),
        values: (plot, ticks) => {
          const { min = 0, max = 0 } = plot.scales[`in ${unit}`]!;
          return ticks.map((tick) =>
            tick < min + (max - min) * boolShare * 0.999 ? "" : `${numberText(tick)} ${unit}`,
          );
        },
      })),
    ],
    cursor: {
      drag: { setScale: false },
      dataIdx: (plot, series, at) => (series === 0 ? at : Math.max(0, nearest(plot.data[series]!, at, -1))),
    },
    hooks: {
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
