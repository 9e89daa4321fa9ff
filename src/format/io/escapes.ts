/** From this code on, neither Zinc nor JSON escapes a character of the basic plane. */
export const FIRST_UNESCAPED = 0xa0;

// What is done with a character: an entry of a table of escapes.
export const AS_IT_IS = 0;
const AFTER_BACKSLASH = 1;
export const SPELLED = 2;
export const NO_ESCAPES = new Uint8Array(FIRST_UNESCAPED);

/** How a format writes a string. */
export interface Quoting {
  readonly escapes: Uint8Array;
  readonly quoted: (text: string) => string;
}

/** Learns from `quoted` which characters stand for themselves, and which only need a backslash before them. */
export function quotingOf(quoted: (text: string) => string): Quoting {
  const escapes = NO_ESCAPES.map((_, code) => {
    const char = String.fromCharCode(code);
    const written = quoted(char).slice(1, -1);
    return written === char ? AS_IT_IS : written === "\\" + char ? AFTER_BACKSLASH : SPELLED;
  });
  return { escapes, quoted };
}
