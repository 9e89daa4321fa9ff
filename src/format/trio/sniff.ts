import { splitLines } from "../../text/strings";

/** Wider than a legal tag, so that a misspelt one is reported by the Trio reader and not read as CSV. */
const TAG_WITH_VALUE = /^\s*[a-z_][\w-]*\s*:(?!\/\/)/i;
const MARKER = /^\s*[a-z_]\w*\s*$/;
const SEPARATOR = /^\s*--+[^,;\t]*$/;

/** Whether the start of a text is Trio. `maybe` if it could as well be one column of CSV. */
export function looksLikeTrio(start: string): boolean | "maybe" {
  const all = splitLines(start).filter((line) => line.trim() !== "");
  const lines = all.filter((line) => !/^\s*(?:\/\/|[\]}]\s*$)/.test(line));
  if (lines.length === 0) return all.length > 0;
  const outer = lines.filter((line) => line.search(/\S/) <= lines[0]!.search(/\S/));
  const fitting = outer.filter(
    (line) => TAG_WITH_VALUE.test(line) || MARKER.test(line) || SEPARATOR.test(line),
  );
  if (fitting[0] !== outer[0] || fitting.length < outer.length * 0.75) return false;

  const isPlain = (line: string): boolean => SEPARATOR.test(line) || /^\s*\w+:[ "@]/.test(line);
  if (lines.length < all.length || fitting.some(isPlain) || TAG_WITH_VALUE.test(outer[0]!)) return true;
  const names = fitting.map((line) => line.split(":", 1)[0]);
  return new Set(names).size === names.length && fitting.some((line) => line.includes(":")) && "maybe";
}
