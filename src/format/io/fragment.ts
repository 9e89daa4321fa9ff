/** ASCII text that is written many times, packed so that it is copied eight characters at a time. */
export interface Fragment {
  /** Each is the float with those eight bytes. ASCII never makes a NaN, whose bytes could change. */
  readonly words: readonly number[];
  readonly length: number;
}

const word = new DataView(new ArrayBuffer(8));

/** Packs ASCII text for `ByteWriter.fragment`. */
export function fragment(text: string): Fragment {
  const words: number[] = [];
  for (let start = 0; start < text.length; start += 8) {
    for (let at = 0; at < 8; at++)
      word.setUint8(at, start + at < text.length ? text.charCodeAt(start + at) : 0);
    words.push(word.getFloat64(0, true));
  }
  return { words, length: text.length };
}
