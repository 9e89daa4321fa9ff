// The client's side of Auth.md.
import { option, phrase } from "../../error/phrase";
import { quote } from "../../error/show";
import { fromBase64, fromParam, toBase64, toParam, utf8 } from "../auth/base64";
import { authHeader, type AuthMessage, authMessagesIn } from "../auth/header";
import { randomToken } from "../auth/random";
import {
  areSameBytes,
  attributesOf,
  escapeName,
  type Hash,
  HASH_BITS,
  hmac,
  proofOf,
  secretsOf,
} from "../auth/scram";
import { ApiError } from "./api-error";
import type { CallOptions } from "./options";
import type { Answer, Transport } from "./transport";

/** A server could else keep the client hashing for hours. */
const MOST_ITERATIONS = 5_000_000;

export interface Login {
  readonly username: string;
  readonly password: string;
  readonly allowInsecure: boolean | undefined;
}

/** Whether a text can stand in a header as a token. */
export const isToken = (text: unknown): text is string => typeof text === "string" && /^[!-~]+$/.test(text);

export const bearer = (transport: Transport, token: string): string =>
  authHeader("BEARER", { authToken: transport.hide("token", token) });

const challengesOf = ({ headers }: Answer): AuthMessage[] => authMessagesIn(headers.get("www-authenticate"));

const hashOf = ({ params }: AuthMessage): string =>
  params
    .get("hash")
    ?.toUpperCase()
    .replace(/^SHA(?=\d)/, "SHA-") ?? "SHA-256";

/** Niagara takes Basic without asking for it. Its version 4 fails on the base64 of a HELLO. */
const isNiagara = ({ status, headers, body }: Answer): boolean =>
  /^niagara/i.test(headers.get("server") ?? "") ||
  (status === 500 && new TextDecoder().decode(body).includes("wrong 4-byte ending"));

/** One sign-in. */
export class SignIn {
  readonly #transport: Transport;
  readonly #login: Login;
  readonly #options: CallOptions;

  constructor(transport: Transport, login: Login, options: CallOptions) {
    this.#transport = transport;
    this.#login = login;
    this.#options = options;
  }

  /** The `Authorization` for later requests, or nothing if the server asks for none. */
  async run(): Promise<string | undefined> {
    const hello = await this.#send(authHeader("HELLO", { username: toParam(this.#login.username) }));
    const challenges = challengesOf(hello);
    const offered = (name: string): AuthMessage | undefined =>
      challenges.find(({ scheme }) => scheme === name);
    const scram = challenges.find(
      (each) => each.scheme === "scram" && Object.hasOwn(HASH_BITS, hashOf(each)),
    );
    if (scram) return this.#scram(scram, hashOf(scram) as Hash);
    if (offered("plaintext")) return this.#plaintext(offered("plaintext")!);
    if (offered("basic") || isNiagara(hello)) return this.#basic();
    if (hello.status === 200) return undefined;
    if (challenges.length === 0) throw this.#failure(hello);
    const names = challenges.map((each) =>
      each.scheme === "scram" ? `scram with ${hashOf(each)}` : each.scheme,
    );
    throw this.#error(
      `The server signs in with ${quote(names.join(", "))}, and this client with SCRAM, PLAINTEXT or Basic`,
      hello,
    );
  }

  async #scram(hello: AuthMessage, hash: Hash): Promise<string> {
    const nonce = randomToken();
    const clientFirst = `n=${escapeName(this.#login.username)},r=${nonce}`;
    let handshakeToken = hello.params.get("handshaketoken");
    const first = await this.#send(
      authHeader("SCRAM", { handshakeToken, data: toParam(`n,,${clientFirst}`) }),
    );
    const params = challengesOf(first).find((each) => each.scheme === "scram")?.params;
    const serverFirst = fromParam(params?.get("data"));
    if (first.status !== 401 || serverFirst === undefined) throw this.#failure(first);

    const { r: joint = "", s = "", i } = attributesOf(serverFirst);
    const [salt, iterations] = [fromBase64(s), Number(i)];
    if (!joint.startsWith(nonce))
      throw this.#error("The server's nonce does not start with the client's", first);
    if (!salt?.length || !Number.isInteger(iterations) || iterations < 1 || iterations > MOST_ITERATIONS)
      throw this.#error(
        `The server's challenge needs a salt, and from 1 to ${MOST_ITERATIONS} iterations`,
        first,
      );
    const secrets = await secretsOf(hash, this.#login.password, salt, iterations);
    const clientFinal = `c=biws,r=${joint}`;
    const exchange = `${clientFirst},${serverFirst},${clientFinal}`;
    const data = toParam(`${clientFinal},p=${toBase64(await proofOf(hash, secrets, exchange))}`);
    handshakeToken = params!.get("handshaketoken") ?? handshakeToken;

    const last = await this.#send(authHeader("SCRAM", { handshakeToken, data }));
    const info = this.#infoOf(last);
    const signature = fromBase64(attributesOf(fromParam(info.get("data"))).v ?? "");
    if (!signature || !areSameBytes(signature, await hmac(hash, secrets.serverKey, exchange)))
      throw this.#error(
        "The server's proof is missing or wrong, so it may not be the server that has this user's password",
        last,
      );
    return bearer(this.#transport, info.get("authtoken")!);
  }

  async #plaintext({ params }: AuthMessage): Promise<string> {
    this.#allowSending("PLAINTEXT");
    const [username, password] = [
      toParam(this.#login.username),
      this.#transport.hide("sent", toParam(this.#login.password)),
    ];
    const answer = await this.#send(
      authHeader("PLAINTEXT", { username, password, handshakeToken: params.get("handshaketoken") }),
    );
    return bearer(this.#transport, this.#infoOf(answer).get("authtoken")!);
  }

  async #basic(): Promise<string> {
    this.#allowSending("Basic");
    const authorization = `Basic ${this.#transport.hide("sent", toBase64(utf8(`${this.#login.username}:${this.#login.password}`)))}`;
    const answer = await this.#send(authorization);
    if (answer.status !== 200) throw this.#failure(answer);
    return authorization;
  }

  #allowSending(scheme: string): void {
    this.#transport.hide("password", this.#login.password);
    if (this.#transport.isPrivate || this.#login.allowInsecure) return;
    const { message } = this.#error(
      `The server asks for ${scheme}, which would send the password unencrypted`,
    );
    throw new ApiError(
      "auth",
      phrase`${message}. Use https, or allow it with ${option("allowInsecure", true)}`,
    );
  }

  /** The parameters of the last answer, among which is a token. */
  #infoOf(answer: Answer): ReadonlyMap<string, string> {
    if (answer.status !== 200) throw this.#failure(answer);
    const [info] = authMessagesIn(answer.headers.get("authentication-info"));
    if (!isToken(info?.params.get("authtoken")))
      throw this.#error("The server ended the sign-in without an authToken", answer);
    return info.params;
  }

  #send(authorization: string): Promise<Answer> {
    return this.#transport.send({ op: "about", authorization }, this.#options);
  }

  #failure(answer: Answer): ApiError {
    const { status } = answer;
    if (status === 401 || status === 403)
      return this.#error(
        `The server refused the user ${quote(this.#login.username)} or the password`,
        answer,
      );
    const advice = status === 404 ? ". Check the URL, which ends before the op" : "";
    return this.#transport.error(
      status < 400 ? "auth" : "http",
      { op: "about" },
      `The server answered the sign-in with the status ${status}${advice}`,
      { status },
    );
  }

  #error(why: string, answer?: Answer): ApiError {
    return this.#transport.error("auth", { op: "about" }, why, { status: answer?.status });
  }
}
