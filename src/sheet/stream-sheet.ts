import { quote } from "../error/show";
import { type Warn, WarnOnce } from "../error/warning";
import type { GridSink } from "../grid/columns/packer";
import { Typer } from "./cells/typer";
import { DataRows, type RowSink } from "./layout/data-rows";
import { findLayout, type Layout } from "./layout/layout";
import { Planner } from "./plan/plan";
import type { OpenSheet, Row } from "./rows";
import { asidesOf, asideText, footerWarning, warnOfBanner } from "./set-aside";
import type { SheetSettings } from "./settings";

/** A stream plans from this many rows, or from fewer if they are very long. */
const PLANNING_ROWS = 1000;
const PLANNING_CHARS = 4 << 20;

/** For a source that can be read only once: plans from the first rows, and reads the rest by that plan. */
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
  const warnings = new WarnOnce(warn);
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
    lanes: () => typer?.lanes(),
    banner(row): void {
      if (typer) return keepAsRow(row, "banner");
      banners.push(asideText(row, layout));
      warnOfBanner(row, layout, warnings);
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
