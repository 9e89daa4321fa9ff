import { type Dict, EMPTY_DICT } from "../../dict/dict";
import { dictOfTags } from "../../dict/make-dict";
import { ParseError } from "../../error/errors";
import { isRowTooLong, MAX_COLS, MAX_DEPTH, ROW_TOO_LONG, TOO_DEEP, TOO_WIDE } from "../../error/limits";
import { excerpt, quote } from "../../error/show";
import { gridOfDicts } from "../../grid/make-grid";
import type { Grid } from "../../grid/grid";
import { codeAt } from "../../cache/code-at";
import { SPACE, TAB } from "../../text/chars";
import { ownCopy } from "../../cache/own-copy";
import { isTagName, notATagName } from "../../text/tag-name";
import type { Val } from "../../value/kinds";
import { MARKER } from "../../value/singletons";
import type { Reader } from "../codec";
import type { TextInput } from "../io/decoder";
import type { ReadOptions, Warn } from "../../error/warning";
import { readWhole } from "../io/in-memory";
import { wholeTextParser } from "../io/buffering-parser";
import { scanWholeValue } from "../zinc/read";
import { ZincScanner } from "../zinc/scanner";
import { readInline } from "./value";

function indentOf(line: string): number {
  let indent = 0;
  while (indent < line.length && (codeAt(line, indent) === SPACE || codeAt(line, indent) === TAB)) indent++;
  return indent;
}

const isBlank = (line: string): boolean => indentOf(line) === line.length;
const isComment = (line: string): boolean => line.startsWith("//", indentOf(line));

/** Reads the records in a stretch of lines: the whole text, or the block after `Trio:`. */
class RecordReader {
  readonly #lines: readonly string[];
  readonly #end: number;
  readonly #depth: number;
  readonly #warn: Warn;
  /** The indentation of the first tag, which every other tag must have. */
  #indent: number | undefined;
  /** The index of the line in hand. */
  #at: number;

  constructor(lines: readonly string[], start: number, end: number, depth: number, warn: Warn) {
    this.#lines = lines;
    this.#at = start;
    this.#end = end;
    this.#depth = depth;
    this.#warn = warn;
  }

  records(mayBeLong = false): Dict[] {
    const records: Dict[] = [];
    const columns = new Set<string>();
    while (this.#at < this.#end) {
      const start = this.#at;
      const record = this.#record();
      if (record.size === 0) continue;
      const text = mayBeLong ? this.#lines.slice(start, this.#at - 1).join("\n") : "";
      if (isRowTooLong(text, 0, text.length)) throw this.#error(ROW_TOO_LONG, start, "limit");
      for (const name of record.names) columns.add(name);
      if (this.#depth === 0 && columns.size > MAX_COLS) throw this.#error(TOO_WIDE, start, "limit");
      records.push(record);
    }
    return records;
  }

  /** Reads tags up to and with the next line of dashes. */
  #record(): Dict {
    const tags = new Map<string, Val | null>();
    while (this.#at < this.#end) {
      const index = this.#at++;
      const line = this.#lines[index]!;
      if (isBlank(line) || isComment(line)) continue;
      if (indentOf(line) !== (this.#indent ??= indentOf(line))) {
        throw this.#error(
          "This line is not indented like the tags before it, and no tag ends in a colon above it",
          index,
        );
      }
      if (this.#isSeparator(line.trim(), index)) break;
      const colon = line.indexOf(":");
      const name = (colon < 0 ? line : line.slice(0, colon)).trim();
      if (!isTagName(name)) throw this.#error(notATagName(name), index);
      if (tags.has(name))
        throw this.#error(`The tag ${name} is repeated. Is a line of dashes missing above it?`, index);
      tags.set(ownCopy(name), colon < 0 ? MARKER : this.#value(line, colon + 1, index));
    }
    for (const [name, val] of tags) if (val === null) tags.delete(name);
    return dictOfTags([...tags.keys()], [...tags.values()] as Val[]);
  }

  #isSeparator(text: string, index: number): boolean {
    if (text !== "-" && !text.startsWith("--")) return false;
    const rest = text.replace(/^[-\s]+/, "");
    if (rest !== "" && !isComment(rest)) {
      this.#warn({
        code: "separator",
        message: `${quote(rest)} after the dashes was taken as a comment`,
        line: index + 1,
      });
    }
    return true;
  }

  #value(line: string, start: number, index: number): Val | null {
    const text = line.slice(start).trim();
    if (text === "") return this.#text(this.#block());
    if (text === "Trio:") return this.#nestedRecord(index);
    if (text === "Zinc:") {
      const scanner = new ZincScanner(withoutComments(this.#block()), index + 2);
      scanner.depth = this.#depth;
      return scanWholeValue(scanner);
    }
    const source = /^(?:[[{]|<<)/.test(text) ? line + this.#restOfCollection() : line;
    const val = readInline(source, start, index + 1, this.#depth, this.#warn);
    return typeof val === "string" ? ownCopy(val) : val;
  }

  /** Takes the lines that are indented under a tag. Empty lines after the last of them only part the tags. */
  #block(): string[] {
    const start = this.#at;
    for (let index = start; index < this.#end; index++) {
      const line = this.#lines[index]!;
      if (indentOf(line) > this.#indent!) this.#at = index + 1;
      else if (!isBlank(line)) break;
    }
    return this.#lines.slice(start, this.#at);
  }

  #text(block: readonly string[]): string {
    const indent = block.reduce(
      (least, line) => (isBlank(line) ? least : Math.min(least, indentOf(line))),
      Infinity,
    );
    return ownCopy(block.map((line) => line.slice(indent)).join("\n"));
  }

  /** The further lines of a list or a dict, whose closing bracket need not be indented. */
  #restOfCollection(): string {
    const start = this.#at;
    // An editor comments a line out without indenting the slashes.
    const goesOn = (line: string): boolean =>
      isBlank(line) || isComment(line) || indentOf(line) > this.#indent!;
    while (this.#at < this.#end && goesOn(this.#lines[this.#at]!)) this.#at++;
    if (this.#at < this.#end && /^\s*(?:[\]}]|>>)/.test(this.#lines[this.#at]!)) this.#at++;
    const block = this.#lines.slice(start, this.#at);
    return block.length > 0 ? "\n" + withoutComments(block) : "";
  }

  #nestedRecord(index: number): Dict {
    if (this.#depth >= MAX_DEPTH) throw this.#error(TOO_DEEP, index, "limit");
    const end = index + 1 + this.#block().length;
    const records = new RecordReader(this.#lines, index + 1, end, this.#depth + 1, this.#warn).records();
    if (records.length > 1)
      throw this.#error("A Trio: block holds one record. Write several as a list or a grid", index);
    return records[0] ?? EMPTY_DICT;
  }

  #error(reason: string, index: number, code = "syntax"): ParseError {
    const line = this.#lines[index]!;
    return new ParseError(code, reason, {
      line: index + 1,
      column: indentOf(line) + 1,
      excerpt: excerpt(line, indentOf(line)),
    });
  }
}

/** Comments become empty lines, so that the others keep their numbers. */
function withoutComments(block: readonly string[]): string {
  return block.map((line) => (isComment(line) ? "" : line)).join("\n");
}

function readRecords(text: string, warn: Warn): Grid {
  const lines = text.split(text.includes("\r") ? /\r\n?|\n/ : "\n");
  return gridOfDicts(
    EMPTY_DICT,
    new RecordReader(lines, 0, lines.length, 0, warn).records(isRowTooLong(text, 0, text.length)),
  );
}

export const trioReader: Reader<ReadOptions> = { parser: () => wholeTextParser(readRecords) };

/**
 * Reads Trio records as a grid, with its columns in the standard order.
 *
 * @example
 * readTrio("id: @ahu1\ndis: AHU-1\nequip\n---\nid: @ahu2\n");
 */
export function readTrio(input: TextInput, options?: ReadOptions): Grid {
  return readWhole(trioReader, input, options);
}
