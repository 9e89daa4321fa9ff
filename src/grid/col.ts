import type { Dict } from "../dict/dict";

/** A column of a grid. */
export interface Col {
  /** The tag that the column holds. */
  readonly name: string;
  /** What is known about the column, such as `dis` or `unit`. */
  readonly meta: Dict;
  /** The `dis` of the meta, or else the name. */
  readonly dis: string;
}

/** A column with a name that is known to be legal. */
export function makeCol(name: string, meta: Dict): Col {
  const dis = meta.get("dis");
  return Object.freeze({ name, meta, dis: typeof dis === "string" ? dis : name });
}
