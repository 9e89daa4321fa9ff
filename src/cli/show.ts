import { type Command, InvalidArgumentError } from "commander";
import { counted } from "../error/show";
import type { Filter } from "../filter/filter";
import { writeTable } from "../format/display/terminal";
import { joinBatches } from "../format/io/in-memory";
import type { Grid } from "../grid/grid";
import { requiredColumn } from "../header/find-column";
import { untilRead } from "../sheet/read-again";
import {
  addInputFlags,
  addNames,
  FILE_ARGUMENT,
  filtered,
  filterOption,
  type InputFlags,
  withInput,
} from "./input";
import { type Io, print } from "./io";

type ShowFlags = InputFlags & {
  readonly filter?: Filter;
  readonly cols?: readonly string[];
  readonly limit?: number;
};

export function addShow(program: Command, io: Io): void {
  const command = program
    .command("show")
    .description("print a grid as a table that fits the terminal")
    .argument(...FILE_ARGUMENT)
    .addOption(filterOption())
    .option("--cols <names>", "only these columns, in this order, such as id,dis", addNames)
    .option("--limit <rows>", "only the first rows", parseCount);
  addInputFlags(command).action((file: string, flags: ShowFlags) => show(file, flags, io));
}

function parseCount(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a whole number.");
}

async function show(file: string, flags: ShowFlags, io: Io): Promise<void> {
  const { limit = Infinity } = flags;
  let rows = 0;
  // The rows past the limit are only counted, so that the start of a file of any size can be shown.
  async function* first(batches: AsyncIterable<Grid>): AsyncGenerator<Grid> {
    rows = 0;
    for await (const batch of batches) {
      yield batch.slice(0, Math.max(0, limit - rows));
      rows += batch.size;
    }
  }
  const grid = await withInput(file, flags, io, (input) =>
    untilRead(() => joinBatches(first(filtered(input, flags.filter)))),
  );
  const width = (io.stdout.isTTY && io.stdout.columns) || undefined;
  const rest = rows > grid.size ? `… ${counted(rows - grid.size, "more row")}\n` : "";
  await print(io, writeTable(withCols(grid, flags.cols), { width }) + rest);
}

/** Without a choice, what names a record comes first, since the last columns may not fit. */
function withCols(grid: Grid, names: readonly string[] | undefined): Grid {
  if (!names)
    return grid.reorderCols([
      ...new Set([...["id", "dis"].filter((name) => grid.col(name)), ...grid.colNames]),
    ]);
  const kept = [...new Set(names.map((name) => requiredColumn(grid.cols, "cols", name).name))];
  return grid.keepCols(kept).reorderCols(kept);
}
