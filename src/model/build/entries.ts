import type { Dict } from "../../dict/dict";
import { displayText } from "../../dict/display-name";
import { invalidOption } from "../../error/errors";
import { quote } from "../../error/show";
import type { Warn } from "../../error/warning";
import type { Grid } from "../../grid/grid";
import { findZone, unknownZone } from "../../value/time/zone";
import type { ListColumns } from "../tagging/columns";
import { type PointType, pointTypeOf, STATES, unitOfText } from "./bacnet";
import type { ModelOptions } from "./options";
import { type Misfit, RowNamer, type Scope } from "./row-namer";

/** What a row of the list says, by the templates and by the columns that were chosen. */
export interface Entry {
  readonly row: Dict;
  /** Its place in the list, from 1. */
  readonly number: number;
  /** Why a pattern does not fit it. */
  readonly misfit: Misfit | undefined;
  /** Its whole name in the list. */
  readonly name: string | undefined;
  readonly site: string | undefined;
  readonly equip: string | undefined;
  readonly point: string | undefined;
  readonly description: string | undefined;
  readonly location: string | undefined;
  readonly type: PointType | undefined;
  /** Null for none, and `undefined` if the list does not say or the unit is not known. */
  readonly unit: string | null | undefined;
  /** Whether the list has a place for its unit. */
  readonly hasUnitSource: boolean;
  /** What it has in place of a unit shows it to be a Bool or a Str. */
  readonly stateKind: "Bool" | "Str" | undefined;
  readonly tz: string | undefined;
}

type Fill = (scope: Scope) => string | undefined;

/** Reads the rows of a list. With `isWhole` false, one that lacks a name is read no further, and so gives no warning. */
export function entryReader(
  grid: Grid,
  options: ModelOptions,
  columns: ListColumns,
  warn: Warn,
  isWhole: boolean,
): (row: Dict, number: number) => Entry {
  const namer = new RowNamer(grid, options.match);
  const ofColumn = (name: string | undefined): Fill | undefined =>
    name === undefined ? undefined : (scope) => scope(name)?.trim() || undefined;
  const filler = (option: "site" | "equip" | "point" | "unit" | "objectType" | "tz"): Fill | undefined =>
    options[option] === undefined ? undefined : namer.filler(option, options[option]);
  const [site, equip, point] = [filler("site") ?? ofColumn(columns.site), filler("equip"), filler("point")];
  if (options.tz !== undefined && !options.tz.includes("{") && !findZone(options.tz))
    throw invalidOption(unknownZone(options.tz));
  const [unitText, typeText, tzText] = [
    filler("unit") ?? ofColumn(columns.unit),
    filler("objectType") ?? ofColumn(columns.objectType),
    filler("tz"),
  ];
  const [name, description, location] = [columns.name, columns.description, columns.location].map(ofColumn);
  const equipColumn = ofColumn(columns.equip);

  const warned = new Set<string>();
  const known = <T>(
    option: "unit" | "objectType" | "tz",
    text: string | undefined,
    read: (text: string) => T | undefined,
    line: number,
  ): T | undefined => {
    const result = text === undefined ? undefined : read(text);
    if (text === undefined || result !== undefined || warned.has(option + text)) return result;
    warned.add(option + text);
    warn({
      code: `unknown-${option}`,
      message: `Row ${line} and any like it get no ${option}, as ${quote(text)} is not a known one`,
      example: text,
      line,
    });
    return undefined;
  };

  return (row, number) => {
    const found = namer.scopeOf(row);
    const misfit = typeof found === "function" ? undefined : found;
    const scope: Scope =
      typeof found === "function"
        ? found
        : (tag) => (row.has(tag) ? displayText(row.require(tag)) : undefined);
    const names = { site: site?.(scope), equip: (equip ?? equipColumn)?.(scope), point: point?.(scope) };
    const read = (fill: Fill | undefined): string | undefined =>
      isWhole || (!misfit && names.site && names.equip && names.point) ? fill?.(scope) : undefined;
    // A column that was only guessed may hold types of a vendor's own.
    const type =
      options.objectType === undefined
        ? pointTypeOf(read(typeText) ?? "")
        : known("objectType", read(typeText), pointTypeOf, number);
    const written = read(unitText);
    const stateKind =
      options.unit === undefined
        ? STATES.find(([pattern]) => pattern.test(written ?? "") && !unitOfText(written!))?.[1]
        : undefined;
    // What stands as the unit of a state is the list of its states.
    const unit =
      (type?.kind ?? stateKind ?? "Number") === "Number" ? known("unit", written, unitOfText, number) : null;
    const tz = known("tz", read(tzText), (text) => findZone(text)?.name, number);
    return {
      row,
      number,
      misfit,
      name: name?.(scope),
      ...names,
      description: description?.(scope),
      location: location?.(scope),
      type,
      unit,
      hasUnitSource: unitText !== undefined,
      stateKind,
      tz,
    };
  };
}
