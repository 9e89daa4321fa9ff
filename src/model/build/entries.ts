import { remembered } from "../../cache/remembered";
import type { Dict } from "../../dict/dict";
import { invalidOption } from "../../error/errors";
import { quote } from "../../error/show";
import type { Warn } from "../../error/warning";
import { isKind } from "../../value/kinds";
import { findZone, unknownZone } from "../../value/time/zone";
import type { ListColumns } from "../tagging/columns";
import {
  isVendorCode,
  type ObjectKind,
  otherTypeOf,
  type PointType,
  pointTypeOf,
  referenceOf,
  unitOfText,
} from "./bacnet";
import { isWritableBy, kindOfDataType, kindOfStates, shownBy } from "./cell-evidence";
import type { ModelOptions } from "./options";
import { type Misfit, type RowNamer, type Scope, scopeOfRow } from "./row-namer";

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
  /** Its place in a tree of folders. */
  readonly path: string | undefined;
  /** The controller that has it. */
  readonly device: string | undefined;
  readonly type: PointType | undefined;
  /** What the object is, if it is no point: `trend log`. */
  readonly otherType: string | undefined;
  /** Null for none, and `undefined` if the list does not say or the unit is not known. */
  readonly unit: string | null | undefined;
  /** Whether the list has a place for its unit. */
  readonly hasUnitSource: boolean;
  /** The kind that its states, its data type or its present value show. */
  readonly shownKind: ObjectKind | undefined;
  readonly isWritable: boolean;
  readonly tz: string | undefined;
}

type Fill = (scope: Scope) => string | undefined;

/** Beside a present value, `H` is hours far more often than henries. */
const unitOfValue = (text: string): string | null | undefined => unitOfText(text === "H" ? "h" : text);

/** Reads the rows of a list. With `isWhole` false, one that lacks a name is read no further, and so gives no warning. */
export function entryReader(
  namer: RowNamer,
  options: ModelOptions,
  columns: ListColumns,
  warn: Warn,
  isWhole: boolean,
): (row: Dict, number: number) => Entry {
  const column = (role: keyof ListColumns): Fill | undefined => {
    const name = columns[role];
    return name === undefined ? undefined : (scope) => scope(name)?.trim() || undefined;
  };
  const filler = (option: "site" | "equip" | "point" | "unit" | "objectType" | "tz"): Fill | undefined =>
    options[option] === undefined ? undefined : namer.filler(option, options[option]);
  const [site, equip, point] = [
    filler("site") ?? column("site"),
    filler("equip") ?? column("equip"),
    filler("point"),
  ];
  if (options.tz !== undefined && !options.tz.includes("{") && !findZone(options.tz))
    throw invalidOption(unknownZone(options.tz));
  const [unitText, typeText, tzText] = [
    filler("unit") ?? column("unit"),
    filler("objectType") ?? column("objectType"),
    filler("tz"),
  ];
  const [name, description, location, path, device, reference, log, dataType, access] = (
    ["name", "description", "location", "path", "device", "reference", "log", "dataType", "access"] as const
  ).map(column);

  const [typeOf, otherOf, statesOf] = [
    remembered(pointTypeOf),
    remembered(otherTypeOf),
    remembered(kindOfStates),
  ];
  const knownType = knownBy("objectType", pointTypeOf, warn);
  const knownUnit = knownBy("unit", unitOfText, warn);
  const knownValueUnit = knownBy("unit", unitOfValue, (notice) => warn({ ...notice, isHint: true }));
  const knownZone = knownBy("tz", (text) => findZone(text)?.name, warn);

  return (row, number) => {
    const found = namer.scopeOf(row);
    const misfit = typeof found === "function" ? undefined : found;
    const scope = typeof found === "function" ? found : scopeOfRow(row);
    const [siteName, equipName, pointName] = [site?.(scope), equip?.(scope), point?.(scope)];
    const isRead = isWhole || (!misfit && siteName && equipName && pointName);
    const [typeCell, unitCell, tzCell] = isRead
      ? [typeText?.(scope), unitText?.(scope), tzText?.(scope)]
      : [];
    const referred = reference && referenceOf(reference(scope) ?? "");
    // A column that was only guessed may hold types of a vendor's own.
    const isOther = isWhole && typeCell !== undefined && otherOf(typeCell) !== undefined;
    const type =
      (options.objectType === undefined || isOther ? typeOf(typeCell ?? "") : knownType(typeCell, number)) ??
      (referred && !isOther ? typeOf(referred.type) : undefined);
    const shown = shownBy(columns.value === undefined ? undefined : row.get(columns.value));
    const stateKind = options.unit === undefined && unitCell !== undefined ? statesOf(unitCell) : undefined;
    // A row that has the address of a log and of nothing else is that log.
    const logOnly = (typeText ?? reference) && referenceOf(log?.(scope) ?? "")?.type;
    const otherType =
      type || !isWhole ? undefined : otherTypeIn(typeCell ?? logOnly, referred?.type, unitCell);
    // What stands as the unit of a state is the list of its states.
    const hasUnit = (type?.kind ?? stateKind ?? "Number") === "Number";
    const unit = !hasUnit
      ? null
      : unitCell === undefined && options.unit === undefined
        ? knownValueUnit(shown.unit, number)
        : knownUnit(unitCell, number);
    const writable = row.get("writable");
    return {
      row,
      number,
      misfit,
      name: name?.(scope),
      site: siteName,
      equip: equipName,
      point: pointName,
      description: description?.(scope),
      location: location?.(scope),
      path: path?.(scope),
      device: device?.(scope) ?? (referred?.device || undefined),
      type,
      otherType,
      unit,
      hasUnitSource: unitText !== undefined || typeof unit === "string",
      shownKind: stateKind ?? (dataType && kindOfDataType(dataType(scope) ?? "")) ?? shown.kind,
      isWritable:
        writable === true ||
        isKind(writable, "marker") ||
        (access !== undefined && !type && isWritableBy(access(scope) ?? "") === true),
      tz: knownZone(tzCell, number),
    };
  };

  /** In a reference, any type that is none of a point's is another object's. */
  function otherTypeIn(
    cell = "",
    referred: string | undefined,
    unit: string | undefined,
  ): string | undefined {
    if (isVendorCode(cell) && !unitOfText(unit ?? "")) return `object of type ${cell}`;
    return otherOf(cell) ?? (referred && (otherOf(referred) ?? `object of type ${referred}`));
  }
}

/** Reads each text once, and warns at the first row of one that is not known. */
function knownBy<Known>(
  option: "unit" | "objectType" | "tz",
  read: (text: string) => Known | undefined,
  warn: Warn,
): (text: string | undefined, line: number) => Known | undefined {
  const results = new Map<string, Known | undefined>();
  return (text, line) => {
    if (text === undefined) return undefined;
    if (results.has(text)) return results.get(text);
    const result = read(text);
    results.set(text, result);
    if (result === undefined) {
      const message = `Row ${line} and any like it get no ${option}, as ${quote(text)} is not a known one`;
      warn({ code: `unknown-${option}`, message, example: text, line });
    }
    return result;
  };
}
