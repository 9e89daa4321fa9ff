/** ASCII text that is written many times, packed so that it is copied four characters at a time. */
export interface Fragment {
  readonly words: readonly number[];
  readonly length: number;
}

/** Packs ASCII text for `ByteWriter.fragment`. */
export function fragment(text: string): Fragment {
  const words = new Array<number>(Math.ceil(text.length / 4)).fill(0);
  for (let at = 0; at < text.length; at++) words[at >> 2]! |= text.charCodeAt(at) << (8 * (at & 3));
  return { words, length: text.length };
}
