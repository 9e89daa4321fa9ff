import { HaystackError } from "../../error/errors";
import type { Phrase } from "../../error/phrase";
import type { Ref } from "../../value/ref";
import type { ZonedDateTime } from "../../value/time/zoned-date-time";

/** The samples of one point that a server has acknowledged. They are its first in the order of the request's rows. */
export interface StoredSamples {
  /** The point. */
  readonly id: Ref;
  /** How many they are. */
  readonly count: number;
  /** The time of the last of them. */
  readonly last: ZonedDateTime;
}

/** What an {@link ApiError} says beside its message. */
export type ApiErrorFacts = Partial<Pick<ApiError, "status" | "dis" | "errTrace" | "mayBeStored" | "stored">>;

/**
 * A call to a server that failed. Its `code` is `server` for an error grid, `auth`, `http` for another status,
 * `timeout`, `network`, or `protocol` for an answer that is no Haystack.
 *
 * @example
 * catch (error) { if (error instanceof ApiError && error.code === "auth") askForPassword() }
 */
export class ApiError extends HaystackError {
  /** The class's name. */
  override readonly name: string = "ApiError";
  /** The HTTP status, if an answer came. */
  readonly status: number | undefined;
  /** What the server's error grid says. */
  readonly dis: string | undefined;
  /** The server's stack trace, if it sent one. */
  readonly errTrace: string | undefined;
  /** Whether a write was sent and no clear answer came. Such a write is not sent again. */
  readonly mayBeStored: boolean;
  /** What the earlier parts of a `hisWrite` have stored. */
  readonly stored: readonly StoredSamples[];

  constructor(code: string, message: string, facts?: ApiErrorFacts);
  /** @internal */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- Only the first is public.
  constructor(code: string, message: Phrase, facts?: ApiErrorFacts);
  constructor(code: string, message: Phrase, facts: ApiErrorFacts = {}) {
    super(code, message);
    this.status = facts.status;
    this.dis = facts.dis;
    this.errTrace = facts.errTrace;
    this.mayBeStored = facts.mayBeStored ?? false;
    this.stored = facts.stored ?? [];
  }
}
