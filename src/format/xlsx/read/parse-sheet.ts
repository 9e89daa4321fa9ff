import { ownCopy } from "../../../cache/own-copy";
import { MAX_COLS } from "../../../error/limits";
import { printable, quote } from "../../../error/show";
import { isBlank } from "../../../sheet/rows";
import { addressOf, placeOf } from "../address";
import { cellText } from "../package/escapes";
import { damaged, MAX_UNPACKED_BYTES, tooLarge, tooMany } from "../package/faults";
import { RichText, type SheetPart, type Workbook } from "../package/workbook";
import {
  type Attribute,
  isTrue,
  SPARE_ELEMENTS,
  tooManyElements,
  type XmlHandler,
  xmlParser,
} from "../package/xml";
import {
  BOOL,
  CellStore,
  DURATION,
  ERROR,
  ISO_TIME,
  LONG_DIGITS,
  NUMBER,
  SHARED_TEXT,
  TEXT,
} from "./cell-store";
import { daysOfDuration } from "./iso-time";
import { type CellTaker, UsualCells } from "./usual-cells";

/** Some programs write more rows than Excel opens. */
const LAST_LINE = 2 ** 31 - 1;
const SHORT_CELL_BYTES = 26;
const MOST_RESERVED = 1 << 21;
/** A cell may come with a merge, a link, and a rule of a few elements. */
const ELEMENTS_BESIDE_CELL = 4;

/** Reads the XML of a sheet into a store. */
export function parseSheet(workbook: Workbook, sheet: SheetPart): CellStore {
  const handler = new SheetHandler(workbook, sheet);
  if (sheet.path !== undefined)
    workbook.zip.read(sheet.path, new UsualCells(handler, xmlParser(sheet.path, handler)));
  handler.store.sort();
  return handler.store;
}

class SheetHandler implements XmlHandler, CellTaker {
  readonly store: CellStore;
  isAtData = false;
  readonly #strings: readonly string[];
  readonly #name: string;
  readonly #path: string;
  readonly #rich = new RichText();
  #chars = 0;
  /** The elements that are no row, no cell and no part of one. */
  #others = 0;
  #hiddenLine = 0;
  #line = 0;
  #col = -1;
  /** The cell that the XML parser is in. */
  #cell: { style: number; type: string | undefined; value?: string; hasFormula?: boolean } | undefined;
  #isInValue = false;

  constructor({ strings, zip }: Workbook, { name, path = "" }: SheetPart) {
    // Memory that is never written to costs nothing, and growing would copy.
    this.store = new CellStore(Math.min(MOST_RESERVED, Math.ceil(zip.sizeOf(path) / SHORT_CELL_BYTES)));
    this.#strings = strings;
    this.#name = name;
    this.#path = path;
  }

  open(name: string, attribute: Attribute): void {
    this.isAtData = name === "sheetData";
    const cell = this.#cell;
    if (cell) {
      if (name === "f") cell.hasFormula = true;
      if (name === "is") cell.type = "inlineStr";
      if ((this.#isInValue = name === "v")) cell.value = "";
      this.#rich.open(name);
    } else if (name === "c") {
      const place = placeOf(attribute("r") ?? "");
      [this.#line, this.#col] = [place?.line ?? this.#line, place?.col ?? this.#col + 1];
      this.#cell = { style: Number(attribute("s") ?? 0), type: attribute("t") };
    } else if (name === "row") {
      this.row(Number(attribute("r") ?? this.#line + 1), isTrue(attribute("hidden")));
    } else this.#openOther(name, attribute);
  }

  #openOther(name: string, attribute: Attribute): void {
    const { size, hiddenCols, merges } = this.store;
    if (++this.#others > SPARE_ELEMENTS + size * ELEMENTS_BESIDE_CELL) throw tooManyElements(this.#path);
    if (name === "col" && (isTrue(attribute("hidden")) || Number(attribute("width")) === 0)) {
      if (hiddenCols.length === MAX_COLS) throw tooMany("16,384 hidden columns in a sheet");
      hiddenCols.push({ left: Number(attribute("min")) - 1, right: Number(attribute("max")) - 1 });
    } else if (name === "mergeCell") {
      const [from, to] = (attribute("ref") ?? "").split(":").map(placeOf);
      if (from && to) merges.push({ top: from.line, bottom: to.line, left: from.col, right: to.col });
    }
  }

  text(text: string): void {
    if (this.#isInValue) this.#cell!.value! += text;
    else this.#rich.text(text);
  }

  close(name: string): void {
    this.isAtData = this.#isInValue = false;
    if (name !== "c" || !this.#cell) return this.#rich.close(name);
    const { style, type, value, hasFormula } = this.#cell;
    this.#cell = undefined;
    const inline = this.#rich.take();
    if (type === "inlineStr" && inline !== "") return this.#addText(TEXT, style, inline);
    // A formula that gives an empty text has a result.
    if (hasFormula && (value === undefined || (value === "" && type !== "str"))) {
      const { uncalculated } = this.store;
      if (uncalculated.count++ === 0) [uncalculated.line, uncalculated.col] = [this.#line, this.#col];
    }
    this.cell(this.#line, this.#col, style, type, value);
  }

  row(line: number, isHidden: boolean): void {
    if (line !== this.#line) this.#col = -1;
    this.#line = line;
    if (isHidden) this.#hiddenLine = line;
  }

  cell(
    line: number,
    col: number,
    style: number,
    type: string | undefined,
    value: string | number | undefined,
  ): void {
    this.#line = line;
    this.#col = col;
    if (value === undefined || (typeof value === "string" && isBlank(value))) return;
    if (type === "s") {
      const text = this.#strings[Number(value)];
      if (text === undefined) throw this.#fault("has a text that the workbook lacks");
      if (!isBlank(text)) this.#add(SHARED_TEXT, style, Number(value), text.length);
      return;
    }
    if (typeof value === "number")
      return type === "b"
        ? this.#add(BOOL, style, Number(value === 1), 0)
        : this.#add(NUMBER, style, value, 0);
    switch (type) {
      case "str":
      case "inlineStr":
        return this.#addText(TEXT, style, cellText(value));
      case "b":
        return this.#add(BOOL, style, Number(/^(?:1|true)$/i.test(value.trim())), 0);
      case "e":
        return this.#addText(ERROR, style, value);
      case "d": {
        const days = daysOfDuration(value.trim());
        return days === undefined
          ? this.#addText(ISO_TIME, style, value.trim())
          : this.#add(DURATION, style, days, 0);
      }
    }
    const number = Number(value);
    if (!Number.isFinite(number)) return this.#addText(TEXT, style, value);
    // Excel would round an id of more than 15 digits, and other programs write it whole.
    if (
      value.length > 15 &&
      !Number.isSafeInteger(number) &&
      /^-?\d+$/.test(value) &&
      /[1-9]/.test(value.slice(15))
    )
      return this.#addText(LONG_DIGITS, style, value);
    this.#add(NUMBER, style, number, 0);
  }

  #addText(type: number, style: number, text: string): void {
    if (isBlank(text)) return;
    const { texts } = this.store;
    this.#add(type, style, texts.push(ownCopy(text)) - 1, text.length);
  }

  #add(type: number, style: number, value: number, chars: number): void {
    if (!(this.#line >= 1 && this.#line <= LAST_LINE && this.#col < MAX_COLS))
      throw this.#fault("lies outside the sheet");
    if ((this.#chars += chars) > MAX_UNPACKED_BYTES)
      throw tooLarge(`The cells of ${quote(this.#name)} repeat their texts to more than 1 GiB`);
    if (this.#line === this.#hiddenLine) this.store.hiddenLines.add(this.#line);
    this.store.add(this.#line, this.#col, type, style, value);
  }

  #fault(what: string): Error {
    return damaged(`${printable(addressOf(this.#name, this.#col, this.#line))} ${what}`);
  }
}
