import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { readCsv, readGridStream, writeZinc } from "../../src";

export const fixturePath = (name) => fileURLToPath(new URL(`../../fixtures/${name}`, import.meta.url));
export const fixture = (name) => readFileSync(fixturePath(name));

export const lines = (...each) => each.flat().join("\n") + "\n";
export const zinc = (...each) => lines('ver:"3.0"', ...each);
export const rowsOf = (grid) => writeZinc(grid).split("\n").slice(2, -1);

/** The error that a call throws. */
export function thrown(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown");
}

/** Reads CSV, and gives its rows as Zinc and its warnings as `code@line`. */
export function csv(input, options = {}) {
  const all = [];
  const grid = readCsv(input, { ...options, onWarning: (warning) => all.push(warning) });
  return { grid, cols: grid.colNames.join(), rows: rowsOf(grid), warnings: all.map(brief), all };
}

const brief = ({ code, line }) => `${code}@${line}`;

/** Cuts bytes or a string into chunks of the given sizes, in turn. */
export function cut(whole, sizes) {
  const chunks = [];
  for (let at = 0, i = 0; at < whole.length; at += sizes[i++ % sizes.length]) {
    chunks.push(whole.slice(at, at + sizes[i % sizes.length]));
  }
  return chunks;
}

/** All that a stream gives: its heads, rows, warnings and error. */
export async function streamed(chunks, options = {}) {
  const result = { heads: new Set(), rows: [], warnings: [], error: undefined };
  const onWarning = (warning) => result.warnings.push(brief(warning));
  try {
    for await (const batch of readGridStream(chunks, { ...options, onWarning })) {
      result.heads.add(writeZinc(batch).split("\n", 2).join("\n"));
      for (const row of batch) result.rows.push(String(row));
    }
  } catch (error) {
    result.error = `${error.name}: ${error.message}`;
  }
  return result;
}
