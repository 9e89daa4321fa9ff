/** Whatever a stream or an iterator offers to be stopped by. */
interface Closable {
  readonly on?: (event: string, listener: () => void) => void;
  readonly destroy?: () => void;
  readonly cancel?: () => Promise<void>;
  readonly return?: () => unknown;
}

/**
 * Ties a source to the generator that reads it. A generator runs only from its first `next`, so by itself it would
 * leave the source open if it is stopped or fails before that, and leave an early error of a Node stream unheard.
 */
export function closing<T>(source: unknown, generator: AsyncGenerator<T>): AsyncIterableIterator<T> {
  const closable = (source ?? {}) as Closable;
  // The stream keeps its error, and throws it when it is read.
  closable.on?.("error", () => undefined);
  const close = async (): Promise<void> => {
    try {
      closable.destroy?.();
      await (closable.cancel?.() ?? closable.return?.());
    } catch {
      // It was closed already, or has an error that reading it reports.
    }
  };
  return {
    next: () =>
      generator.next().catch(async (error: unknown) => {
        await close();
        throw error;
      }),
    return: () => generator.return(undefined).finally(close),
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
