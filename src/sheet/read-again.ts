/** What a `Rereader` throws to have its input from the start. */
export class ReadAgain extends Error {}

/** Does all that depends on a pass over an input again, until no `ReadAgain` stops it. */
export async function untilRead<T>(attempt: () => Promise<T>): Promise<T> {
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (!(error instanceof ReadAgain)) throw error;
    }
  }
}
