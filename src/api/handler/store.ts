import type { RecsInput } from "../../coerce/to-rec-list";
import type { Dict } from "../../dict/dict";
import type { DictInput } from "../../dict/make-dict";
import type { Filter } from "../../filter/filter";
import type { Batches } from "../../format/io/write-stream";
import type { Grid } from "../../grid/grid";
import type { Ref } from "../../value/ref";
import type { Span } from "../../value/time/span";

/** A result, at once or later. */
export type Awaitable<T> = T | PromiseLike<T>;

/** New samples for one point. */
export interface HisWrite {
  /** The point's record. */
  readonly point: Dict;
  /** Rows of `ts` and `val` in the point's zone, kind and unit. They come in the order in which they were sent. */
  readonly samples: Grid;
}

/**
 * A backend's data, as a handler asks for it. The handler has checked whatever it passes in. It offers an op only if
 * the store has the methods for it.
 */
export interface Store {
  /** The records that a filter matches. A store may stop at `limit`. */
  read(filter: Filter, options: { readonly limit: number | undefined }): Awaitable<RecsInput>;
  /** The records that have some ids, in any order. An unknown id is left out. */
  readByIds(ids: readonly Ref[]): Awaitable<RecsInput | readonly DictInput[]>;
  /** A point's `ts` and `val` from the start of a span up to its end, oldest first, in any zone: a grid, rows, or batches, which are streamed. */
  hisRead?(point: Dict, span: Span): Awaitable<Batches | readonly DictInput[]>;
  /** Stores all the samples of one request, or none. A sample replaces an earlier one of the same instant. */
  hisWrite?(writes: readonly HisWrite[]): Awaitable<unknown>;
  /** The latest row that `pointWrite` has stored for each level of a point. */
  pointWriteArray?(point: Dict): Awaitable<RecsInput>;
  /** Stores a row of a point's priority array: `level`, and those of `val`, `who` and `expires` that it has. */
  pointWrite?(point: Dict, level: Dict): Awaitable<unknown>;
}
