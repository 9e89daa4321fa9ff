import { invalidValue } from "../error/errors";
import { describe } from "../error/show";
import { isKindName } from "../text/tag-name";
import { quoteStr } from "./literal/quoting";
import { CHECKED, type Checked, type Json, Value } from "./value";

/** A value of a type that Haystack does not define, as text. Made by {@link xstr}. */
export class XStr extends Value {
  readonly kind = "xstr";
  /** The type's name, such as `Span`. */
  readonly type: string;
  /** The value in that type's own spelling. */
  readonly value: string;

  /** @internal */
  constructor(proof: Checked, type: string, value: string) {
    super(proof);
    this.type = type;
    this.value = value;
    Object.freeze(this);
  }

  toString(): string {
    return `${this.type}(${quoteStr(this.value)})`;
  }

  toJSON(): Json {
    return { _kind: "xstr", type: this.type, val: this.value };
  }
}

/**
 * Makes an XStr. The type's name starts with a capital letter.
 *
 * @example
 * xstr("Span", "today");
 */
export function xstr(type: string, value: string): XStr {
  if (!isKindName(type)) {
    throw invalidValue(
      `${describe(type)} is not a legal XStr type: use a capital, then letters, digits and _`,
    );
  }
  if (typeof value !== "string")
    throw invalidValue(`An XStr's value must be a string, not ${describe(value)}`);
  return new XStr(CHECKED, type, value);
}
