import { isKind, type Val } from "../../value/kinds";
import { type ObjectKind, unitOfText } from "./bacnet";

// What the cells of a point list show of a point's kind and unit, where no object type and no unit says it.

/** What lists write in place of a state's unit, and the kind that this shows. */
const STATES: readonly (readonly [RegExp, ObjectKind])[] = [
  [
    /^(?:bool(?:ean)?|binary|digital|[a-z]{2,20} \/ [a-z]{2,20}|(?:on|off|open|start|true|yes|active|normal|occ\w*)\/[a-z]{2,20})$/i,
    "Bool",
  ],
  [/^(?:enum\w*|states?|multi-?state|[\w ]+(?:\/[\w ]+){2,20})$/i, "Str"],
];

/** The data types of supervisors and of Modbus maps. A whole number may be anything. */
const DATA_TYPES: readonly (readonly [RegExp, ObjectKind])[] = [
  [/^(?:numeric|analog(?:ue)?|real|float|double)/i, "Number"],
  [/^(?:bool|binary|digital|coil|discrete|bit$)/i, "Bool"],
  [/^(?:enum|multi-?state|string)/i, "Str"],
];

/** The values that only a point of two states has. */
const TWO_STATES =
  /^(?:true|false|on|off|yes|no|(?:in)?active|(?:en|dis)abled?|running|stop(?:ped)?|open|closed?|ein|aus|marche|arr[eê]t)$/i;

/** A supervisor adds the status and the priority to a value: `72.0 °F {ok} @ def`. */
const STATUS = /\s*[{@].*/s;

const kindBy = (table: typeof STATES, text: string): ObjectKind | undefined =>
  table.find(([pattern]) => pattern.test(text))?.[1];

/** The kind that a cell among the units shows by holding states. */
export const kindOfStates = (text: string): ObjectKind | undefined =>
  unitOfText(text) ? undefined : kindBy(STATES, text);

export const kindOfDataType = (text: string): ObjectKind | undefined => kindBy(DATA_TYPES, text);

/** Whether a register may be written, by `R/W` or `RO`. Other text gives `undefined`. */
export const isWritableBy = (text: string): boolean | undefined =>
  /^(?:ro?|read(?:[ -]?only)?)$/i.test(text)
    ? false
    : /^(?:r\/?w|w|read ?[/-]? ?write|writ(?:e|e?able))$/i.test(text) || undefined;

/** What a present value shows. */
export interface Shown {
  readonly kind?: ObjectKind;
  /** The unit as it is written. */
  readonly unit?: string;
}

/** `21.5 °C` is a Number in °C and `On` a Bool. A whole number may be a state, so it shows nothing. */
export function shownBy(val: Val | undefined): Shown {
  if (typeof val === "boolean") return { kind: "Bool" };
  if (isKind(val, "number"))
    return val.unit
      ? { kind: "Number", unit: val.unit }
      : Number.isInteger(val.value)
        ? {}
        : { kind: "Number" };
  if (typeof val !== "string") return {};
  const text = val.replace(STATUS, "").trim();
  const [, number, unit] = /^([-+]?\d[\d.,]*(?:e[-+]?\d+)?) ?([^\d\s:/-].{0,29})?$/i.exec(text) ?? [];
  if (number === undefined) return TWO_STATES.test(text) ? { kind: "Bool" } : {};
  // `2 (Occupied)` is a state with its number.
  if (unit === undefined || unit.startsWith("(")) return /[.,]/.test(number) ? { kind: "Number" } : {};
  return { unit };
}
