import type { Dict } from "../../dict/dict";
import { printable } from "../../error/show";
import type { Val } from "../../value/kinds";
import { literal } from "../../value/literal/literal";

/** What the checks know of the whole model. */
export interface Model {
  /** The first record with each id. */
  readonly byId: ReadonlyMap<string, Dict>;
  readonly isRepeat: (row: number) => boolean;
  /** For each Ref tag that must not go round, the records that lie on a ring of it. */
  readonly rings: ReadonlyMap<string, ReadonlySet<Dict>>;
}

export type Report = (severity: "error" | "warning", code: string, tag: string, message: string) => void;
/** Reports what is wrong with one record. */
export type Check = (rec: Dict, report: Report, model: Model, row: number) => void;

/** A value in a message. */
export const shown = (val: Val | undefined): string => printable(literal(val ?? null)).slice(0, 80);
