import { isRecord } from "../../coerce/to-grid";
import { type RecsInput, toIds } from "../../coerce/to-rec-list";
import type { DictInput } from "../../dict/make-dict";
import { invalidValue } from "../../error/errors";
import type { Grid } from "../../grid/grid";
import { makeListGrid } from "../../grid/make-grid";
import { type Ref, ref, refOfText } from "../../value/ref";

/** Records, Refs, or ids as text, such as `"ahu1"`: one of them, or a list. */
export type IdsInput = RecsInput | string | readonly (string | Ref)[] | ReadonlySet<string | Ref>;

/** Whether something is a list, a set or a grid of records. A Dict can be iterated too, and is one record. */
export const isSeveral = (given: unknown): given is Iterable<unknown> =>
  typeof given === "object" && given !== null && Symbol.iterator in given && !isRecord(given);

const refIfText = (given: unknown): unknown => (typeof given === "string" ? refOfText(given) : given);

/** The ids as Refs without a `dis`, which a server does not need. */
export const idsOf = (given: IdsInput): Ref[] =>
  toIds((isSeveral(given) ? Array.from(given, refIfText) : refIfText(given)) as RecsInput).map(({ id }) =>
    ref(id),
  );

export function onlyId(given: IdsInput): Ref {
  const ids = idsOf(given);
  if (ids.length === 1) return ids[0]!;
  throw invalidValue(`This op takes one record, not ${ids.length}`);
}

export const idsGrid = (ids: readonly Ref[], meta?: DictInput): Grid => makeListGrid(meta, "id", null, ids);
