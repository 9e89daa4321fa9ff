import type { Dict } from "../../dict/dict";
import { isRowTooLong } from "../../error/limits";
import { Packer } from "../../grid/columns/packer";
import type { Part } from "../../grid/columns/parts";
import { RowBuilder } from "../../grid/row-builder";
import * as Char from "../../text/chars";
import { ownCopy } from "../../cache/own-copy";
import { SliceCache } from "../../cache/slice-cache";
import { keepSpecimen } from "../../cache/specimens";
import { isTagName } from "../../text/tag-name";
import { Cursor, END } from "../../value/literal/cursor";
import { CellPattern } from "../../grid/repeats/cell-pattern";
import { Codes } from "../../grid/repeats/codes";
import type { Val } from "../../value/kinds";
import { KnownMembers } from "./known-members";
import { scanCached, scanCell } from "./scan-cell";
import { scanString, skipValue, skipWhite, takeToken } from "./tokens";

/** A Hayson document whose usual rows have been read. */
export interface ScannedRows {
  /** All the rows, with `undefined` for each that is not usual. */
  readonly parts: readonly (Part | undefined)[];
  /** The document with only those other rows. Nothing of it has been checked. */
  readonly rest: string;
}

/**
 * The fast path for the rows of Hayson, which saves `JSON.parse` an object for each cell and spares the search for
 * repeated keys. Gives `undefined`, or throws an error without a useful place, if it cannot tell the rows apart.
 */
export function scanRows(text: string): ScannedRows | undefined {
  const cursor = new Cursor(text);
  if (!enterRows(cursor)) return undefined;
  const before = text.slice(0, cursor.pos);
  const scanner = new RowScanner(cursor, before);
  const parts: (Part | undefined)[] = [];
  const takeParts = (): void => scanner.packer.take().forEach((part) => parts.push(part));
  const others: string[] = [];
  do {
    if (skipWhite(cursor) !== Char.OPEN_BRACE) return undefined;
    const start = cursor.pos;
    if (!scanner.row()) {
      cursor.pos = start;
      skipValue(cursor);
      others.push(text.slice(start, cursor.pos));
      takeParts();
      parts.push(undefined);
    }
    if (isRowTooLong(text, start, cursor.pos)) return undefined;
  } while (takeToken(cursor, Char.COMMA));
  if (skipWhite(cursor) !== Char.CLOSE_BRACKET) return undefined;
  takeParts();
  return { parts, rest: before + others.join() + text.slice(cursor.pos) };
}

/** Moves past the bracket that opens a grid's rows, or a bare list of records. */
function enterRows(cursor: Cursor): boolean {
  if (!takeToken(cursor, Char.OPEN_BRACE)) return takeToken(cursor, Char.OPEN_BRACKET);
  do {
    if (scanString(cursor) === "rows")
      return takeToken(cursor, Char.COLON) && takeToken(cursor, Char.OPEN_BRACKET);
    skipValue(cursor);
  } while (takeToken(cursor, Char.COMMA));
  return false;
}

/** A key that is a tag's name as it stands. */
interface Key {
  readonly place: number;
  /** Where the last row that had this key started. */
  seenAt: number;
  /** How the key and its value were last spelled. */
  pattern: CellPattern | undefined;
}

interface Tag {
  readonly key: Key;
  readonly val: Val | null;
}

class RowScanner {
  readonly #cursor: Cursor;
  readonly #names: string[] = [];
  readonly #builder = new RowBuilder(this.#names);
  readonly #keys = new Map<string, Key>();
  readonly #recentKeys = new SliceCache(1024, (name) => this.#keys.get(name) ?? this.#newKey(name));

  readonly #codes = new Codes();
  readonly #known: KnownMembers<Tag>;
  readonly #places: Key[] = [];
  readonly packer = new Packer(this.#names);

  /** The columns that `head` names come first, as only rows with their keys in one order are packed. */
  constructor(cursor: Cursor, head: string) {
    this.#cursor = cursor;
    this.#known = new KnownMembers(cursor.text, this.#codes);
    for (const [, name] of head.matchAll(/\{\s*"name"\s*:\s*"(\w+)"/g))
      if (!this.#keys.has(name!)) this.#newKey(ownCopy(name!));
  }

  /** Hands the object that opens here to the packer, if its keys are distinct and `scanCell` reads all its values. */
  row(): boolean {
    const start = this.#cursor.pos;
    if (this.packer.packedWidth > 0) {
      if (this.#packRow()) return true;
      this.packer.clear();
      this.#cursor.pos = start;
    }
    const row = this.#plainRow();
    if (row) this.packer.addRow(row);
    return row !== undefined;
  }

  #packRow(): boolean {
    const [cursor, packer] = [this.#cursor, this.packer];
    const width = packer.packedWidth;
    let next = 0;
    cursor.pos++;
    do {
      skipWhite(cursor);
      const start = cursor.pos;
      if (next < width && this.#takeLike(this.#places[next]!, start)) {
        next++;
        continue;
      }
      const key = scanCached(cursor, this.#recentKeys);
      if (!key || key.place < next || key.place >= width || !takeToken(cursor, Char.COLON)) return false;
      if (key.place === next || !this.#takeLike(key, start)) {
        const from = cursor.pos;
        const val = scanCell(cursor);
        if (val === undefined) return false;
        if (val !== null) packer.set(key.place, val);
        (key.pattern ??= new CellPattern(packer, key.place, this.#codes)).learn(
          cursor.text,
          start,
          from,
          cursor.pos,
          val,
        );
      }
      next = key.place + 1;
    } while (takeToken(cursor, Char.COMMA));
    if (!takeToken(cursor, Char.CLOSE_BRACE)) return false;
    packer.endRow();
    return true;
  }

  /** Takes the key at `start` and its value, if they are spelled as they last were. */
  #takeLike({ pattern }: Key, start: number): boolean {
    const end = pattern ? pattern.scan(this.#cursor.text, start) : -1;
    const next = end < 0 ? END : this.#cursor.at(end);
    if (next !== Char.COMMA && next !== Char.CLOSE_BRACE && !Char.isLineEnd(next) && next !== Char.SPACE)
      return false;
    pattern!.store();
    this.#cursor.pos = end;
    return true;
  }

  #plainRow(): Dict | undefined {
    const cursor = this.#cursor;
    const start = cursor.pos++;
    this.#builder.clear();
    do {
      let tag = this.#known.find(cursor.pos);
      if (tag === undefined) tag = this.#newTag();
      else cursor.pos = this.#known.end;
      if (tag === undefined || tag.key.seenAt === start) return undefined;
      tag.key.seenAt = start;
      if (tag.val !== null) this.#builder.set(tag.key.place, tag.val);
    } while (takeToken(cursor, Char.COMMA));
    return takeToken(cursor, Char.CLOSE_BRACE) ? this.#builder.finish() : undefined;
  }

  #newTag(): Tag | undefined {
    const cursor = this.#cursor;
    const start = cursor.pos;
    const key = scanCached(cursor, this.#recentKeys);
    const val = key && takeToken(cursor, Char.COLON) ? scanCell(cursor) : undefined;
    if (val === undefined) return undefined;
    const tag = { key: key!, val };
    if (cursor.pos === this.#known.end) this.#known.keep(start, tag);
    return tag;
  }

  /** A key that starts with `_` may be `_kind`, or an escaped name. */
  #newKey(name: string): Key | undefined {
    if (!isTagName(name) || name.startsWith("_")) return undefined;
    const key = {
      place: this.#names.push(name) - 1,
      seenAt: -1,
      pattern: undefined,
    };
    this.#keys.set(name, key);
    this.#places.push(key);
    return key;
  }
}
keepSpecimen(new RowScanner(new Cursor(""), ""));
