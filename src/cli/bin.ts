#!/usr/bin/env node
import { run } from "./run";

void run(process.argv.slice(2), {
  // Standard input is opened only if it is asked for.
  get stdin() {
    return process.stdin;
  },
  stdout: process.stdout,
  stderr: process.stderr,
}).then((status) => (process.exitCode = status));
