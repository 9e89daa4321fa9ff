import { toVal, type ValInput } from "../dict/make-dict";
import { invalidValue } from "../error/errors";
import type { GridReadOptions } from "../format/formats";
import { readZinc } from "../format/zinc/read";
import { toZinc } from "../format/zinc/write";
import type { Grid } from "../grid/grid";
import { readGridFileSync } from "../node/files";

/** A grid as a test writes it: indented, and perhaps without its `ver` line. */
export function gridOfText(text: string): Grid {
  // Zinc allows padding, so the indentation needs no work.
  const lines = text.trim();
  return readZinc(/^ver *:/.test(lines) ? lines : `ver:"3.0"\n${lines}`);
}

/**
 * A template for a grid in Zinc. Indentation is stripped, the `ver` line may be left out, and what is put in is
 * encoded as one value, so it needs no quotes.
 *
 * @example
 * zinc`
 *   id,dis
 *   ${ref("ahu1")},${name}
 * `;
 */
export function zinc(texts: TemplateStringsArray, ...values: ValInput[]): Grid {
  let isInQuotes = false;
  const parts = texts.raw.map((raw, at) => {
    if (isInQuotes)
      throw invalidValue(
        "What is put into a zinc template is encoded as a whole value, and cannot stand in quotes",
      );
    const text = raw.replaceAll("\\`", "`");
    isInQuotes = /["`]/.test(text.replace(/"(?:\\.|[^"\\])*"|`(?:\\.|[^`\\])*`/g, ""));
    return (at > 0 ? toZinc(toVal(values[at - 1])) : "") + text;
  });
  return gridOfText(parts.join(""));
}

/**
 * Reads a file in any format, at once. A warning is an error, unless the options have `strict: false` or `onWarning`.
 *
 * @example
 * const building = loadFixture(new URL("building.trio", import.meta.url));
 */
export function loadFixture(path: string | URL, options: GridReadOptions = {}): Grid {
  return readGridFileSync(path, { strict: !options.onWarning, ...options });
}
