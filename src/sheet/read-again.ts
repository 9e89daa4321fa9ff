import type { Warn, Warning } from "../error/warning";

/** What a `Rereader` throws to have its input from the start. */
export class ReadAgain extends Error {}

/** Gives a pass a `Warn` whose warnings count only once `confirm` is called. */
export function heldWarnings(warn: Warn): { hold: Warn; confirm: () => void } {
  const held: Warning[] = [];
  return {
    hold: (warning) => void held.push(warning),
    confirm: () => held.forEach((warning) => warn(warning)),
  };
}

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
