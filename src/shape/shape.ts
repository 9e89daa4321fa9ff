import { type RecsInput, toRecList } from "../coerce/to-rec-list";
import type { Dict } from "../dict/dict";
import { type DictInput, makeDict } from "../dict/make-dict";
import { HaystackError, invalidValue } from "../error/errors";
import { describe, quote } from "../error/show";
import { checkedTagName } from "../text/tag-name";
import { isKind, type Kind, KINDS, type Val } from "../value/kinds";
import { isPlainObject } from "../value/plain-data";
import {
  choiceCodec,
  type Codec,
  kindCodec,
  listCodec,
  type Misfit,
  type Path,
  recordCodec,
  type Tag,
  Unwritable,
} from "./fields";
import type {
  Field,
  Fields,
  InputOf,
  OptionalField,
  OutputOf,
  RecordInputOf,
  RecordOf,
  Shape,
} from "./types";

/** Makes shapes, and the fields that are more than a kind. */
export interface ShapeMaker {
  /** The shape of a record with these fields. */
  <All extends Fields>(fields: All): Shape<RecordOf<All>, RecordInputOf<All>>;
  /** A list whose items are all of one field: `shape.list("ref")`. */
  readonly list: <Of extends Kind | Field>(
    item: Of,
  ) => Field<readonly OutputOf<Of>[], readonly InputOf<Of>[]>;
  /** The first of some fields that fits: `shape.oneOf("number", "bool", "na")`. */
  readonly oneOf: <Of extends readonly [Kind | Field, ...(Kind | Field)[]]>(
    ...options: Of
  ) => Field<OutputOf<Of[number]>, InputOf<Of[number]>>;
  /** What `?` is to a kind, for any field: `shape.optional(Address)`. */
  readonly optional: <Of extends Kind | Field>(field: Of) => OptionalField<Of>;
}

function codecOf(field: unknown, where: string): Codec {
  if (KINDS.includes(field as Kind)) return kindCodec(field as Kind);
  const codec = (field as Partial<Field> | null | undefined)?.["~field"];
  if (codec) return codec as Codec;
  throw invalidValue(
    `${where} must be a kind, a shape, shape.list or shape.oneOf, not ${describe(field)}. The kinds are ${KINDS.join(", ")}`,
  );
}

const fieldOf = (codec: Codec): Field<never, never> =>
  Object.freeze({ "~field": Object.freeze(codec) as never });

function tagOf([name, field]: [string, unknown]): Tag {
  const inner =
    typeof field === "string"
      ? field.replace(/\?$/, "")
      : ((field as Partial<OptionalField> | null)?.["~optional"] ?? field);
  const codec = codecOf(inner, `The field ${name}`);
  return { name: checkedTagName(name), codec, isOptional: inner !== field, isMarker: inner === "marker" };
}

/** `address.city`, `zones[2]` */
const pathText = (path: Path): string =>
  path.map((step, at) => (typeof step === "number" ? `[${step}]` : at > 0 ? `.${step}` : step)).join("");

/** What is wrong with a record, and how it is told for that record's name. */
interface Fault {
  readonly code: string;
  readonly path: Path;
  readonly textFor: (record: string) => string;
}

function faultOf({ path, wanted, found }: Misfit): Fault {
  const what = (record: string): string =>
    path.length > 0 ? `The tag ${pathText(path)} of ${record}` : "A record";
  if (found === undefined && path.length > 0)
    return {
      code: "missing-tag",
      path,
      textFor: (record) => `${what(record)} is missing, and must be ${wanted}`,
    };
  return {
    code: "wrong-kind",
    path,
    textFor: (record) => `${what(record)} is ${found ?? "null"}, not ${wanted}`,
  };
}

/** `row 3 (@ahu1)`, `@ahu1`, `"AHU-1"` */
function nameOf(dict: Val | null, row?: number): string {
  const own = !isKind(dict, "dict") ? "" : dict.id ? `@${dict.id.id}` : dict.dis && quote(dict.dis);
  return row === undefined ? own || "the record" : own ? `row ${row} (${own})` : `row ${row}`;
}

/** A record as a Dict and as what a program gets, unless it has faults. */
interface Outcome {
  readonly dict: Val | null;
  readonly value: unknown;
  readonly faults: readonly Fault[];
}

function outcomeOf(codec: Codec, given: unknown, old?: Dict): Outcome {
  let dict: Val | null;
  try {
    dict = isKind(given, "dict") && !old ? given : codec.write(given, old);
  } catch (error) {
    if (!(error instanceof Unwritable || error instanceof HaystackError)) throw error;
    const path = error instanceof Unwritable ? error.path : [];
    const textFor = (record: string): string =>
      path.length > 0
        ? `The tag ${pathText(path)} of ${record} has no value: ${error.message}`
        : error.message;
    return { dict: null, value: undefined, faults: [{ code: "invalid-value", path, textFor }] };
  }
  const misfits: Misfit[] = dict === null ? [{ path: [], wanted: codec.wanted, found: undefined }] : [];
  return { dict, value: dict === null ? undefined : codec.read(dict, misfits), faults: misfits.map(faultOf) };
}

function checked(outcome: Outcome, row?: number): Outcome {
  const [fault] = outcome.faults;
  if (fault) throw new HaystackError(fault.code, fault.textFor(nameOf(outcome.dict, row)));
  return outcome;
}

function makeShape(fields: Fields): Shape {
  if (!isPlainObject(fields))
    throw invalidValue(`A shape is made of an object of fields, not ${describe(fields)}`);
  const codec = recordCodec(Object.entries(fields).map(tagOf));
  const validate: Shape["~standard"]["validate"] = (given) => {
    const { dict, value, faults } = outcomeOf(codec, given);
    return faults.length === 0
      ? { value }
      : { issues: faults.map(({ path, textFor }) => ({ message: textFor(nameOf(dict)), path })) };
  };
  return Object.freeze({
    ...fieldOf(codec),
    parse: (rec: DictInput) => checked(outcomeOf(codec, rec)).value,
    all: (recs: RecsInput) => {
      // Plain objects are read by their fields, which know `true` for a marker.
      const rows: readonly unknown[] = Array.isArray(recs)
        ? recs
        : isPlainObject(recs)
          ? [recs]
          : toRecList(recs);
      return Object.freeze(Array.from(rows, (rec, at) => checked(outcomeOf(codec, rec), at + 1).value));
    },
    is: (rec: unknown) => {
      try {
        return outcomeOf(codec, rec).faults.length === 0;
      } catch {
        // An object's own getter may throw.
        return false;
      }
    },
    // `map` passes an index in place of the record.
    toDict: (value: unknown, rec?: DictInput | number) =>
      checked(outcomeOf(codec, value, typeof rec === "number" ? undefined : makeDict(rec))).dict as Dict,
    "~standard": Object.freeze({ version: 1, vendor: "hayrick", validate }),
  });
}

/**
 * The tags that a record must have, by their kinds. A `?` marks one that may be absent. Other tags are no fault.
 *
 * @example
 * const Point = shape({ id: "ref", dis: "str", point: "marker", his: "marker?", curVal: "number?" });
 * Point.parse(rec).curVal?.to("°C");
 */
export const shape = /* @__PURE__ */ Object.assign(makeShape, {
  list: (item: unknown) => fieldOf(listCodec(codecOf(item, "A list's item"))),
  oneOf: (...options: unknown[]) =>
    fieldOf(
      choiceCodec((options.length > 0 ? options : [undefined]).map((option) => codecOf(option, "An option"))),
    ),
  optional: (field: unknown) => Object.freeze({ "~optional": field }),
}) as ShapeMaker;
