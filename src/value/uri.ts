import { invalidValue } from "../error/errors";
import { describe } from "../error/show";
import { quoteUri } from "./quoting";
import { CHECKED, type Checked, type Json, Value } from "./value";

/** A Haystack Uri, kept as written. Made by {@link uri}. */
export class Uri extends Value {
  readonly kind = "uri";
  /** The text, without backticks. */
  readonly value: string;

  /** @internal */
  constructor(proof: Checked, value: string) {
    super(proof);
    this.value = value;
    Object.freeze(this);
  }

  toString(): string {
    return quoteUri(this.value);
  }

  toJSON(): Json {
    return { _kind: "uri", val: this.value };
  }
}

/**
 * Makes a Uri.
 *
 * @example
 * uri("https://project-haystack.org/");
 */
export function uri(value: string): Uri {
  if (typeof value !== "string") throw invalidValue(`uri needs a string, not ${describe(value)}`);
  return new Uri(CHECKED, value);
}
