import { quote } from "../../error/show";
import type { GridSink } from "../codec";
import { ignoreWarning, type Warn } from "../warning";
import { Typer } from "./cells/typer";
import { DataRows, type RowSink } from "./layout/data-rows";
import { findLayout, type Layout } from "./layout/layout";
import type { SheetSettings } from "./options";
import { type Plan, Planner } from "./plan/plan";
import { extentOf, lineText, type OpenSheet, type Row } from "./rows";

// The front door of a sheet. A source that can be read twice goes through `planSheet` and then `typeSheet`, and
// any other through `streamSheet`.

/** A stream plans from this many rows, or from fewer if they are very long. */
const PLANNING_ROWS = 1000;
const PLANNING_CHARS = 4 << 20;

/** The first pass: finds the layout, and plans from the evidence of every row. It leaves the warnings to the second. */
export function planSheet(settings: SheetSettings, take: (plan: Plan) => void): OpenSheet {
  return (sample) => {
    const layout = findLayout(sample, settings);
    const planner = new Planner(layout, settings);
    const gather: RowSink = {
      row: (cells) => planner.see(cells),
      end: (footer) => take(planner.plan(true, footerText(footer, layout))),
    };
    return new DataRows(layout, settings, gather, ignoreWarning);
  };
}

/** The second pass: reads every row by the plan. */
export function typeSheet(plan: Plan, settings: SheetSettings, sink: GridSink, warn: Warn): OpenSheet {
  return () => {
    plan.layout.warnings.forEach((warning) => warn(warning));
    const typer = new Typer(plan, settings.zone, sink, warn);
    const type: RowSink = { row: (cells, line) => typer.row(cells, line), end: () => typer.flush() };
    return new DataRows(plan.layout, settings, type, warn);
  };
}

/** The only pass: plans from the first rows, and reads the rest by that plan. */
export function streamSheet(settings: SheetSettings, sink: GridSink, warn: Warn): OpenSheet {
  return (sample) => {
    const layout = findLayout(sample, settings);
    layout.warnings.forEach((warning) => warn(warning));
    return new DataRows(layout, settings, planAhead(layout, settings, sink, warn), warn);
  };
}

function planAhead(layout: Layout, settings: SheetSettings, sink: GridSink, warn: Warn): RowSink {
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

function footerText(footer: readonly Row[], { delimiter }: Layout): string | undefined {
  const lines = footer.map(({ cells }) => lineText(cells.slice(0, extentOf(cells)), delimiter).trim());
  return lines.length > 0 ? lines.join("\n") : undefined;
}
