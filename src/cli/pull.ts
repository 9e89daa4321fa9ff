import type { Command } from "commander";
import { HaystackError } from "../error/errors";
import { counted, listed } from "../error/show";
import { warnerOf } from "../error/warning";
import type { Grid } from "../grid/grid";
import { parseRange } from "../his/range";
import { historyOf } from "../his/series/from-grid";
import { labelOf } from "../point/links";
import { filterOfFlag, printers } from "./input";
import type { Io } from "./io";
import {
  addCsvOutputFlags,
  addOutputFlags,
  type OutputFlags,
  isStandardOutput,
  outputOptions,
  writeOutput,
} from "./output";
import {
  addServerFlags,
  type Remote,
  samplesText,
  type ServerFlags,
  URL_ARGUMENT,
  withServer,
} from "./remote";

type Flags = ServerFlags & OutputFlags & { readonly filter: string; readonly range?: string };

const EXAMPLES = `
Examples:
  hayrick pull https://example.com/api/demo/ --user ops --filter 'site or equip or point' -o model.zinc
  hayrick pull https://example.com/api/demo/ --user ops --filter 'point and temp' --range yesterday -o temps.csv`;

export function addPull(program: Command, io: Io): void {
  const command = program
    .command("pull")
    .description("read records or their history from a Haystack server")
    .argument(...URL_ARGUMENT)
    .requiredOption("--filter <filter>", "the records that a Haystack filter matches")
    .option(
      "--range <range>",
      "give their history: today, yesterday, lastMonth, a date, or two dates or timestamps with a comma",
    )
    .option("--strict", "fail if the server's answer is incomplete");
  addCsvOutputFlags(addOutputFlags(addServerFlags(command)))
    .addHelpText("after", EXAMPLES)
    .action((url: string, flags: Flags) => pull(url, flags, io));
}

async function pull(url: string, flags: Flags, io: Io): Promise<void> {
  const { filter, range } = flags;
  filterOfFlag(filter);
  if (range !== undefined) parseRange(range);
  // An output that is refused is refused before the server is asked.
  outputOptions(flags, io);
  const grid = await withServer(url, flags, io, async (remote) => {
    const recs = await remote.client.read(filter);
    return range === undefined ? recs : historyFor(recs, range, remote, io);
  });
  await writeOutput(() => grid, flags, io);
  if (isStandardOutput(flags.output)) return;
  const pulled =
    range === undefined
      ? counted(grid.size, "record")
      : samplesText(historyOf(grid).series.map(({ times }) => times.length));
  io.stderr.write(`Pulled ${pulled}\n`);
}

async function historyFor(
  recs: Grid,
  range: string,
  { client, bar, onProgress }: Remote,
  io: Io,
): Promise<Grid> {
  const points = recs.filter("his");
  if (points.size === 0)
    throw new HaystackError(
      "no-history",
      `The filter matches ${counted(recs.size, "record")}, and no point with the marker his`,
    );
  const others = recs.filter("not his").rows.map(labelOf);
  const message = `Left out for lack of the marker his: ${listed(others, 3)}`;
  if (others.length > 0)
    warnerOf(printers(io, () => (bar.clear(), "hayrick")))({
      code: "no-his",
      message,
      line: 1,
      isHint: true,
    });
  return client.hisRead(points, range, { onProgress });
}
