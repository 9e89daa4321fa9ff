import { type RecsInput, toRecList } from "../../coerce/to-rec-list";
import { type Dict, EMPTY_DICT } from "../../dict/dict";
import { HaystackError, invalidValue } from "../../error/errors";
import { listed } from "../../error/show";
import type { Batches } from "../../format/io/write-stream";
import { makeCol } from "../../grid/col";
import { type Grid, gridOfTable } from "../../grid/grid";
import { tableAround } from "../../grid/table";
import { HttpError } from "../../http/http-error";
import { isKind, type Kind, kindName, kindOf, type KindTypes } from "../../value/kinds";
import type { Ref } from "../../value/ref";
import type { Caller } from "./gate";
import type { Awaitable, Store } from "./store";

/** An op as the handler runs it. */
export interface ServedOp {
  /** Whether it may be called by GET. */
  readonly noSideEffects?: boolean | undefined;
  /** Whether the backend wrote it, and so means the messages of its errors for callers. */
  readonly isOwn?: boolean;
  readonly run: (grid: Grid, caller: Caller, request: Request) => Awaitable<Batches>;
}

/** The error for a request that was read, but makes no sense. */
export const badRequest = (message: string): HaystackError => new HaystackError("bad-request", message);

export function refuseReadOnly({ readOnly }: Caller): void {
  if (readOnly) throw new HttpError(403, "read-only", "This user may only read");
}

/** The row of a request that has at most one. */
export function onlyRow(grid: Grid): Dict {
  if (grid.size > 1) throw badRequest(`This request has one row, not ${grid.size}`);
  return grid.at(0) ?? EMPTY_DICT;
}

/** An argument that may be absent. */
export function optionalArg<K extends Kind>(args: Dict, name: string, kind: K): KindTypes[K] | undefined {
  const val = args.get(name);
  if (val === undefined || isKind(val, kind)) return val;
  throw badRequest(`The request's ${name} must be a ${kindName(kind)}, not a ${kindName(kindOf(val))}`);
}

export function arg<K extends Kind>(args: Dict, name: string, kind: K): KindTypes[K] {
  const val = optionalArg(args, name, kind);
  if (val === undefined) throw badRequest(`The request has no ${name}, which must be a ${kindName(kind)}`);
  return val;
}

export const idsIn = (grid: Grid): Ref[] => grid.rows.map((row) => arg(row, "id", "ref"));

/** The record of each id, which is empty if there is none. */
export async function recsOf(store: Pick<Store, "readByIds">, ids: readonly Ref[]): Promise<Dict[]> {
  const given = ids.length > 0 ? await store.readByIds(ids) : [];
  const found = toRecList((Array.isArray(given) ? given.filter(Boolean) : given) as RecsInput);
  if (found.some((rec) => rec.size > 0 && !rec.id))
    throw invalidValue("The store gave a record whose id is no Ref. ref() makes one");
  const byId = new Map(found.map((rec) => [rec.id?.id, rec]));
  return ids.map(({ id }) => byId.get(id) ?? EMPTY_DICT);
}

/** The record of each id. Each must have a marker. */
export async function pointsMarked(
  marker: string,
  store: Pick<Store, "readByIds">,
  ids: readonly Ref[],
): Promise<Dict[]> {
  const recs = await recsOf(store, ids);
  const those = (isSo: (rec: Dict) => boolean): string[] =>
    ids.filter((_, at) => isSo(recs[at]!)).map(({ id }) => `@${id}`);
  const [unknown, unmarked] = [those((rec) => rec.size === 0), those((rec) => rec.missing(marker))];
  if (unknown.length > 0) throw new HaystackError("unknown-rec", `There is no record ${listed(unknown, 3)}`);
  if (unmarked.length > 0) throw badRequest(`The marker ${marker} is missing on ${listed(unmarked, 3)}`);
  return recs;
}

/** Records as a grid that starts with a column, even if none of them has that tag. */
export const gridStarting = (col: string, recs: readonly Dict[], meta = EMPTY_DICT): Grid =>
  gridOfTable(tableAround(meta, [makeCol(col, EMPTY_DICT)], recs));
