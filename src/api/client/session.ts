import { displayText } from "../../dict/display-name";
import { invalidOption } from "../../error/errors";
import { type Notice, warnerOf } from "../../error/warning";
import { writeZinc } from "../../format/zinc/write";
import type { Grid } from "../../grid/grid";
import { makeEmptyGrid } from "../../grid/make-grid";
import { isKind } from "../../value/kinds";
import { unlessAborted } from "./abort";
import { asksForSignIn, gridOfAnswer } from "./answer";
import { ApiError } from "./api-error";
import type { CallOptions, ClientOptions } from "./options";
import { bearer, isToken, type Login, SignIn } from "./sign-in";
import { type Answer, Transport } from "./transport";

/** The ops of the standard that store nothing. Any other may. */
const READS = ["about", "ops", "filetypes", "read", "nav", "hisRead", "watchSub", "watchUnsub", "watchPoll"];

function loginOf({ username, password, allowInsecure }: ClientOptions): Login | undefined {
  if (username === undefined && password === undefined) return undefined;
  if (typeof username === "string" && username !== "" && typeof password === "string")
    return { username, password, allowInsecure };
  throw invalidOption("Signing in needs both a username and a password, as text");
}

/** Calls ops as one user. It signs in when it must, once for all the calls that wait. */
export class Session {
  readonly #transport: Transport;
  readonly #login: Login | undefined;
  readonly #defaults: CallOptions;
  /** The header for the next request. There is no promise until a sign-in starts, or after one has failed. */
  #authorization: Promise<string | undefined> | undefined;

  constructor(options: ClientOptions) {
    const { token, onWarning, strict } = options;
    this.#transport = new Transport(options);
    this.#login = loginOf(options);
    this.#defaults = { onWarning, strict };

    if (token !== undefined && !isToken(token)) throw invalidOption("A token is ASCII text without spaces");
    if (token !== undefined) this.#authorization = Promise.resolve(bearer(this.#transport, token));
  }

  /** Without a grid it is a GET. */
  async call(
    op: string,
    grid: Grid | undefined,
    options: CallOptions,
    isWrite = !READS.includes(op),
  ): Promise<Grid> {
    const body = grid && writeZinc(grid);
    const send = async (authorization: Promise<string | undefined>): Promise<Answer> =>
      this.#transport.send(
        { op, body, isWrite, authorization: await unlessAborted(authorization, options.signal) },
        options,
      );
    options.signal?.throwIfAborted();
    const used = this.#signedIn(options);
    let answer = await send(used);
    // The server has refused the request unread, so even a write can be sent again.
    if (this.#login && asksForSignIn(answer)) {
      if (this.#authorization === used) this.#authorization = undefined;
      answer = await send(this.#signedIn(options));
    }
    if (answer.status === 401 && !this.#login) {
      const why = (await used)
        ? "The server does not take the token"
        : "The server needs a sign-in, with a username and a password";
      throw this.#transport.error("auth", { op }, why, { status: 401 });
    }
    const result = gridOfAnswer(answer, { op, isWrite }, this.#transport);
    const incomplete = result.meta.get("incomplete");
    if (incomplete !== undefined) {
      const why = isKind(incomplete, "dict")
        ? (incomplete.get("dis", "str") ?? displayText(incomplete))
        : undefined;
      const { message } = this.#transport.error(
        "incomplete",
        { op },
        `The answer is incomplete${why ? `: ${this.#transport.withoutSecrets(why)}` : ""}`,
      );
      this.warn({ code: "incomplete", message }, options);
    }
    return result;
  }

  warn(notice: Pick<Notice, "code" | "count"> & { message: string }, options: CallOptions): void {
    if (options.strict ?? this.#defaults.strict) throw new ApiError(notice.code, notice.message);
    warnerOf({ onWarning: options.onWarning ?? this.#defaults.onWarning })({ ...notice, line: 1 });
  }

  /** Gives the token back, if there is one. A server that has forgotten it, or has no `close`, is no fault. */
  async close(options: CallOptions): Promise<Grid> {
    const pending = this.#authorization;
    this.#authorization = undefined;
    const authorization =
      pending &&
      (await unlessAborted(
        pending.catch(() => undefined),
        options.signal,
      ));
    if (authorization === undefined) return makeEmptyGrid();
    const request = { op: "close", authorization, body: writeZinc(makeEmptyGrid()) };
    let answer = await this.#transport.send(request, options);
    // Some servers take it only by GET.
    if (answer.status === 405) answer = await this.#transport.send({ op: "close", authorization }, options);
    return [401, 403, 404, 405].includes(answer.status)
      ? makeEmptyGrid()
      : gridOfAnswer(answer, request, this.#transport);
  }

  /** Other calls may wait for the same sign-in, so no signal stops it. */
  #signedIn({ timeout }: CallOptions): Promise<string | undefined> {
    if (this.#authorization || !this.#login) return this.#authorization ?? Promise.resolve(undefined);
    const started = new SignIn(this.#transport, this.#login, { timeout }).run();
    started.catch(() => this.#authorization === started && (this.#authorization = undefined));
    return (this.#authorization = started);
  }
}
