import { unicodeEscape } from "../error/show";
import { Spool } from "./spool";

/**
 * Gives the chunks once all of them are known to be good: the first rows of a failed run would look like a whole
 * file. A terminal gets control characters as escapes.
 */
export async function* heldBack(
  chunks: AsyncIterable<Uint8Array>,
  isTerminal: boolean,
): AsyncGenerator<string | Uint8Array> {
  const spool = new Spool();
  const decoder = new TextDecoder();
  const harmless = (chunk: Uint8Array): string =>
    decoder.decode(chunk, { stream: true }).replace(/[\x00-\x08\x0b-\x1f\x7f-\x9f]/g, unicodeEscape);
  try {
    for await (const chunk of chunks) await spool.add(chunk);
    for await (const chunk of spool.chunks()) yield isTerminal ? harmless(chunk) : chunk;
  } finally {
    spool.close();
  }
}
