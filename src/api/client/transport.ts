import { attempt, invalidOption } from "../../error/errors";
import { printable, quote } from "../../error/show";
import { LF } from "../../text/chars";
import { isLoopback } from "../../text/loopback";
import { num } from "../../value/num";
import { duration } from "../../value/time/duration";
import { onAbort, unlessAborted } from "./abort";
import { ApiError, type ApiErrorFacts } from "./api-error";
import { type CallOptions, type ClientOptions, millisOf } from "./options";

const USUAL_TIMEOUT = 60_000;
const MOST_REDIRECTS = 5;
const REDIRECTS = [301, 302, 303, 307, 308];
/** After these, the server has not seen the request. */
const NOT_CONNECTED = /ECONNREFUSED|ENOTFOUND|EAI_AGAIN|E(?:HOST|NET)UNREACH|CONNECT_TIMEOUT|CERT|bad port/;
/** Hiding a shorter secret would garble a message, and so give the secret away. */
const SHORTEST_HIDDEN = 4;

/** One request. With a body it is a POST. */
export interface Outgoing {
  readonly op: string;
  readonly authorization?: string | undefined;
  readonly body?: string | undefined;
  /** Whether it may change something, and so must not reach the server twice. */
  readonly isWrite?: boolean;
}

/** A whole answer. */
export interface Answer {
  readonly status: number;
  readonly headers: Headers;
  readonly body: Uint8Array;
}

function parsedUrl(text: string, base?: URL): URL | undefined {
  try {
    return new URL(text, base);
  } catch {
    return undefined;
  }
}

/** No message shows a faulty URL, as it may hold a password. */
function baseOf(given: string | URL): URL {
  const url = parsedUrl(String(given));
  if (url?.protocol !== "http:" && url?.protocol !== "https:")
    throw invalidOption("The server's URL must start with http:// or https://");
  if (url.username || url.password)
    throw invalidOption("The server's URL may not hold a username or a password. Give them apart");
  url.pathname = url.pathname.replace(/\/?$/, "/");
  return url;
}

/** Sends requests to one server, within a time limit, and makes errors that hold no secret. */
export class Transport {
  readonly #base: URL;
  readonly #fetch: NonNullable<ClientOptions["fetch"]>;
  readonly #timeout: number;
  readonly #secrets = new Map<string, string>();

  constructor({ url, fetch: send = (request) => fetch(request), timeout = USUAL_TIMEOUT }: ClientOptions) {
    if (typeof send !== "function") throw invalidOption("fetch must be a function");
    this.#base = baseOf(url);
    this.#fetch = send;
    this.#timeout = millisOf("timeout", timeout);
  }

  /** Whether nobody on the way can read a password. */
  get isPrivate(): boolean {
    return this.#base.protocol === "https:" || isLoopback(this.#base.hostname);
  }

  /** Notes a secret that is sent, in place of the last one of that name. A server may quote a request's headers. */
  hide(name: string, secret: string): string {
    if (secret.length >= SHORTEST_HIDDEN) this.#secrets.set(name, secret);
    return secret;
  }

  /** A server's text, for a message. A gap in the client's own words would show what the secret is. */
  withoutSecrets(text: string): string {
    return [...this.#secrets.values()].reduce((rest, secret) => rest.replaceAll(secret, "…"), text);
  }

  /** The error of a request. */
  error(code: string, { op, isWrite }: Outgoing, why: string, facts: ApiErrorFacts = {}): ApiError {
    const mayBeStored = Boolean(isWrite && facts.mayBeStored);
    const fate = mayBeStored ? ". The server may have carried it out, so it was not sent again" : "";

    const message = `${this.#base.origin}${this.#base.pathname}${op}: ${printable(why)}${fate}`;
    return new ApiError(code, message, { ...facts, mayBeStored });
  }

  async send(request: Outgoing, { signal, timeout }: CallOptions = {}): Promise<Answer> {
    signal?.throwIfAborted();
    const millis = timeout === undefined ? this.#timeout : millisOf("timeout", timeout);
    const stop = new AbortController();
    const timer = setTimeout(() => {
      const limit = attempt(() => duration(num(millis, "ms")).toString()) ?? `${millis}ms`;
      stop.abort(
        this.error("timeout", request, `No whole answer came within the timeout of ${limit}`, {
          mayBeStored: true,
        }),
      );
    }, millis);
    const release = onAbort(signal, (reason) => stop.abort(reason));
    try {
      return await unlessAborted(this.#exchange(request, stop.signal), stop.signal);
    } finally {
      clearTimeout(timer);
      release();
    }
  }

  async #exchange(request: Outgoing, signal: AbortSignal): Promise<Answer> {
    let url = new URL(this.#base);
    url.pathname += request.op;
    for (let redirects = 0; ; redirects++) {
      const answer = await this.#once(url, request, signal);
      const { status, headers } = answer;
      // A browser hides a redirect behind the status 0.
      if (status !== 0 && !REDIRECTS.includes(status)) return answer;
      const next = headers.has("location") ? parsedUrl(headers.get("location")!, url) : undefined;
      // Only 307 and 308 say that nothing has been done.
      const mayBeStored = status < 307;
      const refuse = (why: string): ApiError => this.error("http", request, why, { status, mayBeStored });
      if (!next) throw refuse("The server redirects, and does not show where");
      const target = `The server redirects to ${quote(this.withoutSecrets(next.origin + next.pathname))}`;
      if (next.origin !== this.#base.origin || next.username || next.password)
        throw refuse(
          `${target}. That is another origin, so nothing was sent there. If it is the right server, use its URL`,
        );
      if (request.isWrite && mayBeStored) throw refuse(target);
      if (redirects === MOST_REDIRECTS) throw refuse(`${target}, again and again`);
      url = next;
    }
  }

  async #once(url: URL, request: Outgoing, signal: AbortSignal): Promise<Answer> {
    const { authorization, body } = request;
    const headers = {
      Accept: "text/zinc",
      ...(authorization !== undefined && { Authorization: authorization }),
      ...(body !== undefined && { "Content-Type": "text/zinc; charset=utf-8" }),
    };
    let response: Response | undefined;
    try {
      const send = this.#fetch;
      response = await send(
        new Request(url, {
          method: body === undefined ? "GET" : "POST",
          headers,
          body,
          redirect: "manual",
          signal,
        }),
      );
      const answer = {
        status: response.status,
        headers: response.headers,
        body: new Uint8Array(await response.arrayBuffer()),
      };
      if (!isCutShort(answer)) return answer;
    } catch (error) {
      const why = this.withoutSecrets(causeOf(error));
      if (!response)
        throw this.error("network", request, `No answer came (${why})`, {
          mayBeStored: !NOT_CONNECTED.test(why),
        });
    }
    throw this.error("network", request, "The answer was cut short", {
      status: response.status,
      mayBeStored: true,
    });
  }
}

/** `fetch` says only that it failed, and has the reason as its cause. */
function causeOf(error: unknown): string {
  const { cause = error } = (error ?? {}) as { cause?: unknown };
  const { code, message } = (cause ?? {}) as { code?: unknown; message?: unknown };
  const text = typeof message === "string" ? message : String(cause);
  return typeof code === "string" && !text.includes(code) ? `${code} ${text}`.trim() : text;
}

/** Where closing the connection ends a body, only Zinc's last newline shows that its last row is whole. */
function isCutShort({ headers, body }: Answer): boolean {
  if (headers.has("content-length"))
    return !headers.has("content-encoding") && body.length < Number(headers.get("content-length"));
  const endsByClosing =
    headers.get("connection")?.toLowerCase() === "close" && !headers.has("transfer-encoding");
  return endsByClosing && new TextDecoder().decode(body.subarray(0, 4)) === "ver:" && body.at(-1) !== LF;
}
