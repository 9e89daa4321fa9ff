import type { Dict } from "../../dict/dict";
import { dictOfTags } from "../../dict/make-dict";
import { MAX_COLS, MAX_DEPTH, TOO_DEEP, TOO_WIDE } from "../../error/limits";
import { quote } from "../../error/show";
import { type Col, makeCol } from "../../grid/col";
import { type Grid, gridOf } from "../../grid/grid";
import { type GridHead, isFormatVersion, makeHead } from "../../grid/head";

import { type CellSink, RowBuilder } from "../../grid/row-builder";
import { codeAt } from "../../cache/code-at";
import * as Char from "../../text/chars";
import { keepSpecimen } from "../../cache/specimens";
import { isTagName, notATagName } from "../../text/tag-name";
import { Cursor, END } from "../../value/literal/cursor";
import type { List, Val } from "../../value/kinds";
import { scanScalar } from "../../value/literal/scan-scalar";
import { scanName, scanQuoted } from "../../value/literal/scan-text";
import { MARKER } from "../../value/singletons";
import type { CellPattern } from "../../grid/repeats/cell-pattern";

/** Reads Zinc's lists, dicts and grids in one pass. The scalars are read by `scanScalar`. */
export class ZincScanner extends Cursor {
  /** How many collections lie around the position. */
  depth = 0;
  /** Whether a list or a dict may go on over a line end, as it may outside a grid's rows. */
  allowsLineEnds = false;

  /** Reads any value, after any padding. */
  value(): Val | null {
    const code = this.skipSpaces();
    if (code !== Char.OPEN_BRACKET && code !== Char.OPEN_BRACE && code !== Char.LESS)
      return scanScalar(this, code);
    if (++this.depth > MAX_DEPTH) throw this.error(TOO_DEEP, this.pos, "limit");
    this.pos++;
    const val =
      code === Char.OPEN_BRACKET
        ? this.#list()
        : code === Char.OPEN_BRACE
          ? this.#dict()
          : this.#nestedGrid();
    this.depth--;
    return val;
  }

  /** Whether a grid's first line starts here. */
  isAtVersion(): boolean {
    return /^ver *:/.test(this.text.slice(this.pos, this.pos + 16));
  }

  /** Reads a grid's line of meta and its line of columns. */
  head(): GridHead {
    this.skipBlankLines();
    if (!this.isAtVersion()) throw this.expected('ver:"3.0", which starts a Zinc grid');
    this.pos += "ver".length;
    this.expect(Char.COLON, "a colon");
    if (this.skipSpaces() !== Char.QUOTE) throw this.expected('"3.0" in quotes');
    const start = this.pos;
    const version = scanQuoted(this, Char.QUOTE);
    if (!isFormatVersion(version))
      throw this.error(`Zinc version ${quote(version)} is not 3.0 or 2.0`, start);
    const meta = this.#tags(false);
    if (meta.has("ver") && !isFormatVersion(meta.get("ver")))
      throw this.error("The tag ver is repeated", start);
    this.#endLine("a tag or the end of the line");
    this.skipBlankLines();
    const head = makeHead(meta, this.#cols());
    this.#endLine("a comma or the end of the line");
    return head;
  }

  /** Moves past blank lines, and tells whether a row follows them. */
  isAtRow(builder: CellSink): boolean {
    const start = this.pos;
    if (Char.isDigit(this.at(start))) return true;
    const hadBlankLine = Char.isLineEnd(this.skipSpaces());
    const code = this.skipBlankLines();
    if (code === END || this.#isAtClose()) return false;
    if (Char.isLower(code) && this.isAtVersion())
      throw this.error("A second grid starts here; a text holds one");
    if (hadBlankLine && builder.width === 1) {
      throw this.error(
        "A blank line in a grid of one column is unclear: write N for a null row, or remove it",
        start,
      );
    }
    return true;
  }

  /** Reads the cells of one row, and its line end. With `patterns`, a cell is first tried by that of its column. */
  row(builder: CellSink, patterns?: readonly CellPattern[]): void {
    const lastCol = builder.width - 1;
    const { text, length, pos: start } = this;
    let col = 0;

    for (;;) {
      // Most cells of a wide grid are empty.
      let pos = this.pos;
      while (pos < length && codeAt(text, pos) === Char.COMMA) pos++;
      col += pos - this.pos;
      for (; patterns && col <= lastCol; col++) {
        const pattern = patterns[col]!;
        const end = pattern.scan(text, pos);
        const next = end < 0 ? END : codeAt(text, end);
        if (col < lastCol ? next !== Char.COMMA : !Char.isLineEnd(next)) break;
        pattern.store();
        pos = end + 1;
        if (col < lastCol) continue;
        this.pos = pos;
        if (next === Char.CR) this.take(Char.LF);
        return;
      }
      this.pos = pos;
      const code = this.skipSpaces();
      if (code === Char.COMMA) continue;
      if (col > lastCol) throw this.error(`This row has more cells than the grid's ${lastCol + 1} columns`);
      if (this.#isAtRowEnd(code)) break;
      const from = this.pos;
      const val = this.value();
      if (val !== null) builder.set(col, val);
      patterns?.[col]!.learn(text, pos, from, this.pos, val);
      if (this.skipSpaces() !== Char.COMMA) break;
    }
    if (col < lastCol && this.#isAtRowEnd(this.at(this.pos))) {
      throw this.error(`This row has only ${col + 1} of the grid's ${lastCol + 1} cells`, start);
    }
    this.#endLine("a comma or the end of the row");
  }

  /** Reads a head and all the rows after it. */
  grid(): Grid {
    const allowedLineEnds = this.allowsLineEnds;
    this.allowsLineEnds = false;
    const head = this.head();
    const builder = new RowBuilder(head.colNames);
    const rows: Dict[] = [];
    while (this.isAtRow(builder)) {
      this.row(builder);
      rows.push(builder.finish());
    }
    this.allowsLineEnds = allowedLineEnds;
    return gridOf(head, rows);
  }

  /** Moves past padding and line ends, and returns the code after them. */
  skipBlankLines(): number {
    let code = this.skipSpaces();
    for (; Char.isLineEnd(code); code = this.skipSpaces()) this.pos++;
    return code;
  }

  #skipGap(): number {
    return this.allowsLineEnds ? this.skipBlankLines() : this.skipSpaces();
  }

  #isAtClose(): boolean {
    return this.depth > 0 && this.at(this.pos) === Char.GREATER;
  }

  #isAtRowEnd(code: number): boolean {
    return Char.isLineEnd(code) || code === END || this.#isAtClose();
  }

  #endLine(expected: string): void {
    if (!this.#isAtRowEnd(this.skipSpaces())) throw this.expected(expected);
    this.take(Char.CR);
    this.take(Char.LF);
  }

  #list(): List {
    const items: (Val | null)[] = [];
    while (this.#skipGap() !== Char.CLOSE_BRACKET) {
      items.push(this.value());
      if (this.#skipGap() !== Char.COMMA) break;
      this.pos++;
    }
    this.expect(Char.CLOSE_BRACKET, "a comma or the ] that closes the list");
    return Object.freeze(items.slice());
  }

  #dict(): Dict {
    const dict = this.#tags(true);
    this.expect(Char.CLOSE_BRACE, "a tag or the } that closes the dict");
    return dict;
  }

  #nestedGrid(): Grid {
    if (!this.take(Char.LESS)) throw this.expected("<<, which opens a nested grid");
    const grid = this.grid();
    if (!this.text.startsWith(">>", this.pos)) throw this.expected("the >> that closes the nested grid");
    this.pos += 2;
    return grid;
  }

  #tags(inBraces: boolean): Dict {
    const seen = new Set<string>();
    const names: string[] = [];
    const vals: Val[] = [];
    while (Char.isNameChar(inBraces ? this.#skipGap() : this.skipSpaces())) {
      const name = this.#newName(seen, "tag");
      this.skipSpaces();
      const val = this.take(Char.COLON) ? this.value() : MARKER;
      if (val !== null) {
        names.push(name);
        vals.push(val);
      }
      if (inBraces && this.#skipGap() === Char.COMMA) this.pos++;
    }
    return dictOfTags(names, vals);
  }

  #cols(): Col[] {
    const seen = new Set<string>();
    const cols: Col[] = [];
    do {
      if (!Char.isNameChar(this.skipSpaces())) throw this.expected("a column name");
      if (cols.length === MAX_COLS) throw this.error(TOO_WIDE, this.pos, "limit");
      cols.push(makeCol(this.#newName(seen, "column"), this.#tags(false)));
    } while (this.take(Char.COMMA));
    return cols;
  }

  #newName(seen: Set<string>, what: string): string {
    const start = this.pos;
    const name = scanName(this);
    if (!isTagName(name)) throw this.error(notATagName(name), start);
    if (seen.has(name)) throw this.error(`The ${what} ${name} is repeated`, start);
    seen.add(name);
    return name;
  }
}
keepSpecimen(new ZincScanner(""));
