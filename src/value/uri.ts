import { invalidValue } from "../error/errors";
import { describe } from "../error/show";
import { quoteUri } from "./literal/quoting";
import { uriParts } from "./uri-parts";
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

  /** `https` in `https://example.com/a`, in lower case. */
  get scheme(): string | undefined {
    return uriParts(this.value).scheme?.toLowerCase();
  }

  /** `example.com` in `https://user@example.com:8080/a`. */
  get host(): string | undefined {
    return uriParts(this.value).host;
  }

  /** The port, if one is written. */
  get port(): number | undefined {
    const { port } = uriParts(this.value);
    return port ? Number(port) : undefined;
  }

  /** The path as written: `/a/b.txt`. */
  get pathStr(): string {
    return uriParts(this.value).path;
  }

  /** The segments of the path: `["a", "b.txt"]`. */
  get path(): readonly string[] {
    return Object.freeze(this.pathStr.match(/(?:\\.|[^/])+/gs) ?? []);
  }

  /** The last segment of the path, or the empty text. */
  get name(): string {
    return this.path.at(-1) ?? "";
  }

  /** The name without its extension. */
  get basename(): string {
    return this.ext === undefined ? this.name : this.name.slice(0, -this.ext.length - 1);
  }

  /** What follows the last dot of the name. */
  get ext(): string | undefined {
    const { name } = this;
    return name.includes(".") && name !== "." && name !== ".."
      ? name.slice(name.lastIndexOf(".") + 1)
      : undefined;
  }

  /** Whether the path ends in a slash. */
  get isDir(): boolean {
    return /(?<!\\)\/$/.test(this.pathStr);
  }

  /** What follows the `?`. */
  get queryStr(): string | undefined {
    return uriParts(this.value).query;
  }

  /** What follows the `#`. */
  get frag(): string | undefined {
    return uriParts(this.value).frag;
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
