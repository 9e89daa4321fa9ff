// SCRAM by node:crypto, which shares no code with the library's.
import { createHash, createHmac, pbkdf2Sync } from "node:crypto";

export const encoded = (text) => Buffer.from(text).toString("base64url");
export const paramOf = (header, name) => new RegExp(`${name}=([^, ]+)`, "i").exec(header ?? "")?.[1];
export const dataOf = (header) => Buffer.from(paramOf(header, "data"), "base64url").toString();

export function proofsOf(password, salt, iterations, exchange, hash = "sha256") {
  const mac = (key, text) => createHmac(hash, key).update(text).digest();
  const salted = pbkdf2Sync(
    password,
    Buffer.from(salt, "base64"),
    iterations,
    hash === "sha256" ? 32 : 64,
    hash,
  );
  const clientKey = mac(salted, "Client Key");
  const signature = mac(createHash(hash).update(clientKey).digest(), exchange);
  return {
    client: clientKey.map((byte, at) => byte ^ signature[at]).toString("base64"),
    server: mac(mac(salted, "Server Key"), exchange).toString("base64"),
  };
}

/** The first two steps of a sign-in. `get` sends an Authorization header. Gives the header of the third. */
export async function handshake(get, name, password, encode = encoded) {
  const hello = await get(`HELLO username=${encode(name)}`);
  const token = paramOf(hello.headers.get("www-authenticate"), "handshakeToken");
  const first = `n=${name},r=abc~?>`;
  const second = await get(`SCRAM handshakeToken=${token}, data=${encode(`n,,${first}`)}`);
  const challenge = dataOf(second.headers.get("www-authenticate"));
  const [nonce, salt, iterations] = challenge.split(",").map((part) => part.slice(2));
  const last = `c=biws,r=${nonce}`;
  const { client } = proofsOf(password, salt, Number(iterations), `${first},${challenge},${last}`);
  return {
    salt,
    iterations,
    statuses: [hello.status, second.status],
    final: `SCRAM data=${encode(`${last},p=${client}`)},handshakeToken=${token}`,
  };
}

export async function tokenOf(get, name, password) {
  const { final } = await handshake(get, name, password);
  return paramOf((await get(final)).headers.get("authentication-info"), "authToken");
}
