import { codeAt } from "../../cache/code-at";
import { keepSpecimen } from "../../cache/specimens";
import { type Dict, EMPTY_DICT } from "../../dict/dict";
import { standardNames } from "../../dict/names";
import { ignoreWarning, type ReadOptions, type Warn } from "../../error/warning";
import { makeCol } from "../../grid/col";
import { Packer } from "../../grid/columns/packer";
import { rowsOfParts } from "../../grid/columns/parts";
import { type Grid, gridOf } from "../../grid/grid";
import { makeHead } from "../../grid/head";
import { CellPattern } from "../../grid/repeats/cell-pattern";
import { Codes } from "../../grid/repeats/codes";
import { LF, MINUS } from "../../text/chars";
import type { Val } from "../../value/kinds";
import type { Reader } from "../codec";
import { wholeTextParser } from "../io/buffering-parser";
import type { TextInput } from "../io/decoder";
import { readWhole } from "../io/in-memory";
import { Lines } from "./lines";
import { RecordReader } from "./records";

/** Reads the records of a text into a grid, which is packed where they are a history. */
class TrioParser {
  readonly #lines: Lines;
  readonly #records: RecordReader;
  readonly #packer: Packer;
  readonly #codes = new Codes();
  /** How each tag's line was last spelled, by its place. */
  readonly #patterns: (CellPattern | undefined)[] = [];

  constructor(text: string, warn: Warn) {
    this.#lines = new Lines(text);
    this.#records = new RecordReader(this.#lines, 0, warn);
    this.#records.onPlainLine = (line, place, val) => this.#learn(line, place, val);
    this.#packer = new Packer(this.#records.names);
  }

  grid(): Grid {
    for (;;) {
      if (this.#packer.packedWidth > 0 && this.#takeLike()) continue;
      const record = this.#records.next();
      if (!record) break;
      this.#add(record);
    }
    const cols = standardNames([this.#records]).map((name) => makeCol(name, EMPTY_DICT));
    return gridOf(makeHead(EMPTY_DICT, cols), rowsOfParts(this.#packer.take()));
  }

  /** A packed row has its tags in the order in which they first came. */
  #add(record: Dict): void {
    const [packer, { names }] = [this.#packer, this.#records];
    let next = 0;
    for (let place = 0; place < packer.packedWidth; place++)
      if (names[place] === record.names[next]) packer.set(place, record.vals[next++]!);
    if (next === record.size) return packer.endRow();
    packer.clear();
    packer.addRow(record);
  }

  #learn(line: string, place: number, val: Val): void {
    // The digits of a comment are not those of the value.
    if (this.#packer.packedWidth === 0 || line.includes("//")) return;
    const pattern = (this.#patterns[place] ??= new CellPattern(this.#packer, place, this.#codes));
    pattern.learn(line, 0, line.indexOf(":") + 1, line.length, val);
  }

  /** The fast path for a record whose lines differ from earlier ones only in their digits, and end in plain dashes. */
  #takeLike(): boolean {
    const [lines, packer] = [this.#lines, this.#packer];
    const { text } = lines;
    let { pos } = lines;
    let count = 0;
    for (let place = 0; place < packer.packedWidth; place++) {
      const pattern = this.#patterns[place];
      const end = pattern === undefined ? -1 : pattern.scan(text, pos);
      if (end < 0 || codeAt(text, end) !== LF) continue;
      pattern!.store();
      pos = end + 1;
      count++;
    }
    const dashes = pos;
    while (pos < text.length && codeAt(text, pos) === MINUS) pos++;
    const endsInDashes = pos > dashes && pos < text.length && codeAt(text, pos) === LF;
    if (count === 0 || !endsInDashes || this.#records.isIndented) {
      packer.clear();
      return false;
    }
    packer.endRow();
    lines.pos = pos + 1;
    lines.number += count + 1;
    return true;
  }
}
keepSpecimen(new TrioParser("", ignoreWarning));

const readRecords = (text: string, warn: Warn): Grid =>
  new TrioParser(text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text, warn).grid();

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
