import type { Num } from "../../value/num";
import { sharedNum } from "../../value/recent-values";
import type { ColumnWarner } from "./column-reader";
import { type NumberCell, numberCell } from "./number-cell";
import { hasTwoMeanings } from "../../header/unit-spellings";
import type { ColumnPlan } from "../plan/plan";

const NAME_THE_MARK = "Name the decimal mark with decimal (--decimal . or --decimal ,)";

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
      return warner.keep("decimal", text, line, "could have decimals or thousands", NAME_THE_MARK);
    }
    value ??= withComma;
  }
  if (plan.isDecimalDoubtful && !Object.is(withDot, withComma)) {
    warner.warn(
      "decimal",
      text,
      line,
      `was read with the decimal comma that another column has. ${NAME_THE_MARK}`,
    );
  }
  if (value === undefined) {
    return warner.keep(
      "decimal",
      text,
      line,
      `is no number with "${plan.decimal ?? ""}" as the decimal mark`,
      NAME_THE_MARK,
    );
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
