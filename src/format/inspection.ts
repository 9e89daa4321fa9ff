import type { Warning } from "../error/warning";
import type { Col } from "../grid/col";
import type { Grid } from "../grid/grid";
import { MOST_UNITS, type Tally, tallyKinds } from "../grid/tally-kinds";
import type { Kind } from "../value/kinds";
import { literal } from "../value/literal/literal";
import type { CsvRereader } from "./csv/read";
import type { SourceReader } from "./source-reader";
import type { SheetReport } from "./xlsx/read/choose-sheet";

/** What was understood of one column. Null stands for what does not apply. */
export interface ColumnReport {
  readonly header: string | null;
  readonly name: string;
  /** The kind of its cells. Where they differ, the commonest, with all of them in `kinds`. */
  readonly kind: Kind | null;
  readonly kinds: Partial<Record<Kind, number>>;
  readonly unit: string | null;
  readonly filled: number;
  /** The first cell of that kind, in Zinc. */
  readonly example: string | null;
  readonly warnings: readonly Warning[];
}

/** What was understood of a file. The command prints it as JSON. */
export interface Inspection {
  readonly format: string;
  readonly encoding: string | null;
  /** In a workbook, the sheet that was read, and all of them. */
  readonly sheet?: string;
  readonly sheets?: readonly SheetReport[];
  readonly delimiter: string | null;
  readonly headerLine: number | null;
  readonly rows: number;
  readonly preamble: string | null;
  readonly banners: string | null;
  readonly footer: string | null;
  readonly columns: readonly ColumnReport[];
  /** The warnings that concern no one column. */
  readonly warnings: readonly Warning[];
}

/** Reports on the batches of a reader. `warnings` fills as they are read. */
export async function inspectBatches(
  batches: AsyncIterable<Grid> | Iterable<Grid>,
  reader: SourceReader,
  warnings: readonly Warning[],
): Promise<Inspection> {
  const tallies = new Map<string, Tally>();
  let last: Grid | undefined;
  let rows = 0;
  for await (const batch of batches) {
    last = batch;
    rows += batch.size;
    tallyKinds(batch, tallies);
  }
  const { workbook } = reader;
  const plan = workbook?.plan ?? (reader.rereader as CsvRereader | undefined)?.sheet.plan;
  const headerOf = (index: number): string | null =>
    plan?.layout.headerLine ? (plan.columns[index]?.header ?? null) : null;
  return {
    format: reader.format!.name,
    encoding: reader.decoder?.encoding ?? null,
    ...(workbook && { sheet: workbook.sheet, sheets: workbook.sheets() }),
    delimiter: plan?.layout.delimiter ?? null,
    headerLine: plan?.layout.headerLine ?? null,
    rows,
    preamble: plan?.layout.preamble ?? null,
    banners: plan?.banners ?? null,
    footer: plan?.footer ?? null,
    columns: last!.cols.map((col, index) => reportOf(col, headerOf(index), tallies.get(col.name)!, warnings)),
    warnings: warnings.filter((warning) => warning.col === undefined),
  };
}

function reportOf(col: Col, header: string | null, tally: Tally, warnings: readonly Warning[]): ColumnReport {
  // NA stands in for a value of the column's kind, so it comes last however often it is there.
  const kinds = [...tally.kinds].sort(
    ([a, x], [b, y]) => Number(a === "na") - Number(b === "na") || y.count - x.count,
  );
  const units = [...tally.units].map((unit, index) => (index < MOST_UNITS ? unit : "…")).join(" ");
  const metaUnit = col.meta.get("unit");
  return {
    header,
    name: col.name,
    kind: kinds[0]?.[0] ?? null,
    kinds: Object.fromEntries(kinds.map(([kind, { count }]) => [kind, count])),
    unit: units || (typeof metaUnit === "string" ? metaUnit : null),
    filled: kinds.reduce((sum, [, { count }]) => sum + count, 0),
    example: kinds[0] ? literal(kinds[0][1].example) : null,
    warnings: warnings.filter((warning) => warning.col === col.name),
  };
}
