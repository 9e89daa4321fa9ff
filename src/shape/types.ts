import type { DateTime } from "luxon";
import type { RecsInput } from "../coerce/to-rec-list";
import type { Dict } from "../dict/dict";
import type { DictInput, ValInput } from "../dict/make-dict";
import type { Kind, KindTypes } from "../value/kinds";

/** A shape, a list or a choice. `Output` is what it is read as, and `Input` what it may be written from. */
export interface Field<Output = unknown, Input = unknown> {
  /** @hidden */
  readonly "~field": { readonly types?: { readonly output: Output; readonly input: Input } };
}

/** A field that may be absent, as `shape.optional` makes it. */
export interface OptionalField<Of extends Kind | Field = Kind | Field> {
  /** @hidden */
  readonly "~optional": Of;
}

/** The fields of a shape, by the names of their tags. */
export type Fields = Readonly<Record<string, Kind | `${Kind}?` | Field | OptionalField>>;

/** What may be written as a kind beside its own values. */
interface PlainInputs {
  number: number;
  dateTime: Date | DateTime;
  dict: NonNullable<DictInput>;
  list: readonly ValInput[];
}

export type OutputOf<Of> = Of extends Kind ? KindTypes[Of] : Of extends Field<infer Output> ? Output : never;
export type InputOf<Of> = Of extends Kind
  ? KindTypes[Of] | (Of extends keyof PlainInputs ? PlainInputs[Of] : never)
  : Of extends Field<unknown, infer Input>
    ? Input
    : never;

/** The field inside one that may be absent, and else `never`. */
type Inside<Of> = Of extends `${infer Name}?` ? Name : Of extends OptionalField<infer Inner> ? Inner : never;
type IsOptional<Of> = [Inside<Of>] extends [never] ? false : true;
type IsMarker<Of> = [Of] extends ["marker"]
  ? true
  : [Inside<Of>] extends [never]
    ? false
    : [Inside<Of>] extends ["marker"]
      ? true
      : false;

/** Makes an editor show the properties of a type, and not how it was put together. */
type Flat<Parts> = { [Name in keyof Parts]: Parts[Name] } & {};

/** A marker is always there, as `true` or `false`. */
type MayBeAbsent<Of> = IsMarker<Of> extends true ? false : IsOptional<Of>;

export type RecordOf<All> = Flat<
  {
    readonly [
      Name in keyof All as MayBeAbsent<All[Name]> extends true ? never : Name
    ]: All[Name] extends "marker" ? true : IsMarker<All[Name]> extends true ? boolean : OutputOf<All[Name]>;
  } & {
    readonly [Name in keyof All as MayBeAbsent<All[Name]> extends true ? Name : never]?:
      OutputOf<Inside<All[Name]>> | undefined;
  }
>;

export type RecordInputOf<All> = Flat<
  {
    readonly [
      Name in keyof All as IsOptional<All[Name]> extends true ? never : Name
    ]: All[Name] extends "marker" ? true : InputOf<All[Name]>;
  } & {
    readonly [Name in keyof All as IsOptional<All[Name]> extends true ? Name : never]?:
      (IsMarker<All[Name]> extends true ? boolean : InputOf<Inside<All[Name]>> | null) | undefined;
  }
>;

/** What is wrong with a value, as a Standard Schema tells it. */
interface Issue {
  readonly message: string;
  readonly path: readonly (string | number)[];
}

interface StandardProps<Output> {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: (
    given: unknown,
  ) => { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] };
  readonly types?: { readonly input: unknown; readonly output: Output } | undefined;
}

/** The tags that a record must have, with their kinds. Made by {@link shape}. */
export interface Shape<Output = unknown, Input = Output> extends Field<Output, Input> {
  /** A record as a frozen object. It throws if a tag is missing or of another kind: `Point.parse(rec).curVal`. */
  readonly parse: (rec: DictInput) => Output;
  /** Every record of a grid or a list. An error names the row: `Point.all(grid)`. */
  readonly all: (recs: RecsInput) => readonly Output[];
  /** Whether `parse` would take it. It never throws: `grid.filter(Point.is)`. */
  readonly is: (rec: unknown) => boolean;
  /** The way back. The tags of `rec` that the shape does not name are kept: `Point.toDict({ ...point, his: true }, rec)`. */
  readonly toDict: (value: Input, rec?: DictInput | number) => Dict;
  /** Makes it a [Standard Schema](https://standardschema.dev), which Hono, tRPC and others take as it is. */
  readonly "~standard": StandardProps<Output>;
}

/**
 * The type of what a shape gives.
 *
 * @example
 * type Point = Infer<typeof Point>;
 */
export type Infer<Of extends Field> = OutputOf<Of>;
