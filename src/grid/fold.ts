import { checkedFunction } from "../error/checked";
import { toVal, type ValInput } from "../dict/make-dict";
import { UnitError } from "../error/errors";
import { isKind, type Val } from "../value/kinds";
import { type Num, num, toNum } from "../value/num";
import { NA, type Na } from "../value/singletons";
import { unitOfSum } from "../value/unit/unit-math";

/** Makes one value of many. It is given the values that are not null, NA among them. */
export type Fold = (vals: readonly Val[]) => ValInput;

/** A list of values, or one of several. */
export type FoldInput = ValInput | readonly ValInput[];

function present(inputs: readonly FoldInput[]): Val[] {
  return (inputs.flat() as unknown[]).map((each) => toVal(each)).filter((val) => val !== null);
}

/** Null without values, and NA if one of them is. */
function ofNumbers(inputs: readonly FoldInput[], reduce: (numbers: Num[]) => Num): Num | Na | null {
  const vals = present(inputs);
  if (vals.some((val) => isKind(val, "na"))) return NA;
  return vals.length > 0 ? reduce(vals.map(toNum)) : null;
}

function total(numbers: readonly Num[]): Num {
  const unit = numbers.reduce<string | undefined>((found, each) => unitOfSum(found, each.unit), undefined);
  return num(numbers.reduce((result, each) => result + each.value, 0)).as(unit);
}

function extreme(numbers: readonly Num[], pick: (a: number, b: number) => number): Num {
  const units = [...new Set(numbers.flatMap((each) => each.unit ?? []))];
  if (units.length > 1)
    throw new UnitError(`${units[0]!} and ${units[1]!} cannot be compared; convert one of them first`);
  return num(numbers.reduce((result, each) => pick(result, each.value), numbers[0]!.value)).as(units[0]);
}

/** The sum of numbers in one unit. Null without values, and NA if one is NA: `grid.foldCol("kw", sum)`. */
export function sum(...vals: FoldInput[]): Num | Na | null {
  return ofNumbers(vals, total);
}

/** The mean, with the rules of {@link sum}: `fold([1, 2], avg)`. */
export function avg(...vals: FoldInput[]): Num | Na | null {
  return ofNumbers(vals, (numbers) => total(numbers).div(numbers.length));
}

/** The least, with the rules of {@link sum}: `min(7, 4)`. */
export function min(...vals: FoldInput[]): Num | Na | null {
  return ofNumbers(vals, (numbers) => extreme(numbers, Math.min));
}

/** The greatest, with the rules of {@link sum}: `max(7, 4)`. */
export function max(...vals: FoldInput[]): Num | Na | null {
  return ofNumbers(vals, (numbers) => extreme(numbers, Math.max));
}

/** The greatest less the least, with the rules of {@link sum}: `fold(temps, spread)` is in `Δ°F`. */
export function spread(...vals: FoldInput[]): Num | Na | null {
  return ofNumbers(vals, (numbers) => extreme(numbers, Math.max).minus(extreme(numbers, Math.min)));
}

/** How many values are not null, of any kind and NA included: `grid.foldCol("val", count)`. */
export function count(...vals: FoldInput[]): Num {
  return num(present(vals).length);
}

/**
 * Makes one value of a list, with one of the folds or a function of the caller's.
 *
 * @example
 * fold([1, 2, null, 3], sum); // 6
 */
export function fold(list: readonly ValInput[], reduce: Fold): Val | null {
  return toVal(checkedFunction(reduce)(present([list])));
}
