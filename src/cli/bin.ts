#!/usr/bin/env node
import { run } from "./run";

void run(process.argv.slice(2), {
  // Standard input is opened only if it is asked for.
  get stdin() {
    return process.stdin;
  },
  stdout: process.stdout,
  stderr: process.stderr,
  env: process.env,
  // Until a subcommand asks for this, and the second time, Ctrl-C ends the process at once.
  get signal() {
    const interrupted = new AbortController();
    process.once("SIGINT", () => interrupted.abort());
    return interrupted.signal;
  },
}).then((status) => (process.exitCode = status));
