import { POWERS_OF_TEN } from "./literal/scan-number";

const DIGITS = 11;
const NOISE = 2e-14;

/** Frees a result of the noise that binary arithmetic leaves in its last digits: 0.1 + 0.2 is 0.3. */
export function tidy(value: number): number {
  const size = Math.abs(value);
  if (!(size > 1e-5 && size < 1e10)) return value;
  const scale = POWERS_OF_TEN[DIGITS - 1 - Math.floor(Math.log10(size))]!;
  const rounded = Math.round(value * scale) / scale;
  return Math.abs(rounded - value) <= size * NOISE ? rounded : value;
}
