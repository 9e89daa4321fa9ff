import { NoteError } from "./note";
import type { JobRunner } from "./worker/job-runner";
import type { Answer } from "./worker/main";

type Method = {
  [Name in keyof JobRunner]: JobRunner[Name] extends (...args: never[]) => unknown ? Name : never;
}[keyof JobRunner];

/** Calls the worker, in which all of hayrick runs. */
export class Client {
  readonly #url: string;
  readonly #onProgress: (share: number) => void;
  readonly #waiting = new Map<number, { resolve: (value: never) => void; reject: (error: Error) => void }>();
  #worker: Worker | undefined;
  #calls = 0;

  constructor(code: string, onProgress: (share: number) => void) {
    this.#url = URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
    this.#onProgress = onProgress;
  }

  call<Name extends Method>(
    method: Name,
    ...args: Parameters<JobRunner[Name]>
  ): Promise<Awaited<ReturnType<JobRunner[Name]>>> {
    const id = ++this.#calls;
    (this.#worker ??= this.#start()).postMessage({ id, method, args });
    return new Promise((resolve, reject) => this.#waiting.set(id, { resolve, reject }));
  }

  /** Stops the work that is under way, which nothing but a new worker can. */
  dropWork(reason = new Error("The work was stopped")): void {
    if (this.#waiting.size === 0) return;
    this.#worker?.terminate();
    this.#worker = undefined;
    for (const { reject } of this.#waiting.values()) reject(reason);
    this.#waiting.clear();
  }

  #start(): Worker {
    const worker = new Worker(this.#url);
    worker.onerror = () => this.dropWork(new Error("The work stopped, perhaps for lack of memory"));
    worker.onmessage = ({ data }: MessageEvent<Answer>) => {
      if ("share" in data) {
        this.#onProgress(data.share);
        return;
      }
      const call = this.#waiting.get(data.id);
      this.#waiting.delete(data.id);
      if ("error" in data) call?.reject(new NoteError(data.error));
      else call?.resolve(data.value as never);
    };
    return worker;
  }
}
