/** What a promise gives, unless a signal stops the waiting first. A handler that stands in for `fetch` ignores signals. */
export function unlessAborted<T>(promise: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return promise;
  return new Promise((resolve, reject) => {
    const release = onAbort(signal, reject);
    void promise.then(resolve, reject).finally(release);
  });
}

/** Calls a function with the reason when a signal aborts, or at once if it has. Gives what ends the listening. */
export function onAbort(signal: AbortSignal | undefined, act: (reason: unknown) => void): () => void {
  const listener = (): void => act(signal!.reason);
  if (signal?.aborted) listener();
  else signal?.addEventListener("abort", listener, { once: true });
  return () => signal?.removeEventListener("abort", listener);
}

export async function sleep(millis: number, signal: AbortSignal): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  await unlessAborted(new Promise((wake) => (timer = setTimeout(wake, millis))), signal).finally(() =>
    clearTimeout(timer),
  );
}
