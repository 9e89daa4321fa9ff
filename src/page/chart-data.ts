import uPlot from "uplot";
import type { HisSteps } from "../his/options";
import type { Line, Trace } from "../his/plot";

// What the chart draws, apart from the drawing.

/** A line that is shown, with its place among all and its look. */
export type Shown = Line & { readonly index: number; readonly look: number };

/** A Bool has a lane of its own under the numbers, which is so high in Bools. */
export const LANE = 1.5;
/** A gap of one line also covers the times that only others have. */
const EXPAND_GAPS = 2;

/** The data of lines that keep their own clocks, on one. */
export function joined(traces: readonly Trace[], lines: readonly Shown[]): uPlot.AlignedData {
  const bools = lines.filter(({ states }) => states);
  const tables = traces.map(({ times, values }, at): uPlot.AlignedData => {
    const lane = Math.max(0, bools.indexOf(lines[at]!)) * LANE;
    return [times, values.map((value) => (value === null ? null : value + lane))];
  });
  return tables.length > 0
    ? uPlot.join(
        tables,
        tables.map(() => [EXPAND_GAPS, EXPAND_GAPS]),
      )
    : [[]];
}

/** The lines that are chosen, by their index. Each has a look that no other has, and keeps it while it is chosen. */
export class Looks extends Map<number, number> {
  add(index: number): void {
    const taken = new Set(this.values());
    let look = 0;
    while (taken.has(look)) look++;
    if (!this.has(index)) this.set(index, look);
  }
}

const FIRST_LINES = 6;
/** A window has room for an axis in each so many pixels. */
const WIDTH_FOR_AN_AXIS = 190;

/** The first lines, as far as a window has room for their axes. */
function firstChosen(lines: readonly Line[], width: number): Looks {
  const first = lines.slice(0, FIRST_LINES);
  const axes = [...new Set(first.filter(({ states }) => !states).map(({ axis }) => axis))];
  const room = Math.max(2, Math.floor(width / WIDTH_FOR_AN_AXIS));
  const looks = new Looks();
  first.forEach(({ states, axis }, at) => (states ?? axes.indexOf(axis) < room) && looks.add(at));
  return looks;
}

/** The lines that the user has chosen by name, or the first ones if none of those is there. */
export function chosenAgain(lines: readonly Line[], names: ReadonlySet<string>, width: number): Looks {
  const looks = new Looks();
  lines.forEach(({ name }, at) => names.has(name) && looks.add(at));
  return looks.size > 0 ? looks : firstChosen(lines, width);
}

/** What has been made of the file's samples, for the chart's title. */
export const stepsText = ({ usage, fill, rollup, fold }: HisSteps): string =>
  [usage && ", as usage", fill && `, filled at ${fill}`, rollup && `, ${fold!} of each ${rollup}`]
    .filter(Boolean)
    .join("");

const COLOURS = 8;
const DASHES = [undefined, [7, 4], [2, 3], [9, 3, 2, 3]];

export const colourNameOf = (look: number): string => `--line-${look % COLOURS}`;

/** Once the colours are used up, they come again with dashes. */
export const dashOf = (look: number): number[] | undefined =>
  DASHES[Math.floor(look / COLOURS) % DASHES.length];
