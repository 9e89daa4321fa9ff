import { BoundedCache } from "../../cache/bounded-cache";
import { ownCopy } from "../../cache/own-copy";
import { keepSpecimen } from "../../cache/specimens";
import { type Dict, EMPTY_DICT } from "../../dict/dict";
import { ParseError } from "../../error/errors";
import { isRowTooLong, MAX_COLS, MAX_DEPTH, ROW_TOO_LONG, TOO_DEEP, TOO_WIDE } from "../../error/limits";
import { excerpt, quote } from "../../error/show";
import { ignoreWarning, type Warn } from "../../error/warning";
import { RowBuilder } from "../../grid/row-builder";
import { isTagName, notATagName } from "../../text/tag-name";
import type { Val } from "../../value/kinds";
import { MARKER } from "../../value/singletons";
import { scanWholeValue } from "../zinc/read";
import { ZincScanner } from "../zinc/scanner";
import { indentOf, isBlank, isComment, Lines } from "./lines";
import { readInline } from "./value";

/** A tag's name. */
interface Key {
  readonly name: string;
  /** Its index among the `names`, or -1 until it has had a value. */
  place: number;
  /** Where the last record that had it started. */
  seenAt: number;
}

/** What a line says. A separator has no key. */
interface Tag {
  readonly key: Key | undefined;
  readonly val: Val | null;
}

const SEPARATOR: Tag = { key: undefined, val: null };
const KNOWN_LINES = 4096;

/** Is told of a line that held a whole tag and got no warning. */
export type OnPlainLine = (line: string, place: number, val: Val) => void;

/** Reads the records of some lines: the whole text, or the block after `Trio:`. */
export class RecordReader {
  /** The names of the tags so far, in the order in which they came. */
  readonly names: string[] = [];
  onPlainLine: OnPlainLine | undefined;
  readonly #lines: Lines;
  readonly #depth: number;
  readonly #warn: Warn;
  readonly #keys = new Map<string, Key>();
  readonly #builder = new RowBuilder(this.names);
  /** Most lines of a model come again and again, and are read once. */
  readonly #known = new BoundedCache<string, Tag>(KNOWN_LINES);
  #warnings = 0;
  /** The indentation of the first tag, which every other tag must have. */
  #indent: number | undefined;

  constructor(lines: Lines, depth: number, warn: Warn) {
    this.#lines = lines;
    this.#depth = depth;
    this.#warn = (notice) => {
      this.#warnings++;
      warn(notice);
    };
  }

  /** Whether the tags are indented, which the dashes must then be too. */
  get isIndented(): boolean {
    return this.#indent !== 0;
  }

  /** Reads tags up to and with the next line of dashes. A record without tags is passed over. */
  next(): Dict | undefined {
    const lines = this.#lines;
    while (lines.pos <= lines.text.length) {
      const { pos: start, number } = lines;
      const end = this.#readTags(start);
      const record = this.#builder.finish();
      if (record.size === 0) continue;
      const isTooWide = this.names.length > MAX_COLS;
      if (this.#depth === 0 && (isTooWide || isRowTooLong(lines.text, start, end)))
        throw faultIn(lines.peek(start)!, number, isTooWide ? TOO_WIDE : ROW_TOO_LONG, "limit");
      return record;
    }
    return undefined;
  }

  /** Gives the index at which the record's last line ends. */
  #readTags(start: number): number {
    const lines = this.#lines;
    for (let line = lines.take(); line !== undefined; line = lines.take()) {
      const tag = this.#known.get(line) ?? this.#readLine(line, start);
      if (!tag) continue;
      const { key, val } = tag;
      if (!key) return lines.pos - line.length - 2;
      if (key.seenAt === start) throw repeated(key, line, lines.number - 1);
      key.seenAt = start;
      if (val !== null) this.#builder.set(key.place, val);
    }
    return lines.text.length - 1;
  }

  /** Reads the line that was just taken, and those that belong to it. A blank line or a comment says nothing. */
  #readLine(line: string, start: number): Tag | undefined {
    const [number, warnings] = [this.#lines.number - 1, this.#warnings];
    if (isBlank(line) || isComment(line)) return undefined;
    if (indentOf(line) !== (this.#indent ??= indentOf(line))) {
      const reason = "This line is not indented like the tags before it, and no tag ends in a colon above it";
      throw faultIn(line, number, reason);
    }
    if (this.#isSeparator(line.trim(), number))
      return warnings === this.#warnings ? this.#known.keep(line, SEPARATOR) : SEPARATOR;

    const colon = line.indexOf(":");
    const key = this.#keyOf((colon < 0 ? line : line.slice(0, colon)).trim(), line, number);
    if (key.seenAt === start) throw repeated(key, line, number);
    const text = colon < 0 ? undefined : line.slice(colon + 1).trim();
    const mayGoOn = text !== undefined && MAY_GO_ON.test(text);
    const val =
      text === undefined
        ? MARKER
        : mayGoOn
          ? this.#longValue(line, colon + 1, text, number)
          : readInline(line, colon + 1, number, this.#depth, this.#warn);
    const tag = { key, val: typeof val === "string" ? ownCopy(val) : val };
    if (val !== null && key.place < 0) key.place = this.names.push(key.name) - 1;
    if (mayGoOn || val === null || warnings !== this.#warnings) return tag;
    this.onPlainLine?.(line, key.place, val);
    return this.#known.keep(line, tag);
  }

  #keyOf(written: string, line: string, number: number): Key {
    const known = this.#keys.get(written);
    if (known) return known;
    if (!isTagName(written)) throw faultIn(line, number, notATagName(written));
    const key = { name: ownCopy(written), place: -1, seenAt: -1 };
    this.#keys.set(key.name, key);
    return key;
  }

  #isSeparator(text: string, line: number): boolean {
    if (text !== "-" && !text.startsWith("--")) return false;
    const rest = text.replace(/^[-\s]+/, "");
    if (rest !== "" && !isComment(rest))
      this.#warn({
        code: "separator",
        message: `${quote(rest)} after the dashes was taken as a comment`,
        line,
      });
    return true;
  }

  /** `text` is what stands in the line from `start` on. */
  #longValue(line: string, start: number, text: string, number: number): Val | null {
    if (text === "") return withoutIndent(this.#block());
    if (text === "Trio:") return this.#nestedRecord(line, number);
    if (text !== "Zinc:")
      return readInline(line + this.#restOfCollection(), start, number, this.#depth, this.#warn);
    const scanner = new ZincScanner(withoutComments(this.#block()), number + 1);
    scanner.depth = this.#depth;
    return scanWholeValue(scanner);
  }

  /** Takes the lines that are indented under a tag. Empty lines after the last of them only part the tags. */
  #block(): string[] {
    return this.#lines.takeWhile((line) => indentOf(line) > this.#indent!, isBlank);
  }

  /** The further lines of a list or a dict, whose closing bracket need not be indented. */
  #restOfCollection(): string {
    // An editor comments a line out without indenting the slashes.
    const block = this.#lines.takeWhile(
      (line) => isBlank(line) || isComment(line) || indentOf(line) > this.#indent!,
    );
    if (/^\s*(?:[\]}]|>>)/.test(this.#lines.peek() ?? "")) block.push(this.#lines.take()!);
    return block.length > 0 ? "\n" + withoutComments(block) : "";
  }

  #nestedRecord(line: string, number: number): Dict {
    if (this.#depth >= MAX_DEPTH) throw faultIn(line, number, TOO_DEEP, "limit");
    const lines = new Lines(this.#block().join("\n"), number + 1);
    const reader = new RecordReader(lines, this.#depth + 1, this.#warn);
    const record = reader.next();
    if (!reader.next()) return record ?? EMPTY_DICT;
    throw faultIn(line, number, "A Trio: block holds one record. Write several as a list or a grid");
  }
}
keepSpecimen(new RecordReader(new Lines(""), 0, ignoreWarning));

/** What a value starts with if it may take more lines. */
const MAY_GO_ON = /^(?:$|Trio:$|Zinc:$|[[{]|<<)/;

function faultIn(line: string, number: number, reason: string, code = "syntax"): ParseError {
  const indent = indentOf(line);
  return new ParseError(code, reason, { line: number, column: indent + 1, excerpt: excerpt(line, indent) });
}

const repeated = ({ name }: Key, line: string, number: number): ParseError =>
  faultIn(line, number, `The tag ${name} is repeated. Is a line of dashes missing above it?`);

function withoutIndent(block: readonly string[]): string {
  const indent = block.reduce(
    (least, line) => (isBlank(line) ? least : Math.min(least, indentOf(line))),
    Infinity,
  );
  return block.map((line) => line.slice(indent)).join("\n");
}

/** Comments become empty lines, so that the others keep their numbers. */
function withoutComments(block: readonly string[]): string {
  return block.map((line) => (isComment(line) ? "" : line)).join("\n");
}
