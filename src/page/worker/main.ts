import { Desk } from "./job-runner";

/** What the worker sends: the share of a file that it has read, or the end of a call. */
export type Answer = { share: number } | { id: number; value: unknown } | { id: number; error: string };

const send = (answer: Answer): void => postMessage(answer);
const desk = new Desk((share) => send({ share }));

onmessage = async ({
  data: { id, method, args },
}: MessageEvent<{ id: number; method: keyof Desk; args: never[] }>) => {
  try {
    send({ id, value: await (desk[method] as (...args: never[]) => unknown)(...args) });
  } catch (error) {
    send({ id, error: error instanceof Error ? error.message : String(error) });
  }
};
