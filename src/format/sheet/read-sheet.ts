import { ownCopy } from "../../cache/own-copy";
import { quote } from "../../error/show";
import type { GridSink } from "../codec";
import { ignoreWarning, type Warn, type Warning } from "../warning";
import { Typer } from "./cells/typer";
import { DataRows, type RowSink } from "./layout/data-rows";
import { findLayout, type Layout } from "./layout/layout";
import type { SheetSettings } from "./options";
import { type Plan, Planner, type SetAside } from "./plan/plan";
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
    const banners: string[] = [];
    const gather: RowSink = {
      row: (cells) => planner.see(cells),
      banner: (row) => banners.push(asideText(row, layout)),
      end: (footer) => take(planner.plan(true, asidesOf(banners, footer, layout))),
    };
    return new DataRows(layout, settings, gather, ignoreWarning);
  };
}

/** The second pass: reads every row by the plan. */
export function typeSheet(plan: Plan, settings: SheetSettings, sink: GridSink, warn: Warn): OpenSheet {
  return () => {
    plan.layout.warnings.forEach((warning) => warn(warning));
    const typer = new Typer(plan, settings, sink, warn);
    let banners = 0;
    const type: RowSink = {
      row: (cells, line) => typer.row(cells, line),
      banner(row) {
        if (banners++ === 0) warn(bannerWarning(row, plan.layout));
      },
      end(_, doubtful) {
        typer.flush();
        if (doubtful) warn(footerWarning(doubtful, plan.layout));
      },
    };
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
  const banners: string[] = [];
  let chars = 0;
  let typer: Typer | undefined;
  const startTyping = (isComplete: boolean, footer: readonly Row[]): Typer => {
    const started = new Typer(
      planner.plan(isComplete, asidesOf(banners, footer, layout)),
      settings,
      sink,
      warn,
    );
    for (const { cells, line } of first.splice(0)) started.row(cells, line);
    return started;
  };
  const keepAsRow = (row: Row, code: "banner" | "footer"): void => {
    const message = `${quote(row.cells[0]!)} looks like a ${code}, but the meta of a stream is already given, so it stays a row`;
    warn({ code, message, line: row.line });
    typer!.row([asideText(row, layout)], row.line);
  };
  return {
    row(cells, line): void {
      if (!typer && (first.length === PLANNING_ROWS || chars > PLANNING_CHARS))
        typer = startTyping(false, []);
      if (typer) return typer.row(cells, line);
      planner.see(cells);
      first.push({ cells, line });
      chars += cells.join().length;
    },
    banner(row): void {
      if (typer) keepAsRow(row, "banner");
      else if (banners.push(asideText(row, layout)) === 1) warn(bannerWarning(row, layout));
    },
    end(footer, doubtful): void {
      if (typer) {
        for (const row of footer) keepAsRow(row, "footer");
        return typer.flush();
      }
      startTyping(true, footer).flush();
      if (doubtful) warn(footerWarning(doubtful, layout));
    },
  };
}

function asideText({ cells }: Row, { delimiter }: Layout): string {
  return ownCopy(lineText(cells.slice(0, extentOf(cells)), delimiter).trim());
}

function asidesOf(banners: readonly string[], footer: readonly Row[], layout: Layout): SetAside {
  return {
    banners: banners.join("\n") || undefined,
    footer: footer.map((row) => asideText(row, layout)).join("\n") || undefined,
  };
}

function bannerWarning(row: Row, layout: Layout): Warning {
  const message =
    `${quote(asideText(row, layout))} is no row of the table, so it and any like it went into the meta as banners. ` +
    "The rows under it were read as more of the same table. If they are another one, split the file here";
  return { code: "banner", message, line: row.line };
}

function footerWarning(row: Row, layout: Layout): Warning {
  const message = `${quote(asideText(row, layout))} is no row of the table, so it and the lines under it went into the meta as footer`;
  return { code: "footer", message, line: row.line };
}
