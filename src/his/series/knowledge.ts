import type { Col } from "../../grid/col";
import { countBefore, type Knowledge, type Series } from "./history";

// A grid has no place for the end of a bill, or for the fact that a column is usage. So that one function can tell the
// next, this is kept beside the grid's column for as long as that lives.

type Known = Knowledge & Pick<Series, "edges">;

const KNOWN = new WeakMap<Col, Known & Partial<Pick<Series, "times">>>();

export function remember(col: Col, { mode, shownStamp, isInterpolated, times, edges }: Series): void {
  KNOWN.set(col, { mode, shownStamp, isInterpolated, edges, times: edges && times });
}

/** What is known of a column whose samples now have these times. */
export function recall(col: Col, times: Float64Array): Known {
  const { times: old, edges, ...rest } = KNOWN.get(col) ?? {};
  const edgeAt = (time: number): number => {
    const at = countBefore(old!, time);
    return old![at] === time ? edges![at]! : NaN;
  };
  return { ...rest, edges: old === times ? edges : edges && times.map(edgeAt) };
}
