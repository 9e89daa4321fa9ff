// The arithmetic and the messages of RFC 5802, for both ends.
import { utf8 } from "./base64";

export const HASH_BITS = { "SHA-256": 256, "SHA-512": 512 } as const;
export type Hash = keyof typeof HASH_BITS;

/** What a password yields with one salt. A server keeps only the last two. */
export interface Secrets {
  readonly clientKey: Uint8Array;
  readonly storedKey: Uint8Array;
  readonly serverKey: Uint8Array;
}

export async function hmac(hash: Hash, key: Uint8Array, text: string): Promise<Uint8Array> {
  const imported = await crypto.subtle.importKey("raw", key, { name: "HMAC", hash }, false, ["sign"]);
  return new Uint8Array(await crypto.subtle.sign("HMAC", imported, utf8(text)));
}

const digest = async (hash: Hash, bytes: Uint8Array): Promise<Uint8Array> =>
  new Uint8Array(await crypto.subtle.digest(hash, bytes));

const xor = (a: Uint8Array, b: Uint8Array): Uint8Array => a.map((byte, at) => byte ^ (b[at] ?? 0));

/** Takes as long wherever the two differ. */
export const areSameBytes = (a: Uint8Array, b: Uint8Array): boolean =>
  xor(a, b).reduce((bits, byte) => bits | byte, a.length ^ b.length) === 0;

export async function secretsOf(
  hash: Hash,
  password: string,
  salt: Uint8Array,
  iterations: number,
): Promise<Secrets> {
  const key = await crypto.subtle.importKey("raw", utf8(password), "PBKDF2", false, ["deriveBits"]);
  const salted = new Uint8Array(
    await crypto.subtle.deriveBits({ name: "PBKDF2", hash, salt, iterations }, key, HASH_BITS[hash]),
  );
  const clientKey = await hmac(hash, salted, "Client Key");
  return {
    clientKey,
    storedKey: await digest(hash, clientKey),
    serverKey: await hmac(hash, salted, "Server Key"),
  };
}

/** The client's proof. `exchange` is the messages so far, which the RFC calls AuthMessage. */
export async function proofOf(
  hash: Hash,
  { clientKey, storedKey }: Secrets,
  exchange: string,
): Promise<Uint8Array> {
  return xor(clientKey, await hmac(hash, storedKey, exchange));
}

/** Whether a proof was made with the password of a stored key. */
export async function isProof(
  hash: Hash,
  proof: Uint8Array,
  storedKey: Uint8Array,
  exchange: string,
): Promise<boolean> {
  return areSameBytes(await digest(hash, xor(proof, await hmac(hash, storedKey, exchange))), storedKey);
}

/** The attributes of a message, by their letters. */
export function attributesOf(message: string | undefined): Partial<Record<string, string>> {
  const found = (message ?? "").matchAll(/(?:^|,)([a-z])=([^,]*)/g);
  return Object.fromEntries(Array.from(found, ([, letter, value]) => [letter!, value]));
}

export const escapeName = (name: string): string => name.replaceAll("=", "=3D").replaceAll(",", "=2C");
export const unescapeName = (name: string): string => name.replaceAll("=2C", ",").replaceAll("=3D", "=");
