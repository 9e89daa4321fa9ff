import { foldAccents } from "../text/tag-name";

/** Of a longer header, only the end is looked at. */
const LONGEST_HEADER = 200;

/** The stretches of a header between spaces and brackets, as they are written. A unit such as `m³/h` is one. */
export const piecesOf = (text: string): string[] => text.split(/[\s_#,:()[\]]+/).filter(Boolean);

/** The words of a text, in lower case and without accents: `MeterID (Süd)` → `meter`, `id`, `sud`. */
export function wordsOf(text: string): string[] {
  // The capital in `kWh` starts no word.
  const parted = foldAccents(text.slice(-LONGEST_HEADER)).replace(/(?<=[a-z]{2})(?=[A-Z])/g, " ");
  return (
    parted
      .toLowerCase()
      .normalize()
      .match(/[\p{L}\p{M}]+|\d+|[#%]/gu) ?? []
  );
}

/** The words with which a header names its column, parted by spaces. What stands in brackets is not among them. */
export function namingWords(header: string): string {
  return wordsOf(header.slice(-LONGEST_HEADER).replace(/\([^()]*\)|\[[^[\]]*\]|%/g, " ")).join(" ");
}
