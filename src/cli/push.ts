import type { Command } from "commander";
import type { Client } from "../api";
import { checkedWrites } from "../api/handler/point-checks";
import { samplesIn } from "../api/samples";
import { displayText } from "../dict/display-name";
import { HaystackError } from "../error/errors";
import type { Grid } from "../grid/grid";
import { fileText, LocatedError, readInput } from "./input";
import { type Io, print } from "./io";
import { addServerFlags, samplesText, type ServerFlags, URL_ARGUMENT, withServer } from "./remote";

type Flags = ServerFlags & { readonly dryRun?: boolean };

const EXAMPLES = `
Examples:
  hayrick his trend.csv --tz Chicago --model model.zinc -o write.zinc
  hayrick push https://example.com/api/demo/ write.zinc --user ops --dry-run
  hayrick push https://example.com/api/demo/ write.zinc --user ops`;

export function addPush(program: Command, io: Io): void {
  const command = program
    .command("push")
    .description("store a history on a Haystack server")
    .argument(...URL_ARGUMENT)
    .argument("<file>", "the request that his --model made, or - for standard input")
    .option("--dry-run", "check the samples against the server's points, and store nothing");
  addServerFlags(command)
    .addHelpText("after", EXAMPLES)
    .action((url: string, file: string, flags: Flags) => push(url, file, flags, io));
}

async function check(request: Grid, client: Client): Promise<void> {
  await checkedWrites({ readByIds: (ids) => client.readByIds(ids) }, request);
  // A server that does not list its ops may still have this one.
  const names =
    (await client.call("ops").catch(() => undefined))?.rows.map((op) =>
      displayText(op.get("def") ?? op.get("name") ?? ""),
    ) ?? [];
  const has = (op: string): boolean => names.some((name) => name.endsWith(op));
  if (has("about") && !has("hisWrite"))
    throw new HaystackError("unknown-op", "The server has no op hisWrite, so it takes no samples");
}

async function push(url: string, file: string, flags: Flags, io: Io): Promise<void> {
  const request = await readInput(file, {}, io);
  let sizes: number[];
  try {
    sizes = samplesIn(request).map(({ values }) => values.floats.length);
  } catch (error) {
    if (!(error instanceof HaystackError)) throw error;
    throw new LocatedError(
      error.code,
      `${fileText(file)}: ${error.message}. Make one in Zinc or JSON with hayrick his --model`,
    );
  }
  await withServer(url, flags, io, async ({ client, onProgress }) => {
    if (flags.dryRun) return check(request, client);
    const { signal } = io;
    await client.hisWrite(request, { onProgress, signal }).catch((error: unknown) => {
      throw error === signal?.reason
        ? new HaystackError("aborted", "Stopped. The first part may have been stored")
        : error;
    });
  });
  await print(io, `${flags.dryRun ? "Would store" : "Stored"} ${samplesText(sizes.filter(Boolean))}\n`);
}
