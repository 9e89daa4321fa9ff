import { EMPTY_DICT } from "../../dict/dict";
import { invalidValue } from "../../error/errors";
import { describe } from "../../error/show";
import { type Grid, gridOf } from "../../grid/grid";
import { type GridHead, makeHead } from "../../grid/head";
import { equals } from "../../value/compare";
import { isKind } from "../../value/kinds";
import { parquetLayout } from "../parquet/columns";
import { parquetChunks } from "../parquet/write";
import { ByteWriter } from "./byte-writer";
import { closing } from "./close-source";
import { PIECE_SIZE, type RowWriter } from "../codec";
import { plainLayout, surveyedBatches } from "../flat/surveyed-batches";
import { formatNamed, type GridWriteOptions } from "../formats";
import { isIterable } from "./read-stream";
import { checkedGrid, optionsOf, startWriting, writeRows } from "./in-memory";
import { concatBytes } from "./decoder";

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

/**
 * Writes a grid as a Parquet file, with a type for each column and its units, zones and meta in the file's metadata. A
 * column of mixed kinds becomes Zinc text, with a warning. It is a promise, since the library is loaded only now.
 *
 * @example
 * await writeFile("trend.parquet", await writeParquet(his));
 */
export async function writeParquet(
  grid: Grid,
  options?: Pick<GridWriteOptions, "onWarning" | "strict">,
): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of writeBatches(checkedGrid(grid), { ...optionsOf(options), format: "parquet" }))
    chunks.push(chunk);
  return concatBytes(chunks);
}

/** Whether an output must know its columns before its rows, and so may ask for its input again. */
export const isSurveyed = ({ format, plain }: GridWriteOptions): boolean =>
  format === "parquet" || (format === "csv" && plain === true);

async function* writeBatches(
  given: Batches,
  someOptions: GridWriteOptions | undefined,
): AsyncGenerator<Uint8Array> {
  if (!isIterable(given)) throw invalidValue(`Expected a Grid or batches of one, not ${describe(given)}`);
  const options = optionsOf(someOptions);
  const { name, writer } = formatNamed(options.format ?? "zinc");
  const batches = checkedBatches(given);
  if (name === "parquet") {
    yield* parquetChunks(surveyedBatches(batches, parquetLayout, options.replay), options);
    return;
  }

  const out = new ByteWriter();
  const chunkOf = (full: ByteWriter): Uint8Array => (options.reusesChunks ? full.lend() : full.take());
  let rows: RowWriter | undefined;
  for await (const each of isSurveyed(options)
    ? surveyedBatches(batches, plainLayout, options.replay)
    : batches) {
    const [batch, survey] = isKind(each, "grid") ? [each] : each;
    rows ??= startWriting(writer, gridOf(batch, []), out, { ...options, survey });
    for (const full of writeRows(rows, batch, out, PIECE_SIZE)) yield chunkOf(full);
    if (out.length > 0) yield chunkOf(out);
  }
  rows!.end?.();
  if (out.length > 0) yield chunkOf(out);
}

/** There is at least one, and all have the same head. */
async function* checkedBatches(batches: Batches): AsyncGenerator<Grid> {
  let first: GridHead | undefined;
  for await (const each of isKind(batches, "grid") ? [batches] : batches) {
    const batch = checkedGrid(each);
    checkSameHead((first ??= gridOf(batch, [])), batch);
    yield batch;
  }
  if (!first) yield gridOf(makeHead(EMPTY_DICT, []), []);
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
