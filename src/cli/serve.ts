import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { type Command, Option } from "commander";
import { createHandler, type Handler, memoryStore } from "../api";
import { HaystackError, invalidOption } from "../error/errors";
import { counted, printable, quote } from "../error/show";
import type { Grid } from "../grid/grid";
import { STAMP } from "../his/mode/stamps";
import type { Stamp } from "../his/series/history";
import { gridOfHistory } from "../his/series/to-grid";
import { systemCode } from "../node/file-error";
import { isLoopback } from "../text/loopback";
import { runOver } from "./his";
import { readInput } from "./input";
import { type Io, print } from "./io";
import { passwordOf } from "./password";

interface Flags {
  readonly his?: readonly string[];
  readonly tz?: string;
  readonly stamp?: Stamp;
  readonly port: number;
  readonly host: string;
  readonly user?: string;
}

const EXAMPLES = `
The server is read-only, since it has nowhere to keep a write. It runs until Ctrl-C.

Examples:
  hayrick serve model.zinc --his history.zinc
  curl 'http://127.0.0.1:8080/api/read?filter=site'`;

const LISTEN_CAUSES: Readonly<Record<string, string>> = {
  EADDRINUSE: "the port is in use. Name another with --port, or take a free one with --port 0",
  EACCES: "permission is denied. Name another port with --port",
  EADDRNOTAVAIL: "that is no address of this machine",
  ENOTFOUND: "there is no such host",
};

function portOf(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw invalidOption(`--port must be a number from 0 to 65535, not ${quote(text)}`);
}

export function addServe(program: Command, io: Io): void {
  program
    .command("serve")
    .description("serve a model and its histories by the Haystack API")
    .argument("<model>", "the records, or - for standard input")
    .option(
      "--his <file>",
      "a history or a trend log of the model's points; may be repeated",
      (file, earlier: string[] | undefined) => [...(earlier ?? []), file],
    )
    .option("--tz <zone>", "the zone of a trend log's local times")
    .addOption(
      new Option("--stamp <side>", "whether a trend log's times start their intervals or end them").choices(
        STAMP.choices!.map(String),
      ),
    )
    .option("--port <port>", "the port, or 0 for a free one", portOf, 8080)
    .option("--host <host>", "the address to listen on; beyond this machine it needs --user", "127.0.0.1")
    .option(
      "--user <name>",
      "the one who may sign in, with the password in HAYRICK_PASSWORD or from a prompt",
    )
    .addHelpText("after", EXAMPLES)
    .action((model: string, flags: Flags) => serve(model, flags, io));
}

/** Any web page can make its own name lead to this machine. Without a sign-in, only the `Host` tells such a request. */
const forLoopbackHosts =
  (handler: Handler): Handler =>
  (request) =>
    isLoopback(request.headers.get("host")?.replace(/:\d+$/, "") ?? "")
      ? handler(request)
      : Promise.resolve(
          new Response("Without --user, this server answers only to localhost\n", { status: 403 }),
        );

async function serve(
  file: string,
  { his: logs = [], tz, stamp, port, host, user }: Flags,
  io: Io,
): Promise<void> {
  if (user === undefined && !isLoopback(host))
    throw invalidOption(`--host ${quote(host)} lets other machines in, so it needs --user`);
  const recs = await readInput(file, {}, io);
  const his: Grid[] = [];
  for (const log of logs)
    his.push(gridOfHistory((await runOver([log], { tz, stamp }, io)).finish(recs.rows)));
  const users =
    user === undefined ? "anyone" : { [user]: { password: await passwordOf(user, io), readOnly: true } };

  // Loaded here, so that the other subcommands start without it.
  const { createAdaptorServer } = await import("@hono/node-server");
  const store = { ...memoryStore({ recs, his }), hisWrite: undefined, pointWrite: undefined };
  const handler = createHandler({
    store,
    users,
    onError: (error) => io.stderr.write(`hayrick: ${printable(String(error))}\n`),
  });
  const server = createAdaptorServer({ fetch: user === undefined ? forLoopbackHosts(handler) : handler });
  try {
    await once(server.listen({ port, host, signal: io.signal }), "listening");
  } catch (error) {
    const why = LISTEN_CAUSES[systemCode(error) ?? ""];
    throw why
      ? invalidOption(`Cannot listen on ${quote(host)}, port ${port}: ${why}`)
      : new HaystackError("listen", printable(String(error)));
  }
  const closed = once(server, "close");
  const { address, port: taken } = server.address() as AddressInfo;
  const url = `http://${address.includes(":") ? `[${address}]` : address}:${taken}/api/`;
  await print(io, `Serving ${counted(recs.size, "record")} at ${url}\n`);
  await closed;
}
