import { Writable } from "node:stream";
import { invalidOption } from "../error/errors";
import { printable } from "../error/show";
import type { Io } from "./io";

/** A user's password, from the environment or else typed unseen. A flag would show in the list of processes. */
export async function passwordOf(user: string, io: Io): Promise<string> {
  const password =
    io.env?.HAYRICK_PASSWORD || ((io.stdin as { isTTY?: boolean }).isTTY && (await asked(user, io)));
  if (!password)
    throw invalidOption("--user needs a password. Set HAYRICK_PASSWORD, or type it in a terminal");
  return password;
}

async function asked(user: string, io: Io): Promise<string> {
  const { createInterface } = await import("node:readline");
  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
  const terminal = createInterface({
    input: io.stdin as NodeJS.ReadableStream,
    output: nowhere,
    terminal: true,
    historySize: 0,
  });
  io.stderr.write(`Password for ${printable(user)}: `);
  // Ctrl-C and Ctrl-D close it without a line.
  const line = await new Promise<string>((done) => terminal.once("line", done).once("close", () => done("")));
  terminal.close();
  io.stderr.write("\n");
  return line;
}
