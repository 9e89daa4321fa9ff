import { option, type Phrase, phrase } from "../../error/phrase";
import type { Num } from "../../value/num";
import { sharedNum } from "../../value/recent-values";
import { hasTwoMeanings } from "../../value/unit/unit-spellings";
import type { ColumnPlan } from "../plan/plan";
import type { ColumnWarner } from "./column-reader";
import { type NumberCell, numberCell } from "./number-cell";

const nameTheMark = (): Phrase => phrase`Name the decimal mark with ${option("decimal", ".", ",")}`;

/** Reads a cell as its column's plan says. Gives its text if the decimal mark is in doubt, with a warning. */
export function readNumber(
  text: string,
  line: number,
  plan: ColumnPlan,
  warner: ColumnWarner,
): Num | string | undefined {
  const cell = numberCell(text);
  if (!cell || (cell.isCode && isKeptAsCode(cell, text, plan))) return undefined;
  if (cell.notation === "brackets" && !plan.hasBrackets) return undefined;
  const { withDot, withComma, letter } = cell;
  // In a column of mixed values each cell stands by itself, so its letter needs no support from the others.
  const isUnitLetter =
    letter === plan.letter || (cell.unit !== undefined && (plan.reading === "mixed" || plan.declared));
  if (letter !== undefined && !isUnitLetter) return undefined;

  let value = plan.decimal === "," ? withComma : withDot;
  if (plan.decimal === undefined) {
    if (withDot !== undefined && withComma !== undefined && !Object.is(withDot, withComma)) {
      return warner.keep(
        { code: "decimal", why: "could have decimals or thousands", advice: nameTheMark },
        text,
        line,
      );
    }
    value ??= withComma;
  }
  if (plan.isDecimalDoubtful && !Object.is(withDot, withComma)) {
    warner.warn("decimal", text, line, () => [
      "was read with the decimal comma that another column has. ",
      nameTheMark(),
    ]);
  }
  if (value === undefined) {
    const why = `is no number with "${plan.decimal ?? ""}" as the decimal mark`;
    const advice = plan.isDecimalGiven ? () => "Correct the cell" : nameTheMark;
    return warner.keep({ code: "decimal", why, advice }, text, line);
  }
  const unit = plan.declared?.unit !== undefined && hasTwoMeanings(text) ? undefined : cell.unit;
  return sharedNum(value, unit ?? (Number.isFinite(value) ? plan.unit : undefined));
}

/** A code is a number only where its column calls for one, and never if that would change its digits. */
function isKeptAsCode(cell: NumberCell, text: string, plan: ColumnPlan): boolean {
  const digits = text.replace(/^\D?0*(?=\d)/, "");
  const isExact = digits.length <= 15 || String(Math.abs(cell.withDot ?? 0)) === digits;
  return !isExact || (plan.isWhole && !plan.declared);
}
