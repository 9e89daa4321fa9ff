import { invalidValue } from "../error/errors";
import { describe } from "../error/show";
import { quoteStr } from "./literal/quoting";
import { CHECKED, type Checked, type Json, Value } from "./value";

const ID = /^[\w:.~-]+$/;

/** A reference to a record. Made by {@link ref}. */
export class Ref extends Value {
  readonly kind = "ref";
  /** The identifier, without `@`. */
  readonly id: string;
  /** The display name of the record. `equals` ignores it. */
  readonly dis: string | undefined;

  /** @internal */
  constructor(proof: Checked, id: string, dis: string | undefined) {
    super(proof);
    this.id = id;
    this.dis = dis;
    Object.freeze(this);
  }

  toString(): string {
    return this.dis === undefined ? `@${this.id}` : `@${this.id} ${quoteStr(this.dis)}`;
  }

  toJSON(): Json {
    return this.dis === undefined
      ? { _kind: "ref", val: this.id }
      : { _kind: "ref", val: this.id, dis: this.dis };
  }
}

/** A reference to a definition. Made by {@link sym}. */
export class Sym extends Value {
  readonly kind = "symbol";
  /** The name, without `^`. */
  readonly value: string;

  /** @internal */
  constructor(proof: Checked, value: string) {
    super(proof);
    this.value = value;
    Object.freeze(this);
  }

  toString(): string {
    return `^${this.value}`;
  }

  toJSON(): Json {
    return { _kind: "symbol", val: this.value };
  }
}

/** Whether a text may be a Ref's id or a Symbol's name. */
export function isId(text: string): boolean {
  return ID.test(text);
}

function checkedId(id: unknown, what: string): string {
  if (typeof id === "string" && isId(id)) return id;
  throw invalidValue(`${describe(id)} is not a legal ${what}: use ASCII letters, digits and _ : - . ~`);
}

/**
 * Makes a Ref of an id, which has no `@`, and an optional display name.
 *
 * @example
 * ref("ahu1", "AHU-1");
 */
export function ref(id: string, dis?: string | null): Ref {
  if (dis !== undefined && dis !== null && typeof dis !== "string") {
    throw invalidValue(`A Ref's dis must be a string, not ${describe(dis)}`);
  }
  return new Ref(CHECKED, checkedId(id, "Ref id"), dis ?? undefined);
}

/** A Ref of an id that may be written with its `@`. */
export const refOfText = (text: string, dis?: string): Ref => ref(text.replace(/^@/, ""), dis);

/**
 * Makes a Symbol of a name, which has no `^`.
 *
 * @example
 * sym("hot-water");
 */
export function sym(value: string): Sym {
  return new Sym(CHECKED, checkedId(value, "Symbol name"));
}
