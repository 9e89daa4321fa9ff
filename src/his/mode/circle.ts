const RADIANS = Math.PI / 180;

/** From 0 up to 360, without the noise of the sines. */
const onTheCircle = (degrees: number): number =>
  (Math.round((((degrees % 360) + 360) % 360) * 1e9) / 1e9) % 360;

/** The direction at a share of the shorter way from one to another. */
export const directionBetween = (from: number, to: number, share: number): number =>
  onTheCircle(from + (onTheCircle(to - from + 180) - 180) * share);

/** Gathers the mean of some directions in degrees. */
export class MeanDirection {
  #east = 0;
  #north = 0;
  #weight = 0;
  /** The direction that all have so far, or NaN. It keeps its spelling, such as 360. */
  #only = NaN;

  add(degrees: number, weight = 1): void {
    this.#east += Math.sin(degrees * RADIANS) * weight;
    this.#north += Math.cos(degrees * RADIANS) * weight;
    this.#only = this.#weight === 0 || degrees === this.#only ? degrees : NaN;
    this.#weight += weight;
  }

  /** NaN if they cancel out. */
  get value(): number {
    if (!Number.isNaN(this.#only)) return this.#only;
    const cancels = Math.hypot(this.#east, this.#north) < this.#weight * 1e-9;
    return cancels ? NaN : onTheCircle(Math.atan2(this.#east, this.#north) / RADIANS);
  }
}
