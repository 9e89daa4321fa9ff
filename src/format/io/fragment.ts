/** Text that is written many times, packed so that it is copied eight bytes at a time. */
export interface Fragment {
  /** Each is the float with those eight bytes. UTF-8 without a DEL never makes a NaN, whose bytes could change. */
  readonly words: readonly number[];
  readonly length: number;
  /** Whether it has a character beyond Latin-1. */
  readonly isWide: boolean;
}

const encoder = new TextEncoder();

/** Puts a fragment at an index, and returns the index after it. It may spill up to seven bytes past that. */
export function putFragment(view: DataView, at: number, { words, length }: Fragment): number {
  for (let word = 0; word < words.length; word++) view.setFloat64(at + word * 8, words[word]!, true);
  return at + length;
}

/** Packs names, units and punctuation for `ByteWriter.fragment`. */
export function fragment(text: string): Fragment {
  const bytes = new Uint8Array(text.length * 3 + 8);
  const { written: length } = encoder.encodeInto(text, bytes);
  const view = new DataView(bytes.buffer);
  const words: number[] = [];
  for (let at = 0; at < length; at += 8) words.push(view.getFloat64(at, true));
  return { words, length, isWide: length > text.length && /[^\0-\xff]/.test(text) };
}
