import { EMPTY_DICT } from "../../dict/dict";
import { makeDict } from "../../dict/make-dict";
import { invalidOption } from "../../error/errors";
import { counted, describe } from "../../error/show";
import { makeCol } from "../../grid/col";
import { cellOf } from "../../grid/columns/column";
import { columnOf } from "../../grid/columns/parts";
import type { Grid } from "../../grid/grid";
import { makeEmptyGrid } from "../../grid/make-grid";
import { ref } from "../../value/ref";
import type { ZonedDateTime } from "../../value/time/zoned-date-time";
import { gridOfColumns, samplesGrid, samplesIn, type Target, type TargetSamples } from "../samples";
import { ApiError, type StoredSamples } from "./api-error";
import { mayLackBatches } from "./his-read";
import { idsGrid } from "./ids";
import type { HisWriteOptions } from "./options";
import type { Session } from "./session";

const USUAL_PART_SIZE = 10_000;
/** Points that keep their own clocks leave most cells of a batch empty. Beyond so many cells for a sample, they go one by one. */
const CELLS_FOR_A_SAMPLE = 4;
const POINTS_NAMED = 3;
const KNOW_BATCHES = new WeakSet<Session>();

const sizeOf = ({ values }: TargetSamples): number => values.floats.length;
const total = (counts: readonly number[]): number => counts.reduce((sum, count) => sum + count, 0);

function batchPart(rows: Grid, targets: readonly Target[]): Grid {
  const cols = targets.map(({ id }, at) => makeCol(`v${at}`, makeDict({ id: ref(id.id) })));
  return gridOfColumns(
    EMPTY_DICT,
    columnOf(rows, "ts"),
    cols,
    targets.map(({ col }) => columnOf(rows, col)),
  );
}

function* slicesOf(grid: Grid, size: number): Generator<Grid> {
  for (let start = 0; start < grid.size; start += size) yield grid.slice(start, start + size);
}

/** Sends the request of a `hisWrite` in parts, and keeps count of what the server has acknowledged. */
export class HisWriter {
  readonly #session: Session;
  readonly #request: Grid;
  readonly #options: HisWriteOptions;
  readonly #partSize: number;
  readonly #points: readonly TargetSamples[];
  readonly #total: number;
  readonly #stored = new Map<string, StoredSamples>();
  #done = 0;

  constructor(session: Session, request: Grid, options: HisWriteOptions) {
    const { partSize = USUAL_PART_SIZE } = options;
    if (!Number.isInteger(partSize) || partSize < 1)
      throw invalidOption(`partSize must be a whole number from 1, not ${describe(partSize)}`);
    this.#session = session;
    this.#request = request;
    this.#options = options;
    this.#partSize = partSize;
    this.#points = samplesIn(request).filter((point) => sizeOf(point) > 0);
    this.#total = total(this.#points.map(sizeOf));
  }

  async run(): Promise<Grid> {
    const cells = this.#request.size * this.#points.length;
    const isBatch =
      this.#points.length > 1 && cells <= Math.max(this.#partSize, this.#total * CELLS_FOR_A_SAMPLE);
    try {
      const isSent = isBatch && (await this.#knowsBatches()) && (await this.#sendBatches());
      if (!isSent) await this.#sendSingles();
      return makeEmptyGrid();
    } catch (error) {
      throw this.#withStored(error);
    }
  }

  /** Some servers acknowledge a batch that they do not understand, and store nothing. A batch read tells them safely. */
  async #knowsBatches(): Promise<boolean> {
    if (KNOW_BATCHES.has(this.#session)) return true;
    try {
      const read = idsGrid([ref(this.#points[0]!.id.id)], { range: "1990-01-01" });
      if (!(await this.#session.call("hisRead", read, this.#options)).col("v0")) return false;
      KNOW_BATCHES.add(this.#session);
      return true;
    } catch (error) {
      if (mayLackBatches(error) || (error instanceof ApiError && [403, 404].includes(error.status ?? 0)))
        return false;
      throw error;
    }
  }

  /** Whether the server takes batches. */
  async #sendBatches(): Promise<boolean> {
    try {
      for (const rows of slicesOf(
        this.#request,
        Math.max(1, Math.floor(this.#partSize / this.#points.length)),
      ))
        await this.#send(batchPart(rows, this.#points));
      return true;
    } catch (error) {
      const isRefused = this.#done === 0 && mayLackBatches(error) && !(error as ApiError).mayBeStored;
      if (isRefused && !(await this.#takesEmptyBatch())) return false;
      throw error;
    }
  }

  /** Tells a server that writes no batches from one that found a fault in the samples, where singles would store some. */
  async #takesEmptyBatch(): Promise<boolean> {
    const empty = batchPart(this.#request.slice(0, 0), this.#points.slice(0, 1));
    return this.#session.call("hisWrite", empty, this.#options, false).then(
      () => true,
      (error: unknown) => !mayLackBatches(error),
    );
  }

  async #sendSingles(): Promise<void> {
    for (const { id, times, values } of this.#points)
      for (const part of slicesOf(samplesGrid(times, values, makeDict({ id: ref(id.id) })), this.#partSize))
        await this.#send(part);
  }

  async #send(part: Grid): Promise<void> {
    await this.#session.call("hisWrite", part, this.#options);
    for (const point of samplesIn(part).filter((each) => sizeOf(each) > 0)) {
      const { id, times } = point;
      const count = (this.#stored.get(id.id)?.count ?? 0) + sizeOf(point);
      this.#stored.set(id.id, { id, count, last: cellOf(times, sizeOf(point) - 1) as ZonedDateTime });
      this.#done += sizeOf(point);
    }
    this.#options.onProgress?.({ done: this.#done, total: this.#total });
  }

  /** An error that says what the earlier parts have stored, if they have stored any. */
  #withStored(error: unknown): unknown {
    const isAborted = this.#options.signal?.aborted && error === this.#options.signal.reason;
    if (this.#done === 0 || !(error instanceof ApiError || isAborted)) return error;
    const failure =
      error instanceof ApiError
        ? error
        : new ApiError("aborted", "The hisWrite was stopped, and the part under way may have been stored", {
            mayBeStored: true,
          });
    const stored = [...this.#stored.values()];
    const named = stored
      .slice(-POINTS_NAMED)
      .map(({ id, count, last }) => `the first ${count} of @${id.id}, which end with ${String(last)}`);
    const others =
      stored.length > POINTS_NAMED
        ? `; and those of ${counted(stored.length - POINTS_NAMED, "point")} before them`
        : "";
    const { code, message, status, dis, errTrace, mayBeStored } = failure;
    return new ApiError(
      code,
      `${message}. Before that, ${this.#done} of ${this.#total} samples were stored: ${named.join("; ")}${others}`,
      { status, dis, errTrace, mayBeStored, stored },
    );
  }
}
