import { toGrid } from "../../coerce/to-grid";
import type { DictInput, ValInput } from "../../dict/make-dict";
import { HaystackError, invalidOption } from "../../error/errors";
import { describe, quote } from "../../error/show";
import { closing } from "../../format/io/close-source";
import { optionsOf } from "../../format/io/in-memory";
import type { Batches } from "../../format/io/write-stream";
import type { Grid } from "../../grid/grid";
import { makeEmptyGrid } from "../../grid/make-grid";
import { HttpError } from "../../http/http-error";
import { acceptedOffer, KNOWN_TYPES } from "../../http/media-types";
import { checkedMaxBytes, gridOfRequest } from "../../http/request";
import { errorResponse, respond } from "../../http/response";
import { isTagName } from "../../text/tag-name";
import { now, type TimeOptions } from "../../value/time/clock";
import { ANYONE, Gate } from "./gate";
import { refuseReadOnly, type ServedOp } from "./op";
import { standardOps } from "./standard-ops";
import type { Awaitable, Store } from "./store";
import { finderOf, type Users } from "./users";

/** A server of the Haystack API. It answers every request, and never throws. */
export type Handler = (request: Request) => Promise<Response>;

/** What an op of the backend's own is told beside its grid. */
export interface OpContext {
  /** The name that the caller signed in with. There is none where anyone may call. */
  readonly user: string | undefined;
  /** The request, whose body has been read. */
  readonly request: Request;
}

/** An op of the backend's own. It gives anything that `toGrid` takes, nothing, or batches from an async iterator. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- An op that only acts returns nothing.
export type OpFunction = (grid: Grid, context: OpContext) => Awaitable<ValInput | AsyncIterable<Grid> | void>;

/** An op of the backend's own, with what it may do. */
export interface OwnOp {
  /** What answers it. */
  readonly run: OpFunction;
  /** Lets it be called by GET, and by a read-only user. */
  readonly noSideEffects?: boolean;
}

/** What a handler serves, and to whom. */
export interface HandlerOptions extends Pick<TimeOptions, "clock"> {
  /** The records, histories and priority arrays. */
  readonly store: Store;
  /** Who may call. There is no default. */
  readonly users: Users;
  /** More ops, by name. A function by itself counts as a write. */
  readonly ops?: Readonly<Record<string, OpFunction | OwnOp>>;
  /** Tags for the `about` op, such as `serverName` and `tz`. */
  readonly about?: DictInput;
  /** The most bytes in a request's body. Default: 16 MiB. */
  readonly maxBytes?: number;
  /** Called with each error of a store or an op that is no `HaystackError`, and with one that cuts an answer short. Default: `console.error`. */
  readonly onError?: (error: unknown) => void;
}

const isStream = (given: unknown): given is AsyncIterable<Grid> =>
  typeof given === "object" && given !== null && Symbol.asyncIterator in given;

function ownOp(name: string, given: OpFunction | OwnOp): ServedOp {
  const { run, noSideEffects = false } = typeof given === "function" ? { run: given } : optionsOf(given);
  if (!isTagName(name)) throw invalidOption(`An op is named like a tag, which ${quote(name)} is not`);
  if (typeof (run as unknown) !== "function")
    throw invalidOption(`The op ${name} must be a function, not ${describe(run)}`);
  return {
    noSideEffects,
    isOwn: true,
    async run(grid, caller, request): Promise<Batches> {
      if (!noSideEffects) refuseReadOnly(caller);
      const result = await run(grid, { user: caller.user, request });
      return isStream(result)
        ? result
        : result === undefined || result === null
          ? makeEmptyGrid()
          : toGrid(result);
    },
  };
}

/** The last segment of a URL's path. */
function opNameOf(url: string): string {
  const [path = ""] = url.split(/[?#]/, 1);
  return path.slice(path.lastIndexOf("/") + 1);
}

/**
 * A server of the Haystack API, as a function from a `Request` to a `Response`. The op is the last segment of the path.
 *
 * @example
 * const handler = createHandler({ store: memoryStore({ recs }), users: { ops: { password } } });
 * createServer(getRequestListener(handler)).listen(8080, "127.0.0.1");
 */
export function createHandler(options: HandlerOptions): Handler {
  const {
    store,
    users,
    ops: own = {},
    about,
    maxBytes,
    clock: given,
    onError = console.error,
  } = optionsOf(options);
  const { read, readByIds } = optionsOf(store) as { read?: unknown; readByIds?: unknown };
  if (typeof read !== "function" || typeof readByIds !== "function")
    throw invalidOption("store must have the methods read and readByIds. memoryStore makes one of a grid");
  const clock = (): number => (given === undefined ? Date.now() : now({ clock: given }).epochMillis);
  const mostBytes = checkedMaxBytes(maxBytes);
  const find = finderOf(users);
  const gate = find && new Gate(find, clock);
  const ops = standardOps(store, about, clock);
  for (const [name, op] of Object.entries(own)) ops.set(name, ownOp(name, op));

  async function answer(request: Request): Promise<Response> {
    const { method } = request;
    if (method !== "GET" && method !== "POST")
      throw new HttpError(501, "method", "The Haystack API takes GET and POST");
    const caller = gate ? await gate.admit(request).catch(signInFailed) : ANYONE;
    if (!("signOut" in caller)) return caller;
    const name = opNameOf(request.url);
    const op = ops.get(name);
    if (!op)
      throw new HttpError(
        404,
        "unknown-op",
        `There is no op ${quote(name)}. The op named ops lists those that this server has`,
      );
    if (method === "GET" && !op.noSideEffects) {
      const refusal = errorResponse(new HttpError(405, "method", `${name} needs a POST`), request);
      refusal.headers.set("Allow", "POST");
      return refusal;
    }
    // An op must not run if its answer cannot be given.
    const offer = acceptedOffer(request);
    if (!offer) throw new HttpError(406, "accept", `Accept must allow one of ${KNOWN_TYPES}`);
    const grid = await gridOfRequest(request, mostBytes);
    try {
      const result = await op.run(grid, caller, request);
      return respond(isStream(result) ? await started(result) : result, request, offer, {}, report);
    } catch (error) {
      if (error instanceof HaystackError) throw error;
      report(error);
      // The message of a database's error may name its files, its host or its password.
      return errorResponse(
        op.isOwn ? error : new HaystackError("store", "The server's store failed"),
        request,
      );
    }
  }

  function report(error: unknown): void {
    try {
      onError(error);
    } catch {
      // The request still needs its answer.
    }
  }

  /** Somebody who is not signed in learns nothing of an error. */
  function signInFailed(error: unknown): never {
    report(error);
    throw new HttpError(500, "sign-in", "The server could not check the sign-in");
  }

  return (request) => answer(request).catch((error: unknown) => errorResponse(error, request));
}

/**
 * Takes the first batches before the status is sent, so that an early error becomes an error grid. A later one can only
 * cut the answer short.
 */
async function started(source: AsyncIterable<Grid>): Promise<Batches> {
  const batches = source[Symbol.asyncIterator]();
  const taken: Grid[] = [];
  while (taken.length < 2) {
    const next = await batches.next();
    if (next.done) return taken[0] ?? makeEmptyGrid();
    taken.push(next.value);
  }
  async function* all(): AsyncGenerator<Grid> {
    yield* taken.splice(0);
    yield* { [Symbol.asyncIterator]: () => batches };
  }
  return closing(batches, all());
}
