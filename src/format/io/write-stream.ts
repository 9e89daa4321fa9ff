import { EMPTY_DICT } from "../../dict/dict";
import { invalidValue } from "../../error/errors";
import { describe } from "../../error/show";
import { type Grid, gridOf } from "../../grid/grid";
import { type GridHead, makeHead } from "../../grid/head";
import { equals } from "../../value/compare";
import { isKind } from "../../value/kinds";
import { ByteWriter } from "./byte-writer";
import { closing } from "./close-source";
import { PIECE_SIZE, type RowWriter } from "../codec";
import { formatNamed, type GridWriteOptions } from "../formats";
import { isIterable } from "./read-stream";
import { checkedGrid, optionsOf, startWriting, writeRows } from "./in-memory";

/** A grid, or the batches of one: grids that have the same meta and columns. */
export type Batches = Grid | Iterable<Grid> | AsyncIterable<Grid>;

/**
 * Writes the batches of one grid as UTF-8, in Zinc unless `format` says otherwise. Batches are taken only as
 * fast as the bytes are. One whose meta or columns differ from the first is an error.
 *
 * @example
 * await pipeline(writeGridStream(readGridStream(upload), { format: "json" }), response);
 */
export function writeGridStream(
  batches: Batches,
  options?: GridWriteOptions,
): AsyncIterableIterator<Uint8Array> {
  return closing(batches, writeBatches(batches, options));
}

async function* writeBatches(
  batches: Batches,
  options: GridWriteOptions | undefined,
): AsyncGenerator<Uint8Array> {
  if (!isIterable(batches)) throw invalidValue(`Expected a Grid or batches of one, not ${describe(batches)}`);
  const given = optionsOf(options);
  const { writer } = formatNamed(given.format ?? "zinc");
  const out = new ByteWriter();
  let first: GridHead | undefined;
  let rows: RowWriter | undefined;
  for await (const each of isKind(batches, "grid") ? [batches] : batches) {
    const batch = checkedGrid(each);
    first ??= gridOf(batch, []);
    rows ??= startWriting(writer, first, out, given);
    checkSameHead(first, batch);
    for (const full of writeRows(rows, batch, out, PIECE_SIZE)) yield full.take();
    if (out.length > 0) yield out.take();
  }
  (rows ?? writer(makeHead(EMPTY_DICT, []), out, given)).end?.();
  if (out.length > 0) yield out.take();
}

function checkSameHead(first: GridHead, batch: GridHead): void {
  if (
    (first.cols === batch.cols && first.meta === batch.meta) ||
    equals(gridOf(first, []), gridOf(batch, []))
  )
    return;
  const [wanted, found] = [first, batch].map((head) => head.colNames.join(", ")) as [string, string];
  const difference = wanted === found ? "has other meta" : `has the columns ${found} in place of ${wanted}`;
  throw invalidValue(`The batches of a stream must have the same meta and columns, but one ${difference}`);
}
