#!/usr/bin/env node
import { run } from "./run";

process.exitCode = await run(process.argv.slice(2), {
  // Standard input is opened only if it is asked for.
  get stdin() {
    return process.stdin;
  },
  stdout: process.stdout,
  stderr: process.stderr,
});
