import type { Dict } from "../../dict/dict";
import { isRowTooLong } from "../../error/limits";
import { RowBuilder } from "../../grid/row-builder";
import * as Char from "../../text/chars";
import { SliceCache } from "../../cache/slice-cache";
import { keepSpecimen } from "../../cache/specimens";
import { isTagName } from "../../text/tag-name";
import { Cursor } from "../../value/literal/cursor";
import { scanCached, scanCell } from "./scan-cell";
import { scanString, skipValue, skipWhite, takeToken } from "./tokens";

/** A Hayson document whose usual rows have been read. */
export interface ScannedRows {
  /** Every row, with `undefined` for one that is not usual. */
  readonly rows: readonly (Dict | undefined)[];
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
  const scanner = new RowScanner(cursor);
  const rows: (Dict | undefined)[] = [];
  const others: string[] = [];
  do {
    if (skipWhite(cursor) !== Char.OPEN_BRACE) return undefined;
    const start = cursor.pos;
    const row = scanner.row();
    if (!row) {
      cursor.pos = start;
      skipValue(cursor);
      others.push(text.slice(start, cursor.pos));
    }
    if (isRowTooLong(text, start, cursor.pos)) return undefined;
    rows.push(row);
  } while (takeToken(cursor, Char.COMMA));
  if (skipWhite(cursor) !== Char.CLOSE_BRACKET) return undefined;
  return { rows, rest: before + others.join() + text.slice(cursor.pos) };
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
}

class RowScanner {
  readonly #cursor: Cursor;
  readonly #names: string[] = [];
  readonly #builder = new RowBuilder(this.#names);
  readonly #keys = new Map<string, Key>();
  readonly #recentKeys = new SliceCache(1024, (name) => this.#keys.get(name) ?? this.#newKey(name));

  constructor(cursor: Cursor) {
    this.#cursor = cursor;
  }

  /** Reads the object that opens here, if its keys are distinct and `scanCell` reads all its values. */
  row(): Dict | undefined {
    const cursor = this.#cursor;
    const start = cursor.pos++;
    this.#builder.clear();
    do {
      const key = scanCached(cursor, this.#recentKeys);
      if (!key || key.seenAt === start || !takeToken(cursor, Char.COLON)) return undefined;
      key.seenAt = start;
      const val = scanCell(cursor);
      if (val === undefined) return undefined;
      if (val !== null) this.#builder.set(key.place, val);
    } while (takeToken(cursor, Char.COMMA));
    return takeToken(cursor, Char.CLOSE_BRACE) ? this.#builder.finish() : undefined;
  }

  /** A key that starts with `_` may be `_kind`, or an escaped name. */
  #newKey(name: string): Key | undefined {
    if (!isTagName(name) || name.startsWith("_")) return undefined;
    const key = { place: this.#names.push(name) - 1, seenAt: -1 };
    this.#keys.set(name, key);
    return key;
  }
}
keepSpecimen(new RowScanner(new Cursor("")));
