import type { Grid } from "../../grid/grid";
import { GridCollector } from "../../format/io/in-memory";
import type { Warn } from "../../error/warning";
import { Typer } from "../../sheet/cells/typer";
import type { Layout } from "../../sheet/layout/layout";
import { type SheetReadOptions, sheetSettingsOf } from "../../sheet/settings";
import { Planner } from "../../sheet/plan/plan";

/** Types one column of text by the rules of a sheet. Each text gives a row, and its line is its index plus 1. */
export function readColumn(
  header: string,
  texts: readonly string[],
  options: SheetReadOptions,
  warn: Warn,
): Grid {
  const settings = sheetSettingsOf(options);
  const layout: Layout = {
    delimiter: undefined,
    headers: [header],
    headerLine: 1,
    notes: [],
    headerRows: [],
    dataLine: 1,
    preamble: undefined,
    types: [],
    warnings: [],
  };
  const planner = new Planner(layout, settings);
  for (const text of texts) planner.see([text]);
  const grids = new GridCollector();
  const typer = new Typer(
    planner.plan(true, { banners: undefined, footer: undefined }),
    settings,
    grids,
    warn,
  );
  texts.forEach((text, at) => typer.row([text], at + 1));
  typer.flush();
  return grids.take();
}
