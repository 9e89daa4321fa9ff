import { HaystackError } from "../error/errors";

/**
 * A request that cannot be read, with the status that answers it.
 *
 * @example
 * catch (error) { if (error instanceof HttpError) log(error.status) }
 */
export class HttpError extends HaystackError {
  /** The class's name. */
  override readonly name: string = "HttpError";
  /** 400, 413 or 415. */
  readonly status: number;

  constructor(status: number, code: string, message: string, options?: { cause?: unknown }) {
    super(code, message, options);
    this.status = status;
  }
}
