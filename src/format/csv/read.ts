import { quote } from "../../error/show";
import type { Grid } from "../../grid/grid";
import type { GridSink, OpenParser, Reader, Survey } from "../codec";
import type { TextInput } from "../io/decoder";
import { ignoreWarning, type Warn } from "../warning";
import { readWhole } from "../io/in-memory";
import { type Layout, lineText } from "../sheet/layout/layout";
import { type CsvReadOptions, type CsvSettings, settingsOf } from "../sheet/options";
import { type Plan, Planner } from "../sheet/plan/plan";
import { extentOf } from "./split";
import { openTable, type Row, type RowSink } from "../sheet/layout/data-rows";
import { Typer } from "../sheet/cells/typer";

/** A stream plans from this many rows, or from fewer if they are very long. */
const PLANNING_ROWS = 1000;
const PLANNING_CHARS = 4 << 20;

/** A first pass over a whole CSV file. Once it has ended, it has the plan. */
export interface CsvSurvey extends Survey {
  readonly plan: () => Plan;
}

function footerText(footer: readonly Row[], { delimiter }: Layout): string | undefined {
  const lines = footer.map(({ cells }) => lineText(cells.slice(0, extentOf(cells)), delimiter).trim());
  return lines.length > 0 ? lines.join("\n") : undefined;
}

/** Plans from the evidence of every row. */
export function surveyCsv(options: CsvReadOptions): CsvSurvey {
  const settings = settingsOf(options);
  let plan: Plan;
  const gather = (layout: Layout): RowSink => {
    const planner = new Planner(layout, settings);
    return {
      row: (cells) => planner.see(cells),
      end(footer) {
        plan = planner.plan(true, footerText(footer, layout));
      },
    };
  };
  const open: OpenParser = (sink, warn) => {
    const type = (): RowSink => {
      const typer = new Typer(plan, settings.zone, sink, warn);
      return { row: (cells, line) => typer.row(cells, line), end: () => typer.flush() };
    };
    return openTable(settings, plan.layout, type, warn);
  };
  return { ...openTable(settings, undefined, gather, ignoreWarning), open, plan: () => plan };
}

/** Plans from the first rows, and reads the rest by that plan. */
function planAhead(layout: Layout, settings: CsvSettings, sink: GridSink, warn: Warn): RowSink {
  const planner = new Planner(layout, settings);
  const first: Row[] = [];
  let chars = 0;
  let typer: Typer | undefined;
  const startTyping = (plan: Plan): Typer => {
    const started = new Typer(plan, settings.zone, sink, warn);
    for (const { cells, line } of first.splice(0)) started.row(cells, line);
    return started;
  };
  return {
    row(cells, line): void {
      if (!typer && (first.length === PLANNING_ROWS || chars > PLANNING_CHARS)) {
        typer = startTyping(planner.plan(false, undefined));
      }
      if (typer) return typer.row(cells, line);
      planner.see(cells);
      first.push({ cells, line });
      chars += cells.join().length;
    },
    end(footer): void {
      if (!typer) return startTyping(planner.plan(true, footerText(footer, layout))).flush();
      for (const { cells, line } of footer) {
        const message = `${quote(cells[0]!)} looks like a footer, but the meta of a stream is already given, so it stays a row`;
        warn({ code: "footer", message, line });
        typer.row([footerText([{ cells, line }], layout)!], line);
      }
      typer.flush();
    },
  };
}

export const csvReader: Reader<CsvReadOptions> = {
  survey: surveyCsv,
  parser(options) {
    const settings = settingsOf(options);
    return (sink, warn) =>
      openTable(settings, undefined, (layout) => planAhead(layout, settings, sink, warn), warn);
  },
};

/**
 * Reads CSV as a typed grid. A cell is typed when the file settles its kind. Otherwise it keeps its text, and
 * `onWarning` is told why and which option settles it.
 *
 * @example
 * readCsv("Time,Zone Temp (°F)\n3/14/2024 8:00 AM,70.5\n", { tz: "New_York" });
 */
export function readCsv(input: TextInput, options?: CsvReadOptions): Grid {
  return readWhole(csvReader, input, options);
}
