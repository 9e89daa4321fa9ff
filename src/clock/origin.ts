import type { Col } from "../grid/col";
import type { Zone } from "../value/time/zone";

/**
 * The zone that a reader was told, for each column that it read. A grid of dates and times of day has no place for
 * it, and `toHistory` should not have to be told again.
 */
export const TOLD_ZONES = new WeakMap<Col, Zone>();
