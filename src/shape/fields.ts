import type { Dict } from "../dict/dict";
import { withoutHayson } from "../dict/from-hayson";
import { dictOfTags, fromCore, isTags, toVal } from "../dict/make-dict";
import { HaystackError } from "../error/errors";
import { equals } from "../value/compare";
import { isKind, isList, type Kind, kindOf, type Val } from "../value/kinds";
import { isPlainObject } from "../value/plain-data";
import { MARKER } from "../value/singletons";

// How each sort of field reads a value and writes it back.

/** The way to a value from its record: the names of tags, and the indexes in lists. */
export type Path = readonly (string | number)[];

/** A value that does not fit its field. */
export interface Misfit {
  readonly path: Path;
  /** `a number or a bool` */
  readonly wanted: string;
  /** Its kind, or `undefined` if it is missing. */
  readonly found: string | undefined;
}

export interface Codec {
  readonly wanted: string;
  /** The value as the program gets it. What does not fit is added to `misfits`. */
  readonly read: (val: Val, misfits: Misfit[]) => unknown;
  /** The value of what a program gives, unchecked. `old` is the value that it replaces. */
  readonly write: (given: unknown, old?: Val | null) => Val | null;
}

/** A tag of a record. */
export interface Tag {
  readonly name: string;
  readonly codec: Codec;
  readonly isOptional: boolean;
  /** A marker is read as `true`, and as `false` where it is absent. */
  readonly isMarker: boolean;
}

/** Plain data that has no Haystack kind, and where it lies. */
export class Unwritable extends Error {
  readonly path: Path;

  constructor(message: string, path: Path) {
    super(message);
    this.path = path;
  }
}

const withArticle = (kind: string): string => `${/^(?:na|xstr)$/.test(kind) ? "an" : "a"} ${kind}`;

const plainly = (given: unknown): Val | null => toVal(withoutHayson(given));

function misfit(misfits: Misfit[], wanted: string, val: Val | null | undefined): null {
  misfits.push({
    path: [],
    wanted,
    found: val === undefined ? undefined : val === null ? "null" : withArticle(kindOf(val)),
  });
  return null;
}

/** Puts a step before the paths of the misfits from `first` on. */
function placeUnder(step: string | number, misfits: Misfit[], first: number): void {
  for (let at = first; at < misfits.length; at++)
    misfits[at] = { ...misfits[at]!, path: [step, ...misfits[at]!.path] };
}

function writeUnder(
  step: string | number,
  codec: Codec,
  given: unknown,
  old: Val | null | undefined,
): Val | null {
  try {
    return codec.write(given, old);
  } catch (error) {
    if (error instanceof Unwritable) throw new Unwritable(error.message, [step, ...error.path]);
    throw error instanceof HaystackError ? new Unwritable(error.message, [step]) : error;
  }
}

export function kindCodec(kind: Kind): Codec {
  const wanted = withArticle(kind);
  return {
    wanted,
    read: (val, misfits) => (kindOf(val) === kind ? val : misfit(misfits, wanted, val)),
    write: plainly,
  };
}

export function listCodec(item: Codec): Codec {
  const wanted = "a list";
  return {
    wanted,
    read(val, misfits) {
      if (!isList(val)) return misfit(misfits, wanted, val);
      const items = val.map((each, at) => {
        const first = misfits.length;
        const read = each === null ? misfit(misfits, item.wanted, each) : item.read(each, misfits);
        placeUnder(at, misfits, first);
        return read;
      });
      return Object.freeze(items);
    },
    write(given, old) {
      const items: unknown = fromCore(given);
      if (!Array.isArray(items)) return plainly(items);
      const olds = isList(old) ? formerItems(items, old, item) : [];
      return toVal(Array.from(items, (each, at) => writeUnder(at, item, each, olds[at])));
    },
  };
}

/**
 * For each item of a list, the old one whose other tags it keeps: one that is unchanged, wherever it now stands, or else
 * the one in its place if the list is as long as it was.
 */
function formerItems(
  items: readonly unknown[],
  old: readonly (Val | null)[],
  item: Codec,
): (Val | null | undefined)[] {
  if (!old.some((each) => isKind(each, "dict") || isList(each))) return [];
  const free = new Set(old.keys());
  const unchanged = items.map((each, at) => {
    const isSame = (index: number): boolean =>
      free.has(index) && equals(writeUnder(at, item, each, old[index]), old[index]);
    const found = isSame(at) ? at : [...free].find(isSame);
    free.delete(found ?? -1);
    return found;
  });
  return unchanged.map((found, at) => old[found ?? (items.length === old.length && free.has(at) ? at : -1)]);
}

export function choiceCodec(options: readonly Codec[]): Codec {
  const wanted = [...new Set(options.map((option) => option.wanted))].join(" or ");
  const sizeOf = (val: Val | null): number => (isKind(val, "dict") ? val.size : 0);
  return {
    wanted,
    read(val, misfits) {
      let nearest: Misfit[] | undefined;
      for (const option of options) {
        const own: Misfit[] = [];
        const read = option.read(val, own);
        if (own.length === 0) return read;
        // An option of the right kind says best what is wrong inside the value.
        if (own[0]!.path.length > 0 && own.length < (nearest?.length ?? Infinity)) nearest = own;
      }
      if (!nearest) return misfit(misfits, wanted, val);
      for (const each of nearest) misfits.push(each);
      return null;
    },
    write(given, old) {
      const written = options.map((option) => ({ option, val: option.write(given, old) }));
      const fitting = written.filter(({ option, val }) => {
        const misfits: Misfit[] = [];
        return val !== null && (option.read(val, misfits), misfits.length === 0);
      });
      // Of several shapes that fit, the one that keeps the most tags is meant.
      return (fitting.length > 0 ? fitting : written).reduce((a, b) =>
        sizeOf(b.val) > sizeOf(a.val) ? b : a,
      ).val;
    },
  };
}

export function recordCodec(tags: readonly Tag[]): Codec {
  const wanted = "a dict";

  return {
    wanted,
    read(dict, misfits) {
      if (!isKind(dict, "dict")) return misfit(misfits, wanted, dict);
      const record: Record<string, unknown> = {};
      for (const { name, codec, isOptional, isMarker } of tags) {
        const [val, first] = [dict.get(name), misfits.length];
        if (val !== undefined) {
          const read = codec.read(val, misfits);
          record[name] = isMarker || read;
        } else if (!isOptional) misfit(misfits, codec.wanted, val);
        // Every object inherits a `constructor` and a `valueOf`, which are legal tag names.
        else if (isMarker || name in record) record[name] = isMarker ? false : undefined;
        if (misfits.length > first) placeUnder(name, misfits, first);
      }
      return Object.freeze(record);
    },
    write(input, old) {
      const given: unknown = fromCore(input);
      const valueOf = propertiesOf(given);
      if (!valueOf) return plainly(given);
      const before = isKind(old, "dict") ? old : undefined;
      const all = new Map<string, Val | null>(before ?? (isKind(given, "dict") ? given : []));
      for (const { name, codec, isMarker } of tags) {
        const value = valueOf(name);
        const isFlag = isMarker && typeof value === "boolean" && !isKind(given, "dict");
        all.set(name, isFlag ? (value ? MARKER : null) : writeUnder(name, codec, value, before?.get(name)));
      }
      const kept = [...all].filter((entry): entry is [string, Val] => entry[1] !== null);
      return dictOfTags(
        kept.map(([name]) => name),
        kept.map(([, val]) => val),
      );
    },
  };
}

/** What gives the properties of a record, if it is one. */
function propertiesOf(given: unknown): ((name: string) => unknown) | undefined {
  if (!isPlainObject(given))
    return isKind(given, "dict") || isTags(given) ? (name) => (given as Dict).get(name) : undefined;
  const object = given as Record<string, unknown>;
  if ((object._kind ?? "dict") !== "dict") return undefined;
  return (name) => (Object.hasOwn(object, name) ? object[name] : undefined);
}
