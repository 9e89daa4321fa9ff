// The server's side of Auth.md.
import { toHex } from "../../text/hex";
import { fromBase64, fromParam, toBase64, toParam, utf8 } from "../auth/base64";
import { authHeader, authMessagesIn } from "../auth/header";
import { randomBytes, randomToken } from "../auth/random";
import { attributesOf, hmac, isProof, unescapeName } from "../auth/scram";
import { Leases } from "./leases";
import { type FindUser, HASH, ITERATIONS, SALT_BYTES, type StoredUser } from "./users";

const MINUTE = 60_000;
const TOKEN_MILLIS = 180 * MINUTE;
const TOKENS_FOR_A_USER = 1000;
const MOST_HANDSHAKES = 10_000;
/** No longer header is read, which bounds what a handshake keeps. */
const LONGEST_HEADER = 2048;

const BEARER = /^bearer\s+(?:authToken\s*=\s*)?"?([^\s",]+)/i;
/** The first message: the channel binding that this server does without, and the rest. */
const CLIENT_FIRST = /^([ny],,)(n=.*)$/s;

/** Who makes a request. */
export interface Caller {
  /** Nobody, where anyone may call. */
  readonly user: string | undefined;
  readonly readOnly: boolean;
  readonly signOut: () => void;
}

export const ANYONE: Caller = { user: undefined, readOnly: false, signOut: () => undefined };

/** Whom a token stands for. */
interface Holder {
  readonly name: string;
  user: StoredUser;
  /** When the user was last looked up. */
  checked: number;
}

interface Handshake {
  readonly name: string;
  readonly user: StoredUser;
  readonly token: string;
  readonly binding: string;
  /** The first two messages. */
  readonly exchange: string;
}

const answer = (status: number, text: string, headers?: Record<string, string>): Response =>
  new Response(`${text}\n`, {
    status,
    headers: { "Content-Type": "text/plain; charset=utf-8", "Cache-Control": "no-store", ...headers },
  });
const challenge = (header: string): Response =>
  answer(401, "Sign in with SCRAM", { "WWW-Authenticate": header });
const refusal = (): Response => answer(403, "The sign-in failed");

/** Signs users in, and knows them by their tokens. */
export class Gate {
  readonly #find: FindUser;
  readonly #clock: () => number;
  readonly #tokens: Leases<Holder>;
  readonly #handshakes: Leases<Handshake>;
  /** It is made on first use, as some runtimes have no randomness while a module loads. */
  #secret: Uint8Array | undefined;
  /** As many as the last real user had, so that an unknown one looks alike. */
  #iterations = ITERATIONS;

  constructor(find: FindUser, clock: () => number) {
    this.#find = find;
    this.#clock = clock;
    this.#tokens = new Leases(TOKENS_FOR_A_USER, clock);
    this.#handshakes = new Leases(MOST_HANDSHAKES, clock);
  }

  /** The caller of a request with a good token. Any other request gets its answer here. */
  async admit(request: Request): Promise<Caller | Response> {
    const header = request.headers.get("authorization") ?? "";
    if (header.length > LONGEST_HEADER) return answer(400, "The Authorization header is too long");
    const token = BEARER.exec(header)?.[1];
    if (token !== undefined) return (await this.#callerOf(token)) ?? challenge("HELLO");

    const [message] = authMessagesIn(header);
    if (message?.scheme !== "hello" && message?.scheme !== "scram") return challenge("HELLO");
    if (request.method !== "GET") return answer(405, "Sign in with GET", { Allow: "GET" });
    const { scheme, params } = message;
    if (scheme === "hello") return this.#hello(fromParam(params.get("username")));
    const [data = "", handshakeToken] = [fromParam(params.get("data")), params.get("handshaketoken")];
    return data.startsWith("c=") ? this.#finish(data, handshakeToken) : this.#start(data, handshakeToken);
  }

  async #callerOf(token: string): Promise<Caller | undefined> {
    const holder = this.#tokens.use(token);
    if (!holder) return undefined;
    const signOut = (): void => this.#tokens.drop(token);
    // A user who is removed or gets a new password is out within a minute.
    if (this.#clock() - holder.checked >= MINUTE) {
      const user = await this.#find(holder.name);
      if (user?.storedKey !== holder.user.storedKey) {
        signOut();
        return undefined;
      }
      Object.assign(holder, { user, checked: this.#clock() });
    }
    return { user: holder.name, readOnly: Boolean(holder.user.readOnly), signOut };
  }

  /** Bytes that are always the same for a name, and that tell nothing. */
  #derived(purpose: string, name: string): Promise<Uint8Array> {
    return hmac(HASH, (this.#secret ??= randomBytes(32)), `${purpose} ${name}`);
  }

  async #hello(name: string | undefined): Promise<Response> {
    if (!name) return answer(400, "HELLO needs a username in base64url");
    return challenge(
      authHeader("SCRAM", { handshakeToken: toHex(await this.#derived("token", name)), hash: HASH }),
    );
  }

  async #start(message: string, token: string | undefined): Promise<Response> {
    const [, binding, clientFirst] = CLIENT_FIRST.exec(message) ?? [];
    const { n: escaped = "", r: clientNonce } = attributesOf(clientFirst);
    const name = unescapeName(escaped);
    if (!binding || !clientNonce || token !== toHex(await this.#derived("token", name))) return refusal();

    const salt = toBase64((await this.#derived("salt", name)).subarray(0, SALT_BYTES));
    // No proof fits the keys of an unknown user, who learns that as late as one with a wrong password does.
    const noKey = toBase64(randomBytes(32));
    const user = (await this.#find(name)) ?? {
      salt,
      iterations: this.#iterations,
      storedKey: noKey,
      serverKey: noKey,
    };
    this.#iterations = user.iterations;
    const nonce = clientNonce + randomToken();
    const serverFirst = `r=${nonce},s=${user.salt},i=${user.iterations}`;
    this.#handshakes.keep(
      "",
      nonce,
      { name, user, token, binding, exchange: `${clientFirst!},${serverFirst}` },
      MINUTE,
    );
    return challenge(authHeader("SCRAM", { handshakeToken: token, hash: HASH, data: toParam(serverFirst) }));
  }

  async #finish(message: string, token: string | undefined): Promise<Response> {
    const { c: binding, r: nonce = "", p: proofText = "" } = attributesOf(message);
    const handshake = this.#handshakes.use(nonce);
    this.#handshakes.drop(nonce);
    const proof = fromBase64(proofText);
    if (!handshake || !proof || token !== handshake.token || binding !== toBase64(utf8(handshake.binding)))
      return refusal();

    const { name, user } = handshake;
    const exchange = `${handshake.exchange},${message.slice(0, message.lastIndexOf(",p="))}`;
    if (!(await isProof(HASH, proof, fromBase64(user.storedKey)!, exchange))) return refusal();
    const data = toParam(`v=${toBase64(await hmac(HASH, fromBase64(user.serverKey)!, exchange))}`);
    const authToken = randomToken();
    this.#tokens.keep(name, authToken, { name, user, checked: this.#clock() }, TOKEN_MILLIS);
    return answer(200, "Signed in", {
      "Authentication-Info": authHeader("", { authToken, hash: HASH, data }),
    });
  }
}
