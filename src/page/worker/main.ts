import { errorNote, type Note } from "../note";
import { JobRunner } from "./job-runner";

/** What the worker sends: the share of a file that it has read, or the end of a call. */
export type Answer = { share: number } | { id: number; value: unknown } | { id: number; error: Note };

const send = (answer: Answer): void => postMessage(answer);
const runner = new JobRunner((share) => send({ share }));

onmessage = async ({
  data: { id, method, args },
}: MessageEvent<{ id: number; method: keyof JobRunner; args: never[] }>) => {
  try {
    send({ id, value: await (runner[method] as (...args: never[]) => unknown)(...args) });
  } catch (error) {
    send({ id, error: errorNote(error) });
  }
};
