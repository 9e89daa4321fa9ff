import { HaystackError, invalidValue } from "../error/errors";
import { describe, quote } from "../error/show";
import { isKind, type Kind, kindOf, KINDS, type KindTypes, type Val } from "../value/kinds";
import { hayson, literal } from "../value/literal/literal";
import type { Ref } from "../value/ref";
import { CHECKED, type Checked, type Json, Value } from "../value/value";
import { displayName } from "./display-name";
import { toJsonKey } from "./json-key";
import { indexOfName } from "./names";

/**
 * An immutable set of tags, each a name and a value that is not null. Made by {@link makeDict}.
 *
 * @example
 * for (const [name, val] of makeDict({ dis: "AHU-1", equip: MARKER })) console.log(name, val);
 */
export class Dict extends Value implements Iterable<[string, Val]> {
  readonly kind = "dict";
  /** The names of the tags, in the order they were given. */
  readonly names: readonly string[];
  /** @internal The value of each name. Dicts with the same tags share `names`, so a row costs only this array. */
  readonly vals: readonly Val[];

  /** @internal Takes `vals` over. `names` is already frozen. */
  constructor(proof: Checked, names: readonly string[], vals: Val[]) {
    super(proof);
    this.names = names;
    this.vals = Object.freeze(vals);
    Object.freeze(this);
  }

  /** The number of tags. */
  get size(): number {
    return this.names.length;
  }

  /** The `id` tag, if it is a Ref. */
  get id(): Ref | undefined {
    const id = this.get("id");
    return isKind(id, "ref") ? id : undefined;
  }

  /** The display name, as {@link dictToDis} finds it. */
  get dis(): string {
    return displayName(this) ?? "";
  }

  /**
   * A tag's value, or `undefined` if it is absent. With `kind`, a value of another kind is an error.
   *
   * @example
   * site.get("area", "number")?.value;
   */
  get(name: string): Val | undefined;
  get<K extends Kind>(name: string, kind: K): KindTypes[K] | undefined;
  get(name: string, kind?: Kind): Val | undefined {
    const index = indexOfName(this.names, name);
    if (index < 0) return undefined;
    const val = this.vals[index]!;
    if (kind === undefined || kindOf(val) === kind) return val;
    if (!KINDS.includes(kind)) throw invalidValue(`${describe(kind)} is not a kind: use ${KINDS.join(", ")}`);
    throw new HaystackError(
      "wrong-kind",
      `The tag ${name} of ${label(this)} is a ${kindOf(val)}, not a ${kind}`,
    );
  }

  /**
   * Like `get`, but an absent tag is an error.
   *
   * @example
   * point.require("equipRef", "ref").id;
   */
  require(name: string): Val;
  require<K extends Kind>(name: string, kind: K): KindTypes[K];
  require(name: string, kind?: Kind): Val {
    const val = kind === undefined ? this.get(name) : this.get(name, kind);
    if (val !== undefined) return val;
    throw new HaystackError("missing-tag", `The tag ${describe(name)} is missing from ${label(this)}`);
  }

  /** Whether the tag is present, whatever its value: `rec.has("equip")`. */
  has(name: string): boolean {
    return indexOfName(this.names, name) >= 0;
  }

  /** Whether the tag is absent: `rec.missing("point")`. */
  missing(name: string): boolean {
    return !this.has(name);
  }

  /** The tags as `[name, value]` pairs. */
  *[Symbol.iterator](): IterableIterator<[string, Val]> {
    for (let i = 0; i < this.names.length; i++) yield [this.names[i]!, this.vals[i]!];
  }

  toString(): string {
    const tags = [...this].map(([name, val]) => (isKind(val, "marker") ? name : `${name}:${literal(val)}`));
    return `{${tags.join(" ")}}`;
  }

  toJSON(): { [name: string]: Json } {
    return Object.fromEntries([...this].map(([name, val]) => [toJsonKey(name, "_kind"), hayson(val)]));
  }
}

export const EMPTY_DICT: Dict = new Dict(CHECKED, Object.freeze([]), []);

function label(dict: Dict): string {
  if (dict.id) return `@${dict.id.id}`;
  return dict.dis ? quote(dict.dis) : "the dict";
}
