import { isDigit } from "../../text/chars";
import { extentOf, trimCell } from "../rows";
import type { SheetSettings } from "../settings";
import { type CellType, cellTyper, isValueType, type TypeOf } from "./cell-type";
import type { Layout } from "./layout";

// An aside is a line among or under the rows that is no data: a banner, a rule, a total, a closing remark.

/** What closes a report whatever its columns hold: a ruled line or a banner, or the words for the end. */
const CLOSING_LINE =
  /^(?:\*{3}|={3}|-{3,} *\w|_{3}|#{3}|<?end of (?:\w+ )?(?:report|file|data|export|log|list)\b|grand totals?:)/i;
/** What closes a report if it stands apart from the rows. */
const REMARK =
  /^(?:# |©|\(?\d+ (?:rows?|records?)\b|(?:report |file )?(?:generated|exported|printed|created|copyright)\b)/i;
const LABELLED = /^\w[\w ]*: /;
/** What stands in place of the time in a row that sums up the others. */
const SUMMARY =
  /^(?:(?:grand|sub)[ -]?)?(?:total[st]?|totale|totaal|sum|summ[ea]|som|gesamt|avg|average|mean|mittel(?:wert)?|m(?:in|ax)(?:imum)?|count|yhteensä|合計|合计|平均)(?![\p{L}])/iu;
const RULE = /^(?:([=_*~#`])\1{2,}|-{4,}|)$/;

/** Whether a line is drawn with `=====` or the like. Dashes in some cells alone are gaps. */
export function isRuleLine(cells: readonly string[]): boolean {
  const first = trimCell(cells[0] ?? "");
  return first.length > 2 && first[0] === first[1] && cells.every((cell) => RULE.test(trimCell(cell)));
}

/** Whether a line under a header is drawn with dashes, however short. */
export const isDashes = (cells: readonly string[]): boolean =>
  cells.every((cell) => /^:?[-–—]*:?$/.test(cell)) && cells.join("").length > 1;

/** Whether a line that follows a row, starts with this cell and fills another is data, whatever else it holds. */
export function isSurelyData(first: string, { headerRows, types }: Layout): boolean {
  const text = trimCell(first);
  if (text === headerRows[0]?.[0] || first.startsWith("\0")) return false;
  return text === "" || isDigit(text.charCodeAt(0)) || (!isValueType(types[0]) && !isRuleLine([text]));
}

/** What stands before a line. */
export type After = "row" | "blank" | "aside";

/** Tells the asides of one table from its rows. */
export class Asides {
  readonly #types: readonly CellType[];
  readonly #width: number;
  readonly #typeOf: TypeOf;
  /** Whether the first column holds times, so that a line without one is hardly data. */
  readonly isLog: boolean;

  constructor(types: readonly CellType[], width: number, settings: SheetSettings) {
    this.#types = types;
    this.#width = width;
    this.#typeOf = cellTyper(settings);
    this.isLog = types[0] === "time";
  }

  /** Whether a line may be an aside. What follows it settles that. */
  mayBe(cells: readonly string[], extent: number, after: After): boolean {
    const text = trimCell(cells[0]!);
    if (this.#width === 1 && extent === 1)
      return after === "aside" ? this.#typeOf(text) === "text" : CLOSING_LINE.test(text) && /end/i.test(text);
    if (extent === 1) return this.#isRemark(cells, text, after);
    if (after === "row" && (text === "" || isDigit(text.charCodeAt(0)))) return false;
    if (isRuleLine(cells) || this.isKeysAndValues(cells)) return true;
    // A sentence between two rules may have commas.
    if (after === "aside" && extent > this.#width && !isDigit(text.charCodeAt(0))) return true;
    const startsWithValues = isValueType(this.#types[0]);
    if (after !== "row" && (extent > this.#width || startsWithValues) && REMARK.test(text)) return true;
    return (
      (this.isLog ||
        (startsWithValues && (after === "aside" || (extent > this.#width && this.#types[1] === "time")))) &&
      this.#isOtherRow(cells, extent, text, after)
    );
  }

  /** Whether a line is like `Source,north.csv,Format,Summary`, in a log whose other columns are text and so show nothing. */
  isKeysAndValues(cells: readonly string[]): boolean {
    const extent = this.isLog ? extentOf(cells) : 0;
    const isKey = (cell: string): boolean => /^\p{Lu}[\p{L} ]*$/u.test(cell) && this.#typeOf(cell) === "text";
    if (
      extent < 4 ||
      extent % 2 > 0 ||
      extent > this.#width ||
      this.#types.slice(1, extent).some(isValueType)
    )
      return false;
    return cells.slice(0, extent).every((cell, at) => at % 2 > 0 || isKey(trimCell(cell)));
  }

  /** Whether a line of several cells is known by its words, and not only by being unlike the rows. */
  isPlain(cells: readonly string[]): boolean {
    const text = trimCell(cells[0]!);
    return isRuleLine(cells) || REMARK.test(text) || SUMMARY.test(text);
  }

  #isRemark(cells: readonly string[], text: string, after: After): boolean {
    if (CLOSING_LINE.test(text) || isRuleLine(cells)) return true;
    // Words under a column of times are never data. Under other columns they must read like a remark.
    if (after === "aside" || (this.isLog && /^\D/.test(text))) return this.#typeOf(text) === "text";
    const standsApart = after === "blank" || isValueType(this.#types[0]);
    return (REMARK.test(text) && (standsApart || cells.length === 1)) || (LABELLED.test(text) && standsApart);
  }

  /** Several cells that start with words where the rows have a time. */
  #isOtherRow(cells: readonly string[], extent: number, text: string, after: After): boolean {
    if (isDigit(text.charCodeAt(0))) return false;
    if (SUMMARY.test(text) || text.endsWith(":")) return true;
    // This spares typing every cell of a log whose times start with a word.
    if (after === "row" && extent <= this.#width && isDigit(cells[extent - 1]!.charCodeAt(0))) return false;
    const types = cells.slice(0, extent).map((cell) => this.#typeOf(trimCell(cell)));
    if (types[0] !== "text" && !(types[0] === "blank" && after === "aside")) return false;
    if (extent > this.#width) {
      const endsLikeARow = isValueType(types.at(-1)) && types.at(-1) === this.#types.at(-1);
      const hasCutTime = this.#typeOf(`${text}, ${trimCell(cells[1]!)}`) === "time";
      return !hasCutTime && (after === "aside" || !endsLikeARow);
    }
    const overValues = types.flatMap((type, col) =>
      col > 0 && type !== "blank" && isValueType(this.#types[col]) ? [type] : [],
    );
    if (after === "aside" && types[0] === "text") return true;
    return overValues.every((type) => type === "text") && overValues.length > 0;
  }
}
