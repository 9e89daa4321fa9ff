import { headingsOf } from "../../header/column-names";
import { subjectOf } from "../../header/subject";
import { says, type Sense } from "../../header/vocabulary";
import { namingWords } from "../../header/words";
import { headerUnit } from "../../value/unit/unit-spellings";
import { quantityOf } from "../../value/unit/units";
import { trimCell } from "../rows";
import type { CellType } from "./cell-type";

// A report may state its unit once, above the table: `UOM,kWh`, `Unit: m³` or `All values in kWh`.

const IN_A_CELL =
  /^([^:=]{1,40})[:=] *(.+)$|\b(?:values|readings|figures|data|werte)\b.* in +(\S+(?: \S+)?)$/i;

/** The quantities that a header may name, and the units that fit each. */
const QUANTITIES: readonly (readonly [Sense, RegExp])[] = [
  ["energy", /energy/],
  ["power", /power/],
  ["temperature", /temperature/],
  ["voltage", /potential/],
  ["current", /current/],
  ["money", /currency/],
];
// prettier-ignore
const NO_AMOUNTS: readonly Sense[] = [
  "duration", "counter", "calendar", "hour", "minute", "second", "period", "remark", "aboutUnit", "otherQuantity", "pointId",
];

/** `Unit A` is a flat. */
function unitIn(text = ""): string | undefined {
  const bare = text.replace(/^[[("]|[\])".]+$/g, "");
  return !/^[a-z]$/i.test(bare) && headerUnit(bare) ? bare : undefined;
}

const isUnitKey = (text: string): boolean => text.length < 40 && says(namingWords(text), "unit");

/** The units that a line states for a whole table. */
export function unitsStatedIn(line: readonly string[]): string[] {
  const cells = line.map(trimCell).filter(Boolean);
  return cells.flatMap((cell, at) => {
    const [, key, value, inSentence] = IN_A_CELL.exec(cell.slice(0, 200)) ?? [];
    const after = isUnitKey(cell) ? cells.slice(at + 1, at + 3).map(unitIn) : [];
    // Of several units after the key, none is that of the whole table.
    const next = after[1] && after[1] !== after[0] ? undefined : after[0];
    return (key !== undefined && isUnitKey(key) ? unitIn(value) : (unitIn(inSentence) ?? next)) ?? [];
  });
}

/**
 * The unit of each column that the lines above a table give one. It is for the numbers whose headers name none, and say
 * neither that they are of another quantity nor that they count or time the rows.
 */
export function statedUnits(
  above: readonly (readonly string[])[],
  headers: readonly string[],
  types: readonly CellType[],
): (string | undefined)[] {
  const headings = above.length > 0 ? headingsOf(headers) : [];
  const bare = headings.flatMap(({ unitText }, col) => (types[col] === "number" && !unitText ? col : []));
  const byColumn = above.find((line) => isUnitKey(line[0] ?? "") && line.filter(unitIn).length > 1);
  if (byColumn) return headers.map((_, col) => (bare.includes(col) ? unitIn(byColumn[col]) : undefined));

  const [unit, ...others] = above.flatMap(unitsStatedIn);
  if (unit === undefined || others.some((other) => headerUnit(other) !== headerUnit(unit))) return [];
  const quantity = quantityOf(headerUnit(unit));
  const fitOf = (header: string): "sure" | "maybe" | undefined => {
    const words = namingWords(header);
    const named = QUANTITIES.filter(([sense]) => says(words, sense));
    if (/\d:\d\d/.test(header) || (/\d/.test(header) && says(words.replace(/ ?\d+/g, ""), "periodPrefix")))
      return "sure";
    if (named.length > 0) return named.every(([, fits]) => fits.test(quantity)) ? "sure" : undefined;
    if (says(words, "value") || (says(words, "amount") && !says(words, "aboutUnit", "duration")))
      return "sure";
    const isOther = says(words, ...NO_AMOUNTS) || says(words, "owner") || /[([]/.test(header);
    return isOther || ["id", "label"].includes(subjectOf(header) ?? "") ? undefined : "maybe";
  };
  const fits = new Map(bare.map((col) => [col, fitOf(headers[col]!)]));
  const best = [...fits.values()].includes("sure") ? "sure" : "maybe";
  return headers.map((_, col) => (fits.get(col) === best ? unit : undefined));
}
