import { type Dict, EMPTY_DICT } from "../../dict/dict";
import { makeDict } from "../../dict/make-dict";
import { attempt } from "../../error/errors";
import { listed } from "../../error/show";
import type { Grid } from "../../grid/grid";
import { gridOfDicts, makeEmptyGrid } from "../../grid/make-grid";
import { equals } from "../../value/compare";
import { num } from "../../value/num";
import type { Ref } from "../../value/ref";
import { MARKER } from "../../value/singletons";
import { duration } from "../../value/time/duration";
import { onAbort, sleep } from "./abort";
import { ApiError } from "./api-error";
import { idsGrid } from "./ids";
import { millisOf, type WatchOptions } from "./options";
import type { Session } from "./session";

const USUAL_EVERY = 5000;
const SHORTEST_LEASE = 60_000;
/** Whoever ends a watch waits no longer for a server that stalls. */
const TIME_TO_CLOSE = 1000;

/** The changes of some records: first all of them as they are, then a grid whenever a poll finds some changed. */
export class Watch implements AsyncIterableIterator<Grid> {
  readonly #session: Session;
  readonly #ids: readonly Ref[];
  readonly #options: WatchOptions;
  readonly #every: number;
  readonly #stop = new AbortController();
  readonly #changes: AsyncGenerator<Grid>;
  /** Each record as it was last given. */
  readonly #given = new Map<string, Dict>();
  #opened: { readonly watchId: string; readonly lease: number } | undefined;

  /** `running` has the watch from its first use to its end. */
  constructor(session: Session, ids: readonly Ref[], options: WatchOptions, running: Set<Watch>) {
    this.#session = session;
    this.#ids = ids;
    this.#options = options;
    this.#every = millisOf("every", options.every ?? USUAL_EVERY);
    this.#changes = this.#run(running);
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<IteratorResult<Grid>> {
    return this.#changes.next();
  }

  /** Also ends a `next` that is waiting for a change. */
  return(): Promise<IteratorResult<Grid>> {
    this.#stop.abort();
    return this.#changes.return(undefined);
  }

  async *#run(running: Set<Watch>): AsyncGenerator<Grid> {
    const { signal } = this.#stop;
    const release = onAbort(this.#options.signal, () => this.#stop.abort());
    running.add(this);
    try {
      yield this.#unseen(await this.#open());
      for (;;) {
        await sleep(Math.min(this.#every, this.#opened!.lease / 2), signal);
        const changed = this.#unseen(await this.#poll());
        if (changed.size > 0) yield changed;
      }
    } catch (error) {
      this.#options.signal?.throwIfAborted();
      if (!signal.aborted) throw error;
    } finally {
      release();
      running.delete(this);
      await this.#close();
    }
  }

  #call(op: string, grid: Grid): Promise<Grid> {
    return this.#session.call(op, grid, { ...this.#options, signal: this.#stop.signal });
  }

  /** All the records, and those that are gone since an earlier watch. */
  async #open(): Promise<Dict[]> {
    const asked = Math.max(SHORTEST_LEASE, this.#every * 3);
    const { meta, rows } = await this.#call(
      "watchSub",
      idsGrid(this.#ids, { watchDis: "hayrick", lease: duration(num(asked, "ms")) }),
    );
    const watchId = meta.get("watchId");
    if (typeof watchId !== "string") throw new ApiError("protocol", "The answer to watchSub has no watchId");
    const lease = attempt(() => millisOf("lease", meta.require("lease", "number"))) ?? asked;
    this.#opened = { watchId, lease };

    const found = rows.filter(({ id }) => id);
    const foundIds = new Set(found.map(({ id }) => id!.id));
    if (this.#given.size === 0 && found.length < this.#ids.length) {
      // A server may answer with another id than it was asked by, so the rows' order counts where there is one for each.
      const isUnknown = ({ id }: Ref, at: number): boolean =>
        rows.length === this.#ids.length ? !rows[at]!.id : !foundIds.has(id);
      const unknown = this.#ids.filter(isUnknown).map(({ id }) => `@${id}`);
      const message = `The server has no record ${listed(unknown, 3)} to watch`;
      if (unknown.length > 0)
        this.#session.warn({ code: "unknown-id", message, count: unknown.length }, this.#options);
    }
    const gone = [...this.#given.values()].filter(({ id }) => !foundIds.has(id!.id));
    return [...found, ...gone.map(({ id }) => makeDict({ id, removed: MARKER }))];
  }

  /** Any error grid means that the watch has lapsed. Some servers say so with a status. */
  async #poll(): Promise<readonly Dict[]> {
    try {
      return (await this.#call("watchPoll", makeEmptyGrid({ watchId: this.#opened!.watchId }))).rows;
    } catch (error) {
      if (!(
        error instanceof ApiError &&
        (error.code === "server" || error.status === 400 || error.status === 404)
      ))
        throw error;
      await this.#close();
      return this.#open();
    }
  }

  #unseen(recs: readonly Dict[]): Grid {
    const changed = recs.filter((rec) => rec.id && !equals(rec, this.#given.get(rec.id.id)));
    for (const rec of changed) this.#given.set(rec.id!.id, rec);
    return gridOfDicts(EMPTY_DICT, changed);
  }

  /** A watch that cannot be closed ends with its lease. */
  async #close(): Promise<void> {
    const { watchId } = this.#opened ?? {};
    this.#opened = undefined;
    if (watchId === undefined) return;
    await this.#session
      .call("watchUnsub", idsGrid([], { watchId, close: MARKER }), { timeout: TIME_TO_CLOSE })
      .catch(() => undefined);
  }
}
