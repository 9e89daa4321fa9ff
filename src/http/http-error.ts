import { HaystackError } from "../error/errors";

// A registered symbol is the same in the ESM and the CommonJS build, which `instanceof` is not.
const BRAND = Symbol.for("hayrick.httpError");

/**
 * A request that cannot be read, with the status that answers it.
 *
 * @example
 * catch (error) { if (error instanceof HttpError) log(error.status) }
 */
export class HttpError extends HaystackError {
  /** The class's name. */
  override readonly name: string = "HttpError";
  /** From 400 to 599. `readGridRequest` gives 400, 413 or 415. */
  readonly status: number;

  constructor(status: number, code: string, message: string, options?: { cause?: unknown }) {
    super(code, message, options);
    this.status = status;
  }

  /** @internal */
  get [BRAND](): boolean {
    return true;
  }
}

/** The status that answers an error. Another library's `HttpError` is about a request of the server's own. */
export function statusOf(error: unknown): number {
  if (typeof error !== "object" || error === null || !(BRAND in error)) return 200;
  const { status } = error as HttpError;
  return Number.isInteger(status) && status >= 400 && status <= 599 ? status : 500;
}
