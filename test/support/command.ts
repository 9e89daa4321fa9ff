import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable, Writable } from "node:stream";
import { onTestFinished } from "vitest";
import { run } from "../../src/cli/run";

/** A stream that keeps what is written to it. */
export function recorder(extra = {}) {
  const chunks = [];
  const stream = new Writable({ write: (chunk, _, done) => done(void chunks.push(chunk)) });
  return Object.assign(stream, extra, { text: () => Buffer.concat(chunks).toString() });
}

/** Runs the command in this process. */
export async function hayrick(args, stdin: string | Uint8Array = "", stdout = recorder(), io = {}) {
  const stderr = recorder();
  const status = await run(args, { stdin: Readable.from([Buffer.from(stdin)]), stdout, stderr, ...io });
  return { status, stdout: stdout.text(), stderr: stderr.text() };
}

/** An empty folder that is removed after the test. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "hayrick-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}
