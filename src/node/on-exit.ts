const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Marks this module's listeners, also those of its other build. */
const OURS = Symbol.for("hayrick.cleanUp");

const pending = new Set<() => void>();

function cleanUp(): void {
  for (const each of pending) each();
}

function onSignal(signal: NodeJS.Signals): void {
  // A program that listens for the signal decides itself whether to end. If it does, `exit` cleans up.
  if (!process.listeners(signal).every((listener) => OURS in listener)) return;
  cleanUp();
  stopListening();
  process.kill(process.pid, signal);
}

function stopListening(): void {
  process.off("exit", cleanUp);
  for (const signal of SIGNALS) process.off(signal, onSignal);
}

/** Runs `work`, and then `tidy`: after success, after an error, and also if the process is told to end meanwhile. */
export async function withCleanUp<T>(tidy: () => void, work: () => Promise<T>): Promise<T> {
  if (pending.size === 0) {
    process.on("exit", cleanUp);
    // First in line, it still sees a listener that was added with `once`.
    for (const signal of SIGNALS) process.prependListener(signal, Object.assign(onSignal, { [OURS]: true }));
  }
  pending.add(tidy);
  try {
    return await work();
  } finally {
    pending.delete(tidy);
    if (pending.size === 0) stopListening();
    tidy();
  }
}
