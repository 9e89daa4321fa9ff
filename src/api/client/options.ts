import { attempt, invalidOption } from "../../error/errors";
import { describe } from "../../error/show";
import type { ReadOptions } from "../../error/warning";
import { duration, type DurationInput } from "../../value/time/duration";

/** The options of every call. */
export interface CallOptions extends Pick<ReadOptions, "onWarning" | "strict"> {
  /** Stops the call, which then throws the signal's reason. */
  readonly signal?: AbortSignal | undefined;
  /** The time limit for each request with its whole answer, such as `"5min"`, or in milliseconds. Default: one minute. */
  readonly timeout?: DurationInput | number;
}

/** Where a server is, and how to sign in. */
export interface ClientOptions extends Omit<CallOptions, "signal"> {
  /** The base of the ops, such as `https://example.com/api/demo/`. */
  readonly url: string | URL;
  /** Without it and without a token, the client does not sign in. */
  readonly username?: string | undefined;
  /** The user's password. */
  readonly password?: string | undefined;
  /** An `authToken` that the server has given out. If it expires, a username and a password get a new one. */
  readonly token?: string | undefined;
  /** Lets PLAINTEXT and Basic send the password without TLS, to a host that is not this machine. */
  readonly allowInsecure?: boolean | undefined;
  /** What sends a request. A handler serves without a network. Default: the global `fetch`. */
  readonly fetch?: (request: Request) => Response | Promise<Response>;
}

/** How far a call of several requests has come. */
export interface Progress {
  /** The points that have been read, or the samples that have been stored. */
  readonly done: number;
  /** How many there are in all. */
  readonly total: number;
}

/** The options of `hisRead`. */
export interface HisReadOptions extends CallOptions {
  /** Called after each request. */
  readonly onProgress?: (progress: Progress) => void;
}

/** The options of `hisWrite`. */
export interface HisWriteOptions extends HisReadOptions {
  /** The most samples in one request. Default: 10,000. */
  readonly partSize?: number;
}

/** The options of `watch`. */
export interface WatchOptions extends CallOptions {
  /** The time between two polls, such as `"10sec"`, or in milliseconds. Default: five seconds. */
  readonly every?: DurationInput | number;
}

/** A timer fires at once if it is set for longer. */
const LONGEST_TIMER = 2 ** 31 - 1;

export function millisOf(name: string, given: DurationInput | number): number {
  const millis = typeof given === "number" ? given : (attempt(() => duration(given).toMillis()) ?? NaN);
  if (millis > 0) return Math.min(millis, LONGEST_TIMER);
  throw invalidOption(`${name} must be a time longer than 0, such as 30sec, not ${describe(given)}`);
}
