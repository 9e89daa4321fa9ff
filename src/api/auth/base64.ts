// Auth.md asks for base64url without padding in headers, and RFC 5802 for plain base64 inside SCRAM's messages.
// Servers and clients mix them up, so each is written as specified and both are read everywhere.

export const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

export const toBase64 = (bytes: Uint8Array): string =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));

export function fromBase64(text: string): Uint8Array | undefined {
  try {
    const plain = text.replaceAll("-", "+").replaceAll("_", "/").replace(/=+$/, "");
    return Uint8Array.from(atob(plain), (char) => char.charCodeAt(0));
  } catch {
    return undefined;
  }
}

/** A text as the value of a header's parameter. */
export const toParam = (text: string): string =>
  toBase64(utf8(text)).replaceAll("+", "-").replaceAll("/", "_").replace(/=+$/, "");

/** The text in a header's parameter. The examples in Auth.md end theirs in a newline, which is no part of it. */
export function fromParam(param: string | undefined): string | undefined {
  const bytes = param ? fromBase64(param) : undefined;
  return bytes && new TextDecoder().decode(bytes).replace(/\r?\n$/, "");
}
