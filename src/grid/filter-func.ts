import type { Dict } from "../dict/dict";
import { type DictInput, makeDict } from "../dict/make-dict";
import { HaystackError } from "../error/errors";
import { compileFilter, type FilterContext, type FilterOptions } from "../filter/compile";
import { type FilterInput, parseFilter } from "../filter/parse";
import type { Ref } from "../value/ref";
import { type RecSource, resolverOf } from "./id-index";
import { namingRow } from "./verbs/naming-row";

/** A function of a row and its index, or a Haystack filter. */
export type RowTest = ((row: Dict, index: number) => unknown) | FilterInput;

function noSource({ id }: Ref): never {
  throw new HaystackError("no-source", `Following -> through @${id} needs a grid or a RecSet as the source`);
}

/** A test of rows as a function. */
export function testOf(
  test: RowTest,
  source: RecSource | null | undefined,
  options?: FilterOptions,
): (row: Dict, index: number) => unknown {
  if (typeof test === "function") return namingRow(test);
  return compileFilter(parseFilter(test), contextOf(source, options)).passes;
}

/** What a filter needs to follow `->` in `source`. */
export function contextOf(source: RecSource | null | undefined, options?: FilterOptions): FilterContext {
  return { isSpec: options?.isSpec, resolve: source ? resolverOf(source) : noSource };
}

/**
 * A filter as a function of a record. `->` follows Refs in `source`.
 *
 * @example
 * recs.filter(filterToFunc("area > 10_000ft²"));
 */
export function filterToFunc(
  filter: FilterInput,
  source?: RecSource | null,
  options?: FilterOptions,
): (rec: DictInput) => boolean {
  const test = testOf(parseFilter(filter), source, options);
  return (rec) => Boolean(test(makeDict(rec), 0));
}
