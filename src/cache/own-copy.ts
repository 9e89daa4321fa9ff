/** V8 copies a shorter slice. A longer one points into its parent and keeps all of it in memory. */
const SHORTEST_VIEW = 13;

/** A copy of a slice that does not keep the text it was cut from alive. */
export function ownCopy(slice: string): string {
  return slice.length < SHORTEST_VIEW ? slice : [slice.slice(0, 1), slice.slice(1)].join("");
}
