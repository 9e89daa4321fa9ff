import type { Command } from "commander";
import { ApiError, type Client, type ClientOptions, createClient, type Progress } from "../api";
import { HaystackError } from "../error/errors";
import { counted } from "../error/show";
import { printers } from "./input";
import type { Io } from "./io";
import { passwordOf } from "./password";
import { ProgressBar } from "./progress";

/** The flags of every subcommand that calls a server. */
export interface ServerFlags {
  readonly user?: string;
  readonly timeout?: string;
  readonly allowInsecure?: boolean;
  readonly strict?: boolean;
}

/** A server, for the time of a subcommand. */
export interface Remote {
  readonly client: Client;
  readonly bar: ProgressBar;
  readonly onProgress: (progress: Progress) => void;
}

export const URL_ARGUMENT = [
  "<url>",
  "the base of the server's ops, such as https://example.com/api/demo/",
] as const;

export function addServerFlags(command: Command): Command {
  return command
    .option("--user <name>", "sign in as this user, with the password in HAYRICK_PASSWORD or from a prompt")
    .option("--timeout <time>", "the time limit for each request, such as 5min; default: 1min")
    .option("--allow-insecure", "send the password without TLS, if the server cannot do SCRAM");
}

/** `12 samples of 2 points`, for each point's count of samples. */
export function samplesText(sizes: readonly number[]): string {
  const total = sizes.reduce((sum, size) => sum + size, 0);
  return `${counted(total, "sample")} of ${counted(sizes.length, "point")}`;
}

/** The bar shows the bytes that have come, until a call starts to count its parts. */
function progressOn(bar: ProgressBar): Pick<ClientOptions, "fetch"> & Pick<Remote, "onProgress"> {
  let received = 0;
  let hasParts = false;
  function transform(chunk: Uint8Array, out: TransformStreamDefaultController<Uint8Array>): void {
    bar.update((received += chunk.length), undefined);
    out.enqueue(chunk);
  }
  return {
    async fetch(request) {
      const response = await fetch(request);
      if (hasParts || !response.ok || !response.body) return response;
      return new Response(response.body.pipeThrough(new TransformStream({ transform })), response);
    },
    onProgress({ done, total }) {
      hasParts = true;
      bar.update(done, total);
    },
  };
}

/** Has a client for the time of `use`, and then signs out. */
export async function withServer<T>(
  url: string,
  flags: ServerFlags,
  io: Io,
  use: (remote: Remote) => Promise<T>,
): Promise<T> {
  const { user: username, timeout, allowInsecure, strict } = flags;
  const bar = new ProgressBar(io.stderr);
  const options = { url, timeout, allowInsecure, strict, ...printers(io, () => (bar.clear(), "hayrick")) };
  // A wrong URL or flag is refused before the prompt.
  createClient(options);
  const password = username === undefined ? undefined : await passwordOf(username, io);
  const { fetch, onProgress } = progressOn(bar);
  const client = createClient({ ...options, username, password, fetch });
  try {
    return await use({ client, bar, onProgress });
  } catch (error) {
    if (!(error instanceof ApiError) || error.code !== "auth" || username !== undefined) throw error;
    throw new HaystackError(error.code, `${error.message}. Name a user with --user`);
  } finally {
    bar.clear();
    // The work is done, or has an error of its own. A token that is not given back expires.
    await client.close({ timeout: "5sec" }).catch(() => undefined);
  }
}
