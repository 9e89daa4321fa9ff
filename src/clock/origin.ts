import type { Col } from "../grid/col";
import { fixedZone, type Zone } from "../value/time/zone";
import type { TimeHabits, TimeOptions } from "./read/wall-reader";

/** What a sheet's reader was told or found out about a column. A grid has no place for it, and a history needs it. */
export interface Origin extends TimeHabits, TimeOptions {
  /** Whether its local times are still on the `WALL`, because the sheet was read for a history. */
  readonly hasWalls: boolean;
  /** Whether it was joined of a date and a time column. */
  readonly isJoined?: boolean | undefined;
  /** Whether it came with a table under the first. */
  readonly isLater?: boolean | undefined;
  /** Whether the reader kept text among its values without a warning. */
  readonly leavesMisfits: boolean;
}

export const ORIGINS = new WeakMap<Col, Origin>();

/** The zone of local times that are yet to be resolved. It is Haystack's zone of no place, and has no daylight saving. */
export const WALL: Zone = fixedZone("Rel", 0);
