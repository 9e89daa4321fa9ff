import { toHex } from "../../text/hex";

export const randomBytes = (count: number): Uint8Array => crypto.getRandomValues(new Uint8Array(count));

/** A token or a nonce that nobody can guess. It is hex, since some clients cut a token at a `-` or a `_`. */
export const randomToken = (): string => toHex(randomBytes(24));
